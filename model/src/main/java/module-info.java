/**
 * Immutable problems, and the mutable kernels on which estimators work. The packages under {@code internal} hold what
 * only the built-in methods share, and may change in any release.
 */
@SuppressWarnings("module") // the modules named below are built after this one
@org.jspecify.annotations.NullMarked
module org.netrel.model {
    requires transitive org.jgrapht.core;
    requires static transitive org.jspecify;

    exports org.netrel.model;
    exports org.netrel.model.cut;
    exports org.netrel.model.state;
    exports org.netrel.model.internal.bounds to
            org.netrel.estimators.is,
            org.netrel.launcher;
    exports org.netrel.model.internal.primitives to
            org.netrel.estimators.exact,
            org.netrel.estimators.is,
            org.netrel.launcher,
            org.netrel.reductions;
    exports org.netrel.model.internal.process to
            org.netrel.estimators.exact,
            org.netrel.estimators.is,
            org.netrel.estimators.splitting;
    exports org.netrel.model.internal.structure to
            org.netrel.estimators.exact,
            org.netrel.estimators.is,
            org.netrel.estimators.pmc,
            org.netrel.launcher,
            org.netrel.reductions;
}
