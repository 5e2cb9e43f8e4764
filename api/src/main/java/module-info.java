/** The plugin interfaces, and what they take and return. */
@org.jspecify.annotations.NullMarked
module org.netrel.api {
    requires transitive org.netrel.model;

    exports org.netrel.api;
}
