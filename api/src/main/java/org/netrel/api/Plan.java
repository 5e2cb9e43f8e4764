package org.netrel.api;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What an estimator has prepared: an exact value, a source of samplers, or only bounds. Immutable. */
public final class Plan {
    private @Nullable Supplier<? extends Sampler> samplers;
    private @Nullable String shortfall;
    private @Nullable String delegate;
    private double offset;
    private double scale = 1;
    private double lowerBound;
    private double upperBound = 1;
    private boolean hitOrMiss;
    private boolean steered;
    private int pooled = 1;
    private double cost = Double.NaN;
    private List<String> outputs = List.of();

    private double[] knownOutputs = {};

    private Plan() {}

    /** The answer is known. */
    public static Plan exact(double failureProbability) {
        return new Plan().rescaled(failureProbability, 0);
    }

    /** The answer is the mean of samples. The supplier is called once on each thread, perhaps at the same time. */
    public static Plan sampled(Supplier<? extends Sampler> samplers) {
        return new Plan().with(plan -> plan.samplers = samplers);
    }

    /** As {@link #sampled}, where every sample is 0 or 1. The interval then has exact binomial limits. */
    public static Plan hitOrMiss(Supplier<? extends Sampler> samplers) {
        return sampled(samplers).with(plan -> plan.hitOrMiss = true);
    }

    /** The method has reached a limit, and has at most bounds. The message says which, and what to try. */
    public static Plan unfinished(String message) {
        return new Plan().with(plan -> plan.shortfall = message);
    }

    /** The plan whose answer is {@code addend + factor ×} this plan's. */
    public Plan rescaled(double addend, double factor) {
        if (!(addend >= 0 && addend <= 1 + 1e-9 && factor >= 0 && Double.isFinite(factor))) {
            throw new IllegalArgumentException(addend + " + " + factor + " × u is no probability");
        }
        return with(plan -> {
            plan.offset = Math.min(1, addend + factor * offset);
            plan.scale = factor * scale;
            plan.lowerBound = Math.min(1, addend + factor * lowerBound);
            plan.upperBound = Math.min(1, addend + factor * upperBound);
        });
    }

    /** Adds bounds on the answer that are proven, not sampled. */
    public Plan withBounds(double lower, double upper) {
        if (!(lower >= 0 && lower <= upper * (1 + 1e-9))) {
            throw new IllegalArgumentException(lower + " and " + upper + " do not bound a probability");
        }
        return with(plan -> {
            plan.lowerBound = Math.max(lowerBound, lower);
            plan.upperBound = Math.min(upperBound, upper);
        });
    }

    /** Names the further outputs that each sample gives to {@link Tally#output}. */
    public Plan withOutputs(List<String> names) {
        return with(plan -> plan.outputs = List.copyOf(names));
    }

    /** Gives the part of each output that is known exactly. The mean of the samples' outputs is added to it. */
    public Plan withKnownOutputs(double... values) {
        return with(plan -> plan.knownOutputs = values.clone());
    }

    /** See {@link #withKnownOutputs}; 0 where none was given. */
    public double knownOutput(int output) {
        return output < knownOutputs.length ? knownOutputs[output] : 0;
    }

    /**
     * Says roughly how many nanoseconds one unit of {@link Sampler#work()} takes. It must be worked out from the problem,
     * never timed, so that a seed fixes what {@code auto} chooses.
     */
    public Plan withCost(double nanoseconds) {
        return with(plan -> plan.cost = nanoseconds);
    }

    /**
     * Says that the samples are steered towards every way of failing that matters, however rare, as with bounded relative
     * error. Samples that hardly vary are then a good sign; otherwise they are flagged, as they may have missed something.
     */
    public Plan steered() {
        return with(plan -> plan.steered = true);
    }

    /** Says that each sample pools about so many draws, so that a few dozen samples can support an interval. */
    public Plan pooling(int draws) {
        return with(plan -> plan.pooled = Math.max(1, draws));
    }

    /** Says that another estimator, which the result will name, made this plan. */
    public Plan madeBy(String estimator) {
        return with(plan -> plan.delegate = estimator);
    }

    /** The answer, if it is known. */
    public OptionalDouble exactValue() {
        return samplers == null && shortfall == null ? OptionalDouble.of(offset) : OptionalDouble.empty();
    }

    /** The source of samplers, if the answer is to be sampled. */
    public Optional<Supplier<? extends Sampler>> samplers() {
        return Optional.ofNullable(samplers);
    }

    /** The message of an {@linkplain #unfinished unfinished} plan. */
    public Optional<String> shortfall() {
        return Optional.ofNullable(shortfall);
    }

    /** The answer is {@code offset() + scale() ×} the mean of the samples. */
    public double offset() {
        return offset;
    }

    /** See {@link #offset()}. */
    public double scale() {
        return scale;
    }

    /** A proven lower bound on the answer. */
    public double lowerBound() {
        return lowerBound;
    }

    /** A proven upper bound on the answer. */
    public double upperBound() {
        return upperBound;
    }

    /** Whether every sample is 0 or 1. */
    public boolean isHitOrMiss() {
        return hitOrMiss;
    }

    /** See {@link #steered()}. */
    public boolean isSteered() {
        return steered;
    }

    /** See {@link #pooling}. */
    public int pooledDraws() {
        return pooled;
    }

    /** See {@link #withCost}. */
    public OptionalDouble cost() {
        return cost > 0 ? OptionalDouble.of(cost) : OptionalDouble.empty();
    }

    /** See {@link #madeBy}. */
    public Optional<String> maker() {
        return Optional.ofNullable(delegate);
    }

    /** The names of the further outputs. */
    public List<String> outputs() {
        return outputs;
    }

    private Plan with(Consumer<Plan> change) {
        Plan plan = new Plan();
        plan.samplers = samplers;
        plan.shortfall = shortfall;
        plan.delegate = delegate;
        plan.offset = offset;
        plan.scale = scale;
        plan.lowerBound = lowerBound;
        plan.upperBound = upperBound;
        plan.hitOrMiss = hitOrMiss;
        plan.steered = steered;
        plan.pooled = pooled;
        plan.cost = cost;
        plan.outputs = outputs;
        plan.knownOutputs = knownOutputs;
        change.accept(plan);
        return plan;
    }
}
