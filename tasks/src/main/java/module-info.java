/** One run or many: checkpoints, a cluster, comparisons and sweeps. It knows nothing of how they are shown. */
@SuppressWarnings("module") // the modules named below are built after this one
@org.jspecify.annotations.NullMarked
module org.netrel.tasks {
    requires transitive org.netrel.engine;
    requires transitive org.netrel.study;
    requires commons.math3;

    exports org.netrel.tasks.analysis to
            org.netrel.launcher,
            org.netrel.report;
    exports org.netrel.tasks.checkpoint to
            org.netrel.launcher,
            org.netrel.report;
    exports org.netrel.tasks.cluster to
            org.netrel.launcher,
            org.netrel.report;
    exports org.netrel.tasks.compare to
            org.netrel.launcher,
            org.netrel.report;
    exports org.netrel.tasks.improve to
            org.netrel.launcher,
            org.netrel.report;
    exports org.netrel.tasks.sweep to
            org.netrel.launcher,
            org.netrel.report;

    uses org.netrel.tasks.cluster.Cluster;
}
