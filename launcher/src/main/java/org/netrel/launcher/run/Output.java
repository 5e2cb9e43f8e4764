package org.netrel.launcher.run;

import java.util.List;
import java.util.stream.IntStream;
import org.netrel.api.Plan;
import org.netrel.launcher.tally.OutputSums;
import org.netrel.launcher.tally.Summary;

/**
 * One of a plan's further outputs. The errors are 0 if the plan is exact, and NaN if they are unknown.
 *
 * @param shareError the standard error of the value over the failure probability
 */
public record Output(String name, double value, double standardError, double shareError) {

    static List<Output> of(Plan plan, Summary summary) {
        boolean exact = plan.exactValue().isPresent();
        if (!exact && summary.count() == 0) {
            return List.of();
        }
        double failure = plan.offset() + plan.scale() * summary.moments().mean();
        return IntStream.range(0, plan.outputs().size())
                .mapToObj(at -> {
                    String name = plan.outputs().get(at);
                    if (exact) {
                        return new Output(name, plan.knownOutput(at), 0, 0);
                    }
                    OutputSums sums = summary.outputs();
                    double value = plan.knownOutput(at) + sums.mean(at, summary.count());
                    double residual = sums.standardError(at, value / failure * plan.scale(), summary.moments());
                    return new Output(name, value, sums.standardError(at, 0, summary.moments()), residual / failure);
                })
                .toList();
    }
}
