package org.netrel.model.cut;

import java.util.Arrays;

/**
 * The flows of {@link MinCut}, one for each terminal after the source, under an undo log. With many terminals each
 * flow is short, so they are stored together and sparsely: every edge lists the flows that use it.
 *
 * <p>The edges are the working graph's arcs, then one for each node, from its way in to its way out.
 */
final class TerminalFlows {
    static final int NONE = -1;
    static final long INFINITE = 1L << 61;

    private final int edges;
    private final int flows;
    private final int valueBase;
    private final int provenBase;
    private final int treeBase;
    private final int countersBase;
    private final int entryBase;
    private long[] cells;
    private int[] loggedCells = new int[256];
    private long[] loggedValues = new long[256];
    private int logSize;

    TerminalFlows(int edges, int flows) {
        this.edges = edges;
        this.flows = flows;
        valueBase = 2 * edges;
        provenBase = valueBase + flows;
        treeBase = provenBase + flows;
        countersBase = treeBase + 2 * flows;
        entryBase = countersBase + 2;
        cells = new long[entryBase + 192];
        Arrays.fill(cells, edges, valueBase, NONE);
        cells[countersBase] = 1;
        cells[countersBase + 1] = entryBase;
        cells[valueBase] = INFINITE;
        for (int at = 2 * flows - 1; at > 0; at--) {
            cells[treeBase + at] = at >= flows ? at - flows : winner(at);
        }
    }

    long capacity(int edge) {
        return cells[edge];
    }

    void setCapacity(int edge, long capacity) {
        write(edge, capacity);
    }

    /** An entry says how much of one flow an edge carries. */
    int firstEntry(int edge) {
        return (int) cells[edges + edge];
    }

    int nextEntry(int entry) {
        return (int) cells[entry];
    }

    int flowOf(int entry) {
        return (int) (cells[entry] >> 32);
    }

    long amountOf(int entry) {
        return cells[entry + 1];
    }

    long amount(int flow, int edge) {
        int entry = find(flow, edge);
        return entry == NONE ? 0 : amountOf(entry);
    }

    void add(int flow, int edge, long amount) {
        int entry = find(flow, edge);
        if (entry != NONE) {
            write(entry + 1, amountOf(entry) + amount);
            return;
        }
        entry = (int) cells[countersBase + 1];
        if (entry + 2 > cells.length) {
            cells = Arrays.copyOf(cells, 2 * cells.length - entryBase);
        }
        cells[entry] = ((long) flow << 32) | (firstEntry(edge) & 0xffffffffL);
        cells[entry + 1] = amount;
        write(countersBase + 1, entry + 2L);
        write(edges + edge, entry);
    }

    long value(int flow) {
        return cells[valueBase + flow];
    }

    void setValue(int flow, long value) {
        write(valueBase + flow, value);
        doubt(flow);
        for (int at = (flows + flow) >> 1; at > 0; at >>= 1) {
            int winner = winner(at);
            if (winner != cells[treeBase + at]) {
                write(treeBase + at, winner);
            }
        }
    }

    /** The flow of least value, and the first among equals. */
    int least() {
        return (int) cells[treeBase + 1];
    }

    /** Whether the flow is known to be a maximum. */
    boolean isProven(int flow) {
        return cells[provenBase + flow] == cells[countersBase];
    }

    void prove(int flow) {
        write(provenBase + flow, cells[countersBase]);
    }

    void doubt(int flow) {
        if (isProven(flow)) {
            write(provenBase + flow, 0);
        }
    }

    void doubtAll() {
        write(countersBase, cells[countersBase] + 1);
    }

    int mark() {
        return logSize;
    }

    void rollBack(int mark) {
        while (logSize > mark) {
            logSize--;
            cells[loggedCells[logSize]] = loggedValues[logSize];
        }
    }

    /** Makes all writes so far permanent. */
    void forget() {
        loggedCells = new int[256];
        loggedValues = new long[256];
        logSize = 0;
    }

    private int find(int flow, int edge) {
        int entry = firstEntry(edge);
        while (entry != NONE && flowOf(entry) != flow) {
            entry = nextEntry(entry);
        }
        return entry;
    }

    private int winner(int at) {
        int a = (int) cells[treeBase + 2 * at];
        int b = (int) cells[treeBase + 2 * at + 1];
        return value(a) < value(b) || (value(a) == value(b) && a < b) ? a : b;
    }

    private void write(int cell, long value) {
        if (logSize == loggedCells.length) {
            loggedCells = Arrays.copyOf(loggedCells, 2 * logSize);
            loggedValues = Arrays.copyOf(loggedValues, 2 * logSize);
        }
        loggedCells[logSize] = cell;
        loggedValues[logSize++] = cells[cell];
        cells[cell] = value;
    }
}
