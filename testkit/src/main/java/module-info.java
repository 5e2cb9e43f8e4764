/** Contract tests for plugins. */
@org.jspecify.annotations.NullMarked
module org.netrel.testkit {
    requires transitive org.netrel.api;
    requires transitive org.junit.jupiter.api;
}
