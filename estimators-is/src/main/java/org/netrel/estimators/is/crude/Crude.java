package org.netrel.estimators.is.crude;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.netrel.api.Candidacy;
import org.netrel.api.Context;
import org.netrel.api.Estimator;
import org.netrel.api.Feature;
import org.netrel.api.Plan;
import org.netrel.estimators.is.repairable.CycleSampler;
import org.netrel.model.ConnectivityProblem;
import org.netrel.model.MaintenanceProblem;
import org.netrel.model.NetworkProblem;
import org.netrel.model.Problem;
import org.netrel.model.RepairableProblem;
import org.netrel.model.SupplyProblem;
import org.netrel.model.VotingProblem;
import org.netrel.model.process.DestructionProcess;
import org.netrel.model.state.Levels;
import org.netrel.model.state.NetworkState;

/** Plain Monte Carlo: draws every component, and counts the failures. It needs about 400 / u samples for ±10%. */
public final class Crude implements Estimator {

    /** For the service loader. */
    public Crude() {}

    @Override
    public String name() {
        return "crude";
    }

    @Override
    public String description() {
        return "plain Monte Carlo with exact binomial limits, for failures that are not rare";
    }

    @Override
    public Optional<String> objection(Problem problem) {
        return problem instanceof RepairableProblem || problem instanceof MaintenanceProblem
                ? Optional.empty()
                : problem.objectionUnless(NetworkProblem.class);
    }

    @Override
    public Set<Feature> features() {
        return Set.of(Feature.SHOCKS);
    }

    @Override
    public Plan prepare(Problem problem, Context context) {
        if (problem instanceof RepairableProblem system) {
            return CycleSampler.crude(system, context);
        }
        if (problem instanceof MaintenanceProblem maintained) {
            return EventSampler.plan(maintained, context);
        }
        if (problem instanceof SupplyProblem supply) {
            return SupplySampler.plan(supply);
        }
        if (!(problem instanceof ConnectivityProblem connectivity)) {
            NetworkProblem network = (NetworkProblem) problem;
            return Plan.hitOrMiss(() -> counter(network))
                    .withCost(50 + 20.0 * network.componentCount() * expectedFalls(network));
        }
        int[] order = StateWords.linksFromSource(connectivity);
        return Plan.hitOrMiss(() -> counter(new StateWords(connectivity, order)))
                .withCost(2 + 0.4 * connectivity.componentCount());
    }

    @Override
    public List<Candidacy> candidacies(Problem problem) {
        return problem instanceof NetworkProblem
                        || (problem instanceof MaintenanceProblem maintained && !EventSampler.hasHeavyTail(maintained))
                ? List.of(new Candidacy(10, Map.of()))
                : List.of();
    }

    @Override
    public Set<Class<? extends Problem>> furtherProblems() {
        return Set.of(VotingProblem.class, SupplyProblem.class, MaintenanceProblem.class);
    }

    /** It has no set-up worth keeping. */
    @Override
    public Optional<Function<NetworkProblem, Plan>> prepareStructure(NetworkProblem problem, Context context) {
        return Optional.of(other -> prepare(other, context));
    }

    private static double expectedFalls(NetworkProblem problem) {
        Levels levels = new Levels(problem);
        double falls = Arrays.stream(levels.uncertain())
                .mapToDouble(component -> levels.atMost(component, levels.highest(component) - 1))
                .sum();
        return Math.min(3, falls);
    }

    /** Draws only the components that fall from their highest level, and mends the flow or the paths around them. */
    private static HitCounter counter(NetworkProblem problem) {
        NetworkState state = NetworkState.of(problem);
        DestructionProcess process = new DestructionProcess(problem, state);
        return (count, random) -> {
            int hits = 0;
            for (int sample = 0; sample < count; sample++) {
                for (double time = 0; time < 1; ) {
                    time = process.advance(time, random);
                }
                hits += state.fails() ? 1 : 0;
                process.rollBack(0);
            }
            return hits;
        };
    }

    private static HitCounter counter(StateWords states) {
        return (count, random) -> {
            int hits = 0;
            for (int wanted = count; wanted > 0; wanted -= Long.SIZE) {
                states.draw(random);
                hits += Long.bitCount(states.failed() & (wanted >= Long.SIZE ? -1 : (1L << wanted) - 1));
            }
            return hits;
        };
    }
}
