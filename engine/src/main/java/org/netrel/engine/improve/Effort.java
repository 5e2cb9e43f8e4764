package org.netrel.engine.improve;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** The work that a search may do. It is counted and not timed, so that a seed fixes the plan on any machine. */
public final class Effort {
    private final double allowed;
    private final BooleanSupplier isCancelled;
    private double spent;
    private double share = 1;

    /** So many nanoseconds of work, on a usual core. */
    public Effort(double nanos, BooleanSupplier isCancelled) {
        allowed = nanos;
        this.isCancelled = isCancelled;
    }

    /** Counts some work. */
    public void count(double nanos) {
        spent += nanos;
    }

    /** Counts some work, and throws {@link CancellationException} if the clock or the user has ended the search. */
    public void spend(double nanos) {
        spent += nanos;
        if (isCancelled.getAsBoolean()) {
            throw new CancellationException();
        }
    }

    /** Whether the present stage must end. */
    public boolean isSpent() {
        return spent >= share * allowed;
    }

    /** Runs a stage, which may use this share of what is left to the stage around it. */
    public <T> T stage(double shareOfRest, Supplier<T> stage) {
        double outer = share;
        share = Math.min(outer, (spent + shareOfRest * (outer * allowed - spent)) / allowed);
        try {
            return stage.get();
        } finally {
            share = outer;
        }
    }
}
