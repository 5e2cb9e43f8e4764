package org.netrel.formats.graphs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.netrel.api.NetworkTables;
import org.netrel.api.Source;
import org.netrel.api.Table;
import org.netrel.formats.graphs.DrawingHints.Arrowheads;
import org.netrel.formats.shared.AttributeTable;
import org.netrel.formats.shared.Xml;

/** One pass over a GraphML file. Nested graphs are flattened. */
final class GraphMlReader {
    private static final Set<String> LABELS = Set.of("NodeLabel", "EdgeLabel", "Label.Text");

    private final Xml xml;
    private final AttributeTable nodes;
    private final AttributeTable links;

    /** The names of keys, by id and then by the kind of element that each is for. */
    private final Map<String, Map<String, String>> keyNames = new HashMap<>();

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
        boolean all = domain.isEmpty() || domain.equals("all");
        Map<String, String> names = keyNames.computeIfAbsent(id, first -> new LinkedHashMap<>());
        boolean overlaps = !names.isEmpty() && (all || names.containsKey("all"));
        if (late || overlaps || names.put(all ? "all" : domain, name) != null) {
            throw xml.fault("the key '" + id
                    + "' is out of place; declare it before the graph, and at most once for nodes and once for edges");
        }
        xml.text((child, value) -> {
            if (child.equals("default") && (all || domain.equals("node"))) {
                nodeDefaults.put(name, value);
            }
            if (child.equals("default") && (all || domain.equals("edge"))) {
                edgeDefaults.put(name, value);
            }
        });
    }

    /** A key that was declared only for another kind of element still gives its name. */
    private String keyName(String id, String domain) {
        Map<String, String> names = keyNames.get(id);
        if (names == null) {
            return id;
        }
        String own = names.get(domain);
        return own == null ? names.values().iterator().next() : own;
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
        Element node = new Element("node", xml.required("id"), xml.line());
        if (readContent(node, nodeDefaults, oneWay)) {
            drawing.addGroup(node.line, node.data, node.id);
        } else {
            nodes.add(node.line, node.data, node.id);
        }
    }

    private void readEdge(boolean oneWay) {
        Element edge = new Element("edge", xml.attribute("id"), xml.line());
        String from = xml.required("source");
        String to = xml.required("target");
        String own = xml.attribute("directed");
        readContent(edge, edgeDefaults, oneWay);
        if (!edge.id.isEmpty()) {
            edge.data.putIfAbsent("id", edge.id);
        }
        if (!own.isEmpty()) {
            AttributeTable.put(edge.data, "directed", own);
        } else if (oneWay != directed) {
            edge.data.putIfAbsent("directed", Boolean.toString(oneWay));
        }
        if (edge.arrowheads != null) {
            drawing.addArrow(DrawingHints.isOneWay(edge.data.getOrDefault("directed", ""), oneWay), edge.arrowheads);
        }
        if (edge.hidden) {
            DrawingHints.hide(edge.data);
        }
        links.add(edge.line, edge.data, from, to);
    }

    /** Returns whether the element holds a graph. */
    private boolean readContent(Element element, Map<String, String> defaults, boolean oneWay) {
        Map<String, String> data = element.data;
        boolean nested = false;
        Map<String, String> drawn = new LinkedHashMap<>();
        while (xml.nextChild()) {
            if (xml.name().equals("graph")) {
                nested = true;
                readGraph(edgeDefault(oneWay));
            } else if (xml.name().equals("data")) {
                String key = xml.required("key");
                String value = xml.text(() -> readGraphics(element, drawn), (child, text) -> {
                    if (LABELS.contains(child)) {
                        label(drawn, text);
                    }
                });
                if (!value.isEmpty()) {
                    AttributeTable.put(data, keyName(key, element.domain), value);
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

    /** Takes a position, a label, arrowheads or a hidden line from the start of one of yEd's elements. */
    private void readGraphics(Element element, Map<String, String> drawn) {
        switch (xml.name()) {
            case "Geometry" -> DrawingHints.position(List.of(xml.attribute("x"), xml.attribute("y")), drawn);
            case "Label" -> label(drawn, xml.attribute("Text"));
            case "Arrows" -> element.arrowheads = Arrowheads.shaped(xml.attribute("source"), xml.attribute("target"));
            default -> element.hidden |= hidesLine();
        }
    }

    /** A label has a colour and a visibility too, which say nothing of its edge. */
    private boolean hidesLine() {
        String name = xml.name();
        if (name.equals("LineStyle") || name.endsWith("Edge")) {
            return xml.attribute("hasColor").equals("false")
                    || xml.attribute("visible").equals("false")
                    || xml.isSet("transparent")
                    || DrawingHints.isTransparent(xml.attribute("color"));
        }
        // yEd Live has other elements, and puts a colour's opacity first.
        return name.endsWith("EdgeStyle")
                ? name.startsWith("Void")
                        || xml.attribute("stroke").matches("(?i)transparent|\\{x:Null}|#00\\p{XDigit}{6}")
                : xml.attribute("Member").contains("VoidEdgeStyle");
    }

    private static void label(Map<String, String> drawn, String text) {
        if (!text.isEmpty()) {
            drawn.putIfAbsent("label", text.replaceAll("\\s++", " "));
        }
    }

    private static final class Element {
        final String domain;
        final String id;
        final int line;
        final Map<String, String> data = new LinkedHashMap<>();

        @Nullable
        Arrowheads arrowheads;

        boolean hidden;

        Element(String domain, String id, int line) {
            this.domain = domain;
            this.id = id;
            this.line = line;
        }
    }
}
