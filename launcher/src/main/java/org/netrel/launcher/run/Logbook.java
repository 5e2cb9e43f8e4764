package org.netrel.launcher.run;

import java.util.Optional;

/** Where a run's progress outlives its process. */
public interface Logbook {

    /** Keeps nothing. */
    Logbook NONE = new Logbook() {};

    /** Where an earlier run of the same job, perhaps with another stop, left off. */
    default Optional<Progress> earlier() {
        return Optional.empty();
    }

    /** Called when sampling starts, every two seconds and at the end, on the thread that started the run. */
    default void keep(Progress progress) {}
}
