/** Exact solvers, and their hybrid with sampling. */
@org.jspecify.annotations.NullMarked
module org.netrel.estimators.exact {
    requires org.netrel.api;

    provides org.netrel.api.Estimator with
            org.netrel.estimators.exact.Exact,
            org.netrel.estimators.exact.Hybrid;
}
