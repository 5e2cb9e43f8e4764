package org.netrel.formats.shared;

import org.jspecify.annotations.Nullable;
import org.netrel.api.InputException;
import org.netrel.api.Source;
import org.netrel.api.Table;

/**
 * Builds a table within the size limits and the {@link TableBudget}. Limits are needed because defaults, shared strings
 * and subgraphs let a small file expand to a huge table.
 */
public final class BoundedTable {
    public static final int MOST_ROWS = 10_000_000;
    private static final int MOST_CELLS = 100_000_000;
    private static final int MOST_CHARACTERS = 500_000_000;

    private final Source source;
    private final TableBudget.Allowance allowance = TableBudget.allowance();
    private Table.@Nullable Builder table = Table.builder();
    private int columns;
    private long rows;
    private long filledColumns;
    private long characters;
    private int line = 1;

    public BoundedTable(Source source) {
        this.source = source;
    }

    public int addColumn(String heading) {
        if (table != null) {
            table.addColumn(heading);
        }
        return columns++;
    }

    public void addRow(int line) {
        this.line = line;
        if (++rows > MOST_ROWS) {
            throw tooManyRows(source, line);
        }
        dropIfOutgrown();
        if (table != null) {
            table.addRow(line);
        }
    }

    public void set(int column, String cell) {
        if (cell.isEmpty()) {
            return;
        }
        filledColumns = Math.max(filledColumns, column + 1L);
        characters += cell.length();
        if (rows * filledColumns > MOST_CELLS || characters > MOST_CHARACTERS) {
            throw new InputException(
                    source.place(line),
                    "the table has more than 100 million cells or 500 million characters; export fewer columns");
        }
        dropIfOutgrown();
        if (table != null) {
            table.set(column, cell);
        }
    }

    public void setUnit(int column, String unit) {
        if (table != null && !unit.isEmpty()) {
            table.setUnit(column, unit);
        }
    }

    public Table build() {
        if (table == null) {
            throw allowance.readAgain();
        }
        return table.build();
    }

    /**
     * Drops the rows if they exceed the allowance. A row takes one integer, and a cell two integers and its characters.
     */
    private void dropIfOutgrown() {
        if (rows * Integer.BYTES * (1 + 2 * filledColumns) + characters > allowance.bytes()) {
            table = null;
        }
    }

    public static InputException tooManyRows(Source source, int line) {
        return new InputException(
                source.place(line), "there are more than 10 million nodes or links; study a part of the network");
    }
}
