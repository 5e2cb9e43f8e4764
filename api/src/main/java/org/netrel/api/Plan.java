package org.netrel.api;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What an estimator has prepared: an exact value, or a source of samplers. Immutable. */
public final class Plan {
    private @Nullable Supplier<? extends Sampler> samplers;
    private double offset;
    private double scale = 1;
    private boolean hitOrMiss;
    private List<String> outputs = List.of();

    private Plan() {}

    /** The answer is known. */
    public static Plan exact(double failureProbability) {
        return new Plan().rescaled(failureProbability, 0);
    }

    /** The answer is the mean of samples. The supplier is called once on each thread, perhaps at the same time. */
    public static Plan sampled(Supplier<? extends Sampler> samplers) {
        Plan plan = new Plan();
        plan.samplers = samplers;
        return plan;
    }

    /** As {@link #sampled}, where every sample is 0 or 1. The interval then has exact binomial limits. */
    public static Plan hitOrMiss(Supplier<? extends Sampler> samplers) {
        Plan plan = sampled(samplers);
        plan.hitOrMiss = true;
        return plan;
    }

    /** The plan whose answer is {@code addend + factor ×} this plan's. */
    public Plan rescaled(double addend, double factor) {
        if (!(addend >= 0 && addend <= 1 + 1e-9 && factor >= 0 && Double.isFinite(factor))) {
            throw new IllegalArgumentException(addend + " + " + factor + " × u is no probability");
        }
        Plan plan = copy();
        plan.offset = Math.min(1, addend + factor * offset);
        plan.scale = factor * scale;
        return plan;
    }

    /** Names the further outputs that each sample gives to {@link Tally#output}. */
    public Plan withOutputs(List<String> names) {
        Plan plan = copy();
        plan.outputs = List.copyOf(names);
        return plan;
    }

    /** The answer, if it is known. */
    public OptionalDouble exactValue() {
        return samplers == null ? OptionalDouble.of(offset) : OptionalDouble.empty();
    }

    /** The source of samplers, if the answer is to be sampled. */
    public Optional<Supplier<? extends Sampler>> samplers() {
        return Optional.ofNullable(samplers);
    }

    /** The answer is {@code offset() + scale() ×} the mean of the samples. */
    public double offset() {
        return offset;
    }

    /** See {@link #offset()}. */
    public double scale() {
        return scale;
    }

    /** Whether every sample is 0 or 1. */
    public boolean isHitOrMiss() {
        return hitOrMiss;
    }

    /** The names of the further outputs. */
    public List<String> outputs() {
        return outputs;
    }

    private Plan copy() {
        Plan plan = new Plan();
        plan.samplers = samplers;
        plan.offset = offset;
        plan.scale = scale;
        plan.hitOrMiss = hitOrMiss;
        plan.outputs = outputs;
        return plan;
    }
}
