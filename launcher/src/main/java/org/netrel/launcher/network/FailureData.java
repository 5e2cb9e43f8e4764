package org.netrel.launcher.network;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.netrel.launcher.document.Place;
import org.netrel.launcher.document.Value;

/**
 * Turns the failure fields of a study's links, nodes and shocks into probabilities. NaN stands for no data.
 *
 * <p>A component that is repaired is down for the share mttr / (mtbf + mttr) of the time. Over a mission there is no
 * repair, and lifetimes are exponential.
 */
public final class FailureData {
    /** The fields that decide how a probability is worked out. */
    public static final List<String> FIELDS = List.of(
            "failure",
            "reliability",
            "availability",
            "mtbf",
            "failure_rate",
            "failures_per_year",
            "failures_per_km_year");

    private static final double ROUNDING = 1e-9;
    private static final int MOST_REMEMBERED = 4096;

    private final double missionHours;
    private final Map<String, Map<String, Double>> remembered = new HashMap<>();
    private final Map<String, Place> remarks = new LinkedHashMap<>();
    private boolean usedRate;

    /** The rules of this study, which may have a {@code mission_time}. */
    public FailureData(Value.Fields study) {
        Layer layer = Layer.of(study);
        missionHours = study.get("mission_time").isPresent() ? positive(layer, "mission_time") : Double.NaN;
    }

    /** These names, then every field of failure data. */
    public static List<String> and(String... names) {
        return Stream.of(List.of(names), FIELDS, List.of("mttr"))
                .flatMap(List::stream)
                .toList();
    }

    /** The probability of something that has no ends to measure between. The layers come highest first. */
    public double probability(List<Layer> layers) {
        return probability(layers, () -> Double.NaN);
    }

    /** The same, where {@code distance} is the kilometres between a link's ends, or NaN. */
    double probability(List<Layer> layers, DoubleSupplier distance) {
        for (Layer layer : layers) {
            double failure = Double.NaN;
            String first = "";
            for (String field : layer.leads()) {
                if (layer.text(field).isEmpty()) {
                    continue;
                }
                double probability = byField(layer, field, layers, distance);
                if (first.isEmpty()) {
                    failure = probability;
                    first = field;
                } else if (Math.abs(probability - failure) > ROUNDING * failure) {
                    throw layer.place(field)
                            .fault(field + " " + layer.text(field) + " contradicts " + first + " " + layer.text(first)
                                    + " (they give the failure probabilities " + probability + " and " + failure
                                    + "); keep one of them");
                }
            }
            if (!first.isEmpty()) {
                if (!hasRate(layer)) {
                    remarkOnIdleRepair(layers.subList(0, layers.indexOf(layer)));
                }
                return failure;
            }
        }
        remarkOnIdleRepair(layers.subList(0, layers.size() - 1));
        return Double.NaN;
    }

    /** Refuses a layer whose values cannot be read, whether or not they come to be used. */
    Layer check(Layer layer) {
        for (String field : layer.leads()) {
            if (!layer.text(field).isEmpty()) {
                read(layer, field);
            }
        }
        if (!isMission() && hasRate(layer) && !layer.text("mttr").isEmpty()) {
            read(layer, "mttr");
        }
        return layer;
    }

    /** What was assumed or ignored so far. */
    List<String> notes() {
        List<String> notes = new ArrayList<>();
        remarks.forEach((remark, place) -> notes.add(remark + " (first at " + place + ")"));
        if (isMission() && !usedRate) {
            notes.add("'mission_time' changes nothing, since no component has a rate or an mtbf");
        }
        return notes;
    }

    /** The nearest double, unless that would lose digits. {@code text} is what the user wrote. */
    static double rounded(BigDecimal number, String what, String text, Place place) {
        double rounded = number.doubleValue();
        if (number.signum() > 0 && rounded < Double.MIN_NORMAL) {
            throw tooExtreme(what, text, place);
        }
        return rounded;
    }

    private static RuntimeException tooExtreme(String what, String text, Place place) {
        return place.fault(
                what + " " + text + " is too extreme to compute with; give a failure of 0, or 1e-307 or more");
    }

    private double byField(Layer layer, String field, List<Layer> layers, DoubleSupplier distance) {
        if (!isRate(field)) {
            if (isMission()) {
                remark("a stated probability is taken as that of the whole mission", layer, field);
            }
            return read(layer, field);
        }
        usedRate = true;
        double perHour = switch (field) {
            case "mtbf" -> 1 / positive(layer, field);
            case "failure_rate" -> read(layer, field);
            case "failures_per_year" -> read(layer, field) / Measure.HOURS_A_YEAR;
            default -> read(layer, field) * length(layer, layers, distance) / Measure.HOURS_A_YEAR;
        };
        double hours = exposure(layer, field, layers, perHour);
        double expected = perHour * hours;
        if (!Double.isFinite(expected) || (perHour > 0 && hours > 0 && expected < Double.MIN_NORMAL)) {
            throw tooExtreme(field, layer.text(field), layer.place(field));
        }
        return isMission() ? -Math.expm1(-expected) : expected / (1 + expected);
    }

    /** The hours that a rate is multiplied by: the mission's, or a repair's. */
    private double exposure(Layer layer, String field, List<Layer> layers, double perHour) {
        Layer repair = highest(layers, "mttr");
        boolean repaired = !repair.text("mttr").isEmpty();
        if (isMission()) {
            if (repaired) {
                remark("'mttr' was ignored, since nothing is repaired during 'mission_time'", repair, "mttr");
            }
            return missionHours;
        }
        if (!repaired && perHour > 0) {
            throw layer.place(field)
                    .fault("'" + field + "' needs a repair time; give 'mttr' beside it or under 'defaults', or set the "
                            + "study's mission_time if nothing is repaired");
        }
        return repaired ? read(repair, "mttr") : 0;
    }

    private double length(Layer layer, List<Layer> layers, DoubleSupplier distance) {
        Layer measured = highest(layers, "length");
        if (!measured.text("length").isEmpty()) {
            return read(measured, "length");
        }
        double kilometres = distance.getAsDouble();
        if (Double.isNaN(kilometres)) {
            throw layer.place("failures_per_km_year")
                    .fault("'failures_per_km_year' needs a length; give a link or shock its 'length' in km, and a node "
                            + "'failures_per_year' instead");
        }
        remark(
                kilometres > 0
                        ? "links without a 'length' were measured along the great circle, and real routes are longer"
                        : "links whose ends have the same coordinates have length 0, and never fail",
                layer,
                "failures_per_km_year");
        return kilometres;
    }

    private void remarkOnIdleRepair(List<Layer> layers) {
        Layer repair = highest(layers, "mttr");
        if (!repair.text("mttr").isEmpty()) {
            remark("'mttr' was not used where no rate or mtbf goes with it", repair, "mttr");
        }
    }

    private void remark(String remark, Layer layer, String field) {
        if (!remarks.containsKey(remark)) {
            remarks.put(remark, layer.place(field));
        }
    }

    private double positive(Layer layer, String field) {
        double value = read(layer, field);
        if (value == 0) {
            throw layer.place(field).fault("'" + field + "' cannot be 0; give a time above 0, or leave it out");
        }
        return value;
    }

    /** Tables repeat a few values many times, and exact decimal arithmetic is slow. */
    private double read(Layer layer, String field) {
        String text = layer.text(field);
        Map<String, Double> values = remembered.computeIfAbsent(field, key -> new HashMap<>());
        // A full memory means that the values hardly repeat.
        boolean remembers = values.size() < MOST_REMEMBERED;
        Double known = remembers ? values.get(text) : null;
        if (known != null) {
            return known;
        }
        double value = Measure.of(field).orElseThrow().read(field, text, layer.place(field));
        if (remembers) {
            values.put(text, value);
        }
        return value;
    }

    private boolean isMission() {
        return !Double.isNaN(missionHours);
    }

    private static boolean hasRate(Layer layer) {
        for (String field : layer.leads()) {
            if (isRate(field) && !layer.text(field).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    private static boolean isRate(String field) {
        return Measure.of(field).orElseThrow() != Measure.PROBABILITY;
    }

    private static Layer highest(List<Layer> layers, String field) {
        for (Layer layer : layers) {
            if (!layer.text(field).isEmpty()) {
                return layer;
            }
        }
        return Layer.NONE;
    }
}
