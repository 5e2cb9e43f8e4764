package org.netrel.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar on a real master and real workers, each a process on 127.0.0.1. */
@Timeout(value = 280, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SparkIT {
    private static final Path MODULE = Path.of("").toAbsolutePath();
    private static final String JAR =
            MODULE.resolve("target/netrel-spark-all.jar").toString();
    private static final String MAIN = "org.netrel.launcher.cli.Main";
    private static final String RAIL = MODULE.resolve("../examples/rail.yaml").toString();
    private static final Pattern SOME_SAMPLES = Pattern.compile("\"samples\": [1-9]");

    @TempDir
    private Path folder;

    @AfterAll
    static void leaveNoProcess() {
        ProcessHandle.current().descendants().toList().forEach(ProcessHandle::destroyForcibly);
    }

    @Test
    void aRunThatLosesAWorkerGivesTheLocalDigits() throws Exception {
        Path brake = Files.createFile(folder.resolve("brake"));
        Path samplers = Files.createDirectory(folder.resolve("samplers"));
        Path checkpoint = folder.resolve("run.checkpoint");
        dropIn(brake, samplers);
        List<String> run =
                List.of("run", RAIL, "--plugins=plugins", "--estimator=braked", "--samples=3e7", "--seed=4", "--json");
        Process cluster = new ProcessBuilder(MODULE.resolve("cluster").toString(), "0")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try {
            String master = cluster.inputReader(StandardCharsets.UTF_8).readLine();
            assertThat(master).startsWith("spark://127.0.0.1:");
            Process driver = start(List.of(MAIN), run, "--spark=" + master, "--checkpoint=" + checkpoint);
            while (executors(cluster, samplers).size() < 2
                    || !SOME_SAMPLES.matcher(Files.readString(checkpoint)).find()) {
                assertThat(driver.isAlive()).as(this::errors).isTrue();
                Thread.sleep(100);
            }

            ProcessHandle executor = executors(cluster, samplers).get(0);
            executor.parent().orElseThrow().destroyForcibly();
            executor.destroyForcibly();
            assertThat(driver.isAlive()).isTrue();
            Files.delete(brake);

            assertThat(digits(driver)).isEqualTo(digits(start(List.of(MAIN), run)));
        } finally {
            cluster.destroy();
            cluster.waitFor();
        }
    }

    @Test
    void sparkSubmitContinuesALocalCheckpointAndStopsWhereALocalRunDoes() throws Exception {
        List<String> run =
                List.of("run", MODULE.resolve("../examples/flow.yaml").toString(), "--seed=4", "--json");
        List<String> submit = List.of("org.apache.spark.deploy.SparkSubmit", "--master", "local[2]", JAR);

        digits(start(List.of(MAIN), run, "--samples=100", "--checkpoint=kept"));
        List<String> remote = digits(start(submit, run, "--spark=local[2]", "--checkpoint=kept"));

        assertThat(remote).contains("  \"stopped_by\": \"precision\",").isEqualTo(digits(start(List.of(MAIN), run)));
    }

    /** Each of its samplers leaves its process's id. While the brake is on, they are too slow for the run to end. */
    private void dropIn(Path brake, Path samplers) throws IOException {
        Path plugin = folder.resolve("plugins/braked");
        Path services = Files.createDirectories(plugin.resolve("META-INF/services"));
        Files.writeString(services.resolve("org.netrel.api.Estimator"), "Braked\n");
        String source = """
                import java.io.File;
                import org.netrel.api.*;
                import org.netrel.model.Problem;
                public class Braked implements Estimator {
                    public String name() { return "braked"; }
                    public String description() { return "Slow while the brake is on"; }
                    public java.util.Optional<String> objection(Problem problem) { return java.util.Optional.empty(); }
                    public Plan prepare(Problem problem, Context context) {
                        return Plan.sampled(() -> {
                            new File("SAMPLERS", "" + ProcessHandle.current().pid()).mkdir();
                            boolean[] on = {true};
                            return random -> {
                                on[0] = on[0] && new File("BRAKE").exists();
                                if (on[0]) java.util.concurrent.locks.LockSupport.parkNanos(1_000_000);
                                return 3.2e-17 * random.nextDouble();
                            };
                        });
                    }
                }
                """.replace("SAMPLERS", samplers.toString()).replace("BRAKE", brake.toString());
        Path file = Files.writeString(folder.resolve("Braked.java"), source);
        int status = ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(System.out, System.err, "-proc:none", "-cp", JAR, "-d", plugin.toString(), file.toString());
        assertThat(status).isZero();
    }

    private static List<ProcessHandle> executors(Process cluster, Path samplers) {
        return cluster.descendants()
                .filter(process -> Files.exists(samplers.resolve(Long.toString(process.pid()))))
                .toList();
    }

    private Process start(List<String> main, List<String> run, String... flags) throws IOException {
        String spark = MODULE.resolve("target/home/jars") + File.separator + "*";
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + MODULE.resolve("jvm.options"),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                main.contains(MAIN) ? JAR + File.pathSeparator + spark : spark));
        Stream.of(main, run, List.of(flags)).forEach(command::addAll);
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("stdout").toFile())
                .redirectError(folder.resolve("stderr").toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("NETREL_"));
        builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
        return builder.start();
    }

    /** The lines of the result, without those on how long it took and where its samples came from. */
    private List<String> digits(Process process) throws Exception {
        assertThat(process.waitFor()).as(this::errors).isZero();
        return Files.readAllLines(folder.resolve("stdout")).stream()
                .filter(line -> !line.matches(" *\"(total|setup|sampling|notes)\": .*"))
                .toList();
    }

    private String errors() {
        try {
            return Files.readString(folder.resolve("stderr"));
        } catch (IOException e) {
            return e.toString();
        }
    }
}
