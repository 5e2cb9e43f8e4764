package org.netrel.estimators.is.crude;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.random.RandomGenerator;

/**
 * Draws 64 independent states of each of a list of components, in one of two ways.
 *
 * <p>Where one state is much the rarer, a Poisson number of marks falls on the 64 bits. Each bit then gets a mark
 * independently, and the work is in proportion to the marks. Otherwise each bit compares a uniform number with the
 * failure probability one binary digit at a time, until they differ.
 */
final class BernoulliWords {
    /** Beyond this chance of the rarer state, digits are quicker than marks. */
    private static final double MOST_MARKED = 0.15;

    /** So many digits settle all 64 comparisons three times in four, and cost no branch. */
    private static final int EAGER_DIGITS = 8;

    private static final int PLACE_BITS = 6;
    private static final int PLACES_PER_NUMBER = Long.SIZE / PLACE_BITS;

    private final double[] failures;

    /** For each component the chance of at least 1, 2, … marks, as 63-bit fractions; empty where digits serve. */
    private final long[][] tails;

    BernoulliWords(double[] failures) {
        this.failures = failures.clone();
        Map<Double, long[]> shared = new HashMap<>();
        tails = Arrays.stream(failures)
                .mapToObj(failure -> shared.computeIfAbsent(Math.min(failure, 1 - failure), BernoulliWords::tail))
                .toArray(long[][]::new);
    }

    /** Sets a bit for each state in which the component is up. */
    void drawUp(RandomGenerator random, long[] up) {
        for (int i = 0; i < up.length; i++) {
            long[] tail = tails[i];
            if (tail.length == 0) {
                up[i] = ~compare(random, failures[i]);
            } else {
                long marked = tail[0] == 0 ? 0 : mark(random, tail);
                up[i] = failures[i] < 0.5 ? ~marked : marked;
            }
        }
    }

    private static long mark(RandomGenerator random, long[] tail) {
        long uniform = random.nextLong() >>> 1;
        long marked = 0;
        // The table ends in a zero after a whole batch. Within a batch there is no branch to mispredict.
        for (int first = 0; uniform < tail[first]; first += PLACES_PER_NUMBER) {
            long places = random.nextLong();
            for (int at = 0; at < PLACES_PER_NUMBER; at++) {
                marked |= ((uniform - tail[first + at]) >>> 63) << (places >>> (PLACE_BITS * at));
            }
        }
        return marked;
    }

    private static long compare(RandomGenerator random, double failure) {
        long undecided = -1;
        long down = 0;
        // Above MOST_MARKED, 63 digits hold all of a double.
        long digits = (long) (failure * 0x1p63) << 1;
        for (int digit = 0; digit < EAGER_DIGITS; digit++) {
            long differing = undecided & random.nextLong();
            down |= differing & ((digits << digit) >> 63);
            undecided ^= differing;
        }
        for (digits <<= EAGER_DIGITS; undecided != 0 && digits != 0; digits <<= 1) {
            long differing = undecided & random.nextLong();
            down |= differing & (digits >> 63);
            undecided ^= differing;
        }
        return down;
    }

    private static long[] tail(double chance) {
        if (chance > MOST_MARKED) {
            return new long[0];
        }
        double mean = -Long.SIZE * Math.log1p(-chance);
        double[] terms = new double[Long.SIZE + 1];
        terms[0] = Math.exp(-mean);
        int count = 0;
        while (terms[count] > 0x1p-70) {
            count++;
            terms[count] = terms[count - 1] * mean / count;
        }
        long[] tail = new long[(count / PLACES_PER_NUMBER + 1) * PLACES_PER_NUMBER + 1];
        double sum = 0;
        for (; count > 0; count--) {
            sum += terms[count];
            tail[count - 1] = Math.round(sum * 0x1p63);
        }
        return tail;
    }
}
