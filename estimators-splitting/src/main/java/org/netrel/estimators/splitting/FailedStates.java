package org.netrel.estimators.splitting;

import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import org.netrel.api.Context;
import org.netrel.api.Sampler;
import org.netrel.model.NetworkProblem;
import org.netrel.model.state.NetworkState;

/** Draws a static problem's failed states by generalized splitting, for a method that needs the states themselves. Threads share it. */
public final class FailedStates {
    private static final int SPLIT = 2;

    private final NetworkProblem problem;
    private final Stage[] stages;
    private final Context context;

    /** Runs the pilot, which shows the observer some failed states. */
    public FailedStates(NetworkProblem problem, Consumer<NetworkState> observer, Context context) {
        this.problem = problem;
        this.context = context;
        int size = Math.max(40, Math.min(300, 30_000 / problem.componentCount()));
        stages = Stage.of(problem, new TimePilot(problem, true, SPLIT, size, observer, context).times());
    }

    /** About how likely the problem is to fail. */
    public double roughFailure() {
        return Math.pow(SPLIT, 1.0 - stages.length);
    }

    /** The nanoseconds of one sample. */
    public double cost() {
        return Splitting.cost(problem, SPLIT, stages.length);
    }

    /** One thread's samples of the probability of the failed states that pass a test, which is given each component's level. */
    public Sampler sampler(Predicate<IntUnaryOperator> counts) {
        return new TimeSplitter(problem, stages, SPLIT, true, counts.negate(), context);
    }
}
