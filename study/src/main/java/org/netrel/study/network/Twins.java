package org.netrel.study.network;

import org.netrel.documents.tree.Place;
import java.util.function.Supplier;

import java.util.List;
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
            throw place.get().fault("'parallel' cannot be " + cell + "; give the number of independent twins, from 1 to "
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
}
