package org.netrel.model.internal;

import java.util.random.RandomGenerator;

/** The gamma function and law. They are written out so that no JDK or library changes a seed's digits. */
public final class Gamma {
    private Gamma() {}

    /** Γ of a positive number, by Stirling's series from 15 up. */
    public static double of(double value) {
        double product = 1;
        double x = value;
        for (; x < 15; x++) {
            product *= x;
        }
        double square = 1 / (x * x);
        double series = (1.0 / 12 - square * (1.0 / 360 - square * (1.0 / 1260 - square / 1680))) / x;
        return Math.exp((x - 0.5) * Math.log(x) - x + series) * Math.sqrt(2 * Math.PI) / product;
    }

    /** A gamma variate with a shape of 1 or more (Marsaglia and Tsang, 2000). */
    public static double draw(double shape, RandomGenerator random) {
        if (shape <= 6 && shape == Math.rint(shape)) {
            double product = 1;
            for (int stage = 0; stage < shape; stage++) {
                product *= 1 - random.nextDouble();
            }
            return -Math.log(product);
        }
        double centre = shape - 1.0 / 3;
        while (true) {
            double normal = normal(random);
            double root = 1 + normal / Math.sqrt(9 * centre);
            double cube = root * root * root;
            if (cube > 0
                    && Math.log(1 - random.nextDouble()) < normal * normal / 2 + centre * (1 - cube + Math.log(cube))) {
                return centre * cube;
            }
        }
    }

    /** A standard normal variate, by the polar method. */
    public static double normal(RandomGenerator random) {
        while (true) {
            double x = 2 * random.nextDouble() - 1;
            double y = 2 * random.nextDouble() - 1;
            double square = x * x + y * y;
            if (square < 1 && square > 0) {
                return x * Math.sqrt(-2 * Math.log(square) / square);
            }
        }
    }
}
