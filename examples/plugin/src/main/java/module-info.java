/** Optional: with this file the plugin is a module, and without it a plain jar. */
module org.example.plugin {
    requires org.netrel.api;

    provides org.netrel.api.Approximator with
            org.example.Isolation;
    provides org.netrel.api.Estimator with
            org.example.Tilted;
    provides org.netrel.api.GraphReduction with
            org.example.DeadEnd;
}
