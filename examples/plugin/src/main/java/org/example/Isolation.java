package org.example;

import org.netrel.api.Approximator;
import org.netrel.api.Context;
import org.netrel.model.WorkingGraph;

/** Guesses that the network fails as often as its weakest terminal loses all its links. It sees no other cut. */
public final class Isolation implements Approximator {
    @Override
    public String name() {
        return "isolation";
    }

    @Override
    public String description() {
        return "the chance that the weakest terminal loses all its links";
    }

    @Override
    public Guide prepare(Pilot pilot, Context context) {
        return graph -> () -> logGuess(graph);
    }

    private static double logGuess(WorkingGraph graph) {
        double weakest = Double.NEGATIVE_INFINITY;
        for (int node = 0; node < graph.nodeCount(); node++) {
            if (graph.hasNode(node) && graph.isTerminal(node)) {
                weakest = Math.max(weakest, logIsolation(graph, node));
            }
        }
        return weakest;
    }

    private static double logIsolation(WorkingGraph graph, int terminal) {
        double logarithm = 0;
        for (int arc = graph.firstArc(terminal); arc != WorkingGraph.NONE; arc = graph.nextArc(arc)) {
            double failure = graph.failure(arc / 2);
            // The guess must be finite, so a perfect link is left out.
            logarithm += failure > 0 ? Math.log(failure) : 0;
        }
        return logarithm;
    }
}
