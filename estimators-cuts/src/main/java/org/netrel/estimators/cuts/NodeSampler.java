package org.netrel.estimators.cuts;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.random.RandomGenerator;
import org.netrel.api.Sampler;
import org.netrel.api.Tally;

/**
 * One sample of every node of a {@link NodeCover}. A stratum's draws are spread evenly over its boxes' mass. A frequency is the
 * rate at which the probability rises if each component's rises by its own frequency, which the likelihood ratio's derivative gives.
 */
final class NodeSampler implements Sampler {
    private final NodeCover cover;
    private final Arcs arcs;
    private final int[] targets;
    private final double[] frequencies;
    private final LazyState state;
    private final double[] probabilities;
    private final double[] rates;
    private final int[] lost;
    private final int[] queue;
    private final long[] lostAt;
    private final long[] seenAt;
    private final boolean hasOneWayLinks;
    private final IntConsumer credit = this::credit;
    private long stamp;
    private double weight;

    NodeSampler(NodeCover cover, int[] targets, double[] frequencies) {
        this.cover = cover;
        this.targets = targets;
        this.frequencies = frequencies;
        arcs = cover.arcs;
        state = new LazyState(arcs, cover.parents, FirstPaths.none(arcs));
        state.score(frequencies);
        probabilities = new double[arcs.nodes];
        rates = new double[arcs.nodes];
        lost = new int[arcs.nodes];
        queue = new int[arcs.nodes];
        lostAt = new long[arcs.nodes];
        seenAt = new long[arcs.nodes];
        hasOneWayLinks = arcs.problem.network().hasOneWayLinks();
    }

    @Override
    public double sample(RandomGenerator random) {
        System.arraycopy(cover.strata.probabilities, 0, probabilities, 0, arcs.nodes);
        System.arraycopy(cover.strata.rates, 0, rates, 0, arcs.nodes);
        for (int at = 0; at < cover.strata.list.size(); at++) {
            Stratum stratum = cover.strata.list.get(at);
            weight = stratum.mass() / stratum.draws;
            draw(
                    stratum,
                    stratum.draws >= 1 ? (int) stratum.draws : random.nextDouble() < stratum.draws ? 1 : 0,
                    random,
                    credit);
        }
        return probabilities[targets[0]];
    }

    @Override
    public void sample(long count, RandomGenerator random, Tally tally) {
        for (long drawn = 0; drawn < count; drawn++) {
            tally.add(sample(random));
            for (int at = 0; at < targets.length; at++) {
                tally.output(at, probabilities[targets[at]]);
                if (frequencies.length > 0) {
                    tally.output(targets.length + at, rates[targets[at]]);
                }
            }
        }
    }

    /** Draws so many states from a stratum, and hands over each node that one of them cuts off, unless that was certain. */
    void draw(Stratum stratum, int count, RandomGenerator random, IntConsumer isCutOff) {
        Joins.Join join = cover.joins.list.get(stratum.join);
        double shift = count > 0 ? random.nextDouble() : 0;
        for (int drawn = 0, at = 0; drawn < count; drawn++) {
            at = firstAbove(stratum.masses, at, (drawn + shift) / count * stratum.mass());
            Box box = stratum.boxes[at];
            state.enter(box, random);
            int size = box.isFailed || state.fails(cover.joins, join) ? spread(join.middle()) : 0;
            long now = ++stamp;
            for (int node : stratum.certain[at]) {
                seenAt[node] = now;
            }
            for (int place = 0; place < size; place++) {
                if (seenAt[lost[place]] != now) {
                    isCutOff.accept(lost[place]);
                }
            }
        }
    }

    private static int firstAbove(double[] sums, int from, double point) {
        int found = Arrays.binarySearch(sums, from, sums.length, point);
        return Math.min(sums.length - 1, found < 0 ? -found - 1 : found);
    }

    private void credit(int node) {
        probabilities[node] += weight;
        rates[node] += weight * state.score();
    }

    /** Lists the nodes that a member leads to and no earlier member does, and returns their number. */
    private int spread(int rank) {
        if (hasOneWayLinks && isReachedFromBefore(cover.joins.members[rank], rank)) {
            return 0;
        }
        long now = ++stamp;
        int size = 1;
        lost[0] = cover.joins.members[rank];
        lostAt[lost[0]] = now;
        for (int taken = 0; taken < size; taken++) {
            for (int place = arcs.adjacency.first(lost[taken]);
                    place < arcs.adjacency.first(lost[taken] + 1);
                    place++) {
                int next = arcs.adjacency.head(place);
                if (lostAt[next] != now && state.leadsOn(place, false)) {
                    // A box of the core knows nothing of the chains' nodes, and one of them may come earlier.
                    if (!hasOneWayLinks && isBefore(next, rank)) {
                        return 0;
                    }
                    lostAt[next] = now;
                    lost[size] = next;
                    // Across a two-way link, whatever led to the next node would lead to this one too.
                    size += hasOneWayLinks
                                    && arcs.problem.network().isOneWay(arcs.adjacency.arc(place) >> 1)
                                    && isReachedFromBefore(next, rank)
                            ? 0
                            : 1;
                }
            }
        }
        return size;
    }

    private boolean isBefore(int node, int rank) {
        return cover.joins.rank[node] >= 0 && cover.joins.rank[node] < rank;
    }

    private boolean isReachedFromBefore(int node, int rank) {
        long now = ++stamp;
        queue[0] = node;
        seenAt[node] = now;
        for (int taken = 0, size = 1; taken < size; taken++) {
            if (isBefore(queue[taken], rank)) {
                return true;
            }
            for (int place = arcs.adjacency.first(queue[taken]);
                    place < arcs.adjacency.first(queue[taken] + 1);
                    place++) {
                int next = arcs.adjacency.head(place);
                if (seenAt[next] != now && state.leadsOn(place, true)) {
                    seenAt[next] = now;
                    queue[size++] = next;
                }
            }
        }
        return false;
    }
}
