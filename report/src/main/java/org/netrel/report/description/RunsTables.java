package org.netrel.report.description;

import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.netrel.engine.interval.Estimate;
import org.netrel.engine.interval.MeasureEstimate;
import org.netrel.engine.run.Answer;
import org.netrel.report.description.Grid.Cell;
import org.netrel.tasks.analysis.Outcome;
import org.netrel.tasks.compare.Comparison;
import org.netrel.tasks.sweep.Sweep;

/** The tables of a comparison and of a sweep, with a row for each run. A run that did not happen has empty cells. */
public final class RunsTables {
    private final List<Outcome> outcomes;
    private final List<String> measures;

    private RunsTables(List<Outcome> outcomes) {
        this.outcomes = outcomes;
        measures = systemMeasures(outcomes.stream());
    }

    /** The names of the measures of the whole system that any of these runs has. */
    public static List<String> systemMeasures(Stream<Outcome> outcomes) {
        return outcomes.flatMap(outcome -> outcome.answer().measures().stream())
                .filter(measure -> measure.subject().isEmpty())
                .map(MeasureEstimate::name)
                .distinct()
                .toList();
    }

    /** The estimators, in the order of their ranks. */
    public static Grid of(Comparison comparison) {
        RunsTables runs = new RunsTables(comparison.outcomes());
        double[] efficiencies = comparison.entries().stream()
                .filter(entry -> entry.mark().isEmpty() && entry.wnrv() > 0)
                .mapToDouble(entry -> -Math.log10(entry.wnrv()))
                .sorted()
                .toArray();
        Grid grid = runs.grid(
                List.of(Cell.text("Rank"), Cell.text("Estimator"), Cell.styled("bar", "Efficiency")),
                "WNRV",
                "Gain over crude");
        for (Comparison.Entry entry : comparison.entries()) {
            boolean ranked = entry.mark().isEmpty();
            runs.row(
                    grid,
                    List.of(
                            Cell.label(ranked ? Integer.toString(grid.rows().size() + 1) : "-"),
                            Cell.styled("term", label(entry)),
                            ranked ? bar(entry.wnrv(), efficiencies) : Cell.text("")),
                    entry.outcome(),
                    figure(entry.wnrv()),
                    figure(entry.gain()));
        }
        return grid;
    }

    /** The points, in the order given. */
    public static Grid of(Sweep sweep) {
        RunsTables runs = new RunsTables(sweep.outcomes());
        Grid grid = runs.grid(
                List.of(Cell.text(sweep.key())), "Relative error per sample", "Method", "Requirement", "Remark");
        for (Sweep.Point point : sweep.points()) {
            Optional<Answer> answer = point.outcome().map(Outcome::answer);
            boolean isWarned = point.outcome()
                    .filter(outcome -> !outcome.runWarnings().isEmpty())
                    .isPresent();
            runs.row(
                    grid,
                    List.of(Cell.text(point.value())),
                    point.outcome(),
                    answer.map(found -> figure(found.estimate().relativeErrorPerSample()))
                            .orElse(""),
                    answer.map(Answer::estimator).orElse(""),
                    point.verdict(),
                    point.error().isPresent() ? "Error: see below" : isWarned ? "Warning: see below" : "");
        }
        return grid;
    }

    private Grid grid(List<Cell> first, String... last) {
        List<Double> levels = outcomes.stream()
                .map(run -> run.answer().confidence())
                .distinct()
                .toList();
        Stream<String> middle = Stream.of(
                        Stream.of(
                                "Failure probability",
                                levels.size() == 1 ? Words.exactPercent(levels.get(0)) + " interval" : "Interval"),
                        measures.stream().map(MeasureWords::label),
                        Stream.of("Samples", "Time"))
                .flatMap(some -> some);
        return Grid.headed(cells(first, middle, last));
    }

    private void row(Grid grid, List<Cell> first, Optional<Outcome> outcome, String... last) {
        Optional<Estimate> estimate =
                outcome.filter(Outcome::hasEstimate).map(run -> run.answer().estimate());
        Stream<Optional<String>> middle = Stream.of(
                        Stream.of(
                                estimate.map(found -> found.isUnseen()
                                        ? Phrases.estimate(found)
                                        : Words.number(found.value(), 5, RoundingMode.HALF_UP)),
                                estimate.map(found -> found.exact()
                                        ? "exact"
                                        : Phrases.range(found.interval(), 5)
                                                + (found.isFlagged() ? " (unreliable)" : ""))),
                        measures.stream()
                                .map(name -> outcome.flatMap(run -> run.answer().measure(name))
                                        .map(MeasureWords::brief)),
                        Stream.of(
                                estimate.filter(found -> found.samples() > 0)
                                        .map(found -> Words.grouped(found.samples())),
                                outcome.map(run -> Words.duration(run.workSeconds()))))
                .flatMap(some -> some);
        grid.row(cells(first, middle.map(text -> text.orElse("")), last));
    }

    private static Cell[] cells(List<Cell> first, Stream<String> middle, String... last) {
        return Stream.concat(
                        first.stream(), Stream.concat(middle, Stream.of(last)).map(Cell::number))
                .toArray(Cell[]::new);
    }

    /** The estimator's name, followed by that of the estimator it delegated to, if any. */
    private static String label(Comparison.Entry entry) {
        return entry.name()
                + entry.outcome()
                        .filter(run -> !run.answer()
                                .estimator()
                                .equals(run.job().estimator().plugin().name()))
                        .map(run -> " (" + run.answer().estimator() + ")")
                        .orElse("");
    }

    private static Cell bar(double wnrv, double[] efficiencies) {
        if (!(wnrv > 0)) {
            return wnrv == 0 ? Cell.bar("good", 1) : Cell.text("");
        }
        double floor = efficiencies[0] - 1;
        return Cell.bar("neutral", 0.9 * (-Math.log10(wnrv) - floor) / (efficiencies[efficiencies.length - 1] - floor));
    }

    /** A number to three digits, if it is known and not 0. */
    private static String figure(double value) {
        return value > 0 && Double.isFinite(value) ? Phrases.number(value) : "";
    }
}
