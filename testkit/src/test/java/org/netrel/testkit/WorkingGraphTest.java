package org.netrel.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.netrel.model.ConnectivityProblem;
import org.netrel.model.WorkingGraph;

/** Tests the model's working graph here, where brute force is at hand. */
class WorkingGraphTest {

    @Test
    void keepsTheAnswerWhenItTakesOutWhatIsCertain() {
        for (int seed = 0; seed < 500; seed++) {
            ConnectivityProblem problem = RandomProblems.connectivity(seed);
            WorkingGraph graph = new WorkingGraph(problem);
            double rest = BruteForce.failureProbability(graph.remainder());
            assertThat(BruteForce.failureProbability(graph))
                    .isCloseTo(BruteForce.failureProbability(problem), within(1e-12));
            assertThat(graph.isConnected()).isEqualTo(rest == 0);
            assertThat(graph.isApart()).isEqualTo(rest > 1 - 1e-12);
        }
    }

    @Test
    void settingAComponentConditionsOnItAndRollingBackRestoresTheGraph() {
        for (int seed = 0; seed < 200; seed++) {
            WorkingGraph graph = new WorkingGraph(RandomProblems.connectivity(seed));
            double whole = BruteForce.failureProbability(graph);
            for (int component = 0; component < graph.componentCount(); component++) {
                if (graph.isUncertain(component)) {
                    double q = graph.failure(component);
                    graph.setDown(component);
                    double down = BruteForce.failureProbability(graph);
                    graph.rollBack(0);
                    graph.setUp(component);
                    double up = BruteForce.failureProbability(graph);
                    graph.rollBack(0);
                    assertThat(q * down + (1 - q) * up).isCloseTo(whole, within(1e-12));
                }
            }
            assertThat(BruteForce.failureProbability(graph)).isEqualTo(whole);
        }
    }
}
