package org.netrel.launcher.report;

import java.util.ArrayList;
import java.util.List;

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

    void row(Cell... cells) {
        rows.add(List.of(cells));
    }
}
