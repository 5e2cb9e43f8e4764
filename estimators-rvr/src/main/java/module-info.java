/** The recursive variance reduction family. */
@org.jspecify.annotations.NullMarked
module org.netrel.estimators.rvr {
    requires org.netrel.api;

    provides org.netrel.api.Estimator with
            org.netrel.estimators.rvr.Azvrd,
            org.netrel.estimators.rvr.Brd,
            org.netrel.estimators.rvr.Rvr;
}
