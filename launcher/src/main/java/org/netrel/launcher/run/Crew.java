package org.netrel.launcher.run;

import org.netrel.api.Plan;

/** Whoever draws a run's blocks. */
public interface Crew {

    /** Starts drawing in the background. */
    Shift start(Drawing drawing, Ledger ledger);

    /** Threads of this process, each with its own sampler of the {@link Plan}. */
    static Crew ofThreads(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("a run needs at least one thread");
        }
        return (drawing, ledger) -> new Workers(drawing, ledger, threads).start();
    }

    /** A crew at work, until it is closed. */
    interface Shift extends AutoCloseable {
        @Override
        void close();
    }
}
