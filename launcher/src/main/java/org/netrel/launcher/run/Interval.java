package org.netrel.launcher.run;

/** A closed range of probabilities. */
public record Interval(double lower, double upper) {

    /** All that is known of a probability without looking. */
    public static final Interval ANY = new Interval(0, 1);

    /** The nearest point of this interval. */
    public double clamp(double value) {
        return Math.max(lower, Math.min(upper, value));
    }
}
