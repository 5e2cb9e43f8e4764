package org.netrel.launcher.network;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.netrel.api.InputException;
import org.netrel.launcher.document.Decimals;
import org.netrel.launcher.document.Place;
import org.netrel.launcher.document.Value;

/** Turns the failure fields of a link, a node or a default into a probability. NaN stands for no data. */
public final class FailureData {
    /** The fields that give a probability. */
    public static final List<String> FIELDS = List.of("failure", "reliability", "availability");

    /** Fields that would change the answer and cannot be read yet, so they must not be ignored. */
    static final List<String> UNSUPPORTED =
            List.of("mtbf", "mttr", "failure_rate", "failures_per_year", "failures_per_km_year", "risk_groups");

    /** Every field of failure data. */
    public static final List<String> ALL_FIELDS = and();

    static final String REMEDY = "give 'failure', 'reliability' or 'availability' instead";

    private static final double ROUNDING = 1e-9;

    private FailureData() {}

    /** The probability that a map of the study gives. */
    public static double of(Value.Fields fields) {
        fields.refuse(UNSUPPORTED, REMEDY);
        Function<String, Place> place =
                field -> fields.get(field).orElse(fields).place();
        return of(field -> fields.get(field).map(given -> given.text(field)).orElse(""), place);
    }

    /** The probability that some fields give, where a missing field is empty. */
    static double of(UnaryOperator<String> fields, Function<String, Place> place) {
        double failure = Double.NaN;
        String first = "";
        for (String field : FIELDS) {
            String text = fields.apply(field);
            if (text.isEmpty()) {
                continue;
            }
            double probability = probability(field, text, place);
            if (first.isEmpty()) {
                failure = probability;
                first = field;
            } else if (Math.abs(probability - failure) > ROUNDING * failure) {
                throw place.apply(field)
                        .fault(field + " " + text + " contradicts " + first + " " + fields.apply(first)
                                + "; keep one of them");
            }
        }
        return failure;
    }

    /** These names, then every field of failure data. */
    public static List<String> and(String... names) {
        return Stream.of(List.of(names), FIELDS, UNSUPPORTED)
                .flatMap(List::stream)
                .toList();
    }

    private static double probability(String field, String text, Function<String, Place> place) {
        BigDecimal given = Decimals.fraction(text).orElseThrow(() -> notAProbability(field, text, place.apply(field)));
        // In binary, 1 - 0.99999999999999999999 is 0.
        BigDecimal failure = field.equals("failure") ? given : BigDecimal.ONE.subtract(given);
        return rounded(failure, field, text, place.apply(field));
    }

    /** The nearest double, unless that would lose digits. {@code text} is what the user wrote. */
    static double rounded(BigDecimal probability, String what, String text, Place place) {
        double rounded = probability.doubleValue();
        if (probability.signum() > 0 && rounded < Double.MIN_NORMAL) {
            throw place.fault(
                    what + " " + text + " is too extreme to compute with; give a failure of 0, or 1e-307 or more");
        }
        return rounded;
    }

    private static InputException notAProbability(String field, String text, Place place) {
        return place.fault(field + " '" + text + "' is not a probability; give a number from 0 to 1, "
                + "or a percentage with its % sign");
    }
}
