package org.netrel.tables.columns;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netrel.documents.tree.Place;
import org.netrel.tables.units.Quantity;

/** Tells whether the dot in a number such as 200.000 may mark thousands, as it does where a comma marks decimals. */
final class DecimalMarks {
    private static final String DOT_IN_THOUSANDS = "[1-9]\\d{0,2}\\.\\d{3}(?![\\d.,eE])";
    private static final String DECIMAL_COMMA = "[\\d.]*+,(?:\\d{1,2}|\\d{4,})(?![\\d.,])|0,";
    private static final String COMMA_NUMBER =
            "(?:\\p{Sc}\\h?)?-?(?:[\\d.]++,(?:\\d{1,2}|\\d{4,})|0,\\d++)(?:[eE][-+]?\\d++)?\\h?[%\\p{L}\\p{Sc}/]*+";
    private static final String DECIMAL_DOT =
            "-?(?:\\d++\\.(?:\\d{1,2}|\\d{4,})|0\\.\\d++|\\d{4,}\\.\\d++)(?:[eE][-+]?\\d++)?";

    private final Body body;
    private final List<String> headings;
    private final Map<String, List<Column>> columns;
    private final String text;
    private @Nullable Boolean dataHasCommas;
    private @Nullable Sign first;

    private record Sign(String cell, String field, Place place) {}

    DecimalMarks(Body body, List<String> headings, Map<String, List<Column>> columns, String text) {
        this.body = body;
        this.headings = headings;
        this.columns = columns;
        this.text = text;
    }

    /** Refuses such a cell if the failure data has decimal commas, and otherwise remembers the first. */
    void check(String cell, String withUnit, String field, Place place) {
        if (!Patterns.of(DOT_IN_THOUSANDS).matcher(cell).lookingAt()) {
            return;
        }
        if (dataHasCommas()) {
            throw place.fault(
                    "the dot in " + field + " '" + cell + "' could mark thousands, since this table has decimal "
                            + "commas; write " + cell.replace(".", "") + " or " + cell.replace('.', ',') + "0");
        }
        // Thousands of per cent would be no probability.
        boolean isShare = Quantity.of(field).equals(Optional.of(Quantity.PROBABILITY)) && !withUnit.contains("pp");
        if (first == null && !isShare && !text.isEmpty()) {
            first = new Sign(cell, field, place);
        }
    }

    void doubt(Doubts doubts) {
        Sign sign = first;
        if (sign != null) {
            hint(sign)
                    .ifPresent(hint -> doubts.add(
                            "decimal-point",
                            sign.place,
                            () -> sign.field + " '" + sign.cell
                                    + "' was read with a decimal point, but " + hint
                                    + "; if the dot marks thousands, write "
                                    + sign.cell.replace(".", "") + ", and likewise in the other rows"));
        }
    }

    private Optional<String> hint(Sign sign) {
        for (int column = 0; column < headings.size(); column++) {
            if (has(column, COMMA_NUMBER)) {
                return Optional.of("'" + headings.get(column) + "' has decimal commas");
            }
        }
        int own = columns.getOrDefault(sign.field, List.of()).get(0).index();
        if (has(own, "[1-9]\\d{0,2}(?:\\.\\d{3}){2,}")) {
            return Optional.of("other dots in its column mark thousands");
        }
        boolean hasSemicolons = Pattern.compile(Pattern.quote(headings.get(0)) + "\"?\\h*;")
                .matcher(text)
                .find();
        return hasSemicolons
                        && IntStream.range(0, headings.size())
                                .noneMatch(column -> (column == own || isData(column)) && has(column, DECIMAL_DOT))
                ? Optional.of("files with semicolons usually have decimal commas")
                : Optional.empty();
    }

    private boolean isData(int index) {
        return data().anyMatch(column -> column.index() == index);
    }

    private Stream<Column> data() {
        return columns.values().stream()
                .flatMap(List::stream)
                .filter(column -> Quantity.of(column.field()).isPresent());
    }

    private boolean has(int column, String regex) {
        Matcher matcher = Patterns.of(regex).matcher("");
        return body.any(row -> matcher.reset(body.cell(row, column)).matches());
    }

    private boolean dataHasCommas() {
        if (dataHasCommas == null) {
            dataHasCommas = data().anyMatch(column -> body.any(row -> {
                String cell = body.cell(row, column.index());
                return cell.indexOf(',') > 0
                        && Patterns.of(DECIMAL_COMMA).matcher(cell).lookingAt();
            }));
        }
        return dataHasCommas;
    }
}
