package org.netrel.api;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.netrel.model.FlowProblem;
import org.netrel.model.MaintenanceProblem;
import org.netrel.model.NetworkProblem;
import org.netrel.model.Problem;
import org.netrel.model.ServiceProblem;
import org.netrel.model.SupplyProblem;
import org.netrel.model.VotingProblem;

/**
 * Something in a problem that an estimator could overlook without noticing. It is only given such a problem if it
 * {@linkplain Estimator#features() declares} the feature, so that nothing is ever ignored. Later releases may add more.
 *
 * @since 0.1
 */
public enum Feature {
    /** {@link NetworkProblem#shocks()}. */
    SHOCKS,

    /** {@link FlowProblem#curve()}. The plan's first outputs are then the failure probabilities at those demands. */
    CURVE,

    /**
     * {@link NetworkProblem#wantsImportance()}. The plan then has two outputs for each component {@code c}, which are
     * not rescaled: output {@code 2c} is u − u(up), and output {@code 2c + 1} is u(down) − u(up).
     */
    IMPORTANCE;

    /** The names of the outputs of {@link #IMPORTANCE}; none if it is not wanted. */
    public static List<String> importanceOutputs(NetworkProblem problem) {
        return IntStream.range(0, problem.wantsImportance() ? 2 * problem.componentCount() : 0)
                .mapToObj(output -> (output % 2 == 0 ? "gain " : "birnbaum ") + output / 2)
                .toList();
    }

    /** Why an estimator cannot take a problem: its own objection, or a feature that it lacks. */
    public static Optional<String> objection(Estimator estimator, Problem problem) {
        if (problem instanceof ServiceProblem service) {
            return objection(estimator, service.question(0));
        }
        if ((problem instanceof VotingProblem
                        || problem instanceof SupplyProblem
                        || problem instanceof MaintenanceProblem)
                && !estimator.furtherProblems().contains(problem.getClass())) {
            return Optional.of("it cannot take " + problem.kind());
        }
        Optional<String> own = estimator.objection(problem);
        if (own.isPresent()) {
            return own;
        }
        Set<Feature> features = estimator.features();
        if (problem instanceof NetworkProblem network && !network.shocks().isEmpty() && !features.contains(SHOCKS)) {
            return Optional.of("it cannot take shocks");
        }
        if (problem instanceof FlowProblem flow && flow.curve().length > 0 && !features.contains(CURVE)) {
            return Optional.of("it cannot give the demand curve");
        }
        if (problem instanceof NetworkProblem network && network.wantsImportance() && !features.contains(IMPORTANCE)) {
            return Optional.of("it cannot give importances");
        }
        return Optional.empty();
    }
}
