package org.netrel.estimators.is.crude;

import java.util.random.RandomGenerator;

/**
 * Draws 64 independent states of each of a list of components. Each bit compares a uniform number with the failure
 * probability one binary digit at a time, until they differ. That is exact for every double, however small.
 */
final class BernoulliWords {
    /** So many digits settle all 64 comparisons three times in four, and cost no branch. */
    private static final int EAGER_DIGITS = 8;

    /** The first digits after the binary point, from the top of the word. */
    private final long[] leading;

    /** What follows those digits, as a fraction; or the probability itself, if that is 0 or 1. */
    private final double[] rest;

    private final boolean[] certain;

    BernoulliWords(double[] failures) {
        leading = new long[failures.length];
        rest = new double[failures.length];
        certain = new boolean[failures.length];
        for (int i = 0; i < failures.length; i++) {
            certain[i] = failures[i] == 0 || failures[i] == 1;
            double shifted = Math.scalb(failures[i], EAGER_DIGITS);
            leading[i] = (long) shifted << (Long.SIZE - EAGER_DIGITS);
            rest[i] = certain[i] ? failures[i] : shifted - Math.floor(shifted);
        }
    }

    /** Sets a bit for each state in which the component is up. */
    void drawUp(RandomGenerator random, long[] up) {
        for (int i = 0; i < up.length; i++) {
            up[i] = certain[i] ? (long) rest[i] - 1 : ~drawDown(random, leading[i], rest[i]);
        }
    }

    private static long drawDown(RandomGenerator random, long digits, double fraction) {
        long undecided = -1;
        long down = 0;
        for (int digit = 0; digit < EAGER_DIGITS; digit++) {
            long differing = undecided & random.nextLong();
            down |= differing & ((digits << digit) >> 63);
            undecided ^= differing;
        }
        for (double left = fraction; undecided != 0 && left > 0; ) {
            long differing = undecided & random.nextLong();
            left *= 2;
            if (left >= 1) {
                left -= 1;
                down |= differing;
            }
            undecided ^= differing;
        }
        return down;
    }
}
