package org.netrel.engine.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.netrel.model.SupplyProblem;

/** Generators with the same levels on one bus matter equally, so whatever their samples differ by is noise. */
final class AlikeGenerators {
    private AlikeGenerators() {}

    /** Gives each its group's mean. The mean of their errors bounds its error, however their samples are correlated. */
    static List<Importance> pooled(List<Importance> sampled, SupplyProblem problem) {
        Map<String, List<Object>> kinds = new HashMap<>();
        for (int index = 0; index < problem.generators().size(); index++) {
            SupplyProblem.Generator generator = problem.generators().get(index);
            if (!problem.hasProfile(problem.componentCount() + index)) {
                kinds.put(generator.id(), List.of(generator.node(), generator.levels()));
            }
        }
        Map<List<Object>, List<Importance>> groups = new LinkedHashMap<>();
        List<Importance> pooled = new ArrayList<>();
        for (Importance one : sampled) {
            List<Object> kind = one.component().kind().equals("generator")
                    ? kinds.get(one.component().id())
                    : null;
            (kind == null ? pooled : groups.computeIfAbsent(kind, unused -> new ArrayList<>())).add(one);
        }
        for (List<Importance> group : groups.values()) {
            double criticality = mean(group, Importance::criticality);
            double error = mean(group, Importance::standardError);
            double birnbaum = mean(group, Importance::birnbaum);
            double birnbaumError = mean(group, Importance::birnbaumError);
            group.stream()
                    .sorted(Comparator.comparing(one -> one.component().id()))
                    .forEach(one ->
                            pooled.add(new Importance(one.component(), birnbaum, birnbaumError, criticality, error)));
        }
        pooled.sort(Importance.FALLING);
        return List.copyOf(pooled);
    }

    private static double mean(List<Importance> group, ToDoubleFunction<Importance> figure) {
        return group.stream().mapToDouble(figure).sum() / group.size();
    }
}
