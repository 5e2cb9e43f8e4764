package org.netrel.api;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.netrel.model.ConnectivityProblem;
import org.netrel.model.MaintenanceProblem;
import org.netrel.model.NetworkProblem;
import org.netrel.model.Problem;
import org.netrel.model.SupplyProblem;
import org.netrel.model.VotingProblem;

/**
 * A method that finds a problem's probability of failure. It supplies one unbiased sample at a time, or an exact value;
 * the launcher adds threads, stopping, intervals and reports.
 *
 * @since 0.1
 */
public interface Estimator extends Plugin {

    /**
     * The option that every estimator has without listing it. The launcher applies these reductions before it calls
     * {@link #prepare}; a method that reduces at every step also takes a {@link Reducer}.
     */
    Option<List<Selection<GraphReduction>>> REDUCTIONS =
            Option.plugins("reductions", "exact simplifications of the network", GraphReduction.class);

    /** Why this method cannot take the problem, as a phrase ("it cannot take one-way links"), or empty if it can. */
    Optional<String> objection(Problem problem);

    /** The optional parts of a problem that it takes into account. */
    default Set<Feature> features() {
        return Set.of();
    }

    /**
     * Which of {@link VotingProblem}, {@link SupplyProblem} and {@link MaintenanceProblem} it may be given. They are no {@link Feature}s, since a plugin that
     * claims all of those, or takes any network problem, cannot have meant one that came later.
     *
     * @since 0.2
     */
    default Set<Class<? extends Problem>> furtherProblems() {
        return Set.of();
    }

    /** The names of the reductions that apply unless the study says otherwise. Any not installed are left out. */
    default List<String> defaultReductions() {
        return List.of();
    }

    /**
     * The same for an estimator that chooses among whatever is installed.
     *
     * @param offered the names of the reductions that have a {@linkplain GraphReduction#rank() rank}, in that order
     * @since 0.2
     */
    default List<String> defaultReductions(List<String> offered) {
        return defaultReductions();
    }

    /**
     * The name of the estimator that should find the importances once this one has given a sound answer. By default
     * {@code auto} chooses one.
     *
     * @since 0.2
     */
    default Optional<String> importanceEstimator() {
        return Optional.empty();
    }

    /** How it stands as a candidate of {@code auto} for a problem that it can take. By default it does not. */
    default List<Candidacy> candidacies(Problem problem) {
        return List.of();
    }

    /**
     * Does the set-up and any pilot runs, on a problem to which it has no objection. The plan may depend on the
     * problem, the options and {@link Context#random()}, but never on the clock or the machine.
     *
     * @throws InputException if the options make no sense together
     */
    Plan prepare(Problem problem, Context context);

    /**
     * Does the work on a problem's structure once, for a study that asks about it under many sets of probabilities. The
     * function is given the problem {@linkplain NetworkProblem#withFailures with other probabilities}, in which the same
     * components are certain, and should be quick. Any thread may call it. Its reductions have been applied to each.
     *
     * @return empty, as by default, if each set must be {@linkplain #prepare prepared} afresh
     * @since 0.2
     */
    default Optional<Function<NetworkProblem, Plan>> prepareStructure(NetworkProblem problem, Context context) {
        return Optional.empty();
    }

    /**
     * Prepares to find at once how likely each of many nodes is to be cut off from a problem's source, in place of its other
     * terminals. The plan's output {@code i} is that of target {@code i}, and its own answer is not used. With frequencies, the next
     * outputs are how often an hour each target is cut off. A known output of NaN leaves that target unanswered. After the outputs' known parts
     * may come a proven lower bound for each target and then an upper, which stand in where too many are left to solve each alone.
     *
     * @param frequencies how often an hour each component goes down; empty if outages are not wanted
     * @return empty, as by default, if each must be {@linkplain #prepare prepared} by itself
     * @since 0.2
     */
    default Optional<Plan> prepareEachNode(
            ConnectivityProblem problem, int[] targets, double[] frequencies, Context context) {
        return Optional.empty();
    }
}
