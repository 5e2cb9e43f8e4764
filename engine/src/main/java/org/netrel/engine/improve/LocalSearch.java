package org.netrel.engine.improve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A good plan without proof: lazy greedy choice (Minoux, 1978), then exchanges. Options that help only together are found by
 * starting from all of them and shedding, and by trying pairs. About O(kn) values for each round, with k of n options chosen.
 */
final class LocalSearch {
    /** So many stale gains are renewed side by side. It is fixed, so that the number of threads changes nothing. */
    private static final int BATCH = 8;

    private static final int MOST_FOR_PAIRS = 100;

    private final Options options;
    private final BitSet among;
    private final Function<List<BitSet>, double[]> values;
    private final long budget;
    private final Effort effort;

    private record Gain(int option, double rate, int round) {}

    LocalSearch(Options options, BitSet among, Function<List<BitSet>, double[]> values, long budget, Effort effort) {
        this.options = options;
        this.among = options.affordable(among, new BitSet(), budget);
        this.values = values;
        this.budget = budget;
        this.effort = effort;
    }

    /** The plan of greedy choice, by gain for the cost. */
    BitSet greedy() {
        return fill(new BitSet(), among, true);
    }

    /** The better of that, of choice by gain alone, and of shedding from all. */
    BitSet start() {
        BitSet best = greedy();
        best = effort.isSpent() ? best : better(best, fill(new BitSet(), among, false));
        if (!effort.isSpent() && among.cardinality() <= MOST_FOR_PAIRS) {
            BitSet all = new BitSet();
            among.stream()
                    .boxed()
                    .sorted(Comparator.comparingDouble(option -> value(options.with(new BitSet(), option))))
                    .filter(option -> options.fits(option, all))
                    .forEachOrdered(all::set);
            best = better(best, fill(shed(all, new BitSet()), among, true));
        }
        return best;
    }

    /** Exchanges options until none helps, or the effort is spent. */
    BitSet polish(BitSet start) {
        BitSet best = start;
        for (BitSet before = null; !best.equals(before) && !effort.isSpent(); ) {
            before = best;
            for (int option : before.stream().toArray()) {
                best = effort.isSpent()
                        ? best
                        : better(best, fill(Options.without(best, option), Options.without(among, option), true));
            }
            for (int option : among.stream().toArray()) {
                best = effort.isSpent() || best.get(option)
                        ? best
                        : better(best, forcing(best, options.with(new BitSet(), option)));
            }
            if (best.equals(before) && among.cardinality() <= MOST_FOR_PAIRS) {
                best = withPairs(best);
            }
        }
        return best;
    }

    /** Tries the pairs whose gain together most exceeds the sum of their own. */
    private BitSet withPairs(BitSet start) {
        double value = value(start);
        Map<BitSet, Double> surplus = new LinkedHashMap<>();
        int[] outside = among.stream().filter(option -> !start.get(option)).toArray();
        double[] alone = values.apply(Arrays.stream(outside)
                .mapToObj(option -> options.with(start, option))
                .toList());
        for (int one = 0; one < outside.length && !effort.isSpent(); one++) {
            BitSet first = options.with(new BitSet(), outside[one]);
            BitSet larger = options.with(start, outside[one]);
            int[] others = IntStream.range(0, one)
                    .filter(other -> options.fits(outside[other], first)
                            && options.cost(first) + options.cost(outside[other]) <= budget)
                    .toArray();
            double[] together = values.apply(Arrays.stream(others)
                    .mapToObj(other -> options.with(larger, outside[other]))
                    .toList());
            for (int at = 0; at < others.length; at++) {
                surplus.put(
                        options.with(first, outside[others[at]]),
                        alone[one] + alone[others[at]] - value - together[at]);
            }
        }
        BitSet best = start;
        for (BitSet pair : surplus.entrySet().stream()
                .filter(entry -> entry.getValue() > 0)
                .sorted(Map.Entry.<BitSet, Double>comparingByValue().reversed())
                .limit(BATCH)
                .map(Map.Entry::getKey)
                .toList()) {
            best = effort.isSpent() ? best : better(best, forcing(best, pair));
        }
        return best;
    }

    private BitSet forcing(BitSet plan, BitSet forced) {
        BitSet larger = plan;
        for (int option : forced.stream().toArray()) {
            larger = options.with(larger, option);
        }
        return fill(shed(larger, forced), among, true);
    }

    /** Adds the best option that is affordable, until none helps. */
    private BitSet fill(BitSet start, BitSet allowed, boolean byCost) {
        BitSet plan = start;
        PriorityQueue<Gain> queue = new PriorityQueue<>(
                Comparator.comparingDouble((Gain gain) -> -gain.rate).thenComparingInt(Gain::option));
        BitSet open = options.affordable(allowed, plan, budget);
        int[] stale = open.stream().toArray();
        boolean isAllFresh = true;
        for (int round = 0; !open.isEmpty(); ) {
            BitSet from = plan;
            double value = Math.min(Double.MAX_VALUE, value(from));
            double[] found = values.apply(Arrays.stream(stale)
                    .mapToObj(option -> options.with(from, option))
                    .toList());
            for (int at = 0; at < stale.length; at++) {
                queue.add(new Gain(
                        stale[at],
                        (value * (1 - Score.ROUNDING) - found[at])
                                / (byCost ? (double) options.cost(stale[at]) + 1e-9 : 1),
                        round));
            }
            if (queue.element().round == round && queue.element().rate > 0) {
                plan = options.with(plan, queue.remove().option);
                BitSet rest = options.affordable(open, plan, budget);
                queue.removeIf(gain -> !rest.get(gain.option));
                open = rest;
                round++;
                isAllFresh = false;
            } else if (queue.element().rate <= 0) {
                // A gain may have grown since it was found, if its option needs another.
                if (isAllFresh) {
                    break;
                }
                queue.clear();
                stale = open.stream().toArray();
                isAllFresh = true;
                continue;
            }
            stale = takeStale(queue, round);
        }
        return plan;
    }

    private static int[] takeStale(PriorityQueue<Gain> queue, int round) {
        IntStream.Builder stale = IntStream.builder();
        for (int taken = 0; taken < BATCH && !queue.isEmpty() && queue.element().round < round; taken++) {
            stale.add(queue.remove().option);
        }
        return stale.build().toArray();
    }

    /** Drops the option that is missed least for its cost, until the plan is affordable. */
    private BitSet shed(BitSet start, BitSet kept) {
        BitSet plan = start;
        while (options.cost(plan) > budget) {
            BitSet from = plan;
            int[] loose = from.stream()
                    .filter(option -> !kept.get(option) && options.cost(option) > 0)
                    .toArray();
            if (effort.isSpent()) {
                return kept;
            }
            double value = Math.min(Double.MAX_VALUE, value(from));
            double[] found = values.apply(Arrays.stream(loose)
                    .mapToObj(option -> Options.without(from, option))
                    .toList());
            int least = IntStream.range(0, loose.length)
                    .boxed()
                    .min(Comparator.comparingDouble(at -> (found[at] - value) / (double) options.cost(loose[at])))
                    .orElseThrow();
            plan = Options.without(from, loose[least]);
        }
        return plan;
    }

    private BitSet better(BitSet plan, BitSet other) {
        return value(other) < value(plan) * (1 - Score.ROUNDING) ? other : plan;
    }

    private double value(BitSet plan) {
        return values.apply(List.of(plan))[0];
    }
}
