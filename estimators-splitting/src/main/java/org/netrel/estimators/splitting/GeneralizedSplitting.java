package org.netrel.estimators.splitting;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.netrel.api.Candidacy;
import org.netrel.api.Context;
import org.netrel.api.Feature;
import org.netrel.api.Plan;
import org.netrel.model.NetworkProblem;
import org.netrel.model.Problem;
import org.netrel.model.SupplyProblem;
import org.netrel.model.VotingProblem;

/**
 * Generalized splitting (Botev, L'Ecuyer, Rubino, Simard and Tuffin, 2013; on flows, Botev, L'Ecuyer and Tuffin, 2018).
 * A state that is still failed at a threshold of the creation process starts a Gibbs chain among such states. A sample
 * takes about 2 log₂(1 / u) sweeps of the components, in which only those that change cost more than a
 * multiplication.
 */
public final class GeneralizedSplitting extends Splitting {

    /** For the service loader. */
    public GeneralizedSplitting() {}

    @Override
    public String name() {
        return "gs";
    }

    @Override
    public String description() {
        return "generalized splitting with Gibbs resampling, for large connectivity and flow problems";
    }

    @Override
    public Set<Feature> features() {
        return Set.of(Feature.SHOCKS, Feature.IMPORTANCE);
    }

    @Override
    public Plan prepare(Problem problem, Context context) {
        return problem instanceof SupplyProblem supply
                ? DemandSplitting.plan(supply, context)
                : onTime((NetworkProblem) problem, true, context);
    }

    @Override
    public List<Candidacy> candidacies(Problem problem) {
        return candidacy(40, problem);
    }

    @Override
    public Set<Class<? extends Problem>> furtherProblems() {
        return Set.of(VotingProblem.class, SupplyProblem.class);
    }

    @Override
    public Optional<Function<NetworkProblem, Plan>> prepareStructure(NetworkProblem problem, Context context) {
        double[] times = times(problem, true, state -> {}, context);
        return Optional.of(other -> onTime(other, times, true, context));
    }
}
