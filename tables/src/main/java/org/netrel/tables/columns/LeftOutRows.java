package org.netrel.tables.columns;

import java.time.Year;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.netrel.documents.tree.Place;
import org.netrel.documents.tree.Value;

/** The rows that are out of service, or have a value that the study's {@code leave_out} names. */
final class LeftOutRows {
    private final Body body;
    private final IntFunction<Place> places;
    private final BitSet rows = new BitSet();
    private final Set<Integer> settled = new HashSet<>();
    private final List<String> notes = new ArrayList<>();
    private final List<Consumer<Doubts>> signs = new ArrayList<>();

    LeftOutRows(
            Body body,
            List<Heading> headings,
            ColumnSettings settings,
            List<Column> inService,
            IntFunction<Place> places) {
        this.body = body;
        this.places = places;
        for (int index = 0; index < headings.size(); index++) {
            int column = index;
            String heading = headings.get(column).text();
            settings.leftOut(heading).ifPresent(values -> leaveOut(column, heading, values));
        }
        inService.forEach(this::readService);
    }

    boolean has(int row) {
        return rows.get(row);
    }

    /** Whether the study has said which of the column's values count. A value that no row has may be misspelt. */
    boolean settles(int column) {
        return settled.contains(column);
    }

    List<String> notes() {
        return notes;
    }

    void doubt(Doubts doubts) {
        signs.forEach(sign -> sign.accept(doubts));
    }

    private void leaveOut(int column, String heading, List<Value> values) {
        Map<String, String> unmet = new LinkedHashMap<>();
        values.forEach(value ->
                unmet.put(comparable(value.plain().toString()), value.plain().toString()));
        Set<String> wanted = Set.copyOf(unmet.keySet());
        int count = 0;
        for (int row = 0; row < body.count(); row++) {
            String cell = comparable(body.cell(row, column));
            if (wanted.contains(cell)) {
                unmet.remove(cell);
                rows.set(row);
                count++;
            }
        }
        if (unmet.isEmpty()) {
            settled.add(column);
        }
        notes.add("rows left out by their '" + heading + "': " + count
                + (unmet.isEmpty() ? "" : "; none has " + String.join(" or ", unmet.values())));
    }

    /** Neither case nor a closing {@code .0} tells two values apart. */
    private static String comparable(String value) {
        String words = Cells.words(value.strip());
        return words.endsWith(".0") ? words.substring(0, words.length() - 2) : words;
    }

    private void readService(Column column) {
        int out = 0;
        int blank = -1;
        for (int row = rows.nextClearBit(0); row < body.count(); row = rows.nextClearBit(row + 1)) {
            String cell = body.cell(row, column.index());
            if (cell.isEmpty()) {
                blank = blank < 0 ? row : blank;
            } else if (!isInService(cell, column, row)) {
                rows.set(row);
                out++;
            }
        }
        if (out > 0) {
            notes.add("rows left out as '" + column.heading() + "' says that they are not in service: " + out);
        } else if (blank >= 0 && column.isInferred()) {
            // Where no row says no, an empty cell may be the author's way of saying it.
            Place place = places.apply(blank);
            signs.add(doubts -> doubts.add(
                    column.heading(),
                    place,
                    () -> "'" + column.heading()
                            + "' is empty here and never false, and the row was taken to be in service; to leave such rows out, set "
                            + Doubts.setting("leave_out", Map.of(column.heading(), List.of("")))));
        }
    }

    private boolean isInService(String cell, Column column, int row) {
        return Cells.truth(cell)
                .or(() -> column.isInferred()
                                && Vocabulary.year(cell)
                                        <= Year.now(ZoneOffset.UTC).getValue()
                        ? Optional.of(true)
                        : Optional.empty())
                .orElseThrow(() -> places.apply(row)
                        .fault("'" + column.heading() + "' cannot be " + cell + "; give true or false, or set "
                                + Doubts.setting("leave_out", Map.of(column.heading(), List.of(cell)))
                                + " if such rows are not in service"));
    }
}
