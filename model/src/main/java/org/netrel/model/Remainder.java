package org.netrel.model;

import java.util.Arrays;
import java.util.List;

/** Carries what a working graph does not hold, shocks and capacities, over to the problem that is left of it. */
final class Remainder {
    private Remainder() {}

    static boolean[] pinned(NetworkProblem problem) {
        int links = problem.network().linkCount();
        boolean[] pinned = new boolean[links + problem.network().nodeCount()];
        if (problem instanceof FlowProblem) {
            Arrays.fill(pinned, 0, links, true);
            Arrays.stream(problem.terminals()).forEach(terminal -> pinned[links + terminal] = true);
        }
        for (Shock shock : problem.shocks()) {
            shock.links().forEach(link -> pinned[link] = true);
            shock.nodes().forEach(node -> pinned[links + node] = true);
        }
        return pinned;
    }

    static NetworkProblem of(NetworkProblem problem, WorkingGraph graph) {
        Network.Builder builder = Network.builder();
        int[] nodes = new int[graph.nodeCount()];
        for (int node = 0; node < nodes.length; node++) {
            boolean stays = graph.representative(node) == node && (graph.degree(node) > 0 || graph.isTerminal(node));
            nodes[node] = stays
                    ? builder.addNode(problem.network().nodeName(node), graph.failure(graph.linkCount() + node))
                    : WorkingGraph.NONE;
        }
        Arrays.setAll(nodes, node -> nodes[graph.representative(node)]);
        int[] links = new int[graph.linkCount()];
        for (int link = 0; link < links.length; link++) {
            links[link] = graph.hasLink(link)
                    ? builder.addLink(
                            null,
                            nodes[graph.from(link)],
                            nodes[graph.to(link)],
                            graph.isOneWay(link),
                            graph.failure(link))
                    : WorkingGraph.NONE;
        }
        List<Shock> shocks = problem.shocks().stream()
                .map(shock -> new Shock(
                        shock.name(), shock.failure(), kept(shock.links(), links), kept(shock.nodes(), nodes)))
                .filter(shock -> !graph.isConnected()
                        && shock.links().size() + shock.nodes().size() > 0)
                .toList();
        return problem.on(builder.build(), nodes, links).withShocks(shocks);
    }

    private static List<Integer> kept(List<Integer> members, int[] numbers) {
        return members.stream()
                .map(member -> numbers[member])
                .filter(number -> number >= 0)
                .toList();
    }
}
