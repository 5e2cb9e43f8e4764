package org.netrel.engine.equipment;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.netrel.api.Context;
import org.netrel.api.Estimator;
import org.netrel.api.Measure;
import org.netrel.api.Selection;
import org.netrel.engine.auto.Reuse;
import org.netrel.engine.interval.Estimate;
import org.netrel.engine.interval.Interval;
import org.netrel.engine.interval.MeasureNames;
import org.netrel.engine.interval.Quantiles;
import org.netrel.engine.interval.Series;
import org.netrel.model.Equipment;
import org.netrel.model.FailureMode;
import org.netrel.model.NetworkProblem;
import org.netrel.model.Probabilities;
import org.netrel.model.process.DownSet;

/** A network that is not repaired: its failure probability at several times, its mean time to failure, and the curve between. */
final class Mission {
    private static final Measure LIFETIME = Measure.mean(MeasureNames.MEAN_TIME_TO_FAILURE, "hours", 0);

    /** About how many sets of probabilities the integral takes. */
    private static final double SETS = 400;

    private static final int PLOTTED = 48;
    private static final double NEGLIGIBLE = 1e-9;
    private static final int LIVES_IN_A_BATCH = 500;

    /** The bounds within which a probability leaves the structure as it is. */
    private static final double LEAST = 1e-300;

    private static final double MOST = 1 - 1e-15;

    private final NetworkProblem problem;
    private final Equipment equipment;
    private final int[] aging;

    Mission(NetworkProblem problem) {
        this.problem = problem;
        equipment = problem.equipment();
        aging = Arrays.stream(equipment.described())
                .filter(component -> equipment.modes(component).stream().anyMatch(mode -> mode.rate() > 0))
                .toArray();
    }

    /** The measures that a problem asks for. */
    static List<Measure> asked(NetworkProblem problem) {
        return Stream.concat(
                        problem.equipment().missionTimes().stream().map(Mission::at),
                        Stream.of(LIFETIME).filter(any -> problem.equipment().wantsLifetime()))
                .toList();
    }

    /** Finds them, given the answer for the stated probabilities. */
    void find(Estimate stated, Selection<Estimator> estimator, Runs runs, Context context, Gathered found) {
        List<Double> times = equipment.missionTimes();
        DoubleUnaryOperator exact = null;
        if (stated.exact() && aging.length > 0) {
            NetworkProblem typical = after(shortestLife());
            Evaluation evaluation = new Evaluation(typical, Reuse.of(estimator, typical, SETS, context));
            exact = evaluation.method.isExact() ? hours -> evaluation.of(after(hours), 1, context.random())[0] : null;
        }
        List<Series.Point> points = new ArrayList<>();
        for (int at = times.size() - 1; at >= 0; at--) {
            NetworkProblem then = after(times.get(at));
            Estimate estimate = isStated(then)
                    ? stated
                    : exact != null
                            ? Estimate.exactly(exact.applyAsDouble(times.get(at)))
                            : runs.of(then, 1.0 / (at + 2));
            found.put(at(times.get(at)), estimate);
            points.add(new Series.Point(times.get(at), estimate.value()));
        }
        double lifetime = 0;
        if (equipment.wantsLifetime()) {
            Estimate mean = !canFail()
                    ? Estimate.exactly(Double.POSITIVE_INFINITY)
                    : exact != null ? Estimate.exactly(integral(exact, context)) : sampled(runs);
            found.put(LIFETIME, mean);
            lifetime = Double.isFinite(mean.value()) ? mean.value() : 0;
        }
        double end = times.size() > 1 ? times.get(times.size() - 1) : 2 * lifetime;
        for (int at = 1; exact != null && end > 0 && at < PLOTTED; at++) {
            double hours = end * Math.pow((double) at / PLOTTED, 2);
            points.add(new Series.Point(hours, exact.applyAsDouble(hours)));
        }
        points.removeIf(point -> !(point.y() > 0));
        points.sort(Comparator.comparingDouble(Series.Point::x));
        if (points.size() > 1) {
            found.series.add(new Series(Series.Kind.OVER_MISSION, points, false));
        }
    }

    private static Measure at(double hours) {
        return Measure.probability(MeasureNames.FAILURE_PROBABILITY, 0)
                .of(MeasureNames.HOURS, BigDecimal.valueOf(hours));
    }

    private boolean isStated(NetworkProblem other) {
        return IntStream.range(0, problem.componentCount())
                .allMatch(at -> Math.abs(other.failure(at) - problem.failure(at)) <= 1e-13 * problem.failure(at));
    }

    private NetworkProblem after(double hours) {
        double[] failures = problem.failures();
        for (int component : aging) {
            double one = 0;
            for (FailureMode mode : equipment.modes(component)) {
                one = Probabilities.either(
                        one, mode.rate() > 0 ? -Math.expm1(-mode.hazardWithin(hours)) : mode.failure());
            }
            failures[component] = Math.max(LEAST, Math.min(MOST, Math.pow(one, equipment.twins(component))));
        }
        return problem.withFailures(failures);
    }

    private boolean canFail() {
        return new DownSet(problem).fails(aging, aging.length);
    }

    /** The shortest time in which some mode's hazard comes to about 1%. */
    private double shortestLife() {
        return Arrays.stream(aging)
                .mapToObj(equipment::modes)
                .flatMap(List::stream)
                .filter(mode -> mode.rate() > 0)
                .mapToDouble(mode -> life(mode, 0.01))
                .min()
                .orElseThrow();
    }

    /** The hours from its age in which a mode's hazard comes to this. */
    private static double life(FailureMode mode, double hazard) {
        return mode.age() == 0
                ? mode.scale() * Math.pow(hazard, 1 / mode.shape())
                : mode.age()
                        * Math.expm1(
                                Math.log1p(hazard / Math.pow(mode.age() / mode.scale(), mode.shape())) / mode.shape());
    }

    /** The integral of the reliability over the logarithm of the time, in which it is smooth for any shape. */
    private double integral(DoubleUnaryOperator failure, Context context) {
        double start = shortestLife();
        while (failure.applyAsDouble(start) > NEGLIGIBLE && start > LEAST) {
            start /= 16;
        }
        double[] sum = {start};
        double step = 2
                / Math.max(
                        1,
                        Arrays.stream(aging)
                                        .mapToObj(equipment::modes)
                                        .flatMap(List::stream)
                                        .mapToDouble(FailureMode::shape)
                                        .max()
                                        .orElseThrow()
                                / 4);
        for (double from = Math.log(start); ; from += step) {
            context.checkCancelled();
            double left = 1 - failure.applyAsDouble(Math.exp(from));
            // What is left below 1e-13 is rounding, which a long time would blow up.
            if (left < 1e-13 || (left < 1e-6 && left * Math.exp(from) < NEGLIGIBLE * sum[0])) {
                return sum[0];
            }
            Quadrature.add(
                    log -> new double[] {Math.exp(log) * Math.max(0, 1 - failure.applyAsDouble(Math.exp(log)))},
                    from,
                    from + step,
                    sum[0] / 100,
                    sum);
        }
    }

    /** The mean of whole lives. It is no rare event, so they are drawn plainly. */
    private Estimate sampled(Runs runs) {
        SummaryStatistics lives = new SummaryStatistics();
        double z = Quantiles.normal((1 - runs.confidence()) / 2);
        for (int first = 0, count = 4; ; first += count, count = Math.min(64, first)) {
            List<double[]> batches = runs.batches(first, count, this::lives);
            batches.stream().flatMapToDouble(Arrays::stream).forEach(lives::addValue);
            if (lives.getN() == 0) {
                throw new CancellationException();
            }
            double error = lives.getStandardDeviation() / Math.sqrt((double) lives.getN());
            if (batches.size() < count
                    || runs.isEnough(z * error / Math.max(Double.MIN_NORMAL, lives.getMean()), lives.getN())) {
                return new Estimate(
                        lives.getMean(),
                        error,
                        new Interval(Math.max(0, lives.getMean() - z * error), lives.getMean() + z * error),
                        false,
                        lives.getN(),
                        Double.NaN,
                        List.of());
            }
        }
    }

    private double[] lives(RandomGenerator random) {
        DownSet network = new DownSet(problem);
        double[] ends = new double[aging.length];
        double[] sorted = new double[aging.length];
        int[] down = new int[aging.length];
        double[] lives = new double[LIVES_IN_A_BATCH];
        for (int life = 0; life < lives.length; life++) {
            Arrays.setAll(ends, at -> end(aging[at], random));
            System.arraycopy(ends, 0, sorted, 0, ends.length);
            Arrays.sort(sorted);
            int low = 0;
            for (int high = sorted.length - 1; low < high; ) {
                int middle = (low + high) >>> 1;
                int count = 0;
                for (int at = 0; at < ends.length; at++) {
                    down[count] = aging[at];
                    count += ends[at] <= sorted[middle] ? 1 : 0;
                }
                boolean fails = network.fails(down, count);
                high = fails ? middle : high;
                low = fails ? low : middle + 1;
            }
            lives[life] = low == 0 && network.fails(down, 0) ? 0 : sorted[low];
        }
        return lives;
    }

    private double end(int component, RandomGenerator random) {
        List<FailureMode> modes = equipment.modes(component);
        double last = 0;
        for (int twin = equipment.twins(component); twin > 0; twin--) {
            double first = Double.POSITIVE_INFINITY;
            for (int at = 0; at < modes.size(); at++) {
                first = modes.get(at).rate() > 0
                        ? Math.min(first, life(modes.get(at), -Math.log(1 - random.nextDouble())))
                        : first;
            }
            last = Math.max(last, first);
        }
        return last;
    }
}
