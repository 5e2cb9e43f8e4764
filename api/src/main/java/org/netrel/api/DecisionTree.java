package org.netrel.api;

import java.util.Arrays;
import java.util.OptionalLong;
import java.util.random.RandomGenerator;

/**
 * Samples a walk through a bounded cache of its decision tree. When failures are rare nearly all samples take the same
 * few paths, and then cost one random number a decision. Each decision uses the same number and threshold whether or
 * not it is cached.
 */
final class DecisionTree implements Sampler {
    private static final int MOST_NODES = 1 << 20;

    /** A path less likely than this is seldom taken twice, so it would only crowd out others. */
    private static final double LEAST_PROBABILITY = 0x1p-26;

    private static final int UNKNOWN = 0;
    private static final int ROOT = 1;

    private final Walk walk;

    /** For a decision the chance of its rarer choice. For a leaf, the sample's value. */
    private double[] numbers = new double[64];

    /** The rarer and the commoner child of each decision, negated for a leaf. Node 0 only points at the root. */
    private int[] children = new int[128];

    private int size = ROOT;
    private long decisions;
    private boolean[] tookRarer = new boolean[64];

    DecisionTree(Walk walk) {
        this.walk = walk;
    }

    @Override
    public double sample(RandomGenerator random) {
        int depth = 0;
        int slot = 0;
        int node = children[slot];
        while (node > UNKNOWN) {
            boolean rarer = random.nextDouble() < numbers[node];
            tookRarer[depth++] = rarer;
            slot = 2 * node + (rarer ? 0 : 1);
            node = children[slot];
        }
        return node == UNKNOWN ? explore(depth, slot, random) : numbers[-node];
    }

    /** The decisions that the walk itself has had to make. */
    @Override
    public OptionalLong work() {
        return OptionalLong.of(decisions);
    }

    /** Retraces the choices made so far, then goes on from where the cache ends, extending it. */
    private double explore(int cachedDepth, int firstSlot, RandomGenerator random) {
        walk.restart();
        int slot = firstSlot;
        int depth = 0;
        double probability = 1;
        boolean caching = true;
        for (; walk.advance(); depth++) {
            boolean downIsRarer = walk.chance(true) <= walk.chance(false);
            double threshold = walk.chance(downIsRarer);
            boolean rarer = depth < cachedDepth ? tookRarer[depth] : random.nextDouble() < threshold;
            caching &= probability >= LEAST_PROBABILITY && size < MOST_NODES;
            if (caching && depth >= cachedDepth) {
                int node = add(threshold, depth);
                children[slot] = node;
                slot = 2 * node + (rarer ? 0 : 1);
            }
            probability *= rarer ? threshold : 1 - threshold;
            walk.choose(rarer == downIsRarer);
        }
        decisions += depth + 1;
        double value = walk.value();
        if (caching && size < MOST_NODES) {
            int leaf = add(value, depth);
            children[slot] = -leaf;
        }
        return value;
    }

    private int add(double number, int depth) {
        if (size == numbers.length) {
            numbers = Arrays.copyOf(numbers, 2 * size);
            children = Arrays.copyOf(children, 4 * size);
        }
        if (depth >= tookRarer.length) {
            tookRarer = Arrays.copyOf(tookRarer, 2 * depth);
        }
        numbers[size] = number;
        return size++;
    }
}
