package org.netrel.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.netrel.api.NetworkTables;
import org.netrel.api.Source;
import org.netrel.api.Table;

/** One pass over a GraphML file. Nested graphs are flattened. */
final class GraphMlReader {
    private static final Set<String> LABELS = Set.of("NodeLabel", "EdgeLabel", "Label.Text");

    private final Xml xml;
    private final AttributeTable nodes;
    private final AttributeTable links;
    private final Map<String, String> keyNames = new HashMap<>();
    private final Map<String, String> nodeDefaults = new LinkedHashMap<>();
    private final Map<String, String> edgeDefaults = new LinkedHashMap<>();
    private final DrawingHints drawing = new DrawingHints();
    private final List<String> notes = new ArrayList<>();
    private boolean directed;

    GraphMlReader(Source source) {
        xml = new Xml(source);
        nodes = new AttributeTable(source, "id");
        links = new AttributeTable(source, "from", "to");
    }

    NetworkTables read() {
        if (!xml.nextChild() || !xml.name().equals("graphml")) {
            throw xml.fault("this XML does not start with <graphml>; export the network as GraphML");
        }
        boolean found = false;
        while (xml.nextChild()) {
            if (xml.name().equals("graph")) {
                if (found) {
                    throw xml.fault("this is a second graph; keep one in each file");
                }
                found = true;
                if (xml.attribute("edgedefault").isEmpty()) {
                    notes.add("the graph has no edgedefault, and was read as undirected");
                }
                directed = edgeDefault(false);
                readGraph(directed);
            } else if (xml.name().equals("key")) {
                readKey(found);
            } else {
                xml.text();
            }
        }
        if (!found || xml.nextChild()) {
            throw xml.fault("there is no <graph>; export the network again");
        }
        Table linkTable = links.build();
        notes.addAll(drawing.finish(nodes, linkTable));
        return NetworkTables.of(nodes.build(), linkTable, directed, notes);
    }

    private void readKey(boolean late) {
        String id = xml.required("id");
        String name = xml.attribute("attr.name").isEmpty() ? id : xml.attribute("attr.name");
        String domain = xml.attribute("for");
        if (late || keyNames.put(id, name) != null) {
            throw xml.fault("the key '" + id + "' is out of place; declare each key once, before the graph");
        }
        boolean all = domain.isEmpty() || domain.equals("all");
        xml.text((child, value) -> {
            if (child.equals("default") && (all || domain.equals("node"))) {
                nodeDefaults.put(name, value);
            }
            if (child.equals("default") && (all || domain.equals("edge"))) {
                edgeDefaults.put(name, value);
            }
        });
    }

    private boolean edgeDefault(boolean inherited) {
        return switch (xml.attribute("edgedefault")) {
            case "" -> inherited;
            case "directed" -> true;
            case "undirected" -> false;
            default -> throw xml.fault("edgedefault is neither directed nor undirected; give one of those");
        };
    }

    private void readGraph(boolean oneWay) {
        while (xml.nextChild()) {
            switch (xml.name()) {
                case "node" -> readNode(oneWay);
                case "edge" -> readEdge(oneWay);
                case "hyperedge" -> throw xml.fault("a hyperedge cannot be read; replace it with a node and edges");
                case "locator" -> throw xml.fault("this graph is kept elsewhere; put its nodes and edges in this file");
                default -> xml.text();
            }
        }
    }

    private void readNode(boolean oneWay) {
        Element node = new Element(xml.required("id"), xml.line(), new LinkedHashMap<>());
        if (readContent(node.data, nodeDefaults, oneWay)) {
            drawing.addGroup(node.line, node.data, node.id);
        } else {
            nodes.add(node.line, node.data, node.id);
        }
    }

    private void readEdge(boolean oneWay) {
        Element edge = new Element(xml.attribute("id"), xml.line(), new LinkedHashMap<>());
        String from = xml.required("source");
        String to = xml.required("target");
        String own = xml.attribute("directed");
        readContent(edge.data, edgeDefaults, oneWay);
        if (!edge.id.isEmpty()) {
            edge.data.putIfAbsent("id", edge.id);
        }
        if (!own.isEmpty()) {
            AttributeTable.put(edge.data, "directed", own);
        } else if (oneWay != directed) {
            edge.data.putIfAbsent("directed", Boolean.toString(oneWay));
        }
        links.add(edge.line, edge.data, from, to);
    }

    /** Returns whether the element holds a graph. */
    private boolean readContent(Map<String, String> data, Map<String, String> defaults, boolean oneWay) {
        boolean nested = false;
        Map<String, String> drawn = new LinkedHashMap<>();
        while (xml.nextChild()) {
            if (xml.name().equals("graph")) {
                nested = true;
                readGraph(edgeDefault(oneWay));
            } else if (xml.name().equals("data")) {
                String key = xml.required("key");
                String value = xml.text(() -> readGraphics(drawn, oneWay), (child, text) -> {
                    if (LABELS.contains(child)) {
                        label(drawn, text);
                    }
                });
                if (!value.isEmpty()) {
                    AttributeTable.put(data, keyNames.getOrDefault(key, key), value);
                }
            } else {
                xml.text();
            }
        }
        // Data wins over the drawing, whatever the case of its name.
        drawn.keySet().removeIf(name -> data.keySet().stream().anyMatch(name::equalsIgnoreCase));
        data.putAll(drawn);
        defaults.forEach(data::putIfAbsent);
        return nested;
    }

    /** Takes a position, a label or arrowheads from the start of one of yEd's elements. */
    private void readGraphics(Map<String, String> drawn, boolean oneWay) {
        switch (xml.name()) {
            case "Geometry" -> DrawingHints.position(List.of(xml.attribute("x"), xml.attribute("y")), drawn);
            case "Label" -> label(drawn, xml.attribute("Text"));
            case "Arrows" -> {
                if (oneWay) {
                    drawing.addArrow(
                            !xml.attribute("source").equals("none"),
                            !xml.attribute("target").equals("none"));
                }
            }
            default -> {}
        }
    }

    private static void label(Map<String, String> drawn, String text) {
        if (!text.isEmpty()) {
            drawn.putIfAbsent("label", text.replaceAll("\\s++", " "));
        }
    }

    private record Element(String id, int line, Map<String, String> data) {}
}
