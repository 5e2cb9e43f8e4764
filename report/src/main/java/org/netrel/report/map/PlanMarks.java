package org.netrel.report.map;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.netrel.model.Network;
import org.netrel.model.NetworkProblem;
import org.netrel.report.description.Severity;
import org.netrel.study.Change;

/** The links and nodes that a plan adds or changes. */
final class PlanMarks {
    private PlanMarks() {}

    /** Each such component's mark, by its number in the improved problem. */
    static Map<Integer, Severity> of(NetworkProblem problem, List<Change> plan) {
        Network network = problem.network();
        Set<String> added =
                plan.stream().flatMap(change -> change.addedIds().stream()).collect(Collectors.toSet());
        Set<Change.Target> changed =
                plan.stream().flatMap(change -> change.targets().stream()).collect(Collectors.toSet());
        Map<Integer, Severity> marks = new TreeMap<>();
        for (int link = 0; link < network.linkCount() && !plan.isEmpty(); link++) {
            List<String> ids =
                    List.of(network.linkId(link), network.linkId(link).replaceFirst("#\\d+$", ""));
            if (ids.stream().anyMatch(added::contains)) {
                marks.put(link, Severity.ADDED);
            } else if (ids.stream().anyMatch(id -> changed.contains(new Change.Target("link", id)))) {
                marks.put(link, Severity.CHANGED);
            }
        }
        changed.stream()
                .filter(target -> target.kind().equals("node"))
                .forEach(target -> network.findNode(target.id())
                        .ifPresent(node -> marks.put(network.linkCount() + node, Severity.CHANGED)));
        problem.shocks().stream()
                .filter(shock -> changed.contains(new Change.Target("shock", shock.name())))
                .forEach(shock -> shock.links().forEach(link -> marks.putIfAbsent(link, Severity.CHANGED)));
        return marks;
    }
}
