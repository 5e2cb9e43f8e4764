package org.netrel.estimators.exact;

import static org.netrel.model.Probabilities.either;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.netrel.api.Candidacy;
import org.netrel.api.Context;
import org.netrel.api.Feature;
import org.netrel.api.Option;
import org.netrel.api.Plan;
import org.netrel.model.ConnectivityProblem;
import org.netrel.model.FlowProblem;
import org.netrel.model.MaintenanceProblem;
import org.netrel.model.NetworkProblem;
import org.netrel.model.Problem;
import org.netrel.model.RepairableProblem;
import org.netrel.model.SupplyProblem;
import org.netrel.model.TimeMeasures;
import org.netrel.model.VotingProblem;
import org.netrel.model.process.MarkovChain;

/**
 * The exact answer: a tree decomposition or a frontier sweep for connectivity, convolution for flows in series and
 * parallel, and boxes of states for the rest. All add up failed mass, so tiny answers keep their digits. Time and memory are exponential at worst.
 */
public final class Exact extends Solver {
    private static final Option<Double> EFFORT = Option.of(
            "effort",
            "the most work before giving up, counted in steps of some 30 nanoseconds",
            "unlimited or a number such as 1e8",
            "unlimited",
            text -> text.equals("unlimited")
                    ? Double.POSITIVE_INFINITY
                    : Math.max(1, new BigDecimal(text).doubleValue()));

    private static final double STRUCTURE_EFFORT = 3e8;

    /** For the service loader. */
    public Exact() {}

    @Override
    public String name() {
        return "exact";
    }

    @Override
    public String description() {
        return "the exact answer, for sparse networks, small flow problems and repairable systems";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(MEMORY, EFFORT);
    }

    @Override
    public Optional<String> objection(Problem problem) {
        if (problem instanceof SupplyProblem supply && !OneBus.takes(supply)) {
            return Optional.of("it gives the shortfall only on one bus");
        }
        if (problem instanceof MaintenanceProblem maintained) {
            return maintained.isMarkovian()
                    ? Optional.empty()
                    : Optional.of(
                            "it follows a network through time only if lifetimes, repairs and lead times are exponential, and no failure is hidden");
        }
        return problem instanceof RepairableProblem ? Optional.empty() : super.objection(problem);
    }

    @Override
    public Plan prepare(Problem problem, Context context) {
        if (problem instanceof SupplyProblem supply) {
            return OneBus.solve(supply, budget(context));
        }
        if (problem instanceof MaintenanceProblem maintained) {
            Budget budget = budget(context);
            return WholeChain.solve(MarkovChain.of(maintained), maintained.measures(), budget)
                    .map(outputs -> Plan.exact(Math.min(1, outputs[TimeMeasures.UNAVAILABILITY]))
                            .withOutputs(TimeMeasures.OUTPUTS)
                            .withKnownOutputs(outputs))
                    .orElseGet(() -> conclude(budget));
        }
        if (problem instanceof VotingProblem voting) {
            Budget budget = budget(context);
            return Circuits.of(voting, budget)
                    .map(circuit -> circuit.plans().apply(voting))
                    .orElseGet(() -> conclude(budget));
        }
        return problem instanceof RepairableProblem system
                ? new Chain(system).solve(budget(context))
                : super.prepare(problem, context);
    }

    @Override
    public Optional<Plan> prepareEachNode(
            ConnectivityProblem problem, int[] targets, double[] frequencies, Context context) {
        return EachNode.plan(problem, targets, frequencies, structureBudget(context));
    }

    @Override
    public Set<Class<? extends Problem>> furtherProblems() {
        return Set.of(VotingProblem.class, SupplyProblem.class, MaintenanceProblem.class);
    }

    @Override
    public Optional<Function<NetworkProblem, Plan>> prepareStructure(NetworkProblem problem, Context context) {
        return Circuits.of(problem, structureBudget(context)).map(Circuit::plans);
    }

    private static Plan conclude(Budget budget) {
        return Plan.unfinished(
                "exact stopped at its " + budget.exhausted().orElseThrow() + " limit; leave the choice to auto");
    }

    private static Budget budget(Context context) {
        return new Budget(context.option(MEMORY), context.option(EFFORT), context);
    }

    @Override
    public List<Candidacy> candidacies(Problem problem) {
        if (problem instanceof VotingProblem) {
            // Few methods take these, so a larger budget is worth a try once the samplers have had theirs.
            return List.of(
                    new Candidacy(0, Map.of("memory", "64MB", "effort", "3e7")),
                    new Candidacy(Candidacy.LAST_RESORT, Map.of("effort", "3e8")));
        }
        return List.of(new Candidacy(
                0,
                Map.of(
                        "memory",
                        "32MB",
                        "effort",
                        problem instanceof MaintenanceProblem
                                        || isSwept(problem)
                                        || problem instanceof RepairableProblem
                                        || problem instanceof SupplyProblem
                                ? "3e7"
                                : "1e6")));
    }

    @Override
    Budget structureBudget(Context context) {
        // Boxes may finish a small dense problem with one-way links, on which the tables would only grow.
        return new Budget(context.option(MEMORY), Math.min(context.option(EFFORT), STRUCTURE_EFFORT), context);
    }

    @Override
    Plan sweep(Parts parts, Context context) {
        Budget budget = budget(context);
        double lower = parts.offset();
        double upper = parts.offset();
        for (Schedule schedule : parts.schedules()) {
            Sweep sweep = new Sweep(schedule);
            sweep.runExactly(budget);
            lower = either(lower, sweep.failed());
            upper = either(upper, Math.min(1, sweep.failed() + sweep.undecided()));
        }
        return conclude(lower, upper, budget);
    }

    @Override
    Plan split(FlowProblem problem, Context context) {
        Budget budget = budget(context);
        Boxes boxes = new Boxes(problem, budget, 0);
        Plan plan = boxes.isExact()
                ? Plan.exact(boxes.failed()).withCost(budget.nanos())
                : conclude(boxes.failed(), boxes.failed() + boxes.undecided(), budget);
        return plan.withOutputs(Feature.importanceOutputs(problem)).withKnownOutputs(boxes.importance());
    }

    @Override
    Plan explain(ImportanceSweep sweep, Context context) {
        Budget budget = budget(context);
        return sweep.exactly(budget).orElseGet(() -> conclude(0, 1, budget));
    }

    private static Plan conclude(double lower, double upper, Budget budget) {
        return budget.exhausted()
                .map(limit -> Plan.unfinished("exact stopped at its " + limit
                                + " limit; the estimator hybrid will finish, or leave the choice to auto")
                        .withBounds(lower, Math.min(1, upper)))
                .orElseGet(() -> Plan.exact(lower).withCost(budget.nanos()));
    }
}
