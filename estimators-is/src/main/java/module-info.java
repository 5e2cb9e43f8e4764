/** Crude sampling and the importance-sampling family, with the approximators. */
@org.jspecify.annotations.NullMarked
module org.netrel.estimators.is {
    requires org.netrel.api;

    provides org.netrel.api.Estimator with
            org.netrel.estimators.is.crude.Crude,
            org.netrel.estimators.is.crude.Fishman,
            org.netrel.estimators.is.repairable.Bfb,
            org.netrel.estimators.is.repairable.Sfb,
            org.netrel.estimators.is.repairable.Zva,
            org.netrel.estimators.is.zvis.Zvis;
    provides org.netrel.api.Approximator with
            org.netrel.estimators.is.approximators.MinCutApproximator,
            org.netrel.estimators.is.approximators.MinPathApproximator,
            org.netrel.estimators.is.approximators.MixApproximator;
}
