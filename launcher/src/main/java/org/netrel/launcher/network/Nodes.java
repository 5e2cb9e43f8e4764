package org.netrel.launcher.network;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netrel.launcher.document.Decimals;
import org.netrel.launcher.document.Place;
import org.netrel.launcher.document.Spelling;

/** The nodes, numbered as they are met. One is found by its id, else by a label or name that only it has. */
final class Nodes {
    private static final int CANDIDATES = 10;

    /** The mean radius, in kilometres. */
    private static final double EARTH_RADIUS = 6371.0088;

    private static final Node BARE = new Node();

    private final NameIndex ids = new NameIndex();

    /** What rows say of the nodes. Those that only links name come later, and have no entry. */
    private final List<Node> described = new ArrayList<>();

    private final Map<String, List<Integer>> byLabel = new HashMap<>();

    /** Adds a node for each row. */
    void declare(Rows rows) {
        Faults.each(rows.count(), row -> {
            String id = idOf(rows, row);
            int twin = ids.find(id);
            if (twin >= 0) {
                throw rows.place(row)
                        .fault("the node '" + id + "' is also at " + place(twin) + "; give each node its own id");
            }
            described.add(new Node());
            describe(add(id), rows, row);
        });
    }

    /** Gives declared nodes the data of a second table, which wins over their own. */
    void amend(Rows rows) {
        Map<Integer, Integer> amended = new HashMap<>();
        Faults.each(rows.count(), row -> {
            int node = find(idOf(rows, row), rows.place(row));
            if (amended.put(node, row) != null) {
                throw rows.place(row).fault("the node '" + name(node) + "' is also at " + place(node) + "; keep one");
            }
            describe(node, rows, row);
        });
    }

    int add(String id) {
        return ids.add(id);
    }

    int count() {
        return ids.count();
    }

    /** The node with this id, or -1. */
    int withId(String id) {
        return ids.find(id);
    }

    List<Integer> labelled(String label) {
        return byLabel.isEmpty() ? List.of() : byLabel.getOrDefault(label, List.of());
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
            // An accent may be part of its letter or follow it, and nobody can see which.
            for (Normalizer.Form form : List.of(Normalizer.Form.NFC, Normalizer.Form.NFD)) {
                String same = Normalizer.normalize(name, form);
                if (withId(same) >= 0 || !labelled(same).isEmpty()) {
                    return find(same, place);
                }
            }
            List<String> known = Stream.concat(
                            byLabel.keySet().stream().sorted(),
                            IntStream.range(0, count()).mapToObj(ids::get))
                    .toList();
            throw place.fault("there is no node '" + name + "'; "
                    + Spelling.suggest(name, known).orElse("give an id or label, such as " + list(known.stream())));
        }
        throw place.fault(labelled.size() + " nodes are labelled '" + name + "'; give one of their ids: "
                + list(labelled.stream().map(node -> ids.get(node) + " (" + place(node) + ")")));
    }

    /** The node's label if that finds it, else its id. */
    String name(int node) {
        String label = node(node).label;
        return labelled(label).size() == 1 && withId(label) < 0 ? label : ids.get(node);
    }

    /** The rows that describe a node, the one that wins first. */
    List<Layer> layers(int node) {
        List<Row> rows = node(node).rows;
        return rows.isEmpty()
                ? List.of()
                : rows.stream().map(row -> row.table.layer(row.number)).toList();
    }

    /** The great-circle distance in kilometres, by the haversine formula, for the link at {@code link}. */
    double distance(int from, int to, Place link) {
        double fromLatitude = radians(from, "latitude", 90, link);
        double toLatitude = radians(to, "latitude", 90, link);
        double north = Math.sin((toLatitude - fromLatitude) / 2);
        double east = Math.sin((radians(to, "longitude", 360, link) - radians(from, "longitude", 360, link)) / 2);
        double haversine = north * north + Math.cos(fromLatitude) * Math.cos(toLatitude) * east * east;
        return 2 * EARTH_RADIUS * Math.asin(Math.min(1, Math.sqrt(haversine)));
    }

    private double radians(int node, String field, int limit, Place link) {
        for (Row row : node(node).rows) {
            String text = row.table.get(row.number, field);
            if (!text.isEmpty()) {
                return Math.toRadians(coordinate(text)
                        .filter(degrees -> Math.abs(degrees) <= limit)
                        .orElseThrow(() -> row.place()
                                .fault(field + " '" + text + "' is not a coordinate; give decimal degrees from -"
                                        + limit + " to " + limit)));
            }
        }
        throw link.fault("this link has a rate per km but no 'length', and the node '" + name(node) + "' has no '"
                + field + "' to measure from; give one of them");
    }

    Site site(int node) {
        Node found = node(node);
        return new Site(ids.get(node), found.label, Optional.ofNullable(found.position));
    }

    private Node node(int number) {
        return number < described.size() ? described.get(number) : BARE;
    }

    private String place(int node) {
        return node(node).rows.get(0).place().toString();
    }

    private void describe(int number, Rows rows, int row) {
        Node node = node(number);
        node.rows = node.rows.isEmpty() ? List.of(new Row(rows, row)) : List.of(new Row(rows, row), node.rows.get(0));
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
        position(rows.peek(row, "longitude"), rows.peek(row, "latitude"), true)
                .or(() -> position(rows.peek(row, "x"), rows.peek(row, "y"), false))
                .ifPresent(position -> node.position = position);
    }

    /** A drawing can do without a position, so a bad one is dropped. */
    private static Optional<Site.Position> position(String x, String y, boolean geographic) {
        return coordinate(x).flatMap(east -> coordinate(y).map(north -> new Site.Position(east, north, geographic)));
    }

    private static Optional<Double> coordinate(String text) {
        return text.isEmpty()
                ? Optional.empty()
                : Decimals.number(text.replace(',', '.').replace('\u2212', '-'))
                        .map(BigDecimal::doubleValue)
                        .filter(Double::isFinite);
    }

    static String idOf(Rows rows, int row) {
        return rows.required(row, !rows.has("id") && rows.has("name") ? "name" : "id");
    }

    private static String list(Stream<String> names) {
        return names.limit(CANDIDATES).collect(Collectors.joining(", "));
    }

    private record Row(Rows table, int number) {
        Place place() {
            return table.place(number);
        }
    }

    private static final class Node {
        String label = "";
        List<Row> rows = List.of();

        Site.@Nullable Position position;
    }
}
