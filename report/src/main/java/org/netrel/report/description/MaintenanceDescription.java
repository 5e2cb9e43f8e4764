package org.netrel.report.description;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.netrel.engine.cuts.Component;
import org.netrel.engine.explain.Explanation;
import org.netrel.engine.run.Answer;
import org.netrel.model.MaintenanceProblem;

/** The words for a network that is followed through time. */
record MaintenanceDescription(MaintenanceProblem problem, ProblemDescription still) implements ProblemDescription {
    @Override
    public String event(DisplayNames names) {
        return still.event(names);
    }

    @Override
    public List<Fact> facts() {
        List<Fact> facts = new ArrayList<>(still.facts());
        facts.add(new Fact(
                "Repairs",
                problem.repair() + ", "
                        + (problem.crews() == Integer.MAX_VALUE
                                ? "side by side"
                                : "by " + Words.count(problem.crews(), "crew"))));
        for (MaintenanceProblem.Pool pool : problem.pools()) {
            facts.add(new Fact(
                    "Spares",
                    pool.name() + ": a stock of " + pool.stock() + ", and a lead time of "
                            + Words.hours(pool.leadHours(), 3, RoundingMode.HALF_UP) + " (" + pool.law() + ")"));
        }
        return facts;
    }

    @Override
    public List<String> assumptions(Map<String, Object> study) {
        List<String> items = new ArrayList<>(still.assumptions(study));
        items.add(
                "A failure takes a spare, if it needs one, and orders another at once. It then waits its turn for a crew, whether or not the network is down. A repair leaves a component as new.");
        return items;
    }

    @Override
    public boolean hasAvailability(Map<String, Object> study) {
        return true;
    }

    @Override
    public List<Grid> importance(Explanation explanation, Answer answer, Function<Component, String> names) {
        return still.importance(explanation, answer, names);
    }

    @Override
    public String aboutImportance() {
        return still.aboutImportance();
    }

    @Override
    public String diagnosis(Explanation explanation, DisplayNames names) {
        String diagnosis = still.diagnosis(explanation, names);
        return diagnosis.isEmpty() ? "" : diagnosis + " That leaves out any waiting for crews and spares.";
    }

    @Override
    public Optional<NetworkDescription> network() {
        return still.network();
    }
}
