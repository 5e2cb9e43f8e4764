package org.netrel.study.network;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.netrel.documents.tree.Value;
import org.netrel.tables.columns.Layer;

/** One part of a study's {@code overrides}: data for single links, nodes or generators, that wins over the file's. */
final class Overrides {
    private final Map<Integer, Value.Fields> byNumber = new HashMap<>();

    /** What an override may say beside these keys of a default. */
    static List<String> keysBeside(List<String> defaults) {
        return Stream.concat(defaults.stream(), Stream.of("parallel", "risk_groups"))
                .toList();
    }

    /** Reads {@code links} or {@code nodes}, where {@code find} gives the numbers of those that a key names. */
    Overrides(Value.Fields study, String kind, List<String> keys, Function<Value, List<Integer>> find) {
        Optional<Value> given = Defaults.map(study, "overrides", "'overrides'", List.of("links", "nodes", "generators"))
                .get(kind);
        if (given.isEmpty()) {
            return;
        }
        if (!(given.get() instanceof Value.Fields map)) {
            throw given.get()
                    .place()
                    .fault("'overrides." + kind + "' must give each name its data; write " + kind
                            + ": {NAME: {failure: 1e-3}}");
        }
        List<Map.Entry<String, Value.Entry>> entries = List.copyOf(map.entries().entrySet());
        Faults.each(entries.size(), index -> {
            String name = entries.get(index).getKey();
            Value.Entry entry = entries.get(index).getValue();
            Value.Fields fields = entry.value().fields("the override of '" + name + "'", keys);
            for (int number : find.apply(new Value.Text(name, entry.place()))) {
                Value.Fields twin = byNumber.put(number, fields);
                if (twin != null) {
                    throw entry.place().fault("'" + name + "' is also overridden at " + twin.place() + "; keep one");
                }
            }
        });
    }

    /** The twins that are given to single components, by their numbers. */
    Map<Integer, Integer> twins() {
        Map<Integer, Integer> twins = new HashMap<>();
        byNumber.forEach((number, fields) -> fields.get("parallel")
                .ifPresent(count -> twins.put(number, Twins.of(count.text("parallel"), count::place))));
        return twins;
    }

    /** Whether all the risk groups of a component are listed here, so that it leaves any other shock. */
    boolean regroups(int number) {
        return byNumber.containsKey(number)
                && byNumber.get(number).get("risk_groups").isPresent();
    }

    void riskGroups(ObjIntConsumer<Value> action) {
        new TreeMap<>(byNumber)
                .forEach((number, fields) -> fields.get("risk_groups").stream()
                        .flatMap(groups ->
                                groups instanceof Value.Items list ? list.values().stream() : Stream.of(groups))
                        .filter(group -> !group.plain().equals(""))
                        .forEach(group -> action.accept(group, number)));
    }

    boolean anyHas(String field) {
        return byNumber.values().stream().anyMatch(fields -> fields.get(field).isPresent());
    }

    Layer of(int number) {
        Value.Fields fields = byNumber.get(number);
        return fields == null ? Layer.NONE : Layer.of(fields);
    }

    Optional<Capacity> capacity(int link) {
        return Optional.ofNullable(byNumber.get(link)).flatMap(fields -> Capacity.in(fields, "this override"));
    }
}
