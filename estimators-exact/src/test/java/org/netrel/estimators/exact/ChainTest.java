package org.netrel.estimators.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netrel.api.Plan;
import org.netrel.model.RepairableProblem;
import org.netrel.testkit.BruteForce;
import org.netrel.testkit.RandomProblems;
import org.netrel.testkit.Trial;

class ChainTest {

    private static Plan solve(RepairableProblem system) {
        return Trial.of(Trial.select("exact"), system, 1).plan();
    }

    private static double meanTime(Plan plan) {
        return plan.knownOutput(0) / plan.exactValue().orElseThrow();
    }

    @Test
    void agreesWithADenseLinearSolve() {
        for (int seed = 0; seed < 300; seed++) {
            RepairableProblem system = RandomProblems.repairable(seed);
            Plan plan = solve(system);
            assertThat(plan.exactValue().orElseThrow())
                    .isCloseTo(BruteForce.failureProbability(system), withinPercentage(1e-7));
            assertThat(meanTime(plan)).isCloseTo(BruteForce.meanTimeToFailure(system), withinPercentage(1e-6));
        }
    }

    @Test
    void oneOfTwoGivesTheTextbookMeanTime() {
        double rate = 1e-3;
        assertThat(meanTime(solve(
                        RepairableProblem.of(List.of(new RepairableProblem.Type("pump", 2, 1, rate, 0.5)), List.of()))))
                .isCloseTo((3 * rate + 0.5) / (2 * rate * rate), withinPercentage(1e-10));
    }

    /** A type that never fails changes nothing, but makes the chain too large to eliminate. */
    @ParameterizedTest
    @ValueSource(ints = {1, 750})
    void aTinyAnswerKeepsItsDigitsInAChainOfAnySize(int idle) {
        List<RepairableProblem.Type> types = List.of(
                new RepairableProblem.Type("a", 12, 2, 1e-3, 1),
                new RepairableProblem.Type("b", 12, 2, 1.5e-3, 1),
                new RepairableProblem.Type("c", 12, 2, 2e-6, 1),
                new RepairableProblem.Type("idle", idle, 1, 0, 1));
        assertThat(solve(RepairableProblem.of(types, List.of())).exactValue().orElseThrow())
                .isCloseTo(3.892428695984e-28, withinPercentage(1e-9));
    }
}
