package org.netrel.tables.columns;

import java.util.List;
import java.util.stream.Stream;

/** The names of what a link or a node may say of itself. */
public final class Fields {
    /** A larger number is more likely to count something else, such as customers, than components in parallel. */
    public static final int MOST_PLAUSIBLE_PARALLEL = 24;

    /** The fields that decide how a probability is worked out. */
    public static final List<String> FAILURE = List.of(
            "failure",
            "reliability",
            "availability",
            "mtbf",
            "failure_rate",
            "failures_per_year",
            "failures_per_km_year",
            "unavailability",
            "weibull_scale");

    /** The fields of tests, uncertain data and wear, which links, nodes and shocks may all have. */
    public static final List<String> EQUIPMENT = List.of(
            "test_interval", "first_test", "diagnostic_coverage", "error_factor", "family", "weibull_shape", "age");

    /** The fields of a link. */
    public static final List<String> LINK = equipmentAnd(
            "from",
            "to",
            "id",
            "directed",
            "one_way",
            "in_service",
            "parallel",
            "length",
            "capacity",
            "risk_groups",
            "same_unit",
            "failure_mode");

    /** The fields that a table keyed by id may add to links. */
    public static final List<String> LINK_DATA = equipmentAnd(
            "id",
            "name",
            "directed",
            "one_way",
            "in_service",
            "parallel",
            "length",
            "capacity",
            "risk_groups",
            "same_unit");

    /** The fields of a node. */
    public static final List<String> NODE = equipmentAnd(
            "id",
            "name",
            "label",
            "latitude",
            "longitude",
            "x",
            "y",
            "in_service",
            "parallel",
            "supply",
            "demand",
            "risk_groups",
            "same_unit",
            "failure_mode",
            "inputs_needed",
            "customers");

    /** The fields of a generator. */
    public static final List<String> GENERATOR =
            failureAnd("id", "node", "capacity", "in_service", "parallel", "weibull_shape", "age");

    /** The fields of a shock. */
    public static final List<String> SHOCK = equipmentAnd("name", "links", "nodes", "length", "beta");

    private Fields() {}

    /** These names, then every field of failure data. */
    public static List<String> failureAnd(String... names) {
        return Stream.of(List.of(names), FAILURE, List.of("mttr"))
                .flatMap(List::stream)
                .toList();
    }

    /** Those, and then the fields of {@link #EQUIPMENT}. */
    public static List<String> equipmentAnd(String... names) {
        return Stream.concat(failureAnd(names).stream(), EQUIPMENT.stream()).toList();
    }
}
