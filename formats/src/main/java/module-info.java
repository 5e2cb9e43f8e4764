/** Readers of network files. */
@org.jspecify.annotations.NullMarked
module org.netrel.formats {
    requires java.xml;
    requires org.locationtech.jts;
    requires org.netrel.api;
    requires tools.jackson.core;

    provides org.netrel.api.NetworkFormat with
            org.netrel.formats.graphs.DotFormat,
            org.netrel.formats.graphs.DrawioFormat,
            org.netrel.formats.graphs.GexfFormat,
            org.netrel.formats.graphs.GmlFormat,
            org.netrel.formats.graphs.GraphMlFormat,
            org.netrel.formats.graphs.NodeLinkFormat,
            org.netrel.formats.graphs.PajekFormat,
            org.netrel.formats.graphs.TgfFormat,
            org.netrel.formats.maps.GeoJsonFormat,
            org.netrel.formats.power.MatpowerFormat,
            org.netrel.formats.power.PandapowerFormat,
            org.netrel.formats.power.PsseFormat,
            org.netrel.formats.power.PypsaFormat,
            org.netrel.formats.tables.CsvFormat,
            org.netrel.formats.tables.EdgeListFormat,
            org.netrel.formats.tables.MatrixFormat,
            org.netrel.formats.tables.TsvFormat,
            org.netrel.formats.tables.XlsxFormat,
            org.netrel.formats.transport.DimacsFormat,
            org.netrel.formats.transport.SndlibFormat,
            org.netrel.formats.transport.SndlibXmlFormat,
            org.netrel.formats.transport.TntpFormat,
            org.netrel.formats.water.EpanetFormat;
}
