package org.netrel.study.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netrel.documents.tree.Place;
import org.netrel.documents.tree.Spelling;
import org.netrel.tables.columns.Doubts;
import org.netrel.tables.columns.Layer;
import org.netrel.tables.columns.Rows;

/**
 * The rows of several tables of links, one after another, each read by its own headings. A further table, keyed by id,
 * may add columns to them, and wins where both give a field.
 */
final class StackedRows {
    private final List<Part> parts;
    private final int[] starts;
    private @Nullable Rows data;

    /** For each row, its row in the further table, or -1. */
    private int[] dataRow = new int[0];

    /**
     * One table.
     *
     * @param isDirected whether a row that says nothing is one-way
     * @param isClosed whether its file declares every node that it may name
     * @param isAdded whether it comes from {@code added_links}
     */
    record Part(Rows rows, boolean isDirected, boolean isClosed, boolean isAdded) {}

    StackedRows(List<Part> parts) {
        this.parts = List.copyOf(parts);
        starts = new int[parts.size() + 1];
        for (int at = 0; at < parts.size(); at++) {
            starts[at + 1] = starts[at] + parts.get(at).rows.count();
        }
    }

    /** Adds the columns of a table that has a row for some of the ids. */
    void join(Rows table, Doubts doubts) {
        Map<String, List<Integer>> byId = new LinkedHashMap<>();
        for (int row = 0; row < count(); row++) {
            if (!peek(row, "id").isEmpty()) {
                byId.computeIfAbsent(peek(row, "id"), id -> new ArrayList<>(1)).add(row);
            }
        }
        if (byId.isEmpty()) {
            throw table.origin().fault("the links have no ids for this table to name; give them a column 'id'");
        }
        int[] joined = new int[count()];
        Arrays.fill(joined, -1);
        Faults.each(table.count(), row -> {
            String id = table.required(row, !table.has("id") && table.has("name") ? "name" : "id");
            List<Integer> named = byId.getOrDefault(id, List.of());
            if (named.isEmpty()) {
                doubts.add(
                        "unknown-ids",
                        table.place(row),
                        () -> "there is no link " + Doubts.quote(id) + ", so this row was not used; "
                                + Spelling.suggest(id, byId.keySet())
                                        .orElse("give an id, such as "
                                                + Doubts.quote(
                                                        byId.keySet().iterator().next())));
            } else if (named.size() > 1) {
                throw table.place(row)
                        .fault("the id '" + id + "' is at both " + place(named.get(0)) + " and " + place(named.get(1))
                                + "; give each link its own id, or put the data in their own table");
            } else if (joined[named.get(0)] >= 0) {
                throw table.place(row)
                        .fault("the link '" + id + "' is also at " + table.place(joined[named.get(0)])
                                + "; keep one row");
            } else {
                joined[named.get(0)] = row;
            }
        });
        data = table;
        dataRow = joined;
    }

    List<Part> parts() {
        return parts;
    }

    /** Every table, with the further one last. */
    Stream<Rows> tables() {
        return Stream.concat(parts.stream().map(Part::rows), Stream.ofNullable(data));
    }

    /** For each row of one of the {@link #tables}, its row here, or -1. */
    int[] rowsOf(Rows table) {
        int[] rows = new int[table.count()];
        Arrays.fill(rows, -1);
        for (int row = 0; row < count(); row++) {
            if (table(row).equals(table)) {
                rows[within(row)] = row;
            } else if (table.equals(data) && dataRow[row] >= 0) {
                rows[dataRow[row]] = row;
            }
        }
        return rows;
    }

    int partNumber(int row) {
        int part = 0;
        while (row >= starts[part + 1]) {
            part++;
        }
        return part;
    }

    Part part(int row) {
        return parts.get(partNumber(row));
    }

    int count() {
        return starts[parts.size()];
    }

    Place origin() {
        return parts.get(0).rows.origin();
    }

    Place place(int row) {
        return table(row).place(within(row));
    }

    boolean has(String field) {
        for (Part part : parts) {
            if (part.rows.has(field)) {
                return true;
            }
        }
        return data != null && data.has(field);
    }

    boolean isLeftOut(int row) {
        return table(row).isLeftOut(within(row)) || (data != null && dataRow[row] >= 0 && data.isLeftOut(dataRow[row]));
    }

    String get(int row, String field) {
        String given = data == null || dataRow[row] < 0 ? "" : data.get(dataRow[row], field);
        return given.isEmpty() ? table(row).get(within(row), field) : given;
    }

    String peek(int row, String field) {
        String given = data == null || dataRow[row] < 0 ? "" : data.peek(dataRow[row], field);
        return given.isEmpty() ? table(row).peek(within(row), field) : given;
    }

    String required(int row, String field) {
        return table(row).required(within(row), field);
    }

    /** The cell under any heading, used or not. */
    String under(int row, String heading) {
        String given = data == null || dataRow[row] < 0 ? "" : data.under(dataRow[row], heading);
        return given.isEmpty() ? table(row).under(within(row), heading) : given;
    }

    /** Hands over the row's table and its number there, and then the same in the further table. */
    void sources(int row, ObjIntConsumer<Rows> action) {
        action.accept(table(row), within(row));
        if (data != null && dataRow[row] >= 0) {
            action.accept(data, dataRow[row]);
        }
    }

    int twins(int row) {
        return Twins.of(get(row, "parallel"), () -> place(row));
    }

    Layer layer(int row) {
        Layer own = table(row).layer(within(row));
        return data == null || dataRow[row] < 0 ? own : data.layer(dataRow[row]).over(own);
    }

    private Rows table(int row) {
        return part(row).rows;
    }

    int within(int row) {
        return row - starts[partNumber(row)];
    }
}
