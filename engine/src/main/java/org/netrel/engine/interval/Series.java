package org.netrel.engine.interval;

import java.util.List;

/**
 * Points for a plot, which are no measures.
 *
 * @param isRough whether its values come from a few samples
 */
public record Series(Kind kind, List<Point> points, boolean isRough) {
    /** What is plotted. */
    public enum Kind {
        /** The failure probability against the hours. */
        OVER_TIME,
        /** The failure probability against its percentile over the uncertain data. */
        OVER_DATA,
        /** The failure probability in each stretch of a profile's hours. */
        OVER_PROFILE,

        /** The probability of having failed against the hours of a mission. */
        OVER_MISSION
    }

    /** One point. */
    public record Point(double x, double y) {}
}
