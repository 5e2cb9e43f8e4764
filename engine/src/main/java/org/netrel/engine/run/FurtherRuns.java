package org.netrel.engine.run;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.netrel.api.Plan;
import org.netrel.engine.equipment.Runs;
import org.netrel.engine.interval.Estimate;
import org.netrel.model.NetworkProblem;
import org.netrel.model.Problem;

/** The runs of a job's further measures. They stay on this machine, share what is left of its time, and are not checkpointed. */
final class FurtherRuns implements Runs {
    private final Job job;
    private final Deadline deadline;
    private final Monitor monitor;
    private final int threads;
    private final OptionalDouble precision;
    private long count;

    FurtherRuns(Job job, Deadline deadline, Monitor watching, int threads) {
        this.job = job;
        this.deadline = deadline;
        this.threads = threads;
        monitor = new Monitor() {
            @Override
            public boolean isInterrupted() {
                return watching.isInterrupted();
            }
        };
        precision = job.stop().precision().isPresent() ? job.stop().precision() : Stop.DEFAULT.precision();
    }

    @Override
    public Estimate of(Problem problem, double share) {
        return Runner.runAlone(next(problem, share), Optional.empty(), threads, monitor)
                .estimate();
    }

    @Override
    public Estimate of(NetworkProblem problem, Plan plan, double share) {
        return Runner.runAlone(next(problem, share), Optional.of(plan), threads, monitor)
                .estimate();
    }

    @Override
    public <T> List<T> batches(int first, int count, Function<RandomGenerator, T> batch) {
        ForkJoinPool pool = new ForkJoinPool(threads);
        try {
            List<ForkJoinTask<Optional<T>>> tasks = IntStream.range(first, first + count)
                    .mapToObj(index -> pool.submit(() -> unlessCancelled(batch, new RandomStream(~job.seed(), index))))
                    .toList();
            return tasks.stream()
                    .map(ForkJoinTask::join)
                    .takeWhile(Optional::isPresent)
                    .map(Optional::orElseThrow)
                    .toList();
        } finally {
            pool.shutdownNow();
        }
    }

    private <T> Optional<T> unlessCancelled(Function<RandomGenerator, T> batch, RandomGenerator random) {
        try {
            return deadline.reached() == null ? Optional.of(batch.apply(random)) : Optional.empty();
        } catch (CancellationException e) {
            return Optional.empty();
        }
    }

    @Override
    public boolean isEnough(double reached, long samples) {
        return reached <= precision.orElseThrow()
                || samples >= job.stop().samples().orElse(Long.MAX_VALUE);
    }

    @Override
    public double confidence() {
        return job.confidence();
    }

    private Job next(Problem problem, double share) {
        if (deadline.reached() != null) {
            throw new CancellationException();
        }
        double seconds = share * deadline.secondsLeft();
        Optional<Duration> time = Double.isFinite(seconds)
                ? Optional.of(Duration.ofNanos((long) Math.max(1e6, 1e9 * seconds)))
                : Optional.empty();
        return new Job(
                problem,
                job.estimator(),
                job.installed(),
                new Stop(precision, job.stop().samples(), time),
                job.confidence(),
                new RandomStream(job.seed(), -2 - count++).nextLong());
    }
}
