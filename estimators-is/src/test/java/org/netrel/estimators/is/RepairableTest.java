package org.netrel.estimators.is;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netrel.model.RepairableProblem;
import org.netrel.testkit.BruteForce;
import org.netrel.testkit.EstimatorContract;
import org.netrel.testkit.RandomProblems;
import org.netrel.testkit.Trial;

class RepairableTest extends EstimatorContract {
    @Override
    protected List<Object> specifications() {
        return List.of("sfb", "bfb", "zva", Map.of("name", "bfb", "bias", 0.7));
    }

    @ParameterizedTest
    @ValueSource(strings = {"crude", "bfb", "zva"})
    void aCycleHasTheLengthThatTheMeanTimeToFailureImplies(String name) {
        for (int seed = 0; seed < 30; seed++) {
            RepairableProblem system = RandomProblems.repairable(seed);
            double hours = BruteForce.meanTimeToFailure(system) * BruteForce.failureProbability(system);
            Trial.of(Trial.select(name), system, 1).run(10_000, seed, 0).assertAgreesWith(hours, "seed " + seed);
        }
    }
}
