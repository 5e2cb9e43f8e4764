package org.netrel.model.structure;

import static org.netrel.model.WorkingGraph.NONE;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.netrel.model.ConnectivityProblem;
import org.netrel.model.Network;
import org.netrel.model.WorkingGraph;
import org.netrel.model.internal.IntList;

/**
 * Splits a graph at its cut nodes, by the depth-first search of Hopcroft and Tarjan (1973), in linear time and without
 * regard to directions. The terminals are connected just when, in each block that lies between them, the block's own
 * terminals and cut nodes are.
 *
 * @since 0.2
 */
public final class Blocks {
    private final WorkingGraph graph;
    private final int[] number;
    private final int[] low;
    private final int[] parent;
    private final boolean[] holdsTerminal;
    private final IntList preorder = new IntList();

    /** For each node but the source, the first node of its block after the cut node; NONE in a side branch. */
    private final int[] block;

    /** Searches the part of a graph that is joined to its source. */
    public Blocks(WorkingGraph graph) {
        this.graph = graph;
        number = new int[graph.nodeCount()];
        low = new int[number.length];
        parent = new int[number.length];
        holdsTerminal = new boolean[number.length];
        block = new int[number.length];
        search();
        block[graph.source()] = graph.source();
        for (int at = 1; at < preorder.size(); at++) {
            int node = preorder.get(at);
            block[node] = !opensBlock(node) ? block[parent[node]] : holdsTerminal[node] ? node : NONE;
        }
    }

    /** Whether a node lies in a part with no terminal that hangs on one node. */
    public boolean isInSideBranch(int node) {
        return number[node] > 0 && block[node] == NONE;
    }

    /**
     * The blocks between the terminals, as problems that fail independently. Each cut node fails in just one of them.
     * The graph must have no pinned component, and must not be apart.
     */
    public List<ConnectivityProblem> problems() {
        Map<Integer, IntList> members = new LinkedHashMap<>();
        boolean[] isCutNode = new boolean[number.length];
        for (int at = 1; at < preorder.size(); at++) {
            int node = preorder.get(at);
            if (block[node] != NONE) {
                members.computeIfAbsent(block[node], first -> new IntList()).add(node);
                isCutNode[parent[node]] |= block[node] == node;
            }
        }
        int[] numbers = new int[number.length];
        return members.values().stream()
                .map(nodes -> problem(nodes.toArray(), isCutNode, numbers))
                .toList();
    }

    /**
     * A number that a link or node shares with the rest of its block; a cut node goes with the block on the source's side. It is
     * negative in a side branch and beyond the source's reach.
     *
     * @since 0.2
     */
    public int blockOf(int component) {
        int node = component >= graph.linkCount()
                ? component - graph.linkCount()
                : number[graph.from(component)] > number[graph.to(component)]
                        ? graph.from(component)
                        : graph.to(component);
        return number[node] == 0 ? NONE : block[node];
    }

    private ConnectivityProblem problem(int[] nodes, boolean[] isCutNode, int[] numbers) {
        Network.Builder builder = Network.builder();
        IntList terminals = new IntList();
        numbers[parent[nodes[0]]] = builder.addNode(Integer.toString(parent[nodes[0]]), 0);
        terminals.add(0);
        for (int node : nodes) {
            numbers[node] = builder.addNode(Integer.toString(node), graph.failure(graph.linkCount() + node));
            if (isCutNode[node] || graph.isTerminal(node)) {
                terminals.add(numbers[node]);
            }
            for (int arc = graph.firstArc(node); arc != NONE; arc = graph.nextArc(arc)) {
                int link = arc >> 1;
                if (number[graph.head(arc)] < number[node]) {
                    builder.addLink(
                            null,
                            numbers[graph.from(link)],
                            numbers[graph.to(link)],
                            graph.isOneWay(link),
                            graph.failure(link));
                }
            }
        }
        return ConnectivityProblem.of(builder.build(), terminals.toArray());
    }

    private boolean opensBlock(int node) {
        return low[node] >= number[parent[node]];
    }

    private void search() {
        int[] nextArc = new int[number.length];
        int node = graph.source();
        parent[node] = NONE;
        while (node != NONE) {
            if (number[node] == 0) {
                preorder.add(node);
                number[node] = preorder.size();
                low[node] = number[node];
                nextArc[node] = graph.firstArc(node);
                holdsTerminal[node] = graph.isTerminal(node);
            }
            int arc = nextArc[node];
            if (arc == NONE) {
                if (parent[node] != NONE) {
                    low[parent[node]] = Math.min(low[parent[node]], low[node]);
                    holdsTerminal[parent[node]] |= holdsTerminal[node];
                }
                node = parent[node];
            } else {
                nextArc[node] = graph.nextArc(arc);
                if (number[graph.head(arc)] == 0) {
                    parent[graph.head(arc)] = node;
                    node = graph.head(arc);
                } else {
                    low[node] = Math.min(low[node], number[graph.head(arc)]);
                }
            }
        }
    }
}
