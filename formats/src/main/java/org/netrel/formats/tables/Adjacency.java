package org.netrel.formats.tables;

import java.util.AbstractList;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netrel.api.InputException;
import org.netrel.api.NetworkTables.Doubt;
import org.netrel.api.Source;
import org.netrel.api.Table;

/** Tells adjacency lists and matrices by their shape. Only a matrix of 0 and 1 is read, but the others can pass for a list of links. */
final class Adjacency {
    static final String REMEDY = "rewrite it with one link, two nodes, on each line";

    /** A list of links seldom has this many columns, let alone as many as it has rows. */
    private static final int WIDE = 6;

    private static final Set<String> PADDING = Set.of("0", "-1");

    private final List<List<String>> rows;
    private final int width;

    private Adjacency(List<List<String>> rows) {
        this.rows = rows;
        width = rows.get(0).size();
    }

    /** The doubt about an edge list whose first {@code width} columns have no headings. */
    static Optional<Doubt> doubt(Table links, int width) {
        Adjacency shape = new Adjacency(view(links.rowCount(), row -> view(width, column -> links.cell(row, column))));
        if (width < 3 || links.rowCount() < 2) {
            return Optional.empty();
        }
        boolean matrix = shape.isMatrix();
        if (!matrix && !shape.isList()) {
            return Optional.empty();
        }
        List<String> first = shape.rows.get(0);
        return Optional.of(new Doubt(
                "adjacency",
                links.line(0),
                "'" + String.join(" ", first.subList(0, Math.min(width, 10))) + (width > 10 ? " ...'" : "'")
                        + " was read as one link, between " + first.get(0) + " and " + first.get(1)
                        + ", but the file looks like an adjacency "
                        + (matrix ? "matrix" : "list, of each node and its neighbours") + "; if it is one, "
                        + REMEDY));
    }

    /** Refuses a table in which no header was found, if its first rows have such a shape. */
    static void refuse(Source source, int line, List<List<String>> firstRows) {
        List<List<String>> rows = firstRows.stream()
                .map(Adjacency::words)
                .filter(row -> !row.isEmpty())
                .toList();
        if (rows.size() > 1 && rows.stream().anyMatch(row -> row.size() > 2) && new Adjacency(rows).isEither()) {
            throw new InputException(
                    source.place(line),
                    "there is no header, and this may be an adjacency list, or a matrix of more than 0 and 1, which cannot be read; if it is"
                            + " one, " + REMEDY + ", under the header from,to; if not, add a header");
        }
    }

    /** A row of one cell may be split by spaces, and a node may be set off from its neighbours by a colon. */
    private static List<String> words(List<String> cells) {
        String separator = cells.size() == 1 ? "[\\s:]++" : "\\s*+:\\s*+";
        return cells.stream()
                .flatMap(cell -> Stream.of(cell.split(separator, -1)))
                .filter(word -> !word.isBlank())
                .toList();
    }

    private boolean isEither() {
        if (hasNamesOnBothSides(0) || hasNamesOnBothSides(1)) {
            return true;
        }
        if (rows.stream().allMatch(row -> row.size() == width)) {
            return isMatrix()
                    || isList()
                    || (width >= WIDE && rows.get(0).stream().allMatch(EdgeRow::isNumber));
        }
        Set<String> below = new HashSet<>();
        rows.stream().skip(1).forEach(below::addAll);
        return hasOneRowForEachNode() && rows.get(0).stream().anyMatch(below::contains);
    }

    /** Whether the first row, after {@code corner} cells, names the rows below it in their order. */
    private boolean hasNamesOnBothSides(int corner) {
        int names = Math.min(width - corner, rows.size() - 1);
        return names > 1
                && IntStream.range(0, names)
                        .allMatch(name -> rows.get(0)
                                .get(corner + name)
                                .equals(rows.get(name + 1).get(0)));
    }

    private boolean isMatrix() {
        int size = rows.size();
        int names = width - size;
        if (names != 0 && names != 1) {
            return false;
        }
        boolean emptyDiagonal = true;
        boolean symmetric = true;
        boolean binary = true;
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                String cell = rows.get(row).get(names + column);
                if (!EdgeRow.isNumber(cell)) {
                    return false;
                }
                double value = Double.parseDouble(cell.replace(',', '.').replace("%", ""));
                emptyDiagonal &= row != column || value == 0;
                symmetric &= cell.equals(rows.get(column).get(names + row));
                binary &= value == 0 || value == 1;
            }
        }
        return emptyDiagonal
                || size >= WIDE
                || (size > 2 && (symmetric || binary || (names == 0 && hasNamesOnBothSides(1))));
    }

    /**
     * Whether the rows look like an adjacency list. A column of small integer weights also looks like node names, but
     * it has few distinct values, and some weight usually equals one of its own row's ends.
     */
    private boolean isList() {
        if (!hasOneRowForEachNode()) {
            return false;
        }
        Set<String> nodes = new HashSet<>();
        rows.forEach(row -> nodes.addAll(row.subList(0, 2)));
        Set<String> further = new HashSet<>();
        for (List<String> row : rows) {
            int end = width;
            while (end > 2 && PADDING.contains(row.get(end - 1)) && !nodes.contains(row.get(end - 1))) {
                end--;
            }
            if (new HashSet<>(row.subList(0, end)).size() < end) {
                return false;
            }
            further.addAll(row.subList(2, end));
        }
        long seconds = rows.stream().map(row -> row.get(1)).distinct().count();
        return 2L * further.size() >= seconds && (nodes.containsAll(further) || fillGaps(further, nodes));
    }

    private boolean hasOneRowForEachNode() {
        Set<String> seen = new HashSet<>();
        return rows.stream().allMatch(row -> seen.add(row.get(0)));
    }

    /**
     * Whether the names in the further columns fill gaps in the numbering of the nodes. That is the only sign of a node
     * that has no row of its own and is never listed as a first neighbour.
     */
    private static boolean fillGaps(Set<String> further, Set<String> nodes) {
        Set<String> all = new HashSet<>(nodes);
        all.addAll(further);
        if (!all.stream().allMatch(name -> name.matches("\\d{1,9}"))) {
            return false;
        }
        IntSummaryStatistics range = nodes.stream().mapToInt(Integer::parseInt).summaryStatistics();
        return all.size() == range.getMax() - range.getMin() + 1
                && further.stream()
                        .mapToInt(Integer::parseInt)
                        .allMatch(n -> n >= range.getMin() && n <= range.getMax());
    }

    /** Millions of rows are seldom looked at beyond the first few, so none is copied. */
    private static <T> List<T> view(int size, IntFunction<T> item) {
        return new AbstractList<>() {
            @Override
            public T get(int index) {
                return item.apply(Objects.checkIndex(index, size));
            }

            @Override
            public int size() {
                return size;
            }
        };
    }
}
