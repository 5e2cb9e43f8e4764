package org.netrel.launcher.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Wear and maintenance, as studies ask for them and through every command. */
class TimeStudyTest {
    private static final String PAIR =
            "network: [{id: L1, from: a, to: b}, {id: L2, from: a, to: b}]~terminals: [a, b]~";
    private static final String REPAIRED = PAIR + "defaults: {links: {mtbf: 9, mttr: 1}}~";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            REPAIRED maintenance: | 0.01
            REPAIRED maintenance: {repair: {law: lognormal, sigma: 2}} | 0.01
            REPAIRED maintenance: {crews: 1} | 0.019801980198
            PAIR defaults: {links: {weibull_shape: 2, weibull_scale: 10}}~mission_time: [1, 10] | 0.39957640089
            PAIR defaults: {links: {weibull_shape: 2, weibull_scale: 5, age: 3 h}}~mission_time: 2 | 0.22345245080
            PAIR defaults: {links: {weibull_shape: 0.5, mtbf: 2}}~mission_time: 1 | 0.39957640089
            PAIR defaults: {links: {weibull_shape: 0.5, weibull_scale: 4.5, mttr: 1}} | 0.01
            """)
    void isAnswered(String study, double meant) throws IOException {
        assertThat(Double.parseDouble(Invocation.run(write(study))
                        .result()
                        .get("failure_probability")
                        .toString()))
                .isCloseTo(meant, withinPercentage(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            PAIR defaults: {links: {mtbf: 1, mttr: 2}}~maintenance: {crews: 1} | study.yaml:4: 1 crew cannot keep up
            REPAIRED maintenance: {spares: [{name: s, stock: 1, lead_time: 5}]} | the pool 's' names nothing
            REPAIRED maintenance: {spares: [{name: s, nodes: all, stock: 1, lead_time: 5}]} | the pool 's' names nothing
            REPAIRED maintenance: {spares: [{name: s, links: [L3], stock: 1, lead_time: 5}]} | 'L3'
            REPAIRED maintenance: {spares: [{name: s, links: all, stock: 1, lead_time: 5}, {name: t, links: L2, stock: 0, lead_time: 5}]} | the link L2 is in the pools 's' and 't'
            REPAIRED maintenance: {spares: [{name: s, links: all, lead_time: 5}]} | has no 'stock'
            REPAIRED maintenance: {crews: 1}~overrides: {links: {L2: {failure: 0.1}}} | a bare probability
            REPAIRED maintenance: {crews: 0} | 'crews' cannot be 0
            REPAIRED maintenance: {repair: lognormal} | 'sigma' and the law lognormal go together
            REPAIRED maintenance: {repair: {law: lognormal, sigma: 4}} | give a number from 0 to 3
            REPAIRED maintenance: {repair: weibull} | there is no law 'weibull'
            REPAIRED maintenance: {}~mission_time: 5 | cannot stand beside 'maintenance'
            REPAIRED measures: [lifetime] | needs to know whether anything is repaired
            REPAIRED mission_time: [] | lists 0 times
            PAIR defaults: {links: {failure: 0.1}}~mission_time: 1~measures: [lifetime] | 'lifetime' needs a rate
            PAIR defaults: {links: {weibull_scale: 5}}~mission_time: 1 | 'weibull_scale' needs a shape
            PAIR defaults: {links: {weibull_shape: 0, mtbf: 5}}~mission_time: 1 | 'weibull_shape' cannot be 0
            PAIR defaults: {links: {weibull_shape: 2, mtbf: 500, test_interval: 50}} | must be followed through time
            """)
    void isRefused(String study, String message) throws IOException {
        Invocation refusal = Invocation.run(write(study));

        assertThat(refusal.err()).contains(message);
        assertThat(refusal.status()).isEqualTo(2);
    }

    @Test
    void aTablesWeibullColumnsAreAppliedAndAnAgeInYearsIsDoubted() throws IOException {
        Files.writeString(
                folder.resolve("links.csv"), "from,to,Weibull shape,Weibull scale (years),age\na,b,2,40,12\n");
        Path report = folder.resolve("report.html");

        String text = Invocation.of(
                        "run",
                        write(
                                "network: links.csv~terminals: [a, b]~mission_time: [1 year, 4 years]~measures: [lifetime]"),
                        "--report",
                        report)
                .out();

        assertThat(text).contains("age '12' was read in hours", "35.45 years (exact)", "failed by each time");
        assertThat(Files.readString(report)).contains("if nothing is repaired");
    }

    @Test
    void theExampleSaysWhatWaitingAdds() throws IOException {
        Path report = folder.resolve("report.html");

        String text = Invocation.of(
                        "run",
                        "../examples/rail-maintenance.yaml",
                        "--precision=0.1",
                        "--seed=1",
                        "--explain",
                        "--report",
                        report)
                .out();

        assertThat(text)
                .contains(
                        "If nothing waited",
                        "Added by crews",
                        "Added by spares",
                        "by 2 crews",
                        "within the horizon",
                        "nothing waits for a crew");
        assertThat(Files.readString(report)).contains("a stock of 1", "<svg");
    }

    @Test
    void everyCommandTakesAMaintainedNetwork() throws IOException {
        Path study = write(
                "REPAIRED measures: [outages, lifetime]~maintenance: {crews: 1, repair: fixed, horizon: 20, spares: [{name: s, links: all, stock: 1, lead_time: 2}]}");
        Path checkpoint = folder.resolve("run.checkpoint");
        Path saved = folder.resolve("result.json");
        Invocation.assertResumesAndRepeats(study, "forcing", checkpoint, saved);
        assertThat(Invocation.of("compare", study, "--samples=200").out()).contains("crude", "forcing", "restart");
        assertThat(Invocation.of("sweep", study, "--vary=maintenance.spares.s.stock=0,3", "--samples=200")
                        .status())
                .isZero();
        assertThat(Invocation.of("inspect", study).status()).isZero();
        assertThat(Invocation.of("run", study, "--require=0.4", "--seed=1").status())
                .isZero();
        assertThat(Invocation.of("run", study, "--require=0.001", "--seed=1").status())
                .isNotZero();
    }

    private Path write(String study) throws IOException {
        return Files.writeString(
                folder.resolve("study.yaml"),
                study.replace("REPAIRED ", REPAIRED).replace("PAIR ", PAIR).replace('~', '\n') + "\n");
    }
}
