package org.netrel.tasks.improve;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netrel.model.Network;
import org.netrel.model.NetworkProblem;
import org.netrel.model.Shock;
import org.netrel.model.SupplyProblem;
import org.netrel.study.Change;

/** Whether an option leaves every part of a network at least as good, so that it can make no plan worse. In doubt, it does not. */
final class Dominance {
    private static final double ROUNDING = 1 + 1e-14;

    private Dominance() {}

    static boolean holds(Change change, NetworkProblem before, NetworkProblem after) {
        // With 'all', a new node is one more to serve.
        if (!(after instanceof SupplyProblem) && before.terminals().length != after.terminals().length) {
            return false;
        }
        if (change.onlyAdds()) {
            return !change.addsWith("risk_groups") || !Names.hasHiddenTies(after);
        }
        return change.isLocal()
                && before.getClass() == after.getClass()
                && !Names.hasHiddenTies(before)
                && !Names.hasHiddenTies(after)
                && change.fields().stream()
                        .noneMatch(path -> path.contains("inputs_needed") || path.contains("capacity"))
                && componentsAreNoWorse(before, after)
                && (!(before instanceof SupplyProblem old) || generatorsAreNoWorse(old, (SupplyProblem) after));
    }

    private static boolean componentsAreNoWorse(NetworkProblem before, NetworkProblem after) {
        Map<Change.Target, Integer> now = Names.of(after);
        boolean noneIsWorse = Names.of(before).entrySet().stream().allMatch(old -> {
            Integer number = now.get(old.getKey());
            return number == null
                    ? old.getKey().kind().equals("shock")
                    : after.failure(number) <= before.failure(old.getValue()) * ROUNDING;
        });
        Map<String, Set<String>> members = before.shocks().stream()
                .collect(Collectors.toMap(Shock::name, shock -> members(shock, before.network())));
        return noneIsWorse
                && after.shocks().stream()
                        .allMatch(shock -> members.getOrDefault(shock.name(), Set.of())
                                .containsAll(members(shock, after.network())));
    }

    private static Set<String> members(Shock shock, Network network) {
        return Stream.concat(
                        shock.links().stream().map(link -> "link " + Names.withoutTwin(network.linkId(link))),
                        shock.nodes().stream().map(node -> "node " + network.nodeName(node)))
                .collect(Collectors.toSet());
    }

    /** Their capacities are as they were, so only the chance of the lowest level can differ. */
    private static boolean generatorsAreNoWorse(SupplyProblem before, SupplyProblem after) {
        return IntStream.range(0, before.generators().size())
                .allMatch(at -> after.generators().get(at).levels().get(0).probability()
                        <= before.generators().get(at).levels().get(0).probability() * ROUNDING);
    }
}
