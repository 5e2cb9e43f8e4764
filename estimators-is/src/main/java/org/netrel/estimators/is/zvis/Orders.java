package org.netrel.estimators.is.zvis;

import static org.netrel.model.WorkingGraph.NONE;

import java.util.Arrays;
import org.netrel.model.DisjointCuts;
import org.netrel.model.SweepOrder;
import org.netrel.model.WorkingGraph;

/** Orders in which to draw a graph's components. Each lists them all, since a reduction may give any a new role. */
final class Orders {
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

    static int[] auto(WorkingGraph graph) {
        Orders orders = new Orders(graph);
        String rule = System.getProperty("order", "cuts+sweep");
        for (String part : rule.split("\\+", -1)) {
            switch (part) {
                case "cuts" ->
                    new DisjointCuts(graph)
                            .cuts()
                            .forEach(cut -> Arrays.stream(cut).forEach(orders::add));
                case "bfs" -> orders.breadthFirst();
                case "sweep" ->
                    orders.sweep(
                            SweepOrder.narrowest(graph, new int[] {graph.source()}, 4)
                                    .nodes(),
                            false);
                case "sweepf" ->
                    orders.sweep(
                            SweepOrder.narrowest(graph, new int[] {graph.source()}, 4)
                                    .nodes(),
                            true);
                default -> {}
            }
        }
        return orders.finish();
    }

    private void sweep(int[] nodes, boolean ahead) {
        for (int node : nodes) {
            add(links + node);
            for (int arc = graph.firstArc(node); arc != NONE; arc = graph.nextArc(arc)) {
                if (ahead || listed[links + graph.head(arc)]) {
                    add(arc >> 1);
                }
            }
        }
    }

    private void breadthFirst() {
        int[] queue = new int[graph.nodeCount()];
        boolean[] queued = new boolean[graph.nodeCount()];
        int count = 0;
        queue[count++] = graph.source();
        queued[graph.source()] = true;
        for (int at = 0; at < count; at++) {
            add(links + queue[at]);
            for (int arc = graph.firstArc(queue[at]); arc != NONE; arc = graph.nextArc(arc)) {
                if (graph.leadsOut(arc)) {
                    add(arc >> 1);
                    if (!queued[graph.head(arc)]) {
                        queued[graph.head(arc)] = true;
                        queue[count++] = graph.head(arc);
                    }
                }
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
