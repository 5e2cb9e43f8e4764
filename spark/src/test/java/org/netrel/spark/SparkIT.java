package org.netrel.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.netrel.spark.Bench.JAR;
import static org.netrel.spark.Bench.MAIN;
import static org.netrel.spark.Bench.MODULE;
import static org.netrel.spark.Bench.RAIL;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The packaged jar on a real master and real workers, each a process on 127.0.0.1. */
@Timeout(value = 280, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SparkIT {
    @TempDir
    private Path folder;

    @AfterAll
    static void leaveNoProcess() {
        ProcessHandle.current().descendants().toList().forEach(ProcessHandle::destroyForcibly);
    }

    @Test
    void aRunThatLosesAWorkerGivesTheLocalDigits() throws Exception {
        Bench bench = new Bench(folder);
        List<String> run =
                List.of("run", RAIL, "--plugins=plugins", "--estimator=braked", "--samples=3e7", "--seed=4", "--json");
        Process cluster = Bench.startCluster();
        try {
            Process driver = bench.start(
                    List.of(MAIN), run, "--spark=" + Bench.masterOf(cluster), "--checkpoint=" + bench.checkpoint);
            bench.await(driver, () -> bench.executors(cluster).size() == 2 && bench.hasSavedSamples());

            ProcessHandle executor = bench.executors(cluster).get(0);
            executor.parent().orElseThrow().destroyForcibly();
            executor.destroyForcibly();
            assertThat(driver.isAlive()).isTrue();
            Files.delete(bench.brake);

            assertThat(bench.digits(driver)).isEqualTo(bench.digits(bench.start(List.of(MAIN), run)));
        } finally {
            cluster.destroy();
            cluster.waitFor();
        }
    }

    @Test
    void sparkSubmitContinuesALocalCheckpointAndStopsWhereALocalRunDoes() throws Exception {
        Bench bench = new Bench(folder);
        List<String> run =
                List.of("run", MODULE.resolve("../examples/flow.yaml").toString(), "--seed=4", "--json");
        List<String> submit = List.of("org.apache.spark.deploy.SparkSubmit", "--master", "local[2]", JAR);

        bench.digits(bench.start(List.of(MAIN), run, "--samples=100", "--checkpoint=kept"));
        List<String> remote = bench.digits(bench.start(submit, run, "--spark=local[2]", "--checkpoint=kept"));

        assertThat(remote)
                .contains("  \"stopped_by\": \"precision\",")
                .isEqualTo(bench.digits(bench.start(List.of(MAIN), run)));
    }

    @ParameterizedTest
    @CsvSource({"rail-equipment, gs", "service, small-cuts", "rts-1979, deficits", "rail-maintenance, forcing"})
    void everyKindOfStudyGivesTheLocalDigits(String example, String estimator) throws Exception {
        Bench bench = new Bench(folder);
        List<String> run = List.of(
                "run",
                MODULE.resolve("../examples/" + example + ".yaml").toString(),
                "--estimator=" + estimator,
                "--samples=300",
                "--seed=4",
                "--json");

        assertThat(bench.digits(bench.start(List.of(MAIN), run, "--spark=local[2]")))
                .isEqualTo(bench.digits(bench.start(List.of(MAIN), run)));
    }

    @Test
    void aMasterThatNeverAnswersMayBeOfAnotherVersion() throws Exception {
        Bench bench = new Bench(folder);
        // To a driver, a master of another version is a port that takes the connection and says nothing.
        try (ServerSocket silent = new ServerSocket(0, 50, InetAddress.getLoopbackAddress())) {
            List<String> run = List.of("run", RAIL, "--estimator=crude", "--samples=100");
            Process driver = bench.start(List.of(MAIN), run, "--spark=spark://127.0.0.1:" + silent.getLocalPort());

            assertThat(driver.waitFor()).as(bench::errors).isEqualTo(2);
        }
        assertThat(bench.errors())
                .contains(
                        "still waiting, as no executor has joined",
                        "did not answer; it may be down, or it may not run Spark 4.");
        assertThat(bench.temporary).isEmptyDirectory();
    }

    @Test
    void theNewestJavaPrintsNoWarnings() throws Exception {
        Bench bench = new Bench(folder);
        bench.java = System.getProperty("netrel.newestJava", bench.java);
        List<String> run = List.of("run", RAIL, "--estimator=crude", "--samples=100", "--spark=local[1]", "--json");

        assertThat(bench.digits(bench.start(List.of(MAIN), run))).contains("  \"samples\": 100,");
        assertThat(bench.errors()).doesNotContain("WARNING");
    }
}
