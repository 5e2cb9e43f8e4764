package org.netrel.launcher.network;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netrel.launcher.document.Decimals;
import org.netrel.launcher.document.Place;
import org.netrel.launcher.document.Spelling;

/** The nodes, numbered as they are met. One is found by its id, else by a label or name that only it has. */
final class Nodes {
    private static final int CANDIDATES = 10;

    private final List<Node> nodes = new ArrayList<>();
    private final Map<String, Integer> byId = new HashMap<>();
    private final Map<String, List<Integer>> byLabel = new HashMap<>();

    /** Adds a node for each row. */
    void declare(Rows rows) {
        for (int row = 0; row < rows.count(); row++) {
            String id = idOf(rows, row);
            Integer twin = byId.get(id);
            if (twin != null) {
                throw rows.place(row)
                        .fault("the node '" + id + "' is also at " + place(twin) + "; give each node its own id");
            }
            describe(add(id), rows, row);
        }
    }

    /** Gives declared nodes the data of a second table, which wins over their own. */
    void amend(Rows rows) {
        Map<Integer, Integer> amended = new HashMap<>();
        for (int row = 0; row < rows.count(); row++) {
            int node = find(idOf(rows, row), rows.place(row));
            if (amended.put(node, row) != null) {
                throw rows.place(row).fault("the node '" + name(node) + "' is also at " + place(node) + "; keep one");
            }
            describe(node, rows, row);
        }
    }

    int add(String id) {
        byId.put(id, nodes.size());
        nodes.add(new Node(id));
        return nodes.size() - 1;
    }

    int count() {
        return nodes.size();
    }

    /** The node with this id, or -1. */
    int withId(String id) {
        return byId.getOrDefault(id, -1);
    }

    List<Integer> labelled(String label) {
        return byLabel.getOrDefault(label, List.of());
    }

    int find(String name, Place place) {
        if (withId(name) >= 0) {
            return withId(name);
        }
        List<Integer> labelled = labelled(name);
        if (labelled.size() == 1) {
            return labelled.get(0);
        }
        if (labelled.isEmpty()) {
            List<String> known = Stream.concat(
                            byLabel.keySet().stream().sorted(), nodes.stream().map(node -> node.id))
                    .toList();
            throw place.fault("there is no node '" + name + "'; "
                    + Spelling.suggest(name, known).orElse("give an id or label, such as " + list(known.stream())));
        }
        throw place.fault(labelled.size() + " nodes are labelled '" + name + "'; give one of their ids: "
                + list(labelled.stream().map(node -> nodes.get(node).id + " (" + place(node) + ")")));
    }

    /** The node's label if that finds it, else its id. */
    String name(int node) {
        String label = nodes.get(node).label;
        return labelled(label).size() == 1 && withId(label) < 0 ? label : nodes.get(node).id;
    }

    /** The node's own failure probability, or NaN. */
    double failure(int node) {
        return nodes.get(node).failure;
    }

    Site site(int node) {
        Node found = nodes.get(node);
        return new Site(found.id, found.label, Optional.ofNullable(found.position));
    }

    private String place(int node) {
        return String.valueOf(nodes.get(node).place);
    }

    private void describe(int number, Rows rows, int row) {
        Node node = nodes.get(number);
        node.place = rows.place(row);
        for (String field : List.of("label", "name")) {
            String label = rows.get(row, field);
            if (!label.isEmpty()) {
                node.label = label;
                List<Integer> labelled = byLabel.computeIfAbsent(label, key -> new ArrayList<>(1));
                if (labelled.isEmpty() || labelled.get(labelled.size() - 1) != number) {
                    labelled.add(number);
                }
            }
        }
        double failure = rows.failure(row);
        node.failure = Double.isNaN(failure) ? node.failure : failure;
        position(rows.get(row, "longitude"), rows.get(row, "latitude"), true)
                .or(() -> position(rows.get(row, "x"), rows.get(row, "y"), false))
                .ifPresent(position -> node.position = position);
    }

    /** Coordinates only serve drawings, so bad ones are dropped. */
    private static Optional<Site.Position> position(String x, String y, boolean geographic) {
        return coordinate(x).flatMap(east -> coordinate(y).map(north -> new Site.Position(east, north, geographic)));
    }

    private static Optional<Double> coordinate(String text) {
        return text.isEmpty()
                ? Optional.empty()
                : Decimals.number(text.replace(',', '.'))
                        .map(BigDecimal::doubleValue)
                        .filter(Double::isFinite);
    }

    static String idOf(Rows rows, int row) {
        return rows.required(row, !rows.has("id") && rows.has("name") ? "name" : "id");
    }

    private static String list(Stream<String> names) {
        return names.limit(CANDIDATES).collect(Collectors.joining(", "));
    }

    private static final class Node {
        final String id;
        String label = "";
        double failure = Double.NaN;

        @Nullable
        Place place;

        Site.@Nullable Position position;

        Node(String id) {
            this.id = id;
        }
    }
}
