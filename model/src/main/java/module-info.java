/** Immutable problems, and the mutable kernels on which estimators work. */
@org.jspecify.annotations.NullMarked
module org.netrel.model {
    requires transitive org.jgrapht.core;
    requires static transitive org.jspecify;

    exports org.netrel.model;
}
