/** Finds plugins, composes them from a study, runs them and reports. */
@org.jspecify.annotations.NullMarked
module org.netrel.launcher {
    requires transitive org.netrel.api;
    requires commons.math3;
    requires org.snakeyaml.engine;
    requires tools.jackson.core;
}
