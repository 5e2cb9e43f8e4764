package org.netrel.estimators.is.crude;

import java.util.random.RandomGenerator;
import org.netrel.api.Sampler;
import org.netrel.api.Tally;

/** A sampler of zeros and ones that counts them in bulk. */
@FunctionalInterface
interface HitCounter extends Sampler {
    /** Between two calls to the tally, which is where a run can be cancelled. */
    int BATCH = 2048;

    /** The number of ones among so many new samples. */
    int hits(int count, RandomGenerator random);

    @Override
    default double sample(RandomGenerator random) {
        return hits(1, random);
    }

    @Override
    default void sample(long count, RandomGenerator random, Tally tally) {
        for (long left = count; left > 0; left -= BATCH) {
            int batch = (int) Math.min(left, BATCH);
            int hits = hits(batch, random);
            tally.add(1, hits);
            tally.add(0, batch - hits);
        }
    }
}
