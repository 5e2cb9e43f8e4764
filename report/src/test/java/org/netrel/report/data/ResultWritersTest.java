package org.netrel.report.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netrel.api.Estimator;
import org.netrel.api.Measure;
import org.netrel.api.NetworkFormat;
import org.netrel.api.Plugin;
import org.netrel.api.Selection;
import org.netrel.documents.files.InputFile;
import org.netrel.engine.interval.Assurance;
import org.netrel.engine.interval.Estimate;
import org.netrel.engine.interval.Interval;
import org.netrel.engine.interval.MeasureEstimate;
import org.netrel.engine.interval.Warning;
import org.netrel.engine.run.Answer;
import org.netrel.engine.run.Findings;
import org.netrel.engine.run.Job;
import org.netrel.engine.run.Stop;
import org.netrel.model.ConnectivityProblem;
import org.netrel.model.FlowProblem;
import org.netrel.model.Network;
import org.netrel.model.Problem;
import org.netrel.model.Shock;
import org.netrel.report.description.Words;
import org.netrel.report.text.TextResult;
import org.netrel.study.network.Routes;
import org.netrel.tasks.analysis.Outcome;

class ResultWritersTest {
    private static final Estimate SAMPLED = new Estimate(
            2.0061e-9,
            1.1e-12,
            new Interval(2.00396e-9, 2.00824e-9),
            false,
            10_000,
            0.056,
            List.of(new Warning("unreliable-interval", "try more samples")));

    @Test
    void textLeadsWithTheAnswerAndRoundsRangesOutwards() {
        assertThat(TextResult.of(outcome(SAMPLED, Map.of()))).isEqualTo("""
                Failure probability  2.0061e-9 +/- 0.11%
                95% interval         2.0039e-9 to 2.0083e-9 (unreliable: see below)
                Proven bounds        0 to 0.0126
                Assurance            unconfirmed: it rests on one method's samples
                As availability      8.6 nines, or down 63.3 ms a year
                Network              2 nodes, 1 link
                Terminals            a, b\\u009b\\u202e
                Method               crude, 10,000 samples, seed 7
                Time                 400 ms, until the samples were drawn
                Warning              try more samples
                Note                 first\\u000asecond
                """);
    }

    @Test
    void noFailureSeenIsALimitAndNotAZero() {
        Estimate none = new Estimate(0, 0, new Interval(0, 3.689e-4), false, 10_000, Double.NaN, List.of());

        assertThat(TextResult.of(outcome(none, Map.of())))
                .contains("none seen, below 3.69e-4", "at least 3.4 nines, or down at most 3.23 hours a year");
    }

    @ParameterizedTest
    @CsvSource({"0.02152, 0.02152", "1e-300, 1e-300", "1.25e-10, 1.25e-10", "1, 1", "0, 0", "0.5, 0.5"})
    void anExactValueHasNoIntervalAndNoIdleZeros(double value, String text) {
        Estimate exact = new Estimate(value, 0, new Interval(value, value), true, 0, 0, List.of());

        assertThat(TextResult.of(outcome(exact, Map.of())))
                .startsWith("Failure probability  " + text + " (exact)\n")
                .doesNotContain("interval", "seed");
    }

    @Test
    void aMissionHasNoDowntimeAYear() {
        assertThat(TextResult.of(outcome(SAMPLED, Map.of("mission_time", 10)))).doesNotContain("nines");
    }

    @Test
    void jsonHasTheFixedNamesInAscii() {
        assertThat(JsonResult.of(outcome(SAMPLED, Map.of("terminals", List.of("b\u009b"))), Path.of("results")))
                .isEqualToIgnoringWhitespace("""
                        {"format": 1, "failure_probability": 2.0061e-9, "standard_error": 1.1e-12,
                         "interval": [2.00396e-9, 2.00824e-9], "confidence": 0.95, "exact": false,
                         "bounds": [0.0, 0.01251], "samples": 10000, "relative_error_per_sample": 0.056, "measures": [],
                         "seconds": {"total": 0.4, "setup": 0.1, "sampling": 0.02},
                         "assurance": "unconfirmed", "stopped_by": "samples", "estimator": "crude",
                         "warnings": [{"code": "unreliable-interval", "message": "try more samples"}],
                         "notes": ["first\\nsecond"], "network": {"nodes": 2, "links": 1}, "plugins": [],
                         "study": {"terminals": ["b\\u009B"]}, "inputs": [{"path": "../ring.csv", "sha256": "c0ffee"}]}
                        """);
    }

    @ParameterizedTest
    @CsvSource({"9.996e-7, 1.00e-6", "0.09996, 0.100", "123.4, 123", "1234, 1230", "4.9e-324, 4.90e-324"})
    void numbersKeepTheirDigitsAcrossPowersOfTen(double value, String text) {
        assertThat(Words.number(value, 3, RoundingMode.HALF_UP)).isEqualTo(text);
    }

    @Test
    void aFlowResultHasItsDemandShocksAndCurve() {
        Network.Builder network = Network.builder();
        network.addLink(network.addNode("a", 0), network.addNode("b", 0), 0.1);
        Problem problem = FlowProblem.builder(network.build())
                .supply(0, null)
                .demand(1, new BigDecimal("10.5"))
                .build()
                .withShocks(List.of(new Shock("duct", 0.1, List.of(0), List.of())));
        List<MeasureEstimate> curve = List.of(atDemand("10.0", 0, Double.NaN), atDemand("10.5", 0.25, 0.005));
        Outcome outcome = outcome(problem, SAMPLED, curve, Map.of());

        assertThat(TextResult.of(outcome)).doesNotContain("Terminals").contains("""
                Fails when           the demand of 10.5 at b cannot be met
                Supply               unlimited at a
                Shocks               duct
                """, """
                Curve: each demand, and the probability that it cannot be met
                  Demand  Failure probability  Standard error
                  10      none seen
                  10.5    0.250                2.0%
                """);
        assertThat(JsonResult.of(outcome, Path.of(""))).containsIgnoringWhitespaces("""
                "curve": [{"demand": 10, "failure_probability": 0.0, "standard_error": null},
                          {"demand": 10.5, "failure_probability": 0.25, "standard_error": 0.005}]""");
    }

    private static Outcome outcome(Estimate estimate, Map<String, Object> study) {
        Network.Builder network = Network.builder();
        network.addLink(network.addNode("a", 0), network.addNode("b\u009b\u202e", 0), 0.1);
        return outcome(ConnectivityProblem.of(network.build(), 0, 1), estimate, List.of(), study);
    }

    private static Outcome outcome(
            Problem problem, Estimate estimate, List<MeasureEstimate> curve, Map<String, Object> study) {
        List<Plugin> installed = Stream.of(Estimator.class, NetworkFormat.class)
                .<Plugin>flatMap(kind -> ServiceLoader.load(kind).stream().map(ServiceLoader.Provider::get))
                .toList();
        Job job = new Job(problem, Selection.of(Estimator.class, "crude", installed), installed, Stop.DEFAULT, 0.95, 7);
        Answer answer = new Answer(
                new Findings(estimate, new Interval(0, 0.01251), Assurance.UNCONFIRMED, curve, List.of()),
                List.of(),
                0.95,
                Answer.StoppedBy.SAMPLES,
                "crude",
                0.1,
                0.02,
                Optional.empty(),
                Map.of(),
                List.of(),
                List.of(),
                Optional.empty(),
                List.of());
        return new Outcome(
                job,
                answer,
                0.4,
                List.of("first\nsecond"),
                List.of(),
                new Outcome.Sources(
                        Optional.empty(),
                        List.of(new InputFile(Path.of("ring.csv"), "c0ffee", "uninstalled")),
                        Routes.NONE,
                        List.of(),
                        base -> study),
                Optional.empty(),
                List.of());
    }

    private static MeasureEstimate atDemand(String demand, double value, double error) {
        return new MeasureEstimate(
                "failure_probability",
                Measure.probability("failure_probability", 0)
                        .of("demand", new BigDecimal(demand))
                        .subject(),
                "",
                value,
                error,
                new Interval(0.96 * value, Math.max(1e-3, 1.04 * value)),
                false);
    }
}
