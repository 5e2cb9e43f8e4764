/** Splitting methods. */
@org.jspecify.annotations.NullMarked
module org.netrel.estimators.splitting {
    requires org.netrel.api;

    provides org.netrel.api.Estimator with
            org.netrel.estimators.splitting.CreationSplitting,
            org.netrel.estimators.splitting.CutSetSplitting,
            org.netrel.estimators.splitting.DestructionSplitting,
            org.netrel.estimators.splitting.GeneralizedSplitting,
            org.netrel.estimators.splitting.maintenance.Forcing,
            org.netrel.estimators.splitting.maintenance.Restart;
}
