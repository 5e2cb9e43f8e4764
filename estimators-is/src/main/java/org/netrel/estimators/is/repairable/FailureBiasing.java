package org.netrel.estimators.is.repairable;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.netrel.api.Context;
import org.netrel.api.Estimator;
import org.netrel.api.Option;
import org.netrel.api.Plan;
import org.netrel.model.MaintenanceProblem;
import org.netrel.model.Problem;
import org.netrel.model.RepairableProblem;

/** What the two kinds of failure biasing share: once something is down, failures get a fixed share of the probability. */
abstract class FailureBiasing implements Estimator {
    private static final Option<Double> BIAS =
            Option.number("bias", "the probability of a failure, while repairs are possible too", 0.5, 0.01, 0.99);

    @Override
    public final List<Option<?>> options() {
        return List.of(BIAS);
    }

    @Override
    public final Optional<String> objection(Problem problem) {
        return NetworkCycles.objection(problem);
    }

    @Override
    public final Set<Class<? extends Problem>> furtherProblems() {
        return Set.of(MaintenanceProblem.class);
    }

    @Override
    public final Plan prepare(Problem problem, Context context) {
        double bias = context.option(BIAS);
        Biasing biasing = moves -> {
            double failures = moves.stream()
                    .filter(Biasing.Move::isFailure)
                    .mapToDouble(this::weight)
                    .sum();
            double repairs = moves.stream()
                    .filter(move -> !move.isFailure())
                    .mapToDouble(Biasing.Move::probability)
                    .sum();
            return moves.stream()
                    .mapToDouble(move -> move.isFailure()
                            ? bias * weight(move) / failures
                            : (1 - bias) * move.probability() / repairs)
                    .toArray();
        };
        return problem instanceof MaintenanceProblem maintained
                ? NetworkCycles.plan(maintained, chain -> biasing, context)
                : CycleSampler.plan((RepairableProblem) problem, () -> biasing, context);
    }

    /** A failure's weight among the failures. */
    abstract double weight(Biasing.Move failure);
}
