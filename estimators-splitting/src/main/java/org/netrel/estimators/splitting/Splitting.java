package org.netrel.estimators.splitting;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.netrel.api.Context;
import org.netrel.api.Estimator;
import org.netrel.api.Feature;
import org.netrel.api.Option;
import org.netrel.api.Plan;
import org.netrel.model.NetworkProblem;
import org.netrel.model.Problem;

/**
 * What the splitting methods share. A sample is one independent replication, with all the trajectories that descend from
 * its start; they are explored depth first, so memory holds one for each level.
 */
abstract class Splitting implements Estimator {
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
        return problem.objectionUnless(NetworkProblem.class);
    }

    @Override
    public Set<Feature> features() {
        return Set.of(Feature.SHOCKS);
    }

    /** Splitting on the creation process, with thresholds on time. */
    static Plan onTime(NetworkProblem problem, boolean resamples, Context context) {
        int split = context.option(SPLIT).orElse(2);
        Thresholds given = context.option(LEVELS);
        double[] times = given.isAuto() ? new TimePilot(problem, resamples, split, context).times() : given.times();
        context.learnt("levels", times.length);
        Stage[] stages = Stage.of(problem, times);
        return Plan.sampled(() -> new TimeSplitter(problem, stages, split, resamples, context))
                .withOutputs(Feature.importanceOutputs(problem))
                .withCost(20.0 * split * times.length * problem.componentCount());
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
