package org.netrel.engine.equipment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.netrel.api.Measure;
import org.netrel.engine.interval.Estimate;
import org.netrel.engine.interval.MeasureEstimate;
import org.netrel.engine.interval.Series;
import org.netrel.engine.interval.Warning;

/** The measures of a study's equipment, mission or waiting, as far as they have been found. */
public final class Gathered {
    final List<MeasureEstimate> unasked = new ArrayList<>();
    final List<Series> series = new ArrayList<>();
    private final List<Measure> asked;
    private final Map<String, Estimate> estimates = new HashMap<>();

    Gathered(List<Measure> asked) {
        this.asked = asked;
    }

    void put(Measure measure, Estimate estimate) {
        estimates.put(measure.toString(), estimate);
    }

    /** Each that was asked for, if only as unknown, and then the others. */
    public List<MeasureEstimate> measures() {
        return Stream.concat(
                        asked.stream()
                                .map(measure -> estimate(measure)
                                        .map(found -> new MeasureEstimate(
                                                measure.name(),
                                                measure.subject(),
                                                measure.unit(),
                                                found.value(),
                                                found.standardError(),
                                                found.interval(),
                                                found.exact()))
                                        .orElseGet(() -> MeasureEstimate.unknown(measure))),
                        unasked.stream())
                .toList();
    }

    /** What there is to plot. */
    public List<Series> series() {
        return List.copyOf(series);
    }

    /** About those that are missing, flagged, or less precise than this. */
    public List<Warning> warnings(OptionalDouble precision) {
        List<Warning> warnings = new ArrayList<>();
        List<String> missing = new ArrayList<>();
        List<String> imprecise = new ArrayList<>();
        for (Measure measure : asked) {
            Estimate found = estimate(measure).orElse(null);
            if (found == null) {
                missing.add(measure.toString());
            } else if (found.isFlagged()) {
                found.warnings().stream()
                        .filter(warning -> warning.code().equals(Warning.UNRELIABLE))
                        .limit(1)
                        .forEach(warning ->
                                warnings.add(new Warning(warning.code(), "for " + measure + ": " + warning.message())));
            } else if (!found.exact() && found.precision() > precision.orElse(Double.POSITIVE_INFINITY)) {
                imprecise.add(measure.toString());
            }
        }
        if (!missing.isEmpty()) {
            warnings.add(new Warning(
                    "no-measure",
                    "the run ended before it had " + String.join(", ", missing) + "; allow more with --time"));
        }
        if (!imprecise.isEmpty()) {
            warnings.add(new Warning(
                    "precision-not-reached",
                    "the intervals of " + String.join(", ", imprecise) + " are wider than was asked"));
        }
        return warnings;
    }

    private Optional<Estimate> estimate(Measure measure) {
        return Optional.ofNullable(estimates.get(measure.toString())).filter(found -> !Double.isNaN(found.value()));
    }
}
