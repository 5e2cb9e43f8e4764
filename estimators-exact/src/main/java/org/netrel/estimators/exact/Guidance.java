package org.netrel.estimators.exact;

import org.netrel.api.Context;
import org.netrel.model.NetworkProblem;
import org.netrel.model.WorkingGraph;
import org.netrel.model.cut.MinCut;

/**
 * How much more a state matters once a component has failed: the root of the factor by which that raises the most
 * probable cut's probability. Without it a thinned sweep drops the few light states that lead to failure, among the
 * many heavier ones that do not.
 */
final class Guidance {
    private static final double LOG_LARGEST_TILT = 100;

    private final double likeliestCut;
    private final double[] tilts;

    Guidance(NetworkProblem problem, Context context) {
        WorkingGraph graph = new WorkingGraph(problem);
        MinCut cut = new MinCut(graph);
        double logWhole = cut.logProbability();
        likeliestCut = Math.max(1e-300, Math.exp(logWhole));
        tilts = new double[problem.componentCount()];
        for (int component = 0; component < tilts.length; component++) {
            double failure = problem.failure(component);
            double logRise = 0;
            if (component >= graph.componentCount()) {
                // The cut knows nothing of shocks, so each is taken to matter as much as it possibly can.
                logRise = failure > 0 ? -Math.log(failure) : 0;
            } else if (graph.isUncertain(component) && Double.isFinite(logWhole) && !cut.isUnmovedBy(component)) {
                context.checkCancelled();
                graph.setDown(component);
                logRise = cut.logProbability() - logWhole;
                graph.rollBack(0);
            }
            // Where failures are common there are many cuts, and tilting the links of a few would only starve the rest.
            tilts[component] = Math.exp(Math.min(LOG_LARGEST_TILT, (1 - failure) * logRise / 2));
        }
    }

    double likeliestCut() {
        return likeliestCut;
    }

    double tilt(int component) {
        return tilts[component];
    }
}
