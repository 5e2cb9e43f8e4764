package org.netrel.estimators.splitting.maintenance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.netrel.model.FailureMode;
import org.netrel.model.MaintenanceProblem;
import org.netrel.model.NetworkProblem;
import org.netrel.model.TimeLaw;

/** What the parts ask of the crews and the spares, in round figures. They only steer the sampling. Threads share it. */
final class Workload {
    /** No time is tilted by a higher power. */
    static final int HIGHEST_POWER = 12;

    /** Waiting counts as it would for a cut of this size. */
    private static final int USUAL_CUT = 3;

    private static final double LIKELIEST_DOWN = 0.2;

    final MaintenanceProblem problem;
    final MaintenanceProblem.Part[] parts;

    /** The hours that are followed; infinite in the long run. */
    final double horizon;

    /** Each part's mean rate over that time, and the mean time that it is down if it does not wait. */
    final double[] rates;

    final double[] hours;
    final double totalRate;

    /** For each pool, its lead time's standard deviation over its mean, up to 1. */
    final double[] leadSpreads;

    /** About how long a disturbance lasts. */
    final double timeScale;

    /** Each component's parts are from its entry here up to the next. */
    final int[] firstPart;

    /** The crews, if they are few, and each pool that has a stock. */
    final List<Shortage> shortages = new ArrayList<>();

    final Corrections corrections = new Corrections();

    /** The running sums of the chances with which parts are made to fail for the sake of a shortage. */
    private final double[] troubles;

    /** Crews or spares, which run short when so many are taken at once. */
    static final class Shortage {
        /** −1 for the crews. */
        final int pool;

        final int supply;

        /** For each power, the sum over the parts of the rate times the mean of that power of the time for which one is taken. */
        private final double[] moments = new double[HIGHEST_POWER + 2];

        Shortage(int pool, int supply) {
            this.pool = pool;
            this.supply = supply;
        }

        /** The mean of the exponential times that would cause a cut of this size as much waiting. */
        double hours(int size) {
            int power = power(size);
            return moments[power + 1] / moments[power] / (power + 1);
        }

        /** The rate of those. */
        double rate(int size) {
            double rate = moments[power(size)];
            for (int factor = 1; factor <= power(size); factor++) {
                rate /= factor * hours(size);
            }
            return rate;
        }

        private int power(int size) {
            return Math.min(HIGHEST_POWER, (size + supply - 1) / supply);
        }
    }

    Workload(MaintenanceProblem problem, double horizon) {
        this.problem = problem;
        this.horizon = horizon;
        parts = problem.parts().toArray(MaintenanceProblem.Part[]::new);
        rates = Arrays.stream(parts)
                .map(MaintenanceProblem.Part::mode)
                .mapToDouble(mode -> Double.isFinite(horizon) && mode.shape() != 1
                        ? Math.min(mode.hazardWithin(horizon) / horizon, mode.rate() + 1 / horizon)
                        : mode.rate())
                .map(rate -> Math.max(1e-100, rate))
                .toArray();
        hours = Arrays.stream(parts)
                .map(MaintenanceProblem.Part::mode)
                .mapToDouble(mode -> Math.min(
                        horizon,
                        mode.repairHours()
                                + (1 - mode.coverage())
                                        * mode.tests().stream()
                                                .mapToDouble(FailureMode.Test::interval)
                                                .min()
                                                .orElse(0)
                                        / 2))
                .toArray();
        totalRate = Arrays.stream(rates).sum();
        leadSpreads = problem.pools().stream()
                .mapToDouble(pool -> Math.sqrt(Math.min(1, pool.law().moment(2) - 1)))
                .toArray();
        firstPart = new int[problem.network().componentCount() + 1];
        Arrays.stream(parts).forEach(part -> firstPart[part.component() + 1]++);
        Arrays.parallelPrefix(firstPart, Integer::sum);
        troubles = Arrays.stream(rates).map(rate -> rate / totalRate).toArray();
        if (problem.waitsForCrews()) {
            add(
                    new Shortage(-1, problem.crews()),
                    problem.repair(),
                    part -> parts[part].mode().repairHours());
        }
        double scale = IntStream.range(0, parts.length)
                        .mapToDouble(part -> rates[part] * hours[part])
                        .sum()
                / totalRate;
        for (int at = 0; at < problem.pools().size(); at++) {
            int index = at;
            MaintenanceProblem.Pool pool = problem.pools().get(index);
            scale = Math.max(scale, pool.leadHours());
            if (pool.stock() > 0) {
                add(
                        new Shortage(index, pool.stock()),
                        pool.law(),
                        part -> parts[part].pool() == index ? pool.leadHours() : 0);
            }
        }
        timeScale = Math.min(horizon, scale);
        for (int part = 1; part < parts.length; part++) {
            troubles[part] += troubles[part - 1];
        }
    }

    /** The hours for which the main trial follows one cut in the long run. */
    double stretch() {
        return 4 * timeScale;
    }

    /** About the chance that a Poisson number with this mean reaches a count. */
    static double reach(double mean, int count) {
        double chance = mean >= count ? 1 : Math.exp(-mean);
        for (int step = 1; step <= count && mean < count && chance > 0; step++) {
            chance *= mean / step;
        }
        return chance;
    }

    /** The static problem whose cuts are about as likely, beside each other, as they are through time. Its rates are multiplied by a factor. */
    NetworkProblem still(double factor) {
        double[] failures = new double[firstPart.length - 1];
        for (int part = 0; part < parts.length; part++) {
            int pool = parts[part].pool();
            double down = hours[part]
                    + (pool >= 0 && problem.pools().get(pool).stock() == 0
                            ? problem.pools().get(pool).leadHours()
                            : 0);
            for (Shortage shortage : shortages) {
                double taken = shortage.hours(USUAL_CUT);
                down += shortage.pool < 0 || shortage.pool == pool
                        ? 2
                                * taken
                                / shortage.supply
                                * Math.cbrt(reach(shortage.rate(USUAL_CUT) * taken, shortage.supply))
                        : 0;
            }
            failures[parts[part].component()] += parts[part].twin() == 0 ? rates[part] * Math.min(horizon, down) : 0;
        }
        Arrays.setAll(
                failures,
                at -> Math.pow(
                        factor * Math.min(LIKELIEST_DOWN, failures[at]),
                        problem.network().equipment().twins(at)));
        return problem.network().withFailures(failures);
    }

    /** Draws a part whose failure may bring a shortage nearer. */
    int trouble(RandomGenerator random) {
        return placeOf(troubles, random.nextDouble());
    }

    /** The chance of that draw. */
    double troubleChance(int part) {
        return (troubles[part] - (part == 0 ? 0 : troubles[part - 1])) / troubles[parts.length - 1];
    }

    /** Where this share of the last of some running sums falls. */
    static int placeOf(double[] sums, double share) {
        int found = Arrays.binarySearch(sums, share * sums[sums.length - 1]);
        return Math.min(sums.length - 1, found < 0 ? -found - 1 : found + 1);
    }

    private void add(Shortage shortage, TimeLaw law, IntToDoubleFunction taken) {
        for (int power = 1; power < shortage.moments.length; power++) {
            int exponent = power;
            shortage.moments[power] = law.moment(power)
                    * IntStream.range(0, parts.length)
                            .mapToDouble(part -> rates[part] * Math.pow(taken.applyAsDouble(part), exponent))
                            .sum();
        }
        if (shortage.moments[1] > 0) {
            shortages.add(shortage);
            Arrays.setAll(
                    troubles,
                    part -> troubles[part]
                            + rates[part]
                                    * Math.pow(taken.applyAsDouble(part), USUAL_CUT)
                                    * law.moment(USUAL_CUT)
                                    / shortage.moments[USUAL_CUT]);
        }
    }
}
