package org.netrel.tasks.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.netrel.documents.files.InputFile;
import org.netrel.engine.explain.Explanation;
import org.netrel.engine.interval.MeasureEstimate;
import org.netrel.engine.interval.Warning;
import org.netrel.engine.run.Answer;
import org.netrel.engine.run.Job;
import org.netrel.model.MaintenanceProblem;
import org.netrel.model.NetworkProblem;
import org.netrel.model.Problem;
import org.netrel.study.network.Routes;
import org.netrel.study.network.Site;

/**
 * All that is reported of a run.
 *
 * @param seconds in all, reading included
 * @param notes from reading the study, then from the run and its explanation
 * @param doubts the signs that the input was not read as it was meant
 * @param explanation the weak points, if they were asked for
 * @param sites by node number; empty if the problem came from no study, or has no network
 */
public record Outcome(
        Job job,
        Answer answer,
        double seconds,
        List<String> notes,
        List<String> doubts,
        Sources sources,
        Optional<Explanation> explanation,
        List<Site> sites) {

    /**
     * What it takes to repeat a run.
     *
     * @param file the study, unless the problem was built in Java
     * @param inputs the network files that were read
     * @param plugins every one that the run prepared, and the formats of its files
     * @param study the study, with paths relative to a given folder
     */
    public record Sources(
            Optional<Path> file,
            List<InputFile> inputs,
            Routes routes,
            List<InstalledPlugins.Origin> plugins,
            Function<Path, Map<String, Object>> study) {
        /** Every file that was read. */
        public List<Path> files() {
            return Stream.concat(file.stream(), inputs.stream().map(InputFile::path))
                    .toList();
        }
    }

    /** A stand-in for a problem whose network has been dropped to save memory. */
    public record NetworkSize(String kind, int nodes, int links) implements Problem {}

    /** The doubts of several runs, each once. */
    public static List<String> doubtsOf(Stream<Outcome> outcomes) {
        return outcomes.flatMap(outcome -> outcome.doubts.stream()).distinct().toList();
    }

    /** The doubts about the input, then the {@link #runWarnings}. */
    public List<Warning> warnings() {
        return Stream.concat(
                        doubts.stream().map(doubt -> new Warning(Warning.DOUBTFUL_INPUT, doubt)),
                        runWarnings().stream())
                .toList();
    }

    /** The warnings about the estimate, then those about the measures. */
    public List<Warning> runWarnings() {
        return Stream.concat(answer.estimate().warnings().stream(), answer.measureWarnings().stream())
                .toList();
    }

    /** Every number beside the failure probability. Importances are among them if the weak points were asked for. */
    public List<MeasureEstimate> measures() {
        return Stream.concat(
                        answer.measures().stream().filter(measure -> !measure.isImportance()),
                        explanation.stream().flatMap(found -> found.measures(answer.confidence())))
                .toList();
    }

    /** The same with only the size of its network, for a table of many runs that must not hold each one's in memory. */
    public Outcome withoutNetwork() {
        if (!((job.problem() instanceof MaintenanceProblem maintained ? maintained.network() : job.problem())
                instanceof NetworkProblem problem)) {
            return this;
        }
        Problem size = new NetworkSize(
                problem.kind(), problem.network().nodeCount(), problem.network().linkCount());
        Job light = new Job(
                size, job.estimator(), job.installed(), job.stop(), job.confidence(), job.seed(), job.allowed());
        return new Outcome(light, answer, seconds, notes, doubts, sources, explanation, List.of());
    }

    /** The seconds of set-up and sampling, by which estimators are compared. */
    public double workSeconds() {
        return answer.setupSeconds() + answer.samplingSeconds();
    }

    /** Whether the run got as far as an estimate. */
    public boolean hasEstimate() {
        return !Double.isNaN(answer.estimate().value());
    }
}
