package org.netrel.estimators.pmc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class ExponentialSumTest {

    /** The rates are the running sums of the steps; the tails were worked out in high precision. */
    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/exponential-tails.tsv", delimiter = '\t', maxCharsPerColumn = 100_000)
    void isRightToNineDigits(String note, double tail, String text) {
        double[] steps =
                Stream.of(text.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
        ExponentialSum sum = new ExponentialSum(steps.length);
        for (int time = 0; time < steps.length - 1; time++) {
            sum.setStep(time, steps[steps.length - 1 - time], 0);
        }
        assertThat(sum.tail(steps.length, steps[0])).as(note).isCloseTo(tail, withinPercentage(1e-8));
    }

    @Test
    void finalRatesGiveTheAverageOverWhereTheSumEnds() {
        RandomGenerator random = new SplittableRandom(1);
        for (int trial = 0; trial < 500; trial++) {
            int count = random.nextInt(1, 60);
            double unit = Math.exp(random.nextDouble(-4, 3));
            double[] steps = random.doubles(count, unit / 2, 3 * unit).toArray();
            double[] finals = random.doubles(count, -2 * unit, unit)
                    .map(rate -> Math.max(0, rate))
                    .toArray();
            ExponentialSum plain = new ExponentialSum(count);
            ExponentialSum mixed = new ExponentialSum(count);
            double lastRate = trial % 2 == 0 ? 0 : unit;
            double rate = lastRate
                    + Arrays.stream(steps, 0, count - 1).sum()
                    + Arrays.stream(finals, 0, count - 1).sum();
            double finalRate = 0;
            double reached = 1;
            double expected = 0;
            for (int time = 0; time < count - 1; time++) {
                expected += reached * finalRate / rate * plain.tail(time + 1, rate);
                reached *= 1 - finalRate / rate;
                plain.setStep(time, steps[time], 0);
                mixed.setStep(time, steps[time], finals[time]);
                rate -= steps[time];
                finalRate += finals[time];
            }
            expected += reached * plain.tail(count, lastRate + finalRate);
            assertThat(mixed.tail(count, lastRate)).as("trial " + trial).isCloseTo(expected, withinPercentage(1e-7));
        }
    }

    /** With equal steps, the sum is the time until only {@code left − 1} of some equal components are still down. */
    @Test
    void agreesWithTheBinomialTail() {
        RandomGenerator random = new SplittableRandom(1);
        for (int trial = 0; trial < 500; trial++) {
            int components = random.nextInt(1, 300);
            int left = random.nextInt(1, Math.min(components, 30) + 1);
            double rate = Math.exp(random.nextDouble(-4, 3));
            ExponentialSum sum = new ExponentialSum(components);
            double exact = 0;
            double logChoose = 0;
            for (int down = 1; down <= components; down++) {
                sum.setStep(down - 1, rate, 0);
                logChoose += Math.log((components - down + 1.0) / down);
                exact += down < left
                        ? 0
                        : Math.exp(logChoose - down * rate + (components - down) * Math.log(-Math.expm1(-rate)));
            }
            assertThat(sum.tail(components - left + 1, left * rate))
                    .as("trial " + trial)
                    .isCloseTo(exact, withinPercentage(1e-7));
        }
    }
}
