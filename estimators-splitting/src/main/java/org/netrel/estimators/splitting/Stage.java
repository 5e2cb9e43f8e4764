package org.netrel.estimators.splitting;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.netrel.model.NetworkProblem;
import org.netrel.model.state.Levels;

/**
 * The creation process between two thresholds on time. Its clocks have no memory, so the components' levels at a
 * threshold are all that a trajectory needs to carry, and no time is ever drawn. Components go by their index in
 * {@link Levels#uncertain()}.
 */
final class Stage {
    /** Where each component's levels start in the tables. */
    private final int[] first;

    private final double[] atMostAtEnd;
    private final double[] atMostWithin;
    private final double[] highestAtEnd;

    Stage(Levels levels, int[] components, double start, double end) {
        first = new int[components.length + 1];
        for (int at = 0; at < components.length; at++) {
            first[at + 1] = first[at] + levels.highest(components[at]) + 1;
        }
        atMostAtEnd = new double[first[components.length]];
        atMostWithin = new double[atMostAtEnd.length];
        highestAtEnd = new double[components.length];
        for (int at = 0; at < components.length; at++) {
            for (int level = levels.lowest(components[at]); level <= levels.highest(components[at]); level++) {
                double logAtMost = levels.logAtMost(components[at], level);
                atMostAtEnd[first[at] + level] = Math.exp(end * logAtMost);
                atMostWithin[first[at] + level] = Math.exp((end - start) * logAtMost);
            }
            highestAtEnd[at] = 1 - atMostAtEnd[first[at + 1] - 2];
        }
    }

    static Stage[] of(NetworkProblem problem, double[] times) {
        Levels levels = new Levels(problem);
        int[] components = levels.uncertain();
        return IntStream.range(0, times.length)
                .mapToObj(at -> new Stage(levels, components, at == 0 ? 0 : times[at - 1], times[at]))
                .toArray(Stage[]::new);
    }

    /** The chance that a component stays at this level throughout the stage. */
    double stays(int index, int level) {
        return atMostWithin[first[index] + level];
    }

    /** The level to which a component rises within the stage, for a uniform number that is not below its chance to stay. */
    int risen(int index, int level, double uniform) {
        int next = level + 1;
        while (first[index] + next + 1 < first[index + 1] && uniform >= stays(index, next)) {
            next++;
        }
        return next;
    }

    /** The chance that a component is at its highest level at the stage's end, with no regard to its past. */
    double highestAtEnd(int index) {
        return highestAtEnd[index];
    }

    /** Draws a component's level at the stage's end, given that it is below this one. */
    int drawBelow(int index, int limit, RandomGenerator random) {
        int level = limit - 1;
        double uniform = level == 0 ? 0 : random.nextDouble() * atMostAtEnd[first[index] + level];
        while (level > 0 && uniform < atMostAtEnd[first[index] + level - 1]) {
            level--;
        }
        return level;
    }
}
