package org.netrel.model.cut;

import static org.netrel.model.WorkingGraph.NONE;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.netrel.model.WorkingGraph;

/**
 * Searches for augmenting paths in the residual graph of one of {@link MinCut}'s flows. Node {@code v} is the vertex
 * {@code 2v}; if it can fail, that is its way in, and its way out is {@code 2v + 1}.
 */
final class ResidualSearch {
    private static final int ROOT = Integer.MIN_VALUE;

    /** After looking at so many arcs for a detour, a search would rather take the flow back. */
    private static final int NEARBY = 500;

    private final WorkingGraph graph;
    private final TerminalFlows flows;
    private final int[] terminals;
    private final int links;
    private final boolean nodesFail;

    /** {@code stamp} if reached forward, {@code stamp + 1} if backward. */
    private final int[] seen;

    /** The edge between a vertex and the one that reached it, complemented if the path runs against it. */
    private final int[] via;

    private final int[] parent;

    /** Each node's distance from the source when the search was made, if there are two terminals; otherwise 0. */
    private final int[] height;

    private final Side forward;
    private final Side backward;
    private final long[] imbalance;
    private int stamp;
    private int flow;
    private boolean draining;
    private long wanted;
    private long sent;
    private int end;

    ResidualSearch(WorkingGraph graph, TerminalFlows flows, long[] imbalance) {
        this.graph = graph;
        this.flows = flows;
        this.imbalance = imbalance;
        terminals = graph.rankedTerminals();
        links = graph.linkCount();
        // A perfect node stays so.
        nodesFail = IntStream.range(links, graph.componentCount()).anyMatch(node -> graph.failure(node) > 0);
        seen = new int[imbalance.length];
        via = new int[imbalance.length];
        parent = new int[imbalance.length];
        forward = new Side(true);
        backward = new Side(false);
        height = new int[graph.nodeCount()];
        if (terminals.length == 2) {
            measureHeights();
        }
    }

    int wayIn(int node) {
        return 2 * node;
    }

    int wayOut(int node) {
        return isSplit(node) ? 2 * node + 1 : 2 * node;
    }

    private boolean isSplit(int node) {
        return nodesFail && graph.failure(links + node) > 0 && graph.failure(links + node) < 1;
    }

    /**
     * Sends up to {@code limit} from the flow's sources to a vertex, and returns how much. It searches from both ends, so
     * a failure costs no more than twice the smaller side of the cut. Once they meet it goes on for as long as
     * each vertex completes another path, as in a dense graph.
     */
    long fromSources(int which, int target, long limit) {
        begin(which, false, limit);
        backward.start(target);
        int nextSource = 0;
        for (long before = -1; (sent == 0 || (sent > before && !isOver())) && backward.hasNext(); ) {
            before = sent;
            if (backward.work + graph.degree(backward.peek() >> 1) <= forward.work + forward.nextCost()) {
                backward.expand();
            } else if (forward.hasNext()) {
                forward.expand();
            } else if (nextSource < which) {
                forward.start(wayIn(graph.representative(terminals[nextSource++])));
            } else {
                break;
            }
        }
        return sent;
    }

    /**
     * Sends up to {@code limit} from a vertex to the nearest source, sink or vertex with a deficit, which is then
     * {@link #end()}. One can always be reached, back the way that the excess came.
     */
    long drain(int which, int vertex, long limit) {
        return searchOneWay(forward, which, vertex, limit);
    }

    /** Takes back from the sink up to {@code limit} of what passes a vertex that no source can reach. */
    long recall(int which, int vertex, long limit) {
        return searchOneWay(backward, which, vertex, limit);
    }

    int end() {
        return end;
    }

    /** Lists the components of a maximum flow's cut nearest to its sources, and returns their number. */
    int cut(int which, int[] components) {
        begin(which, false, 0);
        for (int source = 0; source < which; source++) {
            forward.start(wayIn(graph.representative(terminals[source])));
        }
        while (forward.hasNext()) {
            forward.expand();
        }
        int size = 0;
        for (int at = 0; at < forward.size; at++) {
            int node = forward.queue[at] >> 1;
            if (seen[wayOut(node)] != stamp) {
                components[size++] = links + node;
            } else if (forward.queue[at] == wayOut(node)) {
                for (int arc = graph.firstArc(node); arc != NONE; arc = graph.nextArc(arc)) {
                    if (graph.leadsOut(arc) && seen[wayIn(graph.head(arc))] != stamp) {
                        components[size++] = arc >> 1;
                    }
                }
            }
        }
        return size;
    }

    private void measureHeights() {
        int[] queue = forward.queue;
        int size = 0;
        queue[size++] = graph.source();
        height[graph.source()] = 1;
        for (int at = 0; at < size; at++) {
            for (int arc = graph.firstArc(queue[at]); arc != NONE; arc = graph.nextArc(arc)) {
                if (height[graph.head(arc)] == 0) {
                    height[graph.head(arc)] = height[queue[at]] + 1;
                    queue[size++] = graph.head(arc);
                }
            }
        }
    }

    private long searchOneWay(Side side, int which, int vertex, long limit) {
        begin(which, true, limit);
        side.start(vertex);
        while (sent == 0) {
            if (!side.hasNext()) {
                throw new IllegalStateException("flow is not conserved");
            }
            side.expand();
        }
        return sent;
    }

    private void begin(int which, boolean toAnyEnd, long limit) {
        wanted = limit;
        sent = 0;
        flow = which;
        draining = toAnyEnd;
        if (stamp > Integer.MAX_VALUE - 4) {
            Arrays.fill(seen, 0);
            stamp = 0;
        }
        stamp += 2;
        forward.clear();
        backward.clear();
    }

    private boolean isOver() {
        return draining || sent == wanted || sent > TerminalFlows.INFINITE / 2;
    }

    /** Sends what it can through the edge at which a path was completed. */
    private void push(int from, int edge, int to) {
        long amount = Math.min(wanted - sent, residual(edge));
        amount = draining && imbalance[to] < 0 && forward.size > 0 ? Math.min(amount, -imbalance[to]) : amount;
        amount = bottleneck(to, bottleneck(from, amount));
        if (amount > 0) {
            send(edge, amount);
            sendAlong(from, amount);
            sendAlong(to, amount);
            sent += amount;
        }
        end = to;
    }

    private long bottleneck(int vertex, long limit) {
        long least = limit;
        for (int at = vertex; via[at] != ROOT; at = parent[at]) {
            least = Math.min(least, residual(via[at]));
        }
        return least;
    }

    private void sendAlong(int vertex, long amount) {
        for (int at = vertex; via[at] != ROOT; at = parent[at]) {
            send(via[at], amount);
        }
    }

    private long residual(int edge) {
        return edge < 0 ? flows.amount(flow, ~edge) : flows.capacity(edge) - flows.amount(flow, edge);
    }

    private void send(int edge, long amount) {
        flows.add(flow, edge < 0 ? ~edge : edge, edge < 0 ? -amount : amount);
    }

    /**
     * One direction of the search. It goes breadth first, but follows a lead as far as it can: down the heights to the
     * source, or along the flow that it has to take back. A path across a large network then costs about its length.
     */
    private final class Side {
        private final boolean isForward;
        private final int[] queue = new int[seen.length];
        private int head;
        private int size;
        private int work;

        /** The leads are a stack at the queue's far end. */
        private int top;

        Side(boolean isForward) {
            this.isForward = isForward;
        }

        void clear() {
            head = 0;
            size = 0;
            work = 0;
            top = queue.length;
        }

        void start(int vertex) {
            if (seen[vertex] < stamp) {
                seen[vertex] = own();
                via[vertex] = ROOT;
                queue[size++] = vertex;
            }
            work++;
        }

        boolean hasNext() {
            return head < size || top < queue.length;
        }

        int peek() {
            return queue[top < queue.length ? top : head];
        }

        int nextCost() {
            return hasNext() ? graph.degree(peek() >> 1) : 0;
        }

        /** Looks at the next vertex's neighbours, and sends flow along the paths that this completes. */
        void expand() {
            int vertex = top < queue.length ? queue[top++] : queue[head++];
            int node = vertex >> 1;
            boolean isWayIn = vertex == wayIn(node);
            boolean isWayOut = vertex == wayOut(node);
            work += 1 + graph.degree(node);
            if (isWayIn != isWayOut) {
                int edge = 2 * links + node;
                if (step(vertex, vertex ^ 1, isWayIn == isForward ? edge : ~edge)) {
                    return;
                }
            }
            for (int arc = graph.firstArc(node); arc != NONE; arc = graph.nextArc(arc)) {
                int other = graph.head(arc);
                // In a dense graph most neighbours have been seen.
                if (seen[wayIn(other)] == own() && (seen[wayIn(other) + 1] == own() || !isSplit(other))) {
                    continue;
                }
                // Cancelling comes first, so that a link seldom carries flow both ways.
                boolean isSpent = isForward
                        ? (isWayIn && step(vertex, wayOut(other), ~(arc ^ 1)))
                                || (isWayOut && step(vertex, wayIn(other), arc))
                        : (isWayOut && step(vertex, wayIn(other), ~arc))
                                || (isWayIn && step(vertex, wayOut(other), arc ^ 1));
                if (isSpent) {
                    return;
                }
            }
        }

        /** Returns whether the vertex has nothing more to give. */
        private boolean step(int vertex, int next, int edge) {
            int own = own();
            if (seen[next] == own || residual(edge) <= 0) {
                return false;
            }
            if (seen[next] < stamp) {
                if (!isEnd(next)) {
                    seen[next] = own;
                    via[next] = edge;
                    parent[next] = vertex;
                    queue[leadsOn(vertex, next, edge) ? --top : size++] = next;
                    return false;
                }
                via[next] = ROOT;
            }
            push(isForward ? vertex : next, edge, isForward ? next : vertex);
            return isOver() || (via[vertex] != ROOT && residual(via[vertex]) <= 0);
        }

        private int own() {
            return isForward ? stamp : stamp + 1;
        }

        private boolean leadsOn(int vertex, int next, int edge) {
            if (draining) {
                return edge < 0 && work > NEARBY;
            }
            return !isForward && (height[next >> 1] < height[vertex >> 1] || next == (vertex ^ 1));
        }

        private boolean isEnd(int vertex) {
            int rank = graph.rank(vertex >> 1);
            if (draining) {
                return rank <= flow || (isForward && imbalance[vertex] < 0);
            }
            return !isForward && rank < flow;
        }
    }
}
