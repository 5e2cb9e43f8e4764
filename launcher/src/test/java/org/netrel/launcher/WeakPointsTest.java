package org.netrel.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class WeakPointsTest {
    private static final Path UNEVEN = Path.of("../benchmarks/cases/uneven.yaml");

    @Test
    void importancesMatchTheReference() throws IOException {
        List<String> rows = Files.readAllLines(Path.of("src/test/resources/importance-uneven.tsv"));

        Result result = Netrel.study(UNEVEN).seed(1).explain().run();

        assertThat(rows).hasSize(13);
        for (int rank = 1; rank < rows.size(); rank++) {
            String[] expected = rows.get(rank).split("\t", -1);
            Result.Importance found = result.importance().get(rank - 1);
            assertThat(found.id()).isEqualTo(expected[0] + "--" + expected[1]);
            assertThat(found.birnbaum()).isCloseTo(Double.parseDouble(expected[2]), withinPercentage(1e-5));
            assertThat(found.criticality()).isCloseTo(Double.parseDouble(expected[3]), withinPercentage(1e-5));
        }
        assertThat(result.cuts().get(0).components())
                .extracting(Result.Failure::id)
                .containsExactlyInAnyOrder("8--9", "8--14", "2--8", "7--8");
    }

    @Test
    void aVerdictAndWeakPointsComeOnlyWhenAskedFor() {
        Result plain = Netrel.study(UNEVEN).run();
        double failure = plain.failureProbability();

        assertThat(plain.verdict()).isEmpty();
        assertThat(plain.importance()).isEmpty();
        assertThat(Netrel.study(UNEVEN).require(1.01 * failure).run().verdict()).contains("met");
        assertThat(Netrel.study(UNEVEN).require(0.99 * failure).run().verdict()).contains("not-met");
    }
}
