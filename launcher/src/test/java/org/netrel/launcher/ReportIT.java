package org.netrel.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Opens the packaged product's reports in headless Chromium. */
class ReportIT {
    private static final String IMAGE = "<img src=x onerror=alert(1)>";
    private static final String STUDY = """
            network:
              links:
                - {from: "IMAGE", to: "=1+1", id: "</title></svg><script>alert(2)</script>"}
                - {from: "=1+1", to: "a\\" onload=\\"alert(3)"}
                - {from: "=1+1", to: "{{headline}}"}
                - {from: "{{headline}}", to: "a\\" onload=\\"alert(3)"}
            terminals: ["IMAGE", "a\\" onload=\\"alert(3)"]
            defaults: {links: {failure: 0.1}}
            estimator: crude
            stop: {samples: 20000}
            seed: 1
            """.replace("IMAGE", IMAGE);

    /** Does what a reader would, and writes down what the page then shows. */
    private static final String READER = """
            const one = selector => document.querySelector(selector);
            const seen = [];
            const note = () => seen.push(one('.details').textContent);
            for (const wanted of ['lelystad', '<b>']) {
              one('.tools input').value = wanted;
              one('.tools input').dispatchEvent(new Event('input'));
              note();
            }
            const town = one('.spot.low').getBoundingClientRect();
            one('.map > svg').dispatchEvent(new PointerEvent('pointermove', {clientX: town.x + town.width / 2, clientY: town.y + town.height / 2}));
            note();
            one('#importance tbody tr').click();
            note();
            seen.push(`the picked link is F2's: ${one('.picked').getAttribute('d') === one('[data-part="1"]').getAttribute('d')}`);
            seen.push([0, 1].map(() => {
              one('#importance th button').click();
              return one('#importance td').textContent;
            }).join(' '));
            for (const label of ['Zoom in', 'Show the whole network']) {
              one(`[aria-label="${label}"]`).click();
              seen.push(one('.map > svg > g').getAttribute('transform'));
            }
            document.body.append(Object.assign(document.createElement('pre'), {id: 'seen', textContent: seen.join('\\n')}));
            """;

    private static String chromium = "";

    @TempDir
    private Path folder;

    /** The page as the browser built it, and its console, where it logs each script and request that the policy stops. */
    private record Visit(String dom, List<String> console) {}

    @BeforeAll
    static void findChromium() {
        Optional<Path> found = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(place -> Stream.of(Path.of(place, "chromium"), Path.of(place, "chromium-browser")))
                .filter(Files::isExecutable)
                .findFirst();
        found.ifPresentOrElse(
                path -> chromium = path.toString(),
                () -> System.err.println("The reports' browser tests are skipped: there is no chromium on the PATH."));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "run | The probability that &lt;img src=x onerror=alert(1)&gt; cannot reach | convergence",
                "compare --estimators=crude,exact --samples=20000 | Of 2 estimators, exact is | ranking",
                "sweep --vary=defaults.links.failure=0.1,0.2 | The failure probability ranges from 0.1 | sweep"
            })
    void aReportShowsItsAnswerAndDrawingAndNamesStayText(String command, String answer, String section)
            throws Exception {
        assumeTrue(!chromium.isEmpty(), "there is no chromium on the PATH");
        Files.writeString(folder.resolve("study.yaml"), STUDY);
        Installation.Run run =
                new Installation(folder).netrel((command + " study.yaml --report=report.html").split(" "));
        assertThat(run.status()).as(run.err()).isZero();

        Visit visit = open(folder.resolve("report.html"));

        assertThat(visit.console()).isEmpty();
        assertThat(visit.dom()).containsOnlyOnce("<script").containsOnlyOnce("</script");
        assertThat(visit.dom().substring(visit.dom().indexOf("<script"))).doesNotContain("alert(");
        assertThat(visit.dom().substring(0, visit.dom().indexOf("<script")))
                .contains("<h1 id=\"answer\">" + answer, "<section id=\"" + section + "\">")
                .contains("<path class=\"terminal\"", ">=1+1</text>", ">{{headline}}</text>")
                .contains(">&lt;img src=x onerror=alert(1)&gt;</text>", "&lt;script&gt;alert(2)")
                .contains("content=\"default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-")
                .doesNotContain("<img", "NaN")
                .doesNotContainPattern("<[^>]* (src|href|on\\w+)=");
    }

    @Test
    void theMapSearchesZoomsAndFollowsItsTables() throws Exception {
        assumeTrue(!chromium.isEmpty(), "there is no chromium on the PATH");
        String page = report("upgrade.yaml", "--estimator=exact", "--time=1m");
        String hash = Base64.getEncoder()
                .encodeToString(MessageDigest.getInstance("SHA-256").digest(READER.getBytes(StandardCharsets.UTF_8)));
        Path driven = Files.writeString(
                folder.resolve("driven.html"),
                page.replace("script-src ", "script-src 'sha256-" + hash + "' ")
                        .replace("</body>", "<script>" + READER + "</script></body>"));

        Visit visit = open(driven);

        assertThat(visit.console()).isEmpty();
        assertThat(visit.dom()
                        .replaceFirst("(?s).*<pre id=\"seen\">(.*?)</pre>.*", "$1")
                        .lines())
                .satisfiesExactly(
                        found -> assertThat(found).startsWith("Lelystad · fails with 5.33e-5"),
                        missed -> assertThat(missed).isEqualTo("No nodes or links match."),
                        pointed -> assertThat(pointed).startsWith("Deventer · "),
                        row -> assertThat(row).startsWith("link Amersfoort – Apeldoorn (F2) · "),
                        picked -> assertThat(picked).isEqualTo("the picked link is F2's: true"),
                        sorted -> assertThat(sorted).isEqualTo("7.44% 56.3%"),
                        zoomed -> assertThat(zoomed).endsWith("scale(2)"),
                        whole -> assertThat(whole).endsWith("scale(1)"));
    }

    @Test
    void aReportHasItsTitleAndDateAndNoFolder() throws Exception {
        assertThat(report("upgrade.yaml", "--estimator=exact", "--time=1m"))
                .contains("<p class=\"subject\">Upgrading the fibre ring</p>", "upgrade.yaml", "fibre-links.csv")
                .containsPattern("<time>\\d{4}-\\d\\d-\\d\\d</time>")
                .doesNotContain(Installation.PROJECT.toString(), "examples" + File.separator, folder.toString());
    }

    @Test
    void theConsoleWouldTellOfAScriptOrARequest() throws Exception {
        assumeTrue(!chromium.isEmpty(), "there is no chromium on the PATH");
        new Installation(folder).netrel("run", Installation.RAIL, "--report=report.html");
        Path report = folder.resolve("report.html");
        Files.writeString(report, Files.readString(report).replace("<header>", "<header>" + IMAGE));

        assertThat(open(report).console())
                .anyMatch(line -> line.contains("image"))
                .anyMatch(line -> line.contains("inline event handler"));
    }

    @Test
    void aRunThatSawNoFailureDoesNotHeadlineItsLowerBound() throws Exception {
        assertThat(report("ducts.yaml", "--estimator=crude", "--samples=1000"))
                .contains("cannot reach backup: none seen, below 4.97e-7.</h1>");
    }

    @Test
    void aRepairableSystemHasItsCausesAndNoDrawing() throws Exception {
        assertThat(report("repairable.yaml", "--estimator=bfb", "--samples=20000"))
                .contains("The commonest cause")
                .doesNotContain("id=\"network\"", "NaN");
    }

    private String report(String example, String estimator, String stop) throws Exception {
        String study = Installation.PROJECT.resolve("examples").resolve(example).toString();
        Installation.Run run =
                new Installation(folder).netrel("run", study, estimator, stop, "--seed=1", "--report=report.html");
        assertThat(run.status()).as(run.err()).isZero();
        return Files.readString(folder.resolve("report.html"));
    }

    private Visit open(Path page) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                chromium,
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--user-data-dir=" + folder.resolve("profile"),
                "--enable-logging=stderr",
                "--dump-dom"));
        if (System.getProperty("user.name").equals("root")) {
            // Chromium does not start as root with its sandbox.
            command.add("--no-sandbox");
        }
        command.add(page.toUri().toString());
        Path dom = folder.resolve("dom");
        Path log = folder.resolve("log");
        Process browser = new ProcessBuilder(command)
                .redirectOutput(dom.toFile())
                .redirectError(log.toFile())
                .start();
        try {
            assertThat(browser.waitFor(2, TimeUnit.MINUTES)).as("Chromium ends").isTrue();
        } finally {
            browser.destroyForcibly();
        }
        assertThat(browser.exitValue()).as(Files.readString(log)).isZero();
        return new Visit(
                Files.readString(dom),
                Files.readAllLines(log).stream()
                        .filter(line -> line.contains(":CONSOLE"))
                        .toList());
    }
}
