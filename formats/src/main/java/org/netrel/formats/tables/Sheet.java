package org.netrel.formats.tables;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.netrel.api.InputException;
import org.netrel.api.NetworkTables;
import org.netrel.api.Source;
import org.netrel.api.Table;
import org.netrel.formats.shared.BoundedTable;
import org.netrel.formats.shared.Xml;
import org.netrel.formats.tables.CellValues.Cell;

/** One sheet of a workbook. A row's number stands for its line. */
final class Sheet {
    private static final int MOST_COLUMNS = 16_384;
    private static final Set<String> NAMES = Set.of("id", "name", "label");
    private static final Pattern MERGED =
            Pattern.compile("mergeCell\\s++ref=[\"']([A-Z]{1,3})(\\d{1,7}):[A-Z]{1,3}(\\d{1,7})");

    private final Source source;
    private final String name;
    private final byte[] content;
    private final CellValues values;
    private final Headings headings;
    private List<String> header = List.of();
    private int headerRow;
    private int knownHeadings;

    Sheet(Source source, String name, byte[] content, CellValues values) {
        this.source = source;
        this.name = name;
        this.content = content;
        this.values = values;
        headings = new Headings(source);
        Cursor cursor = new Cursor();
        for (int row = 0; row < Headings.TITLE_ROWS && cursor.next(); row++) {
            int known = headings.countIn(cursor.cells);
            if (known > knownHeadings || (knownHeadings == 0 && header.size() < Math.min(2, cursor.cells.size()))) {
                header = List.copyOf(cursor.cells);
                headerRow = cursor.row;
                knownHeadings = known;
            }
        }
    }

    String name() {
        return name;
    }

    boolean isEmpty() {
        return header.isEmpty();
    }

    boolean hasLinks() {
        return Headings.nameBothEnds(header);
    }

    int knownHeadings() {
        return knownHeadings;
    }

    /** The sheet's table, with these notes and its own. */
    NetworkTables read(List<String> notes) {
        SkippedRows skipped = new SkippedRows();
        List<List<String>> firstRows = new ArrayList<>();
        for (Cursor cursor = new Cursor(); firstRows.size() < Headings.TITLE_ROWS && cursor.next(); ) {
            firstRows.add(List.copyOf(cursor.cells));
            if (cursor.row < headerRow) {
                skipped.addTitle(cursor.row, String.join(", ", cursor.cells), cursor.cells);
            }
        }
        if (knownHeadings < 2 && headings.wantLinks()) {
            Adjacency.refuse(source, headerRow, firstRows);
        }
        Table table = table(notes);
        return NetworkTables.of(table, false, notes)
                .withDoubts(headings.ends(header)
                        .map(ends -> skipped.doubts(table, ends, SkippedRows.Row::text))
                        .orElse(List.of()));
    }

    private Table table(List<String> notes) {
        BoundedTable table = new BoundedTable(source);
        header.forEach(table::addColumn);
        Map<Long, Integer> merges = merges();
        Cell[] mergedValue = new Cell[header.size()];
        int[] mergedUntil = new int[header.size()];
        boolean titled = false;
        int hidden = 0;
        int beside = 0;
        for (Cursor cursor = new Cursor(); cursor.next(); ) {
            titled |= cursor.row < headerRow;
            if (cursor.row <= headerRow || cursor.cells.equals(header)) {
                continue;
            }
            cursor.refuseUncalculated();
            hidden += cursor.hidden ? 1 : 0;
            beside += cursor.cells.size() > header.size() ? 1 : 0;
            if (cursor.firstFilled >= header.size()) {
                continue;
            }
            table.addRow(cursor.row);
            for (int column = 0; column < header.size(); column++) {
                if (cursor.row > mergedUntil[column]) {
                    mergedValue[column] = column < cursor.cells.size() ? cursor.cell(column) : Cell.EMPTY;
                    mergedUntil[column] = merges.isEmpty() ? 0 : merges.getOrDefault(cell(cursor.row, column), 0);
                }
                table.set(column, mergedValue[column].text());
                table.setUnit(column, mergedValue[column].unit());
            }
        }
        if (titled) {
            notes.add(Headings.titleNote(headerRow));
        }
        if (hidden > 0) {
            notes.add("rows that are hidden or filtered out were read like the others: " + hidden);
        }
        if (beside > 0) {
            notes.add("rows with cells to the right of the last heading, which were skipped: " + beside);
        }
        return table.build();
    }

    /** The last row of each merged range, by its first cell. The ranges are listed after the last row. */
    private Map<Long, Integer> merges() {
        String tail = "";
        for (long length = 4096; tail.length() < content.length && !tail.contains("sheetData"); length *= 4) {
            int start = (int) Math.max(0, content.length - length);
            tail = new String(content, start, content.length - start, StandardCharsets.ISO_8859_1);
        }
        Map<Long, Integer> merges = new HashMap<>();
        for (Matcher range = MERGED.matcher(tail); range.find(); ) {
            merges.put(cell(Integer.parseInt(range.group(2)), column(range.group(1))), Integer.valueOf(range.group(3)));
        }
        return merges;
    }

    private static long cell(int row, int column) {
        return (long) row * MOST_COLUMNS + column;
    }

    /** The column of a reference such as AB12, from 0; or -1 if there is none. */
    private static int column(String reference) {
        int column = 0;
        for (int i = 0; i < Math.min(4, reference.length()) && reference.charAt(i) >= 'A'; i++) {
            column = 26 * column + reference.charAt(i) - 'A' + 1;
        }
        return column - 1;
    }

    /** Walks over the rows that have anything in them. Empty rows and cells are absent, and references optional. */
    private final class Cursor {
        final Xml xml = Xml.part(source, content);
        final List<String> cells = new ArrayList<>();
        int row;
        int firstFilled;
        boolean hidden;
        private final List<String> units = new ArrayList<>();
        private boolean open = xml.nextChild();

        Cursor() {
            while (open && (open = xml.nextChild()) && !xml.name().equals("sheetData")) {
                xml.text();
            }
        }

        boolean next() {
            cells.clear();
            units.clear();
            while (cells.isEmpty() && open && (open = xml.nextChild())) {
                String number = xml.attribute("r");
                try {
                    row = Math.max(row + 1, number.isEmpty() ? 0 : Integer.parseInt(number));
                } catch (NumberFormatException e) {
                    throw Zip.damaged(source);
                }
                hidden = xml.isSet("hidden");
                readCells();
            }
            return open;
        }

        Cell cell(int column) {
            return new Cell(cells.get(column), units.get(column));
        }

        /** Elsewhere the cell's text says what it is, and is refused where a number is needed. */
        void refuseUncalculated() {
            for (int column = 0; column < Math.min(header.size(), cells.size()); column++) {
                String heading = header.get(column);
                if (cells.get(column).equals(Cell.UNCALCULATED.text())
                        && (headings.isWanted(heading) || NAMES.contains(Table.normalHeading(heading)))) {
                    throw new InputException(
                            source.place(row),
                            "the formula under '" + heading
                                    + "' has never been calculated; open the workbook in a spreadsheet and save it");
                }
            }
        }

        private void readCells() {
            for (int column = 0; xml.nextChild(); column++) {
                column = Math.max(column, column(xml.attribute("r")));
                if (column >= MOST_COLUMNS) {
                    throw Zip.damaged(source);
                }
                Cell cell = values.read(xml);
                if (!cell.text().isBlank()) {
                    firstFilled = cells.isEmpty() ? column : firstFilled;
                    while (cells.size() < column) {
                        cells.add("");
                        units.add("");
                    }
                    cells.add(cell.text());
                    units.add(cell.unit());
                }
            }
        }
    }
}
