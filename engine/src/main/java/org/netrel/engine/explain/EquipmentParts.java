package org.netrel.engine.explain;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netrel.engine.cuts.Component;
import org.netrel.engine.cuts.Cut;
import org.netrel.engine.equipment.EquipmentStudy;
import org.netrel.model.FailureMode;
import org.netrel.model.NetworkProblem;
import org.netrel.model.Probabilities;

/** Puts an explanation in the terms of a problem's equipment. */
final class EquipmentParts {
    private EquipmentParts() {}

    /**
     * Adds each mode of a component that has several. A mode matters as its component does, whenever the other modes are up.
     * With tests that takes the modes' means, and so is close but not exact.
     */
    static List<Importance> withModes(NetworkProblem problem, List<Importance> importances) {
        return importances.stream()
                .flatMap(whole -> Stream.concat(Stream.of(whole), modesOf(problem, whole)))
                .sorted(Importance.FALLING)
                .toList();
    }

    /** The cuts with the probabilities that their members are down at once, as means over time. */
    static List<Cut> overTime(NetworkProblem problem, List<Cut> cuts) {
        return cuts.stream()
                .map(cut -> new Cut(
                        cut.drops(),
                        cut.probability()
                                * EquipmentStudy.coincidence(
                                        problem,
                                        cut.drops().stream()
                                                .map(drop -> drop.component().number())
                                                .toList())))
                .sorted(Comparator.comparingDouble(Cut::probability).reversed())
                .toList();
    }

    private static Stream<Importance> modesOf(NetworkProblem problem, Importance whole) {
        Component component = whole.component();
        List<FailureMode> modes = problem.equipment().modes(component.number());
        double all = problem.failure(component.number());
        int twins = problem.equipment().twins(component.number());
        return IntStream.range(0, modes.size() > 1 && all > 0 ? modes.size() : 0)
                .mapToObj(at -> {
                    double others = IntStream.range(0, modes.size())
                            .filter(other -> other != at)
                            .mapToDouble(other -> modes.get(other).failure())
                            .reduce(0, Probabilities::either);
                    double without = Math.pow(others, twins);
                    double share = twins == 1 ? modes.get(at).failure() * (1 - others) / all : 1 - without / all;
                    String name = modes.get(at).name().isEmpty()
                            ? Integer.toString(at + 1)
                            : modes.get(at).name();
                    return new Importance(
                            new Component(
                                    component.number(),
                                    "mode",
                                    component.id() + ": " + name,
                                    component.from(),
                                    component.to()),
                            whole.birnbaum() * (1 - without),
                            whole.birnbaumError() * (1 - without),
                            whole.criticality() * share,
                            whole.standardError() * share);
                });
    }
}
