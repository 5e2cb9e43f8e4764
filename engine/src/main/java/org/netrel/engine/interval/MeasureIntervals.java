package org.netrel.engine.interval;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.netrel.api.Measure;
import org.netrel.api.Plan;
import org.netrel.engine.tally.Summary;

/** Turns the sums of a plan's outputs into its measures, each with a standard error and an interval. */
public final class MeasureIntervals {
    /** A mean that fewer samples than this carry between them has no trustworthy variance. */
    private static final double FEWEST_EFFECTIVE_SAMPLES = 10;

    /** With a smaller error than this share, nearly all of a measure is known without the samples. */
    private static final double NEGLIGIBLE_ERROR = 1e-3;

    /** The means to which only failures add, and which are never negative. A plugin's mean may be of anything. */
    private static final Set<String> OF_FAILURES =
            Set.of(MeasureNames.OUTAGES_PER_YEAR, MeasureNames.EXPECTED_SHORTFALL, MeasureNames.UNAVAILABILITY);

    private static final int MOST_NAMED = 3;

    private final Plan plan;
    private final List<Measure> measures;
    private final ProbabilityMeasures probabilities;
    private final Summary summary;
    private final Estimate failure;
    private final boolean exact;
    private final double z;

    /** For a plan that is exact, or whose samples these are. */
    public MeasureIntervals(Plan plan, List<Measure> measures, Summary summary, Estimate failure, double confidence) {
        this.measures = measures;
        probabilities = new ProbabilityMeasures(plan, measures, confidence);
        this.plan = plan;
        this.summary = summary;
        this.failure = failure;
        exact = plan.exactValue().isPresent();
        z = Quantiles.normal((1 - confidence) / 2);
    }

    /** One measure. */
    public MeasureEstimate estimate(Measure measure) {
        return switch (measure.kind()) {
            case PROBABILITY -> probability(measure);
            case MEAN -> average(measure);
            case RATIO -> ratio(measure);
        };
    }

    /** Warnings about the measures that the samples cannot support. Importances have notes of their own. */
    public List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        List<Measure> flagged = measures.stream()
                .filter(measure -> probabilities
                        .estimate(measure, summary)
                        .filter(Estimate::isFlagged)
                        .isPresent())
                .toList();
        if (!flagged.isEmpty()) {
            Warning first = probabilities
                    .estimate(flagged.get(0), summary)
                    .orElseThrow()
                    .warnings()
                    .get(0);
            warnings.add(new Warning(Warning.UNRELIABLE, "for " + names(flagged) + ": " + first.message()));
        }
        List<Measure> weak = measures.stream()
                .filter(measure -> !exact
                        && !flagged.contains(measure)
                        && IntStream.of(measure.output(), measure.denominator()).anyMatch(this::isThin))
                .filter(measure -> {
                    MeasureEstimate estimate = estimate(measure);
                    return !estimate.isImportance()
                            && !(estimate.standardError() <= NEGLIGIBLE_ERROR * Math.abs(estimate.value()));
                })
                .toList();
        if (!weak.isEmpty()) {
            warnings.add(new Warning(
                    "unreliable-measure",
                    "a few samples make up most of " + names(weak)
                            + ", so the error may be far larger than it is given; allow more samples"));
        }
        return warnings;
    }

    private static String names(List<Measure> some) {
        return some.stream().limit(MOST_NAMED).map(Measure::toString).collect(Collectors.joining(", "))
                + (some.size() > MOST_NAMED ? " and " + (some.size() - MOST_NAMED) + " more" : "");
    }

    private boolean isThin(int output) {
        return output >= 0
                && summary.outputs().effectiveSamples(output) > 0
                && summary.outputs().effectiveSamples(output) < FEWEST_EFFECTIVE_SAMPLES;
    }

    private MeasureEstimate average(Measure measure) {
        double value = mean(measure.output());
        // Samples that saw no failure say nothing of how large or how frequent one is.
        return !exact && value == 0 && OF_FAILURES.contains(measure.name())
                ? MeasureEstimate.unknown(measure)
                : normal(measure, value, error(measure.output(), 0));
    }

    private MeasureEstimate probability(Measure measure) {
        int output = measure.output();
        if (exact) {
            return normal(measure, Math.min(1, mean(output)), 0);
        }
        Estimate judged = probabilities.estimate(measure, summary).orElse(null);
        if (judged != null) {
            return MeasureEstimate.of(measure, judged.value(), judged.standardError(), judged.interval(), false);
        }
        double value = Math.min(1, plan.offset() + plan.scale() * mean(output));
        if (summary.outputs().effectiveSamples(output) == 0 || summary.count() < 2) {
            return MeasureEstimate.of(
                    measure, value, Double.NaN, new Interval(summary.count() < 2 ? 0 : value, 1), false);
        }
        double error = plan.scale() * error(output, 0);
        return MeasureEstimate.of(
                measure,
                value,
                error,
                new Interval(Math.max(0, value - z * error), Math.min(1, value + z * error)),
                false);
    }

    /** The error is the delta method's: that of the numerator less the ratio times the denominator. */
    private MeasureEstimate ratio(Measure measure) {
        int top = measure.output();
        int bottom = measure.denominator();
        double value = mean(top) / mean(bottom);
        if (exact) {
            return normal(measure, value, 0);
        }
        double raw = plan.offset() + plan.scale() * summary.moments().mean();
        double error;
        if (bottom == Measure.FAILURE_PROBABILITY) {
            error = error(top, mean(top) / raw * plan.scale()) / raw;
        } else if (top == Measure.FAILURE_PROBABILITY) {
            error = error(bottom, mean(bottom) / raw * plan.scale()) * Math.abs(value / mean(bottom));
        } else {
            // Two outputs' covariance is not kept, so this takes the worst that it could be.
            error = (error(top, 0) + Math.abs(value) * error(bottom, 0)) / Math.abs(mean(bottom));
        }
        if (mean(bottom) == 0) {
            double least = bottom == Measure.FAILURE_PROBABILITY && mean(top) > 0
                    ? mean(top) / (1 + spread(top, true)) / failure.interval().upper()
                    : 0;
            return MeasureEstimate.of(
                    measure, Double.NaN, Double.NaN, new Interval(least, Double.POSITIVE_INFINITY), false);
        }
        if (!(mean(top) > 0 && mean(bottom) > 0)) {
            return normal(measure, value, error);
        }
        double lower = value * Math.exp(-Math.hypot(spread(bottom, true), spread(top, false)));
        double upper = value * Math.exp(Math.hypot(spread(bottom, false), spread(top, true)));
        return MeasureEstimate.of(
                measure,
                value,
                error,
                new Interval(Math.max(0, min(lower, value - z * error)), max(upper, value + z * error)),
                false);
    }

    /** How far a mean's interval reaches on a logarithmic scale. The failure probability's allows for skew, and for what was not seen. */
    private double spread(int output, boolean upwards) {
        if (output == Measure.FAILURE_PROBABILITY) {
            return Math.log(
                    upwards
                            ? failure.interval().upper() / failure.value()
                            : failure.value() / failure.interval().lower());
        }
        return Double.isNaN(error(output, 0)) ? Double.POSITIVE_INFINITY : z * error(output, 0) / mean(output);
    }

    private MeasureEstimate normal(Measure measure, double value, double error) {
        double reach = Double.isNaN(error) ? Double.POSITIVE_INFINITY : z * error;
        double least = OF_FAILURES.contains(measure.name()) ? Math.min(0, value) : Double.NEGATIVE_INFINITY;
        return MeasureEstimate.of(
                measure, value, error, new Interval(Math.max(least, value - reach), value + reach), exact);
    }

    /** An output's mean, with its known part. */
    public double mean(int output) {
        if (output == Measure.FAILURE_PROBABILITY) {
            return failure.value();
        }
        return plan.knownOutput(output) + (exact ? 0 : summary.outputs().mean(output, summary.count()));
    }

    private double error(int output, double slope) {
        return exact ? 0 : summary.outputs().standardError(output, slope, summary.moments());
    }

    private static double min(double sure, double perhaps) {
        return perhaps < sure ? perhaps : sure;
    }

    private static double max(double sure, double perhaps) {
        return perhaps > sure ? perhaps : sure;
    }
}
