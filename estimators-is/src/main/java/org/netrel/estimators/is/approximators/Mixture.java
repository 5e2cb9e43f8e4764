package org.netrel.estimators.is.approximators;

import org.netrel.api.Approximator;
import org.netrel.api.Approximator.Approximation;
import org.netrel.model.WorkingGraph;

/**
 * The guess α × mincut + (1 − α) × minpath. It holds α as its logit, because useful values of 1 − α can be 1e-8 or far
 * less.
 */
record Mixture(double logit, boolean isOfRightOrder) implements Approximator.Guide {

    /** Nothing is known of a given α, unless it leaves only the cut. */
    Mixture(double logit) {
        this(logit, logit == Double.POSITIVE_INFINITY);
    }

    double alpha() {
        return Math.exp(logWeight(logit));
    }

    double complement() {
        return Math.exp(logWeight(-logit));
    }

    @Override
    public Approximation follow(WorkingGraph graph) {
        if (Double.isInfinite(logit)) {
            return logit > 0 ? MinCutApproximator.follow(graph) : new LikeliestPath(graph);
        }
        Approximation cut = MinCutApproximator.follow(graph);
        Approximation path = new LikeliestPath(graph);
        double logCutWeight = logWeight(logit);
        double logPathWeight = logWeight(-logit);
        return new Approximation() {
            @Override
            public double logUnreliability() {
                double logCut = cut.logUnreliability();
                if (logCut == 0) {
                    return 0;
                }
                double a = logCutWeight + logCut;
                double b = logPathWeight + path.logUnreliability();
                return Math.max(a, b) + Math.log1p(Math.exp(-Math.abs(a - b)));
            }

            @Override
            public boolean ignoresArcOrder() {
                return path.ignoresArcOrder();
            }
        };
    }

    private static double logWeight(double logit) {
        return Math.min(0, logit) - Math.log1p(Math.exp(-Math.abs(logit)));
    }
}
