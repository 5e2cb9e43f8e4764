package org.netrel.estimators.exact;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What is left of a box of states once those that carry one flow are accepted. Child i is the box in which the i-th
 * component is the first to fall below the level that the flow needs.
 */
final class Family {
    final int[] components;
    final int[] needed;

    /** Each child's probability, or 0 once it has been taken. */
    final double[] masses;

    private final @Nullable Family parent;
    private final int childOfParent;
    private int heaviest;

    Family(@Nullable Family parent, int childOfParent, int[] components, int[] needed, double[] masses) {
        this.parent = parent;
        this.childOfParent = childOfParent;
        this.components = components;
        this.needed = needed;
        this.masses = masses;
        findHeaviest();
    }

    double heaviestMass() {
        return masses.length == 0 ? 0 : masses[heaviest];
    }

    double mass() {
        return Arrays.stream(masses).sum();
    }

    int takeHeaviest() {
        int child = heaviest;
        masses[child] = 0;
        findHeaviest();
        return child;
    }

    /** Narrows ranges of levels down to a child's box. */
    void narrow(int child, int[] lowest, int[] highest) {
        int index = child;
        for (Family family = this; family != null; family = family.parent) {
            for (int at = 0; at < index; at++) {
                lowest[family.components[at]] = Math.max(lowest[family.components[at]], family.needed[at]);
            }
            int fallen = family.components[index];
            highest[fallen] = Math.min(highest[fallen], family.needed[index] - 1);
            index = family.childOfParent;
        }
    }

    private void findHeaviest() {
        for (int child = 0; child < masses.length; child++) {
            heaviest = masses[child] > masses[heaviest] ? child : heaviest;
        }
    }
}
