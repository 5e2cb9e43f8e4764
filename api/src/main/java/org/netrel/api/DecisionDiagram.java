package org.netrel.api;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;

/**
 * The likely decisions of a {@link Walk}, with those of equal state merged. Threads read it without a lock: one that
 * holds an outgrown array just misses the newest entries.
 *
 * <p>A node is one cache line: the chance of its rarer choice (negative if that is up), its state, and two edges, the
 * rarer first. An edge is a step's gain, its factor, and the node to which it leads.
 */
final class DecisionDiagram {
    /** The target of an edge that has not been taken yet. */
    static final int UNKNOWN = 0;

    /** The target of an edge that completes the sample. */
    static final int END = -1;

    private static final int STATE = 1;
    private static final int RARER = 2;
    private static final int COMMONER = 5;
    private static final int FACTOR = 1;
    private static final int TARGET = 2;
    private static final int NODE = 8;
    private static final int MOST_NODES = 1 << 19;

    /** The first step of every walk. Node 0 holds nothing else. */
    static final int FIRST_EDGE = RARER;

    private static final VarHandle CELL = MethodHandles.arrayElementVarHandle(long[].class);
    private static final VarHandle SLOT = MethodHandles.arrayElementVarHandle(int[].class);

    private volatile Tables tables = new Tables(new long[64 * NODE], new int[128]);
    private volatile int size = NODE;

    /** The nodes, and an open-addressed index of those that have a state. */
    private static final class Tables {
        private final long[] cells;
        private final int[] index;

        Tables(long[] cells, int[] index) {
            this.cells = cells;
            this.index = index;
        }

        int find(long state) {
            for (int slot = (int) state & (index.length - 1); ; slot = (slot + 1) & (index.length - 1)) {
                int node = (int) SLOT.getAcquire(index, slot);
                if (node == UNKNOWN || cells[node + STATE] == state) {
                    return node;
                }
            }
        }

        void list(int node) {
            int slot = (int) cells[node + STATE] & (index.length - 1);
            while (index[slot] != UNKNOWN) {
                slot = (slot + 1) & (index.length - 1);
            }
            SLOT.setRelease(index, slot, node);
        }
    }

    /** For the static methods. It holds every node that this thread has found or added so far. */
    long[] cells() {
        return tables.cells;
    }

    static double threshold(long[] cells, int node) {
        return Math.abs(Double.longBitsToDouble(cells[node]));
    }

    static int edge(int node, boolean rarer) {
        return node + (rarer ? RARER : COMMONER);
    }

    static boolean isDown(long[] cells, int edge) {
        return (edge % NODE == RARER) == (cells[edge - edge % NODE] >= 0);
    }

    static double chance(long[] cells, int edge) {
        double threshold = threshold(cells, edge - edge % NODE);
        return edge % NODE == RARER ? threshold : 1 - threshold;
    }

    /** Must be read before the edge's gain and factor. */
    static int target(long[] cells, int edge) {
        return (int) (long) CELL.getAcquire(cells, edge + TARGET);
    }

    static double gain(long[] cells, int edge) {
        return Double.longBitsToDouble(cells[edge]);
    }

    static double factor(long[] cells, int edge) {
        return Double.longBitsToDouble(cells[edge + FACTOR]);
    }

    /** The node with this state, or {@link #UNKNOWN}. */
    int find(long state) {
        return state == Walk.NO_STATE ? UNKNOWN : tables.find(state);
    }

    /** Adds a node, unless another thread just has. Returns {@link #UNKNOWN} if there is no room. */
    int add(long state, double threshold, boolean downIsRarer) {
        if (isFull()) {
            return UNKNOWN;
        }
        synchronized (this) {
            int node = find(state);
            if (node != UNKNOWN || isFull()) {
                return node;
            }
            node = size;
            if (node == tables.cells.length) {
                grow();
            }
            tables.cells[node] = Double.doubleToRawLongBits(downIsRarer ? threshold : -threshold);
            tables.cells[node + STATE] = state;
            if (state != Walk.NO_STATE) {
                tables.list(node);
            }
            size = node + NODE;
            return node;
        }
    }

    synchronized void join(int edge, double gain, double factor, int target) {
        long[] cells = tables.cells;
        if (cells[edge + TARGET] == UNKNOWN) {
            cells[edge] = Double.doubleToRawLongBits(gain);
            cells[edge + FACTOR] = Double.doubleToRawLongBits(factor);
            CELL.setRelease(cells, edge + TARGET, (long) target);
        }
    }

    private boolean isFull() {
        return size == MOST_NODES * NODE;
    }

    private void grow() {
        Tables larger = new Tables(Arrays.copyOf(tables.cells, 2 * size), new int[2 * tables.index.length]);
        for (int node = NODE; node < size; node += NODE) {
            if (larger.cells[node + STATE] != Walk.NO_STATE) {
                larger.list(node);
            }
        }
        tables = larger;
    }
}
