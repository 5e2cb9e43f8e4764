package org.netrel.report.inspect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.netrel.model.Network;
import org.netrel.model.NetworkProblem;
import org.netrel.model.ServiceProblem;
import org.netrel.model.Shock;
import org.netrel.model.VotingProblem;
import org.netrel.model.state.NetworkState;
import org.netrel.model.structure.Adjacency;
import org.netrel.report.description.NetworkDescription;
import org.netrel.report.description.ProblemDescription;

/** A network's separate parts, parallel links and single points of failure. */
final class Structure {
    private final Network network;
    private final Adjacency adjacency;
    private final List<Part> parts = new ArrayList<>();

    /** Nodes that links join, whatever their direction. */
    record Part(int firstNode, int size) {}

    /**
     * What fails a network on its own.
     *
     * @param components links, nodes and shocks, numbered as in a problem
     * @param cutOff the terminals or demands that have no route even when everything is up
     */
    @SuppressWarnings("ArrayRecordComponent") // only read, never compared
    record WeakPoints(BitSet components, int[] cutOff) {}

    Structure(Network network) {
        this.network = network;
        adjacency = new Adjacency(network);
        BitSet seen = new BitSet();
        int[] queue = new int[network.nodeCount()];
        for (int first = 0; first < queue.length; first = seen.nextClearBit(first)) {
            int size = 1;
            queue[0] = first;
            seen.set(first);
            for (int at = 0; at < size; at++) {
                for (int place = adjacency.first(queue[at]); place < adjacency.first(queue[at] + 1); place++) {
                    if (!seen.get(adjacency.head(place))) {
                        seen.set(adjacency.head(place));
                        queue[size++] = adjacency.head(place);
                    }
                }
            }
            parts.add(new Part(first, size));
        }
        parts.sort(Comparator.comparingInt(part -> -part.size));
    }

    /** The largest first. */
    List<Part> parts() {
        return parts;
    }

    /** The links that repeat another's ends and direction. */
    long parallelLinks() {
        long[] pairs = IntStream.range(0, network.linkCount())
                .mapToLong(this::pair)
                .sorted()
                .toArray();
        return IntStream.range(1, pairs.length)
                .filter(at -> pairs[at] == pairs[at - 1])
                .count();
    }

    /** The bridges and cut nodes: whatever splits a part, without regard to directions. */
    WeakPoints splitters() {
        int[] firsts = parts.stream().mapToInt(Part::firstNode).toArray();
        Dominators search = new Dominators(network, adjacency, false, firsts, new BitSet());
        BitSet cuts = search.cuttingOff(IntStream.range(0, network.nodeCount()).toArray());
        BitSet forks = search.forks();
        Arrays.stream(firsts).map(node -> network.linkCount() + node).forEach(at -> cuts.set(at, forks.get(at)));
        return new WeakPoints(cuts, new int[0]);
    }

    /** Whatever leaves a terminal, or a demand, without a route. A terminal counts itself only if it can fail. */
    WeakPoints weakPoints(NetworkProblem problem) {
        if (problem instanceof VotingProblem) {
            return byTrial(problem);
        }
        if (problem instanceof ServiceProblem service && service.arePairs()) {
            return ofPairs(service);
        }
        NetworkDescription description =
                ProblemDescription.of(problem).network().orElseThrow();
        return ofRoutes(problem, description.sources(), description.targets());
    }

    /** One search serves all the pairs that start at one node. */
    private WeakPoints ofPairs(ServiceProblem service) {
        BitSet cuts = new BitSet();
        BitSet cutOff = new BitSet();
        IntStream.range(0, service.size())
                .boxed()
                .collect(Collectors.groupingBy(pair -> service.sources(pair)[0]))
                .forEach((source, pairs) -> {
                    WeakPoints own = ofRoutes(
                            service,
                            new int[] {source},
                            pairs.stream().mapToInt(service::target).toArray());
                    cuts.or(own.components());
                    Arrays.stream(own.cutOff()).forEach(cutOff::set);
                });
        Arrays.stream(service.terminals())
                .filter(node -> network.nodeFailure(node) == 0)
                .forEach(node -> cuts.clear(network.linkCount() + node));
        return new WeakPoints(cuts, cutOff.stream().toArray());
    }

    private WeakPoints ofRoutes(NetworkProblem problem, int[] sources, int[] targets) {
        Dominators search = new Dominators(network, adjacency, true, sources, new BitSet());
        int[] cutOff =
                Arrays.stream(targets).filter(node -> !search.reaches(node)).toArray();
        int[] served = Arrays.stream(targets).filter(search::reaches).toArray();
        BitSet cuts = search.cuttingOff(served);
        int links = network.linkCount();
        for (int node : served) {
            cuts.set(links + node, network.nodeFailure(node) > 0);
        }
        for (int index = 0; index < problem.shocks().size(); index++) {
            Shock shock = problem.shocks().get(index);
            BitSet down = new BitSet();
            shock.links().forEach(down::set);
            shock.nodes().forEach(node -> down.set(links + node));
            Dominators after = new Dominators(network, adjacency, true, sources, down);
            cuts.set(links + network.nodeCount() + index, !Arrays.stream(served).allMatch(after::reaches));
        }
        return new WeakPoints(cuts, cutOff);
    }

    /** Routes say too little where nodes vote, so each component that the terminals now rest on is taken down in turn. */
    private static WeakPoints byTrial(NetworkProblem given) {
        double[] open = new double[given.componentCount()];
        Arrays.fill(open, 0.5);
        NetworkState state = NetworkState.of(given.withFailures(open));
        BitSet cuts = new BitSet();
        if (state.fails()) {
            return new WeakPoints(
                    cuts,
                    Arrays.stream(given.terminals())
                            .filter(node -> !state.isBeforeCut(node))
                            .toArray());
        }
        for (int component : IntStream.range(0, open.length)
                .filter(at -> state.neededLevel(at) > 0)
                .toArray()) {
            state.setLevel(component, 0);
            cuts.set(component, state.fails());
            state.setLevel(component, 1);
        }
        Arrays.stream(given.terminals())
                .map(node -> given.network().linkCount() + node)
                .forEach(at -> cuts.set(at, given.failure(at) > 0));
        return new WeakPoints(cuts, new int[0]);
    }

    private long pair(int link) {
        long from = network.from(link);
        long to = network.to(link);
        return network.isOneWay(link) ? ~((from << 32) | to) : (Math.min(from, to) << 32) | Math.max(from, to);
    }
}
