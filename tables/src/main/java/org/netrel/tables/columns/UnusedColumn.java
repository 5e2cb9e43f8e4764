package org.netrel.tables.columns;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netrel.tables.units.Numeral;

/** A column that no field reads, over the rows that are part of the network. */
public final class UnusedColumn {
    private static final int MOST_CACHED = 4096;
    private static final int LONGEST_CELL = 300;
    private static final int MOST_LISTED = 12;

    private final Rows rows;
    private final Body body;
    private final Heading heading;
    private final int index;
    private final IntPredicate counts;
    private @Nullable Boolean hasWords;

    UnusedColumn(Rows rows, Body body, Heading heading, int index, IntPredicate counts) {
        this.rows = rows;
        this.body = body;
        this.heading = heading;
        this.index = index;
        this.counts = counts;
    }

    /** The table that it is in. */
    public Rows rows() {
        return rows;
    }

    /** As the file has it. */
    public String heading() {
        return heading.text();
    }

    /** Whether the heading, in lower case and with spaces between its words, has this in it as whole words. */
    public boolean isHeaded(String regex) {
        return Patterns.of("(?<!\\p{L})(?:" + regex + ")(?!\\p{L})")
                .matcher(heading.words())
                .find();
    }

    /** A row's cell; empty if it says nothing, or if the row does not count. */
    public String cell(int row) {
        String cell = counts.test(row) ? body.cell(row, index) : "";
        return cell.length() <= 4 && Cells.isNothing(cell.toLowerCase(Locale.ROOT)) ? "" : cell;
    }

    String words() {
        return heading.words();
    }

    /** The first row whose filled cell fits, as {@link Cells#words}; or -1. */
    int first(Predicate<String> fits) {
        Set<String> tried = new HashSet<>();
        for (int row = 0; row < body.count(); row++) {
            String cell = cell(row);
            boolean isNew = tried.size() < MOST_CACHED ? tried.add(cell) : !tried.contains(cell);
            if (isNew && !cell.isEmpty() && cell.length() < LONGEST_CELL && fits.test(Cells.words(cell))) {
                return row;
            }
        }
        return -1;
    }

    /** The first row whose cell is a match. */
    int firstLike(String regex) {
        return first(Patterns.of(regex).asMatchPredicate());
    }

    /** The first row whose cell starts with a number that fits, and is no date. */
    int firstNumber(DoublePredicate fits) {
        return first(cell -> fits.test(Cells.number(cell)) && !Vocabulary.isDate(cell));
    }

    /** The first few different values that fit, as they are written. */
    List<String> values(Predicate<String> fits) {
        return IntStream.range(0, body.count())
                .mapToObj(this::cell)
                .distinct()
                .filter(cell -> !cell.isEmpty() && fits.test(Cells.words(cell)))
                .limit(MOST_LISTED)
                .toList();
    }

    /** Whether two filled cells differ. */
    boolean varies() {
        int first = first(cell -> true);
        String one = first < 0 ? "" : Cells.words(cell(first));
        return first(cell -> !cell.equals(one)) >= 0;
    }

    /** Whether any cell has more than a number. If none does, searching the column for keywords can be skipped. */
    boolean hasWords() {
        if (hasWords == null) {
            hasWords = IntStream.range(0, body.count())
                    .mapToObj(this::cell)
                    .filter(cell -> !cell.isEmpty())
                    .limit(MOST_CACHED)
                    .anyMatch(cell -> !Numeral.isBare(cell.startsWith("-") ? cell.substring(1) : cell));
        }
        return hasWords;
    }
}
