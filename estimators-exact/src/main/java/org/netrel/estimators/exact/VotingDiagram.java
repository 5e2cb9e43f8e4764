package org.netrel.estimators.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.netrel.model.Network;
import org.netrel.model.VotingProblem;
import org.netrel.model.structure.Adjacency;

/**
 * The exact structure of a problem with voting nodes, as a binary decision diagram (Bryant, 1986). Each node has the diagram
 * of its being reached. All start as false and grow until none changes, so nothing supports itself round a loop.
 * Components further from the source are tested first, so a stage of a chain adds to the diagram without copying it. Time and
 * memory are exponential in the network's width at worst.
 */
final class VotingDiagram {
    private static final int FALSE = 0;
    private static final int TRUE = 1;
    private static final int UNKNOWN = -1;
    private static final int PENDING_CELLS = 5;
    private static final int BYTES_PER_VERTEX = 64;

    private final VotingProblem problem;
    private final Network network;
    private final Adjacency adjacency;
    private final Budget budget;

    /** For each link, the components that must be up for it to work. */
    private final List<List<Integer>> needs = new ArrayList<>();

    private final int[] levelOf;
    private final List<Integer> componentAt = new ArrayList<>(List.of(-1));

    /** Each vertex as its level, and where it leads if that component is down and if it is up. */
    private int[] vertices = new int[3 * 1024];

    private int count = 2;
    private int[] index = new int[2048];

    /** Recent results, each after its three arguments. */
    private int[] cache = new int[4 * 1024];

    /** The choices under way: each one's three arguments, its level, and its result if that component is down, once known. */
    private int[] pending = new int[PENDING_CELLS * 64];

    private int pendingSize;

    VotingDiagram(VotingProblem problem, Budget budget) {
        this.problem = problem;
        this.budget = budget;
        network = problem.network();
        adjacency = new Adjacency(network);
        levelOf = new int[problem.componentCount()];
        IntStream.range(0, network.linkCount()).forEach(link -> needs.add(new ArrayList<>()));
        int[][] linksUnder = adjacency.linksUnder(problem);
        for (int component = linksUnder.length - 1; component >= 0; component--) {
            for (int link : problem.failure(component) > 0 ? linksUnder[component] : new int[0]) {
                needs.get(link).add(component);
            }
        }
    }

    /** Empty if the budget did not suffice. */
    Optional<Circuit> circuit() {
        int[] order = order();
        int[] reached = new int[network.nodeCount()];
        reached[problem.source()] = TRUE;
        for (boolean hasGrown = true; hasGrown && budget.exhausted().isEmpty(); ) {
            hasGrown = false;
            for (int at = 1; at < order.length; at++) {
                int now = isReached(order[at], reached);
                hasGrown |= now != reached[order[at]];
                reached[order[at]] = now;
            }
        }
        int works = TRUE;
        for (int terminal : problem.terminals()) {
            works = choose(works, reached[terminal], FALSE);
        }
        if (budget.exhausted().isPresent()) {
            return Optional.empty();
        }
        Circuit circuit = new Circuit(problem.componentCount());
        int[] failed = new int[count];
        failed[FALSE] = Circuit.ONE;
        failed[TRUE] = Circuit.ZERO;
        for (int vertex = 2; vertex <= works; vertex++) {
            failed[vertex] = circuit.branch(
                    componentAt.get(vertices[3 * vertex]),
                    failed[vertices[3 * vertex + 1]],
                    failed[vertices[3 * vertex + 2]]);
        }
        return Optional.of(circuit.finish(failed[works]));
    }

    /** The nodes that links lead to from the source, breadth first, where a node waits for as many inputs as it needs. */
    private int[] order() {
        int[] queue = new int[network.nodeCount()];
        int[] inputs = new int[queue.length];
        int size = 0;
        queue[size++] = problem.source();
        for (int at = 0; at < size; at++) {
            for (int place = adjacency.first(queue[at]); place < adjacency.first(queue[at] + 1); place++) {
                int head = adjacency.head(place);
                if (head != problem.source()
                        && leadsOut(adjacency.arc(place))
                        && ++inputs[head] == problem.inputsNeeded(head)) {
                    queue[size++] = head;
                }
            }
        }
        return Arrays.copyOf(queue, size);
    }

    private boolean leadsOut(int arc) {
        return arc % 2 == 0 || !network.isOneWay(arc >> 1);
    }

    private int isReached(int node, int[] reached) {
        int[] atLeast = new int[problem.inputsNeeded(node) + 1];
        atLeast[0] = TRUE;
        for (int place = adjacency.first(node); place < adjacency.first(node + 1); place++) {
            int input = leadsOut(adjacency.arc(place) ^ 1) ? reached[adjacency.head(place)] : FALSE;
            for (int component : input == FALSE ? List.<Integer>of() : needs.get(adjacency.arc(place) >> 1)) {
                input = choose(isUp(component), input, FALSE);
            }
            for (int enough = atLeast.length - 1; enough > 0; enough--) {
                atLeast[enough] = choose(input, atLeast[enough - 1], atLeast[enough]);
            }
        }
        return atLeast[atLeast.length - 1];
    }

    private int isUp(int component) {
        if (levelOf[component] == 0) {
            levelOf[component] = componentAt.size();
            componentAt.add(component);
        }
        return vertex(levelOf[component], FALSE, TRUE);
    }

    /** If the first, then the second, else the third. A diagram can be as deep as the network is large, so it does not recurse. */
    private int choose(int condition, int then, int otherwise) {
        int result = settleOrPush(condition, then, otherwise);
        while (pendingSize > 0) {
            int at = pendingSize - PENDING_CELLS;
            int level = pending[at + 3];
            if (pending[at + 4] == UNKNOWN) {
                int branch = result == UNKNOWN ? 1 : 2;
                pending[at + 4] = result;
                result = settleOrPush(
                        given(pending[at], level, branch),
                        given(pending[at + 1], level, branch),
                        given(pending[at + 2], level, branch));
            } else {
                result = vertex(level, pending[at + 4], result);
                int slot = 4 * place(pending[at], pending[at + 1], pending[at + 2], cache.length / 4);
                System.arraycopy(pending, at, cache, slot, 3);
                cache[slot + 3] = result;
                pendingSize = at;
            }
        }
        return result;
    }

    /** A choice's result if it is plain or cached. Otherwise {@link #UNKNOWN}, and the choice becomes the last pending one. */
    private int settleOrPush(int condition, int then, int otherwise) {
        if (condition <= TRUE || then == otherwise) {
            return condition == TRUE ? then : otherwise;
        }
        if (then == TRUE && otherwise == FALSE) {
            return condition;
        }
        int slot = 4 * place(condition, then, otherwise, cache.length / 4);
        if (cache[slot] == condition && cache[slot + 1] == then && cache[slot + 2] == otherwise) {
            return cache[slot + 3];
        }
        if (!budget.allows(2, (double) count * BYTES_PER_VERTEX)) {
            return FALSE;
        }
        if (pendingSize == pending.length) {
            pending = Arrays.copyOf(pending, 2 * pendingSize);
        }
        pending[pendingSize++] = condition;
        pending[pendingSize++] = then;
        pending[pendingSize++] = otherwise;
        pending[pendingSize++] =
                Math.max(vertices[3 * condition], Math.max(vertices[3 * then], vertices[3 * otherwise]));
        pending[pendingSize++] = UNKNOWN;
        return UNKNOWN;
    }

    private int given(int vertex, int level, int branch) {
        return vertices[3 * vertex] == level ? vertices[3 * vertex + branch] : vertex;
    }

    private int vertex(int level, int down, int up) {
        if (down == up) {
            return up;
        }
        if (3 * count == vertices.length) {
            vertices = Arrays.copyOf(vertices, 6 * count);
            cache = new int[8 * count];
            index = new int[4 * count];
            for (int old = 2; old < count; old++) {
                index[slotOf(vertices[3 * old], vertices[3 * old + 1], vertices[3 * old + 2])] = old;
            }
        }
        int slot = slotOf(level, down, up);
        if (index[slot] == 0) {
            vertices[3 * count] = level;
            vertices[3 * count + 1] = down;
            vertices[3 * count + 2] = up;
            index[slot] = count++;
        }
        return index[slot];
    }

    private int slotOf(int level, int down, int up) {
        for (int slot = place(level, down, up, index.length); ; slot = (slot + 1) & (index.length - 1)) {
            int at = 3 * index[slot];
            if (at == 0 || (vertices[at] == level && vertices[at + 1] == down && vertices[at + 2] == up)) {
                return slot;
            }
        }
    }

    private static int place(int first, int second, int third, int slots) {
        long hash = (first * 0x9e3779b97f4a7c15L + second * 0xc2b2ae3d27d4eb4fL + third) * 0xbf58476d1ce4e5b9L;
        return (int) (hash >>> Integer.SIZE) & (slots - 1);
    }
}
