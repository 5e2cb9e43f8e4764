package org.netrel.engine.kind;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.netrel.api.Context;
import org.netrel.api.Measure;
import org.netrel.api.Plan;
import org.netrel.engine.cuts.Component;
import org.netrel.engine.cuts.Cut;
import org.netrel.engine.interval.Estimate;
import org.netrel.engine.interval.MeasureEstimate;
import org.netrel.engine.interval.Series;
import org.netrel.model.ConnectivityProblem;
import org.netrel.model.FlowProblem;
import org.netrel.model.MaintenanceProblem;
import org.netrel.model.Problem;
import org.netrel.model.RepairableProblem;
import org.netrel.model.ServiceProblem;
import org.netrel.model.SupplyProblem;
import org.netrel.model.VotingProblem;

/** All that the engine needs to know of one kind of problem. A new kind is a class here, and a line in {@link #of}. */
public interface ProblemKind {
    /** The kind of a problem. One that a plugin has made up gets the defaults of this interface. */
    static ProblemKind of(Problem problem) {
        if (problem instanceof ConnectivityProblem connectivity) {
            return new ConnectivityKind(connectivity);
        }
        if (problem instanceof VotingProblem voting) {
            return new VotingKind(voting);
        }
        if (problem instanceof ServiceProblem service) {
            return new ServiceKind(service);
        }
        if (problem instanceof SupplyProblem supply) {
            return new SupplyKind(supply);
        }
        if (problem instanceof MaintenanceProblem maintained) {
            return new MaintenanceKind(maintained);
        }
        if (problem instanceof FlowProblem flow) {
            return new FlowKind(flow);
        }
        return problem instanceof RepairableProblem system ? new RepairableKind(system) : () -> problem;
    }

    /** The problem. */
    Problem problem();

    /** Roughly its number of components, by which blocks and pilots are sized. */
    default int size() {
        return 10;
    }

    /** Whether its failure probability can be read as a share of time, and so as an availability. */
    default boolean isShareOfTime() {
        return true;
    }

    /** Whether it always fails or never can, if that needs no method. Why goes into the notes. */
    default Optional<Boolean> certainOutcome(Context context) {
        return Optional.empty();
    }

    /** Whether a computed 0 is a true 0 and no underflow, for a kind that has no {@link #certainOutcome}. It may be slow. */
    default boolean cannotFail() {
        return false;
    }

    /** Whether an estimator's reductions apply to it. */
    default boolean isReducible() {
        return false;
    }

    /** The plan for what the context's reductions leave, rescaled to the whole problem. */
    default Plan reduced(Context context, Function<Reduced, Plan> prepare) {
        return prepare.apply(new Reduced(problem(), 0, 1));
    }

    /** The measures that the problem asks for. They are made of a plan's first outputs, in the order that the API fixes. */
    default List<Measure> measures() {
        return List.of();
    }

    /** Whether the precision applies to those of them that are means. */
    default boolean needsPreciseMeans() {
        return false;
    }

    /** The measures that follow from the answer and the others, with no output of their own. */
    default List<MeasureEstimate> derived(Estimate failure, List<MeasureEstimate> measures) {
        return List.of();
    }

    /** What there is to plot, given the mean of each known output. */
    default List<Series> series(IntToDoubleFunction output, boolean isExact) {
        return List.of();
    }

    /** How many of a plan's outputs, from the first, have the meaning that {@link #measures} takes them to have. */
    default int knownOutputs(List<String> outputs) {
        return 0;
    }

    /** The measures that a plan gives: the problem's, its own, and the mean of any output that is left. */
    default List<Measure> measuresOf(Plan plan) {
        List<String> outputs = plan.outputs();
        int known = knownOutputs(outputs);
        List<Measure> measures = new ArrayList<>(measures().stream()
                .filter(measure -> Math.max(measure.output(), measure.denominator()) < known)
                .toList());
        BitSet used = new BitSet();
        used.set(0, known);
        for (Measure own : plan.measures()) {
            if (Math.max(own.output(), own.denominator()) >= outputs.size()) {
                throw new IllegalArgumentException(
                        "its measure " + own + " needs an output that its plan does not name");
            }
            IntStream.of(own.output(), own.denominator())
                    .filter(output -> output >= 0)
                    .forEach(used::set);
            measures.add(own);
        }
        for (int output = used.nextClearBit(0); output < outputs.size(); output = used.nextClearBit(output + 1)) {
            measures.add(
                    Measure.mean(outputs.get(output).isBlank() ? "output " + output : outputs.get(output), "", output));
        }
        return measures;
    }

    /**
     * The problem whose measures are the importances of this one's parts; empty if it cannot be explained.
     *
     * @param failure about how likely it is to fail
     */
    default Optional<Problem> forImportances(double failure) {
        return Optional.empty();
    }

    /** Whether the problem of its importances has the same answer, so that the two can be held against each other. */
    default boolean isExplainedByItsOwnAnswer() {
        return true;
    }

    /** The parts that have an importance. */
    default List<Component> components() {
        return List.of();
    }

    /** Whether making the part perfect changes nothing, because it is. */
    default boolean isPerfect(Component component) {
        return false;
    }

    /** The likeliest minimal cuts, and the single points of failure. */
    default List<Cut> cuts(Consumer<String> notes) {
        return List.of();
    }
}
