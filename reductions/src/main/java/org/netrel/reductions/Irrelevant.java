package org.netrel.reductions;

import static org.netrel.model.WorkingGraph.NONE;

import java.util.Optional;
import org.netrel.api.Context;
import org.netrel.api.GraphReduction;
import org.netrel.model.NetworkProblem;
import org.netrel.model.Problem;
import org.netrel.model.WorkingGraph;

/**
 * Removes what lies on no path between terminals. Within a sample that is dead ends, in time linear in a node's
 * degree; at set-up it is also every part without a terminal that hangs on one node, by the depth-first search of
 * Hopcroft and Tarjan (1973), in linear time.
 */
public final class Irrelevant implements GraphReduction {

    /** For the service loader. */
    public Irrelevant() {}

    @Override
    public String name() {
        return "irrelevant";
    }

    @Override
    public String description() {
        return "removes dead ends, and parts that lie on no path between terminals";
    }

    @Override
    public Optional<String> objection(Problem problem) {
        return problem.objectionUnless(NetworkProblem.class);
    }

    @Override
    public Rule bind(WorkingGraph graph, Context context) {
        return new Rule() {
            @Override
            public void reduceAt(int node) {
                // A flow problem's first terminal, which is pinned, may well be a demand.
                if (node == graph.source() && !graph.isPinned(graph.linkCount() + node)) {
                    dropLinksIntoSource(graph);
                } else if (!graph.isTerminal(node) && !isThoroughfare(graph, node)) {
                    graph.setDown(graph.linkCount() + node);
                }
            }

            @Override
            public void reduceWhole() {
                dropSideBranches(graph);
            }
        };
    }

    private static void dropLinksIntoSource(WorkingGraph graph) {
        for (int arc = graph.firstArc(graph.source()); arc != NONE; ) {
            int next = graph.nextArc(arc);
            if (!graph.leadsOut(arc)) {
                graph.setDown(arc >> 1);
            }
            arc = next;
        }
    }

    /** Whether the node has a way in, a way out and two different neighbours. */
    private static boolean isThoroughfare(WorkingGraph graph, int node) {
        boolean in = false;
        boolean out = false;
        boolean several = false;
        for (int arc = graph.firstArc(node); arc != NONE && !(in && out && several); arc = graph.nextArc(arc)) {
            in |= graph.leadsOut(arc ^ 1);
            out |= graph.leadsOut(arc);
            several |= graph.head(arc) != graph.head(graph.firstArc(node));
        }
        return in && out && several;
    }

    private static void dropSideBranches(WorkingGraph graph) {
        int nodes = graph.nodeCount();
        int[] number = new int[nodes];
        int[] low = new int[nodes];
        int[] parent = new int[nodes];
        int[] nextArc = new int[nodes];
        int[] preorder = new int[nodes + 1];
        boolean[] holdsTerminal = new boolean[nodes];
        int count = 0;
        int node = graph.source();
        parent[node] = NONE;
        while (node != NONE) {
            if (number[node] == 0) {
                number[node] = ++count;
                low[node] = count;
                preorder[count] = node;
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
        boolean[] needed = new boolean[nodes];
        needed[graph.source()] = true;
        for (int at = 2; at <= count; at++) {
            int child = preorder[at];
            needed[child] = needed[parent[child]] && (holdsTerminal[child] || low[child] < number[parent[child]]);
            if (!needed[child]) {
                graph.setDown(graph.linkCount() + child);
            }
        }
    }
}
