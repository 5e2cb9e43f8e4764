/** Contract tests for plugins. */
@org.jspecify.annotations.NullMarked
module org.netrel.testkit {
    requires transitive org.netrel.api;
    requires transitive org.junit.jupiter.api;

    exports org.netrel.testkit;

    uses org.netrel.api.Approximator;
    uses org.netrel.api.Estimator;
    uses org.netrel.api.GraphReduction;
    uses org.netrel.api.NetworkFormat;
}
