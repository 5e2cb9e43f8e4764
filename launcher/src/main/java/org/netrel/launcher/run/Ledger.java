package org.netrel.launcher.run;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.netrel.launcher.run.Answer.StoppedBy;
import org.netrel.launcher.tally.Summary;

/**
 * Hands out blocks, and merges them and tests the stop in index order, whatever order they finish in. That makes the
 * digits independent of who draws which block.
 */
final class Ledger {
    /** How far the workers may run ahead of a slow block; it bounds the summaries held. */
    private static final int WINDOW_PER_WORKER = 16;

    private final Blocks blocks;
    private final Summary total;
    private final Referee referee;
    private final long window;
    private final Map<Long, Summary> waiting = new HashMap<>();
    private long issued;
    private long merged;
    private volatile @Nullable StoppedBy stoppedBy;
    private @Nullable RuntimeException failure;
    private final Object ended = new Object();

    Ledger(Blocks blocks, Summary total, Referee referee, int workers) {
        this.blocks = blocks;
        this.total = total;
        this.referee = referee;
        window = (long) WINDOW_PER_WORKER * workers;
    }

    /** The next block to draw, or empty if there will be no more. */
    synchronized OptionalLong take() throws InterruptedException {
        while (stoppedBy == null && issued >= merged + window) {
            wait();
        }
        return stoppedBy == null && blocks.size(issued) > 0 ? OptionalLong.of(issued++) : OptionalLong.empty();
    }

    synchronized void enter(long block, Summary summary) {
        waiting.put(block, summary);
        for (Summary next = waiting.remove(merged); next != null && stoppedBy == null; next = waiting.remove(merged)) {
            total.merge(next);
            merged++;
            StoppedBy reason = referee.afterBlock(total);
            if (reason != null) {
                stop(reason);
            } else if (blocks.size(merged) == 0) {
                stop(StoppedBy.SAMPLES);
            }
        }
        notifyAll();
    }

    synchronized void stop(StoppedBy reason) {
        if (stoppedBy == null) {
            stoppedBy = reason;
            notifyAll();
            synchronized (ended) {
                ended.notifyAll();
            }
        }
    }

    synchronized void fail(RuntimeException cause) {
        if (stoppedBy == null) {
            failure = cause;
            stop(StoppedBy.INTERRUPT);
        }
    }

    /** Why the run has ended, or null if it goes on for this long. Throws what a worker failed with. */
    @SuppressWarnings("WaitNotInLoop") // the caller loops
    @Nullable
    StoppedBy await(long millis) throws InterruptedException {
        // A lock of its own, or every finished block would wake the caller and take a core from a worker.
        synchronized (ended) {
            if (stoppedBy == null) {
                ended.wait(millis);
            }
        }
        synchronized (this) {
            if (failure != null) {
                throw failure;
            }
            return stoppedBy;
        }
    }

    synchronized <T> T read(Function<Summary, T> reader) {
        return reader.apply(total);
    }
}
