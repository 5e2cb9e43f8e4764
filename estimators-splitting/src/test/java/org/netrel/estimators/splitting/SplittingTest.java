package org.netrel.estimators.splitting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netrel.testkit.EstimatorContract;
import org.netrel.testkit.KnownProblems;
import org.netrel.testkit.Trial;

class SplittingTest extends EstimatorContract {
    @Override
    protected int samples() {
        return 3000;
    }

    @Override
    protected List<Object> specifications() {
        List<Object> all = new ArrayList<>();
        for (String name : List.of("gs", "creation-splitting", "destruction-splitting")) {
            all.add(Map.of("name", name, "pilot", 50));
            all.add(Map.of(
                    "name",
                    name,
                    "pilot",
                    20,
                    "levels",
                    3,
                    "split",
                    3,
                    "reductions",
                    List.of("series", "parallel", "irrelevant")));
        }
        all.add(Map.of("name", "gs", "levels", List.of(0.2, 0.7)));
        return all;
    }

    @ParameterizedTest
    @CsvSource({
        "gs, 1e-3, 2.006018089215e-9, 4",
        "creation-splitting, 1e-2, 2.061891098334e-6, 20",
        "destruction-splitting, 1e-2, 2.061891098334e-6, 20"
    })
    void findsARareFailureOfTheDodecahedron(String name, double failure, double exact, double mostError) {
        Trial.Mean mean = Trial.of(Trial.select(name), KnownProblems.dodecahedron(failure, 0), 1)
                .run(30_000, 1);
        mean.assertAgreesWith(exact, "the mean");
        assertThat(mean.standardDeviation() / exact).isLessThan(mostError);
    }
}
