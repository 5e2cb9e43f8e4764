package org.netrel.study.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.netrel.documents.tree.Place;
import org.netrel.documents.tree.Value;
import org.netrel.tables.columns.Cells;
import org.netrel.tables.columns.Doubts;
import org.netrel.tables.columns.Fields;
import org.netrel.tables.columns.Rows;
import org.netrel.tables.units.Numeral;

/**
 * Reads {@code parallel}: the number of identical, independent components in parallel ("twins") that a row stands for.
 */
final class Twins {
    private static final int MOST = 1000;

    private Twins() {}

    /** The number for a row, which is 1 unless it says otherwise. */
    static int of(Rows rows, int row) {
        return of(rows.get(row, "parallel"), () -> rows.place(row));
    }

    static int of(String cell, Supplier<Place> place) {
        if (cell.isEmpty()) {
            return 1;
        }
        double count = Numeral.isBare(cell) ? Cells.number(cell) : Double.NaN;
        if (!(count >= 1 && count <= MOST && count == Math.rint(count))) {
            throw place.get()
                    .fault("'parallel' cannot be " + cell + "; give the number of independent twins, from 1 to "
                            + MOST);
        }
        return (int) count;
    }

    /** Doubts a number that is implausibly large for components in parallel. */
    static void doubt(Rows rows, int row, Doubts doubts) {
        if (of(rows, row) > Fields.MOST_PLAUSIBLE_PARALLEL) {
            doubts.add(
                    "many-twins",
                    rows.place(row),
                    () -> "'parallel' is " + rows.get(row, "parallel")
                            + ", and was read as that many independent twins; if they fail together, as the fibres of one cable do, set "
                            + Doubts.setting(
                                    "ignore",
                                    List.of(rows.columnsOf("parallel").get(0).heading())));
        }
    }

    /** The twins that overrides give, by row. They change the links' numbers, so they are read before the rest. */
    static Map<Integer, Integer> overridden(Value.Fields study, Links links, Nodes nodes) {
        Map<Integer, Integer> byRow = new HashMap<>();
        if (study.get("overrides").orElse(null) instanceof Value.Fields section
                && section.get("links").orElse(null) instanceof Value.Fields named) {
            LinkIds ids = new LinkIds(links, nodes, new ArrayList<>());
            named.entries().forEach((id, entry) -> {
                if (entry.value() instanceof Value.Fields fields) {
                    fields.get("parallel")
                            .ifPresent(count -> ids.find(new Value.Text(id, entry.place()))
                                    .forEach(link ->
                                            byRow.put(links.row(link), of(count.text("parallel"), count::place))));
                }
            });
        }
        return byRow;
    }
}
