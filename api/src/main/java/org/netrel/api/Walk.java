package org.netrel.api;

/**
 * A sample drawn as a series of two-way decisions, each with a chance that depends only on the choices before it. A
 * method written in this form gets a cache of its decision tree, and lets approximators learn from it.
 */
public interface Walk {

    /** Goes back to the start. */
    void restart();

    /** Moves to the next decision, or returns false if the sample is complete. */
    boolean advance();

    /** The probability with which to make this choice at the present decision. The two add up to 1. */
    double chance(boolean down);

    /** Makes a choice whose chance is not 0. */
    void choose(boolean down);

    /** The complete sample's value. */
    double value();

    /** A sampler that takes this walk, and remembers its likely paths in at most 16 MB. The cache changes no digit. */
    default Sampler sampler() {
        return new DecisionTree(this);
    }
}
