package org.netrel.launcher.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.netrel.api.InputException;
import org.netrel.api.Plugin;
import org.netrel.launcher.output.Outcome;
import org.netrel.launcher.run.Answer;
import org.netrel.launcher.run.Job;
import org.netrel.launcher.run.Monitor;
import org.netrel.launcher.run.Runner;
import org.netrel.launcher.run.Stop;
import org.netrel.launcher.study.Setting;
import org.netrel.launcher.study.Study;
import org.netrel.launcher.study.StudyReader;

/** Takes a study from its file to an outcome, for the command line and the Java entry point alike. */
public final class Analysis {
    private final long started = System.nanoTime();
    private final Path file;
    private final Study study;
    private final Job job;

    private Analysis(Path file, List<Setting> settings, List<Plugin> installed) {
        this.file = file;
        study = new StudyReader(installed).read(file, settings);
        long seed = study.seed().orElseGet(Analysis::drawSeed);
        job = new Job(study.problem(), study.estimator(), installed, study.stop(), study.confidence(), seed);
    }

    /** Reads a study, a network file or a saved result. */
    public static Analysis read(Path file, List<Setting> settings, List<Plugin> installed) {
        return new Analysis(file, settings, installed);
    }

    /** A new seed, small enough to survive a reader that takes JSON's numbers for doubles. */
    public static long drawSeed() {
        return ThreadLocalRandom.current().nextLong(1L << 53);
    }

    /** The files that were read, which no output may replace. */
    public List<Path> files() {
        return Stream.concat(Stream.of(file), study.inputs().stream().map(Study.Input::path))
                .toList();
    }

    /** Runs the study. */
    public Outcome run(int threads, Monitor monitor) {
        Answer answer;
        try {
            answer = Runner.run(job, threads, monitor);
        } catch (InputException e) {
            throw e.place().isPresent() ? e : new InputException(study.placeOfEstimator(), e.fault());
        }
        long samples = answer.estimate().samples();
        Stop repeat = samples > 0 ? Stop.afterSamples(samples) : job.stop();
        return new Outcome(
                job,
                answer,
                (System.nanoTime() - started) / 1e9,
                Stream.concat(study.notes().stream(), answer.notes().stream())
                        .distinct()
                        .toList(),
                study.inputs(),
                base -> study.resolved(base, job.seed(), repeat),
                Optional.empty(),
                study.sites());
    }
}
