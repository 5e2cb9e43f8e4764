package org.netrel.estimators.is.repairable;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netrel.api.Context;
import org.netrel.api.Plan;
import org.netrel.api.Sampler;
import org.netrel.api.Tally;
import org.netrel.model.RepairableProblem;
import org.netrel.model.TimeMeasures;
import org.netrel.model.process.Transitions;

/**
 * Follows a repairable system's embedded chain from "all up" until that recurs or the system is down. Each sample takes one biased
 * cycle for the failure probability, and one plain cycle for the cycle's length, which biasing would only blur.
 */
public final class CycleSampler implements Sampler {
    private static final int STEPS_PER_CHECK = 1 << 16;

    private final List<RepairableProblem.Type> types;
    private final ChainStates states;
    private final boolean isBiased;
    private final Context context;
    private final OutageCycles further;
    private final OutageCycles.@Nullable Length length;
    private double hours;

    /** The state in which the last cycle went down; none if it did not. */
    private List<Integer> end = List.of();

    private CycleSampler(
            RepairableProblem problem, Biasing biasing, OutageCycles.@Nullable Length length, Context context) {
        this.context = context;
        this.length = length;
        types = problem.types();
        states = new ChainStates(new Transitions(problem), biasing);
        isBiased = !biasing.equals(Biasing.NONE);
        further = new OutageCycles(states, problem.measures(), context);
    }

    /** The plan that samples under a biasing, made once for each thread. */
    static Plan plan(RepairableProblem problem, Supplier<Biasing> biasing, Context context) {
        return plan(problem, biasing, Plan::sampled, context)
                .withCost(200.0 * problem.types().size());
    }

    /** The plan of crude sampling. */
    public static Plan crude(RepairableProblem problem, Context context) {
        return plan(problem, () -> Biasing.NONE, Plan::hitOrMiss, context);
    }

    private static Plan plan(
            RepairableProblem problem,
            Supplier<Biasing> biasing,
            Function<Supplier<Sampler>, Plan> kind,
            Context context) {
        if (problem.measures().equals(TimeMeasures.NONE)) {
            return kind.apply(() -> new CycleSampler(problem, biasing.get(), null, context))
                    .withOutputs(problem.outputs());
        }
        return OutageCycles.length(new Transitions(problem), context)
                .map(length -> kind.apply(() -> new CycleSampler(problem, biasing.get(), length, context))
                        .withOutputs(Stream.concat(problem.outputs().stream(), TimeMeasures.OUTPUTS.stream())
                                .toList()))
                .orElseGet(() -> Plan.unfinished(
                        "all is up too seldom to sample the outages by cycles; try the estimator exact"));
    }

    @Override
    public double sample(RandomGenerator random) {
        return cycle(isBiased, random);
    }

    @Override
    public void sample(long count, RandomGenerator random, Tally tally) {
        for (long i = 0; i < count; i++) {
            double value = sample(random);
            tally.add(value);
            int causes = 0;
            for (int type = 0; type < end.size(); type++) {
                causes += isShort(type) ? 1 : 0;
            }
            for (int type = 0; type < end.size(); type++) {
                if (isShort(type)) {
                    tally.output(1 + type, value / causes);
                }
            }
            if (isBiased) {
                cycle(false, random);
            }
            tally.output(0, hours);
            if (length != null) {
                further.sample(length, random);
                for (int output = 0; output < further.outputs.length; output++) {
                    tally.output(1 + types.size() + output, further.outputs[output]);
                }
            }
        }
    }

    private boolean isShort(int type) {
        return types.get(type).count() - end.get(type) < types.get(type).needed();
    }

    private double cycle(boolean steers, RandomGenerator random) {
        ChainState state = states.start();
        double likelihoodRatio = 1;
        hours = 0;
        for (int steps = 1; ; steps++) {
            if (steps % STEPS_PER_CHECK == 0) {
                context.checkCancelled();
            }
            int move = state.draw(steers, random);
            hours += state.meanStay;
            likelihoodRatio *= steers ? state.ratios[move] : 1;
            if (state.regenerates[move] || state.endsDown[move]) {
                end = state.endsDown[move] ? state.moves.get(move).target() : List.of();
                return state.endsDown[move] ? likelihoodRatio : 0;
            }
            state = states.after(state, move);
        }
    }
}
