package org.netrel.engine.run;

import java.util.Locale;
import org.netrel.engine.interval.Interval;

/**
 * Whether the failure probability is within a limit.
 *
 * @param allowed the largest failure probability that meets it
 * @param proven whether bounds or an exact value decided it, so that chance played no part
 */
public record Requirement(double allowed, Verdict verdict, boolean proven) {

    /** The decision. */
    public enum Verdict {
        MET,
        NOT_MET,
        UNDECIDED;

        /** As results spell it. */
        public String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** The verdict of an interval that is taken to hold the value. */
    public static Requirement byBounds(double allowed, Interval bounds) {
        // An exact 0.01 may have been computed as 0.010000000000000002.
        double slack = bounds.lower() == bounds.upper() ? 1 + 1e-13 : 1;
        Verdict verdict = verdict(allowed * slack, bounds);
        return new Requirement(allowed, verdict, verdict != Verdict.UNDECIDED);
    }

    static Verdict verdict(double allowed, Interval interval) {
        return interval.upper() <= allowed
                ? Verdict.MET
                : interval.lower() > allowed ? Verdict.NOT_MET : Verdict.UNDECIDED;
    }
}
