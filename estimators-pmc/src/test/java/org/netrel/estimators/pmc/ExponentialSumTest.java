package org.netrel.estimators.pmc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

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
            sum.setStep(time, steps[steps.length - 1 - time]);
        }
        assertThat(sum.tail(steps.length, steps[0])).as(note).isCloseTo(tail, withinPercentage(1e-8));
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
                sum.setStep(down - 1, rate);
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
