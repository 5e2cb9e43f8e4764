package org.netrel.testkit;

import java.util.Arrays;
import org.netrel.api.Tally;

/** A tally that keeps every sample, or every value of one output. */
final class Recording implements Tally {
    private final int output;
    private double[] values = new double[1024];
    private int size;

    /** Records this output, or the samples themselves if it is negative. */
    Recording(int output) {
        this.output = output;
    }

    @Override
    public void add(double value, long times) {
        if (!(value >= 0 && Double.isFinite(value))) {
            throw new AssertionError("a sample must be finite and not negative, but one is " + value);
        }
        int end = Math.toIntExact(size + times);
        if (end > values.length) {
            values = Arrays.copyOf(values, 2 * end);
        }
        Arrays.fill(values, size, end, output < 0 ? value : 0);
        size = end;
    }

    @Override
    public void output(int which, double value) {
        if (which == output) {
            values[size - 1] = value;
        }
    }

    double[] values() {
        return Arrays.copyOf(values, size);
    }
}
