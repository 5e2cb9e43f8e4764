package org.netrel.report.map;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.netrel.engine.cuts.Component;
import org.netrel.engine.explain.Tie;
import org.netrel.engine.interval.MeasureEstimate;
import org.netrel.model.NetworkProblem;
import org.netrel.report.description.ServiceTable;
import org.netrel.report.description.Severity;
import org.netrel.report.description.WeakPointTables;
import org.netrel.report.description.Words;
import org.netrel.study.Change;
import org.netrel.tasks.analysis.Outcome;

/**
 * What a drawing shows of a run beside the network itself.
 *
 * @param marks the colours of links and nodes, by their numbers as components
 * @param details what is said of a component when it is pointed at
 * @param served each served node's failure probability, by its name
 * @param remark for the caption
 */
public record Highlights(
        Map<Integer, Severity> marks,
        Map<Integer, String> details,
        Map<String, MeasureEstimate> served,
        String remark) {
    /** A run's weak points, if it has any, and the options of a plan. */
    public static Highlights of(NetworkProblem problem, Outcome outcome, List<Change> plan) {
        Map<Integer, Severity> marks = new LinkedHashMap<>(PlanMarks.of(problem, plan));
        Map<Integer, String> details = new HashMap<>();
        List<String> remarks = new ArrayList<>();
        outcome.explanation().filter(unused -> plan.isEmpty()).ifPresent(explanation -> {
            Map<Component, Severity> own = new LinkedHashMap<>(WeakPointTables.marks(explanation));
            explanation.afterTerminals().ifPresent(after -> {
                Map<Component, Severity> rest = WeakPointTables.marks(after.explanation());
                own.putAll(rest);
                remarks.add(
                        "Components other than the terminals are coloured by their shares of the risk that the terminals leave.");
            });
            own.entrySet().stream()
                    .sorted(Map.Entry.comparingByValue())
                    .forEach(mark -> members(problem, mark.getKey().number())
                            .forEach(member -> marks.putIfAbsent(member, mark.getValue())));
            explanation.importance().stream()
                    .filter(one ->
                            one.criticality() > 0 && !one.component().kind().equals("mode"))
                    .forEach(one -> details.put(
                            one.component().number(),
                            "criticality " + Words.percent(one.criticality(), 3, RoundingMode.HALF_UP)
                                    + (one.standardError() > 0 ? " ± " + Words.percent(one.standardError()) : "")));
            if (!own.isEmpty()) {
                remarks.add(
                        0,
                        (own.size() == 1 ? "The one component" : "All " + Words.count(own.size(), "component"))
                                + " with a share of 0.05% or more, alone or with those that tie, "
                                + (own.size() == 1 ? "is" : "are") + " coloured.");
            }
            if (Tie.of(explanation).stream()
                    .anyMatch(tie -> tie.areSingle() && Severity.of(tie) != Severity.of(tie.each()))) {
                remarks.add("Single points of failure that tie have the colour of their sum.");
            }
            if (own.keySet().stream().anyMatch(part -> part.kind().matches("shock|unit"))) {
                remarks.add("A shock or a unit colours all its members.");
            }
        });
        return new Highlights(
                marks,
                details,
                ServiceTable.byNode(outcome.answer()),
                remarks.stream().map(text -> " " + text).collect(Collectors.joining()));
    }

    /** The links and nodes that a component stands for. A generator stands for none. */
    static IntStream members(NetworkProblem problem, int component) {
        int links = problem.network().linkCount();
        int shock = component - links - problem.network().nodeCount();
        return shock < 0
                ? IntStream.of(component)
                : shock >= problem.shocks().size()
                        ? IntStream.empty()
                        : IntStream.concat(
                                problem.shocks().get(shock).links().stream().mapToInt(link -> link),
                                problem.shocks().get(shock).nodes().stream().mapToInt(node -> links + node));
    }
}
