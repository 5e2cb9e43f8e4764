package org.netrel.model.process;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.netrel.model.MaintenanceProblem;

/**
 * The chain of a maintained network. A state is each pool's open orders, then the parts that are with a crew or wait for one, and
 * then, as complements, those that wait for a spare. Those with a crew are sorted, and the waiting are in their turn.
 */
final class RepairQueue implements MarkovChain {
    private final MaintenanceProblem problem;
    private final List<MaintenanceProblem.Part> parts;
    private final int pools;
    private final DownSet down;

    RepairQueue(MaintenanceProblem problem) {
        if (!problem.isMarkovian()) {
            throw new IllegalArgumentException("some time is not exponential, or some failure is hidden");
        }
        this.problem = problem;
        parts = problem.parts();
        pools = problem.pools().size();
        down = new DownSet(problem.network());
    }

    @Override
    public int[] allUp() {
        return new int[pools];
    }

    @Override
    public void forEach(int[] state, Transitions.Visitor visitor) {
        int end = pools;
        while (end < state.length && state[end] >= 0) {
            end++;
        }
        BitSet isDown = new BitSet();
        Arrays.stream(state, pools, state.length).forEach(part -> isDown.set(part < 0 ? ~part : part));
        for (int part = isDown.nextClearBit(0); part < parts.size(); part = isDown.nextClearBit(part + 1)) {
            visitor.visit(afterFailure(state, end, part), parts.get(part).mode().rate(), true);
        }
        for (int at = pools; at < end && at - pools < problem.crews(); at++) {
            visitor.visit(
                    sorted(without(state, at), end - 1),
                    1 / parts.get(state[at]).mode().repairHours(),
                    false);
        }
        for (int pool = 0; pool < pools; pool++) {
            if (state[pool] > 0) {
                visitor.visit(
                        afterDelivery(state, end, pool),
                        state[pool] / problem.pools().get(pool).leadHours(),
                        false);
            }
        }
    }

    @Override
    public boolean isDown(int[] state) {
        int[] components = downComponents(state);
        return down.fails(components, components.length);
    }

    @Override
    public int[] downComponents(int[] state) {
        Map<Integer, Set<Integer>> twins = new TreeMap<>();
        for (int at = pools; at < state.length; at++) {
            MaintenanceProblem.Part part = parts.get(state[at] < 0 ? ~state[at] : state[at]);
            twins.computeIfAbsent(part.component(), first -> new HashSet<>()).add(part.twin());
        }
        return twins.entrySet().stream()
                .filter(some ->
                        some.getValue().size() == problem.network().equipment().twins(some.getKey()))
                .mapToInt(Map.Entry::getKey)
                .toArray();
    }

    @Override
    public double size() {
        double states = 1;
        double lists = 1;
        for (int length = 1; length <= parts.size() && states < Double.MAX_VALUE; length++) {
            lists *= (parts.size() - length + 1.0) / (length <= problem.crews() && pools == 0 ? length : 1);
            states += lists;
        }
        return problem.pools().stream()
                .mapToDouble(pool -> pool.stock() + 1 + pool.components().size())
                .reduce(states, (one, other) -> one * other);
    }

    private int[] afterFailure(int[] state, int end, int part) {
        int pool = parts.get(part).pool();
        int[] next;
        if (pool >= 0 && state[pool] >= problem.pools().get(pool).stock()) {
            int at = end;
            while (at < state.length && parts.get(~state[at]).pool() <= pool) {
                at++;
            }
            next = with(state, at, ~part);
        } else {
            next = sorted(with(state, end, part), end + 1);
        }
        if (pool >= 0) {
            next[pool]++;
        }
        return next;
    }

    private int[] afterDelivery(int[] state, int end, int pool) {
        int at = end;
        while (at < state.length && parts.get(~state[at]).pool() != pool) {
            at++;
        }
        int[] next = at == state.length ? state.clone() : sorted(with(without(state, at), end, ~state[at]), end + 1);
        next[pool]--;
        return next;
    }

    private int[] sorted(int[] state, int end) {
        Arrays.sort(state, pools, pools + Math.min(end - pools, problem.crews()));
        return state;
    }

    private static int[] with(int[] state, int at, int value) {
        int[] next = Arrays.copyOf(state, state.length + 1);
        System.arraycopy(state, at, next, at + 1, state.length - at);
        next[at] = value;
        return next;
    }

    private static int[] without(int[] state, int at) {
        int[] next = Arrays.copyOf(state, state.length - 1);
        System.arraycopy(state, at + 1, next, at, next.length - at);
        return next;
    }
}
