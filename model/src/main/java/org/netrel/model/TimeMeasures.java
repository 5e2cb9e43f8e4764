package org.netrel.model;

import java.util.List;

/**
 * What is asked of a system through time, beside its failure probability. A plan gives them as the {@link #OUTPUTS}, and
 * leaves those that are not asked at 0.
 *
 * @param outages how often it goes down, and for how long
 * @param lifetime the mean time from all being up until it first does
 * @param horizon the hours, from all being up, within which the chance of any outage is wanted; 0 if it is not
 * @since 0.2
 */
public record TimeMeasures(boolean outages, boolean lifetime, double horizon) {
    /** Nothing further. */
    public static final TimeMeasures NONE = new TimeMeasures(false, false, 0);

    /** The names of the outputs, by the numbers below. */
    public static final List<String> OUTPUTS = List.of(
            "unavailability", "outages a year", "outages an hour", "outage within", "hours lived", "first outages");

    /** The share of the time down. It is only given where the failure probability is something else. */
    public static final int UNAVAILABILITY = 0;

    /** The outages in 8,760 hours. */
    public static final int OUTAGES_A_YEAR = 1;

    /** The outages in one. */
    public static final int OUTAGES_AN_HOUR = 2;

    /** The chance of an outage within the horizon. */
    public static final int WITHIN = 3;

    /** The mean of this over that of the {@link #FIRST_OUTAGES} is the mean time to failure. */
    public static final int HOURS_LIVED = 4;

    /** See {@link #HOURS_LIVED}. */
    public static final int FIRST_OUTAGES = 5;

    private static final double HOURS_A_YEAR = 8760;

    /** Checks the horizon. */
    public TimeMeasures {
        if (!(horizon >= 0 && Double.isFinite(horizon))) {
            throw new IllegalArgumentException("a horizon must be finite and not negative");
        }
    }

    /** Puts a frequency, per hour, into both its outputs. */
    public static void setOutages(double[] outputs, double perHour) {
        outputs[OUTAGES_AN_HOUR] = perHour;
        outputs[OUTAGES_A_YEAR] = HOURS_A_YEAR * perHour;
    }
}
