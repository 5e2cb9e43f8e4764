package org.netrel.study;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.netrel.documents.tree.Decimals;
import org.netrel.documents.tree.Spelling;
import org.netrel.documents.tree.Value;
import org.netrel.model.MaintenanceProblem;
import org.netrel.model.NetworkProblem;
import org.netrel.model.Problem;
import org.netrel.model.TimeLaw;
import org.netrel.model.TimeMeasures;
import org.netrel.study.network.Topology;
import org.netrel.tables.units.Quantity;

/** Reads {@code maintenance}: the crews, the law of the repairs, the pools of spares and the horizon. */
final class MaintenanceReader {
    static final String KEY = "maintenance";

    private static final List<String> KEYS = List.of("crews", "repair", "spares", "horizon");
    private static final List<String> POOL_KEYS = List.of("name", "links", "nodes", "stock", "lead_time", "law");
    private static final List<String> LAWS = List.of("exponential", "fixed", "erlang", "lognormal");

    private MaintenanceReader() {}

    /** The problem through time, or as it is if the study has no such key. */
    static Problem read(Value.Fields study, NetworkProblem network, Topology topology) {
        Value given = study.get(KEY).orElse(null);
        if (given == null) {
            return network;
        }
        Value.Fields keys =
                given.plain().equals("") ? Value.Fields.empty(given.place()) : given.fields("'" + KEY + "'", KEYS);
        MaintenanceProblem problem = EquipmentReader.at(given.place(), () -> MaintenanceProblem.of(network))
                .withRepair(keys.get("repair").map(law -> law(law, "repair")).orElse(TimeLaw.EXPONENTIAL))
                .withMeasures(measures(study, keys));
        List<MaintenanceProblem.Pool> pools = new ArrayList<>();
        for (Value item : keys.get("spares").map(list -> list.items("spares")).orElse(List.of())) {
            MaintenanceProblem.Pool pool = pool(item.fields("a pool of spares", POOL_KEYS), network, topology);
            if (pools.stream().anyMatch(other -> other.name().equals(pool.name()))) {
                throw item.place().fault("two pools are named '" + pool.name() + "'; give each its own name");
            }
            pools.add(pool);
            MaintenanceProblem before = problem;
            problem = EquipmentReader.at(item.place(), () -> before.withPools(pools));
        }
        MaintenanceProblem stocked = problem;
        return keys.get("crews")
                .map(crews -> EquipmentReader.at(
                        crews.place(), () -> stocked.withCrews(RepairableReader.whole(crews, "crews", 1))))
                .orElse(stocked);
    }

    /** What the study's {@code measures} and this section's {@code horizon} ask for. */
    static TimeMeasures measures(Value.Fields study, Value.Fields section) {
        return new TimeMeasures(
                EquipmentReader.asked(study, "outages").isPresent(),
                EquipmentReader.asked(study, "lifetime").isPresent(),
                section.get("horizon").map(time -> hours(time, "horizon")).orElse(0.0));
    }

    private static MaintenanceProblem.Pool pool(Value.Fields keys, NetworkProblem network, Topology topology) {
        String name =
                RepairableReader.required(keys, "name", "this pool", "radios").text("name");
        String what = "the pool '" + name + "'";
        int links = network.network().linkCount();
        List<Integer> members = new ArrayList<>(members(keys, "links", links, topology::findLinks));
        members(keys, "nodes", network.network().nodeCount(), topology::findIfPresent)
                .forEach(node -> members.add(links + node));
        int stock = RepairableReader.whole(RepairableReader.required(keys, "stock", what, "2"), "stock", 0);
        double lead = hours(RepairableReader.required(keys, "lead_time", what, "30 days"), "lead_time");
        TimeLaw law = keys.get("law").map(given -> law(given, "law")).orElse(TimeLaw.FIXED);
        return EquipmentReader.at(keys.place(), () -> new MaintenanceProblem.Pool(name, members, stock, lead, law));
    }

    private static List<Integer> members(
            Value.Fields keys, String key, int count, Function<Value, List<Integer>> find) {
        return keys.get(key)
                .map(given -> given.plain().equals("all")
                        ? IntStream.range(0, count).boxed().toList()
                        : (given instanceof Value.Text ? List.of(given) : given.items(key))
                                .stream().flatMap(find.andThen(List::stream)).toList())
                .orElse(List.of());
    }

    private static TimeLaw law(Value given, String key) {
        Value.Fields keys = given instanceof Value.Text
                ? Value.Fields.empty(given.place()).with("law", given)
                : given.fields("'" + key + "'", List.of("law", "sigma", "stages"));
        Value named = RepairableReader.required(keys, "law", "'" + key + "'", "lognormal");
        String name = named.text("law");
        if (!LAWS.contains(name)) {
            throw named.place()
                    .fault("there is no law '" + name + "'; "
                            + Spelling.suggest(name, LAWS).orElse("choose among " + String.join(", ", LAWS)));
        }
        Map.of("sigma", "lognormal", "stages", "erlang").forEach((parameter, owner) -> {
            if (keys.get(parameter).isPresent() != name.equals(owner)) {
                throw keys.get(parameter)
                        .orElse(named)
                        .place()
                        .fault("'" + parameter + "' and the law " + owner + " go together; write " + key + ": {law: "
                                + owner + ", " + parameter + ": " + (owner.equals("erlang") ? "3}" : "0.8}"));
            }
        });
        return switch (name) {
            case "exponential" -> TimeLaw.EXPONENTIAL;
            case "fixed" -> TimeLaw.FIXED;
            case "erlang" ->
                TimeLaw.erlang(RepairableReader.whole(keys.get("stages").orElseThrow(), "stages", 1));
            default -> {
                Value sigma = keys.get("sigma").orElseThrow();
                yield EquipmentReader.at(
                        sigma.place(),
                        () -> TimeLaw.lognormal(Decimals.number(sigma.text("sigma"))
                                .map(BigDecimal::doubleValue)
                                .orElse(Double.NaN)));
            }
        };
    }

    private static double hours(Value given, String key) {
        double hours = Quantity.HOURS.read(key, given.text(key), given.place());
        if (hours == 0) {
            throw given.place()
                    .fault("'" + key + "' cannot be 0; give a time above 0, or leave "
                            + (key.equals("horizon") ? "it" : "the pool") + " out");
        }
        return hours;
    }
}
