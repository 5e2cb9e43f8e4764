package org.netrel.engine.auto;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.netrel.api.Context;
import org.netrel.api.Estimator;
import org.netrel.api.Plan;
import org.netrel.api.Selection;
import org.netrel.engine.auto.Candidates.Offer;
import org.netrel.engine.kind.ProblemKind;
import org.netrel.engine.plan.Preparation;
import org.netrel.engine.plan.QuietContext;
import org.netrel.model.Network;
import org.netrel.model.NetworkProblem;

/**
 * Chooses and prepares the method for a structure that is asked about under many sets of probabilities. An estimator that
 * the study names is prepared afresh for each set if it must be. Left to itself, {@code auto} takes only those that
 * need not be, and an exact method that is quick enough.
 */
public final class Reuse {
    /** The most counted work that {@code auto} spends on solving each set afresh. */
    private static final double MOST_NANOS = 1e10;

    /** Beside the work that it counts, an exact method takes about this long for each component. */
    private static final double AFRESH_NANOS = 1e4;

    /** Reducing the network for another set takes about this long for each component. */
    private static final double COMPONENT_NANOS = 400;

    private final NetworkProblem problem;
    private final Context context;
    private final boolean isNamed;
    private final double sets;
    private final IdentityHashMap<Selection<Estimator>, BiFunction<NetworkProblem, RandomGenerator, Plan>> prepared =
            new IdentityHashMap<>();
    private boolean isFirst = true;

    private Reuse(NetworkProblem problem, Context context, boolean isNamed, double sets) {
        this.problem = problem;
        this.context = context;
        this.isNamed = isNamed;
        this.sets = sets;
    }

    /** The method for about so many sets of probabilities. Its first plan is unfinished if none could be prepared. */
    public static Reused of(Selection<Estimator> estimator, NetworkProblem problem, double sets, Context context) {
        boolean isAuto = estimator.plugin() instanceof Auto;
        List<Selection<Estimator>> named = isAuto ? context.option(Auto.CANDIDATES) : List.of(estimator);
        List<Offer> offers = isAuto ? new Candidates(problem, context).among(named) : List.of(new Offer(0, estimator));
        Reuse reuse = new Reuse(problem, context, !named.isEmpty(), sets);
        Search search = new Search(problem, offers, 1, context, reuse::prepare);
        search.tryExact();
        search.bound();
        boolean goesOn = true;
        while (goesOn) {
            goesOn = search.step();
        }
        return reuse.conclude(search, isAuto);
    }

    private Reused conclude(Search search, boolean isAuto) {
        Plan plan = search.chosen().isEmpty() && !isAuto ? search.lastUnfinished() : search.plan();
        BiFunction<NetworkProblem, RandomGenerator, Plan> plans =
                search.chosen().map(prepared::get).orElse((other, random) -> plan);
        Pilot pilot =
                search.pilots.best().filter(unused -> search.exact().isEmpty()).orElse(null);
        if (pilot == null) {
            return new Reused(
                    plans,
                    plan,
                    plan.offset(),
                    0,
                    plan.cost().orElse(0) + COMPONENT_NANOS * search.size,
                    Optional.empty(),
                    true);
        }
        if (isAuto) {
            context.note("auto chose " + pilot.name + search.pilots.reason(pilot));
        }
        double value = search.value();
        return new Reused(
                plans,
                plan,
                value,
                value > 0 ? Math.pow(pilot.deviation(value) / value, 2) : Double.POSITIVE_INFINITY,
                pilot.sampleCost(),
                Optional.of(
                                "the pilot of " + pilot.name
                                        + " could not support an interval, so these samples may have missed a way of failing; try another estimator")
                        .filter(unused -> !search.pilots.isCredible(pilot)),
                search.isConfirmed());
    }

    private Plan prepare(Selection<Estimator> candidate, Context own) {
        Estimator estimator = candidate.plugin();
        boolean mayBeExact = isFirst;
        isFirst = false;
        Preparation.hearObjections(ProblemKind.of(problem), estimator, own);
        Structure structure = new Structure(estimator, own);
        Plan first =
                ProblemKind.of(problem).reduced(own, reduced -> structure.prepare((NetworkProblem) reduced.rest()));
        if (!structure.isRefused) {
            prepared.put(candidate, (other, random) -> {
                Context quiet = new QuietContext(own, random);
                return ProblemKind.of(other)
                        .reduced(quiet, reduced -> structure.planOf((NetworkProblem) reduced.rest(), quiet));
            });
            return first;
        }
        if (isNamed) {
            prepared.put(candidate, afresh(candidate));
            return Preparation.of(problem, estimator, own);
        }
        Plan plan = mayBeExact ? Preparation.of(problem, estimator, own) : Plan.unfinished("");
        if (plan.exactValue().isEmpty()
                || (plan.cost().orElse(0) + AFRESH_NANOS * problem.componentCount()) * sets > MOST_NANOS) {
            return Plan.unfinished("");
        }
        // Other probabilities may take more work than the offer's small budget allows.
        prepared.put(candidate, afresh(Selection.of(Estimator.class, estimator.name(), context.installed())));
        return plan;
    }

    private BiFunction<NetworkProblem, RandomGenerator, Plan> afresh(Selection<Estimator> estimator) {
        Context own = context.enter(estimator);
        return (other, random) -> Preparation.of(other, estimator.plugin(), new QuietContext(own, random));
    }

    /** What an estimator has prepared for the network that its reductions leave. They run again for each set of probabilities. */
    private static final class Structure {
        private final Estimator estimator;
        private final Context context;
        private @Nullable NetworkProblem first;
        private @Nullable Function<NetworkProblem, Plan> plans;
        private boolean isRefused;

        Structure(Estimator estimator, Context context) {
            this.estimator = estimator;
            this.context = context;
        }

        Plan prepare(NetworkProblem rest) {
            first = rest;
            plans = estimator.prepareStructure(rest, context).orElse(null);
            isRefused = plans == null;
            return plans == null ? Plan.unfinished("") : plans.apply(rest);
        }

        /** The reductions leave another network only where a probability rounds to 0 or 1, or two become equal or cease to be. */
        Plan planOf(NetworkProblem rest, Context quiet) {
            return plans != null && first != null && isAlike(first, rest)
                    ? plans.apply(rest)
                    : estimator.prepare(rest, quiet);
        }

        private static boolean isAlike(NetworkProblem one, NetworkProblem other) {
            Network network = one.network();
            Network otherNetwork = other.network();
            boolean isAlike = network.linkCount() == otherNetwork.linkCount()
                    && network.nodeCount() == otherNetwork.nodeCount()
                    && one.shocks().size() == other.shocks().size()
                    && Arrays.equals(one.terminals(), other.terminals());
            for (int link = 0; isAlike && link < network.linkCount(); link++) {
                isAlike = network.from(link) == otherNetwork.from(link)
                        && network.to(link) == otherNetwork.to(link)
                        && network.isOneWay(link) == otherNetwork.isOneWay(link);
            }
            for (int at = 0; isAlike && at < one.componentCount(); at++) {
                isAlike = (one.failure(at) == 0) == (other.failure(at) == 0)
                        && (one.failure(at) == 1) == (other.failure(at) == 1);
            }
            for (int at = 0; isAlike && at < one.shocks().size(); at++) {
                isAlike = one.shocks()
                                .get(at)
                                .links()
                                .equals(other.shocks().get(at).links())
                        && one.shocks()
                                .get(at)
                                .nodes()
                                .equals(other.shocks().get(at).nodes());
            }
            return isAlike;
        }
    }
}
