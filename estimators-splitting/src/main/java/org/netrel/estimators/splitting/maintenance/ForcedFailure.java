package org.netrel.estimators.splitting.maintenance;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.netrel.model.FailureMode;
import org.netrel.model.TimeLaw;
import org.netrel.model.process.Simulation;

/**
 * Makes a part fail with a repair or a delivery that is drawn too long. An outage that needs k failures within one repair weighs
 * that by its k-th power, so the draw is from a mixture of the powers up to k, whose likelihood ratio is bounded. At least half of
 * a tested part's failures are hidden.
 */
final class ForcedFailure {
    /** The shares of the law itself and of the highest power. The rest is spread over all. */
    private static final double AT_EACH_END = 0.35;

    private final Workload workload;
    private final double[] repairWeights;
    private final double[][] leadWeights;

    ForcedFailure(Workload workload) {
        this.workload = workload;
        repairWeights = weights(workload.problem.repair());
        leadWeights = workload.problem.pools().stream()
                .map(pool -> weights(pool.law()))
                .toArray(double[][]::new);
    }

    /** Returns the true density of what was drawn over that of its draw. */
    double fail(Simulation simulation, int part, double hour, int size, RandomGenerator random) {
        int highest = Math.min(Workload.HIGHEST_POWER, size);
        int pool = workload.parts[part].pool();
        double point = (random.nextDouble() - AT_EACH_END) / (1 - 2 * AT_EACH_END);
        int power = point < 0 ? 0 : Math.min(highest, (int) (point * (highest + 1)));
        boolean tiltsLead = pool >= 0 && random.nextDouble() < 0.5;
        double repair = workload.problem.repair().draw(tiltsLead ? 0 : power, random);
        double lead = pool < 0 ? 0 : workload.problem.pools().get(pool).law().draw(tiltsLead ? power : 0, random);
        FailureMode mode = workload.parts[part].mode();
        double hidden = mode.tests().isEmpty() ? 0 : 1 - mode.coverage();
        double drawnHidden = hidden == 0 ? 0 : Math.max(0.5, hidden);
        boolean isHidden = hidden > 0 && random.nextDouble() < drawnHidden;
        simulation.fail(part, hour, repair, lead, isHidden);
        double density = mixture(repair, repairWeights, highest);
        return (isHidden ? hidden / drawnHidden : (1 - hidden) / (1 - drawnHidden))
                / (pool < 0 ? density : (density + mixture(lead, leadWeights[pool], highest)) / 2);
    }

    private static double mixture(double time, double[] weights, int highest) {
        double sum = 0;
        double last = 1;
        double raised = 1;
        for (int power = 0; power <= highest; power++, raised *= time) {
            last = raised * weights[power];
            sum += last;
        }
        return AT_EACH_END * (1 + last) + (1 - 2 * AT_EACH_END) * sum / (highest + 1);
    }

    private static double[] weights(TimeLaw law) {
        return IntStream.rangeClosed(0, Workload.HIGHEST_POWER)
                .mapToDouble(power -> 1 / law.moment(power))
                .toArray();
    }
}
