package org.netrel.formats.shared;

import java.util.BitSet;
import java.util.Objects;
import java.util.function.Supplier;
import org.netrel.api.NetworkTables;
import org.netrel.api.Source;

/**
 * Limits the memory of a file's tables, so that one beyond the size limits is refused before it fills the heap. A table
 * that outgrows its share of the heap drops its rows, and only counts the rest. If it ends within the limits, the file
 * is read again and that table is kept. Most files are far smaller, and are read once.
 */
public final class TableBudget {
    /** A table needs up to three times its size while it grows, and a file has two tables. */
    private static final int SHARES = 8;

    /** Thread-local, so that the readers need not pass the budget down to where they make their tables. */
    private static final ThreadLocal<TableBudget> CURRENT = new ThreadLocal<>();

    private final long share;
    private final BitSet counted = new BitSet();
    private int tables;

    private TableBudget(long share) {
        this.share = share;
    }

    /** Runs the reader, which must start afresh each time, until it has kept all its tables. */
    public static NetworkTables read(Source source, Supplier<NetworkTables> reader) {
        long heap = Runtime.getRuntime().maxMemory();
        // The file is held twice, as bytes and as text.
        long free = Math.max(heap - 2L * source.bytes().limit(), heap / 4);
        return read(free / SHARES, reader);
    }

    /** The same, where each table may take {@code share} bytes before it has been counted. */
    public static NetworkTables read(long share, Supplier<NetworkTables> reader) {
        TableBudget budget = new TableBudget(share);
        CURRENT.set(budget);
        try {
            while (true) {
                try {
                    return reader.get();
                } catch (Counted again) {
                    budget.tables = 0;
                }
            }
        } finally {
            CURRENT.remove();
        }
    }

    /** The allowance of the file's next table. */
    public static Allowance allowance() {
        TableBudget budget = Objects.requireNonNull(CURRENT.get(), "a table is made only within TableBudget.read");
        int table = budget.tables++;
        return new Allowance(budget, table, budget.counted.get(table) ? Long.MAX_VALUE : budget.share);
    }

    /** The bytes that one table may take in this pass. */
    record Allowance(TableBudget budget, int table, long bytes) {
        /** To be thrown at the end of a table that dropped its rows but is within the limits. */
        RuntimeException readAgain() {
            budget.counted.set(table);
            return new Counted();
        }
    }

    private static final class Counted extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }
}
