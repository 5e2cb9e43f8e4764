/** Readers of network files. */
@org.jspecify.annotations.NullMarked
module org.netrel.formats {
    requires java.xml;
    requires org.netrel.api;
    requires tools.jackson.core;

    provides org.netrel.api.NetworkFormat with
            org.netrel.formats.CsvFormat,
            org.netrel.formats.DimacsFormat,
            org.netrel.formats.DotFormat,
            org.netrel.formats.EdgeListFormat,
            org.netrel.formats.GmlFormat,
            org.netrel.formats.GraphMlFormat,
            org.netrel.formats.MatpowerFormat,
            org.netrel.formats.NodeLinkFormat,
            org.netrel.formats.SndlibFormat,
            org.netrel.formats.SndlibXmlFormat,
            org.netrel.formats.TsvFormat,
            org.netrel.formats.XlsxFormat;
}
