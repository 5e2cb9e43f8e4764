package org.netrel.launcher.run;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.traverse.BreadthFirstIterator;
import org.netrel.model.FlowProblem;
import org.netrel.model.Network;
import org.netrel.model.NetworkProblem;
import org.netrel.model.state.FlowState;
import org.netrel.model.state.NetworkState;

/** Says why a network fails even when everything that can work does. */
final class Doom {
    private Doom() {}

    static Optional<String> of(NetworkProblem problem) {
        if (problem instanceof FlowProblem flow) {
            long most = new FlowState(flow).delivered();
            return most == flow.totalDemand()
                    ? Optional.empty()
                    : Optional.of("at its best the network delivers " + amount(flow, most) + " of a demand of "
                            + amount(flow, flow.totalDemand()) + ", so it always fails");
        }
        Network network = problem.network();
        int[] terminals = problem.terminals();
        for (int terminal : terminals) {
            if (problem.failure(network.linkCount() + terminal) == 1) {
                return Optional.of("the terminal " + network.nodeName(terminal)
                        + " has a failure probability of 1, so the network always fails");
            }
        }
        NetworkState best = NetworkState.of(problem);
        if (terminals.length < 2 || !best.fails()) {
            return Optional.empty();
        }
        Graph<Integer, Integer> whole = network.toGraph();
        int lost = java.util.Arrays.stream(terminals)
                .filter(terminal -> !best.isBeforeCut(terminal))
                .findFirst()
                .orElseThrow();
        String cause = reach(whole, terminals[0]).contains(lost)
                ? " without a component or shock whose failure probability is 1"
                : network.hasOneWayLinks() ? " in the links' directions" : "";
        return Optional.of("the network is already apart: no path leads from " + network.nodeName(terminals[0]) + " to "
                + network.nodeName(lost) + cause);
    }

    private static String amount(FlowProblem flow, long units) {
        return flow.unit()
                .multiply(BigDecimal.valueOf(units))
                .stripTrailingZeros()
                .toPlainString();
    }

    private static Set<Integer> reach(Graph<Integer, Integer> graph, int source) {
        Set<Integer> reached = new HashSet<>();
        new BreadthFirstIterator<>(graph, source).forEachRemaining(reached::add);
        return reached;
    }
}
