package org.netrel.testkit;

import org.netrel.model.WorkingGraph;

/** All that a plugin can see of a working graph, as text to compare. */
final class Snapshot {
    private Snapshot() {}

    static String of(WorkingGraph graph) {
        StringBuilder text = new StringBuilder(graph.offset() + " + " + graph.scale() + " × ");
        for (int node = 0; node < graph.nodeCount(); node++) {
            if (graph.hasNode(node)) {
                text.append(graph.isTerminal(node) ? "\nterminal " : "\nnode ").append(node);
                text.append(' ').append(graph.failure(graph.linkCount() + node));
                for (int arc = graph.firstArc(node); arc != WorkingGraph.NONE; arc = graph.nextArc(arc)) {
                    text.append(", link ").append(arc / 2).append(graph.leadsOut(arc) ? " to " : " from ");
                    text.append(graph.head(arc)).append(' ').append(graph.failure(arc / 2));
                }
            }
        }
        return text.toString();
    }
}
