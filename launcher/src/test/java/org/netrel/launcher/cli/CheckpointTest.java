package org.netrel.launcher.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.netrel.launcher.cli.Invocation.run;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckpointTest {
    private static final Path EXAMPLES = Path.of("../examples");

    @TempDir
    private Path folder;

    private Path study;
    private Path file;

    @BeforeEach
    void writeStudy() throws IOException {
        Files.copy(EXAMPLES.resolve("dodecahedron.csv"), folder.resolve("net.csv"));
        study = Files.writeString(
                folder.resolve("study.yaml"),
                "network: net.csv\nterminals: [1, 20]\ndefaults: {links: {failure: 0.1}}\nestimator: zvis\n");
        file = folder.resolve("run.checkpoint");
    }

    @ParameterizedTest
    @ValueSource(strings = {"crude", "zvis", "pmc", "{name: auto, candidates: [zvis, pmc]}"})
    void aLargerBudgetGoesOnToTheDigitsOfAnUnbrokenRun(String estimator) {
        String flag = "--estimator=" + estimator;
        // 1001 cuts a block short, and 2032 does not.
        kept(flag, "--samples=1001", "--seed=5", "--threads=1");
        kept(flag, "--samples=2032", "--threads=3");
        Invocation resumed = kept(flag, "--samples=5000");

        assertThat(resumed.out()).contains("the first 2,032 samples come from the checkpoint");
        assertThat(resumed.digits())
                .isEqualTo(run(study, flag, "--samples=5000", "--seed=5").digits());
    }

    @Test
    void furtherOutputsAreKeptToo() {
        study = EXAMPLES.resolve("flow.yaml");
        kept("--samples=700", "--seed=1");

        assertThat(kept("--samples=2000").digits())
                .containsKey("curve")
                .isEqualTo(run(study, "--samples=2000", "--seed=1").digits());
    }

    @ParameterizedTest
    @ValueSource(strings = {"--precision=0.02", "--samples=3000", "--require=0.003", "--estimator=exact"})
    void resumedAndFinishedRunsStopWhereAnUnbrokenOneDoes(String flag) {
        Map<Object, Object> unbroken = run(study, flag, "--seed=2").digits();
        if (!flag.contains("exact")) {
            kept("--samples=2100", "--seed=2");
        }

        assertThat(kept(flag, "--seed=2").digits()).isEqualTo(unbroken);
        assertThat(kept(flag).digits()).isEqualTo(unbroken);
    }

    @Test
    void aSmallerBudgetLosesNothing() {
        kept("--samples=2032", "--seed=2");

        assertThat(kept("--samples=10").result()).containsEntry("samples", "2032");
        assertThat(kept("--samples=3000").out()).contains("the first 2,032 samples");
    }

    @Test
    void timeAlreadySpentCounts() throws Exception {
        kept("--samples=2032", "--seed=2");
        forge("\"seconds\": \".*\"", "\"seconds\": \"4000\"");

        assertThat(kept("--time=1h").result()).containsEntry("samples", "2032").containsEntry("stopped_by", "time");
    }

    @ParameterizedTest
    @CsvSource({
        "--link-failure=0.2, differs in 'defaults'",
        "--terminals=all, differs in 'terminals'",
        "--estimator=crude, differs in 'estimator'",
        "--seed=3, has the seed 2"
    })
    void anotherStudyIsRefused(String flag, String message) throws IOException {
        kept("--samples=100", "--seed=2");

        assertRefused(message, flag);
    }

    @Test
    void theNetworkMayMoveButNotChange() throws IOException {
        kept("--samples=112", "--seed=2");
        Path moved = Files.move(folder.resolve("net.csv"), folder.resolve("moved.csv"));
        Files.writeString(study, Files.readString(study).replace("net.csv", "moved.csv"));
        assertThat(kept("--samples=200").out()).contains("the first 112 samples");

        Files.writeString(moved, Files.readString(moved).replaceFirst("\n.*\n$", "\n"));
        assertRefused("differs in 'network'");
    }

    @Test
    void aDamagedFileIsRefused() throws IOException {
        kept("--samples=100", "--seed=2");
        String text = Files.readString(file);

        for (String bad : new String[] {
            "", "hello", text.substring(0, text.length() / 2), text.replace("\"blocks\": ", "\"blocks\": 1")
        }) {
            Files.writeString(file, bad);
            assertRefused("damaged");
        }
        Files.writeString(file, text.replace("\"checkpoint\": 1", "\"checkpoint\": 2"));
        assertRefused("use a newer netrel");
    }

    @Test
    void noOtherFileMayTakeItsPlace() throws IOException {
        kept("--samples=100", "--seed=2");

        assertRefused("the same file as --checkpoint", "--output=" + folder.resolve("./run.checkpoint"));
        file = study;
        assertRefused("this is an input");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"\"sampling\": \\d+ | \"sampling\": 0", "\"signature\": \"zvis | \"signature\": \"other"})
    void samplesOfAnotherKindGiveTheirAnswerAndAreNotContinued(String pattern, String replacement) throws Exception {
        Map<Object, Object> first = kept("--samples=1001", "--seed=2").result();
        forge(pattern, replacement);
        String before = Files.readString(file);

        Invocation later = kept("--samples=5000");

        assertThat(later.status()).isZero();
        assertThat(later.out()).contains("checkpoint-not-continued");
        Stream.of("failure_probability", "standard_error", "interval", "bounds", "samples")
                .forEach(key -> assertThat(later.result()).containsEntry(key, first.get(key)));
        assertThat(file).hasContent(before);
    }

    @Test
    void aDefaultThatAnOlderReleaseLackedMakesNoOtherStudy() throws Exception {
        kept("--samples=112", "--seed=2");
        forge("\"terminals_fail\": \"true\",", "");

        assertThat(kept("--samples=200").out()).contains("the first 112 samples");
    }

    private Invocation kept(String... flags) {
        return run(Stream.concat(Stream.of(study, "--checkpoint=" + file), Stream.of(flags))
                .toArray());
    }

    private void assertRefused(String message, String... flags) throws IOException {
        byte[] before = Files.readAllBytes(file);

        Invocation refused = kept(flags);

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains(message).hasLineCount(1);
        assertThat(file).hasBinaryContent(before);
    }

    /** Changes the checkpoint as another release might have written it. */
    private void forge(String pattern, String replacement) throws Exception {
        String[] parts = Files.readString(file).split("\n", 4);
        assertThat(parts[3]).containsPattern(pattern);
        String body = parts[3].replaceFirst(pattern, replacement);
        String sum = HexFormat.of()
                .formatHex(MessageDigest.getInstance("SHA-256").digest(body.getBytes(StandardCharsets.UTF_8)));
        Files.writeString(file, String.join("\n", parts[0], parts[1], "  \"sha256\": \"" + sum + "\",", body));
    }
}
