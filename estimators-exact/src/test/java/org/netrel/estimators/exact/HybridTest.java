package org.netrel.estimators.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netrel.testkit.EstimatorContract;
import org.netrel.testkit.KnownProblems;
import org.netrel.testkit.Trial;

/** With too little memory to be exact, so that it has to sample. */
class HybridTest extends EstimatorContract {
    private static final Object STARVED = Map.of("name", "hybrid", "memory", "0.2KB", "reductions", List.of());

    @Override
    protected int samples() {
        return 5000;
    }

    @Override
    protected List<Object> specifications() {
        return List.of(STARVED);
    }

    @ParameterizedTest
    @CsvSource({"0.5, 7.097449861467e-1", "0.1, 2.879601253393e-3", "1e-3, 2.006018089215e-9"})
    void isUnbiasedWithFewStates(double failure, double exact) {
        Trial trial = Trial.of(
                Trial.select(Map.of("name", "hybrid", "memory", "8KB")), KnownProblems.dodecahedron(failure, 0), 1);
        assertThat(trial.plan().exactValue()).isEmpty();
        trial.run(20_000, 1).assertAgreesWith(exact, "the mean");
    }
}
