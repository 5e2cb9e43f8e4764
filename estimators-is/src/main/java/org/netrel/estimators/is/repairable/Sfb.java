package org.netrel.estimators.is.repairable;

/** Simple failure biasing (Lewis and Böhm, 1984): failures keep their proportions. A sample costs one cycle's steps. */
public final class Sfb extends FailureBiasing {

    /** For the service loader. */
    public Sfb() {}

    @Override
    public String name() {
        return "sfb";
    }

    @Override
    public String description() {
        return "simple failure biasing, for repairable systems and maintained networks whose parts fail at similar rates";
    }

    @Override
    double weight(Biasing.Move failure) {
        return failure.probability();
    }
}
