package org.netrel.engine.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.netrel.api.Measure;
import org.netrel.api.Plan;
import org.netrel.engine.interval.ConfidenceIntervals;
import org.netrel.engine.interval.Estimate;
import org.netrel.engine.interval.MeasureIntervals;
import org.netrel.engine.interval.ProbabilityMeasures;
import org.netrel.engine.kind.ProblemKind;
import org.netrel.engine.run.Answer.StoppedBy;
import org.netrel.engine.run.Requirement.Verdict;
import org.netrel.engine.tally.Summary;

/**
 * Decides after each block whether a run may stop.
 *
 * <p>Testing a requirement again and again would in the end pass it by chance. So half of the allowed error goes to the
 * look at the end, and the rest is shared among at most one look for each doubling of the samples: the look at
 * 2<sup>k</sup> samples gets 1 / (k (k + 1)) of it.
 */
final class StoppingRule {
    private static final double GROWTH_BETWEEN_POINTS = 1.5;

    private final Job job;
    private final Plan plan;
    private final ConfidenceIntervals intervals;
    private final List<Estimate> convergence = new ArrayList<>();
    private final ProbabilityMeasures asked;
    private final List<Measure> means;
    private double nextPoint = 10;
    private int lastLook;

    StoppingRule(Job job, Plan plan, ConfidenceIntervals intervals) {
        this.job = job;
        this.plan = plan;
        this.intervals = intervals;
        ProblemKind kind = ProblemKind.of(job.problem());
        asked = new ProbabilityMeasures(plan, kind.measures(), job.confidence());
        means = kind.needsPreciseMeans() ? kind.measures() : List.of();
    }

    /** Why the run should stop, or null if it should go on. With a requirement, precision is no reason to stop. */
    @Nullable
    StoppedBy afterBlock(Summary summary) {
        if ((double) summary.count() >= nextPoint) {
            nextPoint = GROWTH_BETWEEN_POINTS * (double) summary.count();
            convergence.add(intervals.estimate(summary));
        }
        if (job.allowed().isEmpty()) {
            OptionalDouble precision = job.stop().precision();
            return precision.isPresent()
                            && intervals.isPrecise(summary, precision.getAsDouble())
                            && asked.arePrecise(summary, precision.getAsDouble())
                            && areMeansPrecise(summary, precision.getAsDouble())
                    ? StoppedBy.PRECISION
                    : null;
        }
        if (intervals.isPrecise(summary, job.stop().precision().orElse(0))
                && new Judge(job, plan).flagged(intervals.estimate(summary)).isFlagged()) {
            // More samples would not confirm it, so they could decide nothing.
            return StoppedBy.PRECISION;
        }
        int look = lookAt(summary.count());
        if (look == lastLook || summary.count() < ConfidenceIntervals.fewestToStop(plan, summary)) {
            return null;
        }
        lastLook = look;
        return test(summary, 0.5 / (look * (look + 1))).verdict() == Verdict.UNDECIDED ? null : StoppedBy.REQUIREMENT;
    }

    private boolean areMeansPrecise(Summary summary, double precision) {
        return means.stream()
                .map(mean -> new MeasureIntervals(plan, means, summary, intervals.estimate(summary), job.confidence())
                        .estimate(mean))
                .filter(found -> !found.isImportance() && !Double.isNaN(found.value()))
                .allMatch(
                        found -> found.interval().upper() - found.interval().lower() <= 2 * precision * found.value());
    }

    /** Takes up a run that had so many samples before its last block, so that this block can be judged again. */
    void resume(List<Estimate> points, long samplesBefore, Summary summary) {
        for (Estimate point : points) {
            convergence.add(point);
            nextPoint = GROWTH_BETWEEN_POINTS * (double) point.samples();
        }
        lastLook = samplesBefore < ConfidenceIntervals.fewestToStop(plan, summary) ? 0 : lookAt(samplesBefore);
    }

    private static int lookAt(long samples) {
        return 63 - Long.numberOfLeadingZeros(samples);
    }

    List<Estimate> convergence() {
        return List.copyOf(convergence);
    }

    Optional<Requirement> verdict(Summary summary) {
        return job.allowed().isEmpty() ? Optional.empty() : Optional.of(test(summary, 0.5));
    }

    private Requirement test(Summary summary, double shareOfError) {
        double allowed = job.allowed().orElseThrow();
        Requirement proof = Requirement.byBounds(allowed, intervals.bounds());
        Estimate estimate = new ConfidenceIntervals(plan, 1 - (1 - job.confidence()) * shareOfError).estimate(summary);
        if (proof.proven() || new Judge(job, plan).flagged(estimate).isFlagged()) {
            return proof;
        }
        return new Requirement(allowed, Requirement.verdict(allowed, estimate.interval()), false);
    }
}
