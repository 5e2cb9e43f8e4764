/** Readers of network files. */
@org.jspecify.annotations.NullMarked
module org.netrel.formats {
    requires java.xml;
    requires org.netrel.api;

    provides org.netrel.api.NetworkFormat with
            org.netrel.formats.CsvFormat,
            org.netrel.formats.GmlFormat,
            org.netrel.formats.GraphMlFormat,
            org.netrel.formats.MatpowerFormat;
}
