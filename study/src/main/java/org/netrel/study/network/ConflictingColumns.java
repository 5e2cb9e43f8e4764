package org.netrel.study.network;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.netrel.api.InputException;
import org.netrel.tables.columns.Cells;
import org.netrel.tables.columns.Column;
import org.netrel.tables.columns.Doubts;
import org.netrel.tables.columns.Fields;
import org.netrel.tables.columns.Layer;
import org.netrel.tables.columns.Rows;
import org.netrel.tables.units.Numeral;

/**
 * Checks that columns which give the same quantity agree: {@code length} and {@code length_m}, or a rounded probability
 * and the data from which it was computed.
 */
final class ConflictingColumns {
    private static final double ROUNDING = 0.02;

    private final Components components;
    private final Rows rows;
    private final FailureData data;
    private final ToDoubleBiFunction<Integer, Layer> probability;

    /** @param probability what a row's probability would be with other data */
    ConflictingColumns(Components components, FailureData data, ToDoubleBiFunction<Integer, Layer> probability) {
        this.components = components;
        rows = components.rows();
        this.data = data;
        this.probability = probability;
    }

    /** Refuses two columns of one field that disagree, or doubts the one that gave way if it was only inferred. */
    void check(Doubts doubts) {
        long leads = Fields.FAILURE.stream().filter(rows::has).count();
        for (String field : Fields.failureAnd("length", "test_interval", "first_test", "diagnostic_coverage", "age")) {
            List<Column> columns = rows.columnsOf(field);
            boolean matters = field.equals("mttr") ? data.usesRepairs() : rows.isUsed(field);
            for (int at = 0; at < columns.size() && matters; at++) {
                Column column = columns.get(at);
                if (at > 0 || (leads > 1 && column.isInferred() && Fields.FAILURE.contains(field))) {
                    components
                            .allRows()
                            .filter(row -> !rows.cell(row, column).isEmpty() && !agrees(row, column))
                            .findFirst()
                            .ifPresent(row -> object(row, column, doubts));
                }
            }
        }
    }

    private void object(int row, Column column, Doubts doubts) {
        String sign = Doubts.quote(column.heading()) + " is " + Doubts.quote(rows.cell(row, column));
        String winner = Stream.concat(Stream.of(column.field()), Fields.FAILURE.stream())
                .flatMap(field -> rows.columnsOf(field).stream())
                .filter(other -> !other.equals(column) && !rows.cell(row, other).isEmpty())
                .map(Column::heading)
                .findFirst()
                .orElse(column.field());
        if (!column.isInferred()) {
            throw rows.place(row)
                    .fault(sign + ", which contradicts '" + winner + "'; name the right one, as in "
                            + Doubts.setting("columns", Map.of(column.field(), winner)));
        }
        doubts.add(
                column.heading(),
                rows.place(row),
                () -> sign + ", which does not agree with '" + winner + "' and was not used; to use it instead, set "
                        + Doubts.setting("ignore", List.of(winner)));
    }

    private boolean agrees(int row, Column column) {
        String cell = rows.cell(row, column);
        Layer usual = rows.layer(row);
        Layer other = rows.layerBy(row, column);
        try {
            if (!Fields.FAILURE.contains(column.field())) {
                // A bare 850 beside 850 m is the same number in the same unit.
                return (column.unit().isEmpty() && Cells.number(cell) == Cells.number(rows.peek(row, column.field())))
                        || isNear(
                                data.value(other, column.field()),
                                data.value(usual, column.field()),
                                cell,
                                rows.peek(row, column.field()));
            }
            // An unavailability cannot be compared with the probability of failing during a mission.
            return (data.isMission() && column.field().equals("unavailability"))
                    || isNear(probability.applyAsDouble(row, other), probability.applyAsDouble(row, usual), cell, "");
        } catch (InputException unreadable) {
            // A rate with no repair time cannot contradict a probability.
            return column.isInferred() && !Double.isNaN(Cells.number(cell));
        }
    }

    private static boolean isNear(double one, double other, String cell, String otherCell) {
        double slack = ROUNDING + Math.max(rounding(cell), rounding(otherCell));
        return one == 0 ? other <= halfStep(cell) : Math.abs(one - other) <= slack * Math.max(one, other);
    }

    /**
     * The relative error that rounding may have caused. It is capped at a quarter, which matters for one digit, as in
     * 1e-3.
     */
    private static double rounding(String cell) {
        double number = Cells.number(cell);
        return number > 0 ? Math.min(0.25, halfStep(cell) / number) : 0;
    }

    private static double halfStep(String cell) {
        return Numeral.of(cell)
                .flatMap(Numeral::roughValue)
                .map(number -> number.ulp().doubleValue() / 2)
                .orElse(0.0);
    }
}
