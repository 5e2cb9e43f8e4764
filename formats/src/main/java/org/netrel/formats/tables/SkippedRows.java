package org.netrel.formats.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.netrel.api.NetworkTables.Doubt;
import org.netrel.api.Table;
import org.netrel.formats.shared.LinkEnds;

/** Rows that were skipped as comments or titles, and the doubt that one of them was meant as a link. */
final class SkippedRows {
    /**
     * Keeps enough rows to find a link that was skipped by mistake, but few enough that a file of nearly all comments
     * fits in memory.
     */
    private static final int MOST_KEPT = 100_000;

    private static final Pattern UNSPACED = Pattern.compile("[#%/]++\\S");

    private final List<Row> comments = new ArrayList<>();
    private final List<Row> titles = new ArrayList<>();

    /** A skipped row. The first cell of a comment has its marker. */
    record Row(int line, String text, List<String> cells) {}

    void addComment(int line, String text, List<String> cells) {
        if (comments.size() < MOST_KEPT) {
            comments.add(new Row(line, text, List.copyOf(cells)));
        }
    }

    void addTitle(int line, String text, List<String> cells) {
        titles.add(new Row(line, text, List.copyOf(cells)));
    }

    void retainComments(Predicate<Row> shapedLikeLink) {
        comments.removeIf(shapedLikeLink.negate());
    }

    /** The doubts, where {@code asLink} gives the line that would be read as a comment's link. */
    List<Doubt> doubts(Table links, LinkEnds ends, Function<Row, String> asLink) {
        List<Doubt> doubts = new ArrayList<>();
        comments.removeIf(row -> !ends.areFilled(row.cells));
        titles.removeIf(row -> !ends.areFilled(row.cells));
        if (comments.isEmpty() && titles.isEmpty()) {
            return doubts;
        }
        Set<String> nodes = ends.nodes(links);
        titles.removeIf(row -> ends.countAmong(nodes, row.cells)
                < (row.cells.size() == links.headings().size() ? 1 : 2));
        first(titles)
                .ifPresent(row -> doubts.add(new Doubt(
                        "titles",
                        row.line,
                        quote(titles) + " is above the header and was skipped, but looks like a link; if it is one,"
                                + " move the header above it")));
        comments.removeIf(row -> !nodes.contains(row.cells.get(0))
                && !(UNSPACED.matcher(row.cells.get(0)).lookingAt() && ends.countAmong(nodes, row.cells) > 0));
        first(comments)
                .ifPresent(row -> doubts.add(new Doubt(
                        "comments",
                        row.line,
                        quote(comments) + " was skipped as a comment, but looks like a link; if it is one, quote the"
                                + " name, as in: " + asLink.apply(row))));
        return doubts;
    }

    private static Optional<Row> first(List<Row> rows) {
        return rows.stream().findFirst();
    }

    private static String quote(List<Row> rows) {
        return "'" + rows.get(0).text + "'" + (rows.size() > 1 ? ", the first of " + rows.size() + " such rows," : "");
    }
}
