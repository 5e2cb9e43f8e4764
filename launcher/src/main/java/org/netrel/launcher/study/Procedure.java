package org.netrel.launcher.study;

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
import org.netrel.launcher.auto.Auto;
import org.netrel.launcher.document.Place;
import org.netrel.launcher.document.Value;
import org.netrel.launcher.run.Stop;

/** The half of a study that says how to answer, whatever the kind of problem. */
record Procedure(
        Selection<Estimator> estimator, Place placeOfEstimator, Stop stop, double confidence, OptionalLong seed) {
    static final String DEFAULT_ESTIMATOR = Auto.NAME;
    private static final double DEFAULT_CONFIDENCE = 0.95;

    static Procedure read(Value.Fields study, List<Plugin> installed) {
        Value estimator = study.get("estimator")
                .orElse(new Value.Text(
                        DEFAULT_ESTIMATOR, new Place(study.place().origin(), 0)));
        return new Procedure(
                select(estimator, installed),
                estimator.place(),
                study.get("stop").map(Procedure::readStop).orElse(Stop.DEFAULT),
                study.get("confidence")
                        .map(value -> Quantities.share(value, "confidence", "0.95"))
                        .orElse(DEFAULT_CONFIDENCE),
                whole(study, "seed", Long.MIN_VALUE));
    }

    /** The study's keys for the run that was made. */
    Map<String, Object> resolved(long seedUsed, Stop stopUsed) {
        Map<String, Object> specification = estimator.specification();

        Map<String, Object> limits = new LinkedHashMap<>();
        stopUsed.precision().ifPresent(precision -> limits.put("precision", precision));
        stopUsed.samples().ifPresent(samples -> limits.put("samples", samples));
        stopUsed.time().ifPresent(time -> limits.put("time", Quantities.text(time)));
        Map<String, Object> resolved = new LinkedHashMap<>();
        resolved.put("estimator", specification);
        resolved.put("stop", limits);
        resolved.put("confidence", confidence);
        resolved.put("seed", seedUsed);
        return resolved;
    }

    private static Selection<Estimator> select(Value estimator, List<Plugin> installed) {
        try {
            return Selection.of(Estimator.class, estimator.plain(), installed);
        } catch (InputException e) {
            Value culprit = estimator;
            for (String key : e.keys()) {
                culprit = child(culprit, key).orElse(culprit);
            }
            throw culprit.place().fault(e.fault());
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
