package org.netrel.estimators.splitting;

import java.util.random.RandomGenerator;
import org.netrel.model.NetworkProblem;
import org.netrel.model.state.Levels;
import org.netrel.model.state.NetworkState;

/** A state of the creation process, and the two moves that splitting makes on it. */
final class Trajectory {
    final NetworkState state;
    final int[] components;

    Trajectory(NetworkProblem problem) {
        state = NetworkState.of(problem);
        components = new Levels(problem).uncertain();
    }

    void save(int[] levels) {
        for (int at = 0; at < components.length; at++) {
            levels[at] = state.level(components[at]);
        }
    }

    void restore(int[] levels) {
        for (int at = 0; at < components.length; at++) {
            state.setLevel(components[at], levels[at]);
        }
    }

    /** Runs from saved levels at a stage's start to its end, and returns whether the network is still failed. */
    boolean survives(int[] levels, Stage stage, RandomGenerator random) {
        for (int at = 0; at < components.length; at++) {
            state.setLevel(components[at], stage.advance(at, levels[at], random));
        }
        return state.fails();
    }

    /** One Gibbs sweep at a stage's end: redraws each component, given that the network stays failed. */
    void resample(Stage stage, RandomGenerator random) {
        for (int at = 0; at < components.length; at++) {
            int component = components[at];

            int level = stage.draw(at, random);
            state.setLevel(component, level);
            // The levels that keep it failed are all those up to some limit, so each refusal narrows the draw.
            while (!state.fails()) {
                level = stage.drawBelow(at, level, random);
                state.setLevel(component, level);
            }
        }
    }
}
