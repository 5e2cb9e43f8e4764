package org.netrel.launcher;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.netrel.launcher.analysis.Outcome;
import org.netrel.launcher.output.JsonResult;
import org.netrel.launcher.output.TextResult;
import org.netrel.launcher.run.Estimate;
import org.netrel.launcher.run.MeanTime;
import org.netrel.launcher.run.Warning;

/** What a run found. Look at {@link #warnings()} before relying on the interval. Immutable. */
public final class Result {
    private final Outcome outcome;
    private final Estimate estimate;

    Result(Outcome outcome) {
        this.outcome = outcome;
        this.estimate = outcome.answer().estimate();
    }

    /** The estimate, or NaN if the run ended before it had one. If no sample failed it is 0: use {@link #upper()}. */
    public double failureProbability() {
        return estimate.value();
    }

    /** The estimate's standard error: 0 if it is exact, NaN if it is unknown. */
    public double standardError() {
        return estimate.standardError();
    }

    /** The lower end of the confidence interval. */
    public double lower() {
        return estimate.interval().lower();
    }

    /** The upper end of the confidence interval. */
    public double upper() {
        return estimate.interval().upper();
    }

    /** The interval's confidence level. */
    public double confidence() {
        return outcome.answer().confidence();
    }

    /** A lower bound that is proven, not sampled. */
    public double provenLower() {
        return outcome.answer().bounds().lower();
    }

    /** An upper bound that is proven, not sampled. */
    public double provenUpper() {
        return outcome.answer().bounds().upper();
    }

    /** Whether the answer was computed, not sampled. */
    public boolean isExact() {
        return estimate.exact();
    }

    /** The number of independent replications. With {@link #seed()}, it repeats the run. */
    public long samples() {
        return estimate.samples();
    }

    /** The seed that was given or drawn. */
    public long seed() {
        return outcome.job().seed();
    }

    /** One sample's standard deviation over the mean, or NaN if it is unknown. */
    public double relativeErrorPerSample() {
        return estimate.relativeErrorPerSample();
    }

    /** The answer at each demand of a flow problem's curve, rising; empty unless one was asked for. */
    public List<CurvePoint> curve() {
        return outcome.answer().curve().stream()
                .map(point -> new CurvePoint(point.demand(), point.failureProbability(), point.standardError()))
                .toList();
    }

    /** A repairable system's mean time to failure; empty for other problems, and if the run ended with no estimate. */
    public Optional<MeanTimeToFailure> meanTimeToFailure() {
        return MeanTime.of(outcome.answer())
                .map(time -> new MeanTimeToFailure(time.hours(), time.standardError(), time.lower(), time.upper()));
    }

    /** {@code met}, {@code not-met} or {@code undecided}; empty without {@link Netrel#require}. */
    public Optional<String> verdict() {
        return outcome.answer()
                .requirement()
                .map(requirement -> requirement.verdict().word());
    }

    /** The components that can fail, by falling criticality; empty without {@link Netrel#explain}. */
    public List<Importance> importance() {
        return outcome.explanation().stream()
                .flatMap(explanation -> explanation.importance().stream())
                .map(item -> new Importance(
                        item.component().kind(),
                        item.component().id(),
                        item.birnbaum(),
                        item.criticality(),
                        item.standardError()))
                .toList();
    }

    /** The likeliest minimal cuts and the single points of failure, by falling probability; empty without {@link Netrel#explain}. */
    public List<Cut> cuts() {
        return outcome.explanation().stream()
                .flatMap(explanation -> explanation.cuts().stream())
                .map(cut -> new Cut(
                        cut.drops().stream()
                                .map(drop -> new Failure(
                                        drop.component().kind(),
                                        drop.component().id(),
                                        Optional.ofNullable(drop.capacity())))
                                .toList(),
                        cut.probability()))
                .toList();
    }

    /** The seconds that the estimator took to prepare, pilot runs included. */
    public double setupSeconds() {
        return outcome.answer().setupSeconds();
    }

    /** The seconds spent sampling, by the clock. */
    public double samplingSeconds() {
        return outcome.answer().samplingSeconds();
    }

    /** The name of the estimator that ran. */
    public String estimator() {
        return outcome.answer().estimator();
    }

    /** Why the run ended, as the JSON result spells it: {@code precision}, for example. */
    public String stoppedBy() {
        return outcome.answer().stoppedBy().word();
    }

    /** Reasons for care: each message under its fixed code, such as {@code unreliable-interval}. */
    public Map<String, String> warnings() {
        Map<String, String> messages = new LinkedHashMap<>();
        for (Warning warning : estimate.warnings()) {
            messages.merge(warning.code(), warning.message(), (first, second) -> first + "; " + second);
        }
        return Collections.unmodifiableMap(messages);
    }

    /** How the input was understood, and what else is worth knowing. */
    public List<String> notes() {
        return List.copyOf(outcome.notes());
    }

    /** What {@code netrel run --json} prints. Paths are relative to the working directory. */
    public String toJson() {
        return JsonResult.of(outcome, Path.of(""));
    }

    /** What {@code netrel run} prints. */
    @Override
    public String toString() {
        return TextResult.of(outcome);
    }

    /**
     * The probability that a demand cannot be met. The run's precision and warnings are about the stated demand only.
     *
     * @param standardError NaN if it is unknown, as it is where no sample failed
     */
    public record CurvePoint(BigDecimal demand, double failureProbability, double standardError) {}

    /**
     * The mean time from all being up until the system is down, with its confidence interval, all in hours.
     *
     * @param hours NaN if no sample failed: use {@code lower}
     * @param standardError 0 if it is exact, NaN if it is unknown
     * @param upper infinite if the samples set no limit
     */
    public record MeanTimeToFailure(double hours, double standardError, double lower, double upper) {}

    /**
     * How much a component matters to the failure probability u. In a repairable system the kind is {@code type}, the
     * criticality is the share of the failures in which that type runs short, and the Birnbaum importance is NaN.
     *
     * @param kind {@code link}, {@code node} or {@code shock}
     * @param birnbaum u(down) − u(up)
     * @param criticality 1 − u(up) / u: the share of the failures that making it perfect would remove
     * @param standardError the criticality's: 0 if it is exact, NaN if it is unknown
     */
    public record Importance(String kind, String id, double birnbaum, double criticality, double standardError) {}

    /**
     * A minimal set of failures that fails the network.
     *
     * @param probability that all of them happen
     */
    public record Cut(List<Failure> components, double probability) {}

    /**
     * One component's part in a cut.
     *
     * @param kind {@code link}, {@code node} or {@code shock}
     * @param capacity for a link with more than two levels, the capacity to which it falls, or below
     */
    public record Failure(String kind, String id, Optional<BigDecimal> capacity) {}
}
