package org.netrel.estimators.is.crude;

import java.util.OptionalLong;
import java.util.random.RandomGenerator;
import org.netrel.api.Context;
import org.netrel.api.Plan;
import org.netrel.api.Sampler;
import org.netrel.api.Tally;
import org.netrel.model.MaintenanceProblem;
import org.netrel.model.TimeMeasures;
import org.netrel.model.process.Simulation;

/** Plain simulation of a maintained network. A sample is a long stretch after a warm-up, and one more run for each further measure. */
final class EventSampler implements Sampler {
    private static final double STEP_NANOS = 150;
    private static final double FEWEST_FAILURES = 200;
    private static final int STEPS_PER_CHECK = 1 << 14;

    /** With a larger third moment, repairs that a run never meets can make up much of the answer. */
    private static final double HEAVY_TAIL = 100;

    private final TimeMeasures measures;
    private final Simulation simulation;
    private final Context context;
    private final double length;
    private final double[] outputs = new double[TimeMeasures.OUTPUTS.size()];
    private double hoursDown;
    private long work;

    private EventSampler(MaintenanceProblem problem, Context context) {
        this.context = context;
        measures = problem.measures();
        simulation = new Simulation(problem);
        double rate =
                problem.parts().stream().mapToDouble(part -> part.mode().rate()).sum();
        // An hour far beyond the repairs' own scale would lose their digits.
        length = Math.max(
                4 * simulation.settlingHours(), Math.min(FEWEST_FAILURES / rate, 1e9 * simulation.settlingHours()));
    }

    static Plan plan(MaintenanceProblem problem, Context context) {
        Plan plan = Plan.sampled(() -> new EventSampler(problem, context))
                .withOutputs(TimeMeasures.OUTPUTS)
                .withCost(STEP_NANOS);
        return hasHeavyTail(problem) ? plan : plan.checked(1);
    }

    static boolean hasHeavyTail(MaintenanceProblem problem) {
        return (problem.waitsForCrews() && problem.repair().moment(3) > HEAVY_TAIL)
                || problem.pools().stream().anyMatch(pool -> pool.law().moment(3) > HEAVY_TAIL);
    }

    @Override
    public double sample(RandomGenerator random) {
        work += simulation.settle(simulation.settlingHours(), false, random);
        TimeMeasures.setOutages(outputs, run(length, false, Integer.MAX_VALUE, random) / length);
        double share = hoursDown / length;
        if (measures.lifetime()) {
            double warmUp = simulation.renewedSettlingHours(Double.POSITIVE_INFINITY);
            work += simulation.settle(warmUp, true, random);
            outputs[TimeMeasures.HOURS_LIVED] = Math.max(length, warmUp);
            outputs[TimeMeasures.FIRST_OUTAGES] = run(Math.max(length, warmUp), true, Integer.MAX_VALUE, random);
        }
        int runs =
                measures.horizon() > 0 ? (int) Math.max(1, Math.min(FEWEST_FAILURES, length / measures.horizon())) : 0;
        outputs[TimeMeasures.WITHIN] = 0;
        for (int run = 0; run < runs; run++) {
            simulation.startNew(random);
            outputs[TimeMeasures.WITHIN] += (double) run(measures.horizon(), false, 1, random) / runs;
        }
        return share;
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
        return OptionalLong.of(work);
    }

    /** Goes on for so many hours or outages, perhaps as new after each of those, and returns their number. */
    private int run(double hours, boolean renews, int mostOutages, RandomGenerator random) {
        double end = simulation.now() + hours;
        boolean isDown = simulation.fails();
        int outages = 0;
        hoursDown = 0;
        while (outages < mostOutages) {
            if (++work % STEPS_PER_CHECK == 0) {
                context.checkCancelled();
            }
            double next = simulation.drawNext(random);
            hoursDown += isDown ? Math.min(next, end) - simulation.now() : 0;
            if (next >= end) {
                break;
            }
            int event = simulation.step(next, random);
            if (isDown) {
                isDown = event != Simulation.OTHER || simulation.fails();
            } else if (event >= 0 && simulation.fails()) {
                outages++;
                isDown = !renews;
                if (renews) {
                    simulation.renew(random);
                }
            }
        }
        return outages;
    }
}
