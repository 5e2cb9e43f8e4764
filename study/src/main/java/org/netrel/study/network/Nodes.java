package org.netrel.study.network;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netrel.documents.tree.Decimals;
import org.netrel.documents.tree.Place;
import org.netrel.documents.tree.Spelling;
import org.netrel.documents.tree.Value;
import org.netrel.tables.columns.Doubts;
import org.netrel.tables.columns.Layer;
import org.netrel.tables.columns.Rows;

/** The nodes, numbered as they are met. One is found by its id, else by a label or name that only it has. */
final class Nodes {
    private static final int CANDIDATES = 10;

    private static final Node BARE = new Node();

    private final NameIndex ids = new NameIndex();

    /** What rows say of the nodes. Those that only links name come later, and have no entry. */
    private final List<Node> described = new ArrayList<>();

    private final IdentityHashMap<Rows, int[]> tables = new IdentityHashMap<>();
    private final Map<String, List<Integer>> byLabel = new HashMap<>();

    /** Adds a node for each row. A row that is left out gives way to another with its id, which replaces it. */
    void declare(Rows rows) {
        int[] declared = new int[rows.count()];
        Faults.each(rows.count(), row -> {
            String id = idOf(rows, row);
            int twin = ids.find(id);
            declared[row] = twin >= 0 && rows.isLeftOut(row) ? -1 : add(id);
            if (twin < 0) {
                described.add(new Node());
            } else if (rows.isLeftOut(row)) {
                return;
            } else if (isOfOtherTable(twin, rows)
                    && !(rows.layer(row).hasData() && layers(twin).stream().anyMatch(Layer::hasData))) {
                // Files of one network each declare the nodes that they share.
                describe(twin, rows, row);
                return;
            } else if (addsMode(twin, rows, row)) {
                return;
            } else if (isLeftOut(twin)) {
                described.set(twin, new Node());
            } else {
                throw rows.place(row)
                        .fault("the node '" + id + "' is also at " + place(twin) + "; " + SharedEquipment.ONE_ROW_EACH
                                + "; only different nodes get ids of their own");
            }
            describe(declared[row], rows, row);
        });
        tables.put(rows, declared);
    }

    /** Gives declared nodes the data of a second table, which wins over their own. */
    void amend(Rows rows) {
        int[] amended = new int[rows.count()];
        BitSet seen = new BitSet();
        Faults.each(rows.count(), row -> {
            int node = find(idOf(rows, row), rows.place(row));
            if (seen.get(node) && addsMode(node, rows, row)) {
                amended[row] = node;
                return;
            }
            if (seen.get(node)) {
                throw rows.place(row)
                        .fault("the node '" + name(node) + "' is also at " + place(node) + "; "
                                + SharedEquipment.ONE_ROW_EACH);
            }
            seen.set(node);
            amended[row] = node;
            describe(node, rows, row);
        });
        tables.put(rows, amended);
    }

    /** The node of each row of a table, or -1 where the row is left out. */
    int[] describedBy(Rows rows) {
        int[] nodes = Objects.requireNonNull(tables.get(rows));
        return IntStream.range(0, nodes.length)
                .map(row -> rows.isLeftOut(row) ? -1 : nodes[row])
                .toArray();
    }

    boolean isLeftOut(int node) {
        return node(node).isLeftOut;
    }

    String id(int node) {
        return ids.get(node);
    }

    /** A field of the node, from the first of its rows that fills it. */
    Optional<Value> cell(int node, String field) {
        return filling(node, field).map(row -> new Value.Text(row.table.get(row.number, field), row.place()));
    }

    /** Its cell under any heading, used or not. */
    String under(int node, String heading) {
        return node(node).rows.stream()
                .map(row -> row.table.under(row.number, heading))
                .filter(cell -> !cell.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** How many independent twins it stands for. */
    int twins(int node) {
        return node(node).rows.isEmpty()
                ? 1
                : filling(node, "parallel")
                        .map(row -> Twins.of(row.table, row.number))
                        .orElse(1);
    }

    /** The row that describes a node. */
    Place place(int node) {
        return node(node).rows.get(0).place();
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
            if (withId(Decimals.unwrapped(name)) >= 0) {
                return withId(Decimals.unwrapped(name));
            }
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

    /** The same for each of its modes. They are those of the second table, unless that gives no failure data. */
    List<List<Layer>> layersByMode(int node) {
        List<Row> main = node(node).rows;
        for (int at = 0; at < main.size(); at++) {
            List<Row> modes = modesIn(node, main.get(at).table);
            if (modes.size() > 1) {
                int varying = at;
                return modes.stream()
                        .map(mode -> IntStream.range(0, main.size())
                                .mapToObj(place -> (place == varying ? mode : main.get(place)).layer())
                                .toList())
                        .toList();
            }
            if (main.get(at).layer().hasData()) {
                break;
            }
        }
        return List.of(layers(node));
    }

    /** The rows that only add a mode, each with its cell of a field. */
    List<Value> furtherCells(int node, String field) {
        return node(node).modes.stream()
                .filter(row -> !row.table.get(row.number, field).isEmpty())
                .<Value>map(row -> new Value.Text(row.table.get(row.number, field), row.place()))
                .toList();
    }

    private boolean isOfOtherTable(int node, Rows table) {
        return !isLeftOut(node) && modesIn(node, table).isEmpty();
    }

    private List<Row> modesIn(int node, Rows table) {
        return Stream.concat(node(node).rows.stream(), node(node).modes.stream())
                .filter(row -> row.table.equals(table))
                .toList();
    }

    /** Takes a row as a further mode of a node, if it and the table's other rows for that node each name another. */
    private boolean addsMode(int node, Rows rows, int row) {
        String mode = rows.get(row, "failure_mode");
        if (isLeftOut(node)
                || mode.isEmpty()
                || modesIn(node, rows).stream()
                        .map(other -> rows.get(other.number, "failure_mode"))
                        .anyMatch(other -> other.isEmpty() || other.equals(mode))) {
            return false;
        }
        if (!rows.isLeftOut(row)) {
            node(node).modes = Stream.concat(node(node).modes.stream(), Stream.of(new Row(rows, row)))
                    .toList();
        }
        return true;
    }

    /** The great-circle distance in kilometres, for the link at {@code link}, which needs it. */
    double distance(int from, int to, Place link) {
        return geographic(from, link).greatCircleTo(geographic(to, link));
    }

    /** The same where both ends have a latitude and a longitude, and otherwise NaN. */
    double knownDistance(int from, int to) {
        Site.Position one = node(from).position;
        Site.Position other = node(to).position;
        return one != null && other != null && one.geographic() && other.geographic()
                ? one.greatCircleTo(other)
                : Double.NaN;
    }

    /** What the distance is if {@code x} and {@code y} are degrees or, where they are too large for that, metres. */
    double guessedDistance(int from, int to) {
        Site.Position one = node(from).position;
        Site.Position other = node(to).position;
        if (one == null || other == null || one.geographic() || other.geographic()) {
            return Double.NaN;
        }
        if (one.couldBeDegrees() && other.couldBeDegrees()) {
            return one.greatCircleTo(other);
        }
        return one.isProjected() ? Math.hypot(one.x() - other.x(), one.y() - other.y()) / 1000 : Double.NaN;
    }

    private Site.Position geographic(int node, Place link) {
        double latitude = degrees(node, "latitude", 90, link);
        return new Site.Position(degrees(node, "longitude", 360, link), latitude, true);
    }

    private double degrees(int node, String field, int limit, Place link) {
        Value cell = cell(node, field)
                .orElseThrow(() -> link.fault("this link has a rate per km but no 'length', and the node '" + name(node)
                        + "' has no '" + field
                        + "' to measure from; give the link a 'length', or list the nodes with their latitude and longitude under network.nodes"
                        + (node(node).position == null
                                ? ""
                                : ". If its x and y are degrees, set "
                                        + Doubts.setting(
                                                "columns", new TreeMap<>(Map.of("latitude", "y", "longitude", "x"))))));
        return coordinate(cell.text(field))
                .filter(degrees -> Math.abs(degrees) <= limit)
                .orElseThrow(() -> cell.place()
                        .fault(field + " '" + cell.text(field) + "' is not a coordinate; give decimal degrees from -"
                                + limit + " to " + limit));
    }

    private Optional<Row> filling(int node, String field) {
        return Stream.concat(node(node).rows.stream(), node(node).modes.stream())
                .filter(row -> !row.table.get(row.number, field).isEmpty())
                .findFirst();
    }

    Site site(int node) {
        Node found = node(node);
        return new Site(ids.get(node), found.label, Optional.ofNullable(found.position));
    }

    private Node node(int number) {
        return number < described.size() ? described.get(number) : BARE;
    }

    private void describe(int number, Rows rows, int row) {
        Node node = node(number);
        node.rows = node.rows.isEmpty()
                ? List.of(new Row(rows, row))
                : Stream.concat(Stream.of(new Row(rows, row)), node.rows.stream())
                        .toList();
        node.isLeftOut |= rows.isLeftOut(row);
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

    private static String idOf(Rows rows, int row) {
        return rows.required(row, !rows.has("id") && rows.has("name") ? "name" : "id");
    }

    private static String list(Stream<String> names) {
        return names.limit(CANDIDATES).collect(Collectors.joining(", "));
    }

    private record Row(Rows table, int number) {
        Place place() {
            return table.place(number);
        }

        Layer layer() {
            return table.layer(number);
        }
    }

    private static final class Node {
        boolean isLeftOut;
        String label = "";
        List<Row> rows = List.of();

        /** The rows that only add a mode of failure. */
        List<Row> modes = List.of();

        Site.@Nullable Position position;
    }
}
