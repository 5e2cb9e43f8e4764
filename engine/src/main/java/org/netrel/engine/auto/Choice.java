package org.netrel.engine.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.netrel.api.BoundingMethod.Bounds;
import org.netrel.api.Candidacy;
import org.netrel.api.Context;
import org.netrel.api.Estimator;
import org.netrel.api.Plan;
import org.netrel.api.Selection;
import org.netrel.engine.auto.Candidates.Offer;
import org.netrel.engine.decompose.Clusters;
import org.netrel.engine.decompose.Decomposer;
import org.netrel.engine.decompose.Decomposition;
import org.netrel.engine.decompose.WeakLinks;
import org.netrel.engine.plan.Goal;
import org.netrel.engine.plan.ProvenBounds;
import org.netrel.model.Problem;

/**
 * Chooses the methods for one problem. It starts with what is cheap and improves on it: an exact answer, a first look,
 * the bounds, the pieces, and then each piece's pilots and second opinion. After each step it has a plan to give.
 */
public final class Choice {
    /** However many pieces there are, each one's pilots get this share of the usual work. */
    private static final double LEAST_SHARE = 0.1;

    /** A cluster's likeliest cut is at most this share of the answer so far, and its bound need be no closer. */
    private static final double CLUSTER_CUT = 0.01;

    private static final double FAR_LARGER = 10;

    /** Once so many pieces have defeated the exact method, it is spared those that are no smaller. */
    private static final int MOST_DEFEATS = 3;

    private final Problem problem;
    private final Context context;
    private final Goal goal;
    private final Function<Problem, List<Offer>> offers;
    private final Search whole;

    private @Nullable Pieces pieces;
    private double valueAtLastLook;

    private Choice(Problem problem, Context context, Goal goal, Function<Problem, List<Offer>> offers) {
        this.problem = problem;
        this.context = context;
        this.goal = goal;
        this.offers = offers;
        whole = new Search(problem, offers.apply(problem), 1, context);
        whole.pilots.setKnown(goal.known());
    }

    /** Among the named candidates, or if there are none, all that offer themselves. */
    static Plan among(List<Selection<Estimator>> named, Problem problem, Context context, Goal goal) {
        Choice choice = new Choice(problem, context, goal, piece -> new Candidates(piece, context).among(named));
        Plan plan = choice.plan();
        choice.notes().forEach(context::note);
        return plan;
    }

    /** The plan of one estimator on each piece of a problem; empty if it is all of one piece. */
    public static Optional<Plan> byPieces(Selection<Estimator> estimator, Problem problem, Context context) {
        Choice choice = new Choice(
                problem, context, Goal.NONE, piece -> List.of(new Offer(Candidacy.LAST_RESORT - 1, estimator)));
        return Decomposer.of(problem, context, piece -> OptionalDouble.empty()).map(decomposition -> {
            Pieces parts = choice.prepare(decomposition);
            parts.searches().forEach(Search::tryNext);
            context.note(describe(parts));
            return parts.plan(0);
        });
    }

    private Plan plan() {
        try {
            search();
        } catch (CancellationException e) {
            if (!context.isCancelled()) {
                throw e;
            }
        }
        return soFar();
    }

    private void search() {
        whole.tryExact();
        whole.lookFirst();
        publish();
        whole.bound();
        if (whole.exact().isPresent() || isEnough()) {
            return;
        }
        WeakLinks.of(problem)
                .ifPresent(weak ->
                        solveCheaply(weak.without()).ifPresent(failure -> whole.pilots.tighten(weak.bounds(failure))));
        if (isEnough()) {
            return;
        }
        contractClusters();
        if (isEnough()) {
            return;
        }
        Decomposition decomposition =
                Decomposer.of(problem, context, this::solveCheaply).orElse(null);
        if (decomposition == null) {
            finish(whole);
            return;
        }
        Pieces parts = prepare(decomposition);
        parts.searches().forEach(Search::bound);
        pieces = parts;
        List<Integer> defeats = new ArrayList<>();
        for (int at = 0; at < parts.searches().size() && !isMet(); at++) {
            Search search = parts.searches().get(at);
            if (defeats.stream().filter(size -> size <= search.size).count() >= MOST_DEFEATS) {
                search.skipExact();
            } else {
                search.tryExact();
                search.exact().ifPresentOrElse(unused -> defeats.clear(), () -> defeats.add(search.size));
            }
            search.lookFirst();
        }
        finish(parts);
    }

    /** Which clusters can be contracted depends on the answer, so it looks again whenever that proves far larger. */
    private void contractClusters() {
        double value = whole.value();
        if (value > FAR_LARGER * valueAtLastLook) {
            valueAtLastLook = value;
            Clusters.of(problem, CLUSTER_CUT * value, context).ifPresent(this::boundBy);
        }
    }

    private void boundBy(Clusters found) {
        found.contracted().map(this::solveCheaply).orElse(OptionalDouble.of(0)).ifPresent(failure -> {
            double enough = CLUSTER_CUT
                    * found.bounds(failure, 0).lower()
                    / 2
                    / found.clusters().size();
            double apart = found.clusters().stream()
                    .mapToDouble(cluster ->
                            new Search(cluster, offers.apply(cluster), LEAST_SHARE, context).upperBound(enough))
                    .sum();
            whole.pilots.tighten(found.bounds(failure, apart));
        });
    }

    private Pieces prepare(Decomposition decomposition) {
        double share =
                Math.max(LEAST_SHARE, 1 / Math.sqrt(decomposition.pieces().size()));
        return new Pieces(
                decomposition,
                decomposition.pieces().stream()
                        .map(piece -> new Search(piece, offers.apply(piece), share, context))
                        .toList());
    }

    private void finish(Pieces parts) {
        Search earlier = null;
        List<Search> open = parts.open(goal.known());
        for (Search search : open) {
            parts.allot(search, open.size(), goal.known());
            if (earlier != null) {
                search.follow(earlier);
            }
            finish(search);
            earlier = search.pilots.bestCredible().isPresent() ? search : earlier;
        }
    }

    private void finish(Search search) {
        boolean goesOn = true;
        while (goesOn && !isEnough()) {
            goesOn = search.step();
            if (search.equals(whole)) {
                contractClusters();
            }
        }
    }

    private OptionalDouble solveCheaply(Problem piece) {
        Search search = new Search(piece, offers.apply(piece), LEAST_SHARE, context);
        search.tryCheaply();
        return search.exact().map(Plan::exactValue).orElse(OptionalDouble.empty());
    }

    private boolean isEnough() {
        publish();
        return isMet();
    }

    private boolean isMet() {
        Bounds bounds = bounds();
        return goal.isMetBy(bounds.lower(), bounds.upper());
    }

    private void publish() {
        goal.soFar().accept(soFar());
    }

    private Bounds bounds() {
        return pieces == null ? whole.bounds() : ProvenBounds.tighter(whole.bounds(), pieces.bounds());
    }

    private Plan soFar() {
        Plan plan = pieces == null ? whole.plan() : pieces.plan(goal.known());
        if (plan.exactValue().isPresent()) {
            return plan.maker().isPresent() || pieces == null ? plan : plan.madeBy(exactMaker(pieces));
        }
        Bounds bounds = bounds();
        return (plan.shortfall().isPresent() ? whole.plan() : plan).withBounds(bounds.lower(), bounds.upper());
    }

    private static String exactMaker(Pieces parts) {
        return parts.searches().stream()
                .flatMap(search -> search.plan().maker().stream())
                .findFirst()
                .orElse(Auto.NAME);
    }

    private List<String> notes() {
        if (whole.exact().isPresent()) {
            return List.of("auto chose " + whole.plan().maker().orElseThrow()
                    + ", which found the exact answer within a small budget");
        }
        if (isMet() && soFar().exactValue().isEmpty()) {
            return List.of();
        }
        return pieces != null
                ? List.of(describe(pieces))
                : whole.pilots.best().stream()
                        .map(best -> "auto chose " + best.name + whole.pilots.reason(best))
                        .toList();
    }

    private static String describe(Pieces parts) {
        Map<String, Long> counts = parts.searches().stream()
                .collect(Collectors.groupingBy(
                        search -> search.exact().isPresent()
                                ? "exactly"
                                : search.pilots
                                        .best()
                                        .map(best -> "by " + best.name)
                                        .orElse("by its bounds"),
                        TreeMap::new,
                        Collectors.counting()));
        return switch (parts.searches().size()) {
            case 0 -> "the network fell into parts that were all solved exactly";
            case 1 ->
                "parts of the network were merged exactly, and the rest was solved "
                        + counts.keySet().iterator().next();
            default ->
                "the network fell into " + parts.searches().size() + " independent parts: "
                        + counts.entrySet().stream()
                                .map(count -> count.getValue() + " solved " + count.getKey())
                                .collect(Collectors.joining(", "));
        };
    }
}
