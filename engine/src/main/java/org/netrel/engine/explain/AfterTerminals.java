package org.netrel.engine.explain;

import java.util.Arrays;
import java.util.Optional;
import org.netrel.engine.interval.Estimate;
import org.netrel.engine.run.Answer;
import org.netrel.engine.run.Job;
import org.netrel.engine.run.Monitor;
import org.netrel.engine.run.Runner;
import org.netrel.model.FlowProblem;
import org.netrel.model.NetworkProblem;
import org.netrel.model.Probabilities;

/**
 * The weak points that are left once the terminals are perfect, for a network whose terminals' own failures hide all else.
 *
 * @param share of the risk that the terminals' own failures make
 * @param estimate the failure probability without those
 */
public record AfterTerminals(double share, Estimate estimate, Explanation explanation) {
    private static final double DOMINANT = 0.5;

    static Optional<AfterTerminals> of(NetworkProblem problem, Job job, Estimate answer, int threads, Monitor monitor) {
        double[] failures = problem.failures();
        double own = 0;
        for (int terminal : problem instanceof FlowProblem flow
                ? Arrays.stream(flow.terminals())
                        .filter(node -> flow.demand(node) > 0)
                        .toArray()
                : problem.terminals()) {
            own = Probabilities.either(own, failures[problem.network().linkCount() + terminal]);
            failures[problem.network().linkCount() + terminal] = 0;
        }
        if (own == 0 || !(own > DOMINANT * answer.value()) || monitor.isInterrupted()) {
            return Optional.empty();
        }
        Job rest = job.byAuto(problem.withFailures(failures));
        Answer after = Runner.run(
                new Job(
                        rest.problem(),
                        rest.estimator(),
                        job.installed(),
                        Explainer.stop(job),
                        job.confidence(),
                        job.seed()),
                threads,
                monitor);
        return after.estimate().value() > 0
                ? Optional.of(new AfterTerminals(
                        Math.min(1, own / answer.value()),
                        after.estimate(),
                        Explainer.explain(rest, after, threads, monitor)))
                : Optional.empty();
    }
}
