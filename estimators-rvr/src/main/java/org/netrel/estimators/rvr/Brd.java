package org.netrel.estimators.rvr;

import java.util.Arrays;
import org.netrel.api.Context;
import org.netrel.api.Plan;
import org.netrel.api.Walk;
import org.netrel.model.NetworkProblem;
import org.netrel.model.WorkingGraph;

/**
 * Balanced recursive decomposition (Cancela, El Khadiri, Rubino and Tuffin, 2015). The cut's first working component is
 * drawn uniformly, which bounds the relative error as failures become rare.
 */
public final class Brd extends RecursiveDecomposition {

    /** For the service loader. */
    public Brd() {}

    @Override
    public String name() {
        return "brd";
    }

    @Override
    public String description() {
        return "balanced recursive decomposition: rvr that draws a cut's first working component uniformly";
    }

    @Override
    Plan plan(NetworkProblem problem, Context context) {
        return Plan.sampled(Walk.samplers(() -> new CutWalk(new WorkingGraph(problem), context) {
                    @Override
                    double weigh(int size, double[] probabilities, double[] weights) {
                        Arrays.fill(weights, 0, size, 1);
                        return 0;
                    }
                }))
                .steered();
    }
}
