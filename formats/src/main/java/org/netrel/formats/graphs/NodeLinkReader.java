package org.netrel.formats.graphs;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.netrel.api.InputException;
import org.netrel.api.NetworkTables;
import org.netrel.api.Source;
import org.netrel.api.Table;
import org.netrel.formats.shared.AttributeTable;
import org.netrel.formats.shared.Json;
import org.netrel.formats.shared.Remarks;

/** One pass over node-link JSON, whose nodes and edges are lists, or objects keyed by id as in the JSON Graph Format. */
final class NodeLinkReader {
    private static final Set<String> GRAPH_KEYS =
            Set.of("nodes", "links", "edges", "multigraph", "graph.nodes", "graph.edges");

    private final Source source;
    private final Json json;
    private @Nullable Table nodes;
    private @Nullable Table links;
    private String directed = "";
    private boolean isSimple;

    private NodeLinkReader(Source source, Json json) {
        this.source = source;
        this.json = json;
    }

    /** Whether the outermost keys are a graph's, and none is a study's or a result's. */
    static boolean fits(Source source) {
        return !Collections.disjoint(Json.outline(source).keySet(), GRAPH_KEYS);
    }

    static NetworkTables read(Source source) {
        // networkx keeps a graph's own attributes under "graph", so that is looked into only if there are no links
        // beside it.
        return Json.read(source, json -> new NodeLinkReader(source, json).readGraph(false))
                .or(() -> Json.read(source, json -> new NodeLinkReader(source, json).readGraph(true)))
                .orElseThrow(() -> new InputException(
                        source.place(1),
                        "this JSON has no list of 'links' or 'edges'; export it as networkx's node_link_data does"));
    }

    private Optional<NetworkTables> readGraph(boolean isWithin) {
        json.eachKey(key -> {
            if (!isWithin) {
                entry(key);
            } else if (key.equals("graph")) {
                json.eachKey(this::entry);
            }
        });
        if (links == null) {
            return Optional.empty();
        }
        boolean isDirected = directed.isEmpty() ? isWithin : directed.equals("true");
        List<String> notes = directed.isEmpty() && !isWithin
                ? List.of("the graph does not say 'directed', and was read as undirected")
                : List.of();
        NetworkTables graph = nodes == null
                ? NetworkTables.of(links, isDirected, notes)
                : NetworkTables.of(nodes, links, isDirected, notes);
        if (directed.isEmpty() && isWithin) {
            graph = graph.withDoubts(
                    List.of(
                            new NetworkTables.Doubt(
                                    Remarks.DIRECTION,
                                    1,
                                    "the graph does not say 'directed', and was read as one-way, as the JSON Graph Format has it; if it is two-way, set network: {links: FILE, directed: false}")));
        }
        return Optional.of(isSimple ? RepeatedEdges.merge(graph, "\"multigraph\": true") : graph);
    }

    private void entry(String key) {
        boolean isLinks = key.equals("links") || key.equals("edges");
        if ((isLinks && links != null) || (key.equals("nodes") && nodes != null)) {
            throw json.fault("'" + key + "' is a second list of the same things; keep one");
        } else if (isLinks) {
            links = readList(key, true);
        } else if (key.equals("nodes")) {
            nodes = readList(key, false);
        } else if (key.equals("directed")) {
            directed += json.cell();
            if (!directed.equals("true") && !directed.equals("false")) {
                throw json.fault("'directed' is not clear; give it once, as true or false");
            }
        } else if (key.equals("multigraph")) {
            isSimple = json.cell().matches("(?i)false|0");
        }
    }

    private Table readList(String key, boolean isLinks) {
        AttributeTable table = isLinks ? new AttributeTable(source, "from", "to") : new AttributeTable(source);
        String form = "'" + key + "' must be a list of objects, such as "
                + (isLinks ? "[{\"source\": \"a\", \"target\": \"b\"}]" : "[{\"id\": \"a\"}]")
                + ", or an object of them by id";
        Consumer<String> row = id -> {
            int line = json.line();
            if (!json.isObject()) {
                throw json.fault(form);
            }
            Map<String, String> item = readItem(id);
            table.add(
                    line,
                    item,
                    isLinks ? new String[] {end(item, "source", "from"), end(item, "target", "to")} : new String[0]);
        };
        if (json.isObject()) {
            json.eachKey(row);
        } else if (json.isList()) {
            json.eachItem(() -> row.accept(""));
        } else {
            throw json.fault(form);
        }
        return table.build();
    }

    private Map<String, String> readItem(String id) {
        Map<String, String> item = new LinkedHashMap<>();
        json.eachKey(key -> {
            if (json.isList() && key.equals("pos")) {
                DrawingHints.position(json.cells(), item);
            } else if (json.isObject() && key.equals("metadata")) {
                json.eachKey(inner -> AttributeTable.put(item, inner, json.cell()));
            } else {
                AttributeTable.put(item, key, json.cell());
            }
        });
        if (!id.isEmpty() && !item.computeIfAbsent("id", none -> id).equals(id)) {
            throw json.fault(
                    "this item is keyed '" + id + "' but has the id '" + item.get("id") + "'; make them agree");
        }
        return item;
    }

    private String end(Map<String, String> link, String key, String synonym) {
        String end = link.remove(link.containsKey(key) ? key : synonym);
        if (end == null) {
            throw json.fault("this link has no '" + key + "'; give it one");
        }
        return end;
    }
}
