package org.netrel.tasks.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.netrel.api.Estimator;
import org.netrel.api.InputException;
import org.netrel.api.Plugin;
import org.netrel.api.Selection;
import org.netrel.documents.tree.JsonWriter;
import org.netrel.documents.tree.Place;
import org.netrel.documents.tree.Value;
import org.netrel.engine.auto.Auto;
import org.netrel.engine.run.Job;
import org.netrel.engine.run.Stop;
import org.netrel.study.Setting;

/**
 * The half of a study that says how to answer, whatever the kind of problem.
 *
 * @param placeOfEstimator where the estimator was chosen, which is the place for its objections
 */
public record Procedure(
        Selection<Estimator> estimator,
        Optional<String> placeOfEstimator,
        Stop stop,
        double confidence,
        OptionalLong seed) {
    private static final double DEFAULT_CONFIDENCE = 0.95;

    /**
     * What a Java caller has set, which wins over the study.
     *
     * @param estimator a map of its name and options
     */
    public record Overrides(
            Optional<Map<String, Object>> estimator,
            Optional<Stop> stop,
            OptionalDouble confidence,
            OptionalLong seed) {
        /** Leaves everything to the study. */
        public static final Overrides NONE =
                new Overrides(Optional.empty(), Optional.empty(), OptionalDouble.empty(), OptionalLong.empty());

        /** These after some settings, as settings themselves, so that a later one may change a part of them. */
        public List<Setting> after(List<Setting> given) {
            List<Setting> all = new ArrayList<>(given);
            estimator.ifPresent(value -> all.add(setting("estimator", value)));
            stop.ifPresent(own -> {
                all.removeIf(setting -> setting.key().matches("stop(\\..*)?"));
                limits(own).forEach((key, value) -> all.add(setting("stop." + key, value)));
            });
            confidence.ifPresent(value -> all.add(setting("confidence", value)));
            seed.ifPresent(value -> all.add(setting("seed", value)));
            return all;
        }

        private static Setting setting(String key, Object value) {
            return new Setting(key, JsonWriter.inline(value), "Netrel." + key.replace("stop.", ""));
        }
    }

    static Procedure read(Value.Fields study, Overrides overrides, List<Plugin> installed) {
        Value named = study.get("estimator")
                .orElse(new Value.Text(Auto.NAME, new Place(study.place().origin(), 0)));
        return new Procedure(
                overrides
                        .estimator
                        .map(specification -> Selection.of(Estimator.class, specification, installed))
                        .orElseGet(() -> select(named, installed)),
                Optional.of(named.place().toString())
                        .filter(place -> overrides.estimator.isEmpty() && !place.isEmpty()),
                overrides
                        .stop
                        .or(() -> study.get("stop").map(Procedure::readStop))
                        .orElse(Stop.DEFAULT),
                overrides.confidence.orElseGet(() -> study.get("confidence")
                        .map(value -> Quantities.share(value, "confidence", "0.95"))
                        .orElse(DEFAULT_CONFIDENCE)),
                overrides.seed.isPresent() ? overrides.seed : whole(study, "seed", Long.MIN_VALUE));
    }

    private static Map<String, Object> limits(Stop stop) {
        Map<String, Object> limits = new LinkedHashMap<>();
        stop.precision().ifPresent(precision -> limits.put("precision", precision));
        stop.samples().ifPresent(samples -> limits.put("samples", samples));
        stop.time().ifPresent(time -> limits.put("time", Quantities.text(time)));
        return limits;
    }

    /** The study's keys that repeat a job to this stop. */
    static Map<String, Object> keys(Job job, Stop stop) {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("estimator", job.estimator().specification());
        keys.put("stop", limits(stop));
        keys.put("confidence", job.confidence());
        keys.put("seed", job.seed());
        return keys;
    }

    /** The study's keys as they are where nothing sets them. */
    static Map<String, Object> usual(Job job) {
        Job plain = job.byAuto(job.problem());
        return keys(
                new Job(job.problem(), plain.estimator(), job.installed(), Stop.DEFAULT, DEFAULT_CONFIDENCE, 0),
                Stop.DEFAULT);
    }

    private static Selection<Estimator> select(Value estimator, List<Plugin> installed) {
        try {
            return Selection.of(Estimator.class, estimator.plain(), installed);
        } catch (InputException e) {
            Value invalid = estimator;
            for (String key : e.keys()) {
                invalid = child(invalid, key).orElse(invalid);
            }
            throw invalid.place().fault(e.fault());
        }
    }

    private static Optional<Value> child(Value parent, String key) {
        if (parent instanceof Value.Items list && key.matches("\\d{1,9}")) {
            return list.values().stream().skip(Integer.parseInt(key)).findFirst();
        }
        return parent instanceof Value.Fields map ? map.get(key) : Optional.empty();
    }

    private static Stop readStop(Value value) {
        Value.Fields stop = value.fields("'stop'", List.of("precision", "samples", "time"));
        if (stop.entries().isEmpty()) {
            throw stop.place().fault("'stop' is empty; give precision, samples or time");
        }
        return new Stop(
                stop.get("precision")
                        .map(precision -> OptionalDouble.of(Quantities.share(precision, "precision", "0.01 or 1%")))
                        .orElse(OptionalDouble.empty()),
                whole(stop, "samples", 1),
                stop.get("time").map(time -> Quantities.duration(time, "time")));
    }

    private static OptionalLong whole(Value.Fields map, String key, long least) {
        return map.get(key).stream()
                .mapToLong(value -> Quantities.whole(value, key, least))
                .findFirst();
    }
}
