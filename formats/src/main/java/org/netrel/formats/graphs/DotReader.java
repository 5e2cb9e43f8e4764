package org.netrel.formats.graphs;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.netrel.api.NetworkTables;
import org.netrel.api.Source;
import org.netrel.api.Table;
import org.netrel.formats.graphs.DrawingHints.Arrowheads;
import org.netrel.formats.shared.AttributeTable;
import org.netrel.formats.shared.BoundedList;
import org.netrel.formats.shared.BoundedTable;

/**
 * Parses DOT by recursive descent, with Graphviz's meaning. A default applies to what is created after it, in its own
 * subgraph and those inside. An edge to a subgraph is one to each member. An edge is stated again, not doubled, in a
 * strict graph or under the same {@code key}.
 */
final class DotReader {
    private static final int DEEPEST = 100;
    private static final int BYTES_AN_EDGE = 48;

    private final Source source;
    private final DotTokens tokens;
    private final Header header;
    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final BoundedList<Edge> edges;
    private final Map<List<String>, Edge> identified = new HashMap<>();

    DotReader(Source source) {
        this.source = source;
        edges = new BoundedList<>(source, BYTES_AN_EDGE);
        tokens = new DotTokens(source, source.text());
        header = readHeader(tokens);
    }

    /** Reads up to the opening brace. */
    static Header readHeader(DotTokens tokens) {
        boolean strict = tokens.accept("strict");
        boolean directed = tokens.accept("digraph");
        if (!directed && !tokens.accept("graph")) {
            throw tokens.fault("this does not start with 'graph' or 'digraph'; check that it is a DOT file");
        }
        if (tokens.atId()) {
            tokens.id();
        }
        if (!tokens.at("{")) {
            throw tokens.unexpected("'{'");
        }
        return new Header(strict, directed);
    }

    NetworkTables read() {
        readBody(new Scope(null));
        tokens.accept(";");
        if (!tokens.at("")) {
            throw tokens.fault("more follows the end of the graph; check the braces, and keep one graph in each file");
        }
        AttributeTable nodeTable = new AttributeTable(source, "id");
        nodes.values().forEach(node -> nodeTable.add(node.line, shown(node.attributes), node.id));
        AttributeTable linkTable = new AttributeTable(source, "from", "to");
        DrawingHints drawing = new DrawingHints();
        for (Edge edge : edges.complete()) {
            Map<String, String> attributes = edge.attributes();
            linkTable.add(edge.line, markedIfHidden(attributes), edge.tail.id, edge.head.id);
            drawing.addArrow(
                    DrawingHints.isOneWay(attributes.getOrDefault("directed", ""), header.directed),
                    arrowheads(attributes));
        }
        Table links = linkTable.build();
        List<String> notes = drawing.finish(nodeTable, links);
        int restated = edges.complete().stream().mapToInt(edge -> edge.restated).sum();
        if (restated > 0) {
            notes.add("edges that repeat another, in a strict graph or with its key, and are one with it: " + restated);
        }
        return NetworkTables.of(nodeTable.build(), links, header.directed, notes);
    }

    private Arrowheads arrowheads(Map<String, String> edge) {
        String dir = edge.getOrDefault("dir", "");
        boolean forward = dir.equals("forward") || (header.directed && !dir.equals("none") && !dir.equals("back"));
        return Arrowheads.at(
                (dir.equals("back") || dir.equals("both")) && !"none".equals(edge.get("arrowtail")),
                (forward || dir.equals("both")) && !"none".equals(edge.get("arrowhead")));
    }

    private static Map<String, String> markedIfHidden(Map<String, String> edge) {
        String width = edge.get("penwidth");
        if (!DrawingHints.isTransparent(edge.getOrDefault("color", ""))
                && (width == null || !width.matches("[0.]++"))) {
            return edge;
        }
        Map<String, String> marked = new LinkedHashMap<>(edge);
        DrawingHints.hide(marked);
        return marked;
    }

    private void readBody(Scope scope) {
        if (scope.depth > DEEPEST) {
            throw tokens.fault("subgraphs are nested more than " + DEEPEST + " deep; flatten them");
        }
        tokens.expect("{");
        while (!tokens.accept("}")) {
            if (tokens.accept("node")) {
                scope.ownNodeDefaults.putAll(readAttributes());
                scope.inherit();
            } else if (tokens.accept("edge")) {
                scope.ownEdgeDefaults.putAll(readAttributes());
                scope.inherit();
            } else if (tokens.accept("graph")) {
                readAttributes();
            } else if (tokens.at("")) {
                throw tokens.unexpected("'}'");
            } else if (!tokens.accept(";")) {
                readStatement(scope);
            }
        }
    }

    private void readStatement(Scope scope) {
        int line = tokens.line();
        String first = tokens.atId() ? tokens.id() : null;
        if (first != null && tokens.accept("=")) {
            tokens.id();
            return;
        }
        List<Collection<Node>> chain = new ArrayList<>();
        chain.add(first == null ? readSubgraph(scope) : readNodes(first, line, scope));
        while (tokens.accept(header.directed ? "->" : "--")) {
            chain.add(tokens.atId() ? readNodes(tokens.id(), line, scope) : readSubgraph(scope));
        }
        if (tokens.at("--") || tokens.at("->")) {
            throw tokens.fault("this edge does not fit the graph; write -- in a graph, and -> in a digraph");
        }
        Map<String, String> attributes = readAttributes();
        if (chain.size() == 1 && first != null) {
            chain.get(0).forEach(node -> node.attributes = merged(node.attributes, attributes));
        }
        for (int step = 1; step < chain.size(); step++) {
            if (edges.size()
                            + (long) chain.get(step - 1).size()
                                    * chain.get(step).size()
                    > BoundedTable.MOST_ROWS) {
                throw BoundedTable.tooManyRows(source, line);
            }
            for (Node tail : chain.get(step - 1)) {
                for (Node head : chain.get(step)) {
                    addEdge(new Edge(line, tail, head, scope.edgeDefaults, attributes));
                }
            }
        }
    }

    private void addEdge(Edge edge) {
        String key = header.strict ? "" : edge.own.get("key");
        Edge earlier = null;
        if (key != null) {
            boolean inOrder = header.directed || edge.tail.id.compareTo(edge.head.id) <= 0;
            earlier = identified.putIfAbsent(
                    inOrder ? List.of(edge.tail.id, edge.head.id, key) : List.of(edge.head.id, edge.tail.id, key),
                    edge);
        }
        if (earlier == null) {
            edges.add(edge.line, edge);
        } else {
            earlier.own = merged(earlier.own, edge.own);
            earlier.restated++;
        }
    }

    private Collection<Node> readNodes(String first, int line, Scope scope) {
        List<Node> list = new ArrayList<>(1);
        for (String id = first; ; id = tokens.id()) {
            Node node = nodes.computeIfAbsent(id, name -> new Node(name, line, scope.nodeDefaults));
            scope.add(node);
            list.add(node);
            // Ports say only where on the node an edge is drawn.
            while (tokens.accept(":")) {
                tokens.id();
            }
            if (!tokens.accept(",")) {
                return list;
            }
        }
    }

    private Collection<Node> readSubgraph(Scope outer) {
        boolean named = tokens.accept("subgraph") && tokens.atId();
        if (!named && !tokens.at("{")) {
            throw tokens.unexpected("a node or subgraph");
        }
        Scope scope = named ? outer.named.computeIfAbsent(tokens.id(), name -> new Scope(outer)) : new Scope(outer);
        scope.inherit();
        readBody(scope);
        return scope.members;
    }

    private Map<String, String> readAttributes() {
        Map<String, String> attributes = new LinkedHashMap<>();
        while (tokens.accept("[")) {
            while (!tokens.accept("]")) {
                String key = tokens.id().intern();
                tokens.expect("=");
                attributes.put(key, tokens.id());
                if (!tokens.accept(",")) {
                    tokens.accept(";");
                }
            }
        }
        // Every edge keeps its map until the end, so the usual small ones are made compact.
        return attributes.size() <= 1 ? Map.copyOf(attributes) : attributes;
    }

    private static Map<String, String> shown(Map<String, String> attributes) {
        Map<String, String> shown = new LinkedHashMap<>(attributes);
        shown.remove("label", "\\N");
        String position = shown.remove("pos");
        if (position != null) {
            DrawingHints.position(List.of(position.replace("!", "").split(",", -1)), shown);
        }
        return shown;
    }

    /** Maps are shared, so none is changed. */
    private static Map<String, String> merged(Map<String, String> under, Map<String, String> over) {
        if (under.isEmpty() || over.isEmpty()) {
            return over.isEmpty() ? under : over;
        }
        Map<String, String> merged = new LinkedHashMap<>(under);
        merged.putAll(over);
        return merged;
    }

    record Header(boolean strict, boolean directed) {}

    private static final class Node {
        final String id;
        final int line;
        Map<String, String> attributes;

        Node(String id, int line, Map<String, String> attributes) {
            this.id = id;
            this.line = line;
            this.attributes = attributes;
        }
    }

    private static final class Edge {
        final int line;
        final Node tail;
        final Node head;
        final Map<String, String> defaults;
        Map<String, String> own;
        int restated;

        Edge(int line, Node tail, Node head, Map<String, String> defaults, Map<String, String> own) {
            this.line = line;
            this.tail = tail;
            this.head = head;
            this.defaults = defaults;
            this.own = own;
        }

        Map<String, String> attributes() {
            return merged(defaults, own);
        }
    }

    /** The graph or a subgraph. One with a name may be opened again, and still has its members and defaults. */
    private static final class Scope {
        final @Nullable Scope outer;
        final int depth;
        final Set<Node> members = new LinkedHashSet<>();
        final Map<String, Scope> named = new HashMap<>();
        final Map<String, String> ownNodeDefaults = new LinkedHashMap<>();
        final Map<String, String> ownEdgeDefaults = new LinkedHashMap<>();
        Map<String, String> nodeDefaults = Map.of();
        Map<String, String> edgeDefaults = Map.of();

        Scope(@Nullable Scope outer) {
            this.outer = outer;
            depth = outer == null ? 0 : outer.depth + 1;
        }

        void inherit() {
            nodeDefaults = merged(outer == null ? Map.of() : outer.nodeDefaults, new LinkedHashMap<>(ownNodeDefaults));
            edgeDefaults = merged(outer == null ? Map.of() : outer.edgeDefaults, new LinkedHashMap<>(ownEdgeDefaults));
        }

        void add(Node node) {
            if (outer != null && members.add(node)) {
                outer.add(node);
            }
        }
    }
}
