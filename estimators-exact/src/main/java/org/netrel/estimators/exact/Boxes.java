package org.netrel.estimators.exact;

import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.netrel.api.Feature;
import org.netrel.model.FlowProblem;

/**
 * The state-space decomposition of Doulliez and Jamoulle (1972), heaviest box first. If a box's best state fails, all of
 * it does. Otherwise the states that carry that state's flow are accepted, and the rest are split into smaller boxes.
 * Each box costs a repair of the flow.
 */
final class Boxes {
    /** What is left below this share of the answer cannot change its first twelve digits. */
    private static final double NEGLIGIBLE = 1e-13;

    private static final int FEW_BOXES = 1 << 14;

    private final Box box;
    private final PriorityQueue<Family> open =
            new PriorityQueue<>((a, b) -> Double.compare(b.heaviestMass(), a.heaviestMass()));
    private final int[] components;
    private final int[] needed;
    private final double[] masses;
    private final double[] importance;
    private double failed;
    private double bytes;
    private long children;

    /** Goes on until what is left is negligible, or small and slow to shrink, or the budget is exhausted. */
    Boxes(FlowProblem problem, Budget budget, double smallShare) {
        box = new Box(problem);
        components = new int[box.components.length];
        needed = new int[components.length];
        masses = new double[components.length];
        importance = new double[problem.wantsImportance() ? 2 * problem.componentCount() : 0];
        settle(null, 0, 1);
        double work = 20 + problem.componentCount() * 0.75;
        for (long count = 1;
                !open.isEmpty()
                        && !isSettled(
                                count,
                                count < FEW_BOXES
                                        ? (importance.length > 0 ? 0 : NEGLIGIBLE)
                                        : Math.max(NEGLIGIBLE, smallShare))
                        && budget.allows(work, bytes);
                count++) {
            Family family = open.remove();
            double mass = family.heaviestMass();
            int child = family.takeHeaviest();
            children--;
            if (family.heaviestMass() > 0) {
                open.add(family);
            }
            box.become(family, child);
            settle(family, child, mass);
        }
    }

    boolean isExact() {
        return undecided() <= NEGLIGIBLE * failed;
    }

    /** The failed boxes' share of the outputs of {@link Feature#IMPORTANCE}. */
    double[] importance() {
        return importance;
    }

    double failed() {
        return failed;
    }

    double undecided() {
        return open.stream().mapToDouble(Family::mass).sum();
    }

    List<Family> open() {
        return List.copyOf(open);
    }

    /** The true sum is costly, so it is formed only each time that the count of boxes has grown by a half. */
    private boolean isSettled(long count, double share) {
        double heaviest = open.element().heaviestMass();
        boolean due = Long.bitCount(count) == 1 || (count % 3 == 0 && Long.bitCount(count / 3) == 1);
        return (due ? undecided() : heaviest * (double) children) <= share * failed;
    }

    private void settle(@Nullable Family parent, int child, double mass) {
        for (int component : box.components) {
            box.state.setLevel(component, box.highest[component]);
        }
        if (box.state.fails()) {
            failed += mass;
            for (int at = 0; importance.length > 0 && at < box.components.length; at++) {
                int component = box.components[at];
                int from = box.lowest[component];
                int to = box.highest[component];
                importance[2 * component] += mass * box.gain(component, from, to);
                importance[2 * component + 1] += mass * box.birnbaum(component, from, to);
            }
            return;
        }
        int size = 0;
        double rest = mass;
        for (int component : box.components) {
            int level = box.state.neededLevel(component);
            double below = box.probability(component, box.lowest[component], level - 1);
            if (below > 0) {
                double enough = box.probability(component, level, box.highest[component]);
                components[size] = component;
                needed[size] = level;
                masses[size] = rest * (below / (below + enough));
                children += masses[size++] > 0 ? 1 : 0;
                rest *= enough / (below + enough);
            }
        }
        Family family = new Family(
                parent,
                child,
                Arrays.copyOf(components, size),
                Arrays.copyOf(needed, size),
                Arrays.copyOf(masses, size));
        if (family.heaviestMass() > 0) {
            open.add(family);
            bytes += 96 + 16 * size;
        }
    }
}
