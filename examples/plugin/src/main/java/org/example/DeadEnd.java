package org.example;

import org.netrel.api.Context;
import org.netrel.api.GraphReduction;
import org.netrel.model.WorkingGraph;

/** Removes a node that is no terminal and has one link: no path between terminals goes through it. */
public final class DeadEnd implements GraphReduction {
    @Override
    public String name() {
        return "dead-end";
    }

    @Override
    public String description() {
        return "removes nodes that lead nowhere";
    }

    @Override
    public Rule bind(WorkingGraph graph, Context context) {
        return node -> {
            if (graph.degree(node) == 1 && !graph.isTerminal(node)) {
                graph.setDown(graph.linkCount() + node);
            }
        };
    }
}
