package org.netrel.estimators.is.approximators;

import static org.netrel.estimators.is.paths.PathSearch.ENDLESS;
import static org.netrel.model.WorkingGraph.NONE;

import java.util.Arrays;
import org.netrel.api.Approximator;
import org.netrel.estimators.is.paths.PathSearch;
import org.netrel.model.WorkingGraph;

/**
 * Follows a graph's likeliest path, or with more than two terminals a likely tree. While the path that it knows
 * survives, a better one must pass through what has changed, so it searches only from there.
 */
final class LikeliestPath implements Approximator.Approximation {
    /** More changed places than this cost more than a search from scratch. */
    private static final int MOST_PLACES = 2;

    private final WorkingGraph graph;
    private final PathSearch search;
    private final int[] places = new int[MOST_PLACES + 1];

    // A stack of what is known at earlier marks. Each path is a range of steps: arc, tail, head.
    private int[] marks = new int[16];
    private int[] starts = new int[16];
    private int[] ends = new int[16];
    private double[] lengths = new double[16];
    private int[] steps = new int[48];
    private int top = -1;

    LikeliestPath(WorkingGraph graph) {
        this.graph = graph;
        search = new PathSearch(graph);
        graph.onRollBack(mark -> {
            while (top >= 0 && marks[top] > mark) {
                top--;
            }
        });
    }

    @Override
    public double logUnreliability() {
        if (graph.terminalCount() > 2) {
            return Math.log(search.failure(search.tree()));
        }
        if (top < 0 || marks[top] < graph.mark()) {
            update();
        }
        return Math.log(search.failure(lengths[top]));
    }

    private void update() {
        double known = top < 0 ? ENDLESS : presentLength();
        int count = known < ENDLESS && known <= lengths[top] ? changedPlaces(marks[top]) : places.length;
        push();
        if (count > MOST_PLACES) {
            lengths[top] = search.tree();
            starts[top] = ends[top];
            ends[top] = record(ends[top]);
            return;
        }
        lengths[top] = known;
        for (int i = 0; i < count; i++) {
            tryThrough(places[i]);
        }
    }

    private void tryThrough(int node) {
        double length = search.length(graph.linkCount() + node);
        length += search.toTerminal(node, true, lengths[top] - length);
        if (length < lengths[top]) {
            int middle = record(ends[top]);
            length += search.toTerminal(node, false, lengths[top] - length);
            if (length < lengths[top]) {
                lengths[top] = length;
                starts[top] = ends[top];
                ends[top] = record(middle);
            }
        }
    }

    /** At least the known path's length as the graph stands now; endless if it is broken. */
    private double presentLength() {
        for (int change = marks[top]; change < graph.mark(); change++) {
            int component = graph.changed(change);
            for (int at = starts[top]; at < ends[top]; at += 3) {
                if (steps[at] >> 1 == component && !isStepContracted(at)) {
                    return ENDLESS;
                }
                if (component >= graph.linkCount() && graph.failure(component) > 0 && touches(at, component)) {
                    return ENDLESS;
                }
            }
        }
        return lengths[top];
    }

    private boolean isStepContracted(int at) {
        return graph.representative(steps[at + 1]) == graph.representative(steps[at + 2]);
    }

    private boolean touches(int at, int component) {
        int node = component - graph.linkCount();
        return graph.representative(steps[at + 1]) == node || graph.representative(steps[at + 2]) == node;
    }

    /** Lists the nodes through which a path may have become shorter, stopping at one too many. */
    private int changedPlaces(int since) {
        int count = 0;
        for (int change = since; change < graph.mark() && count < places.length; change++) {
            int component = graph.changed(change);
            int node = component == NONE ? NONE : place(component);
            if (node != NONE && graph.hasNode(node) && (count == 0 || places[count - 1] != node)) {
                places[count++] = node;
            }
        }
        return count;
    }

    private int place(int component) {
        if (component >= graph.linkCount()) {
            return graph.representative(component - graph.linkCount());
        }
        int from = graph.representative(graph.from(component));
        return graph.hasLink(component) || from == graph.representative(graph.to(component)) ? from : NONE;
    }

    private void push() {
        if (++top == marks.length) {
            marks = Arrays.copyOf(marks, 2 * top);
            starts = Arrays.copyOf(starts, 2 * top);
            ends = Arrays.copyOf(ends, 2 * top);
            lengths = Arrays.copyOf(lengths, 2 * top);
        }
        marks[top] = graph.mark();
        starts[top] = top == 0 ? 0 : starts[top - 1];
        ends[top] = top == 0 ? 0 : ends[top - 1];
    }

    private int record(int first) {
        int at = first;
        if (steps.length < at + 3 * search.arcCount()) {
            steps = Arrays.copyOf(steps, 2 * (at + 3 * search.arcCount()));
        }
        for (int i = 0; i < search.arcCount(); i++) {
            int arc = search.arc(i);
            steps[at++] = arc;
            steps[at++] = graph.head(arc ^ 1);
            steps[at++] = graph.head(arc);
        }
        return at;
    }
}
