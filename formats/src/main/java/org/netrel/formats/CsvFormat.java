package org.netrel.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.netrel.api.InputException;
import org.netrel.api.NetworkFormat;
import org.netrel.api.NetworkTables;
import org.netrel.api.Source;
import org.netrel.api.Table;

/** Delimited tables as spreadsheets save them. The headings that the study wants show the delimiter and the header. */
public final class CsvFormat implements NetworkFormat {
    private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');
    private static final int TITLE_ROWS = 50;

    /** Called by the service loader. */
    public CsvFormat() {}

    @Override
    public String name() {
        return "csv";
    }

    @Override
    public String description() {
        return "A table with a header, separated by commas, semicolons, tabs or bars";
    }

    @Override
    public List<String> extensions() {
        return List.of("csv", "tsv");
    }

    @Override
    public boolean recognises(Source source) {
        return findHeader(source).known >= 2;
    }

    @Override
    public NetworkTables read(Source source) {
        Header header = findHeader(source);
        CsvRecords records = new CsvRecords(source, source.text(), header.delimiter);
        List<String> notes = new ArrayList<>();
        do {
            if (!records.next()) {
                throw new InputException(source.place(1), "the table is empty; give it a header such as from,to");
            }
            if (records.line() < header.line && notes.isEmpty()) {
                notes.add("the text above the header on line " + header.line + " was skipped");
            }
        } while (records.line() < header.line);
        List<String> headings = List.copyOf(records.cells());
        Table.Builder table = Table.builder();
        headings.forEach(table::addColumn);
        int comments = 0;
        while (records.next()) {
            if (isComment(source, records)) {
                comments++;
            } else if (!records.cells().equals(headings)) {
                addRow(source, records, headings.size(), table);
            }
        }
        if (comments > 0) {
            notes.add("lines that start with # were skipped as comments: " + comments);
        }
        return NetworkTables.of(table.build(), false, notes);
    }

    private static void addRow(Source source, CsvRecords records, int width, Table.Builder table) {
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
        if (records.isHashed()
                && records.cells().size() > 1
                && !records.cells().get(0).startsWith("# ")) {
            throw new InputException(
                    source.place(records.line()),
                    "this could be a comment or a row; put a space after the # of a comment, or quote the cell");
        }
        return records.isHashed();
    }

    private static Header findHeader(Source source) {
        Header best = new Header(',', 0, 0, false);
        String start = source.start();
        for (char delimiter : DELIMITERS) {
            CsvRecords records = new CsvRecords(source, start, delimiter);
            for (int row = 0; row < TITLE_ROWS && tryNext(records); row++) {
                long known = records.cells().stream()
                        .map(cell -> cell.replace('\u00A0', ' ').strip().toLowerCase(Locale.ROOT))
                        .filter(source.headings()::contains)
                        .distinct()
                        .count();
                Header header = new Header(
                        delimiter, records.line(), known, records.cells().size() > 1);
                best = header.beats(best) ? header : best;
            }
        }
        return best;
    }

    /** Under the wrong delimiter, good quotes look bad. */
    private static boolean tryNext(CsvRecords records) {
        try {
            return records.next();
        } catch (InputException wrongDelimiter) {
            return false;
        }
    }

    private record Header(char delimiter, int line, long known, boolean split) {
        boolean beats(Header other) {
            if (known != other.known) {
                return known > other.known;
            }
            return other.line == 0 || ((known == 0 && split != other.split) ? split : line < other.line);
        }
    }
}
