package org.netrel.study.network;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.netrel.tables.columns.Doubts;
import org.netrel.tables.units.Numeral;

/** Doubts lengths that the nodes' coordinates contradict, which is what a wrong unit looks like. */
final class Lengths {
    private static final double ROUND_THE_EARTH = 40_075;

    /** A route may be some times longer than the straight line, but hardly shorter. */
    private static final double SHORTEST_RATIO = 0.85;

    private static final double LONGEST_RATIO = 20;

    /** One link's ends may be placed roughly, so it takes far more to doubt a single row. */
    private static final double SHORTEST_RATIO_OF_ONE = 0.1;

    private static final double LONGEST_RATIO_OF_ONE = 500;

    /** If x and y may be drawing coordinates, only a ratio between these two is doubted: it suggests metres or feet. */
    private static final double METRES = 900;

    private static final double FEET = 10_000;

    private record Span(int row, double length, double distance) {
        double ratio() {
            return length / distance;
        }
    }

    private Lengths() {}

    /** Compares each link's own length with the distance between its ends. */
    static void doubt(Links links, Nodes nodes, FailureData data, boolean hasStatedUnit, Doubts doubts) {
        StackedRows rows = links.listing().rows();
        List<Span> sure = new ArrayList<>();
        List<Span> guessed = new ArrayList<>();
        links.firstTwins().map(links::row).forEach(row -> {
            double length = data.ownLength(rows.layer(row));
            int from = links.listing().from(row);
            int to = links.listing().to(row);
            if (length > ROUND_THE_EARTH) {
                doubt(rows, new Span(row, length, Double.NaN), "that is longer than the equator", doubts);
            }
            if (length > 0 && nodes.knownDistance(from, to) > 0) {
                sure.add(new Span(row, length, nodes.knownDistance(from, to)));
            } else if (length > 0 && !hasStatedUnit && nodes.guessedDistance(from, to) > 0) {
                guessed.add(new Span(row, length, nodes.guessedDistance(from, to)));
            }
        });
        median(sure)
                .filter(span -> span.ratio() < SHORTEST_RATIO || span.ratio() > LONGEST_RATIO)
                .or(() -> sure.stream()
                        .filter(span -> span.ratio() < SHORTEST_RATIO_OF_ONE
                                ? span.distance > 1
                                : span.ratio() > LONGEST_RATIO_OF_ONE && span.distance > 0.05)
                        .findFirst())
                .ifPresent(span -> doubt(rows, span, "its ends are " + kilometres(span.distance) + " apart", doubts));
        median(guessed)
                .filter(span -> span.ratio() > METRES && span.ratio() < FEET)
                .ifPresent(span -> doubt(
                        rows,
                        span,
                        "if x and y are degrees or metres, its ends are " + kilometres(span.distance) + " apart",
                        doubts));
    }

    private static Optional<Span> median(List<Span> spans) {
        return spans.stream()
                .sorted(Comparator.comparingDouble(Span::ratio))
                .skip(spans.size() / 2)
                .findFirst();
    }

    private static void doubt(StackedRows rows, Span span, String sign, Doubts doubts) {
        doubts.add("lengths", rows.place(span.row), () -> {
            String text = rows.layer(span.row).text("length");
            String unit = span.ratio() < SHORTEST_RATIO ? "mi" : "m";
            return "the length " + Doubts.quote(text) + " was read as " + kilometres(span.length) + ", but " + sign
                    + "; "
                    + (Numeral.isBare(text)
                            ? "if the column is in another unit, name that, as in "
                                    + Doubts.setting("units", Map.of("length", unit))
                            : "correct its unit, or the coordinates");
        });
    }

    static String kilometres(double value) {
        return BigDecimal.valueOf(value)
                        .round(new MathContext(4))
                        .stripTrailingZeros()
                        .toPlainString() + " km";
    }
}
