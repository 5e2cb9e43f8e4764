package org.netrel.estimators.is.repairable;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netrel.model.process.MarkovChain;

/** A state of the embedded chain, with its transitions as they are and as they are drawn. */
final class ChainState {
    final List<Biasing.Move> moves;
    final double meanStay;
    final @Nullable ChainState[] successors;

    /** For each move, the true probability over that with which it is drawn. */
    final double[] ratios;

    final boolean isDown;

    /** For each move, whether the system is down after it. */
    final boolean[] endsDown;

    final boolean[] regenerates;
    private final double[] plain;
    private final double[] biased;

    ChainState(List<Integer> state, List<Integer> allUp, MarkovChain chain, Biasing biasing) {
        isDown = chain.isDown(array(state));
        Map<List<Integer>, Biasing.Move> merged = new LinkedHashMap<>();
        chain.forEach(array(state), (next, rate, isFailure) -> {
            List<Integer> target = Arrays.stream(next).boxed().toList();
            merged.merge(
                    target,
                    new Biasing.Move(target, rate, isFailure),
                    (a, b) -> new Biasing.Move(target, a.probability() + rate, isFailure));
        });
        meanStay = 1
                / merged.values().stream()
                        .mapToDouble(Biasing.Move::probability)
                        .sum();
        moves = merged.values().stream()
                .map(move -> new Biasing.Move(move.target(), move.probability() * meanStay, move.isFailure()))
                .toList();
        double[] weights = (isDown ? Biasing.NONE : biasing).weigh(moves);
        double total = Arrays.stream(weights).sum();
        biased = Arrays.stream(weights).map(weight -> weight / total).toArray();
        plain = Biasing.NONE.weigh(moves);
        ratios = IntStream.range(0, plain.length)
                .mapToDouble(move -> plain[move] / biased[move])
                .toArray();
        successors = new ChainState[plain.length];
        endsDown = new boolean[plain.length];
        regenerates = new boolean[plain.length];
        for (int move = 0; move < plain.length; move++) {
            List<Integer> target = moves.get(move).target();
            regenerates[move] = target.equals(allUp);
            // A repair cannot take the system down, nor a failure bring it up.
            endsDown[move] = moves.get(move).isFailure() == isDown ? isDown : chain.isDown(array(target));
        }
    }

    int draw(boolean isBiased, RandomGenerator random) {
        double[] chances = isBiased ? biased : plain;
        double left = random.nextDouble();
        int chosen = 0;
        for (int move = 0; move < chances.length && left >= 0; move++) {
            chosen = chances[move] > 0 ? move : chosen;
            left -= chances[move];
        }
        return chosen;
    }

    static int[] array(List<Integer> state) {
        return state.stream().mapToInt(Integer::intValue).toArray();
    }
}
