/** Readers of network files. */
@org.jspecify.annotations.NullMarked
module org.netrel.formats {
    requires org.netrel.api;
}
