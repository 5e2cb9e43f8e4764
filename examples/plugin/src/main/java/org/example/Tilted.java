package org.example;

import java.util.List;
import java.util.Optional;
import org.netrel.api.Context;
import org.netrel.api.Estimator;
import org.netrel.api.Option;
import org.netrel.api.Plan;
import org.netrel.api.Sampler;
import org.netrel.model.ConnectivityProblem;
import org.netrel.model.state.NetworkState;
import org.netrel.model.Problem;

/** Importance sampling: components fail more often than they should, and the likelihood ratio makes up for it. */
public final class Tilted implements Estimator {
    private static final Option<Double> FAILURES =
            Option.number("failures", "about how many components fail in a sample", 3, 0.1, 1000);

    @Override
    public String name() {
        return "tilted";
    }

    @Override
    public String description() {
        return "importance sampling with raised failure probabilities";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(FAILURES);
    }

    @Override
    public Optional<String> objection(Problem problem) {
        return problem.objectionUnless(ConnectivityProblem.class);
    }

    @Override
    public Plan prepare(Problem problem, Context context) {
        ConnectivityProblem network = (ConnectivityProblem) problem;
        double floor = Math.min(0.5, context.option(FAILURES) / network.componentCount());
        return Plan.sampled(() -> sampler(network, floor));
    }

    private static Sampler sampler(ConnectivityProblem problem, double floor) {
        NetworkState state = NetworkState.of(problem); // one for each thread
        return random -> {
            double likelihoodRatio = 1;
            for (int component = 0; component < problem.componentCount(); component++) {
                double failure = problem.failure(component);
                double tilted = failure == 0 ? 0 : Math.max(failure, floor);
                boolean down = random.nextDouble() < tilted;
                likelihoodRatio *= down ? failure / tilted : (1 - failure) / (1 - tilted);
                state.setLevel(component, down ? 0 : 1);
            }
            return state.fails() ? likelihoodRatio : 0;
        };
    }
}
