package org.netrel.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.netrel.launcher.Installation.RAIL;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.netrel.launcher.Installation.Run;

class RunIT {
    @TempDir
    private Path folder;

    private Installation installation;

    @BeforeEach
    void install() throws Exception {
        installation = new Installation(folder);
        Files.writeString(folder.resolve("bridge.csv"), "from,to\ns,a\ns,b\na,b\na,t\nb,t\n");
        Files.writeString(
                folder.resolve("bridge.yaml"),
                "network: bridge.csv\nterminals: [s, t]\ndefaults: {links: {failure: 0.1}}\nestimator: zvis\n");
    }

    @Test
    void theRailExampleAnswers() throws Exception {
        Run run = installation.netrel("run", RAIL, "--seed", "1", "--output", "rail.json");

        assertThat(run.status()).isZero();
        assertThat(run.err()).isEmpty();
        assertThat(run.out()).startsWith("Failure probability").contains("nines", "train, controller");
        assertThat(new Run(0, Files.readString(folder.resolve("rail.json")), "").probability())
                .isCloseTo(1.6e-17, withinPercentage(3));
    }

    @Test
    void anyNumberOfThreadsGivesTheSameDigits() throws Exception {
        Run one = installation.netrel("run", "bridge.yaml", "--json", "--seed=3", "--precision=0.001", "--threads=1");

        // 2q² + 2q³ − 5q⁴ + 2q⁵ at q = 0.1
        assertThat(one.probability()).isCloseTo(0.02152, withinPercentage(0.3));
        assertThat(one.field("stopped_by")).isEqualTo("\"precision\"");
        for (String threads : List.of("--threads=2", "--threads=5")) {
            Run many = installation.netrel("run", "bridge.yaml", "--json", "--seed=3", "--precision=0.001", threads);
            assertThat(many.digits()).isEqualTo(one.digits());
        }
    }

    @Test
    void aSavedResultRepeatsUntilAnInputChanges() throws Exception {
        Files.createDirectory(folder.resolve("results"));
        Run first = installation.netrel("run", "bridge.yaml", "--json", "--time=1s", "--output=results/saved.json");

        assertThat(first.field("stopped_by")).isEqualTo("\"time\"");
        assertThat(installation.netrel("run", "results/saved.json", "--json").digits())
                .isEqualTo(first.digits());

        Files.writeString(folder.resolve("bridge.csv"), "from,to\ns,t\n");
        Run changed = installation.netrel("run", "results/saved.json");
        assertThat(changed.status()).isEqualTo(2);
        assertThat(changed.err()).contains("bridge.csv").hasLineCount(1);
    }

    @Test
    @Timeout(120)
    void ctrlCGivesTheAnswerSoFar() throws Exception {
        Run run = interrupted("run", "--estimator=beacon", "--threads=1", "--json", "--output=r.json");

        assertThat(run.field("stopped_by")).isEqualTo("\"interrupt\"");
        assertThat(run.probability()).isCloseTo(0.02152, withinPercentage(1));
        assertThat(folder.resolve("r.json")).content().contains(run.field("failure_probability"));
    }

    @Test
    @Timeout(120)
    void ctrlCKeepsWhatAComparisonHasMeasured() throws Exception {
        Run run = interrupted("compare", "--estimators=exact,beacon,crude", "--csv", "--report=r.html");

        assertThat(run.out().lines().skip(1))
                .satisfiesExactly(
                        row -> assertThat(row).startsWith("exact,0.0215"),
                        row -> assertThat(row).startsWith("beacon,0.021").contains(",interrupt,"),
                        row -> assertThat(row).startsWith("crude,,").contains("interrupted before its turn"));
        assertThat(folder.resolve("r.html")).content().contains("beacon");
    }

    @Test
    @Timeout(120)
    void ctrlCKeepsTheFinishedPointsOfASweep() throws Exception {
        Run run = interrupted("sweep", "--vary=estimator=exact,beacon,crude", "--threads=1", "--output=r.csv");

        assertThat(run.out()).contains("Error at crude: the sweep was interrupted");
        assertThat(Files.readAllLines(folder.resolve("r.csv")).stream().skip(1))
                .satisfiesExactly(
                        row -> assertThat(row).startsWith("exact,0.0215"),
                        row -> assertThat(row).startsWith("beacon,0.021").contains(",interrupt,"),
                        row -> assertThat(row).startsWith("crude,,"));
    }

    /** Signals a command once the estimator {@code beacon} is well into its real run, which in a comparison follows a warm-up. */
    private Run interrupted(String command, String... flags) throws Exception {
        assumeTrue(File.separatorChar == '/', "signals need a POSIX system");
        new PluginJar(folder, "beacon", """
                long[] drawn = {0};
                boolean real = ++runs == REAL;
                return Plan.sampled(() -> random -> {
                    if (++drawn[0] == 20_000_000 && real) {
                        Path.of("sampling").toFile().mkdir();
                    }
                    return 2 * 0.02152 * random.nextDouble();
                });
                """)
                .replace("REAL", command.equals("compare") ? "2" : "1")
                .replace("implements Estimator {", "implements Estimator { int runs;")
                .packPlain(folder.resolve("home/plugins/beacon.jar"));
        Process process = installation.start(
                Stream.concat(Stream.of(command, "bridge.yaml", "--time=100s", "--seed=1"), Stream.of(flags))
                        .toArray(String[]::new));
        while (process.isAlive() && !Files.exists(folder.resolve("sampling"))) {
            Thread.sleep(10);
        }
        new ProcessBuilder("sh", "-c", "kill -s " + signal() + " " + process.pid())
                .start()
                .waitFor();
        Run run = installation.finish(process);
        assertThat(run.status()).as(run.err()).isEqualTo(130);
        return run;
    }

    @Test
    void theScriptStartsFromItsClassArchiveAndLeavesPicocliAlone() throws Exception {
        assumeTrue(File.separatorChar == '/', "the script needs a POSIX shell");
        assumeFalse(
                Installation.PROJECT.toString().contains(" "), "Java 17 archives nothing under a path with a space");
        installation.environment.put("NETREL_JAVA_OPTS", "-Xlog:class+load:file=classes");

        assertThat(installation.shell("netrel run bridge.yaml --json").status()).isZero();
        assertThat(Files.readAllLines(folder.resolve("classes")))
                .anyMatch(line -> line.endsWith(".JsonResult source: shared objects file"))
                .noneMatch(line -> line.contains("picocli"));
    }

    @Test
    void aRunWithNoEstimateSaysSo() throws Exception {
        new PluginJar(folder, "slow", "while (true) { context.checkCancelled(); }")
                .packPlain(folder.resolve("home/plugins/slow.jar"));

        Run run = installation.netrel("run", "bridge.yaml", "--estimator=slow", "--time=0.1s", "--json");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.field("failure_probability")).isEqualTo("null");
        assertThat(run.field("interval")).isEqualTo(run.field("bounds"));
    }

    @Test
    void theReadmesJavaLinesRun() throws Exception {
        Matcher lines = Pattern.compile("(?s)```java\n(.*?)```")
                .matcher(Files.readString(Installation.PROJECT.resolve("README.md")));
        assertThat(lines.find()).isTrue();
        assertThat(lines.group(1)).hasLineCount(5);
        Path source = Files.writeString(folder.resolve("Readme.java"), """
                import org.jgrapht.*;
                import org.jgrapht.generate.*;
                import org.jgrapht.graph.*;
                import org.jgrapht.util.*;
                import org.netrel.launcher.*;
                import org.netrel.model.*;
                public class Readme { public static void main(String[] args) { LINES } }
                """.replace("LINES", lines.group(1)));
        String path = Installation.path();
        Installation.tool("javac", "-p", path, "--add-modules", "org.netrel.launcher", source.toString());

        for (List<String> options : List.of(
                List.of("-cp", path + File.pathSeparator + "."),
                List.of("-p", path, "--add-modules", "org.netrel.launcher", "-cp", "."))) {
            Run run = installation.finish(installation.java(options, "Readme"));
            assertThat(run.err()).isEmpty();
            // Either corner is cut off by the failure of its two links.
            assertThat(Double.parseDouble(run.out())).isCloseTo(2e-12, withinPercentage(3));
        }
    }

    @Test
    void theVersionIsThatOfTheJar() throws Exception {
        String version = System.getProperty("netrel.jar").replaceAll(".*netrel-launcher-|\\.jar$", "");

        assertThat(installation.netrel("--version").out()).startsWith("netrel " + version + " ");
    }

    /** A build started in the background inherits a deaf ear for INT. TERM takes the same path through netrel. */
    private static String signal() throws Exception {
        return new ProcessBuilder("sh", "-c", "kill -s INT $$").start().waitFor() == 0 ? "TERM" : "INT";
    }
}
