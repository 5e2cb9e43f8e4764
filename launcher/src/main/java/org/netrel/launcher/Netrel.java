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
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.netrel.api.InputException;
import org.netrel.engine.plan.PluginFailure;
import org.netrel.engine.run.Monitor;
import org.netrel.engine.run.SamplingBackend;
import org.netrel.engine.run.Stop;
import org.netrel.launcher.plugins.PluginCache;
import org.netrel.launcher.plugins.Plugins;
import org.netrel.model.Problem;
import org.netrel.tasks.analysis.Analysis;
import org.netrel.tasks.analysis.InstalledPlugins;
import org.netrel.tasks.analysis.Outcome;
import org.netrel.tasks.analysis.Procedure;
import org.netrel.tasks.analysis.WeakPoints;
import org.netrel.tasks.improve.Improver;
import org.netrel.tasks.improve.ScoreStore;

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
    private final BiFunction<Procedure.Overrides, InstalledPlugins, Analysis> subject;
    private final Optional<Path> file;
    private final List<Path> pluginFolders = new ArrayList<>();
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

    private Netrel(BiFunction<Procedure.Overrides, InstalledPlugins, Analysis> subject, Optional<Path> file) {
        this.subject = subject;
        this.file = file;
    }

    /** Starts from a problem that was built in Java. */
    public static Netrel of(Problem problem) {
        return new Netrel((overrides, plugins) -> Analysis.of(problem, overrides, plugins), Optional.empty());
    }

    /** Starts from a study, in YAML or JSON, or a saved result, which {@link #run} reads. Settings made here win over the file. */
    public static Netrel study(Path file) {
        return new Netrel(
                (overrides, plugins) -> Analysis.read(file, List.of(), overrides, plugins), Optional.of(file));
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

    /** Also finds the weak points: {@link Result#importance()} and {@link Result#cuts()}. If that fails, the result still has the answer, with the warning {@code explain-failed}. */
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
        return withPlugins(plugins -> {
            Improver improver = new Improver(file("improve"), List.of(), overrides(), plugins, allowed);
            refuse(improver.doubts());
            return new BestPlan(improver.run(
                    improver.analysis().job().seed(),
                    threads,
                    analysis -> SamplingBackend.ofThreads(threads),
                    ScoreStore.NONE,
                    monitor()));
        });
    }

    private Path file(String task) {
        return file.orElseThrow(
                () -> new IllegalStateException(task + " changes a study's keys, so it must start from Netrel.study"));
    }

    private <T> T withPlugins(Function<Plugins, T> task) {
        try (PluginCache.Lease lease = PluginCache.lease(pluginFolders)) {
            for (String fault : lease.plugins().faults()) {
                System.getLogger(Netrel.class.getName()).log(System.Logger.Level.WARNING, fault);
            }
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
        };
    }

    private Result run(Plugins plugins) {
        Analysis analysis = subject.apply(overrides(), plugins);
        refuse(analysis.study().doubts());
        if (explain) {
            WeakPoints.check(analysis.job().problem(), "Netrel.explain");
        }
        Monitor monitor = monitor();
        Outcome outcome = analysis.requiring(allowed).run(threads, monitor);
        try {
            return new Result(explain ? WeakPoints.addTo(outcome, threads, monitor) : outcome);
        } catch (InputException | PluginFailure | OutOfMemoryError | StackOverflowError e) {
            return new Result(WeakPoints.failed(outcome, e));
        }
    }

    private static void check(boolean condition, String rule) {
        if (!condition) {
            throw new IllegalArgumentException(rule);
        }
    }
}
