package org.netrel.launcher.inspect;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.netrel.launcher.document.JsonWriter;
import org.netrel.launcher.output.Columns;
import org.netrel.launcher.output.RepairableText;
import org.netrel.launcher.output.Words;
import org.netrel.model.RepairableProblem;
import org.netrel.model.RepairableProblem.Propagation;

/** How a repairable system was read, for people and as JSON. */
public record SystemInspection(RepairableProblem system) {

    /** The types with their rates per hour, the crews and the rules. */
    public String json() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("format", 1);
        json.put(
                "components",
                system.types().stream().map(SystemInspection::json).toList());
        if (system.crews() < Integer.MAX_VALUE) {
            json.put("crews", system.crews());
        }
        json.put("propagation", system.propagation().stream().map(this::json).toList());
        json.put("states", states());
        return JsonWriter.indented(json);
    }

    /** The same as tables. Mean times stand beside the rates, so that a wrong unit shows. */
    public String text() {
        List<String> lines = new ArrayList<>();
        double states = states();
        lines.add("A repairable system: " + RepairableText.system(system));
        lines.add("It is up in "
                + (states < 1e9
                        ? Words.count((long) states, "state")
                        : Double.isFinite(states) ? number(states) + " states" : "over 1e308 states"));
        lines.add("");
        Columns types = new Columns("Type", "Count", "Needed", "Failures an hour", "MTBF", "Repairs an hour", "MTTR");
        for (RepairableProblem.Type type : system.types()) {
            types.add(
                    type.name(),
                    Integer.toString(type.count()),
                    Integer.toString(type.needed()),
                    number(type.failureRate()),
                    meanTime(type.failureRate()),
                    number(type.repairRate()),
                    meanTime(type.repairRate()));
        }
        lines.addAll(types.lines());
        if (!system.propagation().isEmpty()) {
            Columns rules = new Columns("A failure of", "Takes down one", "With probability");
            system.propagation()
                    .forEach(rule -> rules.add(name(rule.from()), name(rule.to()), number(rule.probability())));
            lines.add("");
            lines.addAll(rules.lines());
        }
        return String.join("\n", lines) + "\n";
    }

    private double states() {
        return system.types().stream()
                .mapToDouble(type -> type.count() - type.needed() + 1)
                .reduce(1, (product, factor) -> product * factor);
    }

    private static Map<String, Object> json(RepairableProblem.Type type) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("name", type.name());
        json.put("count", type.count());
        json.put("needed", type.needed());
        json.put("failure_rate", type.failureRate());
        json.put("repair_rate", type.repairRate());
        return json;
    }

    private Map<String, Object> json(Propagation rule) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("from", name(rule.from()));
        json.put("to", name(rule.to()));
        json.put("probability", rule.probability());
        return json;
    }

    private String name(int type) {
        return system.types().get(type).name();
    }

    private static String meanTime(double rate) {
        return rate == 0 ? "never" : RepairableText.time(1 / rate, 3, RoundingMode.HALF_UP);
    }

    private static String number(double value) {
        return Words.number(value, 3, RoundingMode.HALF_UP);
    }
}
