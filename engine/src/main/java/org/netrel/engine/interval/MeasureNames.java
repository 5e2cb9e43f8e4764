package org.netrel.engine.interval;

/** The names, in results, of the measures that netrel itself asks for, and of what they are of. */
public final class MeasureNames {
    /** Of a {@link #DEMAND}, it is a point of the curve. */
    public static final String FAILURE_PROBABILITY = "failure_probability";

    public static final String MEAN_TIME_TO_FAILURE = "mean_time_to_failure";
    public static final String OUTAGES_PER_YEAR = "outages_per_year";
    public static final String MEAN_OUTAGE_HOURS = "mean_outage_hours";
    public static final String EXPECTED_SHORTFALL = "expected_shortfall";
    public static final String UNAVAILABILITY = "unavailability";
    public static final String OUTAGE_WITHIN = "outage_within";
    public static final String WITHOUT_WAITING = "failure_probability_without_waiting";
    public static final String ADDED_BY_CREWS = "added_by_crews";
    public static final String ADDED_BY_SPARES = "added_by_spares";
    public static final String CRITICALITY = "criticality";
    public static final String BIRNBAUM = "birnbaum";
    public static final String PEAK_FAILURE_PROBABILITY = "peak_failure_probability";
    public static final String MEAN_FAILURE_PROBABILITY = "mean_failure_probability";

    /** Of a {@link #FAMILY}: the root of the answer's 95th percentile over its 5th, if only that family were uncertain. */
    public static final String ERROR_FACTOR = "error_factor";

    public static final String HOURS = "hours";
    public static final String DEMAND = "demand";
    public static final String PERCENTILE = "percentile";
    public static final String FAMILY = "family";

    private MeasureNames() {}
}
