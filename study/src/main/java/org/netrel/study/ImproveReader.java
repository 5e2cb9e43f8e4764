package org.netrel.study;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.netrel.api.Table;
import org.netrel.documents.tree.Decimals;
import org.netrel.documents.tree.Place;
import org.netrel.documents.tree.Spelling;
import org.netrel.documents.tree.Value;
import org.netrel.model.RepairableProblem;

/** Reads {@code improve}: the budget or target, the measure, and the options. */
final class ImproveReader {
    static final String KEY = "improve";

    private static final List<String> KEYS =
            List.of("budget", "target", "minimise", "options", "new_links", "duplicate");

    /** Each measure that may be minimised, with the entry of {@code measures} that gives it, if it needs one. */
    private static final Map<String, String> MEASURES = new TreeMap<>(Map.ofEntries(
            Map.entry(Choices.FAILURE_PROBABILITY, ""),
            Map.entry("peak_failure_probability", ""),
            Map.entry("outage_within", ""),
            Map.entry("mean_failure_probability", "uncertainty"),
            Map.entry("unavailability", "outages"),
            Map.entry("outages_per_year", "outages"),
            Map.entry("mean_outage_hours", "outages"),
            Map.entry("saifi", "outages"),
            Map.entry("saidi", "outages"),
            Map.entry("caidi", "outages"),
            Map.entry("expected_shortfall", "shortfall"),
            Map.entry("loss_of_load_hours", "shortfall"),
            Map.entry("unserved_energy", "shortfall")));

    private static final int MOST_DECIMALS = 6;
    private static final BigDecimal DEAREST = new BigDecimal("1e15");

    private ImproveReader() {}

    static Choices read(Value given, Variants study, OptionalDouble required) {
        Value.Fields keys = given.fields("'" + KEY + "'", KEYS);
        String measure = keys.get("minimise").map(ImproveReader::measure).orElse(Choices.FAILURE_PROBABILITY);
        Optional<BigDecimal> budget = keys.get("budget").map(amount -> amount(amount, "budget"));
        OptionalDouble target = keys.get("target")
                .map(value -> OptionalDouble.of(target(value, measure, study)))
                .orElse(
                        budget.isEmpty() && measure.equals(Choices.FAILURE_PROBABILITY)
                                ? required
                                : OptionalDouble.empty());
        if (budget.isEmpty() && target.isEmpty()) {
            throw keys.place()
                    .fault("'" + KEY + "' needs a 'budget' or a 'target'; add budget: 100, or target: 99.999%");
        }
        List<Path> files = new ArrayList<>();
        List<Value> items = new ArrayList<>();
        keys.get("options").ifPresent(options -> {
            if (options instanceof Value.Text) {
                files.add(study.loader().locate(options, "options"));
                Map.Entry<Table, Place> table = study.loader().table(options, "options");
                items.addAll(OptionTable.items(table.getKey(), table.getValue()));
            } else {
                items.addAll(options.items("options"));
            }
        });
        List<String> notes = new ArrayList<>();
        keys.get("new_links").ifPresent(rule -> items.addAll(new Proposals(study, rule.place()).newLinks(rule, notes)));
        keys.get("duplicate").ifPresent(rule -> items.addAll(new Proposals(study, rule.place()).twins(rule)));
        if (items.isEmpty() || items.size() > Choices.MOST_OPTIONS) {
            throw keys.place()
                    .fault(
                            items.isEmpty()
                                    ? "there are no options; list some under 'options', or propose them with 'new_links' or 'duplicate'"
                                    : "there are " + items.size() + " options, and the limit is " + Choices.MOST_OPTIONS
                                            + "; list fewer, lower 'within', or name the 'links' to duplicate");
        }
        return new Choices(
                new OptionReader(study).read(items),
                budget,
                target,
                measure,
                keys.get("minimise").orElse(keys).place(),
                files,
                notes);
    }

    static List<String> needed(String measure) {
        return Stream.of(MEASURES.getOrDefault(measure, ""))
                .filter(entry -> !entry.isEmpty())
                .toList();
    }

    /** A cost or a budget. */
    static BigDecimal amount(Value value, String what) {
        String text = value.text(what);
        BigDecimal amount = Decimals.number(text.replace("_", ""))
                .map(BigDecimal::stripTrailingZeros)
                .orElseThrow(() -> value.place()
                        .fault("'" + what + "' cannot be " + text
                                + "; give a plain number, in the same unit for every cost"));
        if (amount.signum() < 0) {
            throw value.place().fault("'" + what + "' is negative (" + text + "); give 0 or more");
        }
        if (amount.compareTo(DEAREST) > 0) {
            throw value.place().fault("'" + what + "' is above 1e15; give the costs in a larger unit");
        }
        if (amount.signum() > 0 && amount.compareTo(BigDecimal.ONE.movePointLeft(MOST_DECIMALS)) < 0) {
            throw value.place().fault("'" + what + "' is below 1e-6; give the costs in a smaller unit");
        }
        // A spreadsheet's sums end in digits such as 0.30000000000000004.
        return amount.scale() > MOST_DECIMALS
                ? amount.setScale(MOST_DECIMALS, RoundingMode.HALF_UP).stripTrailingZeros()
                : amount;
    }

    private static String measure(Value value) {
        String name = value.text("minimise");
        if (!MEASURES.containsKey(name)) {
            throw value.place()
                    .fault("'" + name + "' is not a measure that can be minimised; "
                            + Spelling.suggest(name, MEASURES.keySet())
                                    .orElse("choose among " + String.join(", ", MEASURES.keySet())));
        }
        return name;
    }

    private static double target(Value value, String measure, Variants study) {
        String text = value.text("target");
        if (!measure.matches(".*failure_probability|unavailability|outage_within")) {
            return Decimals.number(text)
                    .filter(number -> number.signum() >= 0)
                    .map(BigDecimal::doubleValue)
                    .orElseThrow(() -> value.place()
                            .fault("'target' cannot be " + text + "; give the largest " + measure
                                    + " allowed, as a plain number"));
        }
        String advice = "; give the largest probability allowed, as in 1e-5, or the least availability, as in 99.999%";
        BigDecimal given =
                Decimals.fraction(text).orElseThrow(() -> value.place().fault("'target' cannot be " + text + advice));
        if (text.endsWith("%")
                && study.base().problem() instanceof RepairableProblem
                && measure.equals(Choices.FAILURE_PROBABILITY)) {
            throw value.place()
                    .fault(
                            "a repairable system's failure probability is no share of time, so it gives no availability; add minimise: unavailability");
        }
        BigDecimal largest = text.endsWith("%") ? BigDecimal.ONE.subtract(given) : given;
        if (largest.compareTo(new BigDecimal("0.5")) > 0) {
            throw value.place()
                    .fault("the target " + text + " would allow failure most of the time, which looks like a mix-up"
                            + advice);
        }
        return largest.doubleValue();
    }
}
