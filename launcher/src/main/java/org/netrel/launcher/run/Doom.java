package org.netrel.launcher.run;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.graph.MaskSubgraph;
import org.jgrapht.traverse.BreadthFirstIterator;
import org.netrel.model.Network;
import org.netrel.model.NetworkProblem;
import org.netrel.model.WorkingGraph;

/** Says why a network fails even when everything that can work does. */
final class Doom {
    private Doom() {}

    static Optional<String> of(NetworkProblem problem, WorkingGraph graph) {
        Network network = problem.network();
        int[] terminals = problem.terminals();
        for (int terminal : terminals) {
            if (network.nodeFailure(terminal) == 1) {
                return Optional.of("the terminal " + network.nodeName(terminal)
                        + " has a failure probability of 1, so the network always fails");
            }
        }
        if (!graph.isApart()) {
            return Optional.empty();
        }
        Graph<Integer, Integer> whole = network.toGraph();
        Set<Integer> reached = reach(
                new MaskSubgraph<>(
                        whole,
                        node -> network.nodeFailure(node) == 1,
                        edge -> network.linkFailure(edge < 0 ? ~edge : edge) == 1),
                terminals[0]);
        int lost = java.util.Arrays.stream(terminals)
                .filter(terminal -> !reached.contains(terminal))
                .findFirst()
                .orElseThrow();
        String cause = reach(whole, terminals[0]).contains(lost)
                ? " without a component whose failure probability is 1"
                : network.hasOneWayLinks() ? " in the links' directions" : "";
        return Optional.of("the network is already apart: no path leads from " + network.nodeName(terminals[0]) + " to "
                + network.nodeName(lost) + cause);
    }

    private static Set<Integer> reach(Graph<Integer, Integer> graph, int source) {
        Set<Integer> reached = new HashSet<>();
        new BreadthFirstIterator<>(graph, source).forEachRemaining(reached::add);
        return reached;
    }
}
