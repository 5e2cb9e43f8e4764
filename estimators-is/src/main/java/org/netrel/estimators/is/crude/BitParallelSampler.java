package org.netrel.estimators.is.crude;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jgrapht.traverse.BreadthFirstIterator;
import org.netrel.api.Sampler;
import org.netrel.api.Tally;
import org.netrel.model.ConnectivityProblem;
import org.netrel.model.Network;

/**
 * Draws 64 states of a network at once, one in each bit of a word, and spreads "reached from the source" along the
 * links until nothing changes. A word costs about eight random numbers for each component, and a few sweeps.
 */
final class BitParallelSampler implements Sampler {
    private final int[] terminals;
    private final int[] from;
    private final int[] to;
    private final long[] wayBack;
    private final BernoulliWords linkDraws;
    private final BernoulliWords nodeDraws;
    private final boolean nodesFail;
    private final long[] linkUp;
    private final long[] nodeUp;
    private final long[] reached;

    BitParallelSampler(ConnectivityProblem problem, int[] order) {
        Network network = problem.network();
        terminals = problem.terminals();
        from = Arrays.stream(order).map(network::from).toArray();
        to = Arrays.stream(order).map(network::to).toArray();
        wayBack = Arrays.stream(order)
                .mapToLong(link -> network.isOneWay(link) ? 0 : -1)
                .toArray();
        linkDraws = new BernoulliWords(
                Arrays.stream(order).mapToDouble(problem::failure).toArray());
        double[] nodeFailures = IntStream.range(0, network.nodeCount())
                .mapToDouble(network::nodeFailure)
                .toArray();
        nodeDraws = new BernoulliWords(nodeFailures);
        nodesFail = Arrays.stream(nodeFailures).anyMatch(failure -> failure > 0);
        linkUp = new long[order.length];
        nodeUp = new long[network.nodeCount()];
        reached = new long[network.nodeCount()];
        Arrays.fill(nodeUp, -1);
    }

    /** The links that the source can reach, nearest first: one sweep then settles most states. */
    static int[] linksFromSource(ConnectivityProblem problem) {
        org.jgrapht.Graph<Integer, Integer> graph = problem.network().toGraph();
        Set<Integer> links = new LinkedHashSet<>();
        new BreadthFirstIterator<>(graph, problem.source())
                .forEachRemaining(
                        node -> graph.outgoingEdgesOf(node).forEach(edge -> links.add(edge < 0 ? ~edge : edge)));
        return links.stream().mapToInt(Integer::intValue).toArray();
    }

    @Override
    public double sample(RandomGenerator random) {
        return (double) (failedStates(random) & 1);
    }

    @Override
    public void sample(long count, RandomGenerator random, Tally tally) {
        for (long left = count; left > 0; ) {
            long batch = Math.min(left, 16 * Long.SIZE);
            long failures = 0;
            for (long wanted = batch; wanted > 0; wanted -= Long.SIZE) {
                long lanes = wanted >= Long.SIZE ? -1 : (1L << wanted) - 1;
                failures += Long.bitCount(failedStates(random) & lanes);
            }
            tally.add(1, failures);
            tally.add(0, batch - failures);
            left -= batch;
        }
    }

    private long failedStates(RandomGenerator random) {
        linkDraws.drawUp(random, linkUp);
        if (nodesFail) {
            nodeDraws.drawUp(random, nodeUp);
            for (int link = 0; link < linkUp.length; link++) {
                linkUp[link] &= nodeUp[from[link]] & nodeUp[to[link]];
            }
        }
        Arrays.fill(reached, 0);
        reached[terminals[0]] = nodeUp[terminals[0]];

        // States that have reached every terminal need no more sweeps.
        for (boolean outward = true; ; outward = !outward) {
            long changed = outward ? sweep(0, linkUp.length, 1) : sweep(linkUp.length - 1, -1, -1);
            long failed = 0;
            for (int terminal : terminals) {
                failed |= ~reached[terminal];
            }
            if ((changed & failed) == 0) {
                return failed;
            }
        }
    }

    private long sweep(int first, int end, int step) {
        long changed = 0;
        for (int link = first; link != end; link += step) {
            long start = reached[from[link]];
            long finish = reached[to[link]];
            long crossing = (start ^ finish) & linkUp[link] & (start | wayBack[link]);
            reached[from[link]] = start | crossing;
            reached[to[link]] = finish | crossing;
            changed |= crossing;
        }
        return changed;
    }
}
