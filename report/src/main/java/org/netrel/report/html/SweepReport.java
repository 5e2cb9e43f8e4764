package org.netrel.report.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
import org.netrel.engine.interval.Estimate;
import org.netrel.report.description.Phrases;
import org.netrel.report.description.RunsTables;
import org.netrel.report.description.Words;
import org.netrel.report.figure.Figure;
import org.netrel.report.figure.Plot;
import org.netrel.report.html.Page.Remark;
import org.netrel.tasks.analysis.Outcome;
import org.netrel.tasks.sweep.Sweep;
import org.netrel.tasks.sweep.Sweep.Point;

/** The report of a sweep. */
public final class SweepReport {
    private final Sweep sweep;

    private SweepReport(Sweep sweep) {
        this.sweep = sweep;
    }

    /** One HTML file that needs no other. */
    public static String of(Sweep sweep, Origin origin) {
        return new SweepReport(sweep).page(origin).html(origin);
    }

    private Page page(Origin origin) {
        List<Point> points = sweep.points();
        List<Outcome> outcomes = sweep.outcomes();
        Section results = new Section("sweep", "The risk at each value");
        List<Section> sections = new ArrayList<>(List.of(results));
        if (!outcomes.isEmpty()) {
            Outcome first = outcomes.get(0);
            Plot risk = Plot.ofFailure(first.answer().confidence());
            first.job().allowed().ifPresent(risk::limit);
            plot(
                            risk,
                            (estimate, x) -> risk.add(x, estimate, !Phrases.isFirm(estimate)),
                            "The failure probability at each value.")
                    .ifPresent(results::figure);
            List<String> notes = new ArrayList<>();
            points.forEach(point -> point.outcome()
                    .ifPresent(outcome -> notes.addAll(Basis.remarksOn("At " + point.value(), outcome, outcomes))));
            sections.add(difficulty());
            sections.add(Basis.network(first, List.of()));
            sections.add(Basis.assumptions(first, notes));
            sections.add(Basis.reproduction(
                    first,
                    origin,
                    "The study below repeats the first row that ran; for another, put in its value and its samples."));
        }
        results.table(RunsTables.of(sweep))
                .bullets(points.stream()
                        .flatMap(point ->
                                point
                                        .error()
                                        .map(error -> Phrases.sentence("At " + point.value() + ": " + error))
                                        .stream())
                        .toList());
        List<Point> sound = points.stream()
                .filter(point -> estimate(point).filter(Phrases::isFirm).isPresent())
                .sorted(Comparator.comparingDouble(SweepReport::value))
                .toList();
        List<Remark> remarks = new ArrayList<>(List.of(new Remark(
                "plain",
                "The study was run for " + Words.count(points.size(), "value") + " of " + sweep.key() + "."
                        + (sound.size() < 2 || !isBelow(sound.get(0), sound.get(sound.size() - 1))
                                ? ""
                                : " The risk is least at " + sound.get(0).value() + " and greatest at "
                                        + sound.get(sound.size() - 1).value() + "."))));
        if (sound.size() < points.size()) {
            remarks.add(new Remark(
                    "caution",
                    "This leaves out " + Words.count(points.size() - sound.size(), "value")
                            + " with no reliable estimate; see the table."));
        }
        return new Page(
                "Sensitivity report",
                origin.subject(outcomes),
                Outcome.doubtsOf(outcomes.stream()),
                headline(sound),
                remarks,
                sections);
    }

    private String headline(List<Point> rising) {
        if (rising.isEmpty()) {
            return "No value gave an estimate that can be relied on.";
        }
        String least = Phrases.number(value(rising.get(0)));
        String most = Phrases.number(value(rising.get(rising.size() - 1)));
        return "The failure probability "
                + (least.equals(most) ? "is " + least : "ranges from " + least + " to " + most) + ".";
    }

    private Section difficulty() {
        Section section = new Section("difficulty", "How hard each value is to estimate");
        Plot plot = new Plot("Relative error per sample", "");
        plot(
                        plot,
                        (estimate, x) -> plot.add(
                                x, estimate.relativeErrorPerSample(), Double.NaN, Double.NaN, estimate.isFlagged()),
                        "One sample's standard deviation over the mean. Where it stays level or falls as failure gets rarer, so do the samples needed.")
                .ifPresent(section::figure);
        return section;
    }

    /** Against the values if they are all numbers, and otherwise in their order. */
    private Optional<Figure> plot(Plot plot, ObjDoubleConsumer<Estimate> adder, String caption) {
        List<String> values = sweep.points().stream().map(Point::value).toList();
        boolean numeric = values.stream()
                .allMatch(text -> text.matches("-?(\\d{1,19}\\.?\\d*|\\.\\d+)([eE][-+]?[12]?\\d{1,2})?"));
        for (int i = 0; i < values.size(); i++) {
            double x = numeric ? Double.parseDouble(values.get(i)) : i;
            estimate(sweep.points().get(i)).ifPresent(estimate -> adder.accept(estimate, x));
        }
        return numeric ? plot.against(sweep.key(), caption) : plot.among(sweep.key(), values, caption);
    }

    private static Optional<Estimate> estimate(Point point) {
        return point.outcome()
                .filter(Outcome::hasEstimate)
                .map(outcome -> outcome.answer().estimate());
    }

    /** Whether chance and rounding cannot account for the difference. */
    private static boolean isBelow(Point one, Point other) {
        return estimate(one).orElseThrow().interval().upper() * (1 + 1e-9)
                < estimate(other).orElseThrow().interval().lower();
    }

    private static double value(Point point) {
        return estimate(point).orElseThrow().value();
    }
}
