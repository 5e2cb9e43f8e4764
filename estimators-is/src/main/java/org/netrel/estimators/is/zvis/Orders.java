package org.netrel.estimators.is.zvis;

import static org.netrel.model.WorkingGraph.NONE;

import java.util.Arrays;
import org.netrel.model.WorkingGraph;

/** Orders in which to sample a graph's components. */
final class Orders {
    private Orders() {}

    /** Each node that the source can reach, nearest first, followed by its links. */
    static int[] breadthFirst(WorkingGraph graph) {
        int links = graph.linkCount();
        boolean[] listed = new boolean[graph.componentCount()];
        int[] order = new int[graph.componentCount()];
        int[] queue = new int[graph.nodeCount()];
        int size = 0;
        int queued = 0;
        queue[queued++] = graph.source();
        listed[links + graph.source()] = true;
        for (int at = 0; at < queued; at++) {
            order[size++] = links + queue[at];
            for (int arc = graph.firstArc(queue[at]); arc != NONE; arc = graph.nextArc(arc)) {
                if (graph.leadsOut(arc) && !listed[arc >> 1]) {
                    listed[arc >> 1] = true;
                    order[size++] = arc >> 1;
                    if (!listed[links + graph.head(arc)]) {
                        listed[links + graph.head(arc)] = true;
                        queue[queued++] = graph.head(arc);
                    }
                }
            }
        }
        return Arrays.copyOf(order, size);
    }
}
