package org.netrel.tasks.improve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.netrel.engine.improve.Frontier;
import org.netrel.engine.improve.Options;
import org.netrel.engine.improve.PlanSearch;
import org.netrel.engine.improve.Score;

/** Settles which of the best plans wins, and which tie with it. */
record Finalists(Frontier.Point winner, List<Frontier.Point> ties) {
    private static final int MOST = 5;

    /** A plan this many standard errors behind the leader may still be the better. */
    private static final double IN_THE_RUNNING = 3;

    /**
     * Sampled plans that are close run once more, on a common seed that had no part in choosing them. Of those that then cannot
     * be told from the leader, the cheapest wins.
     *
     * @param errors the standard errors by which two plans must differ
     */
    static Finalists of(PlanSearch search, Function<List<BitSet>, List<Score>> again, double errors) {
        Frontier.Point best = search.best();
        List<Frontier.Point> close = search.rivals().stream()
                .filter(rival -> rival.score().tiesWith(best.score(), IN_THE_RUNNING)
                        && !contains(rival, best)
                        && search.reaches(rival.score()) == search.reaches(best.score()))
                .sorted(Comparator.comparingDouble(
                                (Frontier.Point rival) -> rival.score().value())
                        .thenComparingLong(Frontier.Point::cost))
                .toList();
        List<Frontier.Point> field = new ArrayList<>(List.of(best));
        close.stream()
                .filter(rival -> !rival.score().isExact()
                        || close.stream().noneMatch(other -> !other.equals(rival) && contains(rival, other)))
                .limit(MOST)
                .forEach(field::add);
        if (field.size() == 1 || field.stream().allMatch(point -> point.score().isExact())) {
            return new Finalists(best, field.subList(1, field.size()));
        }
        List<Score> scores =
                again.apply(field.stream().map(Frontier.Point::plan).toList());
        if (scores.stream().allMatch(score -> Double.isFinite(score.value()))) {
            IntStream.range(0, field.size())
                    .forEach(at -> field.set(
                            at,
                            new Frontier.Point(
                                    field.get(at).plan(), field.get(at).cost(), scores.get(at))));
        }
        Score leader = field.stream()
                .map(Frontier.Point::score)
                .min(Comparator.comparing(Score::isFlagged).thenComparingDouble(Score::value))
                .orElseThrow();
        List<Frontier.Point> tied = field.stream()
                .filter(point -> point.score().tiesWith(leader, errors))
                .sorted(Comparator.comparing(
                                (Frontier.Point point) -> point.score().isFlagged())
                        .thenComparingLong(Frontier.Point::cost)
                        .thenComparingDouble(point -> point.score().value()))
                .toList();
        return tied.isEmpty()
                ? new Finalists(best, List.of())
                : new Finalists(tied.get(0), tied.subList(1, tied.size()));
    }

    /** Whether a plan is another with more options. */
    private static boolean contains(Frontier.Point plan, Frontier.Point other) {
        return Options.union(plan.plan(), other.plan()).equals(plan.plan());
    }
}
