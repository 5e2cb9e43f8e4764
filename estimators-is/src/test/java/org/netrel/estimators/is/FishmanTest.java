package org.netrel.estimators.is;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netrel.testkit.EstimatorContract;
import org.netrel.testkit.KnownProblems;
import org.netrel.testkit.Trial;

class FishmanTest extends EstimatorContract {
    @Override
    protected List<Object> specifications() {
        return List.of("fishman", Map.of("name", "fishman", "reductions", List.of("series", "terminal")));
    }

    @ParameterizedTest
    @CsvSource({"0.1, 2.879601253393e-3, 2.6", "1e-3, 2.006018089215e-9, 0.43"})
    void matchesTheSurveyOnTheDodecahedron(double failure, double exact, double published) {
        Trial.Mean mean = Trial.of(Trial.select("fishman"), KnownProblems.dodecahedron(failure, 0), 1)
                .run(2_000_000, 1);
        mean.assertAgreesWith(exact, "the mean");
        assertThat(mean.standardDeviation() / exact).isLessThan(1.2 * published);
    }
}
