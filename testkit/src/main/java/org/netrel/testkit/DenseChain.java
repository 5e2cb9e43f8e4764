package org.netrel.testkit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.netrel.model.RepairableProblem;
import org.netrel.model.RepairableProblem.Propagation;

/** A small repairable system as a dense linear system, built from the definition and solved by Gaussian elimination. */
final class DenseChain {
    private final RepairableProblem system;
    private final List<List<Integer>> states = new ArrayList<>();

    /** From each state in which the system is up, the rate to each other; −1 stands for all in which it is down. */
    private final List<Map<Integer, Double>> rates = new ArrayList<>();

    DenseChain(RepairableProblem system) {
        this.system = system;
        states.add(Collections.nCopies(system.types().size(), 0));
        for (int at = 0; at < states.size(); at++) {
            rates.add(new HashMap<>());
            List<Integer> state = states.get(at);
            int failed = state.stream().mapToInt(Integer::intValue).sum();
            for (int index = 0; index < state.size(); index++) {
                RepairableProblem.Type type = system.types().get(index);
                spread(at, index, changed(state, index, 1), 0, (type.count() - state.get(index)) * type.failureRate());
                if (state.get(index) > 0) {
                    add(
                            at,
                            changed(state, index, -1),
                            state.get(index) * type.repairRate() * Math.min(1, (double) system.crews() / failed));
                }
            }
        }
    }

    double failureProbability() {
        return solve(false);
    }

    double meanTimeToFailure() {
        return solve(true);
    }

    private void spread(int from, int type, List<Integer> next, int rule, double rate) {
        if (rule == system.propagation().size()) {
            add(from, next, rate);
            return;
        }
        Propagation propagation = system.propagation().get(rule);
        double chance = propagation.from() == type ? propagation.probability() : 0;
        spread(from, type, next, rule + 1, rate * (1 - chance));
        spread(from, type, changed(next, propagation.to(), 1), rule + 1, rate * chance);
    }

    private List<Integer> changed(List<Integer> state, int type, int by) {
        List<Integer> next = new ArrayList<>(state);
        next.set(type, Math.min(system.types().get(type).count(), state.get(type) + by));
        return next;
    }

    private void add(int from, List<Integer> next, double rate) {
        boolean isDown = IntStream.range(0, next.size())
                .anyMatch(type -> system.types().get(type).count() - next.get(type)
                        < system.types().get(type).needed());
        if (rate > 0) {
            if (!isDown && !states.contains(next)) {
                states.add(next);
            }
            rates.get(from).merge(states.indexOf(next), rate, Double::sum);
        }
    }

    /** The time until the system is down; or the chance that it is, before it is back in state 0. */
    private double solve(boolean time) {
        int size = states.size();
        double[][] rows = new double[size][size + 1];
        for (int from = 0; from < size; from++) {
            rows[from][size] = time ? 1 : rates.get(from).getOrDefault(-1, 0.0);
            for (Map.Entry<Integer, Double> move : rates.get(from).entrySet()) {
                rows[from][from] += move.getValue();
                if (move.getKey() > (time ? -1 : 0)) {
                    rows[from][move.getKey()] -= move.getValue();
                }
            }
        }
        for (int last = size - 1; last > 0; last--) {
            for (int row = 0; row < last; row++) {
                double factor = rows[row][last] / rows[last][last];
                for (int column = 0; column <= size; column++) {
                    rows[row][column] -= factor * rows[last][column];
                }
            }
        }
        return rows[0][size] / rows[0][0];
    }
}
