package org.netrel.model.process;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.netrel.model.FailureMode;
import org.netrel.model.MaintenanceProblem;

/** How long a {@link Simulation} takes to forget its start. */
final class Settling {
    private static final double RELAXATIONS = 8;

    /** The ages at the start are right if nothing waits. They must settle if a life is delayed by more than this share of it. */
    private static final double NEGLIGIBLE_DELAY = 3e-4;

    /** The longest test interval or time to a first test. */
    final double longestInterval;

    /** For repairs, queues, deliveries and tests. */
    final double hours;

    /** For the ages; 0 if nothing wears. */
    final double hoursForAges;

    final double longestLife;

    /** Whether waiting, or failures that stay hidden, move the ages away from those of the start. */
    final boolean delaysLives;

    Settling(MaintenanceProblem problem) {
        List<FailureMode> modes =
                problem.parts().stream().map(MaintenanceProblem.Part::mode).toList();
        longestInterval = modes.stream()
                .flatMap(mode -> mode.tests().stream())
                .mapToDouble(test -> Math.max(test.first(), test.interval()))
                .max()
                .orElse(0);
        double load = modes.stream()
                .mapToDouble(mode -> mode.rate() * mode.repairHours())
                .sum();
        double relaxation = 0;
        double forCrews = 0;
        if (problem.waitsForCrews() && load > 0) {
            double residual = problem.repair().moment(2)
                    / 2
                    / load
                    / problem.crews()
                    * modes.stream()
                            .mapToDouble(mode -> mode.rate() * mode.repairHours() * mode.repairHours())
                            .sum();
            double slack = 1 - Math.sqrt(Math.min(1, load / problem.crews()));
            relaxation = residual * Math.min(1 / (slack * slack), 4.0 * modes.size());
            forCrews = allTaken(load, problem.crews()) * Math.sqrt(residual * relaxation);
        }
        hours = problem.repair().longest()
                        * modes.stream()
                                .mapToDouble(FailureMode::repairHours)
                                .max()
                                .orElse(0)
                + problem.pools().stream()
                        .mapToDouble(pool -> pool.law().longest() * pool.leadHours())
                        .max()
                        .orElse(0)
                + RELAXATIONS * relaxation
                + 2 * longestInterval;
        longestLife = modes.stream()
                .filter(mode -> mode.shape() != 1)
                .mapToDouble(mode -> 1 / mode.rate())
                .max()
                .orElse(0);
        // Parts that live far longer than most would take too many events.
        hoursForAges = RELAXATIONS
                * Math.min(
                        longestLife,
                        10.0
                                * modes.size()
                                / Math.max(
                                        Double.MIN_NORMAL,
                                        modes.stream()
                                                .mapToDouble(FailureMode::rate)
                                                .sum()));
        double[] waits = forSpares(problem);
        double always = forCrews;
        delaysLives = problem.parts().stream()
                .filter(part -> part.mode().shape() != 1)
                .anyMatch(part -> part.mode().rate()
                                * (always
                                        + (part.pool() < 0 ? 0 : waits[part.pool()])
                                        + (part.mode().tests().isEmpty() ? 0 : longestInterval / 2))
                        > NEGLIGIBLE_DELAY);
    }

    /** About the mean wait for a spare of each pool. */
    private static double[] forSpares(MaintenanceProblem problem) {
        double[] waits = new double[problem.pools().size()];
        problem.parts().stream()
                .filter(part -> part.pool() >= 0)
                .forEach(part -> waits[part.pool()] += part.mode().rate());
        Arrays.setAll(
                waits,
                at -> allTaken(
                                waits[at] * problem.pools().get(at).leadHours(),
                                problem.pools().get(at).stock())
                        * problem.pools().get(at).leadHours());
        return waits;
    }

    /** A bound on the chance that a Poisson number with this mean reaches a count. */
    private static double allTaken(double mean, int count) {
        return Math.exp(Math.min(
                0,
                IntStream.rangeClosed(1, count)
                        .mapToDouble(step -> Math.log(mean / step))
                        .sum()));
    }
}
