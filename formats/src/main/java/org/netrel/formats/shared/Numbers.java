package org.netrel.formats.shared;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.netrel.api.InputException;

/** The numbers that a reader must compute with. All others stay text. */
public final class Numbers {
    private static final Pattern DECIMAL =
            Pattern.compile("[-+]?+(?:\\d{1,40}+\\.?+\\d{0,40}+|\\.\\d{1,40}+)(?:[eEdD][-+]?+\\d{1,3}+)?+");

    /** Sums of floats end in noise, which would make the capacities' common unit too fine to compute with. */
    private static final int DECIMALS = 6;

    private Numbers() {}

    public static boolean isNumber(String text) {
        return DECIMAL.matcher(text).matches();
    }

    /** The number in a cell; otherwise an error that names the field. */
    public static double of(String text, String field, Function<String, InputException> fault) {
        double number =
                isNumber(text) ? Double.parseDouble(text.replace('d', 'e').replace('D', 'e')) : Double.NaN;
        if (!(Math.abs(number) < 1e100)) {
            throw fault.apply(field + " is "
                    + (text.isEmpty() ? "missing" : "'" + text.substring(0, Math.min(40, text.length())) + "'")
                    + "; give a number");
        }
        return number;
    }

    /** A supply, demand or capacity as a cell. */
    public static String amount(double amount) {
        return amount == Double.POSITIVE_INFINITY
                ? "unlimited"
                : BigDecimal.valueOf(amount)
                        .setScale(DECIMALS, RoundingMode.HALF_UP)
                        .stripTrailingZeros()
                        .toPlainString();
    }
}
