package org.netrel.engine.improve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The best plan for a budget, or the cheapest that reaches a target. Independent pieces are searched apart, and their frontiers
 * are merged as in Nemhauser and Ullmann (1969). Good plans come first, then a proof to within 1%, then a full one, then the rest
 * of the frontier; so a search that is cut short still has the most useful answer.
 */
public final class PlanSearch {
    private static final double NEARLY = 0.01;
    private static final int SKETCHED_BUDGETS = 12;
    private static final int MOST_POINTS = 20_000;

    private final Options options;
    private final Effort effort;
    private final List<Piece> pieces;
    private final Predicate<Score> reaches;
    private final boolean hasTarget;
    private final long most;
    private long budget;
    private Proof proof = Proof.NONE;
    private boolean isThinned;

    /** What is proven of the best plan. */
    public enum Proof {
        NONE,
        /** No plan within the budget is better by more than 1%. */
        NEARLY,
        FULL
    }

    /**
     * A search of independent pieces in series, or of one objective.
     *
     * @param target the largest value allowed, if the cheapest such plan is wanted
     */
    public PlanSearch(List<Objective> objectives, Options options, long budget, OptionalDouble target, Effort effort) {
        this.options = options;
        this.effort = effort;
        pieces = objectives.stream()
                .map(objective -> new Piece(objective, options, effort))
                .toList();
        hasTarget = target.isPresent();
        // A sampled plan must clear the target by its error, or the fresh run would miss it half the time.
        reaches = score -> hasTarget
                && Math.min(score.bounds().upper(), score.value() + 3 * score.error()) <= target.getAsDouble();
        most = Math.min(budget, options.cost(options.all()));
        this.budget = most;
    }

    /** Searches until there is a proof, the effort is spent or the search is cancelled. */
    public void run() {
        try {
            pieces.forEach(piece -> piece.score(List.of(new BitSet())));
            if (hasTarget) {
                approachTarget();
            } else {
                share(0.3, piece -> piece.explore(budget));
            }
            if (open().size() > 1) {
                effort.stage(0.2, this::sketch);
            }
            effort.stage(0.3, this::prove);
            if (proof != Proof.FULL) {
                share(0.5, piece -> piece.chooseGreedily(budget));
                BitSet best = best().plan();
                share(
                        0.4,
                        piece -> piece.polish(
                                open().size() == 1
                                        ? budget
                                        : options.cost(within(best, piece)) + budget - options.cost(best)));
                effort.stage(0.85, this::prove);
            }
            effort.stage(proof == Proof.FULL ? 0.15 : 1, this::completeFrontier);
        } catch (CancellationException cutShort) {
            // What has been found so far stands.
        }
    }

    /** What is proven. Thinning may cost half of the 1%, and may drop the cheapest plan that reaches a target. */
    public Proof proof() {
        if (!Double.isFinite(best().score().value())) {
            return Proof.NONE;
        }
        if (isThinned) {
            return proof == Proof.FULL && !hasTarget ? Proof.NEARLY : Proof.NONE;
        }
        return proof;
    }

    /** The cheapest plan that reaches the target, or else the best within the budget. */
    public Frontier.Point best() {
        List<Frontier.Point> points = frontier();
        return points.get(points.size() - 1);
    }

    /** Whether a score is good enough for the target. */
    public boolean reaches(Score score) {
        return reaches.test(score);
    }

    /** The best plans found, by rising cost, up to the budget or the first that reaches the target. */
    public List<Frontier.Point> frontier() {
        if (pieces.stream().anyMatch(piece -> piece.frontier().size() == 0)) {
            return List.of(new Frontier.Point(new BitSet(), 0, Score.UNKNOWN));
        }
        Frontier all = pieces.get(0).frontier();
        for (Piece piece : pieces.subList(1, pieces.size())) {
            all = all.inSeriesWith(piece.frontier(), budget);
            if (all.size() > MOST_POINTS) {
                all.thin(NEARLY / 2 / pieces.size());
                isThinned = true;
            }
        }
        List<Frontier.Point> points =
                all.points().stream().filter(point -> point.cost() <= budget).toList();
        return points.subList(
                0,
                1
                        + IntStream.range(0, points.size())
                                .filter(at -> reaches(points.get(at).score()))
                                .findFirst()
                                .orElse(points.size() - 1));
    }

    /** The scored plans within the budget that differ from the best in one piece. */
    public List<Frontier.Point> rivals() {
        Frontier.Point best = best();
        List<Frontier.Point> rivals = new ArrayList<>();
        for (Piece piece : open()) {
            BitSet rest = (BitSet) best.plan().clone();
            rest.andNot(piece.objective().options());
            Optional<Score> others = pieces.stream()
                    .filter(other -> !other.equals(piece))
                    .map(other -> other.scores().getOrDefault(within(best.plan(), other), Score.UNKNOWN))
                    .reduce(Score::inSeriesWith);
            piece.scores().forEach((own, score) -> {
                BitSet plan = Options.union(rest, own);
                if (options.cost(plan) <= (reaches(best.score()) ? best.cost() : budget) && !plan.equals(best.plan())) {
                    rivals.add(new Frontier.Point(
                            plan,
                            options.cost(plan),
                            others.map(score::inSeriesWith).orElse(score)));
                }
            });
        }
        return rivals;
    }

    /** Doubles the budget until the target is reached, and then lowers it while it still is. */
    private void approachTarget() {
        budget = Math.min(
                most,
                Math.max(
                        1, options.all().stream().mapToLong(options::cost).min().orElse(1)));
        while (!reaches(best().score())) {
            share(0.1, piece -> piece.explore(budget));
            if (budget == most) {
                break;
            }
            budget = reaches(best().score()) ? budget : Math.min(most, 2 * budget);
        }
        for (long step = budget / 4 + 1; step > 0 && reaches(best().score()) && !effort.isSpent(); ) {
            budget = best().cost();
            long lower = Math.max(0, budget - step);
            share(0.1, piece -> piece.explore(lower));
            step = best().cost() < budget ? step : step > budget / 100 ? step / 2 : 0;
        }
    }

    private boolean prove() {
        budget = reaches(best().score()) ? best().cost() : budget;
        if (proof == Proof.NONE && !hasTarget && provesTo(NEARLY)) {
            proof = Proof.NEARLY;
        }
        if ((proof == Proof.NEARLY || hasTarget) && provesTo(0)) {
            proof = Proof.FULL;
        }
        return proof == Proof.FULL;
    }

    private boolean provesTo(double tolerance) {
        if (pieces.size() == 1 || open().size() == 1) {
            Piece only = open().isEmpty() ? pieces.get(0) : open().get(0);
            Optional<Score> rest = pieces.stream()
                    .filter(piece -> !piece.equals(only))
                    .map(piece -> piece.frontier().within(0).score())
                    .reduce(Score::inSeriesWith);
            return only.proveDownFrom(
                            budget,
                            tolerance,
                            score -> !reaches(rest.map(score::inSeriesWith).orElse(score)))
                    && isSettled();
        }

        return open().stream().allMatch(piece -> piece.proveDownFrom(budget, tolerance, score -> false))
                && isSettled()
                && open().stream()
                        .flatMap(piece -> piece.frontier().points().stream())
                        .allMatch(point -> point.score().isExact());
    }

    /** With a target, each plan of the frontier must be known to reach it or not. */
    private boolean isSettled() {
        return !hasTarget || frontier().stream().allMatch(point -> point.score().isExact());
    }

    private boolean sketch() {
        for (int step = SKETCHED_BUDGETS - 1; step > 0 && !effort.isSpent(); step--) {
            long lower = (long) ((double) budget * step / SKETCHED_BUDGETS);
            share(1.0 / step, piece -> piece.explore(lower));
        }
        return true;
    }

    private boolean completeFrontier() {
        if (open().size() == 1) {
            Piece only = open().get(0);
            return (proof == Proof.FULL && effort.stage(0.7, () -> only.proveDownFrom(budget, 0, score -> false)))
                    || sketch();
        }
        return true;
    }

    /** Gives each piece a part of a stage, by its number of options. */
    private void share(double shareOfRest, Consumer<Piece> work) {
        effort.stage(shareOfRest, () -> {
            double left = open().stream()
                    .mapToInt(piece -> piece.objective().options().cardinality())
                    .sum();
            for (Piece piece : open()) {
                int own = piece.objective().options().cardinality();
                effort.stage(own / left, () -> {
                    work.accept(piece);
                    return true;
                });
                left -= own;
            }
            return true;
        });
    }

    private List<Piece> open() {
        return pieces.stream()
                .filter(piece -> !piece.objective().options().isEmpty())
                .toList();
    }

    private static BitSet within(BitSet plan, Piece piece) {
        BitSet own = (BitSet) plan.clone();
        own.and(piece.objective().options());
        return own;
    }
}
