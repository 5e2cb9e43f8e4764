package org.netrel.engine.equipment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.netrel.engine.interval.Estimate;
import org.netrel.engine.interval.Interval;
import org.netrel.engine.interval.Quantiles;
import org.netrel.engine.interval.Warning;

/**
 * The distribution of the failure probability over several draws, by sampling. Each batch is stratified along the direction
 * in which the answer rises most, and the batches' spread gives the intervals, after Woodruff (1952).
 */
final class Percentiles {
    private static final int STRATA = 32;
    private static final int FEWEST_BATCHES = 20;
    private static final int MOST_VALUES = 1 << 22;
    private static final int TRIALS = 12;
    private static final double NOISE = 0.1;
    private static final int MOST_TIMES = 64;

    private final TimeAverage average;
    private final double[] direction;
    private final double confidence;
    private final List<double[]> batches = new ArrayList<>();
    private double[] sorted = new double[0];
    private int times = 1;

    /** The relative error of one value, where that is itself sampled. */
    private double noise;

    /** Takes for each family how much the logarithm of the answer rises with its draw. */
    Percentiles(TimeAverage average, double[] slopes, double confidence) {
        this.average = average;
        this.confidence = confidence;
        double length =
                Math.sqrt(Arrays.stream(slopes).map(slope -> slope * slope).sum());
        direction = Arrays.stream(slopes)
                .map(slope -> length > 0 ? slope / length : 1 / Math.sqrt(slopes.length))
                .toArray();
    }

    /** Samples until these percentiles are precise enough, or time is up. */
    void sample(List<Integer> percentiles, Runs runs, RandomGenerator random) {
        if (!average.isExact()) {
            measureNoise(random);
        }
        boolean goesOn = true;
        while (goesOn) {
            int wanted = Math.max(FEWEST_BATCHES, batches.size() / 2);
            List<double[]> more = runs.batches(batches.size(), wanted, this::batch);
            batches.addAll(more);
            sorted = batches.stream().flatMapToDouble(Arrays::stream).sorted().toArray();
            double precision = percentiles.stream()
                    .mapToDouble(percentile -> estimate(percentile, 0).precision())
                    .max()
                    .orElseThrow();
            goesOn = more.size() == wanted && sorted.length < MOST_VALUES && !runs.isEnough(precision, sorted.length);
        }
    }

    Estimate estimate(int percentile) {
        return estimate(percentile, noise);
    }

    /** The value below which this share of the samples lie; NaN if there are none. */
    double quantile(double share) {
        return sorted.length == 0
                ? Double.NaN
                : sorted[(int) Math.max(0, Math.min(sorted.length - 1, share * sorted.length))];
    }

    private Estimate estimate(int percentile, double blur) {
        double share = percentile / 100.0;
        double value = quantile(share);
        if (batches.size() < FEWEST_BATCHES) {
            return unsupported(value, "too few draws of the data were made; allow more with --time");
        }
        double squares = batches.stream()
                .mapToDouble(batch -> (double) Arrays.stream(batch)
                                        .filter(other -> other < value)
                                        .count()
                                / STRATA
                        - share)
                .map(deviation -> deviation * deviation)
                .sum();
        double z = Quantiles.student((1 - confidence) / 2, batches.size() - 1);
        double reach = z * Math.sqrt(squares / (batches.size() - 1) / batches.size()) + 1.0 / sorted.length;
        if (!average.isExact() && quantile(Math.min(share - reach, 0.16)) == 0) {
            return unsupported(value, "many draws of the data saw no failure; try another estimator");
        }
        // Noise in the values spreads them, and so moves the outer percentiles outwards by about this much.
        double spread = Math.log(quantile(0.84) / quantile(0.16)) / 2;
        double bias = blur > 0
                ? blur * blur / 2
                        + Math.abs(Quantiles.normal(share))
                                * (spread > blur ? spread - Math.sqrt(spread * spread - blur * blur) : blur)
                : 0;
        Interval interval = new Interval(
                quantile(share - reach) * Math.exp(-bias), Math.min(1, quantile(share + reach) * Math.exp(bias)));
        List<Warning> warnings =
                average.evaluation.method.doubt().map(doubt -> new Warning(Warning.UNRELIABLE, doubt)).stream()
                        .toList();
        return new Estimate(
                value,
                (interval.upper() - interval.lower()) / 2 / z,
                interval,
                false,
                sorted.length,
                Double.NaN,
                warnings);
    }

    private Estimate unsupported(double value, String why) {
        List<Warning> warnings = List.of(new Warning(Warning.UNRELIABLE, why));
        return new Estimate(value, Double.NaN, Interval.ANY, false, sorted.length, Double.NaN, warnings);
    }

    private void measureNoise(RandomGenerator random) {
        double[] median = new double[direction.length];
        double[] values = DoubleStream.generate(() -> average.value(median, 1, random))
                .limit(TRIALS)
                .toArray();
        double mean = Arrays.stream(values).average().orElseThrow();
        double variance = mean > 0
                ? Arrays.stream(values)
                                .map(value -> Math.pow(value / mean - 1, 2))
                                .sum()
                        / (TRIALS - 1)
                : TRIALS;
        times = (int) Math.max(1, Math.min(MOST_TIMES, Math.rint(variance / (NOISE * NOISE))));
        // So few trials may well understate it by half.
        noise = Math.sqrt(2 * variance / times);
    }

    private double[] batch(RandomGenerator random) {
        double[] values = new double[STRATA];
        double[] draw = new double[direction.length];
        for (int stratum = 0; stratum < STRATA; stratum++) {
            Arrays.setAll(draw, family -> Quantiles.drawNormal(random));
            double along = Quantiles.normal(Math.max(1e-15, (stratum + random.nextDouble()) / STRATA));
            for (int family = 0; family < draw.length; family++) {
                along -= direction[family] * draw[family];
            }
            for (int family = 0; family < draw.length; family++) {
                draw[family] += along * direction[family];
            }
            values[stratum] = average.value(draw, times, random);
        }
        return values;
    }
}
