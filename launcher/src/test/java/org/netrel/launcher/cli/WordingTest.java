package org.netrel.launcher.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netrel.model.ConnectivityProblem;
import org.netrel.model.Equipment;
import org.netrel.model.FailureMode;
import org.netrel.model.Network;
import org.netrel.model.NetworkProblem;
import org.netrel.report.description.ProblemDescription;
import org.netrel.report.description.Words;

class WordingTest {
    private static final String DUCTS = "../examples/ducts.yaml";

    @Test
    void noHitIsSaidSoAndTheLowerBoundIsNoEstimate(@TempDir Path folder) throws IOException {
        Path report = folder.resolve("r.html");
        for (String command : List.of(
                "run --estimator=crude",
                "compare --estimators=crude,pmc",
                "sweep --estimator=crude --vary=confidence=0.95")) {
            List<Object> words = new ArrayList<>(List.of(command.split(" ", -1)));
            words.addAll(List.of(DUCTS, "--samples=5000", "--seed=1", "--report", report));
            assertThat(Invocation.of(words.toArray()).out()).containsPattern("none seen, below \\d");
            assertThat(report).content().containsPattern("none seen, below \\d");
        }
    }

    @Test
    void autoDoesNotAdviseItselfNorCallOneMethodTheOnlyOneOfOne() {
        String out = Invocation.of(
                        "run", DUCTS, "--samples=5", "--seed=1", "--estimator={name: auto, candidates: [pmc]}")
                .out();
        assertThat(out)
                .contains("too few to judge", "auto chose pmc")
                .doesNotContain("try the estimator auto", "only one of pmc");
    }

    @Test
    void theOddsAgreeWithTheProbabilityAsItIsShown(@TempDir Path folder) throws IOException {
        Path report = folder.resolve("r.html");
        Path links = Files.writeString(folder.resolve("n.csv"), "from,to,failure\na,b,2.0002e-5\n");
        Invocation.of("run", links, "--terminals=a,b", "--report", report);
        assertThat(report).content().contains("2.00e-5, about 1 in 50,000");
    }

    @Test
    void aPercentageHasNoExponent() {
        assertThat(Stream.of(4.4e-10, 4.4e-6, 0.044).map(Words::percent))
                .containsExactly("<0.0001%", "0.00044%", "4.4%");
    }

    @Test
    void aServiceOverAMissionHasNoYearlyDowntime(@TempDir Path folder) throws IOException {
        Path study = bridge(folder, "defaults: {links: {mtbf: 1000}}", "mission_time: 10", "service: {from: [a]}");
        assertThat(Invocation.of("run", study).out())
                .contains("The worst served nodes")
                .doesNotContain("a year");
    }

    @Test
    void aMissionThatWasBuiltInJavaHasNoneEither() {
        Network.Builder network = Network.builder();
        network.addLink(network.addNode("a", 0), network.addNode("b", 0), 0.1);
        NetworkProblem mission = Equipment.on(ConnectivityProblem.of(network.build(), "a", "b"))
                .link(0, FailureMode.overMission(1e-3, 10))
                .build();
        assertThat(ProblemDescription.of(mission).hasAvailability(Map.of())).isFalse();
    }

    @Test
    void aServedNodeThatNoSampleCutOffGoesByItsUpperLimit(@TempDir Path folder) throws IOException {
        Path study = bridge(folder, "defaults: {links: {failure: 1e-5}}", "service: {from: [a]}");
        Path report = folder.resolve("r.html");
        assertThat(Invocation.of("run", study, "--estimator=crude", "--samples=1000", "--seed=1", "--report", report)
                        .out())
                .containsPattern("\n  b +below 2.00e-10 +below ");
        assertThat(report).content().contains("cut off with below 2.00e-10");
    }

    @Test
    void eachPairIsInspectedFromItsOwnFirstNode(@TempDir Path folder) throws IOException {
        Path study = Files.writeString(folder.resolve("s.yaml"), """
                network: {links: [{from: a, to: b}, {from: c, to: d}, {from: d, to: e}]}
                defaults: {links: {failure: 1e-5}}
                service: {pairs: [[a, b], [c, d], [a, e]]}
                """);
        assertThat(Invocation.of("inspect", study).out())
                .containsPattern("Cut off +e \\(")
                .contains("2 links: a--b, c--d");
    }

    @Test
    void aSweepNamesNoLeastRiskAmongEqualOnes(@TempDir Path folder) throws IOException {
        Path study = bridge(folder, "defaults: {links: {failure: 1e-2}}", "terminals: [a, b]");
        Path report = folder.resolve("r.html");
        Invocation.of("sweep", study, "--vary=seed=1,2", "--report", report);
        assertThat(report).content().doesNotContain("is least at");
        Invocation.of("sweep", study, "--vary=defaults.links.failure=0.2,0.1", "--report", report);
        assertThat(report).content().contains("is least at 0.1 and greatest at 0.2");
    }

    @Test
    void aReportNamesNoFolderOfInputsThatLieApart(@TempDir Path folder) throws IOException {
        Files.writeString(
                Files.createDirectories(folder.resolve("alice/private")).resolve("l.csv"), "from,to\na,b\n");
        Files.writeString(Files.createDirectory(folder.resolve("client")).resolve("n.csv"), "id,failure\nb,0.1\n");
        Path study = Files.writeString(
                folder.resolve("alice/s.yaml"),
                "network: {links: private/l.csv, nodes: ../client/n.csv}\nterminals: [a, b]\n");
        Path report = folder.resolve("r.html");
        Invocation.of("run", study, "--report", report);
        assertThat(Files.readAllLines(report))
                .filteredOn(line -> line.contains(".csv"))
                .anyMatch(line -> line.contains("links: l.csv"))
                .noneMatch(line -> line.contains("private/") || line.contains("client/"));
    }

    private static Path bridge(Path folder, String... keys) throws IOException {
        Files.writeString(folder.resolve("n.csv"), "from,to\na,b\nb,c\na,c\nc,d\nb,d\n");
        return Files.writeString(folder.resolve("s.yaml"), "network: n.csv\n" + String.join("\n", keys));
    }
}
