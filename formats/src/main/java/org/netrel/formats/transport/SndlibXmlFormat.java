package org.netrel.formats.transport;

import java.util.HashMap;
import java.util.Map;
import org.netrel.api.NetworkTables;
import org.netrel.api.Source;
import org.netrel.formats.shared.AttributeTable;
import org.netrel.formats.shared.Format;
import org.netrel.formats.shared.Xml;

/** The XML format of SNDlib, the library of survivable network design problems. */
public final class SndlibXmlFormat extends Format {
    /** Called by the service loader. */
    public SndlibXmlFormat() {
        super("sndlib-xml", "An SNDlib network in XML");
    }

    @Override
    public boolean recognises(Source source) {
        String start = source.start().stripLeading();
        return start.startsWith("<")
                && (start.contains("<networkStructure") || start.contains("xmlns=\"http://sndlib.zib.de/"));
    }

    @Override
    protected NetworkTables tables(Source source) {
        return readFile(source);
    }

    private static NetworkTables readFile(Source source) {
        Xml xml = new Xml(source);
        if (!xml.nextChild() || !xml.name().equals("network")) {
            throw xml.fault("this XML does not start with <network>; give SNDlib's network, not a model or solution");
        }
        SndlibNetwork network = new SndlibNetwork(source);
        Boolean geographical = null;
        while (xml.nextChild()) {
            if (xml.name().equals("demands")) {
                readDemands(xml, network);
            } else if (!xml.name().equals("networkStructure")) {
                xml.text();
            } else if (geographical == null) {
                geographical = readStructure(xml, network);
            } else {
                throw xml.fault("this is a second network; keep one in each file");
            }
        }
        if (geographical == null || xml.nextChild()) {
            throw xml.fault("there is no <networkStructure>; export the network again");
        }
        return network.tables(geographical);
    }

    private static void readDemands(Xml xml, SndlibNetwork network) {
        while (xml.nextChild()) {
            int line = xml.line();
            Map<String, String> parts = new HashMap<>();
            xml.text(parts::put);
            network.addDemand(line, parts.getOrDefault("source", ""), parts.getOrDefault("target", ""));
        }
    }

    /** Returns whether the coordinates are geographical. */
    private static boolean readStructure(Xml xml, SndlibNetwork network) {
        boolean geographical = false;
        while (xml.nextChild()) {
            geographical |= xml.attribute("coordinatesType").equals("geographical");
            while (xml.nextChild()) {
                switch (xml.name()) {
                    case "node" -> readNode(xml, network);
                    case "link" -> readLink(xml, network);
                    default -> throw xml.fault("<" + xml.name() + "> is neither a node nor a link; remove it");
                }
            }
        }
        return geographical;
    }

    private static void readNode(Xml xml, SndlibNetwork network) {
        int line = xml.line();
        String id = xml.required("id");
        Map<String, String> parts = new HashMap<>();
        xml.text(parts::put);
        network.addNode(line, id, parts.getOrDefault("x", ""), parts.getOrDefault("y", ""));
    }

    private static void readLink(Xml xml, SndlibNetwork network) {
        int line = xml.line();
        String id = xml.attribute("id");
        Map<String, String> parts = new HashMap<>();
        while (xml.nextChild()) {
            if (xml.name().equals("preInstalledModule")) {
                xml.text(parts::put);
            } else {
                AttributeTable.put(parts, xml.name(), xml.text());
            }
        }
        network.addLink(
                line,
                id,
                parts.getOrDefault("source", ""),
                parts.getOrDefault("target", ""),
                parts.getOrDefault("capacity", "0"));
    }
}
