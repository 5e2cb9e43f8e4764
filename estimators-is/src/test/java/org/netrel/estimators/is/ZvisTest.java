package org.netrel.estimators.is;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netrel.api.Estimator;
import org.netrel.api.InputException;
import org.netrel.api.Selection;
import org.netrel.model.ConnectivityProblem;
import org.netrel.testkit.BruteForce;
import org.netrel.testkit.EstimatorContract;
import org.netrel.testkit.KnownProblems;
import org.netrel.testkit.RandomProblems;
import org.netrel.testkit.Trial;

class ZvisTest extends EstimatorContract {
    private static final List<String> ALL = List.of("series", "parallel", "irrelevant", "terminal");

    @Override
    protected int samples() {
        return 5000;
    }

    @Override
    protected List<Object> specifications() {
        List<Object> all = new ArrayList<>(List.of(Map.of("name", "zvis", "order", "input")));
        for (Object approximator : List.of("mincut", "minpath", Map.of("name", "mix", "alpha", "0.7"))) {
            all.add(Map.of("name", "zvis", "approximator", approximator));
            for (String reduce : List.of("once", "posterior", "look-ahead")) {
                for (Object reductions : List.of("series", "parallel", "irrelevant", "terminal", ALL)) {
                    all.add(Map.of(
                            "name", "zvis", "approximator", approximator, "reduce", reduce, "reductions", reductions));
                }
            }
        }
        return all;
    }

    @Test
    void lookAheadHasNoVarianceOnTheBridge() {
        Object composed = Map.of("name", "zvis", "reduce", "look-ahead", "reductions", List.of("series", "parallel"));
        Trial.Mean mean =
                Trial.of(Trial.select(composed), KnownProblems.bridge(0.1), 1).run(1000, 1);
        mean.assertAgreesWith(0.02152, "the mean");
        assertThat(mean.standardDeviation()).isLessThan(1e-12);
    }

    @Test
    void reducingAtEveryStepNeedsReductions() {
        Selection<Estimator> bare = Trial.select(Map.of("name", "zvis", "reduce", "posterior"));
        assertThatThrownBy(() -> Trial.of(bare, KnownProblems.bridge(0.1), 1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("reductions: [series, parallel]");
    }

    /** The relative errors are those of Tuffin's survey for links, and of Rai et al. for nodes. */
    @ParameterizedTest
    @CsvSource({
        "0.1, 0, 2.879601253393e-3, 1.2",
        "1e-2, 0, 2.061891098334e-6, 0.17",
        "1e-3, 0, 2.006018089215e-9, 0.057",
        "0, 1e-3, 2.006042285343e-9, 0.0745",
        "1e-70, 0, 2e-210, 1e-9",
        "1e-100, 0, 2e-300, 1e-9"
    })
    void matchesThePapersOnTheDodecahedron(double link, double node, double exact, double published) {
        Trial.Mean mean = Trial.of(Trial.select("zvis"), KnownProblems.dodecahedron(link, node), 1)
                .run(400_000, 1);
        mean.assertAgreesWith(exact, "the mean");
        assertThat(mean.standardDeviation() / exact).isLessThan(1.2 * published);
    }

    @Test
    void agreesWithBruteForceWhenFailuresAreRare() {
        for (int seed = 0; seed < 200; seed++) {
            ConnectivityProblem problem = RandomProblems.connectivity(seed, 1e-30);
            Trial.of(Trial.select("zvis"), problem, seed)
                    .run(5000, seed)
                    .assertAgreesWith(BruteForce.failureProbability(problem), "seed " + seed);
        }
    }
}
