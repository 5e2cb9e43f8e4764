package org.netrel.tables.columns;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.netrel.api.Table;
import org.netrel.documents.tree.Place;
import org.netrel.documents.tree.Spelling;
import org.netrel.documents.tree.Value;
import org.netrel.tables.units.Quantity;

/** What a study's {@code network} says of columns: {@code columns}, {@code ignore}, {@code leave_out} and {@code units}. */
public final class ColumnSettings {
    private final Value.Fields section;
    private final Map<String, String> renamed = new LinkedHashMap<>();
    private final Map<String, String> ignored = new LinkedHashMap<>();
    private final Map<String, List<Value>> leftOut = new LinkedHashMap<>();
    private final Map<String, Value> units = new LinkedHashMap<>();

    /** Reads the keys, before any table is known. */
    public ColumnSettings(Value.Fields section) {
        this.section = section;
        List<String> fields = Stream.of(Fields.LINK, Fields.NODE, List.of("beta", "node"))
                .flatMap(List::stream)
                .distinct()
                .toList();
        entries("columns", fields)
                .forEach((field, entry) -> renamed.put(field, entry.value().text(field)));
        section.get("ignore").ifPresent(names -> oneOrMore(names).forEach(this::ignore));
        section.get("leave_out").ifPresent(this::readLeftOut);
        entries("units", Fields.failureAnd("length", "test_interval", "first_test", "diagnostic_coverage", "age"))
                .forEach((field, entry) -> readUnit(field, entry.value()));
    }

    /** The study's heading for each field that it names. */
    public Map<String, String> renamed() {
        return renamed;
    }

    /** Whether a heading, or a doubt's short name, is under {@code ignore}. */
    public boolean isIgnored(String name) {
        return ignored.containsKey(Table.normalHeading(name));
    }

    /** The names under {@code ignore}, as they were written. */
    public List<String> ignored() {
        return List.copyOf(ignored.values());
    }

    /** The unit of each field that {@code units} names. */
    public Map<String, Value> units() {
        return units;
    }

    /** The values under this heading whose rows are left out; empty if {@code leave_out} does not name it. */
    Optional<List<Value>> leftOut(String heading) {
        return Optional.ofNullable(leftOut.get(Table.normalHeading(heading)));
    }

    /** Refuses a heading under {@code columns} or {@code leave_out} that none of the tables has. */
    public void check(List<Rows> tables) {
        List<String> headings = tables.stream()
                .flatMap(rows -> rows.headings().stream())
                .distinct()
                .toList();
        renamed.forEach((field, heading) -> {
            if (tables.stream().noneMatch(rows -> rows.has(field) && rows.hasHeading(heading))) {
                throw place("columns")
                        .fault("there is no column '" + heading + "' to read '" + field + "' from; choose among "
                                + headings);
            }
        });
        if (section.get("leave_out").orElse(null) instanceof Value.Fields map) {
            map.entries().forEach((heading, entry) -> {
                if (tables.stream().noneMatch(rows -> rows.hasHeading(heading))) {
                    throw entry.place()
                            .fault("there is no column '" + heading + "' to leave rows out by; "
                                    + Spelling.suggest(heading, headings).orElse("choose among " + headings));
                }
            });
        }
    }

    private void ignore(Value name) {
        String normal = Table.normalHeading(name.text("ignore"));
        renamed.forEach((field, heading) -> {
            if (Table.normalHeading(heading).equals(normal)) {
                throw name.place()
                        .fault("'" + heading + "' is both ignored and the column of '" + field
                                + "'; keep one of the two");
            }
        });
        ignored.put(normal, name.text("ignore"));
    }

    private void readLeftOut(Value given) {
        if (!(given instanceof Value.Fields map)) {
            throw given.place()
                    .fault("'leave_out' must give a column its values; write leave_out: {Status: [Planned]}");
        }
        map.entries().forEach((heading, entry) -> {
            List<Value> values = oneOrMore(entry.value());
            boolean isBlank = entry.value().plain().equals("");
            if (isBlank || !values.stream().allMatch(Value.Text.class::isInstance)) {
                throw entry.place()
                        .fault("'" + heading + "' needs the values whose rows are left out; give a list such as "
                                + "[Planned], in which '' is an empty cell");
            }
            if (leftOut.put(Table.normalHeading(heading), values) != null) {
                throw entry.place().fault("the column '" + heading + "' is named twice; join the two lists");
            }
        });
    }

    private void readUnit(String field, Value unit) {
        Quantity quantity = Quantity.of(field).orElseThrow();
        if (!quantity.takes(unit.text(field))) {
            throw unit.place()
                    .fault("'" + unit.text(field) + "' is not a unit of " + field + "; give one such as "
                            + (quantity == Quantity.PROBABILITY ? "'%' or ppm" : quantity.usualUnit()));
        }
        units.put(field, unit);
    }

    private Map<String, Value.Entry> entries(String key, List<String> known) {
        return section.get(key)
                .map(map -> map.fields("'" + key + "'", known).entries())
                .orElse(Map.of());
    }

    private Place place(String key) {
        return section.get(key).orElse(section).place();
    }

    private static List<Value> oneOrMore(Value value) {
        return value instanceof Value.Items list ? list.values() : List.of(value);
    }
}
