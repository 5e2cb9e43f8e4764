package org.netrel.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netrel.api.Sampler;
import org.netrel.api.Walk;

class WalkTest {

    /** Tosses of a coin whose bias depends on the heads so far. */
    private static final class Tosses implements Walk {
        private final boolean hasStates;
        private int tosses;
        private int heads;
        private double gain;
        private double factor;
        private long advances;

        Tosses(boolean hasStates) {
            this.hasStates = hasStates;
        }

        @Override
        public void restart() {
            tosses = 0;
            heads = 0;
            gain = 0.1;
            factor = 0.9;
        }

        @Override
        public boolean advance() {
            advances++;
            gain += factor * heads / 7;
            return tosses < 24;
        }

        @Override
        public double chance(boolean down) {
            double head = 0.35 + heads / 60.0;
            return down ? head : 1 - head;
        }

        @Override
        public void choose(boolean down) {
            gain = down ? 0.3 : 0;
            factor = 0.5 / chance(down);
            tosses++;
            heads += down ? 1 : 0;
        }

        @Override
        public double gain() {
            return gain;
        }

        @Override
        public double factor() {
            return factor;
        }

        @Override
        public long state() {
            return hasStates ? new SplittableRandom(100L * tosses + heads).nextLong() : NO_STATE;
        }
    }

    /** Without states, this many samples take several times more paths than the cache can hold. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void threadsThatShareACacheDrawWhatTheWalkAloneWould(boolean hasStates) {
        Supplier<Sampler> samplers = Walk.samplers(() -> new Tosses(hasStates));
        IntStream.range(0, 4).parallel().forEach(seed -> {
            Sampler sampler = samplers.get();
            RandomGenerator random = new SplittableRandom(seed);
            RandomGenerator same = new SplittableRandom(seed);
            for (int sample = 0; sample < 100_000; sample++) {
                assertEquals(uncached(new Tosses(false), same), sampler.sample(random));
            }
        });
    }

    @Test
    void equalStatesAreWorkedOutOnce() {
        Tosses walk = new Tosses(true);
        Sampler sampler = Walk.samplers(() -> walk).get();
        RandomGenerator random = new SplittableRandom(1);
        IntStream.range(0, 100_000).forEach(sample -> sampler.sample(random));
        // There are 600 edges, and reaching a new one may mean retracing all 24 tosses.
        assertThat(walk.advances).isLessThan(600 * 25);
    }

    private static double uncached(Walk walk, RandomGenerator random) {
        double value = 0;
        double weight = 1;
        for (walk.restart(); walk.advance(); ) {
            value += weight * walk.gain();
            weight *= walk.factor();
            boolean downIsRarer = walk.chance(true) <= walk.chance(false);
            walk.choose((random.nextDouble() < walk.chance(downIsRarer)) == downIsRarer);
        }
        return value + weight * walk.gain();
    }
}
