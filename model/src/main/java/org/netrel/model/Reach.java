package org.netrel.model;

import static org.netrel.model.Incidence.NONE;

/** A breadth-first search of a working graph from its source. */
final class Reach {
    private final Incidence incidence;
    private final int[] queue;
    private final boolean[] reached;

    Reach(Incidence incidence, int nodes) {
        this.incidence = incidence;
        queue = new int[nodes];
        reached = new boolean[nodes];
    }

    /** Whether the first of the terminals, which have merged into so many nodes, cannot reach some other. */
    boolean misses(int[] terminals, int count) {
        for (int terminal : terminals) {
            if (incidence.degree(incidence.representative(terminal)) == 0) {
                return true;
            }
        }
        int missing = count;
        int size = 0;
        queue[size++] = terminals[0];
        reached[terminals[0]] = true;
        for (int at = 0; at < size && missing > 0; at++) {
            missing -= incidence.rank(queue[at]) < terminals.length ? 1 : 0;
            for (int arc = incidence.firstArc(queue[at]); arc != NONE; arc = incidence.nextArc(arc)) {
                int head = incidence.tail(arc ^ 1);
                if (incidence.leadsOut(arc) && !reached[head]) {
                    reached[head] = true;
                    queue[size++] = head;
                }
            }
        }
        for (int at = 0; at < size; at++) {
            reached[queue[at]] = false;
        }
        return missing > 0;
    }
}
