package org.netrel.launcher.run;

import java.util.List;
import java.util.stream.Stream;

/**
 * What the samples so far say about the failure probability.
 *
 * @param value NaN if there is no estimate
 * @param standardError NaN if it is unknown
 * @param relativeErrorPerSample one sample's standard deviation over the mean; NaN if it is unknown
 */
public record Estimate(
        double value,
        double standardError,
        Interval interval,
        boolean exact,
        long samples,
        double relativeErrorPerSample,
        List<Warning> warnings) {

    Estimate warned(List<Warning> more) {
        List<Warning> all = Stream.concat(warnings.stream(), more.stream()).toList();
        return new Estimate(value, standardError, interval, exact, samples, relativeErrorPerSample, all);
    }

    /** Whether the samples cannot support the interval. */
    public boolean isFlagged() {
        return warnings.stream().anyMatch(warning -> warning.code().equals(Warning.UNRELIABLE));
    }

    /** The interval's half-width over the estimate; infinite if there is no estimate above 0. */
    public double precision() {
        return value > 0 ? (interval.upper() - interval.lower()) / 2 / value : Double.POSITIVE_INFINITY;
    }
}
