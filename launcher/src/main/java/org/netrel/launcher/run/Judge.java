package org.netrel.launcher.run;

import java.util.List;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.netrel.api.Plan;
import org.netrel.launcher.tally.Moments;
import org.netrel.launcher.tally.Summary;

/** Turns a summary of samples into an estimate and its interval. */
record Judge(Plan plan, Interval bounds, double confidence) {
    private static final int FEWEST_FOR_PRECISION = 1000;

    boolean isPrecise(Summary summary, double precision) {
        return summary.count() >= FEWEST_FOR_PRECISION && estimate(summary).precision() <= precision;
    }

    Estimate estimate(Summary summary) {
        Moments moments = summary.moments();
        long count = summary.count();
        if (count == 0) {
            return new Estimate(Double.NaN, Double.NaN, bounds, false, 0, Double.NaN, List.of());
        }
        double value = plan.offset() + plan.scale() * moments.mean();
        double deviation = plan.scale() * moments.standardDeviation();
        double error = deviation / Math.sqrt((double) count);
        Interval interval = bounds;
        double tail = (1 - confidence) / 2;
        if (plan.isHitOrMiss()) {
            double hits = (double) summary.hits();
            double misses = (double) count - hits;
            double lower = hits == 0
                    ? 0
                    : new BetaDistribution(null, hits, misses + 1, 1e-300).inverseCumulativeProbability(tail);
            double upper = misses == 0
                    ? 1
                    : new BetaDistribution(null, hits + 1, misses, 1e-300).inverseCumulativeProbability(1 - tail);
            interval = new Interval(plan.offset() + plan.scale() * lower, plan.offset() + plan.scale() * upper);
        } else if (count > 1 && summary.hits() > 0) {
            double half = error
                    * new TDistribution(null, Math.min(1e6, (double) (count - 1)))
                            .inverseCumulativeProbability(1 - tail);
            half = Math.max(half, -Math.log(tail) / (double) count * plan.scale() * moments.mean());
            interval = new Interval(bounds.clamp(value - half), bounds.clamp(value + half));
        }
        return new Estimate(bounds.clamp(value), error, interval, false, count, deviation / value, List.of());
    }
}
