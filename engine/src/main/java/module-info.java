/** From a problem to an answer. It knows nothing of files or of how an answer is shown. */
@SuppressWarnings("module") // the modules named below are built after this one
@org.jspecify.annotations.NullMarked
module org.netrel.engine {
    requires transitive org.netrel.api;
    requires commons.math3;

    exports org.netrel.engine.auto to
            org.netrel.tasks;
    exports org.netrel.engine.cuts to
            org.netrel.launcher,
            org.netrel.report,
            org.netrel.tasks;
    exports org.netrel.engine.equipment to
            org.netrel.launcher,
            org.netrel.report,
            org.netrel.tasks;
    exports org.netrel.engine.explain to
            org.netrel.launcher,
            org.netrel.report,
            org.netrel.tasks;
    exports org.netrel.engine.improve to
            org.netrel.launcher,
            org.netrel.report,
            org.netrel.tasks;
    exports org.netrel.engine.interval to
            org.netrel.launcher,
            org.netrel.report,
            org.netrel.tasks;
    exports org.netrel.engine.kind to
            org.netrel.launcher,
            org.netrel.report,
            org.netrel.tasks;
    exports org.netrel.engine.plan to
            org.netrel.launcher,
            org.netrel.report,
            org.netrel.tasks;
    exports org.netrel.engine.run to
            org.netrel.launcher,
            org.netrel.report,
            org.netrel.tasks;
    exports org.netrel.engine.tally to
            org.netrel.launcher,
            org.netrel.report,
            org.netrel.tasks;

    provides org.netrel.api.Estimator with
            org.netrel.engine.auto.Auto;
}
