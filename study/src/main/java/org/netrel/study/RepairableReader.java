package org.netrel.study;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.netrel.documents.tree.Decimals;
import org.netrel.documents.tree.Place;
import org.netrel.documents.tree.Spelling;
import org.netrel.documents.tree.Value;
import org.netrel.model.RepairableProblem;
import org.netrel.model.RepairableProblem.Propagation;
import org.netrel.study.network.Routes;
import org.netrel.tables.units.Quantity;

/** Reads {@code repairable}: the types of component, the crews, and how failures spread. */
final class RepairableReader {
    static final String KEY = "repairable";

    private static final List<String> KEYS = List.of("components", "crews", "propagation", "horizon");
    private static final List<String> TYPE_KEYS =
            List.of("name", "count", "needed", "failure_rate", "mtbf", "repair_rate", "mttr");
    private static final List<String> RULE_KEYS = List.of("from", "to", "probability");
    private static final int MOST_COMPONENTS = 1_000_000;

    // Within these, no sum of rates and no ratio of two leaves the range of a double.
    private static final double SLOWEST = 1e-100;
    private static final double FASTEST = 1e100;

    private final List<RepairableProblem.Type> types = new ArrayList<>();
    private final Map<String, Place> places = new LinkedHashMap<>();
    private final List<Propagation> rules = new ArrayList<>();

    private RepairableReader() {}

    /** Reads a study that has the key, and so may have none of a network's. */
    static Study read(Value.Fields study, List<String> networkKeys) {
        study.entries().forEach((key, entry) -> {
            if (networkKeys.contains(key)) {
                throw entry.place()
                        .fault((entry.place().line() > 0 ? "'" + key + "'" : "this")
                                + " is for networks, but the study is of a repairable system; leave it out");
            }
        });
        Value.Fields system = study.get(KEY).orElseThrow().fields("'" + KEY + "'", KEYS);
        for (String measure : List.of("shortfall", "uncertainty")) {
            EquipmentReader.asked(study, measure).ifPresent(asked -> {
                throw asked.place()
                        .fault("the measure '" + measure
                                + "' is for networks, but the study is of a repairable system; leave it out");
            });
        }
        RepairableProblem problem =
                new RepairableReader().problem(system).withMeasures(MaintenanceReader.measures(study, system));
        Map<String, Object> keys = new LinkedHashMap<>();
        study.get("title").ifPresent(title -> keys.put("title", title.plain()));
        keys.put(KEY, system.plain());
        study.get("measures").ifPresent(measures -> keys.put("measures", measures.plain()));
        return new Study(problem, List.of(), Routes.NONE, List.of(), List.of(), false, List.of(), keys);
    }

    private RepairableProblem problem(Value.Fields system) {
        Value components = required(system, "components", "'" + KEY + "'", "[{name: cpu, count: 2, ...}]");
        components.items("components").forEach(item -> addType(item.fields("a type of component", TYPE_KEYS)));
        if (types.isEmpty()) {
            throw components.place().fault("'components' is empty; list at least one type");
        }
        system.get("propagation")
                .ifPresent(list -> list.items("propagation")
                        .forEach(item -> addRule(item.fields("a propagation rule", RULE_KEYS))));
        RepairableProblem problem;
        try {
            problem = RepairableProblem.of(types, rules);
        } catch (IllegalArgumentException cannotFail) {
            throw components.place().fault(String.valueOf(cannotFail.getMessage()));
        }
        return system.get("crews")
                .map(crews -> problem.withCrews(whole(crews, "crews", 1)))
                .orElse(problem);
    }

    private void addType(Value.Fields type) {
        String name = required(type, "name", "this type", "cpu").text("name");
        Place twin = places.putIfAbsent(name, type.place());
        if (twin != null) {
            throw type.place().fault("the type '" + name + "' is also at " + twin + "; give each type its own name");
        }
        String what = "the type '" + name + "'";
        Value countGiven = required(type, "count", what, "2");
        Value neededGiven = required(type, "needed", what, "1");
        int count = whole(countGiven, "count", 1);
        int needed = whole(neededGiven, "needed", 0);
        if (needed > count) {
            throw (countGiven.place().line() == 0 ? countGiven : neededGiven)
                    .place()
                    .fault(what + " needs " + needed + " components but has " + count
                            + "; lower 'needed' or raise 'count'");
        }
        double failureRate = rate(type, what, "failure_rate", "mtbf");
        double repairRate = rate(type, what, "repair_rate", "mttr");
        if (repairRate == 0) {
            throw type.get("repair_rate")
                    .orElse(type)
                    .place()
                    .fault(what + " is never repaired; give it a 'repair_rate' above 0");
        }
        types.add(new RepairableProblem.Type(name, count, needed, failureRate, repairRate));
    }

    /** Per hour, from a rate or from the mean time that is its inverse. */
    private static double rate(Value.Fields type, String what, String rateKey, String timeKey) {
        Optional<Value> time = type.get(timeKey);
        if (time.isPresent() && type.get(rateKey).isPresent()) {
            throw time.get()
                    .place()
                    .fault(what + " has both '" + rateKey + "' and '" + timeKey + "'; keep one of them");
        }
        String key = time.isPresent() ? timeKey : rateKey;
        Value value = type.get(key)
                .orElseThrow(() -> type.place()
                        .fault(what + " has no '" + rateKey + "'; give it one, per hour, or '" + timeKey + "'"));
        String text = value.text(key);
        if (text.startsWith("-")) {
            throw value.place().fault(key + " '" + text + "' is negative; give a number above 0");
        }
        double rate = time.isPresent()
                ? 1 / Quantity.HOURS.read(key, text, value.place())
                : Quantity.PER_HOUR.read(key, text, value.place());
        if (rate > FASTEST || (rate > 0 && rate < SLOWEST)) {
            throw value.place().fault("'" + key + "' cannot be " + text + "; give a number from 1e-100 to 1e100");
        }
        return rate;
    }

    private void addRule(Value.Fields rule) {
        int from = type(rule, "from");
        int to = type(rule, "to");
        Value given = required(rule, "probability", "this rule", "0.1");
        String text = given.text("probability");
        double probability = Decimals.fraction(text)
                .map(BigDecimal::doubleValue)
                .orElseThrow(() -> given.place()
                        .fault("'probability' cannot be " + text + "; give a number from 0 to 1, or a percentage"));
        if (rules.stream().filter(other -> other.from() == from).count() == RepairableProblem.MOST_RULES_PER_TYPE) {
            throw rule.place()
                    .fault("more than " + RepairableProblem.MOST_RULES_PER_TYPE + " rules start at '"
                            + types.get(from).name() + "'; leave out the least likely");
        }
        rules.add(new Propagation(from, to, probability));
    }

    private int type(Value.Fields rule, String key) {
        Value given = required(rule, key, "this rule", types.get(0).name());
        String name = given.text(key);
        List<String> names = List.copyOf(places.keySet());
        if (!names.contains(name)) {
            throw given.place()
                    .fault("there is no type '" + name + "'; "
                            + Spelling.suggest(name, names).orElse("the types are " + String.join(", ", names)));
        }
        return names.indexOf(name);
    }

    static int whole(Value value, String key, int least) {
        String text = value.text(key);
        return Decimals.number(text)
                .filter(number -> number.stripTrailingZeros().scale() <= 0)
                .map(BigDecimal::doubleValue)
                .filter(number -> number >= least && number <= MOST_COMPONENTS)
                .orElseThrow(() -> value.place()
                        .fault("'" + key + "' cannot be " + text + "; give a whole number from " + least
                                + " to a million"))
                .intValue();
    }

    static Value required(Value.Fields map, String key, String what, String example) {
        return map.get(key)
                .orElseThrow(() -> map.place().fault(what + " has no '" + key + "'; add " + key + ": " + example));
    }
}
