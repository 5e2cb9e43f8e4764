package org.netrel.estimators.is.repairable;

import java.util.List;

/** A change of the probabilities of the embedded chain's transitions. It belongs to one thread. */
@FunctionalInterface
public interface Biasing {

    /** Leaves the chain as it is. */
    Biasing NONE = moves -> moves.stream().mapToDouble(Move::probability).toArray();

    /**
     * One transition.
     *
     * @param target the state after it
     */
    record Move(List<Integer> target, double probability, boolean isFailure) {}

    /** Weights in proportion to the new probabilities. Only a move that cannot lead to failure may get 0. */
    double[] weigh(List<Move> moves);
}
