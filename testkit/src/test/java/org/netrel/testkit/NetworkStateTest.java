package org.netrel.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.flow.EdmondsKarpMFImpl;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.junit.jupiter.api.Test;
import org.netrel.model.FlowProblem;
import org.netrel.model.Network;
import org.netrel.model.NetworkProblem;
import org.netrel.model.state.FlowState;
import org.netrel.model.state.NetworkState;

class NetworkStateTest {

    @Test
    void agreesWithBruteForceAndJGraphTAfterEachChange() {
        for (int seed = 0; seed < 600; seed++) {
            NetworkProblem problem = RandomProblems.any(seed);
            NetworkState state = NetworkState.of(problem);
            RandomGenerator random = new SplittableRandom(seed);
            for (int step = 0; step < 60; step++) {
                for (int changes = random.nextInt(3); changes >= 0; changes--) {
                    int component = random.nextInt(problem.componentCount());
                    int count = problem.levelCount(component);
                    state.setLevel(component, Math.min(count - 1, random.nextInt(count + 2)));
                }
                int[] levels = IntStream.range(0, problem.componentCount())
                        .map(state::level)
                        .toArray();
                assertThat(state.fails()).as("seed " + seed).isEqualTo(BruteForce.fails(problem, levels));
                if (!state.fails()) {
                    assertThat(BruteForce.fails(
                                    problem,
                                    IntStream.range(0, levels.length)
                                            .map(state::neededLevel)
                                            .toArray()))
                            .isFalse();
                }
                if (state instanceof FlowState flow && problem.shocks().isEmpty()) {
                    assertThat((double) flow.delivered()).isEqualTo(maximumFlow((FlowProblem) problem, levels));
                }
            }
        }
    }

    @Test
    void decimalCapacitiesAddUpExactly() {
        Network.Builder builder = Network.builder();
        builder.addLink(builder.addNode("a", 0), builder.addNode("b", 0), 0.01);
        builder.addLink(0, 1, 0.02);
        FlowProblem problem = FlowProblem.builder(builder.build())
                .capacity(0, new BigDecimal("0.1"))
                .capacity(1, new BigDecimal("0.7"))
                .supply(0, null)
                .demand(1, new BigDecimal("0.8"))
                .build();
        assertThat(NetworkState.of(problem).fails()).isFalse();
    }

    private static double maximumFlow(FlowProblem problem, int[] levels) {
        Network network = problem.network();
        int links = network.linkCount();
        Graph<Integer, DefaultWeightedEdge> graph = new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
        IntStream.range(-2, network.nodeCount()).forEach(graph::addVertex);
        Map<List<Integer>, Double> arcs = new HashMap<>();
        for (int node = 0; node < network.nodeCount(); node++) {
            arcs.put(List.of(-1, node), levels[links + node] * Math.min(1e6, (double) problem.supply(node)));
            arcs.put(List.of(node, -2), levels[links + node] * (double) problem.demand(node));
        }
        for (int link = 0; link < links; link++) {
            int from = network.from(link);
            int to = network.to(link);
            double size = levels[links + from]
                    * levels[links + to]
                    * Math.min(1e6, (double) problem.capacity(link, levels[link]));
            if (from != to) {
                arcs.merge(List.of(from, to), size, Double::sum);
                arcs.merge(List.of(to, from), network.isOneWay(link) ? 0 : size, Double::sum);
            }
        }
        arcs.forEach((ends, size) -> graph.setEdgeWeight(graph.addEdge(ends.get(0), ends.get(1)), size));
        return new EdmondsKarpMFImpl<>(graph).getMaximumFlowValue(-1, -2);
    }
}
