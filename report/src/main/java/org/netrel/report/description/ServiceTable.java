package org.netrel.report.description;

import java.math.RoundingMode;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.netrel.engine.interval.MeasureEstimate;
import org.netrel.engine.interval.MeasureNames;
import org.netrel.engine.run.Answer;
import org.netrel.model.Network;
import org.netrel.report.description.Grid.Cell;
import org.netrel.tables.units.Unit;

/** The worst of a service's nodes or pairs, each with all its measures in one row. */
public final class ServiceTable {
    private static final int MOST_SHOWN = 10;
    private static final int MOST_LISTED = 5000;

    /** A lower bound stands for the value if the upper one is at most this many times as large. */
    private static final double CLOSE = 1.02;

    private ServiceTable() {}

    /** Whether a measure is of a served node or a pair. */
    static boolean has(MeasureEstimate measure) {
        return (measure.subject().containsKey("node") || measure.subject().containsKey("to"))
                && List.of(
                                MeasureNames.FAILURE_PROBABILITY,
                                MeasureNames.OUTAGES_PER_YEAR,
                                MeasureNames.MEAN_OUTAGE_HOURS)
                        .contains(measure.name());
    }

    /** Each node's failure probability by its name; with pairs, that of its worst. */
    public static Map<String, MeasureEstimate> byNode(Answer answer) {
        Map<String, MeasureEstimate> worst = new HashMap<>();
        failures(answer)
                .filter(measure -> !Double.isNaN(measure.value()))
                .forEach(measure -> measure.subject()
                        .values()
                        .forEach(node -> worst.merge(
                                node.toString(),
                                measure,
                                BinaryOperator.maxBy(Comparator.comparingDouble(ServiceTable::shown)))));
        return worst;
    }

    /** The failure probability to go by, which is the interval's upper end where the value is a mere lower bound. */
    public static double shown(MeasureEstimate failure) {
        return isOnlyLimited(failure) ? failure.interval().upper() : failure.value();
    }

    /** The same in words. */
    public static String words(MeasureEstimate failure) {
        return isOnlyLimited(failure)
                ? "below " + Words.number(shown(failure), 3, RoundingMode.CEILING)
                : Phrases.number(failure.value());
    }

    private static boolean isOnlyLimited(MeasureEstimate failure) {
        double upper = failure.interval().upper();
        return !failure.exact()
                && failure.value() <= failure.interval().lower()
                && Double.isFinite(upper)
                && upper > CLOSE * failure.value();
    }

    static Optional<Grid> of(Answer answer, RunDescription run) {
        return of(answer, run, MOST_SHOWN);
    }

    /** The table of a report, which has room for many more; empty if there are no more. */
    public static Optional<Grid> ofAll(Answer answer, RunDescription run) {
        return of(answer, run, MOST_LISTED)
                .filter(grid -> grid.rows().size() > MOST_SHOWN)
                .map(Grid::untitled);
    }

    private static Optional<Grid> of(Answer answer, RunDescription run, int most) {
        List<MeasureEstimate> failures = failures(answer)
                .sorted(Comparator.comparingDouble(MeasureEstimate::value).reversed())
                .toList();
        if (failures.isEmpty()) {
            return Optional.empty();
        }
        Map<Object, List<MeasureEstimate>> bySubject = answer.measures().stream()
                .filter(ServiceTable::has)
                .collect(Collectors.groupingBy(MeasureEstimate::subject));
        Optional<Network> network = run.network();
        boolean hasAvailability = run.hasAvailability();
        boolean arePairs = failures.get(0).subject().size() > 1;
        Grid grid = Grid.titled(
                arePairs ? "The worst pairs" : "The worst served nodes",
                Cell.text(arePairs ? "Pair" : "Node"),
                Cell.number("Failure probability"),
                Cell.number("Standard error"),
                Cell.number("Down a year"),
                Cell.number("Outages a year"),
                Cell.number("Mean outage"));
        for (MeasureEstimate failure : failures.subList(0, Math.min(most, failures.size()))) {
            List<MeasureEstimate> all = bySubject.getOrDefault(failure.subject(), List.of());
            boolean isLimit = isOnlyLimited(failure);
            boolean hasOutages =
                    !isLimit && all.size() > 2 && Double.isFinite(all.get(1).value());
            grid.row(
                    Cell.text(failure.subject().values().stream()
                                    .map(Object::toString)
                                    .collect(Collectors.joining(", ")))
                            .about(network.stream()
                                    .flatMap(known -> failure.subject().values().stream()
                                            .flatMap(name -> known.findNode(name.toString()).stream()
                                                    .mapToObj(node -> known.linkCount() + node)))
                                    .toList()),
                    Cell.number(Double.isNaN(failure.value()) ? "no estimate" : words(failure)),
                    Cell.number(
                            failure.exact() || isLimit || !(failure.value() > 0)
                                    ? ""
                                    : Phrases.error(failure.standardError() / failure.value())),
                    Cell.number(
                            hasAvailability && shown(failure) > 0
                                    ? (isLimit ? "below " : "")
                                            + Words.duration(shown(failure) * Unit.HOURS_A_YEAR * 3600)
                                    : ""),
                    Cell.number(hasOutages ? Phrases.number(all.get(1).value()) : ""),
                    Cell.number(hasOutages ? MeasureWords.brief(all.get(2)) : ""));
        }
        if (failures.size() > most) {
            grid.footnotes().add("and " + (failures.size() - most) + " more, which --csv lists");
        }
        return Optional.of(grid);
    }

    private static Stream<MeasureEstimate> failures(Answer answer) {
        return answer.measures().stream()
                .filter(measure -> has(measure) && measure.name().equals(MeasureNames.FAILURE_PROBABILITY));
    }
}
