package org.netrel.launcher.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A triangle with a spur, whose links fail with probability 0.1: u = 1 − 0.9 × (1 − 0.1 × 0.19) = 0.1171. */
class DecisionsTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    private Path folder;

    private Path study;

    @BeforeEach
    void writeStudy() throws IOException {
        Files.writeString(folder.resolve("net.csv"), "id,from,to\nab,a,b\nac,a,c\ncb,c,b\n=1+1\u001b[2J,b,t\n");
        study = Files.writeString(
                folder.resolve("study.yaml"),
                "network: net.csv\nterminals: [a, t]\ndefaults: {links: {failure: 0.1}}\nseed: 1\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--require=0.2 | 0 | met: the failure probability is at most 0.2 (proven)",
                "--require=88.29% | 0 | met: the failure probability is at most 0.1171 (proven)",
                "--require=99.999% | 3 | NOT MET: the failure probability is above 1e-5 (proven)",
                "--require=0.1171 --estimator=crude --samples=100 | 3 | UNDECIDED"
            })
    void onlyARequirementThatIsMetExitsWithZero(String flags, int status, String words) {
        assertThat(netrel("run", flags.split(" ", -1))).isEqualTo(status);
        assertThat(out.toString()).contains("Requirement          " + words);
    }

    @Test
    void aRunThatARequirementStoppedRepeatsItsDigits() throws IOException {
        Path saved = folder.resolve("result.json");
        assertThat(netrel("run", "--require=0.1175", "--estimator=crude", "--output=" + saved))
                .isZero();
        String first = Files.readString(saved);
        assertThat(first).contains("\"verdict\": \"met\"", "\"stopped_by\": \"requirement\"");

        study = saved;
        assertThat(netrel("run", "--json", "--threads=3")).isZero();
        assertThat(out.toString()).startsWith(first.substring(0, first.indexOf("\"requirement\"")));
    }

    @Test
    void theExplanationLeadsWithSinglePointsOfFailure() {
        assertThat(netrel("run", "--explain")).isZero();
        assertThat(out.toString())
                .containsSubsequence(
                        "Single points of failure",
                        "0.100        link =1+1\\u001b[2J (b--t)",
                        "Likeliest other cuts",
                        "0.0100       link ab (a--b) + link ",
                        "Most critical",
                        "83.8%        0.981                      link =1+1",
                        "6.92%        0.0810    2     13.8%      link ac (a--c), link cb (c--b)")
                .doesNotContain("\u001b");

        assertThat(netrel("run", "--explain", "--json")).isZero();
        assertThat(out.toString())
                .containsSubsequence("\"importance\"", "\"from\": \"b\"", "\"birnbaum\"", "\"cuts\"", "\"components\"");
    }

    @Test
    void everyEstimatorThatAppliesIsComparedAndExactAnswersRankFirst() {
        assertThat(netrel("compare", "--samples=3000")).isZero();
        assertThat(out.toString().lines().skip(1).findFirst().orElseThrow()).matches("1 .* 0.11710 +exact .*");
        assertThat(out.toString())
                .contains("zvis", "rvr", "pmc", "crude", "Each had 3,000 samples")
                .doesNotContain("contradicts");
    }

    @Test
    void listedEstimatorsKeepTheirOptionsAndGetAGain() {
        assertThat(netrel("compare", "--samples=3000", "--json", "--estimators=rvr,{name: zvis, order: input}"))
                .isZero();
        assertThat(out.toString())
                .contains("\"name\": \"{name: zvis, order: input}\"", "\"order\": \"input\"", "\"winner\"")
                .containsPattern("\"gain\": \\d")
                .doesNotContain("crude");
    }

    @Test
    void oneBadPointLosesNoOtherAndIsNoFormula() throws IOException {
        Path saved = folder.resolve("sweep.csv");
        assertThat(netrel("sweep", "--vary=defaults.links.failure=0.1,=1+1,0.5", "--output=" + saved))
                .isEqualTo(2);
        assertThat(out.toString()).containsSubsequence("0.11710", "Error: see below", "0.68750", "Error at ");
        List<String> rows = Files.readAllLines(saved);
        assertThat(rows).hasSize(4);
        assertThat(rows.get(0)).startsWith("value,failure_probability,");
        assertThat(rows.get(2)).startsWith("\"'=1+1\",,");
        assertThat(rows.get(3)).startsWith("0.5,0.687");
    }

    @Test
    void aSweepSaysWhereARequirementIsMet() {
        assertThat(netrel("sweep", "--vary=defaults.links.failure=1e-1..1e-3", "--require=99.5%", "--csv"))
                .isEqualTo(3);
        assertThat(out.toString()).containsSubsequence("\n0.1,", ",not-met,\n0.01,", ",not-met,\n1e-3,", ",met,\n");
    }

    @Test
    void aSweepNeverWritesOverTheInputOfAnyPoint() throws IOException {
        Path broken = Files.writeString(folder.resolve("broken.csv"), "from,to\nx,y\n");

        assertThat(netrel("sweep", "--vary=network=" + folder.resolve("net.csv") + "," + broken, "--output=" + broken))
                .isEqualTo(2);
        assertThat(err.toString()).contains("is an input");
        assertThat(broken).hasContent("from,to\nx,y\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "run | --require=0.99999 | mix-up",
                "run | --require=0.001% | mix-up",
                "run | --require=five | --require: it cannot be 'five'",
                "compare | --estimators=zviss | --estimators: ",
                "compare | --json --csv | cannot be mixed",
                "compare | --output=absent/x.csv | its folder does not exist",
                "sweep | --vary=seed | it needs a key and values",
                "sweep | --vary=seed= | the list is empty",
                "sweep | --vary=sead=1,2 | seed",
                "sweep | --vary=seed=1,2 --seed=3 | leave it out",
                "sweep | --vary=seed=0..10 | numbers above 0",
                "sweep | --vary=seed=1..10:1 | give 2 to 1000"
            })
    void badFlagsGetOneLineAndStatusTwo(String command, String flags, String message) {
        assertThat(netrel(command, flags.split(" ", -1))).isEqualTo(2);
        assertThat(err.toString()).contains(message).hasLineCount(1);
        assertThat(out.toString()).isEmpty();
    }

    private int netrel(String command, String... flags) {
        out.getBuffer().setLength(0);
        List<String> args = new ArrayList<>(List.of(command, study.toString()));
        args.addAll(List.of(flags));
        Console console = new Console(new PrintWriter(out), new PrintWriter(err), false);
        return Main.execute(console, new Interruption(console), args.toArray(String[]::new));
    }
}
