package org.netrel.study.network;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netrel.documents.tree.Spelling;
import org.netrel.documents.tree.Value;
import org.netrel.model.FlowProblem;
import org.netrel.model.SupplyProblem;
import org.netrel.tables.columns.ColumnRules;
import org.netrel.tables.columns.ColumnSettings;
import org.netrel.tables.columns.Doubts;
import org.netrel.tables.columns.FailureColumns;
import org.netrel.tables.columns.Fields;
import org.netrel.tables.columns.Layer;
import org.netrel.tables.columns.Rows;
import org.netrel.tables.columns.UnusedColumn;
import org.netrel.tables.columns.Use;

/** Reads a table or a list of generators, with {@code defaults.generators} and {@code overrides.generators}. */
public final class GeneratorRows {
    private static final List<String> KEYS = Fields.failureAnd("capacity");

    private GeneratorRows() {}

    /** The generators that are in service. One with no id is {@code gen-} and its row's number. */
    public static List<SupplyProblem.Generator> read(
            List<Rows> tables, ColumnSettings settings, Value.Fields study, Topology topology, Doubts doubts) {
        StackedRows rows = new StackedRows(tables.stream()
                .map(table -> new StackedRows.Part(table, false, false, false))
                .toList());
        FailureData data = new FailureData(study, settings.units(), doubts);
        Value.Fields defaults = Defaults.map(
                Defaults.map(study, "defaults", "'defaults'", Defaults.KINDS),
                "generators",
                "'defaults.generators'",
                KEYS);
        Map<String, Integer> byId = new LinkedHashMap<>();
        for (int row = 0; row < rows.count(); row++) {
            String id = rows.get(row, "id").isEmpty() ? "gen-" + (row + 1) : rows.get(row, "id");
            Integer twin = byId.put(id, row);
            if (twin != null) {
                throw rows.place(row)
                        .fault("the generator '" + id + "' is also at " + rows.place(twin)
                                + "; give each its own id, or leave the ids out");
            }
        }
        Overrides overrides = new Overrides(study, "generators", KEYS, name -> List.of(find(name, byId)));
        List<String> ids = List.copyOf(byId.keySet());
        List<SupplyProblem.Generator> generators = new ArrayList<>();
        BitSet withoutData = new BitSet();
        boolean anyHasData = IntStream.range(0, rows.count())
                .anyMatch(row ->
                        rows.layer(row).hasData() || rows.peek(row, "capacity").contains(":"));
        Faults.each(rows.count(), row -> {
            if (!rows.isLeftOut(row)) {
                Capacity capacity = overrides
                        .capacity(row)
                        .or(() -> Optional.of(rows.get(row, "capacity"))
                                .filter(cell -> !cell.isEmpty())
                                .map(cell -> Capacity.of(cell, rows.place(row))))
                        .or(() -> Capacity.in(defaults, "the default generator"))
                        .filter(found -> found.law() == null)
                        .orElseThrow(
                                () -> rows.place(row)
                                        .fault(
                                                "this generator needs a 'capacity', a number or levels; give it one, or name its column: flow: {columns: {capacity: HEADING}}"));
                double failure = data.probability(List.of(overrides.of(row), rows.layer(row), Layer.of(defaults)));
                boolean isOverridden = overrides.of(row).hasData();
                if (capacity.hasLevels()
                        ? (isOverridden || rows.layer(row).hasData())
                                && overrides.capacity(row).isEmpty()
                        : Double.isNaN(failure) && anyHasData) {
                    throw (isOverridden ? overrides.of(row).place("failure") : rows.place(row))
                            .fault(
                                    capacity.hasLevels()
                                            ? "this generator has both failure data and capacity levels; keep the levels alone (a failure is the level 0)"
                                            : "this generator has no failure data, though others have; give it some (0 if it never fails), or set defaults.generators");
                }
                withoutData.set(row, !capacity.hasLevels() && Double.isNaN(failure));
                List<Integer> nodes = new ArrayList<>();
                rows.sources(row, (table, within) -> nodes.addAll(node(table, within, topology)));
                for (int node : nodes) {
                    int twins = rows.twins(row);
                    IntStream.rangeClosed(1, twins)
                            .forEach(twin -> generators.add(new SupplyProblem.Generator(
                                    ids.get(row) + (twins > 1 ? "#" + twin : ""), node, levels(capacity, failure))));
                }
            }
        });
        tables.forEach(table -> doubt(table, doubts, data));
        topology.failureData().countRatesOf(data);
        Stream.concat(tables.stream().flatMap(table -> table.notes().stream()), data.notes().stream())
                .forEach(topology::addNote);
        if (generators.stream()
                .allMatch(generator ->
                        generator.levels().get(generator.levels().size() - 1).probability() == 1)) {
            topology.addNote("no generator can fail; give them failure data, or set defaults.generators");
        } else if (!withoutData.isEmpty()) {
            topology.addNote("generators that have no failure data, and so never fail: " + withoutData.cardinality());
        }
        return generators;
    }

    /** For each node, the sum of the capacities that the table itself gives its generators. */
    public static Map<Integer, BigDecimal> statedCapacities(Rows rows, Topology topology) {
        Map<Integer, BigDecimal> sums = new HashMap<>();
        for (int row = 0; row < rows.count(); row++) {
            BigDecimal amount = Objects.requireNonNullElse(
                    Capacity.of(rows.get(row, "capacity"), rows.place(row)).amount(), BigDecimal.ZERO);
            node(rows, row, topology).forEach(node -> sums.merge(node, amount, BigDecimal::add));
        }
        return sums;
    }

    private static int find(Value name, Map<String, Integer> byId) {
        String id = name.text("generators");
        return Optional.ofNullable(byId.get(id))
                .orElseThrow(() -> name.place()
                        .fault("there is no generator '" + id + "'; "
                                + Spelling.suggest(id, byId.keySet())
                                        .or(() -> byId.keySet().stream()
                                                .findFirst()
                                                .map(first -> "give an id, such as " + first))
                                        .orElse("list some under flow: {generators: FILE}")));
    }

    private static void doubt(Rows rows, Doubts doubts, FailureData data) {
        Use use = new Use(
                data.usesRates() ? EnumSet.of(Use.Trait.FLOW, Use.Trait.RATES) : EnumSet.of(Use.Trait.FLOW),
                name -> false);
        for (UnusedColumn column : rows.unused(row -> !rows.isLeftOut(row))) {
            if (!ColumnRules.doubt(column, use, doubts)) {
                FailureColumns.check(column, use, doubts, null);
            }
        }
        rows.doubt(doubts);
    }

    private static List<Integer> node(Rows rows, int row, Topology topology) {
        if (topology.isOneBus()) {
            return List.of(0);
        }
        if (!rows.has("node")) {
            throw rows.origin()
                    .fault(
                            "the generators have no 'node'; add that column, or name it: flow: {columns: {node: HEADING}}");
        }
        return topology.findIfPresent(new Value.Text(rows.required(row, "node"), rows.place(row)));
    }

    private static List<FlowProblem.Builder.Level> levels(Capacity capacity, double failure) {
        double down = Double.isNaN(failure) ? 0 : failure;
        return capacity.hasLevels()
                ? capacity.levels()
                : List.of(
                        new FlowProblem.Builder.Level(BigDecimal.ZERO, down),
                        new FlowProblem.Builder.Level(capacity.amount(), 1 - down));
    }
}
