package org.netrel.estimators.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netrel.api.Context;
import org.netrel.api.Estimator;
import org.netrel.api.Plan;
import org.netrel.model.ConnectivityProblem;

/**
 * Every node's chance of being cut off, each to its own relative precision. The nodes are put in order, the best joined first.
 * A node that is up and cut off has an earliest node among those that lead to it, and that node's join to the earlier ones
 * has failed. So one draw from a join's boxes counts for every node that it cuts off, and no join is much likelier to fail
 * than the nodes that it counts for.
 *
 * <p>This extends the sampling of a union of Karp and Luby (1985) to many unions at once. The set-up takes a maximum flow
 * and a counted amount of work for each node, and a draw searches the nodes that it cuts off.
 */
final class NodeCover {
    /** One draw is at most about this share of a sample of any node that it could count for. */
    static final int POOLED = 8;

    private static final int PILOT_DRAWS = 32;
    private static final double MOST_DRAWS = 3000;

    /** A stratum that would need more draws than this over the number of nodes is left to bound the nodes after it. */
    private static final double MOST_DRAWS_BY_NODES = 1e6;

    /** The relative variance of a sample that a stratum may cause, for 1% from a few hundred. */
    private static final double VARIANCE = 0.002;

    private static final long WORK = 30_000_000;
    private static final long WORK_PER_NODE = 12_000;
    private static final int MOST_ROUNDS = 3;
    private static final double LOG_SAME = Math.log(2);

    final Arcs arcs;
    final Joins joins;
    final int[] parents;
    final Strata strata;

    /** For each node, what the pilot has found, or more if that is proven. */
    private final double[] found;

    /** The targets that fail so seldom that some stratum before them is too heavy to draw from. */
    private final BitSet unanswered = new BitSet();

    private NodeCover(Arcs arcs, Chains chains, int[] parents, double[] guesses, Request request, Context context) {
        this.arcs = arcs;
        this.parents = parents;
        joins = inOrder(guesses, request.targets);
        List<List<Box>> boxes = Stream.<List<Box>>generate(ArrayList::new)
                .limit(joins.list.size())
                .toList();
        int[] core = Arrays.stream(joins.members).filter(chains::isCore).toArray();
        Joins ofCore = new Joins(arcs.nodes, core, eachToTheEarlier(core.length));
        for (Box box : cover(chains.lumped, ofCore, guesses, context)) {
            int join = joins.rank[core[box.join + 1]] - 1;
            boxes.get(join).add(chains.expand(box, join));
        }
        Joins ofRest = new Joins(
                arcs.nodes,
                joins.members,
                joins.list.stream()
                        .filter(join -> !chains.isCore(joins.members[join.middle()]))
                        .toList());
        for (Box box : cover(arcs, ofRest, guesses, context)) {
            int join = ofRest.list.get(box.join).middle() - 1;
            boxes.get(join).add(box.of(join, arcs.failure));
        }
        strata = new Strata(arcs, joins, chains, request.frequencies);
        for (int join = 0; join < boxes.size(); join++) {
            context.checkCancelled();
            strata.add(join, boxes.get(join));
        }
        found = new double[arcs.nodes];
        allot(request, context);
    }

    /** The nodes that are asked about, the components' frequencies if any, and a lower bound for each node. */
    private static final class Request {
        final int[] targets;
        final double[] frequencies;
        final double[] floors;

        Request(int[] targets, double[] frequencies, double[] floors) {
            this.targets = targets;
            this.frequencies = frequencies;
            this.floors = floors;
        }
    }

    /** The plan that {@link Estimator#prepareEachNode} asks for. */
    static Plan plan(ConnectivityProblem problem, int[] targets, double[] frequencies, Context context) {
        Arcs arcs = new Arcs(problem);
        Chains chains = new Chains(arcs);
        int[] parents = new JoinOrders(arcs).parents();
        double[] floors = LikeliestCuts.of(arcs, chains, context);
        double[] guesses = floors.clone();
        // A chain's node is cut off at least about as often as the weaker of its ends, and must not come before the
        // stronger.
        for (int node : IntStream.range(0, arcs.nodes)
                .boxed()
                .sorted(Comparator.comparingInt(depth(parents)::applyAsInt))
                .toList()) {
            guesses[node] = chains.isCore(node) || parents[node] < 0
                    ? guesses[node]
                    : Math.max(guesses[node], Math.min(guesses[parents[node]], 64 * floors[node]));
        }
        Request request = new Request(targets, frequencies, floors);
        NodeCover cover = new NodeCover(arcs, chains, parents, guesses, request, context);
        // Many cuts, or a shock, can make a node weaker than its likeliest cut, and it must then come later.
        for (int round = 1; round < MOST_ROUNDS && cover.isOutOfOrder(); round++) {
            cover = new NodeCover(arcs, chains, parents, cover.found, request, context);
        }
        NodeCover chosen = cover;
        return Plan.sampled(() -> new NodeSampler(chosen, targets, frequencies))
                .withKnownOutputs(cover.known(request))
                .pooling(POOLED)
                .steered()
                .checked(1);
    }

    /** The known outputs, which only mark the unanswered targets, and then the targets' bounds. */
    private double[] known(Request request) {
        double[] earlier = new double[joins.members.length];
        strata.list.forEach(stratum -> earlier[stratum.join + 1] += stratum.mass());
        Arrays.parallelPrefix(earlier, Double::sum);
        int[] targets = request.targets;
        int outputs = (request.frequencies.length > 0 ? 2 : 1) * targets.length;
        double[] known = new double[outputs + 2 * targets.length];
        for (int at = 0; at < targets.length; at++) {
            double certain = strata.probabilities[targets[at]];
            known[at] = unanswered.get(targets[at]) ? Double.NaN : 0;
            known[outputs + at] = Math.max(certain, request.floors[targets[at]]);
            known[outputs + targets.length + at] =
                    Math.min(1, Math.max(known[outputs + at], certain + earlier[joins.rank[targets[at]]]));
        }
        return known;
    }

    private static List<Box> cover(Arcs arcs, Joins joins, double[] guesses, Context context) {
        return EachJoin.boxes(arcs, joins, guesses, WORK + WORK_PER_NODE * arcs.nodes, context).stream()
                .flatMap(List::stream)
                .toList();
    }

    private static IntUnaryOperator depth(int[] parents) {
        int[] depths = new int[parents.length];
        for (int node = 0; node < depths.length; node++) {
            for (int at = parents[node]; at >= 0; at = depths[at] > 0 ? -1 : parents[at]) {
                depths[node] += 1 + depths[at];
            }
        }
        return node -> depths[node];
    }

    /** Nodes of about the same weakness come in the order of their distance from the source, which keeps joins short. */
    private Joins inOrder(double[] guesses, int[] targets) {
        int source = arcs.problem.source();
        List<Integer> order = IntStream.range(0, arcs.nodes)
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(node -> node != source)
                        .thenComparingDouble(node -> Math.floor(Math.log(guesses[node]) / LOG_SAME + 0.37))
                        .thenComparingInt(depth(parents)::applyAsInt))
                .toList();
        Set<Integer> asked = Arrays.stream(targets).boxed().collect(Collectors.toSet());
        int end = order.size();
        while (!asked.contains(order.get(end - 1))) {
            end--;
        }
        return new Joins(
                arcs.nodes,
                order.stream().limit(end).mapToInt(Integer::intValue).toArray(),
                eachToTheEarlier(end));
    }

    private static List<Joins.Join> eachToTheEarlier(int members) {
        return IntStream.range(1, members)
                .mapToObj(at -> new Joins.Join(0, at, at + 1, true))
                .toList();
    }

    /** Gives each stratum the draws that its variance needs, and enough that no node could miss much in it. */
    private void allot(Request request, Context context) {
        NodeSampler sampler = new NodeSampler(this, request.targets, new double[0]);
        List<Map<Integer, Integer>> hits = new ArrayList<>();
        Arrays.setAll(found, node -> strata.probabilities[node]);
        for (Stratum stratum : strata.list) {
            context.checkCancelled();
            Map<Integer, Integer> counts = new HashMap<>();
            sampler.draw(stratum, PILOT_DRAWS, context.random(), node -> {
                counts.merge(node, 1, Integer::sum);
                found[node] += stratum.mass() / PILOT_DRAWS;
            });
            hits.add(counts);
        }
        Arrays.setAll(found, node -> Math.max(found[node], request.floors[node]));
        double[] asked = new double[arcs.nodes];
        Arrays.fill(asked, Double.POSITIVE_INFINITY);
        double[] heaviest = heaviestBefore();
        double most = Math.max(100, Math.min(MOST_DRAWS, MOST_DRAWS_BY_NODES / arcs.nodes));
        for (int node : request.targets) {
            unanswered.set(node, found[node] == 0 || POOLED * heaviest[node] > most * found[node]);
            asked[node] = unanswered.get(node) ? Double.POSITIVE_INFINITY : Math.max(Double.MIN_NORMAL, found[node]);
        }
        double[] leastFrom = leastFrom(asked);
        for (int at = 0; at < hits.size(); at++) {
            Stratum stratum = strata.list.get(at);
            double least = stratum.reach == null
                    ? leastFrom[stratum.join + 1]
                    : Arrays.stream(stratum.reach)
                            .mapToDouble(node -> asked[node])
                            .min()
                            .orElseThrow();
            double wanted = POOLED * stratum.mass() / Math.min(1, least);
            for (Map.Entry<Integer, Integer> hit : hits.get(at).entrySet()) {
                double share = (hit.getValue() + 0.5) / (PILOT_DRAWS + 1);
                double ratio = stratum.mass() / asked[hit.getKey()];
                wanted = Math.max(wanted, ratio * ratio * share * (1 - share) / VARIANCE);
            }
            // A fraction of a draw adds a variance of its own.
            stratum.draws = wanted < 1 ? Math.max(1e-12, Math.sqrt(wanted)) : Math.min(MOST_DRAWS, Math.ceil(wanted));
        }
    }

    /** For each node, the largest mass of a stratum that could cut it off. */
    private double[] heaviestBefore() {
        double[] byRank = new double[joins.members.length];
        double[] byNode = new double[arcs.nodes];
        for (Stratum stratum : strata.list) {
            if (stratum.reach == null) {
                byRank[stratum.join + 1] = stratum.mass();
            } else {
                Arrays.stream(stratum.reach).forEach(node -> byNode[node] = Math.max(byNode[node], stratum.mass()));
            }
        }
        Arrays.parallelPrefix(byRank, Math::max);
        Arrays.setAll(byNode, node -> Math.max(byNode[node], joins.rank[node] < 0 ? 0 : byRank[joins.rank[node]]));
        return byNode;
    }

    /** For each rank, the least value of that member and the later ones. */
    private double[] leastFrom(double[] values) {
        double[] least =
                Arrays.stream(joins.members).mapToDouble(node -> values[node]).toArray();
        for (int rank = least.length - 2; rank >= 0; rank--) {
            least[rank] = Math.min(least[rank], least[rank + 1]);
        }
        return least;
    }

    /** Whether much of the work goes into joins that stand before nodes which fail far less often. */
    private boolean isOutOfOrder() {
        double[] leastFrom = leastFrom(found);
        double waste = 0;
        for (Stratum stratum : strata.list) {
            double own = found[joins.members[stratum.join + 1]];
            if (stratum.reach == null && own > 8 * leastFrom[stratum.join + 1]) {
                waste += POOLED * Math.min(own, stratum.mass()) / leastFrom[stratum.join + 1];
            }
        }
        return waste > Math.min(MOST_DRAWS, MOST_DRAWS_BY_NODES / arcs.nodes) + joins.members.length;
    }
}
