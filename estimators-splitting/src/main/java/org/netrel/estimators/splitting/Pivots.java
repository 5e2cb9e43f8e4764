package org.netrel.estimators.splitting;

import org.netrel.api.Feature;
import org.netrel.api.Tally;
import org.netrel.model.NetworkProblem;
import org.netrel.model.state.NetworkState;

/** Importance from failed states: a component is pivotal in one if raising it to its highest level would end the failure. */
final class Pivots {
    private final NetworkProblem problem;
    private final Trajectory trajectory;
    private final long[] counts;

    Pivots(NetworkProblem problem, Trajectory trajectory) {
        this.problem = problem;
        this.trajectory = trajectory;
        counts = new long[2 * problem.componentCount()];
    }

    /** Counts the pivotal components of the trajectory's state, which is failed. */
    void count() {
        NetworkState state = trajectory.state;
        for (int component : trajectory.components) {
            int level = state.level(component);
            state.setLevel(component, problem.levelCount(component) - 1);
            if (!state.fails()) {
                counts[2 * component]++;
                counts[2 * component + 1] += level == 0 ? 1 : 0;
            }
            state.setLevel(component, level);
        }
    }

    /** Gives the outputs of {@link Feature#IMPORTANCE} for states of this weight, and starts again. */
    void report(double weight, Tally tally) {
        for (int output = 0; output < counts.length; output++) {
            if (counts[output] > 0) {
                tally.output(
                        output, (double) counts[output] * weight / (output % 2 == 0 ? 1 : problem.failure(output / 2)));
                counts[output] = 0;
            }
        }
    }
}
