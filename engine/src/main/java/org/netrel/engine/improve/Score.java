package org.netrel.engine.improve;

import org.netrel.engine.interval.Interval;
import org.netrel.model.Probabilities;

/**
 * What is known of a plan.
 *
 * @param value of the measure that is minimised; infinite if the plan could not be judged
 * @param error its standard error
 * @param bounds proven
 */
public record Score(double value, double error, Interval bounds, double failureProbability, boolean isFlagged) {
    /** Of a plan that could not be judged. */
    public static final Score UNKNOWN =
            new Score(Double.POSITIVE_INFINITY, 0, new Interval(0, Double.POSITIVE_INFINITY), Double.NaN, true);

    /** Of a plan that is no valid study, and so is no rival of any other. */
    public static final Score IMPOSSIBLE = exactly(Double.POSITIVE_INFINITY);

    /** Values this close differ by rounding alone. */
    static final double ROUNDING = 1e-12;

    /** A computed failure probability. */
    public static Score exactly(double value) {
        return new Score(value, 0, new Interval(value, value), value, false);
    }

    /** Whether it was computed. */
    public boolean isExact() {
        return bounds.lower() == bounds.upper();
    }

    /** Whether it is lower than another by more than rounding. */
    public boolean isBelow(Score other) {
        return value < other.value * (1 - ROUNDING);
    }

    /** Whether the two cannot be told apart, at so many standard errors. */
    public boolean tiesWith(Score other, double errors) {
        boolean areApart = bounds.upper() < other.bounds.lower() * (1 - ROUNDING)
                || other.bounds.upper() < bounds.lower() * (1 - ROUNDING);
        return !areApart
                && Double.isFinite(value + other.value)
                && (isFlagged
                        || other.isFlagged
                        || Math.abs(value - other.value)
                                <= errors * Math.hypot(error, other.error) + ROUNDING * Math.max(value, other.value));
    }

    /** The score of two independent pieces in series. */
    Score inSeriesWith(Score other) {
        if (!Double.isFinite(value + other.value)) {
            return UNKNOWN;
        }
        double both = Probabilities.either(value, other.value);
        return new Score(
                both,
                Math.hypot(error, other.error),
                new Interval(
                        Probabilities.either(bounds.lower(), other.bounds.lower()),
                        Probabilities.either(bounds.upper(), other.bounds.upper())),
                both,
                isFlagged || other.isFlagged);
    }
}
