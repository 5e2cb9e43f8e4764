package org.netrel.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.netrel.model.NetworkProblem;
import org.netrel.model.WorkingGraph;
import org.netrel.model.cut.MinCut;

class MinCutTest {

    @Test
    void followsRandomChangesAndRollBacks() {
        for (int seed = 0; seed < 1500; seed++) {
            RandomGenerator random = new SplittableRandom(seed);
            WorkingGraph graph = new WorkingGraph(RandomProblems.connectivity(seed));
            MinCut cut = new MinCut(graph);
            List<Integer> marks = new ArrayList<>(List.of(0));
            for (int step = 0; step < 25; step++) {
                if (random.nextInt(4) == 0) {
                    marks.subList(1 + random.nextInt(marks.size()), marks.size())
                            .clear();
                    graph.rollBack(marks.get(marks.size() - 1));
                }
                for (int changes = random.nextInt(4); changes > 0; changes--) {
                    change(graph, random);
                    marks.add(graph.mark());
                }
                check(graph, cut, "seed " + seed + ", step " + step);
            }
        }
    }

    private static void change(WorkingGraph graph, RandomGenerator random) {
        int component = random.nextInt(graph.componentCount());
        int from = random.nextInt(graph.nodeCount());
        int to = random.nextInt(graph.nodeCount());
        double probability = random.nextInt(3) == 0 ? random.nextDouble() : random.nextInt(2);
        if (component < graph.linkCount() && random.nextInt(3) == 0 && graph.hasNode(from) && graph.hasNode(to)) {
            graph.reconnect(component, from, to, random.nextInt(3) == 0, probability);
        } else if (graph.isUncertain(component) || (component < graph.linkCount() && graph.hasLink(component))) {
            graph.setFailure(component, probability);
        } else if (random.nextInt(4) == 0 && graph.hasNode(from) && !graph.isTerminal(from)) {
            graph.setDown(graph.linkCount() + from);
        }
    }

    private static void check(WorkingGraph graph, MinCut cut, String where) {
        NetworkProblem rest = graph.remainder();
        int[] levels = new int[rest.componentCount()];
        Arrays.fill(levels, 1);
        double best = likeliestCut(rest, levels, 0);
        assertThat(Math.exp(cut.logProbability())).as(where).isCloseTo(best, withinPercentage(1e-7));
        assertThat(graph.isConnected()).as(where).isEqualTo(best == 0);
        if (best > 0) {
            int[] components = new int[graph.componentCount()];
            int mark = graph.mark();
            double probability = 1;
            components = Arrays.copyOf(components, cut.components(components));
            for (int component : components) {
                probability *= graph.failure(component);
            }
            Arrays.stream(components).forEach(graph::setDown);
            assertThat(graph.isApart()).as(where).isTrue();
            assertThat(probability).as(where).isCloseTo(best, withinPercentage(1e-7));
            graph.rollBack(mark);
        }
    }

    private static double likeliestCut(NetworkProblem problem, int[] levels, int first) {
        if (BruteForce.fails(problem, levels)) {
            return 1;
        }
        double best = 0;
        for (int component = first; component < levels.length; component++) {
            if (problem.failure(component) > best) {
                levels[component] = 0;
                best = Math.max(best, problem.failure(component) * likeliestCut(problem, levels, component + 1));
                levels[component] = 1;
            }
        }
        return best;
    }
}
