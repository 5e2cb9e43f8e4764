package org.netrel.launcher.network;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.netrel.api.Table;

/**
 * The column that a field is read from.
 *
 * @param unit what its heading ends in, as in {@code MTTR (min)} or {@code length_m}; empty if that is no unit
 */
record Column(int index, String unit) {
    private static final Pattern ENDING =
            Pattern.compile("(.+?)(?:[_(\\[,]+(?:in_)?|(?=[%/]))((?:1?/|per_)?[a-z]+|%)[)\\]]?");
    private static final int LONGEST = 100;

    static Column of(int index, String heading, String field) {
        return new Column(
                index, ending(heading, field).map(parts -> parts.group(2)).orElse(""));
    }

    /** Whether a heading is the field's name and then a unit that suits it. */
    static boolean isWithUnit(String heading, String field) {
        return ending(heading, field)
                .filter(parts -> parts.group(1).equals(field))
                .isPresent();
    }

    /** Whether the unit makes a difference. */
    boolean converts() {
        return !List.of("", "h", "hours", "km").contains(unit);
    }

    /** A cell with the heading's unit, unless it has its own. */
    String complete(String cell) {
        return unit.isEmpty() || cell.isEmpty() || !Character.isDigit(cell.charAt(cell.length() - 1))
                ? cell
                : cell + " " + unit;
    }

    private static Optional<Matcher> ending(String heading, String field) {
        return Measure.of(field)
                .filter(measure -> heading.length() < LONGEST)
                .flatMap(measure -> Optional.of(ENDING.matcher(Table.normalHeading(heading)))
                        .filter(parts -> parts.matches() && measure.isUnit(parts.group(2))));
    }
}
