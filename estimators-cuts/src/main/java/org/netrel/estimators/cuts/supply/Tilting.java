package org.netrel.estimators.cuts.supply;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.netrel.api.Candidacy;
import org.netrel.api.Context;
import org.netrel.api.Estimator;
import org.netrel.api.Feature;
import org.netrel.api.Plan;
import org.netrel.model.Problem;
import org.netrel.model.SupplyProblem;

/**
 * Importance sampling of the shortfall in which every failure is made {@linkplain Likelier likelier}: failure biasing, as in Tuffin's
 * survey (2016). It knows nothing of areas, so it can bear {@link Deficits} out. A sample costs one maximum flow.
 */
public final class Tilting implements Estimator {
    /** For the service loader. */
    public Tilting() {}

    @Override
    public String name() {
        return "tilting";
    }

    @Override
    public String description() {
        return "makes every failure likelier, as a second opinion for generators and profiles";
    }

    @Override
    public Optional<String> objection(Problem problem) {
        return problem.objectionUnless(SupplyProblem.class);
    }

    @Override
    public Set<Feature> features() {
        return Set.of(Feature.SHOCKS, Feature.IMPORTANCE);
    }

    @Override
    public Set<Class<? extends Problem>> furtherProblems() {
        return Set.of(SupplyProblem.class);
    }

    @Override
    public List<Candidacy> candidacies(Problem problem) {
        return List.of(new Candidacy(30, Map.of()));
    }

    @Override
    public Plan prepare(Problem problem, Context context) {
        SupplyProblem supply = (SupplyProblem) problem;
        DeficitSampler.Shared shared = new DeficitSampler.Shared(new Parts(supply), List.of(), false);
        return Plan.sampled(() -> new DeficitSampler(shared))
                .withOutputs(supply.outputs())
                .withCost(300 + 40.0 * supply.parts());
    }
}
