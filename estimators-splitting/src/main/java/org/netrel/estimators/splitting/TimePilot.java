package org.netrel.estimators.splitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.netrel.api.Context;
import org.netrel.model.NetworkProblem;
import org.netrel.model.state.Levels;
import org.netrel.model.state.NetworkState;

/**
 * The adaptive pilot of Botev et al. (2013, Algorithm 3). It places each threshold where one in {@code split} of a
 * population of trajectories is still failed, and refills the population from those.
 */
final class TimePilot {
    /** The limit on the population's size, as trajectories times components. */
    private static final int MOST_CELLS = 8_000_000;

    /**
     * Jumps are drawn up to a horizon of this many times the last stage's length. It is extended if that is too short.
     */
    private static final double LOOK_AHEAD = 2;

    /** At each level. */
    private static final int MOST_OBSERVED = 20;

    private final Trajectory trajectory;
    private final Levels levels;
    private final int[] highest;
    private final boolean resamples;
    private final int split;
    private final Context context;
    private final Consumer<NetworkState> observer;
    private final int size;
    private final long[] events;
    private final int[] eventIndices;
    private final int[] eventLevels;
    private final double[] eventTimes;
    private double now;
    private double horizon = 1;

    TimePilot(
            NetworkProblem problem,
            boolean resamples,
            int split,
            int population,
            Consumer<NetworkState> observer,
            Context context) {
        this.observer = observer;
        this.resamples = resamples;
        this.split = split;
        this.context = context;
        trajectory = new Trajectory(problem);
        levels = new Levels(problem);
        highest = Arrays.stream(trajectory.components).map(levels::highest).toArray();
        int affordable = Math.max(20, MOST_CELLS / Math.max(1, highest.length));
        size = Math.max(5 * split, Math.min(population, affordable));
        int jumps = Arrays.stream(highest).sum();
        events = new long[jumps];
        eventIndices = new int[jumps];
        eventLevels = new int[jumps];
        eventTimes = new double[jumps];
    }

    /** The thresholds, rising to 1. */
    double[] times() {
        int[][] population = new int[size][highest.length];
        Arrays.stream(population).forEach(trajectory::save);
        DoubleStream.Builder times = DoubleStream.builder();
        // No double holds a probability that needs more levels.
        for (int levelsLeft = (int) (720 / Math.log(split)); levelsLeft > 1; ) {
            long[] seeds = context.random().longs(size).toArray();
            double[] criticalTimes = new double[size];
            for (int at = 0; at < size; at++) {
                context.checkCancelled();
                criticalTimes[at] = criticalTime(population[at], seeds[at]);
            }
            double[] sorted = Arrays.stream(criticalTimes).sorted().toArray();
            double next = (sorted[size - size / split - 1] + sorted[size - size / split]) / 2;
            boolean fellShort = sorted[size - size / split] >= horizon;
            if (next <= now || (fellShort && horizon == 1)) {
                break;
            }
            if (!fellShort) {
                Stage stage = new Stage(levels, trajectory.components, now, next);
                population = refill(survivors(population, seeds, criticalTimes, next), stage);
                times.add(next);
                levelsLeft--;
            }
            double span = (fellShort ? horizon : next) - now;
            now = fellShort ? now : next;
            horizon = Math.min(1, now + LOOK_AHEAD * span);
        }
        return times.add(1).build().toArray();
    }

    /** The states at this time of the trajectories that are still failed then. */
    private List<int[]> survivors(int[][] population, long[] seeds, double[] criticalTimes, double time) {
        List<int[]> survivors = new ArrayList<>();
        for (int at = 0; at < size; at++) {
            if (criticalTimes[at] > time) {
                int count = drawJumps(population[at], seeds[at]);
                for (int event = 0; event < count; event++) {
                    if (eventTimes[event] <= time) {
                        int index = eventIndices[event];
                        population[at][index] = Math.max(population[at][index], eventLevels[event]);
                    }
                }
                survivors.add(population[at]);
            }
        }
        return survivors;
    }

    private int[][] refill(List<int[]> survivors, Stage stage) {
        int[][] population = new int[size][];
        for (int at = 0; at < size; at++) {
            int[] chain = survivors.get(at % survivors.size());
            if (resamples) {
                trajectory.restore(chain);
                trajectory.resample(stage, context.random());
                trajectory.save(chain);
                if (at < MOST_OBSERVED && trajectory.state.fails()) {
                    observer.accept(trajectory.state);
                }
            }
            population[at] = chain.clone();
        }
        return population;
    }

    /** When the network starts to work, or the horizon if it does not before. */
    private double criticalTime(int[] start, long seed) {
        int count = drawJumps(start, seed);
        Arrays.sort(events, 0, count);
        trajectory.restore(start);
        double time = now;
        for (int at = 0; trajectory.state.fails(); at++) {
            if (at == count) {
                return horizon;
            }
            int event = (int) events[at];
            trajectory.set(eventIndices[event], eventLevels[event]);
            time = eventTimes[event];
        }
        return time;
    }

    /** Lists the jumps before the horizon, which a seed fixes. One exponential time runs through the clocks in turn. */
    private int drawJumps(int[] start, long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        double hazard = -Math.log(1 - random.nextDouble());
        int count = 0;
        for (int at = 0; at < start.length; at++) {
            double span = horizon - now;
            for (int level = highest[at]; level > start[at]; level--) {
                double rate = levels.rate(trajectory.components[at], level);
                if (hazard >= rate * span) {
                    hazard -= rate * span;
                } else {
                    // A jump to a lower level counts only if it comes earlier.
                    span = hazard / rate;
                    hazard = -Math.log(1 - random.nextDouble());
                    eventIndices[count] = at;
                    eventLevels[count] = level;
                    eventTimes[count] = now + span;
                    events[count] = (long) (span / (horizon - now) * 0x1p30) << 32 | count;
                    count++;
                }
            }
        }
        return count;
    }
}
