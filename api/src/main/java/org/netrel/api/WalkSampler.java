package org.netrel.api;

import static org.netrel.api.DecisionDiagram.END;
import static org.netrel.api.DecisionDiagram.UNKNOWN;

import java.util.Arrays;
import java.util.OptionalLong;
import java.util.random.RandomGenerator;

/**
 * Samples a walk through its {@link DecisionDiagram}, and troubles the walk itself only where that has gaps. Each
 * decision takes the same random number and the same arithmetic whether or not it is cached.
 */
final class WalkSampler implements Sampler {
    /** A path less likely than this is seldom taken twice, so it would only crowd out others. */
    private static final double LEAST_PROBABILITY = 0x1p-26;

    /** Many paths lead to a state, so there only the way from the last cached one counts. */
    private static final double LEAST_DETOUR = 0x1p-8;

    /** What retracing a decision costs, as a share of working it out. */
    private static final int RETRACES_PER_DECISION = 8;

    private final Walk walk;
    private final DecisionDiagram cache;

    /** The edges taken since the walk itself last moved. */
    private int[] trail = new int[64];

    private int trailSize;
    private boolean hasMoved;
    private double value;
    private double weight;
    private long work;

    WalkSampler(Walk walk, DecisionDiagram cache) {
        this.walk = walk;
        this.cache = cache;
    }

    @Override
    public double sample(RandomGenerator random) {
        value = 0;
        weight = 1;
        hasMoved = false;
        int edge = DecisionDiagram.FIRST_EDGE;
        while (edge != END) {
            edge = follow(edge, random);
            edge = edge == END ? END : explore(edge, random);
        }
        return value;
    }

    /** The decisions that the walk itself has had to make. */
    @Override
    public OptionalLong work() {
        return OptionalLong.of(work / RETRACES_PER_DECISION);
    }

    /** Goes through the cache from an edge, and returns the first edge that it does not know, or the end. */
    private int follow(int first, RandomGenerator random) {
        long[] cells = cache.cells();
        double sum = value;
        double product = weight;
        int length = 0;
        int edge = first;
        int node = DecisionDiagram.target(cells, edge);
        while (node != UNKNOWN) {
            sum += product * DecisionDiagram.gain(cells, edge);
            product *= DecisionDiagram.factor(cells, edge);
            if (node == END) {
                break;
            }
            if (length == trail.length) {
                trail = Arrays.copyOf(trail, 2 * length);
            }
            trail[length++] = edge;
            edge = DecisionDiagram.edge(node, random.nextDouble() < DecisionDiagram.threshold(cells, node));
            node = DecisionDiagram.target(cells, edge);
        }
        value = sum;
        weight = product;
        trailSize = length;
        return node == END ? END : edge;
    }

    /** Walks on from an unknown edge, extending the cache, until it ends or leaves a cached decision by some edge. */
    private int explore(int unknown, RandomGenerator random) {
        double probability = catchUp(unknown);
        int edge = unknown;
        for (boolean isFirst = true; ; isFirst = false) {
            boolean goesOn = walk.advance();
            work += RETRACES_PER_DECISION;
            value += weight * walk.gain();
            weight *= walk.factor();
            if (!goesOn) {
                join(edge, END);
                return END;
            }
            long state = walk.state();
            boolean downIsRarer = walk.chance(true) <= walk.chance(false);
            double threshold = walk.chance(downIsRarer);
            boolean rarer = random.nextDouble() < threshold;
            int known = cache.find(state);
            probability = isFirst && state != Walk.NO_STATE ? 1 : probability;
            boolean isLikely = probability >= (state == Walk.NO_STATE ? LEAST_PROBABILITY : LEAST_DETOUR);
            int node =
                    known == UNKNOWN && edge != UNKNOWN && isLikely ? cache.add(state, threshold, downIsRarer) : known;
            join(edge, node);
            walk.choose(rarer == downIsRarer);
            edge = node == UNKNOWN ? UNKNOWN : DecisionDiagram.edge(node, rarer);
            if (known != UNKNOWN) {
                return edge;
            }
            probability *= rarer ? threshold : 1 - threshold;
        }
    }

    /** Makes the walk take the trail's choices, and then this edge's. Returns their probability. */
    private double catchUp(int edge) {
        if (!hasMoved) {
            hasMoved = true;
            walk.restart();
        }
        long[] cells = cache.cells();
        double probability = 1;
        // The walk has already made the first edge's choice.
        for (int at = 1; at < trailSize; at++) {
            walk.retrace(DecisionDiagram.isDown(cells, trail[at]));
            probability *= DecisionDiagram.chance(cells, trail[at]);
        }
        if (trailSize > 0) {
            work += trailSize + RETRACES_PER_DECISION;
            walk.advance();
            walk.choose(DecisionDiagram.isDown(cells, edge));
            probability *= DecisionDiagram.chance(cells, edge);
        }
        return probability;
    }

    private void join(int edge, int target) {
        if (edge != UNKNOWN && target != UNKNOWN) {
            cache.join(edge, walk.gain(), walk.factor(), target);
        }
    }
}
