package org.netrel.launcher;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.netrel.engine.cuts.Cut.Drop;
import org.netrel.engine.interval.Estimate;
import org.netrel.engine.interval.MeasureEstimate;
import org.netrel.engine.interval.MeasureNames;
import org.netrel.engine.interval.Warning;
import org.netrel.report.data.JsonResult;
import org.netrel.report.data.MeasuresCsv;
import org.netrel.report.data.SavedResult;
import org.netrel.report.html.RunReport;
import org.netrel.report.text.TextResult;
import org.netrel.tasks.analysis.Outcome;

/**
 * What a run found. Look at {@link #warnings()} before relying on the interval. Immutable.
 *
 * @since 0.1
 */
public final class Result {
    private final Outcome outcome;
    private final Estimate estimate;
    private final Saving saving;

    Result(Outcome outcome, Saving saving) {
        this.outcome = outcome;
        this.saving = saving;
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

    /**
     * Every number beside the failure probability, a plugin's own too. The curve, the mean time to failure and, with
     * {@link Netrel#explain}, the importances are among them.
     *
     * @since 0.2
     */
    public List<Measure> measures() {
        return outcome.measures().stream().map(Measure::new).toList();
    }

    /** The answer at each demand of a flow problem's curve, rising; empty unless one was asked for. */
    public List<CurvePoint> curve() {
        return outcome.answer().curve().stream().map(CurvePoint::new).toList();
    }

    /** A repairable system's mean time to failure; empty for other problems, and if the run ended with no estimate. */
    public Optional<MeanTimeToFailure> meanTimeToFailure() {
        return outcome.answer()
                .measure(MeasureNames.MEAN_TIME_TO_FAILURE)
                .filter(time -> outcome.hasEstimate() && (time.interval().lower() > 0 || !Double.isNaN(time.value())))
                .map(MeanTimeToFailure::new);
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
                .map(Importance::new)
                .toList();
    }

    /** The likeliest minimal cuts and the single points of failure, by falling probability; empty without {@link Netrel#explain}. */
    public List<Cut> cuts() {
        return outcome.explanation().stream()
                .flatMap(explanation -> explanation.cuts().stream())
                .map(Cut::new)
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

    /**
     * Why the run ended: {@code exact}, {@code precision}, {@code samples}, {@code time}, {@code requirement}, {@code limit}
     * (one of the estimator's own) or {@code interrupt}. A later release may add others.
     */
    public String stoppedBy() {
        return outcome.answer().stoppedBy().word();
    }

    /**
     * What the interval rests on: {@code exact}, {@code bounded}, {@code confirmed} or {@code unconfirmed}.
     *
     * @since 0.2
     */
    public String assurance() {
        return outcome.answer().assurance().word();
    }

    /** Reasons for care: each message under its fixed code, such as {@code doubtful-input} or {@code unreliable-interval}. */
    public Map<String, String> warnings() {
        Map<String, String> messages = new LinkedHashMap<>();
        for (Warning warning : outcome.warnings()) {
            messages.merge(warning.code(), warning.message(), (first, second) -> first + "; " + second);
        }
        return Collections.unmodifiableMap(messages);
    }

    /** How the input was understood, and what else is worth knowing. */
    public List<String> notes() {
        return List.copyOf(outcome.notes());
    }

    /** What {@code netrel run --json} prints. Its paths are relative to the working directory, so to keep it in a file use {@link #save}. */
    public String toJson() {
        return JsonResult.of(outcome, Path.of(""));
    }

    /**
     * What {@code netrel run --csv} prints: a row for the failure probability, and one for each measure.
     *
     * @since 0.2
     */
    public String toCsv() {
        return MeasuresCsv.of(outcome);
    }

    /**
     * Writes what {@code netrel run --output} does. That is JSON from which {@link Netrel#study} repeats a study's run, wherever
     * the file is; or the network with its results, if the name ends in {@code .geojson} or {@code .graphml}. That
     * has the weak points if the run had {@link Netrel#explain}.
     *
     * @throws IllegalStateException if the network is asked for, and a {@linkplain Runs.Run#result() sweep} has not kept it
     * @since 0.2
     */
    public void save(Path file) {
        if (SavedResult.isNetwork(file)) {
            requireNetwork();
        }
        saving.write(file, folder -> SavedResult.of(outcome, file, folder));
    }

    /**
     * Writes the report, as one file of HTML. It has the weak points if the run had {@link Netrel#explain}.
     *
     * @throws IllegalStateException if a {@linkplain Runs.Run#result() sweep} has not kept the network
     * @since 0.2
     */
    public void writeReport(Path file) {
        requireNetwork();
        saving.report(file, origin -> RunReport.of(outcome, origin));
    }

    /** What {@code netrel run} prints. */
    @Override
    public String toString() {
        return TextResult.of(outcome);
    }

    private void requireNetwork() {
        if (outcome.job().problem() instanceof Outcome.NetworkSize) {
            throw new IllegalStateException("a sweep keeps only its first result's network;"
                    + " use Runs.writeReport, or run this value by itself with Netrel.set");
        }
    }

    /**
     * One number beside the failure probability.
     *
     * @since 0.2
     */
    public static final class Measure {
        private final MeasureEstimate measure;

        private Measure(MeasureEstimate measure) {
            this.measure = measure;
        }

        /** Such as {@code mean_time_to_failure}. */
        public String name() {
            return measure.name();
        }

        /** What it is of, such as a {@code node}'s name or a {@code demand}, which is a {@link BigDecimal}; empty for the whole system. */
        public Map<String, Object> of() {
            return Collections.unmodifiableMap(measure.subject());
        }

        /** Its unit, or empty text. */
        public String unit() {
            return measure.unit();
        }

        /** The estimate, or NaN if it is unknown. */
        public double value() {
            return measure.value();
        }

        /** 0 if it is exact, NaN if it is unknown. */
        public double standardError() {
            return measure.standardError();
        }

        /** The interval's lower end, which is infinite if the samples set no limit. */
        public double lower() {
            return measure.interval().lower();
        }

        /** The interval's upper end, likewise. */
        public double upper() {
            return measure.interval().upper();
        }

        /** Whether it was computed, not sampled. */
        public boolean isExact() {
            return measure.exact();
        }

        @Override
        public String toString() {
            return (name() + (of().isEmpty() ? "" : " of " + of()) + ": " + value() + " " + unit()).strip();
        }
    }

    /** The answer at one demand. */
    public static final class CurvePoint {
        private final MeasureEstimate point;

        private CurvePoint(MeasureEstimate point) {
            this.point = point;
        }

        /** The demand. */
        public BigDecimal demand() {
            return point.demand();
        }

        /** The probability that it cannot be met. */
        public double failureProbability() {
            return point.value();
        }

        /** NaN if it is unknown, as it is where no sample failed. */
        public double standardError() {
            return point.standardError();
        }

        @Override
        public String toString() {
            return demand() + ": " + failureProbability();
        }
    }

    /** The mean time from all being up until the system is down, with its confidence interval, all in hours. */
    public static final class MeanTimeToFailure {
        private final MeasureEstimate time;

        private MeanTimeToFailure(MeasureEstimate time) {
            this.time = time;
        }

        /** The estimate; NaN if no sample failed, when {@link #lower()} is all that is known. */
        public double hours() {
            return time.value();
        }

        /** 0 if it is exact, NaN if it is unknown. */
        public double standardError() {
            return time.standardError();
        }

        /** The interval's lower end. */
        public double lower() {
            return time.interval().lower();
        }

        /** The interval's upper end, which is infinite if the samples set no limit. */
        public double upper() {
            return time.interval().upper();
        }

        @Override
        public String toString() {
            return hours() + " hours";
        }
    }

    /** How much a component, or a type of a repairable system, matters to the failure probability u. */
    public static final class Importance {
        private final org.netrel.engine.explain.Importance importance;

        private Importance(org.netrel.engine.explain.Importance importance) {
            this.importance = importance;
        }

        /** {@code link}, {@code node}, {@code shock}, {@code unit}, {@code mode} or {@code type}. */
        public String kind() {
            return importance.component().kind();
        }

        /** A link's id, or the name of anything else. */
        public String id() {
            return importance.component().id();
        }

        /** u(down) − u(up); NaN for a type. */
        public double birnbaum() {
            return importance.birnbaum();
        }

        /** 1 − u(up) / u: the share of the failures that making it perfect would remove. For a type, the share in which it runs short. */
        public double criticality() {
            return importance.criticality();
        }

        /** The criticality's: 0 if it is exact, NaN if it is unknown. */
        public double standardError() {
            return importance.standardError();
        }

        @Override
        public String toString() {
            return kind() + " " + id() + ": " + criticality();
        }
    }

    /** A minimal set of failures that fails the network. */
    public static final class Cut {
        private final org.netrel.engine.cuts.Cut cut;

        private Cut(org.netrel.engine.cuts.Cut cut) {
            this.cut = cut;
        }

        /** The failures. */
        public List<Failure> components() {
            return cut.drops().stream().map(Failure::new).toList();
        }

        /** That all of them happen. */
        public double probability() {
            return cut.probability();
        }

        @Override
        public String toString() {
            return components() + ": " + probability();
        }
    }

    /** One component's part in a cut. */
    public static final class Failure {
        private final Drop drop;

        private Failure(Drop drop) {
            this.drop = drop;
        }

        /** {@code link}, {@code node}, {@code shock} or {@code unit}. */
        public String kind() {
            return drop.component().kind();
        }

        /** A link's id, or the name of anything else. */
        public String id() {
            return drop.component().id();
        }

        /** For a link with more than two levels, the capacity to which it falls, or below. */
        public Optional<BigDecimal> capacity() {
            return Optional.ofNullable(drop.capacity());
        }

        @Override
        public String toString() {
            return kind() + " " + id();
        }
    }
}
