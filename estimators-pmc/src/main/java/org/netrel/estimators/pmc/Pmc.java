package org.netrel.estimators.pmc;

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
import org.netrel.api.InputException;
import org.netrel.api.Option;
import org.netrel.api.Plan;
import org.netrel.model.ConnectivityProblem;
import org.netrel.model.FlowProblem;
import org.netrel.model.NetworkProblem;
import org.netrel.model.Problem;
import org.netrel.model.VotingProblem;

/**
 * Permutation Monte Carlo (Elperin, Gertsbakh and Lomonosov, 1991; on flows, Botev, L'Ecuyer and Tuffin, 2018). It draws
 * only the order in which components are repaired, and works out the chance that the repair which makes the network
 * work comes after time 1. On connectivity a sample takes O(m log n) time.
 */
public final class Pmc implements Estimator {
    private static final Option<Filter> FILTER =
            Option.choice("filter", "which links to test for repairs that can no longer matter", Filter.ALL);
    private static final Option<Integer> EVERY =
            Option.integer("every", "the number of jumps between two runs of 'filter: all'", 1, 1, 1_000_000);

    private static final int RANK = 50;

    /** About so many samples give a first interval. */
    private static final int FIRST_SAMPLES = 2000;

    /** Which links' pending jumps are cancelled once their ends are well enough joined. */
    enum Filter {
        NONE,
        /** The link that has just jumped. */
        SINGLE,
        /** Every link. On connectivity this is the turnip. */
        ALL
    }

    /** For the service loader. */
    public Pmc() {}

    @Override
    public String name() {
        return "pmc";
    }

    @Override
    public String description() {
        return "permutation Monte Carlo, for connectivity and flow on small or dense networks";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(FILTER, EVERY);
    }

    @Override
    public Optional<String> objection(Problem problem) {
        return problem.objectionUnless(NetworkProblem.class);
    }

    @Override
    public Set<Feature> features() {
        return Set.of(Feature.SHOCKS, Feature.CURVE);
    }

    @Override
    public Plan prepare(Problem problem, Context context) {
        Filter filter = context.option(FILTER);
        int every = context.option(EVERY);
        if (every > 1 && filter != Filter.ALL) {
            throw new InputException("pmc's 'every' applies only to 'filter: all'; remove it, or set that filter");
        }
        if (problem instanceof VotingProblem voting) {
            return Plan.sampled(() -> new VotingPermutation(voting, filter != Filter.NONE))
                    .withCost(cost(voting, Filter.NONE) / 2);
        }
        if (problem instanceof ConnectivityProblem joined && !joined.network().hasOneWayLinks()) {

            int period = filter == Filter.ALL ? every : 0;
            boolean onBits = period == 1 && BitTurnip.isQuicker(joined);
            return Plan.sampled(() -> onBits ? new BitTurnip(joined) : new Turnip(joined, period))
                    .withCost(cost(joined, filter));
        }
        FlowProblem flow = problem instanceof ConnectivityProblem oneWay ? oneWay.asFlow() : (FlowProblem) problem;
        return Plan.sampled(() -> new FlowPermutation(flow, filter, every))
                .withOutputs(Arrays.stream(flow.curve())
                        .mapToObj(demand -> "demand " + demand)
                        .toList())
                .withCost(cost(flow, filter));
    }

    @Override
    public Set<Class<? extends Problem>> furtherProblems() {
        return Set.of(VotingProblem.class);
    }

    /** It has no set-up worth keeping. */
    @Override
    public Optional<Function<NetworkProblem, Plan>> prepareStructure(NetworkProblem problem, Context context) {
        return Optional.of(other -> prepare(other, context));
    }

    private static double cost(NetworkProblem problem, Filter filter) {
        return problem instanceof ConnectivityProblem && !problem.network().hasOneWayLinks()
                ? 60.0
                        * problem.componentCount()
                        * (1 + 0.01 * problem.network().nodeCount())
                : (filter == Filter.ALL ? 15.0 : 3.0) * Math.pow(problem.componentCount(), 2) + 1000;
    }

    @Override
    public List<Candidacy> candidacies(Problem problem) {
        if (!(problem instanceof NetworkProblem network)) {
            return List.of();
        }
        // No other built-in method gives a curve.
        return problem instanceof FlowProblem flow && flow.curve().length > 0
                ? List.of(new Candidacy(RANK, Map.of()))
                : Candidacy.costing(1e-9 * FIRST_SAMPLES * cost(network, Filter.ALL), RANK, Map.of());
    }
}
