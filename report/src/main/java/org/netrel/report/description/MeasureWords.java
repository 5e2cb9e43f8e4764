package org.netrel.report.description;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.netrel.engine.interval.Interval;
import org.netrel.engine.interval.MeasureEstimate;
import org.netrel.engine.interval.MeasureNames;
import org.netrel.engine.run.Answer;
import org.netrel.report.description.Grid.Cell;

/** Measures for people: one of the whole system is a line, and those of its parts are a table for each name. */
public final class MeasureWords {
    private static final int MOST_ROWS = 100;

    private MeasureWords() {}

    /** A measure's name as the start of a line. */
    public static String label(String name) {
        return Character.toUpperCase(name.charAt(0)) + name.substring(1).replace('_', ' ');
    }

    /** The measures of the whole system of which anything is known. */
    static List<Fact> facts(Answer answer) {
        return answer.measures().stream()
                .filter(measure -> measure.subject().isEmpty())
                .flatMap(measure ->
                        withInterval(measure, answer)
                                .map(value -> new Fact(shortLabel(measure.name()), value))
                                .stream())
                .toList();
    }

    private static String shortLabel(String name) {
        return switch (name) {
            case MeasureNames.PEAK_FAILURE_PROBABILITY -> "At its peak";
            case MeasureNames.MEAN_FAILURE_PROBABILITY -> "Mean over the data";
            case "saifi", "saidi", "caidi" -> name.toUpperCase(Locale.ROOT);
            case MeasureNames.OUTAGES_PER_YEAR -> "Outages";
            case MeasureNames.WITHOUT_WAITING -> "If nothing waited";
            case MeasureNames.MEAN_OUTAGE_HOURS -> "Mean outage";
            default -> label(name);
        };
    }

    /** The other measures, apart from importances. */
    static List<Grid> tables(Answer answer, RunDescription run) {
        Map<List<Object>, List<MeasureEstimate>> groups = answer.measures().stream()
                .filter(measure ->
                        !measure.subject().isEmpty() && !measure.isImportance() && !ServiceTable.has(measure))
                .collect(Collectors.groupingBy(
                        measure -> List.of(
                                measure.name(), List.copyOf(measure.subject().keySet())),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return Stream.concat(
                        ServiceTable.of(answer, run).stream(),
                        groups.values().stream().map(MeasureWords::table))
                .toList();
    }

    /** A value alone, for a table; empty if it is unknown. */
    static String brief(MeasureEstimate measure) {
        return Double.isFinite(measure.value()) ? amount(measure, measure.value(), 3, RoundingMode.HALF_UP) : "";
    }

    private static Grid table(List<MeasureEstimate> group) {
        MeasureEstimate first = group.get(0);
        String subject = String.join(" and ", first.subject().keySet());
        Grid grid = Grid.titled(
                title(first, subject),
                Cell.text(label(subject.isBlank() ? "of" : subject)),
                Cell.number(label(first.name())),
                Cell.number("Standard error"));
        for (MeasureEstimate measure : group.subList(0, Math.min(group.size(), MOST_ROWS))) {
            boolean unseen = measure.value() == 0 && !measure.exact();
            grid.row(
                    Cell.text(measure.subject().values().stream()
                            .map(value -> value instanceof BigDecimal amount ? Words.amount(amount) : value.toString())
                            .collect(Collectors.joining(", "))),
                    Cell.number(unseen ? "none seen" : brief(measure)),
                    Cell.number(
                            measure.exact() || unseen || Double.isNaN(measure.value())
                                    ? ""
                                    : Phrases.error(Math.abs(measure.standardError() / measure.value()))));
        }
        if (group.size() > MOST_ROWS) {
            grid.footnotes().add("and " + (group.size() - MOST_ROWS) + " more, which --csv lists");
        }
        return grid;
    }

    private static String title(MeasureEstimate first, String subject) {
        if (first.isOnCurve()) {
            return "Curve: each demand, and the probability that it cannot be met";
        }
        return switch (first.name() + " " + subject) {
            case MeasureNames.FAILURE_PROBABILITY + " " + MeasureNames.PERCENTILE ->
                "Percentiles of the failure probability over the uncertain data";
            case MeasureNames.ERROR_FACTOR + " " + MeasureNames.FAMILY ->
                "Which data matter: the answer's error factor if only this family were uncertain";
            case MeasureNames.FAILURE_PROBABILITY + " " + MeasureNames.HOURS ->
                "The probability of having failed by each time";
            case MeasureNames.OUTAGE_WITHIN + " " + MeasureNames.HOURS ->
                "The probability of any outage within the horizon, from all being up";
            default -> label(first.name()) + " of each " + subject;
        };
    }

    /** The interval is rounded outwards. */
    private static Optional<String> withInterval(MeasureEstimate measure, Answer answer) {
        String doubt = answer.estimate().isFlagged() ? ", unreliable" : "";
        String level = Words.exactPercent(answer.confidence());
        Interval interval = measure.interval();
        Optional<String> lower = Optional.of(interval.lower())
                .filter(Double::isFinite)
                .map(end -> amount(measure, end, 4, RoundingMode.FLOOR));
        if (measure.exact() && measure.value() == Double.POSITIVE_INFINITY) {
            return Optional.of("infinite");
        }
        if (!Double.isFinite(measure.value())) {
            return lower.filter(any -> interval.lower() > 0)
                    .map(end -> "above " + end + " (" + level + " confidence" + doubt + ")");
        }
        String range = lower.map(end -> Double.isFinite(interval.upper())
                        ? end + " to " + amount(measure, interval.upper(), 4, RoundingMode.CEILING)
                        : "above " + end)
                .orElse("unknown");
        boolean isLostInNoise = !measure.exact()
                && interval.lower() < 0
                && measure.name().matches(MeasureNames.ADDED_BY_CREWS + "|" + MeasureNames.ADDED_BY_SPARES);
        return Optional.of(
                (isLostInNoise ? "too little to tell" : amount(measure, measure.value(), 4, RoundingMode.HALF_UP))
                        + " (" + (measure.exact() ? "exact" : level + " interval " + range + doubt) + ")");
    }

    private static String amount(MeasureEstimate measure, double value, int digits, RoundingMode rounding) {
        return measure.unit().equals("hours") && value >= 0
                ? Words.hours(value, digits, rounding)
                : (Words.number(value, digits, rounding) + " " + measure.unit().replace("1/year", "a year")).strip();
    }
}
