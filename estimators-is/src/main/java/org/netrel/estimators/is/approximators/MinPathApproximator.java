package org.netrel.estimators.is.approximators;

import org.netrel.api.Approximator;
import org.netrel.api.Context;

/**
 * Guesses the unreliability as the chance that the likeliest path is broken (Tuffin's survey, 2016). That is an upper
 * bound, and the better guess where failure is rare because paths are many. A guess costs O(m log m) at worst.
 */
public final class MinPathApproximator implements Approximator {

    /** For the service loader. */
    public MinPathApproximator() {}

    @Override
    public String name() {
        return "minpath";
    }

    @Override
    public String description() {
        return "the chance that the likeliest path is broken; best when components often fail but paths are many";
    }

    @Override
    public Guide prepare(Pilot pilot, Context context) {
        return LikeliestPath::new;
    }
}
