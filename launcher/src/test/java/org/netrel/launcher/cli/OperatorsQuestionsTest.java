package org.netrel.launcher.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Service, outages and shortfall, as studies ask them and through every command. */
class OperatorsQuestionsTest {
    private static final Path EXAMPLES = Path.of("../examples");
    private static final String RING =
            "network: [{from: a, to: b}, {from: b, to: c}, {from: c, to: a}]~defaults: {links: {mtbf: 9, mttr: 1, capacity: 5}}~";
    private static final String UNITS =
            "flow: {generators: [{id: G, capacity: 10, failure: 0.1}], demand: 5, profile: hours.csv}";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            RING service: {from: a} | | 0.019
            RING service: {from: [a, b], to: [c]} | | 0.01
            RING service: {pairs: all} | | 0.019
            RING service: {pairs: hours.csv} | from,to~a,b~b,a | 0.019
            UNITS | load~1~2~2.5 | 0.4
            UNITS | timestamp,load,G~2024-01-01 23:00,1,5~2024-01-02 00:00,1,4.9 | 0.55
            UNITS | Day,Hour,load~1,24,50%~2,1,0 | 0.05
            flow: {generators: [{capacity: {0: 0.1, 4: 0.2, 8: rest}}, {capacity: 0.1, failure: 0}], demand: 4.1} | | 0.1
            """)
    void isAnswered(String study, String table, double meant) throws IOException {
        assertThat(Double.parseDouble(Invocation.run(write(study, table))
                        .result()
                        .get("failure_probability")
                        .toString()))
                .isCloseTo(meant, withinPercentage(1e-7));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            RING service: {from: [a], to: [b, a]} | | study.yaml:3: 'a' is a source, and so cannot also be served
            RING service: {to: [a]} | | 'service' needs sources or pairs
            RING service: {pairs: [[a, a]]} | | has 'a' at both ends
            RING service: {pairs: file} | | lists no demands
            RING service: {from: a}~terminals: all | | 'terminals' cannot stand beside 'service'
            RING terminals: all~measures: [outages]~overrides: {links: {a--b: {failure: 0.1}}} | | 'outages' needs a rate and an 'mttr'
            RING terminals: all~measures: [outages]~overrides: {links: {a--b: {test_interval: 100}}} | | with no tests
            RING terminals: all~measures: [shortfall] | | 'shortfall' needs 'flow'
            UNITS | load,Wind~1,2 | hours.csv:1: the column 'Wind' names no node and no generator
            UNITS | hour,load~1,1~3,1 | hours.csv:3: '3' is not one hour after '1'
            UNITS | time,load~2024-01-01T00:00Z,1~2024-01-01T02:00Z,1 | is not one hour after
            UNITS | load,G~1,5~1, | hours.csv:3: 'G' has no number in this hour
            UNITS | load~1~~1 | leaves a gap
            flow: {generators: [{failure: 0.1}], demand: 5} | | needs a 'capacity'
            RING flow: {supply: {a: 1}, demand: {b: 1}}~overrides: {links: {a--b: {capacity: {law: gamma, mean: 1}}}} | | this is not a law of capacity
            """)
    void isRefused(String study, String table, String message) throws IOException {
        Invocation refusal = Invocation.run(write(study, table));

        assertThat(refusal.status()).isEqualTo(2);
        assertThat(refusal.err()).contains(message);
    }

    @Test
    void tooManyPairsAreRefusedAtOnce() throws IOException {
        String links = IntStream.range(0, 700)
                .mapToObj(node -> node + "," + (node + 1) + ",0.1")
                .collect(Collectors.joining("~", "from,to,failure~", ""));

        assertThat(Invocation.run(write("network: hours.csv~service: {pairs: all}", links))
                        .err())
                .contains("245,350 nodes or pairs, and the limit is 200,000");
    }

    @Test
    void theTextShowsTheWorstAndTheIndicesAndTheCsvAll() throws IOException {
        Path study = EXAMPLES.resolve("service.yaml");
        Path report = folder.resolve("report.html");

        assertThat(Invocation.of("run", study, "--explain", "--report", report).out())
                .contains(
                        "SAIFI",
                        "SAIDI",
                        "CAIDI",
                        "The worst served nodes",
                        "switching takes time",
                        "worst served node,")
                .doesNotContain("(sources)");
        assertThat(Invocation.of("run", study, "--csv").out()).contains("outages_per_year,Zwolle,");
        assertThat(Files.readString(report)).contains("class=\"nines-");
    }

    @Test
    void theReliabilityTestSystemHasItsPublishedIndices() throws IOException {
        Path report = folder.resolve("report.html");

        String text = Invocation.of(
                        "run", EXAMPLES.resolve("rts-1979.yaml"), "--explain", "--report", report, "--seed=1")
                .out();

        assertThat(text).contains("9.394", "1176", "the share of the unserved energy", "generator U400");
        assertThat(Files.readString(report)).contains("through the profile");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            RING service: {pairs: hours.csv}~measures: [outages] | from,to~a,b~b,c | gs
            UNITS ~measures: [shortfall] | load~1~2 | deficits
            """)
    void aCheckpointAndASavedResultGiveTheSameDigits(String text, String table, String estimator) throws IOException {
        Path study = write(text, table);
        Path checkpoint = folder.resolve("run.checkpoint");
        Path saved = Files.createDirectory(folder.resolve("results")).resolve("result.json");
        Invocation.assertResumesAndRepeats(study, estimator, checkpoint, saved);
        assertThat(Invocation.of("compare", study, "--samples=200").status()).isZero();
        assertThat(Invocation.of("sweep", study, "--vary=seed=1,2", "--samples=200")
                        .status())
                .isZero();
        assertThat(Invocation.of("inspect", study).status()).isZero();
    }

    private Path write(String study, String table) throws IOException {
        if (table != null) {
            Files.writeString(folder.resolve("hours.csv"), table.replace('~', '\n') + "\n");
        }
        return Files.writeString(
                folder.resolve("study.yaml"),
                study.replace("RING ", RING).replace("UNITS", UNITS).replace('~', '\n') + "\n");
    }
}
