package org.netrel.engine.improve;

import java.util.BitSet;
import java.util.List;

/** The options' costs, in whole units, and which exclude each other. */
public final class Options {
    private final long[] costs;
    private final List<BitSet> excluded;

    /** The options with these costs, each with the set of those that it excludes. */
    public Options(long[] costs, List<BitSet> excluded) {
        this.costs = costs.clone();
        this.excluded = List.copyOf(excluded);
    }

    /** Their number. */
    public int count() {
        return costs.length;
    }

    /** Every option. */
    public BitSet all() {
        BitSet all = new BitSet();
        all.set(0, costs.length);
        return all;
    }

    /** An option's cost. */
    public long cost(int option) {
        return costs[option];
    }

    /** A plan's cost. */
    public long cost(BitSet plan) {
        long cost = 0;
        for (int option = plan.nextSetBit(0); option >= 0; option = plan.nextSetBit(option + 1)) {
            cost += costs[option];
        }
        return cost;
    }

    /** Whether an option may stand beside all of a plan. */
    public boolean fits(int option, BitSet plan) {
        return !excluded.get(option).intersects(plan);
    }

    /** Whether no member of a plan excludes another. */
    public boolean isPossible(BitSet plan) {
        return plan.stream().allMatch(option -> fits(option, plan));
    }

    /** Those among some options that could each be added to a plan within a budget. */
    BitSet affordable(BitSet among, BitSet plan, long budget) {
        long left = budget - cost(plan);
        BitSet found = new BitSet();
        for (int option = among.nextSetBit(0); option >= 0; option = among.nextSetBit(option + 1)) {
            if (costs[option] <= left && !plan.get(option) && fits(option, plan)) {
                found.set(option);
            }
        }
        return found;
    }

    /** A plan with one more option, and without those that it excludes. */
    public BitSet with(BitSet plan, int option) {
        BitSet larger = (BitSet) plan.clone();
        larger.andNot(excluded.get(option));
        larger.set(option);
        return larger;
    }

    /** A plan without an option. */
    public static BitSet without(BitSet plan, int option) {
        BitSet smaller = (BitSet) plan.clone();
        smaller.clear(option);
        return smaller;
    }

    /** The options of two plans together. */
    public static BitSet union(BitSet one, BitSet other) {
        BitSet both = (BitSet) one.clone();
        both.or(other);
        return both;
    }
}
