package org.netrel.launcher.run;

import java.util.Optional;

/**
 * A repairable system's mean time to failure, in hours: the mean length of a cycle over the chance that it ends in
 * failure.
 *
 * @param standardError 0 if it is exact, NaN if it is unknown
 * @param upper infinite if the failure probability may be 0
 */
public record MeanTime(double hours, double standardError, double lower, double upper) {

    /** Empty unless the answer has an estimate and the length of a cycle. */
    public static Optional<MeanTime> of(Answer answer) {
        Estimate failure = answer.estimate();
        return answer.outputs().stream()
                .limit(1)
                .filter(output -> output.name().equals("cycle"))
                .findAny()
                .map(cycle -> {
                    double hours = cycle.value() / failure.value();
                    double z = Quantiles.normal((1 - answer.confidence()) / 2);
                    double spread = Double.isNaN(cycle.standardError())
                            ? Double.POSITIVE_INFINITY
                            : z * cycle.standardError() / cycle.value();
                    if (failure.value() == 0) {
                        return new MeanTime(
                                Double.NaN,
                                Double.NaN,
                                cycle.value()
                                        / (1 + spread)
                                        / failure.interval().upper(),
                                Double.POSITIVE_INFINITY);
                    }
                    // Starting from the probability's own interval keeps its widening for skew and for what was not
                    // seen.
                    double shorter = Math.hypot(Math.log(failure.interval().upper() / failure.value()), spread);
                    double longer = Math.hypot(
                            Math.log(failure.value() / failure.interval().lower()), spread);
                    return new MeanTime(
                            hours, cycle.shareError(), hours * Math.exp(-shorter), hours * Math.exp(longer));
                });
    }
}
