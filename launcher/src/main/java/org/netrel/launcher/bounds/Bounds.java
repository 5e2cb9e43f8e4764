package org.netrel.launcher.bounds;

import static org.netrel.model.internal.primitives.Probabilities.either;

import java.util.List;
import org.netrel.model.ConnectivityProblem;
import org.netrel.model.FlowProblem;
import org.netrel.model.NetworkProblem;
import org.netrel.model.Shock;
import org.netrel.model.WorkingGraph;
import org.netrel.model.internal.bounds.DisjointCuts;
import org.netrel.model.internal.bounds.DisjointPaths;
import org.netrel.model.internal.primitives.Probabilities;

/** Proven bounds on a network's failure probability, from cuts below and from paths above. */
public record Bounds(double lower, double upper) {

    /** The bounds, for about the cost of a few maximum flows. */
    public static Bounds of(NetworkProblem problem) {
        double lower = 0;
        double upper = 1;
        if (problem instanceof ConnectivityProblem) {
            // Cuts of own failures are cuts whatever the shocks do, and paths hold as long as no shock occurs.
            WorkingGraph graph = new WorkingGraph(problem.withShocks(List.of()));
            double cuts = Math.max(new DisjointCuts(graph).failureProbability(), Stars.failureProbability(graph));
            lower = either(graph.offset(), cuts);
            upper = either(graph.offset(), new DisjointPaths(graph).failureProbability());
            upper = problem.shocks().stream().mapToDouble(Shock::failure).reduce(upper, Probabilities::either);
        }
        if (problem instanceof FlowProblem || !problem.shocks().isEmpty()) {
            StateBounds states = new StateBounds(problem);
            lower = Math.max(lower, states.lower());
            upper = Math.min(upper, states.upper());
        }
        // An upper bound that has underflowed must not read as certainty.
        upper = Math.min(1, Math.max(upper, 1e-305));
        return new Bounds(Math.min(lower, upper), upper);
    }
}
