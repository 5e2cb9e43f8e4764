package org.netrel.report.description;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A table, whose cells may be the bars of a chart. Text and HTML show the same one.
 *
 * @param title empty if the table speaks for itself
 * @param footnotes lines that go under it
 */
public record Grid(String title, List<Cell> headings, List<List<Cell>> rows, List<String> footnotes) {
    /** A cell; {@code bar} is its bar's length as a percentage, or empty, and {@code chips} are the members of a set. */
    public record Cell(String style, String text, String bar, List<String> chips, String parts) {
        Cell(String style, String text, String bar, List<String> chips) {
            this(style, text, bar, chips, "");
        }

        /** The same cell, whose row picks out the components of these numbers on the map. */
        Cell about(List<Integer> components) {
            return new Cell(
                    style,
                    text,
                    bar,
                    chips,
                    components.stream().map(String::valueOf).collect(Collectors.joining(" ")));
        }

        /** Text in one of the report's styles. */
        public static Cell styled(String style, String text) {
            return new Cell(style, text, "", List.of());
        }

        /** Plain text. */
        public static Cell text(String text) {
            return styled("text", text);
        }

        /** Text that names its row. */
        public static Cell label(String text) {
            return styled("label", text);
        }

        static Cell number(String text) {
            return styled("number", text);
        }

        static Cell chips(List<String> chips) {
            return new Cell("text", "", "", chips);
        }

        static Cell bar(String style, double share) {
            return new Cell(
                    "bar " + style, "", Math.round(1000 * Math.max(0.005, Math.min(1, share))) / 10.0 + "%", List.of());
        }

        /** What it says where nothing can be drawn. */
        public String words() {
            return chips.isEmpty() ? text : String.join(" + ", chips);
        }
    }

    /** Starts a table with no title. */
    public static Grid headed(Cell... headings) {
        return titled("", headings);
    }

    static Grid titled(String title, Cell... headings) {
        return new Grid(title, List.of(headings), new ArrayList<>(), new ArrayList<>());
    }

    /** Adds a row, with a cell for each heading. */
    public void row(Cell... cells) {
        rows.add(List.of(cells));
    }

    /** The same without the columns in which no cell shows anything. */
    public Grid compact(Predicate<Cell> showsSomething) {
        int[] kept = IntStream.range(0, headings.size())
                .filter(column -> rows.stream().anyMatch(row -> showsSomething.test(row.get(column))))
                .toArray();
        Function<List<Cell>, List<Cell>> narrow =
                cells -> Arrays.stream(kept).mapToObj(cells::get).toList();
        return new Grid(title, narrow.apply(headings), rows.stream().map(narrow).toList(), footnotes);
    }

    /** The same under a heading that names it already. */
    public Grid untitled() {
        return new Grid("", headings, rows, footnotes);
    }
}
