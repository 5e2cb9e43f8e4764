package org.netrel.estimators.is;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netrel.model.ConnectivityProblem;
import org.netrel.testkit.BruteForce;
import org.netrel.testkit.EstimatorContract;
import org.netrel.testkit.KnownProblems;
import org.netrel.testkit.RandomProblems;
import org.netrel.testkit.Trial;

class ZvisTest extends EstimatorContract {
    @Override
    protected List<Object> specifications() {
        return List.of("zvis");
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
