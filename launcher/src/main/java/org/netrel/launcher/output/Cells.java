package org.netrel.launcher.output;

import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.netrel.launcher.analysis.Outcome;
import org.netrel.launcher.run.Answer;
import org.netrel.launcher.run.Estimate;
import org.netrel.launcher.run.Warning;

/** One run as a row of a table of runs. A run that did not happen has empty cells. */
public final class Cells {
    private static final List<String> HEADINGS = List.of(
            "failure_probability",
            "standard_error",
            "lower",
            "upper",
            "exact",
            "samples",
            "relative_error_per_sample",
            "seconds",
            "estimator",
            "seed",
            "stopped_by",
            "warnings");

    private Cells() {}

    /** The CSV line of headings: those of a run, between the table's own. */
    public static String csvHeadings(String first, String... last) {
        return line(first, HEADINGS, List.of(last));
    }

    /** The CSV line of a run, between the table's own cells. */
    public static String csv(String first, Optional<Outcome> outcome, Object... last) {
        return line(first, outcome.map(Cells::fields).orElse(Collections.nCopies(HEADINGS.size(), "")), List.of(last));
    }

    private static String line(String first, List<?> middle, List<?> last) {
        return Csv.row(Stream.of(List.of(first), middle, last)
                .<Object>flatMap(List::stream)
                .toList());
    }

    private static List<Object> fields(Outcome outcome) {
        Answer answer = outcome.answer();
        Estimate estimate = answer.estimate();
        return List.of(
                estimate.value(),
                estimate.standardError(),
                estimate.interval().lower(),
                estimate.interval().upper(),
                estimate.exact(),
                estimate.samples(),
                estimate.relativeErrorPerSample(),
                answer.setupSeconds() + answer.samplingSeconds(),
                answer.estimator(),
                outcome.job().seed(),
                answer.stoppedBy().word(),
                estimate.warnings().stream().map(Warning::code).collect(Collectors.joining(" ")));
    }

    /** The estimate, for people. */
    public static String probability(Optional<Outcome> outcome) {
        return estimate(outcome)
                .map(found -> found.exact() || found.value() > 0
                        ? Words.number(found.value(), 5, RoundingMode.HALF_UP)
                        : "none seen")
                .orElse("");
    }

    /** The heading of the intervals, with their level. */
    public static String intervalHeading(Stream<Outcome> outcomes) {
        List<Double> levels =
                outcomes.map(run -> run.answer().confidence()).distinct().toList();
        return levels.size() == 1 ? Words.exactPercent(levels.get(0)) + " interval" : "Interval";
    }

    /** The interval, rounded outwards. */
    public static String interval(Optional<Outcome> outcome) {
        return estimate(outcome)
                .map(found -> found.exact() ? "exact" : TextResult.range(found.interval(), 5))
                .orElse("");
    }

    /** The number of samples, if there were any. */
    public static String samples(Optional<Outcome> outcome) {
        return estimate(outcome)
                .filter(found -> found.samples() > 0)
                .map(found -> Words.grouped(found.samples()))
                .orElse("");
    }

    /** The time for set-up and sampling. */
    public static String time(Optional<Outcome> outcome) {
        return outcome.map(Outcome::answer)
                .map(answer -> Words.duration(answer.setupSeconds() + answer.samplingSeconds()))
                .orElse("");
    }

    /** A measure to three digits, if it is known and not 0. */
    public static String figure(double value) {
        return value > 0 && Double.isFinite(value) ? Words.number(value, 3, RoundingMode.HALF_UP) : "";
    }

    private static Optional<Estimate> estimate(Optional<Outcome> outcome) {
        return outcome.filter(Outcome::hasEstimate).map(run -> run.answer().estimate());
    }
}
