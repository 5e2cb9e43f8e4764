package org.netrel.engine.improve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Proves that no plan within a budget beats the best that is known, and finds those that do (Land and Doig, 1960). A branch is
 * given up by its {@link CutBound}, or by the value of all its options together. Exponential at worst.
 */
final class BranchAndBound {
    /** So many plans are scored side by side. It is fixed, so that the number of threads changes nothing. */
    private static final int BATCH = 16;

    /** Beside cuts, all the options together are only tried on a branch whose bound is this near. */
    private static final double NEAR = 0.9;

    private static final double NODE_NANOS = 2000;
    private static final double SLACK = 1e-10;

    private final Piece piece;
    private final Options options;
    private final Effort effort;
    private final long budget;
    private final double tolerance;
    private final List<BitSet> waiting = new ArrayList<>();
    private final Map<BitSet, Double> floors = new HashMap<>();
    private double leastGivenUp = Double.POSITIVE_INFINITY;
    private int tries;
    private int successes;

    /** A search that gives up branches which cannot be better by more than a share, which may be 0. */
    BranchAndBound(Piece piece, Options options, Effort effort, long budget, double tolerance) {
        this.piece = piece;
        this.options = options;
        this.effort = effort;
        this.budget = budget;
        this.tolerance = tolerance;
    }

    /** Whether it is proven that no plan is better than the best known, by more than the tolerance. */
    boolean prove() {
        BitSet none = new BitSet();
        boolean isComplete = visit(none, options.affordable(piece.objective().options(), none, budget));
        scoreWaiting();
        Frontier.Point best = piece.frontier().within(budget);
        floors.remove(best.plan());
        double least = Math.min(
                leastGivenUp,
                floors.values().stream().mapToDouble(floor -> floor).min().orElse(leastGivenUp));
        return isComplete && least >= best.score().bounds().upper() * (1 - tolerance - 2 * SLACK);
    }

    private boolean visit(BitSet chosen, BitSet open) {
        BitSet free = open;
        boolean mayHaveRisen = chosen.isEmpty();
        while (!effort.isSpent()) {
            effort.spend(NODE_NANOS);
            double enough = enough();
            BitSet rest = free;
            CutBound.Branch branch = piece.cuts()
                    .map(cuts -> cuts.branch(chosen, rest, budget - options.cost(chosen), enough))
                    .orElse(new CutBound.Branch(0, -1));
            double floor = branch.floor();
            if (floor < enough
                    && mayHaveRisen
                    && free.cardinality() > 1
                    && (piece.cuts().isEmpty() || floor > NEAR * enough)
                    && tries < 32 + 8 * successes) {
                floor = piece.objective().floor(chosen, free);
                tries += floor > 0 ? 1 : 0;
                successes += floor >= enough ? 1 : 0;
            }
            if (floor >= enough) {
                leastGivenUp = Math.min(leastGivenUp, floor);
                return true;
            }
            if (free.isEmpty()) {
                offer(chosen, floor);
                return true;
            }
            int option = branch.option() >= 0 ? branch.option() : piece.first(free);
            free = Options.without(free, option);
            BitSet larger = options.with(chosen, option);
            if (!visit(larger, options.affordable(free, larger, budget))) {
                return false;
            }
            if (isAlwaysWorthAdding(option, chosen, free)) {
                return true;
            }
            mayHaveRisen = true;
        }
        return false;
    }

    /** Then every plan without it is matched by one with it, and those have been searched. */
    private boolean isAlwaysWorthAdding(int option, BitSet chosen, BitSet free) {
        return options.cost(chosen) + options.cost(free) + options.cost(option) <= budget
                && options.fits(option, free)
                && piece.neverHarms(option);
    }

    private void offer(BitSet plan, double floor) {
        if (options.affordable(piece.objective().options(), plan, budget).stream()
                .noneMatch(piece::neverHarms)) {
            floors.put(plan, floor);
            waiting.add(plan);
            if (waiting.size() == BATCH) {
                scoreWaiting();
            }
        }
    }

    private void scoreWaiting() {
        List<Score> scores = piece.score(waiting);
        for (int at = 0; at < scores.size(); at++) {
            floors.merge(waiting.get(at), scores.get(at).bounds().lower(), Math::max);
            piece.learn(waiting.get(at));
        }
        waiting.clear();
    }

    /** A sampled value may be too low by luck, so rivals within its error are kept. */
    private double enough() {
        Score best = piece.frontier().within(budget).score();
        return Math.min(best.bounds().upper(), best.value() + 3 * best.error()) * (1 - tolerance - SLACK);
    }
}
