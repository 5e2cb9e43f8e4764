package org.netrel.estimators.is.repairable;

/**
 * Balanced failure biasing (Shahabuddin, 1994): all failures are equally likely, which bounds the relative error as they
 * become rare. A sample costs one cycle's steps.
 */
public final class Bfb extends FailureBiasing {

    /** For the service loader. */
    public Bfb() {}

    @Override
    public String name() {
        return "bfb";
    }

    @Override
    public String description() {
        return "balanced failure biasing, for repairable systems with little redundancy";
    }

    @Override
    double weight(Biasing.Move failure) {
        return 1;
    }
}
