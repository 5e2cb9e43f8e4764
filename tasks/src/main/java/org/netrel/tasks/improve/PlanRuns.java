package org.netrel.tasks.improve;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import java.util.function.Supplier;
import org.netrel.api.InputException;
import org.netrel.engine.auto.Auto;
import org.netrel.engine.improve.Effort;
import org.netrel.engine.improve.Score;
import org.netrel.engine.interval.Estimate;
import org.netrel.engine.interval.Interval;
import org.netrel.engine.interval.MeasureEstimate;
import org.netrel.engine.interval.MeasureNames;
import org.netrel.engine.run.Answer;
import org.netrel.engine.run.Job;
import org.netrel.engine.run.Monitor;
import org.netrel.engine.run.Runner;
import org.netrel.model.Problem;
import org.netrel.study.Choices;

/** Scores plans side by side. All have the same seed, so that sampled ones are compared on common random numbers. */
final class PlanRuns implements AutoCloseable {
    /** The counted work of a run, of each component in it, of each in a sample, and of the pilots before the samples. */
    private static final double RUN_NANOS = 2e5;

    private static final double COMPONENT_NANOS = 12_000;
    private static final double SAMPLE_NANOS = 5;
    private static final double PILOT_NANOS = 1.5e8;
    private static final double READING_NANOS = 3000;

    private final Job job;
    private final String measure;
    private final Monitor monitor;
    private final int threads;
    private final ScoreStore store;
    private final ForkJoinPool pool;
    private final Set<String> faults = new ConcurrentSkipListSet<>();
    private final Effort effort;
    private volatile boolean wasTimed;
    private long count;

    /** Runs like this job, until the monitor ends them. */
    PlanRuns(Job job, String measure, Monitor monitor, int threads, ScoreStore store, Effort effort) {
        this.job = job;
        this.measure = measure;
        this.monitor = monitor;
        this.threads = threads;
        this.store = store;
        this.effort = effort;
        pool = new ForkJoinPool(threads);
    }

    /** The score of an answer. */
    static Score scoreOf(Answer answer, String measure) {
        Estimate estimate = answer.estimate();
        if (measure.equals(Choices.FAILURE_PROBABILITY)) {
            return Double.isNaN(estimate.value())
                    ? new Score(Double.POSITIVE_INFINITY, 0, answer.bounds(), Double.NaN, true)
                    : of(estimate.value(), estimate.standardError(), estimate.interval(), answer.bounds(), estimate);
        }
        return measureOf(answer, measure)
                .filter(found -> !Double.isNaN(found.value()))
                .map(found -> of(
                        found.value(),
                        found.standardError(),
                        found.interval(),
                        found.exact() ? new Interval(found.value(), found.value()) : Score.UNKNOWN.bounds(),
                        estimate))
                .orElse(Score.UNKNOWN);
    }

    /** The measure of this name for the whole system, or for its one horizon. */
    static Optional<MeasureEstimate> measureOf(Answer answer, String measure) {
        return answer.measures().stream()
                .filter(found -> found.name().equals(measure)
                        && Set.of(MeasureNames.HOURS)
                                .containsAll(found.subject().keySet()))
                .findFirst();
    }

    /** A plan in which no failure was seen counts at the top of its interval, or it would win by luck. */
    private static Score of(double value, double error, Interval interval, Interval bounds, Estimate estimate) {
        boolean isVague = bounds.lower() < bounds.upper() && (value == 0 || estimate.isUnseen() || Double.isNaN(error));
        return new Score(
                isVague ? Math.max(value, interval.upper()) : value,
                isVague ? interval.upper() - interval.lower() : error,
                bounds,
                estimate.value(),
                estimate.isFlagged());
    }

    /**
     * The scores of plans.
     *
     * @param label tells this objective's plans from another's in the store
     * @param reads whether each problem is read from the study
     */
    List<Score> score(String label, List<BitSet> plans, Function<BitSet, Problem> problems, int size, boolean reads) {
        int each = Math.max(1, threads / Math.max(1, plans.size()));
        List<ScoreStore.Run> runs = inParallel(
                plans, plan -> run(label + plan, () -> Runner.run(job(problems.apply(plan), job), each, monitor)));
        count(runs, size, reads);
        return runs.stream().map(ScoreStore.Run::score).toList();
    }

    /** The same with another seed and stop. */
    List<Score> scoreAgain(List<BitSet> plans, Function<BitSet, Problem> problems, Job like) {
        return plans.stream()
                .map(plan -> run("again " + plan, () -> Runner.run(job(problems.apply(plan), like), threads, monitor))
                        .score())
                .toList();
    }

    /** A proven lower bound that costs little, or 0. */
    double floor(String label, Supplier<Problem> problem, int size, boolean reads) {
        ScoreStore.Run run = store.find(label).orElseGet(() -> {
            try {
                return keep(label, Runner.prove(job(problem.get(), job), monitor));
            } catch (InputException notThisMethod) {
                return new ScoreStore.Run(Score.UNKNOWN, 0);
            }
        });
        count(List.of(new ScoreStore.Run(run.score(), 0)), size, reads);
        return run.score().bounds().lower();
    }

    <T, R> List<R> inParallel(List<T> items, Function<T, R> work) {
        if (items.size() == 1) {
            return List.of(work.apply(items.get(0)));
        }
        List<CompletableFuture<R>> tasks = items.stream()
                .map(item -> CompletableFuture.supplyAsync(() -> work.apply(item), pool))
                .toList();
        try {
            return tasks.stream().map(CompletableFuture::join).toList();
        } catch (CompletionException e) {
            tasks.forEach(task -> task.cancel(false));
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException fault ? fault : e;
        }
    }

    /** The number of plans and bounds that were solved. */
    long count() {
        return count;
    }

    /** Whether the clock ended some run, so that another search with this seed may differ. */
    boolean wasTimed() {
        return wasTimed;
    }

    /** Why some plans could not be run. */
    Set<String> faults() {
        return faults;
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }

    private void count(List<ScoreStore.Run> runs, int size, boolean reads) {
        count += runs.size();
        store.saveSometimes();
        effort.count(runs.stream()
                .mapToDouble(run -> RUN_NANOS
                        + (COMPONENT_NANOS + (reads ? READING_NANOS : 0)) * size
                        + SAMPLE_NANOS * size * (double) run.samples()
                        + (run.score().isExact() || !(job.estimator().plugin() instanceof Auto)
                                ? 0
                                : run.samples() > 0 ? PILOT_NANOS : PILOT_NANOS / 3))
                .sum());
    }

    private ScoreStore.Run run(String label, Supplier<Answer> run) {
        return store.find(label).orElseGet(() -> {
            try {
                return monitor.isInterrupted() ? new ScoreStore.Run(Score.UNKNOWN, 0) : keep(label, run.get());
            } catch (InputException fault) {
                faults.add(String.valueOf(fault.getMessage()));
                // A study that cannot be read has no answer, but one that the estimator refuses has.
                return new ScoreStore.Run(fault.place().isPresent() ? Score.IMPOSSIBLE : Score.UNKNOWN, 0);
            }
        });
    }

    private ScoreStore.Run keep(String label, Answer answer) {
        if (monitor.isInterrupted() && !answer.estimate().exact()) {
            return new ScoreStore.Run(Score.UNKNOWN, 0);
        }
        ScoreStore.Run run =
                new ScoreStore.Run(scoreOf(answer, measure), answer.estimate().samples());
        if (answer.stoppedBy() == Answer.StoppedBy.TIME) {
            wasTimed = true;
        } else {
            store.keep(label, run);
        }
        return run;
    }

    private static Job job(Problem problem, Job like) {
        return new Job(problem, like.estimator(), like.installed(), like.stop(), like.confidence(), like.seed());
    }
}
