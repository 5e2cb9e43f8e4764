package org.netrel.estimators.is.repairable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.netrel.model.RepairableProblem;
import org.netrel.model.process.Transitions;

/**
 * Guesses a repairable system's chance of going down from the paths on which one type only fails, while the others are only
 * repaired (L'Ecuyer and Tuffin, 2011). They include every path of the lowest order in the rates. It takes the likeliest, or
 * their sum. For one thread.
 */
final class DominantPaths {
    private static final int MOST_CACHED = 500_000;

    private final Transitions transitions;
    private final int types;
    private final boolean sums;
    private final Map<List<Integer>, Double> known = new HashMap<>();

    DominantPaths(RepairableProblem system, boolean sums) {
        this.sums = sums;
        transitions = new Transitions(system);
        types = system.types().size();
    }

    double guess(int[] down) {
        if (known.size() > MOST_CACHED) {
            known.clear();
        }
        if (transitions.isDown(down) || Arrays.stream(down).allMatch(count -> count == 0)) {
            return transitions.isDown(down) ? 1 : 0;
        }
        DoubleStream byType = IntStream.range(0, types).mapToDouble(type -> towards(type, down));
        return Math.max(1e-290, Math.min(1, sums ? byType.sum() : byType.max().orElseThrow()));
    }

    private double towards(int type, int[] down) {
        if (transitions.isDown(down) || Arrays.stream(down).allMatch(count -> count == 0)) {
            return transitions.isShort(down, type) ? 1 : 0;
        }
        List<Integer> key = IntStream.concat(IntStream.of(type), Arrays.stream(down))
                .boxed()
                .toList();
        Double cached = known.get(key);
        if (cached != null) {
            return cached;
        }
        List<Biasing.Move> moves = new ArrayList<>();
        transitions.forEach(
                down,
                (next, rate, isFailure) ->
                        moves.add(new Biasing.Move(Arrays.stream(next).boxed().toList(), rate, isFailure)));
        double total = moves.stream().mapToDouble(Biasing.Move::probability).sum();
        double value = 0;
        for (Biasing.Move move : moves) {
            int change = move.target().get(type) - down[type];
            double path = (move.isFailure() ? change > 0 : change == 0)
                    ? move.probability() / total * towards(type, ChainState.array(move.target()))
                    : 0;
            value = sums ? value + path : Math.max(value, path);
        }
        known.put(key, value);
        return value;
    }
}
