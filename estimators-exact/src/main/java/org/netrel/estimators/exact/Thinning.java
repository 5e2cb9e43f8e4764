package org.netrel.estimators.exact;

import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a sweep's states down without bias, by the optimal resampling of Fearnhead and Clifford (2003): the important
 * ones all stay, and of the rest a systematic sample stays with raised masses. A state's importance is its mass times
 * the root of a guess at its chance of failing. There are two guesses: the {@link Guidance} of its failures so far, and
 * the chance that some terminal's group loses all its later links.
 */
final class Thinning {
    /** A risk this small beside what every state is credited with changes no state's importance. */
    private static final double NEGLIGIBLE = 1e-4;

    private final Partitions partitions;
    private final int target;
    private final double background;
    private final double[] logStars;

    private final double[] importance;

    /** Keeps about so many states. */
    Thinning(Schedule schedule, int target, Guidance guidance) {
        this.target = target;
        background = guidance.likeliestCut();
        partitions = new Partitions(schedule.width());
        logStars = new double[schedule.width()];

        importance = new double[4 * target + 2];
    }

    void after(Schedule.Step step, StateTable table, double failed, RandomGenerator random, @Nullable Trace trace) {
        logStars[step.to] = step.logStarTo;
        if (step.from >= 0) {
            logStars[step.from] = step.logStarFrom;
        }
        if (table.size > 2 * target) {
            double logNegligible = Math.log(NEGLIGIBLE * (background + failed));
            for (int at = 0; at < table.size; at++) {
                double guess =
                        Math.sqrt(background) * table.tilt(at) + Math.sqrt(failed + risk(table, at, logNegligible));
                importance[at] = table.masses[at] * Math.min(1, guess);
            }
            resample(table, threshold(table.size), random, trace);
        }
    }

    /** The largest chance that a terminal's group loses all its later links; 0 if that is negligible. */
    private double risk(StateTable table, int at, double logNegligible) {
        double likeliest =
                partitions.largestTerminalSum(table.states, at * partitions.words(), logStars, logNegligible);
        return likeliest > logNegligible ? Math.exp(likeliest) : 0;
    }

    /** The importance above which a state is sure to stay, such that the target number stay on average. */
    private double threshold(int size) {
        double threshold = Double.POSITIVE_INFINITY;
        for (int before = -1; ; ) {
            int sure = 0;
            double rest = 0;
            for (int at = 0; at < size; at++) {
                sure += importance[at] >= threshold ? 1 : 0;
                rest += importance[at] >= threshold ? 0 : importance[at];
            }
            // In exact arithmetic the count only rises; rounding could make it swing for ever.
            if (sure <= before || sure >= target || rest == 0) {
                return threshold;
            }
            before = sure;
            threshold = rest / (target - sure);
        }
    }

    private void resample(StateTable table, double threshold, RandomGenerator random, @Nullable Trace trace) {
        double position = random.nextDouble();
        int kept = 0;
        for (int at = 0; at < table.size; at++) {
            double chance = Math.min(1, importance[at] / threshold);
            position += chance < 1 ? chance : 0;
            if (chance == 1 || position >= 1) {
                position -= chance < 1 ? 1 : 0;
                table.move(at, kept++, chance);
            } else {
                chance = 0;
            }
            if (trace != null) {
                trace.thin(chance);
            }
        }
        table.size = kept;
    }
}
