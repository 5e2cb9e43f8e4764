package org.netrel.tasks.improve;

import java.util.Optional;
import org.netrel.engine.improve.Score;

/** The plans that an earlier search has scored. A search is fixed by its seed, so with them it soon stands where that one stopped. */
public interface ScoreStore {
    /** Keeps nothing. */
    ScoreStore NONE = new ScoreStore() {};

    /** One run of a plan. */
    record Run(Score score, long samples) {}

    /** The run with this label, if it is known. Any thread may ask. */
    default Optional<Run> find(String label) {
        return Optional.empty();
    }

    /** Takes a run, from any thread. */
    default void keep(String label, Run run) {}

    /** Writes what it has, unless it did so a moment ago. */
    default void saveSometimes() {}

    /** The part of this store whose labels have a prefix. */
    default ScoreStore under(String prefix) {
        ScoreStore whole = this;
        return new ScoreStore() {
            @Override
            public Optional<Run> find(String label) {
                return whole.find(prefix + " " + label);
            }

            @Override
            public void keep(String label, Run run) {
                whole.keep(prefix + " " + label, run);
            }

            @Override
            public void saveSometimes() {
                whole.saveSometimes();
            }
        };
    }
}
