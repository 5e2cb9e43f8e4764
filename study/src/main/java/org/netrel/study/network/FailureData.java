package org.netrel.study.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.netrel.api.InputException;
import org.netrel.documents.tree.Decimals;
import org.netrel.documents.tree.Place;
import org.netrel.documents.tree.Value;
import org.netrel.model.FailureMode;
import org.netrel.tables.columns.Cells;
import org.netrel.tables.columns.Doubts;
import org.netrel.tables.columns.Layer;
import org.netrel.tables.units.Numeral;
import org.netrel.tables.units.Quantity;
import org.netrel.tables.units.Unit;

/**
 * Turns the failure fields of a study's links, nodes and shocks into probabilities. NaN stands for no data.
 *
 * <p>A component that is repaired is down for the share mttr / (mtbf + mttr) of the time. Over a mission there is no
 * repair, and lifetimes are exponential or Weibull.
 */
public final class FailureData {
    /** A component that is never repaired is down for half of a mission in which this many failures are expected. */
    private static final double HALF_A_MISSION = 1.5936;

    /** A default length within this fraction of the distance between the link's ends counts as equal to it. */
    private static final double SAME_LENGTH = 0.01;

    private static final double ROUNDING = 1e-9;
    private static final int MOST_TIMES = 1000;

    /** A bare age up to this is more likely to be in years than in hours. */
    private static final double OLDEST_IN_YEARS = 150;

    private static final int MOST_CACHED = 4096;

    private final double missionHours;
    private final double[] missionTimes;
    private final Map<String, Map<String, Double>> cache = new HashMap<>();
    private final Map<String, Place> remarks = new LinkedHashMap<>();
    private final Map<String, Value> units;
    private final Set<String> unitsInTables = new HashSet<>();
    private final Map<String, Value.Text> unitsInStudy = new LinkedHashMap<>();
    private final Set<String> unitsAgree = new HashSet<>();
    private final Doubts doubts;
    private boolean usedRate;
    private boolean generatorsUseRates;
    private boolean usedLength;

    /** The kilometres between a link's ends. */
    interface Span {
        /** Where they are not known: an error if they are needed, and otherwise NaN. */
        double kilometres(boolean areNeeded);
    }

    /** The rules of this study, which may have a {@code mission_time}, and {@code units} for its bare numbers. */
    FailureData(Value.Fields study, Map<String, Value> units, Doubts doubts) {
        this.units = units;
        this.doubts = doubts;
        Optional<Value> times = study.get("mission_time");
        missionTimes = times.stream()
                .flatMap(given -> given instanceof Value.Items list ? list.values().stream() : Stream.of(given))
                .mapToDouble(time ->
                        positive(Layer.of(Value.Fields.empty(time.place()).with("mission_time", time)), "mission_time"))
                .toArray();
        if (times.isPresent() && (missionTimes.length == 0 || missionTimes.length > MOST_TIMES)) {
            throw times.get()
                    .place()
                    .fault("'mission_time' lists " + missionTimes.length + " times; give from 1 to " + MOST_TIMES);
        }
        missionHours = Arrays.stream(missionTimes).max().orElse(Double.NaN);
    }

    /** The probability of something that has no ends to measure between. The layers come highest first. */
    public double probability(List<Layer> layers) {
        return probability(layers, areNeeded -> Double.NaN);
    }

    /** The same for a link. */
    double probability(List<Layer> layers, Span distance) {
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

    /** The same as a law of failure, which keeps a rate as one; empty if there are no data. */
    Optional<FailureMode> law(List<Layer> layers, Span distance) {
        double failure = probability(layers, distance);
        Layer lead = layers.stream().filter(Layer::hasData).findFirst().orElse(Layer.NONE);
        Optional<String> rate = lead.leads().stream()
                .filter(field -> isRate(field) && !lead.text(field).isEmpty())
                .findFirst();
        if (rate.isEmpty()) {
            return Double.isNaN(failure) ? Optional.empty() : Optional.of(FailureMode.withProbability(failure));
        }
        double perHour = perHour(lead, rate.get(), layers, distance);
        double hours = exposure(lead, rate.get(), layers, perHour);
        return Optional.of(withWear(
                isMission() ? FailureMode.overMission(perHour, hours) : FailureMode.repaired(perHour, hours), layers));
    }

    /** The hours of each {@code mission_time}. */
    public double[] missionTimes() {
        return missionTimes.clone();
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

    /** A field's value, in its usual unit. */
    public double value(Layer layer, String field) {
        return read(layer, field);
    }

    /** The kilometres that a row gives, or NaN. One that cannot be read is refused where it is needed. */
    double ownLength(Layer row) {
        try {
            return row.text("length").isEmpty() ? Double.NaN : read(row, "length");
        } catch (InputException notNeeded) {
            return Double.NaN;
        }
    }

    boolean hasUnit(String field) {
        return units.containsKey(field);
    }

    boolean isMission() {
        return !Double.isNaN(missionHours);
    }

    boolean usesRates() {
        return usedRate;
    }

    boolean usesRepairs() {
        return usedRate && !isMission();
    }

    boolean usesLengths() {
        return usedLength;
    }

    /**
     * Doubts an entry of {@code units} that had no effect because every cell has its own unit, or that also converted a
     * number in the study although it may have been meant only for the tables.
     */
    void doubtUnits(Predicate<String> isInTables) {
        units.forEach((field, unit) -> {
            Value.Text bare = unitsInStudy.get(field);
            boolean isUsed = cache.containsKey(field) && isInTables.test(field);
            if (isUsed && bare != null && Quantity.of(field).orElseThrow().converts(unit.text(field))) {
                doubts.add(
                        "study-units",
                        bare.place(),
                        () -> field + " " + Doubts.quote(bare.content()) + " was read in " + unit.text(field)
                                + ", as 'units' says of every bare number; if that is only for the tables, write this one's unit after it");
            } else if (isUsed && !unitsInTables.contains(field) && !unitsAgree.contains(field)) {
                doubts.add(
                        "study-units",
                        unit.place(),
                        () -> "the unit " + Doubts.quote(unit.text(field))
                                + " was not applied, as the file gives every " + field
                                + " another; if the file is wrong, correct its heading or cells");
            }
        });
    }

    /** What was assumed or ignored so far. */
    List<String> notes() {
        List<String> notes = new ArrayList<>();
        remarks.forEach((remark, place) -> notes.add(remark + " (first at " + place + ")"));
        units.forEach((field, unit) -> notes.add("the unit of a bare " + field + " is " + unit.text(field)));
        return notes;
    }

    /** Those, and whether the study's {@code mission_time} was of no use. */
    List<String> notesOfStudy() {
        List<String> notes = new ArrayList<>(notes());
        if (isMission() && !usedRate && !generatorsUseRates) {
            notes.add("'mission_time' changes nothing, since no component has a rate or an mtbf");
        }
        return notes;
    }

    /** Counts the rates of the generators, whose data are read apart, towards the use of {@code mission_time}. */
    void countRatesOf(FailureData generators) {
        generatorsUseRates = generators.usedRate;
    }

    private double byField(Layer layer, String field, List<Layer> layers, Span distance) {
        if (!isRate(field)) {
            if (isMission()) {
                remark("a stated probability is taken as that of the whole mission", layer, field);
            }
            return stated(layer, field);
        }
        usedRate = true;
        double perHour = perHour(layer, field, layers, distance);
        double hours = exposure(layer, field, layers, perHour);
        double expected = perHour * hours;
        if (!Double.isFinite(expected) || (perHour > 0 && hours > 0 && expected < Double.MIN_NORMAL)) {
            throw Decimals.tooExtreme(field, layer.text(field), layer.place(field));
        }
        doubtRate(layer, field, expected);
        if (isMission() && shape(layers) != 1) {
            return withWear(FailureMode.overMission(perHour, hours), layers).failure();
        }
        return isMission() ? -Math.expm1(-expected) : expected / (1 + expected);
    }

    private FailureMode withWear(FailureMode mode, List<Layer> layers) {
        double shape = shape(layers);
        Layer aged = highest(layers, "age");
        if (shape == 1 || aged.text("age").isEmpty()) {
            return shape == 1 ? mode : mode.withWear(shape, 0);
        }
        double age = read(aged, "age");
        if (aged.isRow()
                && age > 0
                && age <= OLDEST_IN_YEARS
                && Numeral.isBare(aged.text("age"))
                && !units.containsKey("age")) {
            doubts.add(
                    "age-unit",
                    aged.place("age"),
                    () -> "age " + Doubts.quote(aged.text("age"))
                            + " was read in hours, but is more usual in years; name its unit, as in "
                            + Doubts.setting("units", Map.of("age", "years")));
        }
        return mode.withWear(shape, age);
    }

    private static double shape(List<Layer> layers) {
        Layer layer = highest(layers, "weibull_shape");
        String text = layer.text("weibull_shape");
        double shape = text.isEmpty()
                ? 1
                : Numeral.isBare(text) || text.matches("\\d+,\\d\\d?") ? Cells.number(text) : Double.NaN;
        if (!(shape >= 0.1 && shape <= 100)) {
            throw layer.place("weibull_shape")
                    .fault(
                            "'weibull_shape' cannot be " + text
                                    + "; give a number from 0.1 to 100, which is above 1 for wear and below for early failures");
        }
        return shape;
    }

    private double perHour(Layer layer, String field, List<Layer> layers, Span distance) {
        return switch (field) {
            case "mtbf" -> 1 / positive(layer, field);
            case "weibull_scale" -> {
                if (highest(layers, "weibull_shape").text("weibull_shape").isEmpty()) {
                    throw layer.place(field)
                            .fault("'weibull_scale' needs a shape; give 'weibull_shape' beside it or under 'defaults'");
                }
                yield 1 / FailureMode.meanLife(shape(layers), positive(layer, field));
            }
            case "failure_rate" -> read(layer, field);
            case "failures_per_year" -> read(layer, field) / Unit.HOURS_A_YEAR;
            default -> read(layer, field) * length(layer, layers, distance) / Unit.HOURS_A_YEAR;
        };
    }

    private double stated(Layer layer, String field) {
        double failure = read(layer, field);
        if (failure > 0.5 && failure < 1 && field.endsWith("availability")) {
            doubts.add(
                    "mostly-down",
                    layer.place(field),
                    () -> field + " " + Doubts.quote(layer.text(field))
                            + " leaves the component down more than half the time; check its unit, and whether it is the share of the time up ('availability') or down ('unavailability')");
        }
        return failure;
    }

    private void doubtRate(Layer layer, String field, double expected) {
        if (field.equals("failure_rate") && Numeral.hasScaleOnly(inStudyUnit(field, layer.text(field)))) {
            doubts.add(
                    "rate-period",
                    layer.place(field),
                    () -> field + " " + Doubts.quote(layer.text(field))
                            + " names no period, and was read per hour; if it is per year, set "
                            + Doubts.setting("units", Map.of(field, "per year")));
        }
        if (expected > (isMission() ? HALF_A_MISSION : 1)) {
            String example = switch (field) {
                case "mtbf", "weibull_scale" -> "years";
                case "failure_rate" -> "per year";
                default -> "%";
            };
            doubts.add(
                    "mostly-down",
                    layer.place(field),
                    () -> field + " " + Doubts.quote(layer.text(field))
                            + " leaves the component down more than half the time"
                            + (Numeral.isBare(layer.text(field)) && !units.containsKey(field) && !field.contains("km")
                                    ? ", read " + (field.matches("mtbf|weibull_scale") ? "in " : "")
                                            + Quantity.of(field).orElseThrow().usualUnit()
                                            + "; if it or 'mttr' is in another unit, name that, as in "
                                            + Doubts.setting("units", Map.of(field, example))
                                    : "; check its unit, and that of 'mttr' or 'length'"));
        }
    }

    private double length(Layer layer, List<Layer> layers, Span distance) {
        usedLength = true;
        Layer measured = highest(layers, "length");
        if (measured.text("length").equals("none")) {
            throw measured.place("length")
                    .fault(
                            "this link has no length for 'failures_per_km_year', as it is a pump, a transformer or the like; "
                                    + "give its kind data of its own, as in defaults: {links: {by: {type: {pump: {failures_per_year: 0.5}}}}}");
        }
        if (!measured.text("length").isEmpty()) {
            double length = read(measured, "length");
            double known = measured.equals(layers.get(layers.size() - 1)) ? distance.kilometres(false) : Double.NaN;
            if (Math.abs(length - known) > SAME_LENGTH * known && known > 0) {
                doubts.add(
                        "default-length",
                        measured.place("length"),
                        () -> "the default length " + Doubts.quote(measured.text("length"))
                                + " was used for a link whose ends are " + Lengths.kilometres(known)
                                + " apart; to measure links between their ends, take 'length' out of 'defaults', and give one to those whose ends have no coordinates");
            }
            return length;
        }
        double kilometres = distance.kilometres(true);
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
        if (!repaired
                && perHour > 0
                && highest(layers, "test_interval").text("test_interval").isEmpty()) {
            throw layer.place(field)
                    .fault("'" + field + "' needs a repair time; give 'mttr' beside it or under 'defaults', or set the "
                            + "study's mission_time if nothing is repaired");
        }
        return repaired ? read(repair, "mttr") : 0;
    }

    private void remarkOnIdleRepair(List<Layer> layers) {
        Layer repair = highest(layers, "mttr");
        if (!repair.text("mttr").isEmpty()) {
            remark("'mttr' was not used where no rate or mtbf goes with it", repair, "mttr");
        }
    }

    void remark(String remark, Layer layer, String field) {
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
        String text = units.containsKey(field) ? applyUnit(layer, field) : layer.text(field);
        Map<String, Double> values = cache.computeIfAbsent(field, key -> new HashMap<>());
        // A full cache means that the values seldom repeat, so it is no longer consulted.
        boolean usesCache = values.size() < MOST_CACHED;
        Double known = usesCache ? values.get(text) : null;
        if (known != null) {
            return known;
        }
        double value = Quantity.of(field).orElseThrow().read(field, text, layer.place(field));
        if (usesCache) {
            values.put(text, value);
        }
        return value;
    }

    private String applyUnit(Layer layer, String field) {
        String text = layer.text(field);
        String complete = inStudyUnit(field, text);
        if (complete.equals(text)) {
            String stated = Objects.requireNonNull(units.get(field)).text(field);
            if (!unitsAgree.contains(field)
                    && Numeral.of(text)
                            .filter(own -> Unit.areSame(own.unit(), stated))
                            .isPresent()) {
                unitsAgree.add(field);
            }
        } else if (layer.isRow()) {
            unitsInTables.add(field);
        } else if (Cells.number(text) != 0) {
            unitsInStudy.putIfAbsent(field, new Value.Text(text, layer.place(field)));
        }
        return complete;
    }

    private String inStudyUnit(String field, String text) {
        Value unit = units.get(field);
        return unit == null ? text : Numeral.inUnit(text, unit.text(field));
    }

    static boolean hasRate(Layer layer) {
        for (String field : layer.leads()) {
            if (isRate(field) && !layer.text(field).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    private static boolean isRate(String field) {
        return Quantity.of(field).orElseThrow() != Quantity.PROBABILITY;
    }

    static Layer highest(List<Layer> layers, String field) {
        for (Layer layer : layers) {
            if (!layer.text(field).isEmpty()) {
                return layer;
            }
        }
        return Layer.NONE;
    }
}
