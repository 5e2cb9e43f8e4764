package org.netrel.tasks.improve;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.netrel.engine.improve.Frontier;
import org.netrel.engine.improve.Options;
import org.netrel.study.Change;
import org.netrel.study.Choices;

/** The options' costs as whole numbers of their smallest decimal, so that no sum is rounded. */
final class Costs {
    private final List<Change> changes;
    private final int decimals;
    private final Options options;
    private final long budget;

    Costs(Choices choices) {
        changes = choices.options();
        decimals = Math.max(
                0,
                changes.stream().mapToInt(change -> change.cost().scale()).max().orElse(0));
        BigDecimal total = changes.stream().map(Change::cost).reduce(BigDecimal.ZERO, BigDecimal::add);
        if (total.movePointRight(decimals).doubleValue() > 2e18) {
            throw choices.place().fault("the costs have too many digits to add up exactly; round them");
        }
        List<BitSet> excluded = changes.stream().map(change -> new BitSet()).toList();
        Map<List<String>, BitSet> setters = new HashMap<>();
        for (int option = 0; option < changes.size(); option++) {
            for (List<String> field : changes.get(option).fields()) {
                setters.computeIfAbsent(field, first -> new BitSet()).set(option);
            }
        }
        setters.values()
                .forEach(rivals ->
                        rivals.stream().forEach(option -> excluded.get(option).or(Options.without(rivals, option))));
        options = new Options(
                changes.stream().mapToLong(change -> units(change.cost())).toArray(), excluded);
        budget = units(choices.budget().orElse(total).min(total));
    }

    Options options() {
        return options;
    }

    long budget() {
        return budget;
    }

    List<Change> changes(BitSet plan) {
        return plan.stream().mapToObj(changes::get).toList();
    }

    Improvement.Step step(Frontier.Point point) {
        return new Improvement.Step(
                changes(point.plan()),
                new BigDecimal(BigDecimal.valueOf(point.cost(), decimals)
                        .stripTrailingZeros()
                        .toPlainString()),
                point.score());
    }

    private long units(BigDecimal amount) {
        return amount.movePointRight(decimals).longValue();
    }
}
