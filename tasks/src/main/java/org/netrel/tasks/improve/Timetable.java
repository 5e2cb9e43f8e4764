package org.netrel.tasks.improve;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import org.netrel.engine.interval.Estimate;
import org.netrel.engine.interval.Interval;
import org.netrel.engine.run.Monitor;
import org.netrel.engine.run.Stop;

/** Shares one time limit among the stages of an improvement. */
final class Timetable {
    /** A run that gives a result has at least this long, even after the limit or Ctrl-C. */
    private static final double LEAST_SECONDS = 1.5;

    private final long start;
    private final Stop stop;
    private final double limit;
    private final Monitor user;
    private double lastTold;

    Timetable(long start, Stop stop, Monitor user) {
        this.start = start;
        this.stop = stop;
        this.user = user;
        limit = (double) stop.time().or(Stop.DEFAULT::time).orElseThrow().toNanos() * 1e-9;
    }

    double limit() {
        return limit;
    }

    double elapsed() {
        return (double) (System.nanoTime() - start) * 1e-9;
    }

    /** Ends whatever it watches at this share of the limit, or when the user asks. */
    Monitor until(DoubleSupplier share) {
        return new Monitor() {
            @Override
            public boolean isInterrupted() {
                return user.isInterrupted() || elapsed() >= share.getAsDouble() * limit;
            }
        };
    }

    /** Whether the stage that a monitor watches must end. It also tells the user how much of the time is gone, now and then. */
    boolean tick(Monitor stage) {
        if (elapsed() > lastTold + 0.1) {
            lastTold = elapsed();
            user.progress(
                    new Estimate(Double.NaN, Double.NaN, Interval.ANY, false, 0, Double.NaN, List.of()),
                    Math.min(1, lastTold / limit));
        }
        return stage.isInterrupted();
    }

    /** The study's stop with its precision scaled, and so many seconds. */
    Stop stop(double looser, double seconds) {
        OptionalDouble asked =
                stop.precision().isEmpty() && stop.samples().isEmpty() ? Stop.DEFAULT.precision() : stop.precision();
        return new Stop(
                asked.stream()
                        .map(precision -> Math.min(0.5, precision * looser))
                        .findAny(),
                stop.samples(),
                Optional.of(Duration.ofNanos((long) (1e9 * Math.max(LEAST_SECONDS, seconds)))));
    }
}
