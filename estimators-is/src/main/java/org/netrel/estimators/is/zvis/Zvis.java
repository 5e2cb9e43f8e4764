package org.netrel.estimators.is.zvis;

import java.util.List;
import java.util.Optional;
import org.netrel.api.Approximator;
import org.netrel.api.Context;
import org.netrel.api.Estimator;
import org.netrel.api.Option;
import org.netrel.api.Plan;
import org.netrel.api.Selection;
import org.netrel.model.ConnectivityProblem;
import org.netrel.model.NetworkProblem;
import org.netrel.model.Problem;
import org.netrel.model.WorkingGraph;

/**
 * Approximate zero-variance importance sampling (L'Ecuyer, Rubino, Saggadi and Tuffin, 2011), with failing nodes as in
 * Rai, Valenzuela, Tuffin, Rubino and Dersin (2016). A sample asks the approximator at most twice for each component.
 */
public final class Zvis implements Estimator {
    private static final Option<Selection<Approximator>> APPROXIMATOR =
            Option.plugin("approximator", "the guess that steers the sampling", Approximator.class, "mincut");

    /** For the service loader. */
    public Zvis() {}

    @Override
    public String name() {
        return "zvis";
    }

    @Override
    public String description() {
        return "approximate zero-variance importance sampling, for networks whose components seldom fail";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(APPROXIMATOR);
    }

    @Override
    public Optional<String> objection(Problem problem) {
        return problem instanceof ConnectivityProblem
                ? Optional.empty()
                : Optional.of("it cannot take " + problem.kind());
    }

    @Override
    public Plan prepare(Problem problem, Context context) {
        WorkingGraph whole = new WorkingGraph((ConnectivityProblem) problem);
        NetworkProblem rest = whole.remainder();
        int[] order = Orders.breadthFirst(new WorkingGraph(rest));
        Approximator.Pilot walks = guide -> new ZvisWalk(new WorkingGraph(rest), order, guide);
        Selection<Approximator> approximator = context.option(APPROXIMATOR);
        Approximator.Guide guide = approximator.plugin().prepare(walks, context.enter(approximator));
        return Plan.sampled(() -> walks.walk(guide).sampler()).rescaled(whole.offset(), whole.scale());
    }
}
