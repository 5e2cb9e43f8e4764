package org.netrel.formats.tables;

import java.util.ArrayList;
import java.util.List;
import org.netrel.api.InputException;
import org.netrel.api.NetworkTables;
import org.netrel.api.Source;
import org.netrel.api.Table;
import org.netrel.formats.shared.BoundedTable;
import org.netrel.formats.shared.CsvRecords;

/** A table in delimited text. The headings that the study wants show the delimiter and the header. */
final class DelimitedTable {
    private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|', '#');

    private final Source source;
    private final Header header;

    DelimitedTable(Source source) {
        this.source = source;
        header = findHeader(source);
    }

    boolean hasKnownHeader() {
        return header.known >= 2;
    }

    boolean isTabbed() {
        return header.delimiter == '\t';
    }

    NetworkTables read() {
        CsvRecords records = new CsvRecords(source, source.text(), header.delimiter);
        List<String> notes = new ArrayList<>();
        SkippedRows skipped = new SkippedRows();
        Headings wanted = new Headings(source);
        if (!hasKnownHeader() && wanted.wantLinks()) {
            Adjacency.refuse(source, Math.max(1, header.line), firstRows());
        }
        do {
            if (!records.next()) {
                throw new InputException(source.place(1), "the table is empty; give it a header such as from,to");
            }
            if (records.line() < header.line && notes.isEmpty()) {
                notes.add(Headings.titleNote(header.line));
            }
            if (records.line() < header.line && !records.cells().get(0).startsWith("# ")) {
                skipped.addTitle(records.line(), joined(records.cells()), records.cells());
            }
        } while (records.line() < header.line);
        List<String> headings = headings(records);
        BoundedTable table = new BoundedTable(source);
        headings.forEach(table::addColumn);
        int comments = 0;
        while (records.next()) {
            if (isComment(source, records)) {
                comments++;
                skipped.addComment(records.line(), joined(records.cells()), records.cells());
            } else if (!records.cells().equals(headings)) {
                addRow(source, records, headings.size(), table);
            }
        }
        if (comments > 0) {
            notes.add("lines that start with # were skipped as comments: " + comments);
        }
        Table rows = table.build();
        skipped.retainComments(row -> row.cells().size() <= headings.size());
        return NetworkTables.of(rows, false, notes)
                .withDoubts(wanted.ends(headings)
                        .map(ends -> skipped.doubts(rows, ends, this::quoted))
                        .orElse(List.of()));
    }

    private List<List<String>> firstRows() {
        List<List<String>> rows = new ArrayList<>();
        CsvRecords records = new CsvRecords(source, source.text(), header.delimiter);
        while (rows.size() < Headings.TITLE_ROWS && tryNext(records)) {
            if (!records.isHashed()) {
                rows.add(List.copyOf(records.cells()));
            }
        }
        return rows;
    }

    private String quoted(SkippedRows.Row row) {
        return joined(row.cells().stream()
                .map(cell -> cell.matches("[\\w.+-]*+") ? cell : '"' + cell.replace("\"", "\"\"") + '"')
                .toList());
    }

    private String joined(List<String> cells) {
        return String.join(String.valueOf(header.delimiter), cells);
    }

    private static void addRow(Source source, CsvRecords records, int width, BoundedTable table) {
        List<String> cells = records.cells();
        if (cells.size() > width) {
            throw new InputException(
                    source.place(records.line()),
                    "this row has " + cells.size() + " cells but the header has " + width
                            + "; give every column a heading, and quote any name or number with a comma in it");
        }
        table.addRow(records.line());
        for (int column = 0; column < cells.size(); column++) {
            table.set(column, cells.get(column));
        }
    }

    private static boolean isComment(Source source, CsvRecords records) {
        String first = records.cells().get(0);
        if (records.isHashed() && records.cells().size() > 1 && !first.startsWith("# ")) {
            throw new InputException(
                    source.place(records.line()),
                    first.matches("#[A-Z/0]+[!?]|#N/?[A-Z]")
                            ? "'" + first
                                    + "' is a spreadsheet's error, not a name; fill in the true value, or remove the row"
                            : "'" + first.substring(0, Math.min(40, first.length()))
                                    + "' could start a comment or a row; put a space after the # of a comment, or quote the cell");
        }
        return records.isHashed();
    }

    private static Header findHeader(Source source) {
        Header best = new Header(',', 0, 0, false, false);
        String start = source.start();
        Headings wanted = new Headings(source);
        for (char delimiter : DELIMITERS) {
            if (delimiter != ',' && start.indexOf(delimiter) < 0) {
                continue;
            }
            CsvRecords records = new CsvRecords(source, start, delimiter);
            for (int row = 0; row < Headings.TITLE_ROWS && tryNext(records); row++) {
                int known = wanted.countIn(headings(records));
                boolean split = records.cells().size() > (delimiter == '#' ? 2 : 1)
                        && !records.isHashed()
                        && !records.cells().get(0).isEmpty();
                Header header = new Header(delimiter, records.line(), known, split, records.isHashed());
                best = header.beats(best) ? header : best;
            }
        }
        return best;
    }

    /** NumPy, among others, writes the header as a comment. */
    private static List<String> headings(CsvRecords records) {
        List<String> headings = new ArrayList<>(records.cells());
        if (records.isHashed()) {
            headings.set(0, headings.get(0).substring(1).strip());
        }
        return headings;
    }

    /** Under the wrong delimiter, good quotes look bad. */
    private static boolean tryNext(CsvRecords records) {
        try {
            return records.next();
        } catch (InputException wrongDelimiter) {
            return false;
        }
    }

    private record Header(char delimiter, int line, int known, boolean split, boolean comment) {
        boolean beats(Header other) {
            if (known != other.known) {
                return known > other.known;
            }
            if (other.line > 0 && comment != other.comment) {
                return other.comment;
            }
            return other.line == 0 || ((known == 0 && split != other.split) ? split : line < other.line);
        }
    }
}
