package org.netrel.report.html;

import java.util.ArrayList;
import java.util.List;
import org.netrel.engine.improve.Score;
import org.netrel.report.description.Grid;
import org.netrel.report.description.Grid.Cell;
import org.netrel.report.description.ImprovementDescription;
import org.netrel.report.description.Phrases;
import org.netrel.report.description.Words;
import org.netrel.report.figure.Plot;
import org.netrel.report.html.Page.Remark;
import org.netrel.tasks.improve.Improvement;

/** The report of the best plan: what to do, where, and what each cost would buy. */
public final class ImprovementReport {
    private ImprovementReport() {}

    /** The page. */
    public static String of(Improvement found, Origin origin) {
        ImprovementDescription words = new ImprovementDescription(found);
        Section plan = new Section("plan", "The plan");
        words.plan().ifPresent(grid -> plan.table(grid.untitled()));
        Grid facts = Grid.headed(Cell.text(""), Cell.text(""));
        words.facts().forEach(fact -> facts.row(Cell.label(fact.label()), Cell.text(fact.value())));
        Section frontier = new Section(
                "frontier", found.ranking().isEmpty() ? "What each cost buys" : "The single links most worth adding");
        Plot plot = new Plot(words.measure(), "Two standard errors each way");
        found.frontier().forEach(step -> {
            Score score = step.score();
            plot.add(
                    step.cost().doubleValue(),
                    score.value(),
                    score.value() - 2 * score.error(),
                    score.value() + 2 * score.error(),
                    score.isFlagged());
        });
        found.choices().target().ifPresent(plot::limit);
        plot.steps("Cost", "The best plan found at each cost.")
                .filter(unused -> found.ranking().isEmpty())
                .ifPresent(frontier::figure);
        frontier.table(words.alternatives().untitled());
        List<Remark> remarks = new ArrayList<>();
        words.verdict()
                .ifPresent(verdict -> remarks.add(
                        new Remark(RunReport.tone(found.verdict().orElseThrow()), "Target: " + verdict + ".")));
        remarks.add(new Remark(found.isProven() ? "plain" : "caution", "The plan is " + words.proof() + "."));
        if (!found.ties().isEmpty()) {
            remarks.add(new Remark(
                    "plain", "It ties with " + Words.count(found.ties().size(), "other plan") + "; see the figures."));
        }
        found.warnings().forEach(warning -> remarks.add(new Remark("caution", Phrases.sentence(warning))));
        return new Page(
                        "Improvement report",
                        origin.subject(List.of(found.before())),
                        found.doubts(),
                        words.headline(),
                        remarks,
                        List.of(
                                plan,
                                Basis.network(found.after(), found.best().options()),
                                frontier,
                                new Section("facts", "The result in figures").table(facts),
                                Basis.assumptions(found.after(), found.allNotes()),
                                Basis.reproduction(found.after(), origin, "The study below is the improved one.")))
                .html(origin);
    }
}
