package org.netrel.model.process;

import java.util.Arrays;
import java.util.List;
import org.netrel.model.RepairableProblem;
import org.netrel.model.internal.IntList;

/**
 * One thread's view of a repairable system's Markov chain. A state is the number of components of each type that are
 * down; states are never listed.
 *
 * @since 0.2
 */
public final class Transitions implements MarkovChain {
    private final RepairableProblem.Type[] types;
    private final int crews;

    /** For each type, the ways in which its failure can spread: the types that it takes along, and the probability. */
    private final int[][][] spreads;

    private final double[][] chances;
    private final int[] next;

    /** Takes each transition from a state. */
    @FunctionalInterface
    public interface Visitor {
        /** The array is reused, and must not be changed. */
        void visit(int[] next, double rate, boolean isFailure);
    }

    /** Prepares to follow a system. */
    public Transitions(RepairableProblem problem) {
        types = problem.types().toArray(RepairableProblem.Type[]::new);
        crews = problem.crews();
        spreads = new int[types.length][][];
        chances = new double[types.length][];
        next = new int[types.length];
        for (int type = 0; type < types.length; type++) {
            int from = type;
            List<RepairableProblem.Propagation> rules = problem.propagation().stream()
                    .filter(rule -> rule.from() == from)
                    .toList();
            spreads[type] = new int[1 << rules.size()][];
            chances[type] = new double[1 << rules.size()];
            for (int set = 0; set < 1 << rules.size(); set++) {
                IntList targets = new IntList();
                chances[type][set] = 1;
                for (int rule = 0; rule < rules.size(); rule++) {
                    boolean fires = (set >> rule & 1) == 1;
                    chances[type][set] *= fires
                            ? rules.get(rule).probability()
                            : 1 - rules.get(rule).probability();
                    if (fires) {
                        targets.add(rules.get(rule).to());
                    }
                }
                spreads[type][set] = targets.toArray();
            }
        }
    }

    @Override
    public int[] allUp() {
        return new int[types.length];
    }

    @Override
    public boolean isDown(int[] down) {
        return shortTypes(down) > 0;
    }

    @Override
    public double size() {
        return Arrays.stream(types).mapToDouble(type -> type.count() + 1.0).reduce(1, (one, other) -> one * other);
    }

    @Override
    public void forEach(int[] down, Visitor visitor) {
        System.arraycopy(down, 0, next, 0, next.length);
        long failed = 0;
        for (int type = 0; type < types.length; type++) {
            failed += down[type];
            double rate = (types[type].count() - down[type]) * types[type].failureRate();
            for (int way = 0; rate > 0 && way < spreads[type].length; way++) {
                if (chances[type][way] > 0) {
                    next[type]++;
                    for (int target : spreads[type][way]) {
                        next[target] = Math.min(types[target].count(), next[target] + 1);
                    }
                    visitor.visit(next, rate * chances[type][way], true);
                    for (int target : spreads[type][way]) {
                        next[target] = down[target];
                    }
                    next[type] = down[type];
                }
            }
        }
        for (int type = 0; type < types.length; type++) {
            if (down[type] > 0) {
                next[type]--;
                visitor.visit(next, down[type] * types[type].repairRate() * crewShare(failed), false);
                next[type]++;
            }
        }
    }

    /** The share of a crew that each of so many failed components gets. */
    public double crewShare(long failed) {
        return failed <= crews ? 1 : (double) crews / (double) failed;
    }

    /** Whether too few components of a type are up. */
    public boolean isShort(int[] down, int type) {
        return types[type].count() - down[type] < types[type].needed();
    }

    /** The number of types of which too few are up; the system is down unless it is 0. */
    public int shortTypes(int[] down) {
        int count = 0;
        for (int type = 0; type < types.length; type++) {
            count += isShort(down, type) ? 1 : 0;
        }
        return count;
    }
}
