package org.netrel.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.netrel.engine.interval.Estimate;
import org.netrel.report.description.Phrases;
import org.netrel.report.description.RunsTables;
import org.netrel.report.description.Words;
import org.netrel.report.figure.Plot;
import org.netrel.report.html.Page.Remark;
import org.netrel.tasks.analysis.Outcome;
import org.netrel.tasks.compare.Comparison;
import org.netrel.tasks.compare.Comparison.Entry;

/** The report of a comparison of estimators. */
public final class CompareReport {
    private CompareReport() {}

    /** One HTML file that needs no other. */
    public static String of(Comparison comparison, Origin origin) {
        List<Entry> entries = comparison.entries();
        List<Section> sections = new ArrayList<>(List.of(ranking(comparison)));
        List<Outcome> outcomes = comparison.outcomes();
        if (!outcomes.isEmpty()) {
            Outcome first = outcomes.get(0);
            List<String> notes = new ArrayList<>();
            entries.forEach(entry -> entry.outcome()
                    .ifPresent(outcome -> notes.addAll(Basis.remarksOn(entry.name(), outcome, outcomes))));
            sections.add(agreement(entries, first.answer().confidence()));
            sections.add(Basis.network(first, List.of()));
            sections.add(Basis.assumptions(first, notes));
            sections.add(
                    Basis.reproduction(
                            first,
                            origin,
                            "Times, and so the ranking, vary with the machine and its load. The study below repeats the first row's estimate."));
        }
        Optional<Entry> winner = comparison.winner();
        List<Remark> remarks = new ArrayList<>();
        winner.flatMap(Entry::outcome).ifPresent(outcome -> remarks.add(new Remark("plain", finding(outcome))));
        long marked = entries.stream().filter(entry -> entry.mark().isPresent()).count();
        if (marked > 0) {
            remarks.add(new Remark(
                    "caution",
                    Words.count(marked, "estimator") + " could not be ranked; the reasons are under the table."));
        }
        String headline = winner.map(best -> "Of " + Words.count(entries.size(), "estimator") + ", " + best.name()
                        + " is the most efficient on this study.")
                .orElse("No estimator gave an answer that can be relied on.");
        return new Page(
                        "Comparison of estimators",
                        origin.subject(outcomes),
                        Outcome.doubtsOf(outcomes.stream()),
                        headline,
                        remarks,
                        sections)
                .html(origin);
    }

    private static String finding(Outcome outcome) {
        Estimate estimate = outcome.answer().estimate();
        return "It puts the failure probability at " + Phrases.estimate(estimate) + " ("
                + (estimate.exact() ? "" : Words.exactPercent(outcome.answer().confidence()) + " interval ")
                + Phrases.interval(estimate) + ").";
    }

    private static Section ranking(Comparison comparison) {
        List<String> marks = new ArrayList<>();
        comparison
                .entries()
                .forEach(entry -> entry.mark()
                        .ifPresent(mark -> marks.add(
                                (mark.startsWith(entry.name() + " ") ? mark : entry.name() + ": " + mark) + ".")));
        return new Section("ranking", "Ranking")
                .text(
                        "Exact answers come first, by time. The others are ranked by work-normalised relative variance (WNRV), to which the"
                                + " time needed for any given precision is proportional. The gain is over crude sampling. The bars are on a logarithmic scale.")
                .table(RunsTables.of(comparison))
                .bullets(marks);
    }

    private static Section agreement(List<Entry> entries, double confidence) {
        Plot plot = Plot.ofFailure(confidence);
        List<String> names = new ArrayList<>();
        for (Entry entry : entries) {
            entry.outcome()
                    .map(outcome -> outcome.answer().estimate())
                    .filter(estimate -> estimate.value() > 0 && !estimate.isUnseen())
                    .ifPresent(estimate -> {
                        plot.add(names.size(), estimate, entry.mark().isPresent());
                        names.add(entry.name());
                    });
        }
        Section section = new Section("agreement", "Do they agree?");
        plot.among("Estimator", names, "Each estimate with its interval, in the order of the ranking.")
                .ifPresent(section::figure);
        return section;
    }
}
