package org.netrel.estimators.exact;

import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.netrel.api.Feature;
import org.netrel.api.Plan;
import org.netrel.api.Sampler;
import org.netrel.api.Tally;
import org.netrel.model.ConnectivityProblem;
import org.netrel.model.WorkingGraph;

/** Plans that give every component's importance, from one sweep forward and one back over the unreduced network. */
final class ImportanceSweep {
    private final ConnectivityProblem problem;
    private final Schedule schedule;
    private final int[] terminals;
    private final double offset;
    private final double scale;

    ImportanceSweep(ConnectivityProblem problem) {
        this.problem = problem;
        schedule = new Schedule(problem);
        terminals = Arrays.stream(problem.terminals())
                .map(node -> problem.network().linkCount() + node)
                .toArray();
        WorkingGraph graph = new WorkingGraph(problem);
        offset = graph.offset();
        scale = graph.scale();
    }

    Schedule schedule() {
        return schedule;
    }

    Optional<Plan> exactly(Budget budget) {
        Sweep sweep = new Sweep(schedule);
        Trace trace = new Trace(schedule);
        sweep.record(trace);
        sweep.runExactly(budget);
        if (budget.exhausted().isPresent()) {
            return Optional.empty();
        }
        double[] outputs = new double[2 * problem.componentCount()];
        fill(outputs, new double[problem.componentCount()], sweep, trace);
        return Optional.of(finish(Plan.exact(sweep.failed()).withKnownOutputs(outputs)));
    }

    Plan thinned(int states, Guidance guidance) {
        return finish(Plan.sampled(() -> new Sampler() {
            private final Sweep sweep = new Sweep(schedule, guidance);
            private final Thinning thinning = new Thinning(schedule, states, guidance);
            private final Trace trace = new Trace(schedule);
            private final double[] birnbaum = new double[problem.componentCount()];
            private final double[] outputs = new double[2 * birnbaum.length];

            @Override
            public double sample(RandomGenerator random) {
                sweep.record(trace);
                sweep.runThinned(thinning, random);
                return sweep.failed();
            }

            @Override
            public void sample(long count, RandomGenerator random, Tally tally) {
                for (long i = 0; i < count; i++) {
                    tally.add(sample(random));
                    fill(outputs, birnbaum, sweep, trace);
                    for (int output = 0; output < outputs.length; output++) {
                        tally.output(output, outputs[output]);
                    }
                }
            }
        }));
    }

    private Plan finish(Plan plan) {
        return plan.rescaled(offset, scale).withOutputs(Feature.importanceOutputs(problem));
    }

    private void fill(double[] outputs, double[] birnbaum, Sweep sweep, Trace trace) {
        trace.birnbaum(birnbaum);
        for (int terminal : terminals) {
            birnbaum[terminal] = (1 - sweep.failed()) / (1 - problem.failure(terminal));
        }
        for (int component = 0; component < birnbaum.length; component++) {
            outputs[2 * component + 1] = scale * birnbaum[component];
            outputs[2 * component] = problem.failure(component) * outputs[2 * component + 1];
        }
    }
}
