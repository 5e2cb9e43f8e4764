package org.netrel.engine.improve;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** The search of one objective: its scores so far, their frontier, and the cuts that they have shown. */
final class Piece {
    private static final int MOST_ROUNDS = 12;

    /** Cuts are sought for so many plans in a row without a new one, and then only for the best. */
    private static final int MOST_IDLE_SEARCHES = 20;

    private final Objective objective;
    private final Options options;
    private final Effort effort;
    private final Optional<CutBound> cuts;
    private final Map<BitSet, Score> scores = new LinkedHashMap<>();
    private final Map<Integer, Boolean> harmless = new HashMap<>();
    private final Set<BitSet> learnt = new HashSet<>();
    private final Frontier frontier = new Frontier();
    private final Map<Long, Double> provenTo = new HashMap<>();
    private int idleSearches;

    Piece(Objective objective, Options options, Effort effort) {
        this.objective = objective;
        this.options = options;
        this.effort = effort;
        cuts = objective.cuts();
    }

    Objective objective() {
        return objective;
    }

    Optional<CutBound> cuts() {
        return cuts;
    }

    Frontier frontier() {
        return frontier;
    }

    Map<BitSet, Score> scores() {
        return scores;
    }

    boolean neverHarms(int option) {
        return harmless.computeIfAbsent(option, objective::neverHarms);
    }

    List<Score> score(List<BitSet> plans) {
        List<BitSet> unknown = plans.stream()
                .filter(plan -> !scores.containsKey(plan))
                .distinct()
                .toList();
        // In portions, so that a search which is cancelled keeps most of what it has found.
        for (int from = 0; from < unknown.size(); from += 32) {
            List<BitSet> some = unknown.subList(from, Math.min(unknown.size(), from + 32));
            List<Score> found = objective.score(some);
            for (int at = 0; at < some.size(); at++) {
                scores.put(some.get(at), found.get(at));
                frontier.offer(new Frontier.Point(some.get(at), options.cost(some.get(at)), found.get(at)));
            }
            effort.spend(0);
        }
        return plans.stream()
                .map(plan -> Objects.requireNonNull(scores.get(plan)))
                .toList();
    }

    /** Adds a scored plan's cuts to the list, and returns whether any was new. */
    boolean learn(BitSet plan) {
        boolean isBest = frontier.within(options.cost(plan)).plan().equals(plan);
        if (cuts.isEmpty() || (idleSearches >= MOST_IDLE_SEARCHES && !isBest) || !learnt.add(plan)) {
            return false;
        }
        Score score = score(List.of(plan)).get(0);
        boolean isNew = cuts.get().learn(plan, score);
        idleSearches = isNew ? 0 : idleSearches + (cuts.get().explains(plan, score) ? 0 : 1);
        return isNew;
    }

    /** Finds a good plan quickly: by the cuts where there are any, and otherwise by the scores themselves. */
    void explore(long budget) {
        if (cuts.isEmpty()) {
            score(List.of(byScores(budget).start()));
            return;
        }
        learn(new BitSet());
        LocalSearch search = new LocalSearch(
                options,
                objective.options(),
                plans -> plans.stream().mapToDouble(cuts.get()::guess).toArray(),
                budget,
                effort);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            BitSet plan = search.greedy();
            score(List.of(plan));
            if (!learn(plan)) {
                plan = effort.stage(0.1, () -> search.polish(search.start()));
                score(List.of(plan));
                if (!learn(plan) || effort.isSpent()) {
                    return;
                }
            }
        }
    }

    /** Where the cuts leave part of the score unexplained, they may have hidden the better options. */
    void chooseGreedily(long budget) {
        if (cuts.isPresent() && score(List.of(new BitSet())).get(0).isExact() && !effort.isSpent()) {
            score(List.of(byScores(budget).greedy()));
        }
    }

    /** Tries to better the best plan by exchanges, with each judged by its score. */
    void polish(long budget) {
        LocalSearch search = byScores(budget);
        if (cuts.isPresent() && score(List.of(new BitSet())).get(0).isExact() && !effort.isSpent()) {
            score(List.of(search.start()));
        }
        search.polish(frontier.within(budget).plan());
    }

    /** Whether no plan within the budget is better than the best known by more than a share. */
    boolean prove(long budget, double tolerance) {
        if (provenTo.getOrDefault(budget, 1.0) > tolerance
                && new BranchAndBound(this, options, effort, budget, tolerance).prove()) {
            provenTo.put(budget, tolerance);
        }
        return provenTo.getOrDefault(budget, 1.0) <= tolerance;
    }

    /** The same for every budget up to this one, or down to the first whose best plan is as poor as that. */
    boolean proveDownFrom(long budget, double tolerance, Predicate<Score> isPoor) {
        for (long at = budget; at >= 0; at = frontier.within(at).cost() - 1) {
            if (cuts.isPresent()
                    && at < budget
                    && !provenTo.containsKey(at)
                    && objective.options().cardinality() > 12) {
                explore(at);
            }
            if (!prove(at, tolerance)) {
                return false;
            }
            if (isPoor.test(frontier.within(at).score())) {
                break;
            }
        }
        return true;
    }

    /** The free option to settle first: one that bars a bound, and otherwise that which does most alone. */
    int first(BitSet free) {
        return free.stream()
                .boxed()
                .min(Comparator.comparing((Integer option) -> neverHarms(option) && options.fits(option, free))
                        .thenComparingDouble(
                                option -> scores.getOrDefault(options.with(new BitSet(), option), Score.UNKNOWN)
                                        .value()))
                .orElseThrow();
    }

    private LocalSearch byScores(long budget) {
        return new LocalSearch(
                options,
                objective.options(),
                plans -> score(plans).stream().mapToDouble(Score::value).toArray(),
                budget,
                effort);
    }
}
