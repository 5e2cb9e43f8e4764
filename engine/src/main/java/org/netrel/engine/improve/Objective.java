package org.netrel.engine.improve;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** What a search minimises: the whole study, or an independent piece of it. Any call may be cancelled. */
public interface Objective {
    /** The options that bear on it. */
    BitSet options();

    /** The plans' scores, found side by side. */
    List<Score> score(List<BitSet> plans);

    /** A proven lower bound on every plan that is made of these options and any of the free ones; 0 if none can be had. */
    double floor(BitSet chosen, BitSet free);

    /** Whether an option is known to make no plan worse. */
    boolean neverHarms(int option);

    /** A list of cuts that is to be filled as plans are scored, where cuts can stand for the objective. */
    default Optional<CutBound> cuts() {
        return Optional.empty();
    }
}
