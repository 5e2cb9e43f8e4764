package org.netrel.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netrel.api.InputException;
import org.netrel.model.ConnectivityProblem;

/** What the commands do, done from Java. */
class LibraryTasksTest {
    @TempDir
    private Path folder;

    private Path study;

    @BeforeEach
    void writeATriangle() throws IOException {
        Files.writeString(folder.resolve("links.csv"), "from,to\na,b\nb,c\nc,a\n");
        study = Files.writeString(
                folder.resolve("study.yaml"),
                "{network: links.csv, terminals: [a, b], defaults: {links: {failure: 0.1}}}");
    }

    private static double triangle(double failure) {
        return failure * (2 * failure - failure * failure);
    }

    @Test
    void aSavedResultRepeatsFromAnotherFolder() throws IOException {
        Result first = Netrel.study(study).estimator("crude").samples(3000).run();
        Path saved = Files.createDirectories(folder.resolve("far/away")).resolve("result.json");
        first.save(saved);

        Result again = Netrel.study(saved).run();

        assertThat(again.seed()).isEqualTo(first.seed());
        assertThat(again.failureProbability()).isPositive().isEqualTo(first.failureProbability());
    }

    @Test
    void nothingIsSavedOverAnInput() throws IOException {
        Result result = Netrel.study(study).run();
        Path links = folder.resolve("links.csv");

        assertThatThrownBy(() -> result.save(links)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> result.writeReport(study)).isInstanceOf(InputException.class);
        assertThat(Files.readString(links)).startsWith("from,to");
    }

    @Test
    void aSweepKeepsItsOtherPointsWhenOneFails() throws IOException {
        Runs runs = Netrel.study(study).sweep("defaults.links.failure", List.of(0.1, 7, 0.01));
        runs.writeReport(folder.resolve("sweep.html"));

        assertThat(runs.all()).extracting(run -> run.fault().isPresent()).containsExactly(false, true, false);
        assertThat(runs.all().get(2).result().orElseThrow().failureProbability())
                .isCloseTo(triangle(0.01), withinPercentage(1e-9));
        assertThat(Files.readString(folder.resolve("sweep.html"))).contains("<section id=\"sweep\">");
    }

    @Test
    void aCheckpointGivesTheDigitsOfOneRun() {
        Netrel whole = Netrel.study(study).estimator("crude").seed(5);
        double once = whole.samples(30_000).run().failureProbability();
        whole.checkpoint(folder.resolve("kept")).samples(10_000).run();

        // The seed is the checkpoint's.
        Result resumed = Netrel.study(study)
                .estimator("crude")
                .checkpoint(folder.resolve("kept"))
                .samples(30_000)
                .run();

        assertThat(resumed.failureProbability()).isEqualTo(once);
    }

    @Test
    void generatorsThatAreAlikeMatterEqually() {
        Map<String, Set<Double>> bySize =
                Netrel.study(Path.of("../examples/rts-1979.yaml")).seed(1).explain().run().importance().stream()
                        .collect(Collectors.groupingBy(
                                one -> one.id().replaceFirst("#.*", ""),
                                Collectors.mapping(Result.Importance::criticality, Collectors.toSet())));

        assertThat(bySize)
                .hasSize(9)
                .allSatisfy((size, shares) -> assertThat(shares).hasSize(1));
        assertThat(Set.copyOf(bySize.values())).hasSize(9);
    }

    @Test
    void aFileThatWasInspectedIsTheNetworkOfAProblem() {
        Reading reading = Netrel.study(folder.resolve("links.csv"))
                .set("defaults.links.failure", 0.2)
                .inspect();
        Netrel built = Netrel.of(ConnectivityProblem.of(reading.network().orElseThrow(), "a", "c"));

        assertThat(reading.objections()).singleElement().asString().contains("terminals");
        assertThat(built.run().failureProbability()).isCloseTo(triangle(0.2), withinPercentage(1e-9));
        assertThatThrownBy(built::improve).hasMessageContaining("Netrel.study");
    }
}
