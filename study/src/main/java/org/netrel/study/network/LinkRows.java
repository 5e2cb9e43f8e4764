package org.netrel.study.network;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.ToIntBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.netrel.tables.columns.Cells;
import org.netrel.tables.columns.Column;
import org.netrel.tables.columns.Layer;
import org.netrel.tables.columns.Rows;

/** The rows of links: their ends and directions, and which of them are loops or the second listing of another. */
final class LinkRows {
    private final StackedRows rows;
    private final int[] from;
    private final int[] to;
    private final BitSet oneWay = new BitSet();

    /** The rows that have an id. One that is left out keeps its own, so that the others' do not shift. */
    private final BitSet listed = new BitSet();

    private final long nodeCount;

    /** Reads the rows, where {@code node} numbers the end that a row names. */
    LinkRows(NetworkInput input, Nodes nodes, ToIntBiFunction<String, Integer> node, FailureData data) {
        rows = input.links();
        rows.parts().forEach(part -> part.rows().checkEnds());
        from = new int[rows.count()];
        to = new int[rows.count()];
        Map<Rows, List<Column>> directions = rows.tables()
                .collect(Collectors.toMap(
                        table -> table,
                        table -> table.columnsOf("one_way").stream()
                                .filter(column -> !column.isInferred() || !input.statesDirection())
                                .toList()));

        boolean statesAny = rows.has("directed") || rows.has("one_way");
        IntConsumer read = row -> {
            if (rows.isLeftOut(row) && !(isNamed(row, "from", nodes) && isNamed(row, "to", nodes))) {
                from[row] = -1;
                to[row] = -1;
                return;
            }
            from[row] = node.applyAsInt(rows.required(row, "from"), row);
            to[row] = node.applyAsInt(rows.required(row, "to"), row);
            oneWay.set(
                    row,
                    !rows.isLeftOut(row)
                            && (statesAny
                                    ? isOneWay(row, directions)
                                    : rows.part(row).isDirected()));
            listed.set(row, from[row] != to[row]);
        };
        Faults faults = new Faults();
        for (int row = 0; row < rows.count() && !faults.any(); row++) {
            faults.attempt(row, read);
        }
        if (faults.any()) {
            // Failure data is read later; but the user should hear of its faults now too, in the order of the rows.
            Faults.each(
                    rows.count(), read.andThen(row -> data.check(rows.isLeftOut(row) ? Layer.NONE : rows.layer(row))));
            faults.report();
        }
        nodeCount = nodes.count();
    }

    StackedRows rows() {
        return rows;
    }

    int from(int row) {
        return from[row];
    }

    int to(int row) {
        return to[row];
    }

    boolean isOneWay(int row) {
        return oneWay.get(row);
    }

    IntStream listed() {
        return listed.stream();
    }

    /** Takes off a row that only adds to another. */
    void unlist(int row) {
        listed.clear(row);
    }

    long loops() {
        return IntStream.range(0, from.length)
                .filter(row -> from[row] == to[row] && !rows.isLeftOut(row))
                .count();
    }

    /** The nodes at which these rows end. */
    BitSet ends(IntPredicate among) {
        BitSet ends = new BitSet();
        for (int row = 0; row < from.length; row++) {
            if (from[row] >= 0 && among.test(row)) {
                ends.set(from[row]);
                ends.set(to[row]);
            }
        }
        return ends;
    }

    /** One number for a row's two ends, in either order. */
    long pair(int row) {
        return arc(Math.min(from[row], to[row]), Math.max(from[row], to[row]));
    }

    /** The two-way rows among these that can each be paired with another that lists its ends the other way round. */
    int[] mirrored(IntPredicate among) {
        long[] arcs =
                twoWay(among).mapToLong(row -> arc(from[row], to[row])).sorted().toArray();
        Map<Long, Integer> paired = new HashMap<>();
        return twoWay(among)
                .filter(row -> {
                    int mirrors = occurrences(arcs, arc(to[row], from[row]));
                    return mirrors > 0 && paired.merge(arc(from[row], to[row]), 1, Integer::sum) <= mirrors;
                })
                .toArray();
    }

    IntStream twoWay(IntPredicate among) {
        // A link that is added beside another is meant to be a second one.
        return listed.stream()
                .filter(row ->
                        !oneWay.get(row) && among.test(row) && !rows.part(row).isAdded());
    }

    /** Drops each two-way row among these that mirrors an earlier one with the same data, and returns their number. */
    int mergeReverses(IntPredicate among, IntFunction<Object> data) {
        int before = listed.cardinality();
        Map<List<Object>, Deque<Integer>> unpaired = new HashMap<>();
        for (int row : twoWay(among).toArray()) {
            Object own = data.apply(row);
            Deque<Integer> mirrors = unpaired.get(List.of(arc(to[row], from[row]), own));
            if (mirrors != null && mirrors.poll() != null) {
                listed.clear(row);
            } else {
                unpaired.computeIfAbsent(List.of(arc(from[row], to[row]), own), key -> new ArrayDeque<>(1))
                        .add(row);
            }
        }
        Map<Long, Integer> single = new HashMap<>();
        unpaired.values().stream().flatMap(Deque::stream).sorted().forEach(row -> {
            Integer mirror = single.get(arc(to[row], from[row]));
            if (mirror != null) {
                throw rows.place(row)
                        .fault("this link cannot be merged with its reverse at " + rows.place(mirror)
                                + ", whose data differs; make them agree, or set reverse_links: separate");
            }
            single.put(arc(from[row], to[row]), row);
        });
        return before - listed.cardinality();
    }

    /** A row that is left out need not be complete. */
    private boolean isNamed(int row, String end, Nodes nodes) {
        String name = rows.peek(row, end);
        return !name.isEmpty() && (!rows.part(row).isClosed() || nodes.withId(name) >= 0);
    }

    private boolean isOneWay(int row, Map<Rows, List<Column>> directions) {
        boolean directed = rows.part(row).isDirected();
        boolean[] isOneWay = {directed};
        rows.sources(
                row,
                (table, within) -> direction(table, within, directions.getOrDefault(table, List.of()), directed)
                        .ifPresent(said -> isOneWay[0] = said));
        return isOneWay[0];
    }

    private static Optional<Boolean> direction(Rows rows, int row, List<Column> directions, boolean directed) {
        String own = rows.get(row, "directed");
        Optional<Boolean> said = own.isEmpty()
                ? Optional.empty()
                : Optional.of(Cells.truth(own)
                        .orElseThrow(
                                () -> rows.place(row).fault("'directed' cannot be " + own + "; give true or false")));
        for (Column column : directions) {
            Optional<Boolean> other = direction(rows, row, column, directed);
            if (said.isPresent() && other.isPresent() && !said.equals(other)) {
                throw rows.place(row)
                        .fault("'" + column.heading()
                                + "' contradicts another column on this link's direction; keep one");
            }
            said = said.or(() -> other);
        }
        return said;
    }

    private static Optional<Boolean> direction(Rows rows, int row, Column column, boolean directed) {
        String cell = rows.cell(row, column).toLowerCase(Locale.ROOT);
        return switch (cell) {
            case "" -> Optional.empty();
            case "directed" -> Optional.of(true);
            case "undirected", "mutual" -> Optional.of(false);
            // A directed file lists a two-way street once in each direction, and marks both rows as not one-way.
            default ->
                Optional.of(Cells.truth(cell)
                                .orElseThrow(() -> rows.place(row)
                                        .fault("'" + column.heading() + "' cannot be " + cell
                                                + "; give true or false, and swap "
                                                + "the ends of a link that leads only back")))
                        .filter(isOneWay -> isOneWay || !directed);
        };
    }

    private long arc(int tail, int head) {
        return tail * nodeCount + head;
    }

    private static int occurrences(long[] sorted, long value) {
        return firstAtLeast(sorted, value + 1) - firstAtLeast(sorted, value);
    }

    private static int firstAtLeast(long[] sorted, long value) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
