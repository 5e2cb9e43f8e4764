package org.netrel.model;

import java.util.random.RandomGenerator;
import org.netrel.model.internal.Gamma;

/**
 * The law of a repair's or a delivery's time, apart from its mean. Immutable.
 *
 * @since 0.2
 */
public final class TimeLaw {
    /** No memory. */
    public static final TimeLaw EXPONENTIAL = erlang(1);

    /** Always the mean. */
    public static final TimeLaw FIXED = new TimeLaw(0, 0);

    /** With a larger sigma, repairs that are longer than any system lasts would decide the answer. */
    private static final double LARGEST_SIGMA = 3;

    private final int stages;
    private final double sigma;

    private TimeLaw(int stages, double sigma) {
        this.stages = stages;
        this.sigma = sigma;
    }

    /** The sum of so many equal exponential stages. */
    public static TimeLaw erlang(int stages) {
        if (stages < 1) {
            throw new IllegalArgumentException("an Erlang law needs 1 stage or more");
        }
        return new TimeLaw(stages, 0);
    }

    /** Its logarithm is normal, with this standard deviation. */
    public static TimeLaw lognormal(double sigma) {
        if (!(sigma >= 0 && sigma <= LARGEST_SIGMA)) {
            throw new IllegalArgumentException(
                    "'sigma' is the standard deviation of the time's logarithm; give a number from 0 to 3");
        }
        return new TimeLaw(0, sigma);
    }

    /** The number of its exponential stages; 0 if it is fixed or lognormal. */
    public int stages() {
        return stages;
    }

    /** The mean of this power of a time whose mean is 1. */
    public double moment(int power) {
        double moment = Math.exp(sigma * sigma * power * (power - 1) / 2);
        for (int step = 1; step < power && stages > 0; step++) {
            moment *= 1 + (double) step / stages;
        }
        return moment;
    }

    /** Draws a time whose mean is 1, from the density weighted by this power of the time; 0 gives the law itself. */
    public double draw(int power, RandomGenerator random) {
        if (stages > 0) {
            return Gamma.draw(stages + power, random) / stages;
        }
        return sigma == 0 ? 1 : Math.exp(sigma * (Gamma.normal(random) + sigma * (power - 0.5)));
    }

    /** So many times the mean are enough to outlast all but 1e-4 of the times that are under way at some moment. */
    public double longest() {
        return stages > 0 ? 1 + 9 / Math.sqrt(stages) : Math.exp(sigma * (sigma / 2 + 3.7));
    }

    @Override
    public String toString() {
        if (stages > 0) {
            return stages == 1 ? "exponential" : "Erlang with " + stages + " stages";
        }
        return sigma == 0 ? "fixed" : "lognormal with sigma " + sigma;
    }
}
