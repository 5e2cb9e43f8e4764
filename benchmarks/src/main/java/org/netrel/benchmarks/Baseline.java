package org.netrel.benchmarks;

import java.util.random.RandomGenerator;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.flow.EdmondsKarpMFImpl;
import org.jgrapht.graph.MaskSubgraph;
import org.netrel.model.ConnectivityProblem;
import org.netrel.model.Network;

/**
 * The papers' algorithms written plainly on JGraphT, for two terminals and failing two-way links: what the tuned path
 * is measured against.
 */
final class Baseline {
    private static final double UP = 1e9;

    private final Network network;
    private final Graph<Integer, Integer> graph;
    private final int source;
    private final int sink;

    Baseline(ConnectivityProblem problem) {
        network = problem.network();
        graph = network.toGraph();
        source = problem.source();
        sink = problem.terminals()[1];
    }

    double crude(RandomGenerator random) {
        boolean[] down = new boolean[network.linkCount()];
        for (int link = 0; link < down.length; link++) {
            down[link] = random.nextDouble() < network.linkFailure(link);
        }
        Graph<Integer, Integer> working = new MaskSubgraph<>(graph, node -> false, link -> down[link]);
        return new ConnectivityInspector<>(working).pathExists(source, sink) ? 0 : 1;
    }

    /** Algorithm 2 of Rai et al. (2016): two maximum flows from scratch for each link, in the file's order. */
    double zvis(RandomGenerator random) {
        for (int link = 0; link < network.linkCount(); link++) {
            graph.setEdgeWeight(link, -Math.log(network.linkFailure(link)));
        }
        double likelihoodRatio = 1;
        for (int link = 0; link < network.linkCount(); link++) {
            double q = network.linkFailure(link);
            double cutIfDown = mostProbableCut(link, 0);
            double down = q * cutIfDown;
            double chance = down / (down + (1 - q) * mostProbableCut(link, UP));
            if (random.nextDouble() < chance) {
                graph.setEdgeWeight(link, 0);
                likelihoodRatio *= q / chance;
                if (cutIfDown == 1) {
                    return likelihoodRatio;
                }
            } else {
                likelihoodRatio *= (1 - q) / (1 - chance);
            }
        }
        return 0;
    }

    private double mostProbableCut(int link, double capacity) {
        graph.setEdgeWeight(link, capacity);
        return Math.exp(-new EdmondsKarpMFImpl<>(graph).getMaximumFlowValue(source, sink));
    }
}
