package org.netrel.estimators.is.zvis;

import static org.netrel.model.WorkingGraph.NONE;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.netrel.model.WorkingGraph;
import org.netrel.model.internal.bounds.DisjointCuts;
import org.netrel.model.internal.structure.SweepOrder;

/** Orders in which to draw a graph's components. Each lists them all, since a reduction may give any a new role. */
final class Orders {
    /** Below this many links a whole sweep is cheap, and has the lower variance. */
    private static final int LONG_SWEEP = 100;

    /** How many times likelier than the next a cut must be to stand out. */
    private static final double STANDS_OUT = 20;

    private static final int MOST_LEADING_CUTS = 2;
    private static final int SWEEP_ATTEMPTS = 4;

    private final WorkingGraph graph;
    private final int links;
    private final boolean[] listed;
    private final int[] order;
    private int size;

    private Orders(WorkingGraph graph) {
        this.graph = graph;
        links = graph.linkCount();
        listed = new boolean[graph.componentCount()];
        order = new int[graph.componentCount()];
    }

    /** The links as they were given, each node just before its first link. */
    static int[] input(WorkingGraph graph) {
        return new Orders(graph).finish();
    }

    /** A sweep from the source with a narrow frontier, after the cuts that stand out if the sweep is long. */
    static int[] auto(WorkingGraph graph, boolean looksAhead) {
        Orders orders = new Orders(graph);
        SweepOrder sweep = SweepOrder.narrowest(graph, new int[] {graph.source()}, SWEEP_ATTEMPTS);
        if (graph.linkCount() >= LONG_SWEEP) {
            orders.addLeadingCuts(sweep.width());
        }
        boolean[] passed = new boolean[graph.nodeCount()];
        for (int node : sweep.nodes()) {
            passed[node] = true;
            orders.add(orders.links + node);
            if (looksAhead && !graph.isTerminal(node)) {
                // While a node hangs on an undrawn link to a terminal, losing another link leaves a series to reduce.
                orders.addLinks(node, other -> !graph.isTerminal(other));
            }
            orders.addLinks(node, other -> passed[other]);
        }
        return orders.finish();
    }

    /** Nearly every sample then ends within these cuts, however large the network. */
    private void addLeadingCuts(int width) {
        List<int[]> cuts = new DisjointCuts(graph).cuts();
        for (int count = Math.min(MOST_LEADING_CUTS, cuts.size() - 1); count > 0; count--) {
            List<int[]> leading = cuts.subList(0, count);
            // A cut longer than the frontier runs along the sweep, which it would scatter.
            if (logProbability(cuts.get(count - 1)) - logProbability(cuts.get(count)) >= Math.log(STANDS_OUT)
                    && leading.stream().allMatch(cut -> cut.length <= width)) {
                leading.forEach(cut -> Arrays.stream(cut).forEach(this::add));
                return;
            }
        }
    }

    private double logProbability(int[] cut) {
        return Arrays.stream(cut)
                .mapToDouble(component -> Math.log(graph.failure(component)))
                .sum();
    }

    private void addLinks(int node, IntPredicate farEnd) {
        for (int arc = graph.firstArc(node); arc != NONE; arc = graph.nextArc(arc)) {
            if (farEnd.test(graph.head(arc))) {
                add(arc >> 1);
            }
        }
    }

    private int[] finish() {
        for (int link = 0; link < links; link++) {
            add(links + graph.from(link));
            add(links + graph.to(link));
            add(link);
        }
        return Arrays.copyOf(order, size);
    }

    private void add(int component) {
        if (!listed[component]) {
            listed[component] = true;
            order[size++] = component;
        }
    }
}
