package org.netrel.engine.interval;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.netrel.api.Measure;
import org.netrel.api.Plan;
import org.netrel.engine.tally.Summary;

/** Judges a plan's further probabilities, such as the points of a curve, as its failure probability is judged. */
public final class ProbabilityMeasures {
    private final Map<Integer, ConfidenceIntervals> byOutput = new TreeMap<>();

    /** For those of these measures that are sampled probabilities. */
    public ProbabilityMeasures(Plan plan, List<Measure> measures, double confidence) {
        for (int output : plan.samplers().isPresent() ? outputs(measures) : new int[0]) {
            // The bounds and the other methods' evidence are about the failure probability alone.

            double offset = Math.min(1, plan.offset() + plan.scale() * plan.knownOutput(output));
            Plan own = Plan.sampled(() -> plan.samplers().orElseThrow().get())
                    .rescaled(offset, plan.scale())
                    .pooling(plan.pooledDraws());
            byOutput.put(output, new ConfidenceIntervals(plan.isSteered() ? own.steered() : own, confidence));
        }
    }

    /** The outputs of those measures that are probabilities. */
    public static int[] outputs(List<Measure> measures) {
        return measures.stream()
                .filter(measure -> measure.kind() == Measure.Kind.PROBABILITY)
                .mapToInt(Measure::output)
                .filter(output -> output >= 0)
                .distinct()
                .toArray();
    }

    /** Whether each one that some sample gave is this precise, with nothing against it. */
    public boolean arePrecise(Summary summary, double precision) {
        return byOutput.entrySet().stream()
                .allMatch(each -> seen(summary, each.getKey())
                        .map(own -> each.getValue().isPrecise(own, precision))
                        .orElse(true));
    }

    /** Empty if no sample gave it, or if only the sums of some were kept, as they are by a pilot or an older release. */
    Optional<Estimate> estimate(Measure measure, Summary summary) {
        return Optional.ofNullable(byOutput.get(measure.output()))
                .filter(unused -> measure.kind() == Measure.Kind.PROBABILITY)
                .flatMap(intervals -> seen(summary, measure.output()).map(intervals::estimate));
    }

    private static Optional<Summary> seen(Summary summary, int output) {
        return summary.ofOutput(output).filter(own -> own.hits() > 0 && own.count() > 1);
    }
}
