package org.netrel.estimators.splitting;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.netrel.api.Candidacy;
import org.netrel.api.Context;
import org.netrel.api.Plan;
import org.netrel.api.Sampler;
import org.netrel.model.ConnectivityProblem;
import org.netrel.model.FlowProblem;
import org.netrel.model.NetworkProblem;
import org.netrel.model.Problem;
import org.netrel.model.WorkingGraph;

/**
 * Splits the answer in two: the union of the likeliest cut sets, by importance sampling (Siegmund, 1976; Karp and Luby,
 * 1985), and the failed states that none of them explains, by {@linkplain GeneralizedSplitting generalized splitting}.
 * Where a few bottlenecks make up the answer, however many ways each has of falling short, splitting has only to show
 * that little else does.
 *
 * <p>A sample costs one replication of splitting, and at most half as much again.
 */
public final class CutSetSplitting extends Splitting {
    private static final int TRIALS = 2000;
    private static final double READ_NANOS = 12;

    /** Splitting cannot vouch for the union's mean more closely than samples of this relative variance give it. */
    private static final double ENOUGH_VARIANCE = 0.02;

    /** The pilot's own figure is rough, so the cut sets count as most of the answer from this share of it. */
    private static final double MOST_OF_THE_ANSWER = 0.05;

    /** About one replication in a quarter of the number of levels gets to the end. */
    private static final int LEVELS_PER_SURVIVOR = 4;

    /** For the service loader. */
    public CutSetSplitting() {}

    @Override
    public String name() {
        return "cut-sets";
    }

    @Override
    public String description() {
        return "samples the likeliest bottlenecks directly and splits for the rest, for dense networks, flows and shocks";
    }

    @Override
    public List<Candidacy> candidacies(Problem problem) {
        return candidacy(14, problem);
    }

    @Override
    public Plan prepare(Problem problem, Context context) {
        if (problem instanceof ConnectivityProblem connectivity) {
            WorkingGraph graph = new WorkingGraph(connectivity);
            return graph.isConnected()
                    ? Plan.exact(graph.offset())
                    : plan(graph.remainder(), context).rescaled(graph.offset(), graph.scale());
        }
        return plan((FlowProblem) problem, context);
    }

    private static Plan plan(NetworkProblem problem, Context context) {
        CutSetSearch search = new CutSetSearch(new Edges(problem));
        int split = context.option(SPLIT).orElse(2);
        Stage[] stages = Stage.of(problem, times(problem, true, search::addCutOf, context));
        List<CutSetUnion.Member> cuts = search.list(context);
        double cost = cost(problem, split, stages.length);
        CutSetUnion trial = new CutSetUnion(problem, cuts);
        double[] values = DoubleStream.generate(() -> trial.sample(context.random()))
                .limit(TRIALS)
                .toArray();
        double mean = Arrays.stream(values).average().orElseThrow();
        double variance = mean > 0
                ? Arrays.stream(values)
                        .map(value -> Math.pow(value / mean - 1, 2))
                        .average()
                        .orElseThrow()
                : TRIALS;
        double drawCost = READ_NANOS * (1 + (double) trial.work().orElseThrow() / TRIALS);
        int draws = (int) Math.max(1, Math.min(variance / ENOUGH_VARIANCE, cost / 2 / drawCost));
        Plan plan = Plan.sampled(() -> {
                    CutSetUnion union = new CutSetUnion(problem, cuts);
                    Sampler rest = new TimeSplitter(problem, stages, split, true, union::covers, context);
                    return random -> {
                        double sum = 0;
                        for (int draw = 0; draw < draws; draw++) {
                            sum += union.sample(random);
                        }
                        return sum / draws + rest.sample(random);
                    };
                })
                .withCost(cost + draws * drawCost);
        return mean > MOST_OF_THE_ANSWER * Math.pow(split, 1.0 - stages.length)
                ? plan.checked(1 + stages.length / LEVELS_PER_SURVIVOR)
                : plan;
    }
}
