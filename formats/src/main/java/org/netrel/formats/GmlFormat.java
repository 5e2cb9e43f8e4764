package org.netrel.formats;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.netrel.api.InputException;
import org.netrel.api.NetworkFormat;
import org.netrel.api.NetworkTables;
import org.netrel.api.Source;
import org.netrel.api.Table;

/** Himsolt's Graph Modelling Language, as tools write it: any attributes, unquoted words, parallel edges. */
public final class GmlFormat implements NetworkFormat {
    private static final List<String> DRAWN = List.of("x", "y", "sourceArrow", "targetArrow");
    private static final Pattern GRAPH = Pattern.compile("(?im)^[ \\t]*+graph\\s*+\\[");
    private static final Pattern NODE = Pattern.compile("(?i)\\bnode\\s*+\\[\\s*+\\w++\\s++[^=\\s]");

    /** Called by the service loader. */
    public GmlFormat() {}

    @Override
    public String name() {
        return "gml";
    }

    @Override
    public String description() {
        return "The Graph Modelling Language";
    }

    @Override
    public List<String> extensions() {
        return List.of("gml");
    }

    @Override
    public boolean recognises(Source source) {
        // DOT has "graph [" and "node [" too, but with an equals sign after the key.
        return GRAPH.matcher(source.start()).find()
                && NODE.matcher(source.start()).find();
    }

    @Override
    public NetworkTables read(Source source) {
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
        boolean byYed = source.start().stripLeading().matches("(?s)Creator\\s++\"yFiles.*");
        DrawingHints drawing = new DrawingHints();
        while (tokens.next()) {
            int line = tokens.line();
            if (tokens.isList("node")) {
                Map<String, String> node = readAttributes(tokens);
                String id = take(node, "id", source, line);
                if ("1".equals(node.get("isGroup"))) {
                    drawing.addGroup(line, node, id);
                } else {
                    nodes.add(line, node, id);
                }
            } else if (tokens.isList("edge")) {
                Map<String, String> edge = readAttributes(tokens);
                if (directed && byYed) {
                    drawing.addArrow(hasArrow(edge, "sourceArrow"), hasArrow(edge, "targetArrow"));
                }
                links.add(line, edge, take(edge, "source", source, line), take(edge, "target", source, line));
            } else if (tokens.key().equalsIgnoreCase("directed")) {
                directed = switch (tokens.value().toLowerCase(Locale.ROOT)) {
                    case "1", "true" -> true;
                    case "0", "false" -> false;
                    default -> throw tokens.fault("'directed' cannot be " + tokens.value() + "; give 0 or 1");
                };
            } else {
                tokens.skip();
            }
        }
        Table linkTable = links.build();
        List<String> notes = drawing.finish(nodes, linkTable);
        return NetworkTables.of(nodes.build(), linkTable, directed, notes);
    }

    private static boolean hasArrow(Map<String, String> edge, String end) {
        return !edge.getOrDefault(end, "none").equals("none");
    }

    private static Map<String, String> readAttributes(GmlTokens tokens) {
        Map<String, String> attributes = new LinkedHashMap<>();
        while (tokens.next()) {
            if (tokens.isList("node") || tokens.isList("edge")) {
                throw tokens.fault("this " + tokens.key() + " is inside another; add the missing ']' above it");
            } else if (tokens.isList("graphics")) {
                readGraphics(tokens, attributes);
            } else {
                AttributeTable.put(attributes, tokens.key(), tokens.value());
                tokens.skip();
            }
        }
        return attributes;
    }

    private static void readGraphics(GmlTokens tokens, Map<String, String> attributes) {
        while (tokens.next()) {
            if (!tokens.isList() && DRAWN.contains(tokens.key())) {
                attributes.putIfAbsent(tokens.key(), tokens.value());
            }
            tokens.skip();
        }
    }

    private static String take(Map<String, String> attributes, String key, Source source, int line) {
        String value = attributes.remove(key);
        if (value == null) {
            throw new InputException(source.place(line), "'" + key + "' is missing here; add it, in lower case");
        }
        return value;
    }
}
