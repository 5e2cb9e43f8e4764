package org.netrel.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netrel.api.InputException;

/** Sweeps and improvements from Java, where they could differ from the command line's. */
class JavaTasksTest {
    private static final String PAIR = """
            network:
              links: [{id: L1, from: a, to: b}, {id: L2, from: a, to: b}]
            terminals: [a, b]
            defaults: {links: {failure: 0.1}}
            """;

    @TempDir
    Path folder;

    @Test
    void aSweepRefusesAKeyThatASettingWouldHoldStill() throws IOException {
        assertThatThrownBy(() -> study(PAIR).estimator("crude").sweep("estimator", List.of("pmc", "gs")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Netrel.estimator");
        assertThatThrownBy(() -> study(PAIR).seed(1).sweep("seed", List.of(2, 3)))
                .isInstanceOf(InputException.class);
    }

    @Test
    void aSweptKeyJoinsTheSettingsBesideIt() throws IOException {
        Runs runs = study(PAIR)
                .set("stop.samples", 10)
                .estimator("crude")
                .precision(1e-4)
                .time(Duration.ofMillis(60_500))
                .confidence(0.9)
                .seed(-7)
                .sweep("stop.samples", List.of(200, 300));

        List<Result> results =
                runs.all().stream().map(run -> run.result().orElseThrow()).toList();
        assertThat(results).extracting(Result::samples).containsExactly(200L, 300L);
        assertThat(results).extracting(Result::estimator).containsOnly("crude");
        assertThat(results).extracting(Result::confidence).containsOnly(0.9);
        assertThat(results).extracting(Result::seed).containsOnly(-7L);
    }

    @Test
    void aLaterPointOfASweepIsSavedButHasNoNetworkToShow() throws IOException {
        Runs runs = study(PAIR).sweep("defaults.links.failure", List.of(0.1, 0.2));
        Result later = runs.all().get(1).result().orElseThrow();

        later.save(folder.resolve("later.json"));

        assertThat(Netrel.study(folder.resolve("later.json")).run().failureProbability())
                .isEqualTo(later.failureProbability());
        assertThat(later.toString()).contains("0.04");
        assertThat(later.toCsv()).contains("failure_probability");
        assertThatThrownBy(() -> later.writeReport(folder.resolve("later.html")))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("sweep");
        assertThatThrownBy(() -> later.save(folder.resolve("later.graphml"))).isInstanceOf(IllegalStateException.class);
        runs.all().get(0).result().orElseThrow().writeReport(folder.resolve("first.html"));
    }

    @Test
    void aPlanIsNotSavedOverItsTableOfOptions() throws IOException {
        String table = "name,cost,link,failure\nbury,1,L1,0.01\n";
        Path options = Files.writeString(folder.resolve("options.csv"), table);
        BestPlan plan =
                study(PAIR + "improve: {budget: 1, options: options.csv}\n").improve();

        assertThatThrownBy(() -> plan.save(options)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> plan.after().save(options)).isInstanceOf(InputException.class);
        assertThat(options).hasContent(table);
    }

    @Test
    void aPlanHasItsWeakPointsIfTheyAreAskedFor() throws IOException {
        assertThat(study(PAIR).explain().improve().after().importance()).hasSize(3);
    }

    @Test
    void oneWayLinksAmongSomeOfTheNodesProveNothing() throws IOException {
        String links = IntStream.range(1, 50)
                .mapToObj(node -> "{from: n0, to: n" + node + "}")
                .collect(Collectors.joining(", "));

        BestPlan plan = study("network: {directed: true, links: [" + links
                        + "]}\nterminals: [n0, n1]\ndefaults: {links: {failure: 0.01}}\n")
                .time(Duration.ofSeconds(3))
                .improve();

        assertThat(plan.isProven()).isFalse();
        assertThat(plan.toString()).contains("the links that were tried are 1980");
    }

    private Netrel study(String text) throws IOException {
        return Netrel.study(Files.writeString(folder.resolve("study.yaml"), text));
    }
}
