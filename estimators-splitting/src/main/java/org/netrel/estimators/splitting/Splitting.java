package org.netrel.estimators.splitting;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import org.netrel.api.Candidacy;
import org.netrel.api.Context;
import org.netrel.api.Estimator;
import org.netrel.api.Feature;
import org.netrel.api.Option;
import org.netrel.api.Plan;
import org.netrel.model.NetworkProblem;
import org.netrel.model.Problem;
import org.netrel.model.SupplyProblem;
import org.netrel.model.state.NetworkState;

/**
 * What the splitting methods share. A sample is one independent replication, with all the trajectories that descend from
 * its start; they are explored depth first, so memory holds one for each level.
 */
abstract class Splitting implements Estimator {
    /** For a failure probability of about 1e-6. */
    private static final int USUAL_LEVELS = 20;

    static final Option<Thresholds> LEVELS = Option.of(
            "levels",
            "the thresholds at which trajectories are split",
            "auto, their number, or a list of them",
            "auto",
            Thresholds::parse);
    static final Option<OptionalInt> SPLIT = Option.of(
            "split",
            "how many trajectories go on from one that crosses a threshold",
            "auto or a whole number from 2 to 10000",
            "auto",
            Splitting::parseSplit);
    static final Option<Integer> PILOT = Option.integer(
            "pilot", "the trajectories for each level of the pilot that finds the levels", 1000, 20, 1_000_000);

    @Override
    public final List<Option<?>> options() {
        return List.of(LEVELS, SPLIT, PILOT);
    }

    @Override
    public final Optional<String> objection(Problem problem) {
        return problem instanceof SupplyProblem supply
                ? DemandSplitting.objection(supply)
                : problem.objectionUnless(NetworkProblem.class);
    }

    @Override
    public Set<Feature> features() {
        return Set.of(Feature.SHOCKS);
    }

    /** Splitting on the creation process, with thresholds on time. */
    static Plan onTime(NetworkProblem problem, boolean resamples, Context context) {
        return onTime(problem, times(problem, resamples, state -> {}, context), resamples, context);
    }

    /** The same with these thresholds. Any will do, but those that a pilot has found for a like problem do best. */
    static Plan onTime(NetworkProblem problem, double[] times, boolean resamples, Context context) {
        int split = context.option(SPLIT).orElse(2);
        Stage[] stages = Stage.of(problem, times);
        return Plan.sampled(() -> new TimeSplitter(problem, stages, split, resamples, levels -> false, context))
                .withOutputs(Feature.importanceOutputs(problem))
                .withCost(cost(problem, split, stages.length));
    }

    /** The thresholds. If a pilot finds them, it shows the observer some of the failed states that it meets. */
    static double[] times(NetworkProblem problem, boolean resamples, Consumer<NetworkState> observer, Context context) {
        Thresholds given = context.option(LEVELS);
        double[] times = given.isAuto()
                ? new TimePilot(
                                problem,
                                resamples,
                                context.option(SPLIT).orElse(2),
                                context.option(PILOT),
                                observer,
                                context)
                        .times()
                : given.times();
        context.learnt("levels", times.length);
        return times;
    }

    /** The nanoseconds of one replication. */
    static double cost(NetworkProblem problem, int split, int levels) {
        return 20.0 * split * levels * problem.componentCount();
    }

    /** An offer to {@code auto}, with a pilot that is the smaller the larger the problem. */
    static List<Candidacy> candidacy(int rank, Problem problem) {
        if (!(problem instanceof NetworkProblem network)) {
            return List.of();
        }
        int pilot = Math.max(40, Math.min(400, 50_000 / network.componentCount()));
        // The pilot, and the replications that give a first interval.
        double seconds = 1e-9 * (2 * pilot + 400) * cost(network, 2, USUAL_LEVELS);
        return Candidacy.costing(seconds, rank, Map.of(PILOT.name(), pilot));
    }

    private static OptionalInt parseSplit(String text) {
        if (text.equals("auto")) {
            return OptionalInt.empty();
        }
        int split = Integer.parseInt(text);
        if (split < 2 || split > 10_000) {
            throw new IllegalArgumentException();
        }
        return OptionalInt.of(split);
    }
}
