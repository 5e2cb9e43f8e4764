package org.netrel.tasks.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.netrel.api.Estimator;
import org.netrel.api.InputException;
import org.netrel.api.NetworkFormat;
import org.netrel.api.Selection;
import org.netrel.documents.files.InputFile;
import org.netrel.documents.tree.Place;
import org.netrel.documents.tree.Value;
import org.netrel.engine.run.Answer;
import org.netrel.engine.run.Job;
import org.netrel.engine.run.Monitor;
import org.netrel.engine.run.Progress;
import org.netrel.engine.run.ProgressStore;
import org.netrel.engine.run.Runner;
import org.netrel.engine.run.SamplingBackend;
import org.netrel.engine.run.Stop;
import org.netrel.model.Problem;
import org.netrel.study.Contents;
import org.netrel.study.Setting;
import org.netrel.study.Study;
import org.netrel.study.StudyReader;
import org.netrel.tables.columns.Doubts;

/** Takes a study from its file to an outcome, for the command line and the Java entry point alike. */
public final class Analysis {
    private final Optional<Path> file;
    private final Study study;
    private final Procedure procedure;
    private final InstalledPlugins plugins;
    private final Job job;
    private final double readingSeconds;

    private Analysis(
            Optional<Path> file,
            Study study,
            Procedure procedure,
            InstalledPlugins plugins,
            Job job,
            double readingSeconds) {
        this.file = file;
        this.study = study;
        this.procedure = procedure;
        this.plugins = plugins;
        this.job = job;
        this.readingSeconds = readingSeconds;
    }

    /** Reads a study, a network file or a saved result, with flags that win over it. */
    public static Analysis read(Path file, List<Setting> settings, InstalledPlugins plugins) {
        return read(file, settings, Procedure.Overrides.NONE, plugins);
    }

    /** The same, with a Java caller's settings too. */
    public static Analysis read(
            Path file, List<Setting> settings, Procedure.Overrides overrides, InstalledPlugins plugins) {
        return read(file, settings, overrides, plugins, StudyReader.Opened::read);
    }

    /** The same by another way of reading what is asked. */
    public static Analysis read(
            Path file,
            List<Setting> settings,
            Procedure.Overrides overrides,
            InstalledPlugins plugins,
            Function<StudyReader.Opened, Study> reader) {
        long started = System.nanoTime();
        StudyReader.Opened opened = new StudyReader(plugins.all()).open(file, settings);
        Procedure procedure = Procedure.read(opened.keys(), overrides, plugins.all());
        return of(Optional.of(file), reader.apply(opened), procedure, plugins, started);
    }

    /** A problem that was built in Java. */
    public static Analysis of(Problem problem, Procedure.Overrides overrides, InstalledPlugins plugins) {
        Procedure procedure = Procedure.read(Value.Fields.empty(new Place("", 0)), overrides, plugins.all());
        return of(Optional.empty(), Study.of(problem), procedure, plugins, System.nanoTime());
    }

    private static Analysis of(
            Optional<Path> file, Study study, Procedure procedure, InstalledPlugins plugins, long started) {
        // The seed is small enough to stay exact in a JSON reader that parses numbers as doubles.
        long seed = procedure.seed().orElseGet(() -> ThreadLocalRandom.current().nextLong(1L << 53));
        Job job = new Job(
                study.problem(), procedure.estimator(), plugins.all(), procedure.stop(), procedure.confidence(), seed);
        return new Analysis(file, study, procedure, plugins, job, (System.nanoTime() - started) / 1e9);
    }

    /** What a file holds, although it may not be ready to run. */
    public static Contents survey(Path file, List<Setting> settings, InstalledPlugins plugins) {
        StudyReader.Opened opened = new StudyReader(plugins.all()).open(file, settings);
        Procedure.read(opened.keys(), Procedure.Overrides.NONE, plugins.all());
        return opened.survey();
    }

    /** Makes an error of each doubt about the input, if there is any. */
    public static void refuse(List<String> doubts) {
        List<InputException> faults = Doubts.asFaults(doubts);
        if (!faults.isEmpty()) {
            faults.stream().skip(1).forEach(faults.get(0)::addSuppressed);
            throw faults.get(0);
        }
    }

    /** The same study, tested against the largest failure probability allowed, if one is given. */
    public Analysis requiring(OptionalDouble allowed) {
        return with(job.estimator(), job.stop(), job.seed(), allowed);
    }

    /** The same study and seed, by another estimator and to another stop. */
    public Analysis by(Selection<Estimator> estimator, Stop stop) {
        return with(estimator, stop, job.seed(), job.allowed());
    }

    /** The same procedure for another study. */
    public Analysis about(Study other) {
        Job changed = new Job(
                other.problem(),
                job.estimator(),
                job.installed(),
                job.stop(),
                job.confidence(),
                job.seed(),
                job.allowed());
        return new Analysis(file, other, procedure, plugins, changed, readingSeconds);
    }

    /** The study for people to go on with, which leaves out the seed and what is as by default. */
    public Function<Path, Map<String, Object>> asWritten() {
        return resolver(job.stop()).andThen(keys -> {
            keys.remove("seed");
            Procedure.usual(job).forEach(keys::remove);
            keys.remove("terminals_fail", true);
            keys.remove("defaults", Map.of());
            return keys;
        });
    }

    /** The same study with this seed. */
    public Analysis seeded(long seed) {
        return with(job.estimator(), job.stop(), seed, job.allowed());
    }

    private Analysis with(Selection<Estimator> estimator, Stop stop, long seed, OptionalDouble allowed) {
        Job other = new Job(job.problem(), estimator, job.installed(), stop, job.confidence(), seed, allowed);
        return new Analysis(file, study, procedure, plugins, other, readingSeconds);
    }

    /** What is asked. */
    public Study study() {
        return study;
    }

    /** How the study and the flags say to answer it. */
    public Procedure procedure() {
        return procedure;
    }

    /** What will be run. */
    public Job job() {
        return job;
    }

    /** The files that were read, which no output may replace. */
    public List<Path> files() {
        return Stream.concat(file.stream(), study.files().stream().map(InputFile::path))
                .toList();
    }

    /** The whole study with every default and this stop, for a file in any given folder. */
    public Function<Path, Map<String, Object>> resolver(Stop stop) {
        Map<String, Object> how = Procedure.keys(job, stop);
        return study.resolver().andThen(keys -> {
            keys.putAll(how);
            return keys;
        });
    }

    /** Runs the study. */
    public Outcome run(int threads, Monitor monitor) {
        Outcome outcome = run(SamplingBackend.ofThreads(threads), monitor, ProgressStore.NONE);
        outcome.answer().orThrow();
        return outcome;
    }

    /** Runs the study on any backend, from where the store's earlier run left off. The answer may come with a fault. */
    public Outcome run(SamplingBackend backend, Monitor monitor, ProgressStore store) {
        long started = System.nanoTime();
        Answer answer;
        try {
            answer = Runner.run(job, backend, monitor, store);
        } catch (InputException e) {
            throw e.place().isPresent()
                    ? e
                    : procedure
                            .placeOfEstimator()
                            .map(place -> new InputException(place, e.fault()))
                            .orElse(e);
        }
        long samples = answer.estimate().samples();
        List<String> formats = study.inputs().stream().map(InputFile::format).toList();
        List<InstalledPlugins.Origin> origins = plugins.originsOf(Stream.concat(
                        answer.plugins().stream(),
                        job.installed().stream()
                                .filter(plugin -> plugin instanceof NetworkFormat && formats.contains(plugin.name())))
                .toList());
        List<String> notes = Stream.of(
                        study.notes().stream(),
                        answer.notes().stream(),
                        origins.stream().flatMap(origin -> origin.note().stream()))
                .flatMap(some -> some)
                .distinct()
                .toList();
        return new Outcome(
                job,
                answer,
                readingSeconds
                        + store.earlier().map(Progress::seconds).orElse(0.0)
                        + (System.nanoTime() - started) / 1e9,
                notes,
                study.doubts(),
                new Outcome.Sources(
                        file,
                        study.files(),
                        study.routes(),
                        origins,
                        resolver(samples > 0 ? Stop.afterSamples(samples) : job.stop())),
                Optional.empty(),
                study.sites());
    }
}
