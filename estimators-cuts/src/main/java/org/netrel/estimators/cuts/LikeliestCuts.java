package org.netrel.estimators.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.netrel.api.Context;
import org.netrel.model.Network;
import org.netrel.model.structure.Adjacency;

/**
 * For each node, the probability of a likely cut between it and the source, which is a lower bound on its being cut off. Each
 * takes a maximum flow under the capacities −ln q. Nodes that are known to be joined at least as well count as sources, so most
 * flows stay near their node.
 */
final class LikeliestCuts {
    private static final double STRONGEST = 690;
    private static final double SLACK = 1e-6;

    private final Arcs arcs;
    private final Adjacency adjacency;
    private final double[] capacity;
    private final double[] flow;
    private final double[] strength;

    /** The least capacity of a cut that is known to lie before each node. */
    private final double[] most;

    private final int[] queue;
    private final int[] via;
    private final int[] previous;
    private final int[] seenAt;
    private final List<Integer> used = new ArrayList<>();
    private int stamp;
    private int queued;

    private LikeliestCuts(Arcs arcs, double[] strength) {
        this.arcs = arcs;
        adjacency = arcs.adjacency;
        Network network = arcs.problem.network();
        capacity = new double[2 * arcs.links];
        // A link also stops with either end or a shock. Links that share those only make a cut likelier than its
        // product.
        Arrays.setAll(
                capacity,
                arc -> arc % 2 == 1 && network.isOneWay(arc / 2)
                        ? 0
                        : Math.min(STRONGEST, -Math.log(-Math.expm1(-arcs.hazardWithEnds(arc / 2)))));
        flow = new double[capacity.length];
        this.strength = strength;
        most = new double[arcs.nodes];
        queue = new int[arcs.nodes];
        via = new int[arcs.nodes];
        previous = new int[arcs.nodes];
        seenAt = new int[arcs.nodes];
    }

    /** A node of the core has its cut in the lumped network, where a chain counts as one link. */
    static double[] of(Arcs arcs, Chains chains, Context context) {
        double[] strength = new double[arcs.nodes];
        Arrays.fill(strength, -1);
        strength[arcs.problem.source()] = Double.POSITIVE_INFINITY;
        new LikeliestCuts(chains.lumped, strength).find(chains::isCore, context);
        new LikeliestCuts(arcs, strength).find(node -> !chains.isCore(node), context);
        return Arrays.stream(strength)
                .map(value -> value >= STRONGEST - 1 ? 0 : Math.exp(-value))
                .toArray();
    }

    private void find(IntPredicate isWanted, Context context) {
        int source = arcs.problem.source();
        double ceiling = 0;
        for (int place = adjacency.first(source); place < adjacency.first(source + 1); place++) {
            ceiling += Math.min(
                    capacity[adjacency.arc(place)],
                    star(adjacency.head(place), 0, source)
                            + (capacity[adjacency.arc(place)] < STRONGEST ? STRONGEST : 0));
        }
        BitSet isBesideSource = new BitSet();
        IntStream.range(adjacency.first(source), adjacency.first(source + 1))
                .map(adjacency::head)
                .forEach(isBesideSource::set);
        for (int node = 0; node < most.length; node++) {
            most[node] =
                    Math.min(Math.min(STRONGEST, isBesideSource.get(node) ? STRONGEST : ceiling), star(node, 1, -1));
        }

        for (int node : IntStream.range(0, most.length)
                .filter(node -> node != source && isWanted.test(node))
                .boxed()
                .sorted(Comparator.comparingDouble(node -> -most[node]))
                .toList()) {
            context.checkCancelled();
            strength[node] = maximumFlow(node, most[node]);
        }
    }

    /** The capacity out of a node, or with {@code inward} 1 into it, apart from that of one neighbour. */
    private double star(int node, int inward, int apartFrom) {
        double sum = 0;
        for (int place = adjacency.first(node); place < adjacency.first(node + 1); place++) {
            sum += adjacency.head(place) == apartFrom ? 0 : capacity[adjacency.arc(place) ^ inward];
        }
        return sum;
    }

    private double maximumFlow(int node, double enough) {
        double sent = 0;
        while (sent < enough - SLACK) {
            int start = search(node, enough - SLACK);
            if (start < 0) {
                for (int at = 0; at < queued; at++) {
                    most[queue[at]] = Math.min(most[queue[at]], sent);
                }
                break;
            }
            double amount = enough - sent;
            for (int at = start; at != node; at = previous[at]) {
                amount = Math.min(amount, capacity[via[at]] - flow[via[at]]);
            }
            for (int at = start; at != node; at = previous[at]) {
                flow[via[at]] += amount;
                flow[via[at] ^ 1] -= amount;
                used.add(via[at]);
            }
            sent += amount;
        }
        for (int arc : used) {
            flow[arc] = 0;
            flow[arc ^ 1] = 0;
        }
        used.clear();
        return sent;
    }

    /** The nearest node of this strength from which more can flow, or −1. */
    private int search(int node, double enough) {
        seenAt[node] = ++stamp;
        queue[0] = node;
        queued = 1;
        for (int taken = 0; taken < queued; taken++) {
            for (int place = adjacency.first(queue[taken]); place < adjacency.first(queue[taken] + 1); place++) {
                int next = adjacency.head(place);
                int arc = adjacency.arc(place) ^ 1;
                if (seenAt[next] != stamp && capacity[arc] - flow[arc] > SLACK) {
                    seenAt[next] = stamp;
                    via[next] = arc;
                    previous[next] = queue[taken];
                    if (strength[next] >= enough) {
                        return next;
                    }
                    queue[queued++] = next;
                }
            }
        }
        return -1;
    }
}
