package org.netrel.report.description;

import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.netrel.engine.cuts.Component;
import org.netrel.engine.explain.Explanation;
import org.netrel.engine.explain.Importance;
import org.netrel.engine.interval.MeasureEstimate;
import org.netrel.engine.interval.MeasureNames;
import org.netrel.engine.run.Answer;
import org.netrel.model.RepairableProblem;
import org.netrel.report.description.Grid.Cell;

/** The words for a repairable system. */
public record RepairableDescription(RepairableProblem system) implements ProblemDescription {
    /** Its size, crews and rules. */
    public String summary() {
        long components =
                system.types().stream().mapToLong(RepairableProblem.Type::count).sum();
        int rules = system.propagation().size();
        return Words.count(components, "component") + " of "
                + Words.count(system.types().size(), "type") + ", "
                + (system.crews() == Integer.MAX_VALUE ? "repaired side by side" : Words.count(system.crews(), "crew"))
                + (rules == 0 ? "" : ", " + Words.count(rules, "propagation rule"));
    }

    @Override
    public String event(DisplayNames names) {
        return "one component's failure brings the system down before all is repaired";
    }

    @Override
    public List<Fact> facts() {
        return List.of(
                new Fact("System", summary()),
                new Fact("Failure means", "once a component has failed, the system goes down before all are up again"));
    }

    @Override
    public List<String> assumptions(Map<String, Object> study) {
        return List.of("Times to failure and to repair are exponential, at the study's rates.");
    }

    @Override
    public List<Grid> importance(Explanation explanation, Answer answer, Function<Component, String> names) {
        double meanTime = answer.measure(MeasureNames.MEAN_TIME_TO_FAILURE)
                .map(MeasureEstimate::value)
                .orElse(Double.NaN);
        Grid grid = Grid.titled(
                "What brings the system down",
                Cell.text("Type"),
                Cell.number("Share"),
                Cell.styled("bar", ""),
                Cell.number("Standard error"),
                Cell.number("Once every"));
        for (Importance type : explanation.importance()) {
            double share = type.criticality();
            boolean unseen = share == 0 && !answer.estimate().exact();
            grid.row(
                    Cell.text(type.component().id()),
                    Cell.number(unseen ? "none seen" : Words.percent(share, 3, RoundingMode.HALF_UP)),
                    Cell.bar(Severity.of(share).style(), share),
                    Cell.number(unseen ? "" : Phrases.error(type.standardError())),
                    Cell.number(
                            Double.isFinite(meanTime / share)
                                    ? Words.hours(meanTime / share, 3, RoundingMode.HALF_UP)
                                    : ""));
        }
        return grid.rows().isEmpty() ? List.of() : List.of(grid);
    }

    @Override
    public String aboutImportance() {
        return "A type's criticality is the share of the failures in which too few of it are up.";
    }

    @Override
    public String diagnosis(Explanation explanation, DisplayNames names) {
        return explanation.importance().stream()
                .filter(type -> type.criticality() > 0)
                .findFirst()
                .map(first -> "The commonest cause is having too few of "
                        + first.component().id() + " up, in " + Phrases.share(first.criticality()) + " of failures.")
                .orElse("");
    }
}
