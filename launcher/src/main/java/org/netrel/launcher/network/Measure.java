package org.netrel.launcher.network;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.netrel.launcher.document.Decimals;
import org.netrel.launcher.document.Place;

/** The kinds of number in failure data, each with the units that it may be written in. */
public enum Measure {
    PROBABILITY("a probability; give a number from 0 to 1, or a percentage with its % sign"),
    HOURS("a time; give hours, or a number with one of s, min, h, d, weeks, months and years"),
    PER_HOUR("a rate; give a number per hour, or one with a unit such as /year or FIT"),
    KILOMETRES("a length; give kilometres, or a number with one of m, km, ft and mi"),
    COUNT("a rate; give a number, 0 or more and without a unit");

    static final double HOURS_A_YEAR = 8760;

    private static final Pattern WITH_UNIT =
            Pattern.compile("\\+?([\\d.,'\u2019\\h_]*[\\d.](?:e[-+\u2212]?\\d++)?)\\h*+(.*+)");
    private static final Pattern ONE_COMMA = Pattern.compile("[1-9]\\d{0,2},\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("([1-9]\\d{0,2}([.,'\u2019\\h_])\\d{3}(?:\\2\\d{3})*+)((?!\\2)[.,]\\d++)?");
    private static final Pattern PER = Pattern.compile("(?:1?/|per[\\h_])\\h*+(.++)");
    private static final int LONGEST = 100;

    private final String expected;

    Measure(String expected) {
        this.expected = expected;
    }

    /** The measure of a field, if it is one of failure data. */
    static Optional<Measure> of(String field) {
        return Optional.ofNullable(
                switch (field) {
                    case "failure", "reliability", "availability" -> PROBABILITY;
                    case "mtbf", "mttr", "mission_time" -> HOURS;
                    case "failure_rate" -> PER_HOUR;
                    case "failures_per_year", "failures_per_km_year" -> COUNT;
                    case "length" -> KILOMETRES;
                    default -> null;
                });
    }

    /** Whether a word of a heading is meant as a unit of this measure, even if it is too vague to be read. */
    boolean isUnit(String word) {
        return this == PROBABILITY
                ? word.equals("%")
                : !Double.isNaN(size(word)) || (this == HOURS && word.equals("m"));
    }

    /** A field's value in this measure's own unit. That of a reliability is its complement. */
    public double read(String field, String text, Place place) {
        double value = this == PROBABILITY ? probability(field, text, place) : amount(field, text, place);
        if (!Double.isFinite(value)) {
            throw place.fault(field + " '" + text + "' is not " + expected);
        }
        return value;
    }

    private static double probability(String field, String text, Place place) {
        double plain = field.equals("failure") ? Decimals.plain(text) : Double.NaN;
        if (plain < 1) {
            return plain;
        }
        // In binary, 1 - 0.99999999999999999999 is 0.
        return Decimals.fraction(text)
                .map(given -> field.equals("failure") ? given : BigDecimal.ONE.subtract(given))
                .map(failure -> FailureData.rounded(failure, field, text, place))
                .orElse(Double.NaN);
    }

    private double amount(String field, String text, Place place) {
        double plain = Decimals.plain(text);
        if (!Double.isNaN(plain) || text.length() > LONGEST) {
            return plain;
        }
        Matcher parts = WITH_UNIT.matcher(text.toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            return Double.NaN;
        }
        String digits = parts.group(1).replace('\u2212', '-');
        if (ONE_COMMA.matcher(digits).matches()) {
            throw place.fault("the comma in " + field + " '" + text + "' could mark thousands or decimals; write "
                    + digits.replace(",", "") + " or " + digits.replace(',', '.'));
        }
        double size = parts.group(2).isEmpty() ? 1 : size(parts.group(2));
        return Decimals.number(digits)
                .or(() -> Decimals.number(ungrouped(digits).replace(',', '.')))
                .map(number -> FailureData.rounded(number, field, text, place) * size)
                .orElse(Double.NaN);
    }

    private static String ungrouped(String digits) {
        Matcher grouped = GROUPED.matcher(digits);
        return grouped.matches()
                ? grouped.group(1).replace(grouped.group(2), "") + digits.substring(grouped.end(1))
                : digits;
    }

    private double size(String unit) {
        return switch (this) {
            case HOURS -> hours(unit);
            case KILOMETRES -> kilometres(unit);
            case PER_HOUR -> {
                Matcher per = PER.matcher(unit);
                yield unit.equals("fit") ? 1e-9 : per.matches() ? 1 / hours(per.group(1)) : Double.NaN;
            }
            case PROBABILITY, COUNT -> Double.NaN;
        };
    }

    /** A bare {@code m} is left out: it could be minutes or months. */
    private static double hours(String unit) {
        return switch (unit) {
            case "ms" -> 1 / 3.6e6;
            case "s", "sec", "secs", "second", "seconds" -> 1 / 3600.0;
            case "min", "mins", "minute", "minutes" -> 1 / 60.0;
            case "h", "hr", "hrs", "hour", "hours" -> 1;
            case "d", "day", "days" -> 24;
            case "w", "wk", "week", "weeks" -> 168;
            case "mo", "month", "months" -> HOURS_A_YEAR / 12;
            case "y", "yr", "yrs", "year", "years" -> HOURS_A_YEAR;
            default -> Double.NaN;
        };
    }

    private static double kilometres(String unit) {
        return switch (unit) {
            case "m", "metre", "metres", "meter", "meters" -> 1e-3;
            case "km", "kilometre", "kilometres", "kilometer", "kilometers" -> 1;
            case "ft", "feet" -> 3.048e-4;
            case "mi", "mile", "miles" -> 1.609344;
            default -> Double.NaN;
        };
    }
}
