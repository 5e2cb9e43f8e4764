package org.netrel.launcher.output;

import java.util.ArrayList;
import java.util.List;

/** A table for the terminal. A column that is empty under its heading is left out. */
public final class Columns {
    private final List<List<String>> rows = new ArrayList<>();

    /** Starts a table. */
    public Columns(String... headings) {
        add(headings);
    }

    /** Adds a row, with a cell for each heading. */
    public void add(String... cells) {
        rows.add(List.of(cells).stream().map(Words::printable).toList());
    }

    /** The headings and the rows, aligned. */
    public List<String> lines() {
        List<StringBuilder> lines =
                rows.stream().map(row -> new StringBuilder()).toList();
        for (int column = 0; column < rows.get(0).size(); column++) {
            int at = column;
            List<String> cells = rows.stream().map(row -> row.get(at)).toList();
            if (cells.stream().skip(1).allMatch(String::isEmpty)) {
                continue;
            }
            int width = cells.stream().mapToInt(String::length).max().orElse(0) + 2;
            for (int row = 0; row < cells.size(); row++) {
                String cell = cells.get(row);
                lines.get(row).append(cell).append(" ".repeat(width - cell.length()));
            }
        }
        return lines.stream().map(line -> line.toString().stripTrailing()).toList();
    }
}
