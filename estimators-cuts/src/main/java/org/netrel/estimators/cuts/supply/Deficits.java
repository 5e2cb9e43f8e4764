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
 * Finds the sets of nodes that are likely to lack supply, and samples the union of those events over all hours, after Karp and
 * Luby (1985). Each set's chance comes from a convolution, so a reliable system costs no more than a poor one. A small share of
 * the samples has every failure made likelier instead, which keeps the mean right whatever set is missing. A sample costs one maximum flow.
 */
public final class Deficits implements Estimator {
    /** For the service loader. */
    public Deficits() {}

    @Override
    public String name() {
        return "deficits";
    }

    @Override
    public String description() {
        return "samples the areas and hours that lack supply, for generators, profiles and continuous capacities";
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
        return List.of(new Candidacy(12, Map.of()));
    }

    @Override
    public Plan prepare(Problem problem, Context context) {
        SupplyProblem supply = (SupplyProblem) problem;
        Parts parts = new Parts(supply);
        AreaSearch search = new AreaSearch(parts, context);
        if (search.isComplete() && search.allMass() == 0) {
            return Plan.exact(0).withOutputs(supply.outputs());
        }
        DeficitSampler.Shared shared = new DeficitSampler.Shared(parts, search.likeliest(), search.isComplete());
        Plan plan = Plan.sampled(() -> new DeficitSampler(shared))
                .withOutputs(supply.outputs())
                .withCost(300 + 40.0 * supply.parts())
                .steered();
        return search.isComplete() ? plan.checked(1).withBounds(0, Math.min(1, search.allMass())) : plan;
    }
}
