package org.netrel.engine.run;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.netrel.api.Plugin;
import org.netrel.engine.equipment.Gathered;
import org.netrel.engine.interval.Assurance;
import org.netrel.engine.interval.Estimate;
import org.netrel.engine.interval.Interval;
import org.netrel.engine.interval.MeasureEstimate;
import org.netrel.engine.interval.Series;
import org.netrel.engine.interval.Warning;

/**
 * What a run found, and how.
 *
 * @param measureWarnings about the measures alone, which leave the failure probability and its verdict as they are
 * @param estimator the name of the one that ran
 * @param learnt values that pilots chose, by name
 * @param plugins those that were prepared, if only for a pilot
 * @param fault what ended the sampling early, after some samples had been drawn
 * @param series points for the plots of its tests, its uncertain data or its profile
 */
public record Answer(
        Findings findings,
        List<Warning> measureWarnings,
        double confidence,
        StoppedBy stoppedBy,
        String estimator,
        double setupSeconds,
        double samplingSeconds,
        Optional<Requirement> requirement,
        Map<String, Double> learnt,
        List<String> notes,
        List<Plugin> plugins,
        Optional<RuntimeException> fault,
        List<Series> series) {

    /** The same with its further measures, and the notes as they now are. */
    Answer with(Gathered more, List<Warning> moreWarnings, List<String> allNotes) {
        Findings all = new Findings(
                estimate(),
                bounds(),
                assurance(),
                Stream.concat(measures().stream(), more.measures().stream()).toList(),
                findings.convergence());
        return new Answer(
                all,
                Stream.concat(measureWarnings.stream(), moreWarnings.stream()).toList(),
                confidence,
                stoppedBy,
                estimator,
                setupSeconds,
                samplingSeconds,
                requirement,
                learnt,
                allNotes,
                plugins,
                fault,
                more.series());
    }

    /** The failure probability. */
    public Estimate estimate() {
        return findings.estimate();
    }

    /** Its proven bounds. */
    public Interval bounds() {
        return findings.bounds();
    }

    /** What its interval rests on. */
    public Assurance assurance() {
        return findings.assurance();
    }

    /** The numbers beside it. */
    public List<MeasureEstimate> measures() {
        return findings.measures();
    }

    /** The measure of this name for the whole system. */
    public Optional<MeasureEstimate> measure(String name) {
        return measures().stream().filter(measure -> measure.isOfSystem(name)).findFirst();
    }

    /** The points of a flow problem's curve, by rising demand. */
    public List<MeasureEstimate> curve() {
        return measures().stream().filter(MeasureEstimate::isOnCurve).toList();
    }

    /** The same with a further warning about its measures. */
    public Answer warned(Warning warning) {
        List<Warning> all =
                Stream.concat(measureWarnings.stream(), Stream.of(warning)).toList();
        return new Answer(
                findings,
                all,
                confidence,
                stoppedBy,
                estimator,
                setupSeconds,
                samplingSeconds,
                requirement,
                learnt,
                notes,
                plugins,
                fault,
                series);
    }

    /** This answer, for a caller who cannot both take a part of one and report a fault. */
    public Answer orThrow() {
        if (fault.isPresent()) {
            throw fault.get();
        }
        return this;
    }

    /** Why the run ended. */
    public enum StoppedBy {
        EXACT,
        PRECISION,
        /** The requirement has been decided. */
        REQUIREMENT,
        SAMPLES,
        TIME,
        /** The estimator's own limit, such as its memory. */
        LIMIT,
        INTERRUPT,
        /** A cluster or a plugin failed. */
        FAULT;

        /** As results spell it. */
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
