package org.netrel.study;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netrel.documents.tree.Value;
import org.netrel.model.FlowProblem;
import org.netrel.model.NetworkProblem;
import org.netrel.model.SupplyProblem;
import org.netrel.study.network.Capacity;
import org.netrel.study.network.GeneratorRows;
import org.netrel.study.network.NetworkInput;
import org.netrel.study.network.Topology;
import org.netrel.tables.columns.ColumnSettings;
import org.netrel.tables.columns.Doubts;
import org.netrel.tables.columns.Rows;

/** Reads {@code flow}: the supplies and generators, the demands and their profile, and whether a curve is wanted. */
final class FlowReader {
    private static final List<String> KEYS = List.of(
            "supply",
            "demand",
            "curve",
            "generators",
            "added_generators",
            "profile",
            "columns",
            "units",
            "ignore",
            "leave_out");

    private final Value.Fields study;
    private final Value given;
    private final Value.Fields flow;
    private final NetworkReader reader;
    private final Topology topology;
    private final List<SupplyProblem.Generator> generators;
    private final Optional<Profile> profile;
    private final Map<Integer, Optional<BigDecimal>> supply;
    private final Map<Integer, Optional<BigDecimal>> demand;
    private @Nullable Rows generatorRows;

    FlowReader(Value.Fields study, Value given, NetworkInput input, NetworkReader reader) {
        for (String key : List.of("terminals", "source")) {
            study.get(key).ifPresent(value -> {
                throw value.place()
                        .fault("'" + key + "' cannot stand beside 'flow', whose supplies and demands take its place; "
                                + "remove one of them");
            });
        }
        this.study = study;
        this.given = given;
        this.reader = reader;
        topology = reader.topology();
        flow = given.plain().equals("file") ? fromFile(study, given) : given.fields("'flow'", KEYS);
        if (flow.get("generators").or(() -> flow.get("added_generators")).isEmpty() && describesGenerators(study)) {
            throw given.place()
                    .fault(
                            "the study has data for generators, but 'flow' has none; add generators: FILE, or generators: file for those of a MATPOWER case");
        }
        ColumnSettings settings = new ColumnSettings(flow);
        generators = generators(input, settings);
        profile = flow.get("profile")
                .map(input::profileTable)
                .map(table -> new Profile(table.getKey(), table.getValue(), topology, generators));
        supply = flow.get("supply").isEmpty() && hasGenerators()
                ? new HashMap<>()
                : amounts(listed(flow, "supply", topology), "supply");
        demand = flow.get("demand").isEmpty() && profile.isPresent()
                ? new HashMap<>()
                : amounts(listed(flow, "demand", topology), "demand");
        profile.ifPresent(hours -> hours.doubt(
                demand.values().stream().flatMap(Optional::stream).reduce(BigDecimal.ZERO, BigDecimal::add),
                input.doubts().under("flow: {profile: FILE", settings::isIgnored)));
        profile.ifPresent(hours ->
                hours.demands.forEach((node, column) -> demand.put(node, Optional.of(Collections.max(column)))));
        if (flow.get("generators").filter(table -> table.plain().equals("file")).isPresent()
                && flow.get("supply")
                        .filter(table -> table.plain().equals("file"))
                        .isPresent()) {
            // The file's supplies include its generators, which now stand for themselves.
            GeneratorRows.statedCapacities(Objects.requireNonNull(generatorRows), topology)
                    .forEach((node, amount) -> supply.computeIfPresent(
                            node,
                            (same, most) -> most.map(all -> all.subtract(amount).max(BigDecimal.ZERO))));
        }
        if ((supply.isEmpty() && !hasGenerators()) || demand.isEmpty()) {
            String key = demand.isEmpty() && (hasGenerators() || !supply.isEmpty()) ? "demand" : "supply";
            throw flow.get(key).orElse(flow).place().fault("there is no " + key + "; give some node one above 0");
        }
    }

    boolean hasGenerators() {
        return !generators.isEmpty();
    }

    /** The flow without its generators, profile and continuous capacities. */
    FlowProblem grid() {
        if (given.plain().equals("file")) {
            topology.addNote("this is a transport model, with no power flow: any route may be used up to its capacity");
        }
        Set<Integer> terminals = new HashSet<>(supply.keySet());
        terminals.addAll(demand.keySet());
        generators.forEach(generator -> terminals.add(generator.node()));
        FlowProblem.Builder problem = FlowProblem.builder(reader.network(terminals));
        List<Capacity> capacities = topology.capacities();
        for (int link = 0; link < capacities.size(); link++) {
            capacities.get(link).applyTo(problem, link);
        }
        supply.forEach((node, most) -> problem.supply(node, most.orElse(null)));
        demand.forEach((node, amount) -> problem.demand(node, amount.orElseThrow()));
        flow.get("curve").filter(curve -> curve.truth("curve")).ifPresent(curve -> {
            if (demand.size() > 1) {
                throw curve.place()
                        .fault("a curve needs one demand node, and there are " + demand.size() + "; remove 'curve'");
            }
            problem.curve();
        });
        return EquipmentReader.at(given.place(), problem::build);
    }

    /** The grid as it is, unless the study has any of those or asks for the shortfall. */
    NetworkProblem withSupplies(FlowProblem grid) {
        List<Capacity> capacities = topology.capacities();
        boolean wantsShortfall = EquipmentReader.asked(study, "shortfall").isPresent();
        if (!wantsShortfall
                && !hasGenerators()
                && profile.isEmpty()
                && capacities.stream().allMatch(capacity -> capacity.law() == null)) {
            return grid;
        }
        SupplyProblem.Builder builder = EquipmentReader.at(given.place(), () -> SupplyProblem.on(grid));
        generators.forEach(builder::generator);
        for (int link = 0; link < capacities.size(); link++) {
            SupplyProblem.Law law = capacities.get(link).law();
            if (law != null) {
                builder.continuous(link, law);
            }
        }
        profile.ifPresent(hours -> {
            hours.demands.forEach(builder::demand);
            hours.capacities.forEach(builder::capacity);
            Optional.of(hours.load).filter(load -> !load.isEmpty()).ifPresent(builder::load);
        });
        return (wantsShortfall ? builder.shortfall() : builder).build();
    }

    /** What {@code flow: file} stands for. The file's generators fail only if the study says how. */
    static Value.Fields fromFile(Value.Fields study, Value file) {
        Value.Fields keys =
                Value.Fields.empty(file.place()).with("supply", file).with("demand", file);
        return describesGenerators(study) ? keys.with("generators", file) : keys;
    }

    private static boolean describesGenerators(Value.Fields study) {
        return Stream.of("defaults", "overrides")
                .anyMatch(key -> study.get(key).orElse(null) instanceof Value.Fields section
                        && section.get("generators").isPresent());
    }

    private List<SupplyProblem.Generator> generators(NetworkInput input, ColumnSettings settings) {
        Doubts doubts = input.doubts().under("flow: {generators: FILE", settings::isIgnored);
        generatorRows = flow.get("generators")
                .map(table -> input.generatorTable(table, settings))
                .orElse(null);
        List<Rows> tables = Stream.concat(
                        Stream.ofNullable(generatorRows),
                        flow.get("added_generators").stream()
                                .flatMap(added -> input.addedGenerators(added, settings).stream()))
                .toList();
        return tables.isEmpty() ? List.of() : GeneratorRows.read(tables, settings, study, topology, doubts);
    }

    private static Map<Integer, Value> listed(Value.Fields flow, String key, Topology topology) {
        Value given = flow.get(key)
                .orElseThrow(() -> flow.place().fault("'flow' has no '" + key + "'; add " + key + ": {NODE: 10}"));
        if (given.plain().equals("file")) {
            return topology.nodeField(key, given.place());
        }
        if (topology.isOneBus() && given instanceof Value.Text) {
            return Map.of(0, given);
        }
        if (!(given instanceof Value.Fields map)) {
            throw given.place().fault("'" + key + "' must give each node its amount; write " + key + ": {NODE: 10}");
        }
        Map<Integer, Value> byNode = new HashMap<>();
        map.entries().forEach((name, entry) -> {
            if (byNode.put(topology.find(new Value.Text(name, entry.place()), key), entry.value()) != null) {
                throw entry.place().fault("the node '" + name + "' has a " + key + " already; name each node once");
            }
        });
        return byNode;
    }

    /** The amounts above 0. An empty one is unlimited. */
    private static Map<Integer, Optional<BigDecimal>> amounts(Map<Integer, Value> given, String key) {
        Map<Integer, Optional<BigDecimal>> amounts = new HashMap<>();
        given.forEach((node, value) -> {
            BigDecimal amount = Capacity.amount(key, value.text(key), value.place());
            if (amount == null && key.equals("demand")) {
                throw value.place().fault("an unlimited demand is never met; give a number");
            }
            if (amount == null || amount.signum() > 0) {
                amounts.put(node, Optional.ofNullable(amount));
            }
        });
        return amounts;
    }
}
