package org.netrel.report.data;

import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.netrel.model.Network;
import org.netrel.report.description.Words;

/** The network with its results as GraphML. */
final class GraphMlResult {
    private static final String NAMESPACE = "http://graphml.graphdrawing.org/xmlns";

    private final XMLStreamWriter xml;
    private final Map<List<String>, String> keys = new LinkedHashMap<>();

    private GraphMlResult(XMLStreamWriter xml) {
        this.xml = xml;
    }

    static String of(NetworkResults results) {
        StringWriter text = new StringWriter();
        try {
            new GraphMlResult(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text)).write(results);
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return text + "\n";
    }

    private void write(NetworkResults results) throws XMLStreamException {
        Network network = results.network;
        List<Map<String, Object>> nodes = IntStream.range(0, network.nodeCount())
                .mapToObj(node -> {
                    Map<String, Object> fields = results.node(node);
                    results.position(node).ifPresent(at -> {
                        fields.put(at.geographic() ? "longitude" : "x", at.x());
                        fields.put(at.geographic() ? "latitude" : "y", at.y());
                    });
                    return fields;
                })
                .toList();
        List<Map<String, Object>> links =
                IntStream.range(0, network.linkCount()).mapToObj(results::link).toList();
        boolean areOneWay = IntStream.range(0, network.linkCount()).allMatch(network::isOneWay);
        xml.writeStartDocument("UTF-8", "1.0");
        start("graphml", "xmlns", NAMESPACE);
        declare("graph", List.of(results.whole()));
        declare("node", nodes);
        declare("edge", links);
        start("graph", "edgedefault", areOneWay ? "directed" : "undirected");
        data("graph", results.whole());
        for (int node = 0; node < nodes.size(); node++) {
            start("node", "id", results.id(node));
            data("node", nodes.get(node));
            xml.writeEndElement();
        }
        for (int link = 0; link < links.size(); link++) {
            start(
                    "edge",
                    "id",
                    network.linkId(link),
                    "source",
                    results.id(network.from(link)),
                    "target",
                    results.id(network.to(link)));
            if (network.isOneWay(link) && !areOneWay) {
                xml.writeAttribute("directed", "true");
            }
            data("edge", links.get(link));
            xml.writeEndElement();
        }
        xml.writeEndDocument();
        xml.flush();
    }

    private void declare(String owner, List<Map<String, Object>> all) throws XMLStreamException {
        for (Map<String, Object> fields : all) {
            for (Map.Entry<String, Object> field : fields.entrySet()) {
                String id = "d" + keys.size();
                if (keys.putIfAbsent(List.of(owner, field.getKey()), id) == null) {
                    start(
                            "key",
                            "id",
                            id,
                            "for",
                            owner,
                            "attr.name",
                            field.getKey(),
                            "attr.type",
                            field.getValue() instanceof Double ? "double" : "string");
                    xml.writeEndElement();
                }
            }
        }
    }

    private void data(String owner, Map<String, Object> fields) throws XMLStreamException {
        for (Map.Entry<String, Object> field : fields.entrySet()) {
            xml.writeStartElement("data");
            xml.writeAttribute("key", Objects.requireNonNull(keys.get(List.of(owner, field.getKey()))));
            xml.writeCharacters(legal(field.getValue().toString()));
            xml.writeEndElement();
        }
    }

    private void start(String element, String... attributes) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(element);
        for (int at = 0; at < attributes.length; at += 2) {
            xml.writeAttribute(attributes[at], legal(attributes[at + 1]));
        }
    }

    /** XML cannot hold control characters, even escaped, nor the two that are no characters. */
    private static String legal(String text) {
        return Words.printable(text).replaceAll("[\\x{FFFE}\\x{FFFF}\\p{Cs}]", "?");
    }
}
