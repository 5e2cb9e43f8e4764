package org.netrel.estimators.rvr;

import org.netrel.api.Context;
import org.netrel.api.Plan;
import org.netrel.api.Walk;
import org.netrel.model.NetworkProblem;
import org.netrel.model.WorkingGraph;

/**
 * Recursive variance reduction (Cancela and El Khadiri, 1995), with the extended cuts of Cancela and Mauttone for
 * failing nodes. The cut's first working component is drawn with its true probability.
 */
public final class Rvr extends RecursiveDecomposition {

    /** For the service loader. */
    public Rvr() {}

    @Override
    public String name() {
        return "rvr";
    }

    @Override
    public String description() {
        return "recursive variance reduction: adds up the failures of one cut after another";
    }

    @Override
    Plan plan(NetworkProblem problem, Context context) {
        return Plan.sampled(Walk.samplers(() -> new CutWalk(new WorkingGraph(problem), context) {
            @Override
            double weigh(int size, double[] probabilities, double[] weights) {
                System.arraycopy(probabilities, 0, weights, 0, size);
                return 0;
            }
        }));
    }
}
