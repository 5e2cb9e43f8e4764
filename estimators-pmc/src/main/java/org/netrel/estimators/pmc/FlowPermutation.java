package org.netrel.estimators.pmc;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.netrel.api.Sampler;
import org.netrel.api.Tally;
import org.netrel.estimators.pmc.Pmc.Filter;
import org.netrel.model.FlowProblem;
import org.netrel.model.state.FlowState;

/** One permutation on a flow problem: Algorithm 1 of Botev, L'Ecuyer and Tuffin (2018), drawing one jump at a time. */
final class FlowPermutation implements Sampler {
    private final FlowProblem problem;
    private final FlowState state;
    private final Jumps jumps;
    private final ExponentialSum times;
    private final FlowFilter bypasses;
    private final Filter filter;
    private final int every;
    private final int links;
    private final long demand;
    private final long[] curve;
    private final double[] curveValues;

    FlowPermutation(FlowProblem problem, Filter filter, int every) {
        this.problem = problem;
        this.filter = filter;
        this.every = every;
        state = new FlowState(problem);
        jumps = new Jumps(problem);
        times = new ExponentialSum(jumps.count());
        bypasses = new FlowFilter(problem, state);
        links = problem.network().linkCount();
        demand = problem.totalDemand();
        curve = problem.curve();
        curveValues = new double[curve.length];
    }

    @Override
    public double sample(RandomGenerator random) {
        state.setLowest();
        jumps.reset();
        if (filter != Filter.NONE) {
            bypasses.reset();
        }
        Arrays.fill(curveValues, 1);
        int met = recordCurve(0, 0, 0);
        if (!state.fails()) {
            return 0;
        }
        double removed = 0;
        for (int count = 1; ; count++) {
            int jump = jumps.draw(random);
            if (jump == Jumps.NONE) {
                return 1;
            }
            int component = jumps.component(jump);
            state.setLevel(component, jumps.level(jump));
            met = recordCurve(met, count, removed);
            if (!state.fails()) {
                return times.tail(count, jumps.pendingRate(removed));
            }
            double step = jumps.removeUpTo(jump) + cancelUseless(component, count);
            times.setStep(count - 1, step, 0);
            removed += step;
        }
    }

    @Override
    public void sample(long count, RandomGenerator random, Tally tally) {
        for (long i = 0; i < count; i++) {
            tally.add(sample(random));
            for (int point = 0; point < curve.length; point++) {
                tally.output(point, curveValues[point]);
            }
        }
    }

    private double cancelUseless(int component, int count) {
        double cancelled = 0;
        if (component < links && problem.capacity(component, state.level(component)) >= demand) {
            cancelled += jumps.cancel(component);
        }
        if (filter != Filter.NONE) {
            bypasses.noteRise(component);
        }
        if (filter == Filter.SINGLE && component < links) {
            cancelled += cancelIfBypassed(component);
        } else if (filter == Filter.ALL && count % every == 0) {
            for (int link = 0; link < links; link++) {
                cancelled += cancelIfBypassed(link);
            }
        }
        return cancelled;
    }

    private double cancelIfBypassed(int link) {
        return jumps.hasPending(link) && bypasses.isBypassed(link) ? jumps.cancel(link) : 0;
    }

    /** This jump is the critical one for each smaller demand that it is the first to meet. */
    private int recordCurve(int metBefore, int count, double removed) {
        int met = metBefore;
        if (met < curve.length && state.delivered() >= curve[met]) {
            double value = times.tail(count, jumps.pendingRate(removed));
            while (met < curve.length && state.delivered() >= curve[met]) {
                curveValues[met++] = value;
            }
        }
        return met;
    }
}
