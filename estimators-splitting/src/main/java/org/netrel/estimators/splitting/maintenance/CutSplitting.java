package org.netrel.estimators.splitting.maintenance;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.netrel.api.Context;
import org.netrel.api.Estimator;
import org.netrel.api.Plan;
import org.netrel.api.Sampler;
import org.netrel.api.Tally;
import org.netrel.model.MaintenanceProblem;
import org.netrel.model.Problem;
import org.netrel.model.TimeMeasures;
import org.netrel.model.process.DownSet;

/** What the two estimators for maintained networks share: a sample is one run of each kind that the measures need. */
abstract class CutSplitting implements Estimator {
    private static final double DEAR_NANOS = 3e5;
    private static final double FEW_UNLISTED = 0.1;

    /** Whether the likely cuts are listed beforehand. */
    abstract boolean lists();

    @Override
    public final Optional<String> objection(Problem problem) {
        return problem.objectionUnless(MaintenanceProblem.class);
    }

    @Override
    public final Set<Class<? extends Problem>> furtherProblems() {
        return Set.of(MaintenanceProblem.class);
    }

    @Override
    public final Plan prepare(Problem problem, Context context) {
        MaintenanceProblem maintained = (MaintenanceProblem) problem;
        DownSet network = new DownSet(maintained.network());
        int[] all = maintained.parts().stream()
                .mapToInt(MaintenanceProblem.Part::component)
                .distinct()
                .toArray();
        if (network.fails(all, 0) || !network.fails(all, all.length)) {
            return Plan.exact(network.fails(all, 0) ? 1 : 0);
        }
        CutChoice longRun = new CutChoice(new Workload(maintained, Double.POSITIVE_INFINITY), lists(), context);
        double horizon = maintained.measures().horizon();
        boolean differs = horizon > 0
                && (horizon < 4 * longRun.workload.timeScale
                        || maintained.parts().stream()
                                .anyMatch(part -> part.mode().shape() != 1));
        CutChoice early = differs ? new CutChoice(new Workload(maintained, horizon), lists(), context) : longRun;
        Plan plan = Plan.sampled(() -> new Runs(longRun, early, context))
                .withOutputs(TimeMeasures.OUTPUTS)
                .withCost(CutRuns.STEP_NANOS);
        // The search for cuts is itself splitting, and where that is dear, more of it would be the same opinion at a
        // high price.
        boolean isChecked = longRun.states.cost() > DEAR_NANOS && longRun.unlisted < FEW_UNLISTED;
        return !lists() ? plan : isChecked ? plan.steered().checked(1) : plan.steered();
    }

    private static final class Runs implements Sampler {
        private final TimeMeasures measures;
        private final CutRuns longRun;
        private final @Nullable CutRuns renewed;
        private final @Nullable CutRuns horizon;
        private final double[] outputs = new double[TimeMeasures.OUTPUTS.size()];

        Runs(CutChoice late, CutChoice early, Context context) {
            measures = late.workload.problem.measures();
            longRun = new CutRuns(CutRuns.Kind.LONG_RUN, late, context);
            renewed = measures.lifetime() ? new CutRuns(CutRuns.Kind.RENEWED, late, context) : null;
            horizon = measures.horizon() > 0 ? new CutRuns(CutRuns.Kind.HORIZON, early, context) : null;
        }

        @Override
        public double sample(RandomGenerator random) {
            longRun.run(random);
            TimeMeasures.setOutages(outputs, measures.outages() ? longRun.outages : 0);
            if (renewed != null) {
                renewed.run(random);
                outputs[TimeMeasures.HOURS_LIVED] = 1;
                outputs[TimeMeasures.FIRST_OUTAGES] = renewed.outages;
            }
            if (horizon != null) {
                horizon.run(random);
                outputs[TimeMeasures.WITHIN] = horizon.outages;
            }
            return longRun.share;
        }

        @Override
        public void sample(long count, RandomGenerator random, Tally tally) {
            for (long drawn = 0; drawn < count; drawn++) {
                tally.add(sample(random));
                for (int output = 0; output < outputs.length; output++) {
                    tally.output(output, outputs[output]);
                }
            }
        }

        @Override
        public OptionalLong work() {
            return OptionalLong.of(
                    longRun.work() + (renewed == null ? 0 : renewed.work()) + (horizon == null ? 0 : horizon.work()));
        }
    }
}
