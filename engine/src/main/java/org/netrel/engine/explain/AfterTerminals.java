package org.netrel.engine.explain;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.netrel.engine.cuts.Component;
import org.netrel.engine.cuts.Cut;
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
 * In a flow they are the nodes with a demand, and those with a supply that cannot be done without.
 *
 * @param share of the risk that the terminals' own failures make
 * @param estimate the failure probability without those
 */
public record AfterTerminals(double share, Estimate estimate, Explanation explanation) {
    private static final double DOMINANT = 0.5;

    static Optional<AfterTerminals> of(
            NetworkProblem problem, List<Cut> cuts, Job job, Estimate answer, int threads, Monitor monitor) {
        Set<Integer> singles = SinglePoints.in(cuts);
        double[] failures = problem.failures();
        double own = 0;
        for (int terminal : problem.terminals()) {
            int number = problem.network().linkCount() + terminal;
            if (!(problem instanceof FlowProblem flow) || flow.demand(terminal) > 0 || singles.contains(number)) {
                own = Probabilities.either(own, failures[number]);
                failures[number] = 0;
            }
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
        double left = after.estimate().value();
        // Only the smaller part of this is sampled, so it is sharper than a sampled answer, and agrees with what is
        // left.
        double share = Math.min(1, own / (answer.exact() ? answer.value() : Probabilities.either(own, left)));
        return left > 0 && share > DOMINANT
                ? Optional.of(new AfterTerminals(
                        share,
                        after.estimate(),
                        withEquipment(problem, Explainer.explain(rest, after, threads, monitor))))
                : Optional.empty();
    }

    /** The problem without the terminals' failures has only probabilities, so its units and modes are taken from the whole. */
    private static Explanation withEquipment(NetworkProblem whole, Explanation plain) {
        Explanation named = plain.inTermsOf(part -> true, part -> Component.of(whole, part.number()));
        return new Explanation(
                EquipmentParts.withModes(whole, named.importance()),
                named.cuts(),
                named.notes(),
                named.exact(),
                named.afterTerminals());
    }
}
