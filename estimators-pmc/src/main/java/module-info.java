/** Permutation Monte Carlo. */
@org.jspecify.annotations.NullMarked
module org.netrel.estimators.pmc {
    requires org.netrel.api;

    provides org.netrel.api.Estimator with
            org.netrel.estimators.pmc.Pmc;
}
