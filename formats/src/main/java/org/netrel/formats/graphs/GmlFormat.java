package org.netrel.formats.graphs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.netrel.api.InputException;
import org.netrel.api.NetworkTables;
import org.netrel.api.Source;
import org.netrel.api.Table;
import org.netrel.formats.graphs.DrawingHints.Arrowheads;
import org.netrel.formats.shared.AttributeTable;
import org.netrel.formats.shared.Format;

/** Himsolt's Graph Modelling Language, as tools write it: any attributes, unquoted words, parallel edges. */
public final class GmlFormat extends Format {
    private static final List<String> DRAWN = List.of("x", "y", "sourceArrow", "targetArrow", "arrow");
    private static final Pattern GRAPH = Pattern.compile("(?im)^[ \\t]*+graph\\s*+\\[");
    private static final Pattern NODE = Pattern.compile("(?i)\\bnode\\s*+\\[\\s*+\\w++\\s++[^=\\s]");

    /** Called by the service loader. */
    public GmlFormat() {
        super("gml", "The Graph Modelling Language", "gml");
    }

    @Override
    public boolean recognises(Source source) {
        // DOT has "graph [" and "node [" too, but with an equals sign after the key.
        return GRAPH.matcher(source.start()).find()
                && NODE.matcher(source.start()).find();
    }

    @Override
    protected NetworkTables tables(Source source) {
        return readFile(source);
    }

    private static NetworkTables readFile(Source source) {
        GmlTokens tokens = new GmlTokens(source);
        NetworkTables graph = null;
        while (tokens.next()) {
            if (tokens.isList("node") || tokens.isList("edge")) {
                throw tokens.fault("this " + tokens.key() + " is outside the graph; check the brackets above it");
            } else if (!tokens.isList("graph")) {
                tokens.skip();
            } else if (graph == null) {
                graph = readGraph(source, tokens);
            } else {
                throw tokens.fault("this is a second graph; keep one in each file");
            }
        }
        if (graph == null) {
            throw new InputException(source.place(1), "there is no 'graph [ ... ]'; check that this is a GML file");
        }
        return graph;
    }

    private static NetworkTables readGraph(Source source, GmlTokens tokens) {
        AttributeTable nodes = new AttributeTable(source, "id");
        AttributeTable links = new AttributeTable(source, "from", "to");
        boolean directed = false;
        boolean simple = false;
        List<DrawnEdge> drawn = new ArrayList<>();
        boolean byYed = source.start().stripLeading().matches("(?s)Creator\\s++\"yFiles.*");
        DrawingHints drawing = new DrawingHints();
        while (tokens.next()) {
            int line = tokens.line();
            if (tokens.isList("node")) {
                Map<String, String> node = readAttributes(tokens, false);
                String id = take(node, "id", source, line);
                if ("1".equals(node.get("isGroup"))) {
                    drawing.addGroup(line, node, id);
                } else {
                    nodes.add(line, node, id);
                }
            } else if (tokens.isList("edge")) {
                Map<String, String> edge = readAttributes(tokens, true);
                arrowheads(edge, byYed)
                        .ifPresent(heads -> drawn.add(new DrawnEdge(edge.getOrDefault("directed", ""), heads)));
                links.add(line, edge, take(edge, "source", source, line), take(edge, "target", source, line));
            } else if (tokens.key().equalsIgnoreCase("directed")) {
                directed = readDirected(tokens);
            } else if (tokens.key().equalsIgnoreCase("multigraph") && !tokens.isList()) {
                simple = tokens.value().matches("(?i)0|false");
            } else {
                tokens.skip();
            }
        }
        // The graph may state its direction after its edges.
        for (DrawnEdge edge : drawn) {
            drawing.addArrow(DrawingHints.isOneWay(edge.directed, directed), edge.arrowheads);
        }
        Table linkTable = links.build();
        List<String> notes = drawing.finish(nodes, linkTable);
        NetworkTables graph = NetworkTables.of(nodes.build(), linkTable, directed, notes);
        return simple ? RepeatedEdges.merge(graph, "multigraph 1") : graph;
    }

    private static boolean readDirected(GmlTokens tokens) {
        return switch (tokens.value().toLowerCase(Locale.ROOT)) {
            case "1", "true" -> true;
            case "0", "false" -> false;
            default -> throw tokens.fault("'directed' cannot be " + tokens.value() + "; give 0 or 1");
        };
    }

    /** Only in yEd's files does an edge that says nothing of arrowheads have none. */
    private static Optional<Arrowheads> arrowheads(Map<String, String> edge, boolean byYed) {
        String ends = edge.getOrDefault("arrow", "");
        if (!ends.isEmpty() && ends.matches("none|first|last|both")) {
            return Optional.of(Arrowheads.at(ends.matches("first|both"), ends.matches("last|both")));
        }
        return byYed || edge.containsKey("sourceArrow") || edge.containsKey("targetArrow")
                ? Optional.of(
                        Arrowheads.shaped(edge.getOrDefault("sourceArrow", ""), edge.getOrDefault("targetArrow", "")))
                : Optional.empty();
    }

    private static Map<String, String> readAttributes(GmlTokens tokens, boolean edge) {
        boolean hidden = false;
        Map<String, String> attributes = new LinkedHashMap<>();
        while (tokens.next()) {
            if (tokens.isList("node") || tokens.isList("edge")) {
                throw tokens.fault("this " + tokens.key() + " is inside another; add the missing ']' above it");
            } else if (tokens.isList("graphics")) {
                hidden |= readGraphics(tokens, attributes);
            } else {
                AttributeTable.put(attributes, tokens.key(), tokens.value());
                tokens.skip();
            }
        }
        if (edge && hidden) {
            DrawingHints.hide(attributes);
        }
        return attributes;
    }

    /** Returns whether the drawing hides the element. */
    private static boolean readGraphics(GmlTokens tokens, Map<String, String> attributes) {
        boolean hidden = false;
        while (tokens.next()) {
            hidden |= hides(tokens.key(), tokens.value());
            if (!tokens.isList() && DRAWN.contains(tokens.key())) {
                attributes.putIfAbsent(tokens.key(), tokens.value());
            }
            tokens.skip();
        }
        return hidden;
    }

    private static boolean hides(String key, String value) {
        return switch (key) {
            case "fill" -> value.isEmpty() || DrawingHints.isTransparent(value);
            case "visible", "hasFill", "hasColor" -> value.matches("0|false");
            case "transparent" -> value.matches("1|true");
            case "style" -> value.matches("invis(ible)?|none");
            default -> false;
        };
    }

    private static String take(Map<String, String> attributes, String key, Source source, int line) {
        String value = attributes.remove(key);
        if (value == null) {
            throw new InputException(source.place(line), "'" + key + "' is missing here; add it, in lower case");
        }
        return value;
    }

    private record DrawnEdge(String directed, Arrowheads arrowheads) {}
}
