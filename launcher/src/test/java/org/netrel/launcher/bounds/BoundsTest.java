package org.netrel.launcher.bounds;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.netrel.model.NetworkProblem;
import org.netrel.testkit.BruteForce;
import org.netrel.testkit.RandomProblems;

class BoundsTest {

    @Test
    void holdTheExactValue() {
        int informative = 0;
        for (int seed = 0; seed < 1200; seed++) {
            NetworkProblem problem = seed < 800 ? RandomProblems.any(seed) : RandomProblems.connectivity(seed, 1e-20);
            double exact = BruteForce.failureProbability(problem);
            Bounds bounds = Bounds.of(problem);
            assertThat(exact).as("seed " + seed).isBetween(bounds.lower() * (1 - 1e-12), bounds.upper() * (1 + 1e-12));
            informative += bounds.upper() < 10 * bounds.lower() ? 1 : 0;
        }
        assertThat(informative).isGreaterThan(900);
    }
}
