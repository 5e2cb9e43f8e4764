package org.netrel.launcher.explain;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.netrel.launcher.run.Answer;
import org.netrel.launcher.run.Interval;
import org.netrel.launcher.run.Output;
import org.netrel.model.RepairableProblem;

/** Explains a repairable system: which type brings it down, and how often. */
final class Causes {
    private Causes() {}

    /** A type's criticality is its share of the failures. It has no Birnbaum importance. */
    static Explanation of(RepairableProblem system, Answer answer) {
        double failure = answer.estimate().value();
        if (!(failure > 0) || answer.outputs().isEmpty()) {
            return new Explanation(List.of(), List.of(), List.of("no failure was seen, so there is none to explain"));
        }
        List<Importance> shares = IntStream.range(0, system.types().size())
                .mapToObj(type -> {
                    Output down = answer.outputs().get(1 + type);
                    Component component =
                            new Component(type, "type", system.types().get(type).name(), null, null);
                    return new Importance(
                            component, Double.NaN, Interval.ANY.clamp(down.value() / failure), down.shareError());
                })
                .sorted(Comparator.comparingDouble(Importance::criticality).reversed())
                .toList();
        return new Explanation(shares, List.of(), List.of());
    }
}
