package org.netrel.launcher.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A table, whose cells may be the bars of a chart. */
record Grid(List<Cell> headings, List<List<Cell>> rows) {

    /** A cell; {@code bar} is its bar's length as a percentage, or empty, and {@code chips} are the members of a set. */
    record Cell(String style, String text, String bar, List<String> chips) {
        static Cell styled(String style, String text) {
            return new Cell(style, text, "", List.of());
        }

        static Cell chips(List<String> chips) {
            return new Cell("text", "", "", chips);
        }

        static Cell text(String text) {
            return styled("text", text);
        }

        static Cell label(String text) {
            return styled("label", text);
        }

        static Cell number(String text) {
            return styled("number", text);
        }

        static Cell bar(String style, double share) {
            return new Cell(
                    "bar " + style, "", Figure.coordinate(100 * Math.max(0.005, Math.min(1, share))) + "%", List.of());
        }
    }

    static Grid headed(Cell... headings) {
        return new Grid(List.of(headings), new ArrayList<>());
    }

    /** The same without the column under this heading, if all its cells are empty. */
    Grid withoutEmpty(String heading) {
        int column = headings.stream().map(Cell::text).toList().indexOf(heading);
        return rows.stream().allMatch(row -> row.get(column).text().isEmpty())
                ? new Grid(
                        without(headings, column),
                        rows.stream().map(row -> without(row, column)).toList())
                : this;
    }

    private static List<Cell> without(List<Cell> cells, int column) {
        return IntStream.range(0, cells.size())
                .filter(at -> at != column)
                .mapToObj(cells::get)
                .toList();
    }

    void row(Cell... cells) {
        rows.add(List.of(cells));
    }
}
