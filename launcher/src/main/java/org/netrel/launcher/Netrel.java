package org.netrel.launcher;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.netrel.api.InputException;
import org.netrel.documents.tree.InlineList;
import org.netrel.documents.tree.JsonWriter;
import org.netrel.engine.interval.Estimate;
import org.netrel.engine.plan.PluginFailure;
import org.netrel.engine.run.Monitor;
import org.netrel.engine.run.ProgressStore;
import org.netrel.engine.run.SamplingBackend;
import org.netrel.engine.run.Stop;
import org.netrel.launcher.plugins.PluginCache;
import org.netrel.launcher.plugins.Plugins;
import org.netrel.model.Problem;
import org.netrel.study.Setting;
import org.netrel.tasks.analysis.Analysis;
import org.netrel.tasks.analysis.Outcome;
import org.netrel.tasks.analysis.Procedure;
import org.netrel.tasks.analysis.WeakPoints;
import org.netrel.tasks.checkpoint.Checkpoint;
import org.netrel.tasks.checkpoint.SearchCheckpoint;
import org.netrel.tasks.cluster.Dispatch;
import org.netrel.tasks.compare.ComparisonRun;
import org.netrel.tasks.improve.Improvement;
import org.netrel.tasks.improve.Improver;
import org.netrel.tasks.improve.ScoreStore;
import org.netrel.tasks.sweep.Sweeper;
import org.netrel.tasks.sweep.Variation;

/**
 * Runs a problem or a study from Java.
 *
 * <pre>{@code
 * Network network = Network.of(graph, link -> 1e-6);
 * Result result = Netrel.of(ConnectivityProblem.of(network, "a", "b")).precision(0.01).run();
 * }</pre>
 *
 * <p>The settings have the meanings and defaults of the command line's flags. In particular, any of {@link #precision},
 * {@link #samples} and {@link #time} replaces the whole default stop, and the first that is reached ends the run. Each
 * setting changes this object and returns it, so an instance belongs to one thread. A value out of its range is an
 * {@link IllegalArgumentException}.
 *
 * @since 0.1
 */
public final class Netrel {
    private final @Nullable Problem problem;
    private final Optional<Path> file;
    private final List<Path> pluginFolders = new ArrayList<>();
    private final List<Setting> settings = new ArrayList<>();
    private @Nullable Path checkpoint;
    private @Nullable String master;
    private Listener listener = (done, soFar, count) -> {};
    private @Nullable Map<String, Object> estimator;
    private OptionalDouble precision = OptionalDouble.empty();
    private OptionalLong samples = OptionalLong.empty();
    private Optional<Duration> time = Optional.empty();
    private OptionalDouble confidence = OptionalDouble.empty();
    private OptionalLong seed = OptionalLong.empty();
    private OptionalDouble allowed = OptionalDouble.empty();
    private boolean explain;
    private boolean strict;
    private int threads = Runtime.getRuntime().availableProcessors();

    /**
     * Hears how a run is getting on, on the thread that started it.
     *
     * @since 0.2
     */
    @FunctionalInterface
    public interface Listener {
        /**
         * Called about ten times a second while samples are drawn or plans are searched.
         *
         * @param done the share of the way to the nearest stop, from 0 to 1
         * @param failureProbability the estimate so far, or NaN
         */
        void progress(double done, double failureProbability, long samples);
    }

    private Netrel(@Nullable Problem problem, Optional<Path> file) {
        this.problem = problem;
        this.file = file;
    }

    /** Starts from a problem that was built in Java. */
    public static Netrel of(Problem problem) {
        return new Netrel(problem, Optional.empty());
    }

    /** Starts from a study in YAML or JSON, a network file or a saved result, which {@link #run} reads. Settings made here win over the file. */
    public static Netrel study(Path file) {
        return new Netrel(null, Optional.of(file));
    }

    /**
     * Sets a key of the study, as in {@code set("defaults.links.failure", 1e-3)} or {@code set("terminals", List.of("UK", "GR"))}.
     *
     * @param value text, a number, a list or a map
     * @throws IllegalStateException unless this started from a {@link #study}
     * @since 0.2
     */
    public Netrel set(String key, Object value) {
        file("set");
        settings.add(new Setting(
                key, JsonWriter.inline(value instanceof Path ? value.toString() : value), "set(\"" + key + "\")"));
        return this;
    }

    /** Chooses an estimator, with its default options. */
    public Netrel estimator(String name) {
        return estimator(name, Map.of());
    }

    /** Chooses an estimator and options, whose values are text, numbers, lists or maps, as in a study. */
    public Netrel estimator(String name, Map<String, ?> options) {
        Map<String, Object> specification = new LinkedHashMap<>(options);
        specification.put("name", name);
        estimator = specification;
        return this;
    }

    /** Stops when the interval's half-width is this share of the estimate. Alone, it gives up after ten minutes. */
    public Netrel precision(double share) {
        check(share > 0 && share < 1, "the precision must lie between 0 and 1");
        precision = OptionalDouble.of(share);
        return this;
    }

    /** Stops after so many samples. */
    public Netrel samples(long count) {
        check(count > 0, "the number of samples must be positive");
        samples = OptionalLong.of(count);
        return this;
    }

    /** Stops after so long, set-up included. */
    public Netrel time(Duration limit) {
        check(limit.compareTo(Duration.ZERO) > 0, "the time must be positive");
        time = Optional.of(limit);
        return this;
    }

    /** Sets the interval's confidence level, which is 0.95 by default. */
    public Netrel confidence(double level) {
        check(level > 0 && level < 1, "the confidence must lie between 0 and 1");
        confidence = OptionalDouble.of(level);
        return this;
    }

    /** Fixes the random numbers. Without a seed, each run draws one and reports it in {@link Result#seed()}. */
    public Netrel seed(long value) {
        seed = OptionalLong.of(value);
        return this;
    }

    /** Sets the number of threads, which is one for each core by default. It changes no digit of a given sample count. */
    public Netrel threads(int count) {
        check(count > 0, "the number of threads must be positive");
        threads = count;
        return this;
    }

    /**
     * Tests whether the failure probability is at most this, which may not be above 0.5. The run then samples until it
     * can tell, whatever the precision, or until its samples or time are used up. See {@link Result#verdict()}.
     */
    public Netrel require(double failureProbability) {
        check(
                failureProbability >= 0 && failureProbability <= 0.5,
                "the failure probability allowed must lie between 0 and 0.5");
        allowed = OptionalDouble.of(failureProbability);
        return this;
    }

    /**
     * Makes {@link #run} and {@link #improve} also find the weak points: {@link Result#importance()} and {@link Result#cuts()}.
     * If that fails, the result still has the answer, with the warning {@code explain-failed}.
     */
    public Netrel explain() {
        explain = true;
        return this;
    }

    /**
     * Makes any doubt about a study's input an {@link InputException}, in place of the warning {@code doubtful-input}.
     *
     * @since 0.2
     */
    public Netrel strict() {
        strict = true;
        return this;
    }

    /**
     * Adds a folder of drop-in plugins, which run with the caller's rights, to those that the environment variable
     * {@code NETREL_PLUGINS} names. A plugin that cannot be loaded is logged through {@link System.Logger}. Plugins stay loaded from run to run, until the folders or their files change.
     */
    public Netrel plugins(Path folder) {
        pluginFolders.add(folder);
        return this;
    }

    /**
     * Keeps the progress of {@link #run} or {@link #improve} in a file. If that exists, they go on from where it left off.
     *
     * @throws IllegalStateException unless this started from a {@link #study}, by which a checkpoint knows its problem
     * @since 0.2
     */
    public Netrel checkpoint(Path progress) {
        file("checkpoint");
        checkpoint = progress;
        return this;
    }

    /**
     * Draws the samples of {@link #run}, and of the first and last run of {@link #improve}, on Apache Spark, such as {@code local[2]}. The module {@code netrel-spark} must be on the class path.
     *
     * @throws IllegalStateException unless this started from a {@link #study}, which is what the workers are sent
     * @since 0.2
     */
    public Netrel spark(String sparkMaster) {
        file("spark");
        master = sparkMaster;
        return this;
    }

    /**
     * Tells a listener of the progress.
     *
     * @since 0.2
     */
    public Netrel progress(Listener other) {
        listener = other;
        return this;
    }

    /**
     * Runs to the stop. If the calling thread is interrupted, this returns the answer so far and leaves the thread's
     * interrupt status set.
     *
     * @throws InputException for something that the caller must fix, such as an estimator that cannot take the problem
     */
    public Result run() {
        return withPlugins(this::run);
    }

    /**
     * Finds the best plan among the options of the study's {@code improve}, or else ranks the single links most worth adding. The
     * time is for the whole search. If the calling thread is interrupted, this returns the best plan so far.
     *
     * @throws IllegalStateException unless this started from a {@link #study}, since options are pieces of one
     * @since 0.2
     */
    public BestPlan improve() {
        return withPlugins(this::improve);
    }

    /**
     * Ranks estimators by their efficiency. Each gets one thread, and the samples or the time that are set here, or else two seconds.
     *
     * @param estimators names, or maps with options as on the command line; with none, every one that applies
     * @since 0.2
     */
    public Runs compare(String... estimators) {
        return withPlugins(plugins -> {
            Analysis read = analysis(plugins);
            Analysis analysis = read.by(
                    read.job().estimator(),
                    new Stop(
                            OptionalDouble.empty(),
                            samples,
                            samples.isPresent() ? time : time.or(() -> Optional.of(ComparisonRun.USUAL_TIME))));
            ComparisonRun comparison = estimators.length == 0
                    ? ComparisonRun.ofAll(analysis)
                    : ComparisonRun.of(analysis, List.of(estimators), "compare");
            return Runs.of(comparison.run(monitor()), new Saving(file, analysis.files()));
        });
    }

    /**
     * Runs the study at each of some values of a key, as for {@link #set}. One that fails is reported, and the others are kept.
     *
     * @throws InputException if a setting made here fixes the same key
     * @throws IllegalStateException unless this started from a {@link #study}
     * @since 0.2
     */
    public Runs sweep(String key, List<?> values) {
        check(!values.isEmpty(), "a sweep needs values");
        return withPlugins(plugins -> {
            Sweeper sweeper = new Sweeper(
                    file("sweep"),
                    overrides().after(settings),
                    new Variation(key, values.stream().map(InlineList::text).toList()),
                    plugins);
            refuse(sweeper.doubts());
            return Runs.of(sweeper.run(allowed, threads, monitor()), new Saving(file, sweeper.files()));
        });
    }

    /**
     * Reads the file, which needs no terminals and no failure data, and runs nothing.
     *
     * @throws IllegalStateException unless this started from a {@link #study}
     * @since 0.2
     */
    public Reading inspect() {
        Reading reading = withPlugins(plugins -> new Reading(Analysis.survey(file("inspect"), settings, plugins)));
        refuse(reading.doubts());
        return reading;
    }

    private Analysis analysis(Plugins plugins) {
        Analysis analysis = problem != null
                ? Analysis.of(problem, overrides(), plugins)
                : Analysis.read(file.orElseThrow(), settings, overrides(), plugins);
        refuse(analysis.study().doubts());
        return analysis;
    }

    private SamplingBackend backend(Analysis analysis, Plugins plugins) {
        return master == null
                ? SamplingBackend.ofThreads(threads)
                : Dispatch.backend(master, analysis, plugins.dropIns(), Netrel::warn);
    }

    private static void warn(String message) {
        System.getLogger(Netrel.class.getName()).log(System.Logger.Level.WARNING, message);
    }

    private Path file(String task) {
        return file.orElseThrow(() -> new IllegalStateException(task + " needs a file, so start from Netrel.study"));
    }

    private <T> T withPlugins(Function<Plugins, T> task) {
        try (PluginCache.Lease lease = PluginCache.lease(pluginFolders)) {
            lease.plugins().faults().forEach(Netrel::warn);
            return task.apply(lease.plugins());
        }
    }

    private Procedure.Overrides overrides() {
        boolean ownStop = precision.isPresent() || samples.isPresent() || time.isPresent();
        Optional<Stop> stop = ownStop ? Optional.of(new Stop(precision, samples, time)) : Optional.empty();
        return new Procedure.Overrides(Optional.ofNullable(estimator), stop, confidence, seed);
    }

    private void refuse(List<String> doubts) {
        if (strict) {
            Analysis.refuse(doubts);
        }
    }

    private Monitor monitor() {
        Thread caller = Thread.currentThread();
        return new Monitor() {
            @Override
            public boolean isInterrupted() {
                return caller.isInterrupted();
            }

            @Override
            public void progress(Estimate soFar, double done) {
                listener.progress(done, soFar.value(), soFar.samples());
            }
        };
    }

    private Result run(Plugins plugins) {
        Analysis analysis = analysis(plugins).requiring(allowed);
        if (explain) {
            WeakPoints.check(analysis.job().problem(), "Netrel.explain");
        }
        Outcome outcome;
        try (Checkpoint kept = checkpoint == null ? null : Checkpoint.open(checkpoint, analysis, Netrel::warn)) {
            Analysis seeded = kept == null ? analysis : analysis.seeded(kept.seed());
            outcome = seeded.run(backend(seeded, plugins), monitor(), kept == null ? ProgressStore.NONE : kept);
        }
        return new Result(completed(outcome), new Saving(file, analysis.files()));
    }

    private BestPlan improve(Plugins plugins) {
        Improver improver = new Improver(file("improve"), settings, overrides(), plugins, allowed);
        refuse(improver.doubts());
        Improvement found;
        try (SearchCheckpoint kept =
                checkpoint == null ? null : SearchCheckpoint.open(checkpoint, improver, Netrel::warn)) {
            found = improver.run(
                    kept == null ? improver.analysis().job().seed() : kept.seed(),
                    threads,
                    analysis -> backend(analysis, plugins),
                    kept == null ? ScoreStore.NONE : kept,
                    monitor());
        }
        return new BestPlan(found.withAfter(completed(found.after())), new Saving(file, improver.files()));
    }

    /** Throws the fault that ended a run, if any did, and adds the weak points if they are asked for. */
    private Outcome completed(Outcome outcome) {
        outcome.answer().orThrow();
        try {
            return explain ? WeakPoints.addTo(outcome, threads, monitor()) : outcome;
        } catch (InputException | PluginFailure | OutOfMemoryError | StackOverflowError e) {
            return WeakPoints.failed(outcome, e);
        }
    }

    private static void check(boolean condition, String rule) {
        if (!condition) {
            throw new IllegalArgumentException(rule);
        }
    }
}
