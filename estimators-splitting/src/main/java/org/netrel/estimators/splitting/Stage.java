package org.netrel.estimators.splitting;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.netrel.model.NetworkProblem;
import org.netrel.model.state.Levels;

/**
 * The creation process between two thresholds on time. Its clocks have no memory, so the components' levels at a
 * threshold are all that a trajectory needs to carry, and no time is ever drawn.
 */
final class Stage {
    /** For each component in {@link Levels#uncertain()}, where its levels start in the tables. */
    private final int[] first;

    private final double[] atEnd;
    private final double[] withinStage;

    /** With two levels each, the chances as 63-bit thresholds; a draw then needs no branch. Otherwise empty. */
    private final long[] downAtEnd;

    private final long[] downWithinStage;

    Stage(Levels levels, int[] components, double start, double end) {
        first = new int[components.length + 1];
        for (int at = 0; at < components.length; at++) {
            first[at + 1] = first[at] + levels.highest(components[at]) + 1;
        }
        atEnd = new double[first[components.length]];
        withinStage = new double[atEnd.length];
        for (int at = 0; at < components.length; at++) {
            for (int level = levels.lowest(components[at]); level <= levels.highest(components[at]); level++) {
                double logAtMost = levels.logAtMost(components[at], level);
                atEnd[first[at] + level] = Math.exp(end * logAtMost);
                withinStage[first[at] + level] = Math.exp((end - start) * logAtMost);
            }
        }
        int binary = atEnd.length == 2 * components.length ? components.length : 0;
        downAtEnd = IntStream.range(0, binary)
                .mapToLong(at -> (long) (atEnd[2 * at] * 0x1p63))
                .toArray();
        downWithinStage = IntStream.range(0, binary)
                .mapToLong(at -> (long) (withinStage[2 * at] * 0x1p63))
                .toArray();
    }

    static Stage[] of(NetworkProblem problem, double[] times) {
        Levels levels = new Levels(problem);
        int[] components = levels.uncertain();
        return IntStream.range(0, times.length)
                .mapToObj(at -> new Stage(levels, components, at == 0 ? 0 : times[at - 1], times[at]))
                .toArray(Stage[]::new);
    }

    /** The level at the stage's end of a component that was at this level at its start. */
    int advance(int index, int level, RandomGenerator random) {
        if (index < downWithinStage.length) {
            return level | upAgainst(downWithinStage[index], random);
        }
        int base = first[index];
        int next = level;
        if (base + level + 1 < first[index + 1]) {
            double uniform = random.nextDouble();
            while (uniform >= withinStage[base + next]) {
                next++;
            }
        }
        return next;
    }

    /** A component's level at the stage's end, with no regard to its past. */
    int draw(int index, RandomGenerator random) {
        return index < downAtEnd.length
                ? upAgainst(downAtEnd[index], random)
                : atMost(index, first[index + 1] - first[index] - 1, random.nextDouble());
    }

    /** The same, given that it is below this level. */
    int drawBelow(int index, int level, RandomGenerator random) {
        return level == 1 ? 0 : atMost(index, level - 1, random.nextDouble() * atEnd[first[index] + level - 1]);
    }

    private static int upAgainst(long threshold, RandomGenerator random) {
        return (int) ((threshold - 1 - (random.nextLong() >>> 1)) >>> 63);
    }

    private int atMost(int index, int highest, double uniform) {
        int level = highest;
        while (level > 0 && uniform < atEnd[first[index] + level - 1]) {
            level--;
        }
        return level;
    }
}
