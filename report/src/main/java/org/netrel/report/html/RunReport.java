package org.netrel.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.netrel.engine.interval.Estimate;
import org.netrel.engine.interval.MeasureEstimate;
import org.netrel.engine.interval.Series;
import org.netrel.engine.run.Answer;
import org.netrel.engine.run.Requirement;
import org.netrel.report.description.DisplayNames;
import org.netrel.report.description.Grid;
import org.netrel.report.description.Grid.Cell;
import org.netrel.report.description.Phrases;
import org.netrel.report.description.RunDescription;
import org.netrel.report.description.ServiceTable;
import org.netrel.report.description.WeakPointTables;
import org.netrel.report.description.Words;
import org.netrel.report.figure.Figure;
import org.netrel.report.figure.Plot;
import org.netrel.report.html.Page.Remark;
import org.netrel.tasks.analysis.Outcome;

/** A run's description as a page, with its map and plots. */
public final class RunReport {
    private final Outcome outcome;
    private final Answer answer;
    private final Estimate estimate;
    private final RunDescription run;
    private final DisplayNames names;

    private RunReport(Outcome outcome) {
        this.outcome = outcome;
        answer = outcome.answer();
        estimate = answer.estimate();
        run = new RunDescription(outcome);
        names = new DisplayNames(outcome.sites());
    }

    /** One HTML file that needs no other. */
    public static String of(Outcome outcome, Origin origin) {
        return new RunReport(outcome).page(origin).html(origin);
    }

    private Page page(Origin origin) {
        Section importance = explained(
                "importance", "What to fix first", run.problem().aboutImportance(), run.importance(names::of));
        outcome.explanation()
                .filter(found -> run.network().isPresent())
                .map(found -> WeakPointTables.everyComponent(found, names::of))
                .filter(grid -> grid.rows().size() > 3)
                .ifPresent(grid -> importance.details("Each component by itself", grid));
        outcome.explanation()
                .ifPresent(found -> importance.bullets(
                        found.notes().stream().map(Phrases::sentence).toList()));
        List<Section> sections = List.of(
                facts(),
                Basis.network(outcome, List.of()),
                importance,
                explained(
                        "cuts",
                        "How it fails",
                        "Each row is a minimal cut: enough to cause the failure, with no member to spare.",
                        run.cuts(names::of)),
                measures(),
                convergence(),
                Basis.assumptions(outcome, Basis.remarks(outcome)),
                Basis.reproduction(
                        outcome,
                        origin,
                        "The study below, with every default filled in, gives the same estimate on any number of threads."));
        return new Page(
                "Reliability report",
                origin.subject(List.of(outcome)),
                outcome.doubts(),
                run.headline(names),
                remarks(),
                sections);
    }

    private List<Remark> remarks() {
        List<Remark> remarks = new ArrayList<>();
        answer.requirement()
                .ifPresent(requirement -> remarks.add(new Remark(
                        tone(requirement.verdict()),
                        "Requirement " + run.verdict().orElseThrow() + ".")));
        outcome.runWarnings()
                .forEach(warning -> remarks.add(new Remark("caution", Phrases.sentence(warning.message()))));
        if (answer.stoppedBy() == Answer.StoppedBy.INTERRUPT) {
            remarks.add(new Remark("caution", "The run was interrupted: this is the answer so far."));
        }
        if (estimate.exact()) {
            remarks.add(new Remark("plain", "This was computed exactly, with no sampling."));
        } else if (run.isByProofAlone()) {
            remarks.add(new Remark(
                    "plain", "It is proven to lie in the range " + Phrases.interval(estimate) + ", with no sampling."));
        } else if (outcome.hasEstimate() && !estimate.isFlagged()) {
            remarks.add(new Remark(
                    "plain",
                    "With " + Words.exactPercent(answer.confidence()) + " confidence it lies in the range "
                            + Phrases.interval(estimate) + "."));
        }
        outcome.explanation()
                .map(found -> run.problem().diagnosis(found, names))
                .filter(text -> !text.isEmpty())
                .ifPresent(text -> remarks.add(new Remark("plain", text)));
        return remarks;
    }

    static String tone(Requirement.Verdict verdict) {
        return switch (verdict) {
            case MET -> "good";
            case NOT_MET -> "bad";
            case UNDECIDED -> "caution";
        };
    }

    private Section facts() {
        Grid grid = Grid.headed(Cell.text(""), Cell.text(""));
        Stream.concat(run.probability().stream(), run.details().stream())
                .forEach(fact -> grid.row(Cell.label(fact.label()), Cell.text(fact.value())));
        return new Section("facts", "The result in figures").table(grid);
    }

    private static Section explained(String id, String heading, String introduction, List<Grid> tables) {
        Section section = new Section(id, heading);
        if (!tables.isEmpty()) {
            section.text(introduction);
        }
        tables.forEach(section::table);
        return section;
    }

    private Section measures() {
        boolean hasCurve = !answer.curve().isEmpty();
        Section section = hasCurve
                ? new Section("curve", "The risk at each demand")
                : new Section("measures", "Further measures");
        Plot plot = new Plot("Failure probability", "Two standard errors each way");
        for (MeasureEstimate point : answer.curve()) {
            double reach = 2 * point.standardError();
            plot.add(
                    point.demand().doubleValue(),
                    point.value(),
                    point.value() - reach,
                    point.value() + reach,
                    estimate.isFlagged() || !(reach < point.value()));
        }
        if (hasCurve) {
            plot.against("Demand", "The probability that each demand cannot be met.")
                    .ifPresent(section::figure);
        }
        answer.series().forEach(series -> plot(series).ifPresent(section::figure));
        run.measures().forEach(section::table);
        ServiceTable.ofAll(answer, run).ifPresent(grid -> section.details("All that were asked about", grid));
        return section;
    }

    private Optional<Figure> plot(Series series) {
        Plot plot = new Plot("Failure probability", "");
        series.points().forEach(point -> plot.add(point.x(), point.y(), point.y(), point.y(), false));
        answer.requirement().ifPresent(requirement -> plot.limit(requirement.allowed()));
        String rough = series.isRough() ? " The points are rough, from a few samples each." : "";
        return switch (series.kind()) {
            case OVER_TIME ->
                plot.curve(
                        "Hours",
                        "The risk grows until a test, and falls once what the test finds is repaired." + rough);
            case OVER_MISSION ->
                plot.curve("Hours", "The chance of having failed by each hour, if nothing is repaired.");
            case OVER_PROFILE ->
                plot.curve("Hours", "The chance that some demand goes unserved, through the profile." + rough);
            case OVER_DATA ->
                plot.curve(
                        "Percentile",
                        "The distribution over the uncertain data: the true value lies below the curve with the chance shown."
                                + rough);
        };
    }

    private Section convergence() {
        Section section = new Section("convergence", "Convergence");
        Plot plot = Plot.ofFailure(answer.confidence());
        // The first few samples swing so widely that they would flatten the rest.
        answer.findings().convergence().stream()
                .filter(step -> step.samples() >= estimate.samples() / 64 && !step.isUnseen())
                .forEach(step -> plot.add((double) step.samples(), step, step.isFlagged()));
        plot.against("Samples", "The estimate as the samples came in. A sound one settles while its interval narrows.")
                .ifPresent(section::figure);
        return section;
    }
}
