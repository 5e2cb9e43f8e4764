package org.netrel.estimators.is.repairable;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.netrel.api.Approximator;
import org.netrel.api.Candidacy;
import org.netrel.api.Context;
import org.netrel.api.Estimator;
import org.netrel.api.InputException;
import org.netrel.api.Option;
import org.netrel.api.Plan;
import org.netrel.api.Selection;
import org.netrel.estimators.is.zvis.Zvis;
import org.netrel.model.ConnectivityProblem;
import org.netrel.model.MaintenanceProblem;
import org.netrel.model.Problem;
import org.netrel.model.RepairableProblem;
import org.netrel.model.process.Transitions;

/**
 * Zero-variance approximation (L'Ecuyer and Tuffin, 2011). Each transition is weighted by a guess at the chance of going
 * down from its target: the sum, over the types, of the direct path on which only that type fails. A new state costs the
 * number of its transitions × the spare components.
 *
 * <p>Unlike in the paper, a path that has begun is not ended by what happens to other types. Counting their repairs against
 * it makes the guess many times too low wherever two types are down, and a short run then misses those states unawares.
 *
 * <p>The option {@code paths} chooses {@link DominantPaths} instead, and a maintained network has a {@link StaticGuess}.
 */
public final class Zva implements Estimator {

    private static final Option<Paths> PATHS =
            Option.choice("paths", "which paths make up the guess for a repairable system", Paths.DIRECT);
    private static final Option<Selection<Approximator>> APPROXIMATOR =
            Option.plugin("approximator", "the guess for a maintained network", Approximator.class, "mincut");

    /** The other guesses recurse through every state on their paths. */
    private static final int MOST_SPARES = 500;

    /** The survey's three approximations. */
    private enum Paths {
        DIRECT,
        LIKELIEST,
        DOMINANT
    }

    /** For the service loader. */
    public Zva() {}

    @Override
    public String name() {
        return "zva";
    }

    @Override
    public String description() {
        return "zero-variance approximation, for highly reliable repairable systems and maintained networks";
    }

    @Override
    public Optional<String> objection(Problem problem) {
        if (problem instanceof MaintenanceProblem maintained
                && !(maintained.network() instanceof ConnectivityProblem)) {
            return Optional.of(
                    "its approximators cannot take " + maintained.network().kind());
        }
        return NetworkCycles.objection(problem);
    }

    @Override
    public List<Option<?>> options() {
        return List.of(PATHS, APPROXIMATOR);
    }

    @Override
    public Set<Class<? extends Problem>> furtherProblems() {
        return Set.of(MaintenanceProblem.class);
    }

    @Override
    public List<Candidacy> candidacies(Problem problem) {
        return problem instanceof RepairableProblem ? List.of(new Candidacy(20, Map.of())) : List.of();
    }

    @Override
    public Plan prepare(Problem problem, Context context) {
        if (problem instanceof MaintenanceProblem maintained) {
            ConnectivityProblem still = StaticGuess.still(maintained);
            Approximator.Guide guide = Zvis.guide(context.option(APPROXIMATOR), still, context);
            Plan plan =
                    NetworkCycles.plan(maintained, chain -> new StaticGuess(maintained, still, guide, chain), context);
            return guide.isOfRightOrder()
                            && maintained.pools().isEmpty()
                            && maintained.network().shocks().isEmpty()
                    ? plan.steered()
                    : plan;
        }
        RepairableProblem system = (RepairableProblem) problem;
        Paths paths = context.option(PATHS);
        if (paths != Paths.DIRECT
                && system.types().stream()
                                .mapToLong(type -> type.count() - type.needed())
                                .sum()
                        > MOST_SPARES) {
            throw new InputException(
                    "zva follows these paths only in a system with up to 500 components to spare; set 'paths: direct'");
        }
        Plan plan = CycleSampler.plan(system, () -> biasing(system, paths), context);
        // A failure that takes two of one type down at once opens short cuts that the direct paths do not know.
        List<RepairableProblem.Propagation> rules = system.propagation();
        boolean doubles = rules.stream().anyMatch(rule -> rule.from() == rule.to())
                || rules.stream()
                                .map(rule -> List.of(rule.from(), rule.to()))
                                .distinct()
                                .count()
                        < rules.size();
        return doubles ? plan : plan.steered();
    }

    private static Biasing biasing(RepairableProblem system, Paths paths) {
        Transitions transitions = new Transitions(system);
        ToDoubleFunction<int[]> guess = paths == Paths.DIRECT
                ? down -> guess(system, transitions, down)
                : new DominantPaths(system, paths == Paths.DOMINANT)::guess;
        return moves -> moves.stream()
                .mapToDouble(move -> move.probability() * guess.applyAsDouble(ChainState.array(move.target())))
                .toArray();
    }

    private static double guess(RepairableProblem system, Transitions transitions, int[] down) {
        if (transitions.shortTypes(down) > 0) {
            return 1;
        }
        List<RepairableProblem.Type> types = system.types();
        long failed = 0;
        double failures = 0;
        double repairs = 0;
        for (int index = 0; index < down.length; index++) {
            failed += down[index];
            failures +=
                    (types.get(index).count() - down[index]) * types.get(index).failureRate();
            repairs += down[index] * types.get(index).repairRate();
        }
        double sum = 0;
        for (int index = 0; index < down.length; index++) {
            RepairableProblem.Type type = types.get(index);
            double spread = spreadInto(system, index, down);
            double path = type.needed() > 0 ? 1 : 0;
            for (int step = 0; step <= type.count() - down[index] - type.needed() && path > 0; step++) {
                double rate = (type.count() - down[index] - step) * type.failureRate() + spread;
                int own = down[index] + step;
                double share = transitions.crewShare(failed + step);
                // Until one of its own is down, the path races the repairs that would end the cycle.
                path *= own == 0
                        ? rate / (Math.max(rate, failures) + repairs * share)
                        : rate / (rate + own * type.repairRate() * share);
            }
            sum += path;
        }
        // Every state but "all up" can still lead to failure, so its guess must not be 0.
        return failed == 0 ? 0 : Math.max(1e-290, Math.min(1, sum));
    }

    /** The rate at which other failures take components of a type along. */
    private static double spreadInto(RepairableProblem system, int type, int[] down) {
        double rate = 0;
        for (RepairableProblem.Propagation rule : system.propagation()) {
            if (rule.to() == type) {
                RepairableProblem.Type from = system.types().get(rule.from());
                rate += Math.max(1, from.count() - down[rule.from()]) * from.failureRate() * rule.probability();
            }
        }
        return rate;
    }
}
