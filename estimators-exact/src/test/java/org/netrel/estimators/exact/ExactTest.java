package org.netrel.estimators.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.netrel.api.Plan;
import org.netrel.model.Problem;
import org.netrel.testkit.BruteForce;
import org.netrel.testkit.KnownProblems;
import org.netrel.testkit.RandomProblems;
import org.netrel.testkit.Trial;

class ExactTest {

    @Test
    void equalsBruteForceWithAndWithoutReductions() {
        for (int seed = 0; seed < 1500; seed++) {
            Problem problem = seed < 600
                    ? RandomProblems.any(seed)
                    : RandomProblems.connectivity(seed, seed % 2 == 0 ? 1 : 1e-40);
            double exact = BruteForce.failureProbability(problem);
            for (Object estimator : List.of("exact", "hybrid", Map.of("name", "exact", "reductions", List.of()))) {
                assertThat(solve(estimator, problem).exactValue().orElseThrow())
                        .as(estimator + ", seed " + seed)
                        .isCloseTo(exact, withinPercentage(1e-9));
            }
        }
    }

    @Test
    void solvesKnownProblemsToTwelveDigits() {
        assertThat(solve("exact", KnownProblems.dodecahedron(1e-70, 0))
                        .exactValue()
                        .orElseThrow())
                .isCloseTo(2e-210, withinPercentage(1e-10));
        assertThat(solve("exact", KnownProblems.grid(10, 10, 0.1)).exactValue().orElseThrow())
                .isCloseTo(2.433837685844e-2, withinPercentage(1e-10));
    }

    @Test
    void stopsAtItsMemoryWithBoundsAndAMethodThatWillFinish() {
        Plan plan = solve(Map.of("name", "exact", "memory", "64KB"), KnownProblems.grid(10, 10, 0.1));
        assertThat(plan.shortfall().orElseThrow()).contains("memory", "hybrid");
        assertThat(plan.lowerBound()).isBetween(0.01, 2.433837685844e-2);
        assertThat(plan.upperBound()).isGreaterThan(2.433837685844e-2);
    }

    private static Plan solve(Object estimator, Problem problem) {
        return Trial.of(Trial.select(estimator), problem, 1).plan();
    }
}
