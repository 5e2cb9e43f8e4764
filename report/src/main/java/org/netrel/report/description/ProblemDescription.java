package org.netrel.report.description;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.netrel.engine.cuts.Component;
import org.netrel.engine.explain.Explanation;
import org.netrel.engine.run.Answer;
import org.netrel.model.ConnectivityProblem;
import org.netrel.model.FlowProblem;
import org.netrel.model.MaintenanceProblem;
import org.netrel.model.Problem;
import org.netrel.model.RepairableProblem;
import org.netrel.model.ServiceProblem;
import org.netrel.model.SupplyProblem;
import org.netrel.model.VotingProblem;

/** What is said of one kind of problem, in every form of a result. A new kind is a class here, and a line in {@link #of}. */
public interface ProblemDescription {
    /** The description of a problem. One that a plugin has made up gets the defaults of this interface. */
    static ProblemDescription of(Problem problem) {
        if (problem instanceof ConnectivityProblem connectivity) {
            return new ConnectivityDescription(connectivity);
        }
        if (problem instanceof VotingProblem voting) {
            return new VotingDescription(voting);
        }
        if (problem instanceof ServiceProblem service) {
            return new ServiceDescription(service);
        }
        if (problem instanceof SupplyProblem supply) {
            return new SupplyDescription(supply);
        }
        if (problem instanceof MaintenanceProblem maintained) {
            return new MaintenanceDescription(maintained, of(maintained.network()));
        }
        if (problem instanceof FlowProblem flow) {
            return new FlowDescription(flow);
        }
        return problem instanceof RepairableProblem system
                ? new RepairableDescription(system)
                : names -> "the system fails";
    }

    /** What the failure probability is the chance of, as a clause. */
    String event(DisplayNames names);

    /** What was asked. */
    default List<Fact> facts() {
        return List.of();
    }

    /** What the model takes for granted, given the study's keys. */
    default List<String> assumptions(Map<String, Object> study) {
        return List.of();
    }

    /** Whether the answer is worth giving as nines and downtime, given the study's keys. */
    default boolean hasAvailability(Map<String, Object> study) {
        return false;
    }

    /** The tables of what matters most. */
    default List<Grid> importance(Explanation explanation, Answer answer, Function<Component, String> names) {
        return List.of();
    }

    /** What those tables mean. */
    default String aboutImportance() {
        return "";
    }

    /** What to fix first, in a sentence or two; empty if nothing stands out. */
    default String diagnosis(Explanation explanation, DisplayNames names) {
        return "";
    }

    /** Whether its explanation lists cuts. */
    default boolean hasCuts() {
        return network().isPresent();
    }

    /** The problem as a network, if it has one to draw. */
    default Optional<NetworkDescription> network() {
        return Optional.empty();
    }
}
