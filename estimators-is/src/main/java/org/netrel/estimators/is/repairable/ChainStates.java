package org.netrel.estimators.is.repairable;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.netrel.model.process.MarkovChain;

/** One thread's states of a chain. They are made as they are met, and kept in a bounded cache that changes no digit. */
final class ChainStates {
    /** The cache holds at most so many counts, over all targets of all its states' moves. */
    private static final int MOST_CELLS = 4_000_000;

    private static final int CELLS_PER_MOVE = 30;

    final Biasing biasing;

    private final MarkovChain chain;
    private final List<Integer> allUp;
    private final Map<List<Integer>, ChainState> known = new HashMap<>();
    private ChainState start;
    private long cells;

    ChainStates(MarkovChain chain, Biasing biasing) {
        this.chain = chain;
        this.biasing = biasing;
        allUp = Arrays.stream(chain.allUp()).boxed().toList();
        start = new ChainState(allUp, allUp, chain, biasing);
    }

    ChainState start() {
        return start;
    }

    /** The state after a move. */
    ChainState after(ChainState state, int move) {
        ChainState next = state.regenerates[move] ? start : state.successors[move];
        if (next != null) {
            return next;
        }
        if (cells > MOST_CELLS) {
            known.clear();
            cells = 0;
            start = new ChainState(allUp, allUp, chain, biasing);
        }
        next = known.computeIfAbsent(state.moves.get(move).target(), target -> {
            ChainState made = new ChainState(target, allUp, chain, biasing);
            cells += (long) made.moves.size() * (CELLS_PER_MOVE + target.size());
            return made;
        });
        state.successors[move] = next;
        return next;
    }
}
