package org.netrel.formats.tables;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.netrel.api.InputException;
import org.netrel.api.NetworkTables;
import org.netrel.api.Source;
import org.netrel.formats.shared.AttributeTable;
import org.netrel.formats.shared.CsvRecords;
import org.netrel.formats.shared.Format;
import org.netrel.formats.shared.Lines;
import org.netrel.formats.shared.Remarks;

/** An adjacency matrix of 0 and 1, with names or without. It is two-way if it is symmetric, and otherwise leads from row to column. */
public final class MatrixFormat extends Format {
    private static final Pattern ENTRY = Pattern.compile("[01](?:\\.0*+)?+(?:[eE][-+]?0++)?+");

    private static final Pattern WORD = Pattern.compile("\"[^\"]*+\"|\\S++");

    /** Called by the service loader. */
    public MatrixFormat() {
        super("matrix", "An adjacency matrix of 0 and 1, with names or without");
    }

    /** A square's names, and for each row its line and the columns that hold a 1. */
    private record Square(List<String> names, List<Integer> lines, List<BitSet> rows, boolean isNamedTwice) {}

    @Override
    public boolean recognises(Source source) {
        try {
            // Two rows of two numbers are more likely two links.
            return source.start().indexOf(0) < 0
                    && new Headings(source).wantLinks()
                    && square(source)
                            .filter(square -> square.names.size() > 2 || square.isNamedTwice)
                            .filter(square -> new Headings(source).countIn(square.names) < 2)
                            .isPresent();
        } catch (InputException somethingElse) {
            return false;
        }
    }

    @Override
    protected NetworkTables tables(Source source) {
        Square square = square(source)
                .orElseThrow(() -> new InputException(
                        source.place(1),
                        "this is no square table of 0 and 1, with the same names for its rows and columns or none; correct it, or "
                                + Adjacency.REMEDY));
        List<BitSet> rows = square.rows;
        boolean isSymmetric = IntStream.range(0, rows.size())
                .allMatch(row -> rows.get(row).stream()
                        .allMatch(column -> rows.get(column).get(row)));
        AttributeTable nodes = new AttributeTable(source, "id");
        AttributeTable links = new AttributeTable(source, "from", "to");
        for (int row = 0; row < rows.size(); row++) {
            nodes.add(square.lines.get(row), Map.of(), square.names.get(row));
            for (int column = rows.get(row).nextSetBit(isSymmetric ? row : 0);
                    column >= 0;
                    column = rows.get(row).nextSetBit(column + 1)) {
                links.add(square.lines.get(row), Map.of(), square.names.get(row), square.names.get(column));
            }
        }
        Remarks remarks = new Remarks();
        remarks.note("it was read as an adjacency matrix"
                + (isSymmetric ? "" : " that leads from row to column, as it is not symmetric")
                + (square.names.get(0).equals("1") && !square.isNamedTwice ? ", with its nodes numbered from 1" : ""));
        if (!isSymmetric
                && (IntStream.range(0, rows.size())
                                .allMatch(row -> rows.get(row).previousSetBit(row - 1) < 0)
                        || IntStream.range(0, rows.size())
                                .allMatch(row -> rows.get(row).nextSetBit(row + 1) < 0))) {
            remarks.doubt(
                    Remarks.DIRECTION,
                    square.lines.get(0),
                    "only one half of the matrix is filled, and its links were read as one-way; if they are two-way, set network: {links: FILE, directed: false}");
        }
        return remarks.on(nodes.build(), links.build(), !isSymmetric);
    }

    /** It gives up at the first row that does not fit, so other files cost little. */
    private static Optional<Square> square(Source source) {
        Lines lines = new Lines(source, source.text());
        List<String> first = next(source, lines);
        int firstLine = lines.number();
        List<String> second = next(source, lines);
        if (first.size() < 2 || second.size() < 2 || Headings.nameBothEnds(first)) {
            return Optional.empty();
        }
        boolean hasHeader = !areEntries(first.subList(1, first.size()))
                || first.size() < second.size()
                || first.get(0).isEmpty();
        List<List<String>> waiting = new ArrayList<>(hasHeader ? List.of(second) : List.of(first, second));
        List<Integer> numbers =
                new ArrayList<>(hasHeader ? List.of(lines.number()) : List.of(firstLine, lines.number()));
        List<String> starts = new ArrayList<>();
        List<BitSet> rows = new ArrayList<>();
        int width = second.size();
        for (List<String> cells = waiting.remove(0);
                !cells.isEmpty();
                cells = waiting.isEmpty() ? next(source, lines) : waiting.remove(0)) {
            if (cells.size() != width || rows.size() == width || !areEntries(cells.subList(1, width))) {
                return Optional.empty();
            }
            if (numbers.size() == rows.size()) {
                numbers.add(lines.number());
            }
            BitSet ones = new BitSet();
            for (int column = 0; column < width; column++) {
                ones.set(column, cells.get(column).startsWith("1"));
            }
            starts.add(cells.get(0));
            rows.add(ones);
        }
        return named(hasHeader ? first : List.of(), starts, numbers, rows, width);
    }

    private static Optional<Square> named(
            List<String> header, List<String> starts, List<Integer> lines, List<BitSet> rows, int width) {
        int size = rows.size();
        if (size == width) {
            List<String> names = header.isEmpty()
                    ? IntStream.rangeClosed(1, size).mapToObj(Integer::toString).toList()
                    : header;
            return Optional.of(new Square(names, lines, rows, false))
                    .filter(square -> areEntries(starts)
                            && Set.copyOf(names).size() == size
                            && names.size() == size
                            && !names.contains(""));
        }
        if (size != width - 1
                || Set.copyOf(starts).size() < size
                || starts.contains("")
                || (!header.isEmpty() && header.size() < size)) {
            return Optional.empty();
        }
        List<String> columns = header.isEmpty() ? starts : header.subList(header.size() - size, header.size());
        Map<String, Integer> numbers =
                IntStream.range(0, size).boxed().collect(Collectors.toMap(starts::get, row -> row));
        if (!numbers.keySet().equals(Set.copyOf(columns))) {
            return Optional.empty();
        }
        List<BitSet> sorted = rows.stream()
                .map(row -> {
                    BitSet ones = new BitSet();
                    row.stream()
                            .filter(column -> column > 0)
                            .forEach(column -> ones.set(numbers.getOrDefault(columns.get(column - 1), 0)));
                    return ones;
                })
                .toList();
        return Optional.of(new Square(starts, lines, sorted, !header.isEmpty()));
    }

    private static boolean areEntries(List<String> cells) {
        return cells.stream()
                .allMatch(cell -> cell.equals("0")
                        || cell.equals("1")
                        || ENTRY.matcher(cell).matches());
    }

    private static List<String> words(String text) {
        return text.indexOf('"') < 0
                ? Lines.words(text)
                : WORD.matcher(text)
                        .results()
                        .map(word -> word.group().replace("\"", ""))
                        .toList();
    }

    /** The cells of the next line that is no comment; none at the end. */
    private static List<String> next(Source source, Lines lines) {
        while (lines.next()) {
            String text = lines.text();
            if (!text.startsWith("#") && !text.startsWith("%") && !text.matches("[,;]++")) {
                char delimiter = text.indexOf('\t') >= 0 ? '\t' : text.indexOf(';') >= 0 ? ';' : ',';
                CsvRecords records = new CsvRecords(source, text, delimiter);
                return text.indexOf(delimiter) < 0
                        ? words(text)
                        : records.next() ? List.copyOf(records.cells()) : List.of("");
            }
        }
        return List.of();
    }
}
