package org.netrel.estimators.is.repairable;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.netrel.api.Context;
import org.netrel.api.Plan;
import org.netrel.api.Sampler;
import org.netrel.api.Tally;
import org.netrel.model.MaintenanceProblem;
import org.netrel.model.Problem;
import org.netrel.model.RepairableProblem;
import org.netrel.model.TimeMeasures;
import org.netrel.model.process.MarkovChain;

/** Samples of a maintained network whose times are all exponential, under a biasing of its chain. */
final class NetworkCycles implements Sampler {
    private final OutageCycles cycles;
    private final OutageCycles.Length length;

    private NetworkCycles(OutageCycles cycles, OutageCycles.Length length) {
        this.cycles = cycles;
        this.length = length;
    }

    /** Why a method on cycles cannot take a problem. */
    static Optional<String> objection(Problem problem) {
        if (problem instanceof MaintenanceProblem maintained) {
            return maintained.isMarkovian()
                    ? Optional.empty()
                    : Optional.of("it needs exponential lifetimes, repairs and lead times, and no hidden failures");
        }
        return problem.objectionUnless(RepairableProblem.class);
    }

    /** The plan under a biasing, made once for each thread's chain. */
    static Plan plan(MaintenanceProblem problem, Function<MarkovChain, Biasing> biasing, Context context) {
        MarkovChain first = MarkovChain.of(problem);
        if (first.isDown(first.allUp()) || problem.parts().isEmpty()) {
            return Plan.exact(first.isDown(first.allUp()) ? 1 : 0);
        }
        return OutageCycles.length(first, context)
                .map(length -> Plan.sampled(() -> {
                            MarkovChain chain = MarkovChain.of(problem);
                            return new NetworkCycles(
                                    new OutageCycles(
                                            new ChainStates(chain, biasing.apply(chain)), problem.measures(), context),
                                    length);
                        })
                        .withOutputs(TimeMeasures.OUTPUTS)
                        .withCost(30 + 20.0 * problem.parts().size()))
                .orElseGet(
                        () -> Plan.unfinished("all is up too seldom for a method on cycles; leave the choice to auto"));
    }

    @Override
    public double sample(RandomGenerator random) {
        cycles.sample(length, random);
        return cycles.outputs[TimeMeasures.UNAVAILABILITY];
    }

    @Override
    public void sample(long count, RandomGenerator random, Tally tally) {
        for (long drawn = 0; drawn < count; drawn++) {
            tally.add(sample(random));
            for (int output = 0; output < cycles.outputs.length; output++) {
                tally.output(output, cycles.outputs[output]);
            }
        }
    }

    @Override
    public OptionalLong work() {
        return OptionalLong.of(cycles.work());
    }
}
