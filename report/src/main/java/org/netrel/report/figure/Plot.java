package org.netrel.report.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netrel.engine.interval.Estimate;
import org.netrel.report.description.Phrases;
import org.netrel.report.description.Words;
import org.netrel.report.figure.Figure.Marker;
import org.netrel.report.figure.Figure.Point;

/** Positive values with their intervals. */
public final class Plot {
    private static final int HEIGHT = 300;
    private static final double LEFT = 92;
    private static final double RIGHT = Figure.WIDTH - 16;
    private static final double TOP = 12;
    private static final double BOTTOM = HEIGHT - 50;

    private final String quantity;
    private final String intervals;
    private final List<Reading> readings = new ArrayList<>();
    private OptionalDouble limit = OptionalDouble.empty();
    private boolean isBare;
    private boolean isStepped;

    private record Reading(double x, double y, double lower, double upper, boolean doubted) {}

    /** Takes the title of the vertical axis, and the legend's words for an interval. */
    public Plot(String quantity, String intervals) {
        this.quantity = quantity;
        this.intervals = intervals;
    }

    public static Plot ofFailure(double confidence) {
        return new Plot("Failure probability", Words.exactPercent(confidence) + " interval");
    }

    public void add(double x, Estimate estimate, boolean doubted) {
        add(
                x,
                estimate.value(),
                estimate.interval().lower(),
                estimate.interval().upper(),
                doubted);
    }

    /** A value of 0, or none, is left out: it says only that no sample failed. */
    public void add(double x, double y, double lower, double upper, boolean doubted) {
        if (y >= Double.MIN_NORMAL && Double.isFinite(y)) {
            readings.add(new Reading(x, y, lower, upper, doubted));
        }
    }

    public void limit(double allowed) {
        limit = OptionalDouble.of(allowed);
    }

    /** The values joined by a line, if there are two or more. */
    public Optional<Figure> against(String title, String caption) {
        double[] xs = readings.stream().mapToDouble(Reading::x).toArray();
        return xs.length < 2 ? Optional.empty() : Optional.of(draw(Axis.fitting(title, xs), true, caption));
    }

    /** The same as a bare line, over an even scale. */
    public Optional<Figure> curve(String title, String caption) {
        if (readings.size() < 2) {
            return Optional.empty();
        }
        isBare = true;
        return Optional.of(draw(
                Axis.linear(
                        title,
                        readings.get(0).x(),
                        readings.get(readings.size() - 1).x()),
                true,
                caption));
    }

    /** The values side by side, each at the number of its name. */
    public Optional<Figure> among(String title, List<String> names, String caption) {
        return readings.size() < 2 ? Optional.empty() : Optional.of(draw(Axis.of(title, names), false, caption));
    }

    /** The readings as a staircase, each holding until the next. Empty unless there are two. */
    public Optional<Figure> steps(String title, String caption) {
        isStepped = true;
        return against(title, caption);
    }

    private Figure draw(Axis across, boolean joined, String caption) {
        // A doubted interval may be vast, and would flatten all the others.
        DoubleStream shown = readings.stream()
                .flatMapToDouble(
                        r -> r.doubted() ? DoubleStream.of(r.y()) : DoubleStream.of(r.y(), r.lower(), r.upper()))
                .filter(y -> y >= Double.MIN_NORMAL);
        Axis up = Axis.fitting(
                quantity, DoubleStream.concat(shown, limit.stream()).toArray());
        Figure figure = new Figure(caption, HEIGHT, "plot");
        frame(figure, across, up);
        if (joined) {
            List<Point> trend = readings.stream()
                    .map(r -> new Point(x(across, r.x()), y(up, r.y())))
                    .sorted((a, b) -> Double.compare(a.x(), b.x()))
                    .toList();
            figure.draw("trend", Figure.line(isStepped ? staircase(trend) : trend), "");
        }
        for (Reading reading : isBare ? List.<Reading>of() : readings) {
            double x = x(across, reading.x());
            if (reading.upper() > reading.lower()) {
                figure.draw(
                        "whisker",
                        Figure.line(
                                List.of(new Point(x, y(up, reading.lower())), new Point(x, y(up, reading.upper())))),
                        "");
                figure.explainLine("whisker", intervals);
            }
            String style = reading.doubted() ? "doubted" : "reading";
            figure.draw(style, Marker.DISC.at(new Point(x, y(up, reading.y())), 3.5), Phrases.number(reading.y()));
            figure.explainMarker(style, Marker.DISC, reading.doubted() ? "Not to be relied on" : quantity);
        }
        limit.ifPresent(allowed -> {
            figure.draw(
                    "limit",
                    Figure.line(List.of(new Point(LEFT, y(up, allowed)), new Point(RIGHT, y(up, allowed)))),
                    "");
            figure.explainLine("limit", "Requirement");
        });
        return figure;
    }

    private static List<Point> staircase(List<Point> points) {
        return IntStream.range(0, points.size())
                .boxed()
                .flatMap(at -> Stream.of(
                        new Point(
                                points.get(at).x(),
                                points.get(Math.max(0, at - 1)).y()),
                        points.get(at)))
                .toList();
    }

    private static void frame(Figure figure, Axis across, Axis up) {
        for (Axis.Tick tick : up.ticks()) {
            double y = y(up, tick.value());
            figure.draw("rule", Figure.line(List.of(new Point(LEFT, y), new Point(RIGHT, y))), "");
            figure.write("tick end", new Point(LEFT - 8, y + 4), tick.text());
        }
        for (Axis.Tick tick : across.ticks()) {
            double x = x(across, tick.value());
            figure.draw("rule", Figure.line(List.of(new Point(x, TOP), new Point(x, BOTTOM))), "");
            figure.write("tick middle", new Point(x, BOTTOM + 18), tick.text());
        }
        figure.draw(
                "axis",
                Figure.line(List.of(new Point(LEFT, TOP), new Point(LEFT, BOTTOM), new Point(RIGHT, BOTTOM))),
                "");
        figure.write("middle", new Point((LEFT + RIGHT) / 2, HEIGHT - 8), across.title());
        figure.write("middle upright", new Point(-(TOP + BOTTOM) / 2, 14), up.title());
    }

    private static double x(Axis across, double value) {
        return LEFT + across.share(value) * (RIGHT - LEFT);
    }

    private static double y(Axis up, double value) {
        return BOTTOM - up.share(value) * (BOTTOM - TOP);
    }
}
