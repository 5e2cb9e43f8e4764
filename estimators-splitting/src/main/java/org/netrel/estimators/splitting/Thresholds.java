package org.netrel.estimators.splitting;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netrel.api.InputException;

/**
 * The option {@code levels}: left to the pilot, a number of levels, or the thresholds themselves.
 *
 * @param count 0 unless a number was given
 */
record Thresholds(int count, List<BigDecimal> values) {
    private static final int MOST = 10_000;

    static Thresholds parse(String text) {
        if (text.equals("auto")) {
            return new Thresholds(0, List.of());
        }
        if (!text.matches("\\d+")) {
            List<BigDecimal> values = Stream.of(text.split(" ", -1))
                    .map(BigDecimal::new)
                    .sorted()
                    .distinct()
                    .toList();
            if (values.stream().anyMatch(value -> value.signum() <= 0 || Math.abs(value.scale()) > 30)) {
                throw new IllegalArgumentException();
            }
            return new Thresholds(0, values);
        }
        int count = Integer.parseInt(text);
        if (count < 1 || count > MOST) {
            throw new IllegalArgumentException();
        }
        return new Thresholds(count, List.of());
    }

    boolean isAuto() {
        return count == 0 && values.isEmpty();
    }

    /** As rising times that end at 1. */
    double[] times() {
        if (values.stream().anyMatch(value -> value.compareTo(BigDecimal.ONE) > 0)) {
            throw new InputException("these 'levels' are times; give numbers between 0 and 1, or how many there are");
        }
        DoubleStream times = count > 0
                ? IntStream.range(1, count).mapToDouble(level -> (double) level / count)
                : values.stream().mapToDouble(BigDecimal::doubleValue);
        return DoubleStream.concat(times, DoubleStream.of(1)).distinct().toArray();
    }
}
