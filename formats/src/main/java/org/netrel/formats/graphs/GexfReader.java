package org.netrel.formats.graphs;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.netrel.api.NetworkTables;
import org.netrel.api.Source;
import org.netrel.formats.shared.AttributeTable;
import org.netrel.formats.shared.Remarks;
import org.netrel.formats.shared.Xml;

/** One pass over a GEXF file. */
final class GexfReader {
    private static final List<String> TIMES =
            List.of("start", "end", "startopen", "endopen", "timestamp", "timestamps", "intervals");

    private final Xml xml;
    private final Remarks remarks = new Remarks();
    private final AttributeTable nodes;
    private final AttributeTable links;

    /** By class, each attribute's title by its id, and the defaults by title. */
    private final Map<String, Map<String, String>> titles = new HashMap<>();

    private final Map<String, Map<String, String>> defaults = new HashMap<>();
    private boolean isDirected;
    private boolean hasGraph;

    GexfReader(Source source) {
        xml = new Xml(source);
        nodes = new AttributeTable(source, "id");
        links = new AttributeTable(source, "from", "to", "id", "directed");
    }

    NetworkTables read() {
        if (!xml.nextChild() || !xml.name().equals("gexf")) {
            throw xml.fault("this is not GEXF; export the graph again");
        }
        while (xml.nextChild()) {
            if (!xml.name().equals("graph")) {
                xml.text();
            } else if (hasGraph) {
                throw xml.fault("this is a second graph; keep one in each file");
            } else {
                hasGraph = true;
                isDirected = isOneWay(xml.attribute("defaultedgetype")).orElse(false);
                children(Map.of(), "");
            }
        }
        return remarks.on(nodes.build(), links.build(), isDirected);
    }

    /** Reads what a graph, a node or an edge holds. Nodes may hold further nodes and edges. */
    private void children(Map<String, String> data, String kind) {
        while (xml.nextChild()) {
            doubtTimes();
            switch (xml.name()) {
                case "attributes" -> declare(xml.attribute("class"));
                case "nodes", "edges", "attvalues", "spells", "slices" -> children(data, kind);
                case "node" -> node(!kind.isEmpty());
                case "edge" -> edge();
                default -> {
                    if (!kind.isEmpty()) {
                        value(data, kind);
                    }
                    xml.text();
                }
            }
        }
    }

    private void value(Map<String, String> data, String kind) {
        if (xml.name().equals("attvalue")) {
            String id = xml.attribute("for").isEmpty() ? xml.required("id") : xml.attribute("for");
            AttributeTable.put(data, titles.getOrDefault(kind, Map.of()).getOrDefault(id, id), xml.attribute("value"));
        } else if (xml.name().equals("position")) {
            List.of("x", "y").forEach(axis -> data.putIfAbsent(axis, xml.attribute(axis)));
        }
    }

    private void declare(String kind) {
        while (xml.nextChild()) {
            String id = xml.required("id");
            String title = xml.attribute("title").isEmpty() ? id : xml.attribute("title");
            titles.computeIfAbsent(kind, first -> new HashMap<>()).put(id, title);
            xml.text((name, text) -> {
                if (name.equals("default")) {
                    defaults.computeIfAbsent(kind, first -> new LinkedHashMap<>())
                            .put(title, text);
                }
            });
        }
    }

    private void node(boolean isNested) {
        int line = xml.line();
        String id = xml.required("id");
        if (isNested || !xml.attribute("pid").isEmpty()) {
            remarks.note("the nodes' hierarchy was passed over: a node is not joined to those within it");
        }
        nodes.add(line, data("node", "label"), id);
    }

    private void edge() {
        int line = xml.line();
        String[] structure = {
            xml.required("source"),
            xml.required("target"),
            xml.attribute("id"),
            isOneWay(xml.attribute("type"))
                    .filter(own -> own != isDirected)
                    .map(String::valueOf)
                    .orElse("")
        };
        links.add(line, data("edge", "label", "weight", "kind"), structure);
    }

    private Map<String, String> data(String kind, String... own) {
        Map<String, String> stated = new LinkedHashMap<>();
        Stream.of(own)
                .filter(name -> !xml.attribute(name).isEmpty())
                .forEach(name -> stated.put(name, xml.attribute(name)));
        Map<String, String> data = new LinkedHashMap<>();
        children(data, kind);
        stated.forEach(data::putIfAbsent);
        defaults.getOrDefault(kind, Map.of()).forEach(data::putIfAbsent);
        return data;
    }

    private Optional<Boolean> isOneWay(String type) {
        if (!type.matches("(?i)|directed|undirected|mutual")) {
            throw xml.fault("an edge's type cannot be '" + type + "'; give directed, undirected or mutual");
        }
        return type.isEmpty() ? Optional.empty() : Optional.of(type.equalsIgnoreCase("directed"));
    }

    private void doubtTimes() {
        if (xml.name().matches("node|edge|spell|slice")
                && TIMES.stream().anyMatch(time -> !xml.attribute(time).isEmpty())) {
            remarks.doubt(
                    "times",
                    xml.line(),
                    "this graph changes over time, and was read with all that it has at any time; export it at one time");
        }
    }
}
