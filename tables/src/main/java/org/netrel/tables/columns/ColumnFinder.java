package org.netrel.tables.columns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.netrel.tables.units.Quantity;
import org.netrel.tables.units.Unit;

/** Finds each field's columns in a table: those that the study names, then those whose headings spell a field. */
final class ColumnFinder {
    private static final Map<String, List<String>> SYNONYMS = Map.of(
            "from", List.of("source"),
            "to", List.of("target"),
            "latitude", List.of("lat"),
            "longitude", List.of("lon", "lng", "long"));

    /** Fields that release 0.1 did not have. */
    private static final Set<String> LATER = Set.of(
            "in_service",
            "one_way",
            "parallel",
            "unavailability",
            "same_unit",
            "failure_mode",
            "inputs_needed",
            "test_interval",
            "first_test",
            "diagnostic_coverage",
            "error_factor",
            "weibull_shape",
            "weibull_scale",
            "age");

    private static final String DIRECTION = "(?i)|(?:un)?directed|mutual";

    private final List<Heading> headings;
    private final List<String> fields;
    private final ColumnSettings settings;
    private final Map<String, List<Column>> columns = new LinkedHashMap<>();
    private final Map<String, String> repeated = new HashMap<>();
    private final Set<Integer> taken = new HashSet<>();
    private final Map<String, String> unknownUnits = new LinkedHashMap<>();

    /**
     * Finds the columns that need no inference.
     *
     * @param isList whether the table is a list in the study, whose keys are all meant as fields
     */
    ColumnFinder(List<Heading> headings, List<String> fields, ColumnSettings settings, boolean isList) {
        this.headings = headings;
        this.fields = fields;
        this.settings = settings;
        for (String field : fields) {
            Optional.ofNullable(settings.renamed().get(field)).ifPresent(heading -> bindNamed(field, heading));
        }
        Set<Integer> named = Set.copyOf(taken);
        for (String field : fields) {
            if (isList || !LATER.contains(field)) {
                bind(field, field, named);
                SYNONYMS.getOrDefault(field, List.of()).forEach(synonym -> bind(field, synonym, named));
            }
        }
    }

    /** Each field's columns, the one that wins first. */
    Map<String, List<Column>> columns() {
        return columns;
    }

    /** The fields that two columns are headed by, each with that heading. */
    Map<String, String> repeated() {
        return repeated;
    }

    /** The fields whose heading seems to have a unit that is not understood, each with that heading. */
    Map<String, String> unknownUnits() {
        return unknownUnits;
    }

    /** The columns that name a row. */
    List<Integer> names() {
        List<String> naming =
                fields.contains("from") ? List.of("from", "to") : List.of(columns.containsKey("id") ? "id" : "name");
        return columns.keySet().containsAll(naming)
                ? naming.stream()
                        .map(field ->
                                columns.getOrDefault(field, List.of()).get(0).index())
                        .toList()
                : List.of();
    }

    /** Adds the columns that other spellings give, and all units beside the headings', as far as {@code allow} lets it. */
    void infer(Body body, IntPredicate allow, IntPredicate allowFormat) {
        boolean namesFailure = Fields.FAILURE.stream().anyMatch(this::isNamed);
        for (int index = 0; index < headings.size(); index++) {
            int column = index;
            if (isFree(column)) {
                meaning(column, body)
                        .filter(found -> fields.contains(found.field()) && !isNamed(found.field()))
                        .filter(found -> !(namesFailure && Fields.FAILURE.contains(found.field())))
                        // Only an id can say which links' rows are modes of one.
                        .filter(found -> !found.field().equals("failure_mode")
                                || !fields.contains("from")
                                || columns.containsKey("id"))
                        .filter(found -> allow.test(column))
                        .ifPresent(found -> add(found.field(), column, found.unit(), true));
            }
        }
        columns.forEach((field, found) -> Quantity.of(field)
                .ifPresent(
                        quantity -> found.replaceAll(column -> withUnits(column, quantity, body, allow, allowFormat))));
    }

    /** The field that a column spells, by its heading and its values. */
    Optional<Heading.Meaning> meaning(int column, Body body) {
        Heading heading = headings.get(column);
        if (!body.any(row -> !body.cell(row, column).isEmpty())) {
            return Optional.empty();
        }
        if (heading.is("type")) {
            Pattern direction = Patterns.of(DIRECTION);
            return body.any(row -> !direction.matcher(body.cell(row, column)).matches())
                    ? Optional.empty()
                    : Optional.of(new Heading.Meaning("one_way", ""));
        }
        return (body.unit(column).isEmpty() ? heading : new Heading(heading.text() + " " + body.unit(column)))
                .meaning()
                .or(() -> heading.meaning()
                        .filter(found -> !found.unit().isEmpty()
                                || Quantity.of(found.field()).isEmpty()))
                .filter(found -> Quantity.of(found.field()).isEmpty()
                        || body.any(row -> !Double.isNaN(Cells.number(body.cell(row, column)))));
    }

    private Column withUnits(
            Column column, Quantity quantity, Body body, IntPredicate allow, IntPredicate allowFormat) {
        String unit = column.unit();
        String under = body.unit(column.index());
        if (!under.isEmpty() && !column.isInferred()) {
            if (quantity.takes(under) && (unit.isEmpty() || Unit.areSame(unit, under))) {
                unit = under;
                unknownUnits.remove(column.field());
            } else {
                unknownUnits.put(column.field(), column.heading() + " " + under);
            }
        }
        int unitColumn = IntStream.range(0, headings.size())
                .filter(other -> isFree(other) && isUnitOf(headings.get(other), column) && allow.test(other))
                .findFirst()
                .orElse(-1);
        taken.add(unitColumn);
        boolean shows =
                body.any(row -> !body.shownUnit(row, column.index()).isEmpty()) && allowFormat.test(column.index());
        return new Column(
                column.field(), column.index(), column.heading(), unit, column.isInferred(), unitColumn, shows);
    }

    private boolean isUnitOf(Heading heading, Column column) {
        String owner = Patterns.of("^(?:units?|uom) (?:of )?| \\(?(?:units?|uom)\\)?$")
                .matcher(heading.words())
                .replaceFirst("");
        return !owner.equals(heading.words())
                && (owner.equals(column.field().replace('_', ' '))
                        || owner.equals(headings.get(column.index()).words()));
    }

    private boolean isNamed(String field) {
        String heading = settings.renamed().get(field);
        return heading != null && headings.stream().anyMatch(found -> found.is(heading));
    }

    private boolean isFree(int column) {
        return !taken.contains(column)
                && !settings.isIgnored(headings.get(column).text());
    }

    private void bindNamed(String field, String name) {
        for (int column = 0; column < headings.size(); column++) {
            Heading heading = headings.get(column);
            if (heading.is(name) && columns.containsKey(field)) {
                repeated.put(field, name);
            } else if (heading.is(name)) {
                Optional<String> unit = Quantity.of(field).isEmpty()
                        ? Optional.of("")
                        : heading.unitOf(Quantity.of(field).get());
                if (unit.isEmpty()) {
                    unknownUnits.put(field, heading.text());
                }
                add(field, column, unit.orElse(""), false);
            }
        }
    }

    private void bind(String field, String name, Set<Integer> named) {
        if (columns.containsKey(field)) {
            return;
        }
        for (int column = 0; column < headings.size(); column++) {
            Heading heading = headings.get(column);
            Optional<String> unit = heading.is(name) ? Optional.of("") : heading.releasedUnit(field);
            if (unit.isPresent() && !named.contains(column) && !settings.isIgnored(heading.text())) {
                if (columns.getOrDefault(field, List.of()).stream()
                        .anyMatch(twin -> twin.unit().equals(unit.get()))) {
                    repeated.put(field, name);
                }
                add(field, column, unit.get(), false);
            }
        }
        // Of "length" and "length_m", the one that states its unit is the surer.
        Optional.ofNullable(columns.get(field))
                .ifPresent(found ->
                        found.sort(Comparator.comparing(column -> column.unit().isEmpty())));
    }

    private void add(String field, int column, String unit, boolean isInferred) {
        taken.add(column);
        columns.computeIfAbsent(field, first -> new ArrayList<>())
                .add(new Column(field, column, headings.get(column).text(), unit, isInferred, -1, false));
    }
}
