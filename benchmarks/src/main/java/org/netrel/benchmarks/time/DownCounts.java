package org.netrel.benchmarks.time;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;

/** The long-run law of the number of parts that are down, where that needs no regard to which they are. */
final class DownCounts {
    private static final int POINTS = 2000;

    private DownCounts() {}

    /** The weight of each set of so many parts, over the product of their loads, with exponential repairs of one mean. It holds for any law of the lives. */
    static double[] queueing(int parts, int crews) {
        double[] weights = new double[parts + 1];
        Arrays.setAll(weights, down -> down == 0 ? 1 : weights[down - 1] * down / Math.min(down, crews));
        return weights;
    }

    /** For parts that are all alike and one crew, by the chain of what each repair leaves behind. The repairs' mean is 1. */
    static double[] oneCrew(int parts, double rate, double sigma, int stages) {
        double[] times = new double[POINTS];
        double[] weights = new double[POINTS];
        for (int at = 0; at < POINTS; at++) {
            double x = -9 + 24.0 * at / POINTS;
            times[at] = stages > 0 ? Math.exp(x) : Math.exp(sigma * (x - sigma / 2));
            weights[at] = stages > 0 ? Math.exp(stages * (x - times[at] + 1)) : Math.exp(-x * x / 2);
        }
        double total = Arrays.stream(weights).sum();
        // For each number down when a repair starts, the chance that so many more fail during it.
        double[][] more = new double[parts + 1][parts + 1];
        for (int down = 1; down <= parts; down++) {
            for (int at = 0; at < POINTS; at++) {
                double[] chances = binomial(parts - down, -Math.expm1(-rate * times[at]), Math.exp(-rate * times[at]));
                for (int count = 0; count < chances.length; count++) {
                    more[down][count] += weights[at] / total * chances[count];
                }
            }
        }
        double[] left = new double[parts];
        Arrays.setAll(
                left,
                count -> count == 0
                        ? 1
                        : IntStream.range(0, count)
                                        .mapToDouble(before -> left[before]
                                                * Arrays.stream(
                                                                more[Math.max(1, before)],
                                                                count - Math.max(1, before) + 1,
                                                                parts + 1)
                                                        .sum())
                                        .sum()
                                / more[count][0]);
        double hours = Arrays.stream(left).sum() + 1 / (parts * rate);
        double[] shares = new double[parts + 1];
        Arrays.setAll(shares, down -> down < parts ? left[down] / hours / ((parts - down) * rate) : 0);
        return shares;
    }

    /** For parts that are all alike with one pool, and exponential times. The repairs' mean is 1. */
    static double[] pooled(int parts, double rate, int crews, int stock, double lead) {
        int width = parts + 1;
        double[][] rates = new double[(stock + width) * width][(stock + width) * width];
        for (int state = 0; state < rates.length; state++) {
            int orders = state / width;
            int repairs = state % width;
            int down = repairs + Math.max(0, orders - stock);
            if (down < parts) {
                rates[state][state + width + (orders < stock ? 1 : 0)] = (parts - down) * rate;
            }
            if (orders > 0) {
                rates[state][state - width + (orders > stock && down <= parts ? 1 : 0)] = orders / lead;
            }
            if (repairs > 0) {
                rates[state][state - 1] = Math.min(repairs, crews);
            }
        }
        double[] steady = steady(rates);
        double[] shares = new double[width];
        IntStream.range(0, steady.length)
                .forEach(state ->
                        shares[Math.min(parts, state % width + Math.max(0, state / width - stock))] += steady[state]);
        return shares;
    }

    private static double[] binomial(int count, double chance, double complement) {
        return IntStream.rangeClosed(0, count)
                .mapToDouble(some -> CombinatoricsUtils.binomialCoefficientDouble(count, some)
                        * Math.pow(chance, some)
                        * Math.pow(complement, count - some))
                .toArray();
    }

    /** The elimination of Grassmann, Taksar and Heyman (1985). */
    private static double[] steady(double[][] rates) {
        for (int last = rates.length - 1; last > 0; last--) {
            double leaving = Arrays.stream(rates[last], 0, last).sum();
            for (int from = 0; from < last; from++) {
                rates[from][last] /= leaving;
                for (int to = 0; to < last && rates[from][last] > 0; to++) {
                    rates[from][to] += rates[from][last] * rates[last][to];
                }
            }
        }
        double[] shares = new double[rates.length];
        Arrays.setAll(
                shares,
                to -> to == 0
                        ? 1
                        : IntStream.range(0, to)
                                .mapToDouble(from -> shares[from] * rates[from][to])
                                .sum());
        double total = Arrays.stream(shares).sum();
        return Arrays.stream(shares).map(share -> share / total).toArray();
    }
}
