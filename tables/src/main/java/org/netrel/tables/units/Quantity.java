package org.netrel.tables.units;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.Set;
import org.netrel.documents.tree.Decimals;
import org.netrel.documents.tree.Place;
import org.netrel.tables.units.Unit.Dimension;

/** The kinds of number in failure data, each with the units that it may be written in. */
public enum Quantity {
    PROBABILITY("a probability; give a number from 0 to 1, or one with % or ppm", "fraction"),
    HOURS("a time; give hours, or a number with one of s, min, h, d, weeks, months and years", "hours"),
    PER_HOUR("a rate; give a number per hour, or one with a unit such as /year, FIT or FPMH", "per hour"),
    PER_YEAR("a rate; give a number per year, or one with a unit such as % or /month", "per year"),
    PER_KM_YEAR("a rate; give a number per km and year, or one with a unit such as /100 mi/year", "per km per year"),
    KILOMETRES("a length; give kilometres, or a number with one of m, km, ft and mi", "km");

    private final String expected;
    private final String usualUnit;

    Quantity(String expected, String usualUnit) {
        this.expected = expected;
        this.usualUnit = usualUnit;
    }

    /** The quantity of a field, if it is one of failure data. */
    public static Optional<Quantity> of(String field) {
        return Optional.ofNullable(
                switch (field) {
                    case "failure", "unavailability", "reliability", "availability", "diagnostic_coverage", "beta" ->
                        PROBABILITY;
                    case "mtbf", "mttr", "mission_time", "test_interval", "first_test", "weibull_scale", "age" -> HOURS;
                    case "failure_rate" -> PER_HOUR;
                    case "failures_per_year" -> PER_YEAR;
                    case "failures_per_km_year" -> PER_KM_YEAR;
                    case "length" -> KILOMETRES;
                    default -> null;
                });
    }

    /** What a bare number is in. */
    public String usualUnit() {
        return usualUnit;
    }

    /** Whether the text is a unit of this quantity. */
    public boolean takes(String unit) {
        return Unit.parse(unit).filter(this::takes).isPresent();
    }

    /** Whether a number in this unit, which it takes, differs from a bare one. */
    public boolean converts(String unit) {
        return Unit.parse(unit)
                .filter(known -> known.isScaled() || size(known) != 1)
                .isPresent();
    }

    /** A field's value in the usual unit. That of a reliability or an availability is its complement. */
    public double read(String field, String text, Place place) {
        double value = this == PROBABILITY ? probability(field, text, place) : amount(field, text, place);
        if (Double.isNaN(value) && field.equals("mtbf") && Decimals.isInfinity(text)) {
            return Double.POSITIVE_INFINITY;
        }
        if (!Double.isFinite(value)) {
            throw place.fault(field + " '" + text + "' is not " + expected);
        }
        return value;
    }

    private double probability(String field, String text, Place place) {
        boolean isUp = field.equals("reliability") || field.equals("availability");
        double plain = isUp ? Double.NaN : Decimals.plain(text);
        if (plain < 1) {
            return plain;
        }
        // In binary, 1 - 0.99999999999999999999 is 0.
        return Decimals.fraction(text)
                .or(() -> Numeral.of(text)
                        .filter(numeral -> !numeral.unit().isEmpty())
                        .flatMap(numeral -> Unit.parse(numeral.unit())
                                .filter(this::takes)
                                .flatMap(unit -> numeral.value(field, place).map(unit.scale()::multiply)))
                        .filter(share -> share.compareTo(BigDecimal.ONE) <= 0))
                .map(given -> isUp ? BigDecimal.ONE.subtract(given) : given)
                .map(failure -> Decimals.rounded(failure, field, text, place))
                .orElse(Double.NaN);
    }

    private double amount(String field, String text, Place place) {
        double plain = Decimals.plain(text);
        if (!Double.isNaN(plain)) {
            return plain;
        }
        return Numeral.of(text)
                .flatMap(numeral -> Unit.parse(numeral.unit())
                        .filter(this::takes)
                        .flatMap(unit -> numeral.value(field, place)
                                .map(unit.scale()::multiply)
                                .map(number -> Decimals.rounded(number, field, text, place) * size(unit))))
                .orElse(Double.NaN);
    }

    private boolean takes(Unit unit) {
        Set<Dimension> named = unit.sizes().keySet();
        int magnitude = unit.scale().compareTo(BigDecimal.ONE);
        return switch (this) {
            case PROBABILITY -> named.isEmpty() && magnitude <= 0;
            case HOURS -> named.equals(Set.of(Dimension.TIME)) || (named.isEmpty() && magnitude >= 0);
            case PER_HOUR, PER_YEAR -> Set.of(Dimension.PER_TIME).containsAll(named);
            case PER_KM_YEAR -> Set.of(Dimension.PER_TIME, Dimension.PER_LENGTH).containsAll(named);
            // "5k" is five kilometres to some, and five thousand to others.
            case KILOMETRES -> named.equals(Set.of(Dimension.LENGTH)) || (named.isEmpty() && magnitude == 0);
        };
    }

    private double size(Unit unit) {
        double periodsAYear = Unit.HOURS_A_YEAR / unit.size(Dimension.PER_TIME, Unit.HOURS_A_YEAR);
        return switch (this) {
            case PROBABILITY -> 1;
            case HOURS -> unit.size(Dimension.TIME, 1);
            case PER_HOUR -> 1 / unit.size(Dimension.PER_TIME, 1);
            case PER_YEAR -> periodsAYear;
            case PER_KM_YEAR -> periodsAYear / unit.size(Dimension.PER_LENGTH, 1);
            case KILOMETRES -> unit.size(Dimension.LENGTH, 1);
        };
    }
}
