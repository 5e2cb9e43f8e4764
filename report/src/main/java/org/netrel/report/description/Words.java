package org.netrel.report.description;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import org.netrel.tables.units.Unit;

/** Numbers and names as people read them, whatever the machine's locale. */
public final class Words {
    private static final int MOST_LISTED = 6;
    private static final double LEAST_SHARE = 1e-6;
    private static final String[] UNITS = {"days", "hours", "minutes", "s", "ms", "microseconds", "ns"};
    private static final double[] UNIT_SECONDS = {86_400, 3600, 60, 1, 1e-3, 1e-6, 1e-9};

    private Words() {}

    /** Escapes the characters that could control a terminal, break a line or reorder it. */
    public static String printable(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean reorders = (c >= 0x2028 && c <= 0x202e)
                    || (c >= 0x2066 && c <= 0x2069)
                    || c == 0x200e
                    || c == 0x200f
                    || c == 0x061c;
            if (Character.isISOControl(c) || reorders) {
                safe.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
            } else {
                safe.append(c);
            }
        }
        return safe.toString();
    }

    /** A number to so many significant digits: {@code 0.0213} or {@code 1.60e-17}. */
    public static String number(double value, int digits, RoundingMode rounding) {
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits, rounding));
        if (value == 0 || (value == 1 && digits > 1)) {
            return rounded.stripTrailingZeros().toPlainString();
        }
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= -2 && exponent < 6
                ? rounded.setScale(digits - 1 - exponent, rounding).toPlainString()
                : rounded.scaleByPowerOfTen(-exponent).setScale(digits - 1, rounding) + "e" + exponent;
    }

    /** An exact amount, without trailing zeros. */
    public static String amount(BigDecimal amount) {
        return amount.stripTrailingZeros().toPlainString();
    }

    /** The first few items, and how many more there are. */
    public static String list(List<String> items) {
        return items.size() > MOST_LISTED
                ? String.join(", ", items.subList(0, MOST_LISTED)) + " and " + (items.size() - MOST_LISTED) + " more"
                : String.join(", ", items);
    }

    /** A share as a percentage of two digits, rounded up so that a precision is never overstated. */
    public static String percent(double share) {
        return percent(share, 2, RoundingMode.CEILING);
    }

    /** A share as a percentage. A positive one below {@link #LEAST_SHARE} is written as {@code <0.0001%}. */
    public static String percent(double share, int digits, RoundingMode rounding) {
        return share > 0 && share < LEAST_SHARE
                ? "<0.0001%"
                : new BigDecimal(number(100 * share, digits, rounding)).toPlainString() + "%";
    }

    /** What can be said of a probability when no sample failed. */
    public static String noneSeen(double upper) {
        return "none seen, below " + number(upper, 3, RoundingMode.CEILING);
    }

    /** A share that the user gave, as a percentage with all its digits. */
    public static String exactPercent(double share) {
        return BigDecimal.valueOf(share).movePointRight(2).toPlainString() + "%";
    }

    /** A length of time in the unit that suits it. */
    public static String duration(double seconds) {
        for (int unit = 0; unit < UNITS.length; unit++) {
            if (seconds >= UNIT_SECONDS[unit]) {
                return number(seconds / UNIT_SECONDS[unit], 3, RoundingMode.HALF_UP) + " " + UNITS[unit];
            }
        }
        return number(seconds, 3, RoundingMode.HALF_UP) + " s";
    }

    /** A longer time, given in hours, in the unit that suits it. */
    public static String hours(double hours, int digits, RoundingMode rounding) {
        if (hours >= Unit.HOURS_A_YEAR) {
            return number(hours / Unit.HOURS_A_YEAR, digits, rounding) + " years";
        }
        if (hours >= 48) {
            return number(hours / 24, digits, rounding) + " days";
        }
        return hours >= 1
                ? number(hours, digits, rounding) + " hours"
                : number(60 * hours, digits, rounding) + " minutes";
    }

    /** {@code 1 link}, or {@code 19,800 links}. */
    public static String count(long count, String noun) {
        return grouped(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** {@code 19,800}. */
    static String grouped(long count) {
        StringBuilder digits = new StringBuilder(Long.toString(count));
        for (int comma = digits.length() - 3; comma > 0; comma -= 3) {
            digits.insert(comma, ',');
        }
        return digits.toString();
    }

    /** A sum of many amounts, to six digits and with its thousands marked. */
    static String total(BigDecimal amount) {
        return String.format(Locale.ROOT, "%,f", amount.round(new MathContext(6)))
                .replaceFirst("\\.?0*$", "");
    }
}
