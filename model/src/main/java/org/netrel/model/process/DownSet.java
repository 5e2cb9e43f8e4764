package org.netrel.model.process;

import java.util.stream.IntStream;
import org.netrel.model.NetworkProblem;
import org.netrel.model.state.NetworkState;

/**
 * Tells whether a network fails with just some components down. It changes only what differs from the last set, so the last proof mostly stands.
 *
 * @since 0.2
 */
public final class DownSet {
    private final NetworkState state;
    private final int[] highest;
    private final int[] applied;
    private final long[] wantedAt;
    private int appliedCount;
    private long stamp;

    /** For one thread. */
    public DownSet(NetworkProblem problem) {
        state = NetworkState.of(problem);
        highest = IntStream.range(0, problem.componentCount()).map(state::level).toArray();
        applied = new int[highest.length];
        wantedAt = new long[highest.length];
    }

    /** Whether it fails when the first so many of these are down, and all others up. */
    public boolean fails(int[] components, int count) {
        stamp++;
        for (int at = 0; at < count; at++) {
            wantedAt[components[at]] = stamp;
        }
        for (int at = 0; at < appliedCount; at++) {
            if (wantedAt[applied[at]] != stamp) {
                state.setLevel(applied[at], highest[applied[at]]);
            }
        }
        for (int at = 0; at < count; at++) {
            state.setLevel(components[at], 0);
        }
        System.arraycopy(components, 0, applied, 0, count);
        appliedCount = count;
        return state.fails();
    }

    /** After {@link #fails} has returned true: puts one of those components up if the network still fails then, and says whether it did. */
    public boolean spares(int component) {
        state.setLevel(component, highest[component]);
        if (state.fails()) {
            return true;
        }
        state.setLevel(component, 0);
        return false;
    }
}
