package org.netrel.launcher.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.netrel.launcher.explain.Explanation;
import org.netrel.launcher.files.InputFile;
import org.netrel.launcher.network.Site;
import org.netrel.launcher.run.Answer;
import org.netrel.launcher.run.Job;
import org.netrel.launcher.run.MeanTime;

/**
 * All that is reported of a run.
 *
 * @param seconds in all, reading included
 * @param notes from reading the study, then from the run and its explanation
 * @param inputs the network files that were read
 * @param study the study that repeats the run, with paths relative to a given folder
 * @param explanation the weak points, if they were asked for
 * @param sites by node number; empty if the problem came from no study, or has no network
 */
public record Outcome(
        Job job,
        Answer answer,
        double seconds,
        List<String> notes,
        List<InputFile> inputs,
        Function<Path, Map<String, Object>> study,
        Optional<Explanation> explanation,
        List<Site> sites) {

    /** An outcome with no explanation and no sites. */
    public Outcome(
            Job job,
            Answer answer,
            double seconds,
            List<String> notes,
            List<InputFile> inputs,
            Function<Path, Map<String, Object>> study) {
        this(job, answer, seconds, notes, inputs, study, Optional.empty(), List.of());
    }

    /** The seconds of set-up and sampling, by which estimators are compared. */
    public double workSeconds() {
        return answer.setupSeconds() + answer.samplingSeconds();
    }

    /** A repairable system's mean time to failure, which is NaN within 0 to infinity if nothing is known of it. */
    public MeanTime meanTime() {
        return MeanTime.of(answer).orElse(new MeanTime(Double.NaN, Double.NaN, 0, Double.POSITIVE_INFINITY));
    }

    /** Whether the run got as far as an estimate. */
    public boolean hasEstimate() {
        return !Double.isNaN(answer.estimate().value());
    }
}
