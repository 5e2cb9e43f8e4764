package org.netrel.engine.equipment;

import org.netrel.engine.interval.Estimate;

/** Measures that take runs of their own, once the failure probability has had its run. */
public interface FurtherMeasures {
    /** Whether there are any. */
    boolean hasMeasures();

    /** The share of the time that the failure probability's run may take. */
    double firstShare();

    /** Whether their runs are left to {@code auto}, whatever the study's estimator. */
    default boolean areByAuto() {
        return false;
    }

    /** None of them, for a run that cannot go on to them. */
    Gathered nothing();

    /** Finds them, as far as time allows. */
    Gathered measures(Runs runs, Estimate failure);
}
