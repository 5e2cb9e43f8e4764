package org.netrel.estimators.splitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.netrel.api.Context;
import org.netrel.model.NetworkProblem;
import org.netrel.model.state.Levels;

/**
 * The adaptive pilot of Botev et al. (2013, Algorithm 3). It places each threshold where one in {@code split} of a
 * population of trajectories is still failed, and refills the population from those.
 */
final class TimePilot {
    /** The population holds at most so many levels in all. */
    private static final int MOST_CELLS = 8_000_000;

    private final Trajectory trajectory;
    private final Levels levels;
    private final boolean resamples;
    private final int split;
    private final Context context;
    private final int size;
    private final long[] events;
    private final int[] eventComponents;
    private final int[] eventLevels;
    private final double[] eventTimes;

    TimePilot(NetworkProblem problem, boolean resamples, int split, Context context) {
        this.resamples = resamples;
        this.split = split;
        this.context = context;
        trajectory = new Trajectory(problem);
        levels = new Levels(problem);
        int affordable = Math.max(20, MOST_CELLS / Math.max(1, trajectory.components.length));
        size = Math.max(5 * split, Math.min(context.option(Splitting.PILOT), affordable));
        int jumps = Arrays.stream(trajectory.components).map(levels::highest).sum();
        events = new long[jumps];
        eventComponents = new int[jumps];
        eventLevels = new int[jumps];
        eventTimes = new double[jumps];
    }

    /** The thresholds, rising to 1. */
    double[] times() {
        int[][] population = new int[size][trajectory.components.length];
        trajectory.state.setLowest();
        Arrays.stream(population).forEach(trajectory::save);
        DoubleStream.Builder times = DoubleStream.builder();
        // No double holds a probability that needs more levels.
        int mostLevels = (int) (720 / Math.log(split));
        double now = 0;
        for (int level = 1; level < mostLevels; level++) {
            long[] seeds = context.random().longs(size).toArray();
            double[] criticalTimes = new double[size];
            for (int at = 0; at < size; at++) {
                context.checkCancelled();
                criticalTimes[at] = run(population[at], now, 1, seeds[at]);
            }
            double[] sorted = Arrays.stream(criticalTimes).sorted().toArray();
            double next = (sorted[size - size / split - 1] + sorted[size - size / split]) / 2;
            if (sorted[size - size / split] >= 1 || next <= now) {
                break;
            }
            List<int[]> survivors = new ArrayList<>();
            for (int at = 0; at < size; at++) {
                if (criticalTimes[at] > next) {
                    run(population[at], now, next, seeds[at]);
                    trajectory.save(population[at]);
                    survivors.add(population[at]);
                }
            }
            population = refill(survivors, new Stage(levels, trajectory.components, now, next));
            times.add(next);
            now = next;
        }
        return times.add(1).build().toArray();
    }

    private int[][] refill(List<int[]> survivors, Stage stage) {
        int[][] population = new int[size][];
        for (int at = 0; at < size; at++) {
            int[] chain = survivors.get(at % survivors.size());
            if (resamples) {
                trajectory.restore(chain);
                trajectory.resample(stage, context.random());
                trajectory.save(chain);
            }
            population[at] = chain.clone();
        }
        return population;
    }

    /** Runs a trajectory until the network works or the end, and returns when that is. A seed fixes its jumps. */
    private double run(int[] start, double now, double end, long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        trajectory.restore(start);
        int count = 0;
        for (int at = 0; at < start.length; at++) {
            int component = trajectory.components[at];
            double earliest = end;
            for (int level = levels.highest(component); level > start[at]; level--) {
                double time = now - Math.log(1 - random.nextDouble()) / levels.rate(component, level);
                if (time < earliest) {
                    earliest = time;
                    eventComponents[count] = component;
                    eventLevels[count] = level;
                    eventTimes[count] = time;
                    events[count] = (long) (time * 0x1p30) << 32 | count;
                    count++;
                }
            }
        }
        Arrays.sort(events, 0, count);
        double time = now;
        for (int at = 0; trajectory.state.fails(); at++) {
            if (at == count) {
                return end;
            }
            int event = (int) events[at];
            trajectory.state.setLevel(eventComponents[event], eventLevels[event]);
            time = eventTimes[event];
        }
        return time;
    }
}
