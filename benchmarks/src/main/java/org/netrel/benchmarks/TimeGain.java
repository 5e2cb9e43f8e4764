package org.netrel.benchmarks;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.netrel.engine.interval.MeasureNames;
import org.netrel.engine.run.Answer;
import org.netrel.engine.run.Stop;
import org.netrel.model.ConnectivityProblem;
import org.netrel.model.Equipment;
import org.netrel.model.FailureMode;
import org.netrel.model.MaintenanceProblem;
import org.netrel.model.Network;
import org.netrel.model.NetworkProblem;
import org.netrel.model.Problem;
import org.netrel.model.TimeLaw;
import org.netrel.model.TimeMeasures;

/** What each method for maintained networks gains over the plain simulation, and how long a large network takes. */
final class TimeGain {
    private static final double[] RATES = {1.4e-2, 4e-3, 9e-4, 2e-4, 4.4e-5};
    private static final List<String> METHODS = List.of("sfb", "bfb", "zva", "forcing", "restart");
    private static final Stop STOP = Cases.seconds(2);

    private TimeGain() {}

    /** The plain simulation sees no rare outage, so its WNRV is carried on from the first row by the failures that each outage takes. */
    static void table() {
        System.out.printf(
                "| Unavailability | `crude`'s WNRV, s | %s |%n|---|---|---|---|---|---|---|%n",
                METHODS.stream().map(name -> "`" + name + "`").collect(Collectors.joining(" | ")));
        double perFailure = 0;
        for (double rate : RATES) {
            MaintenanceProblem problem =
                    maintained(Cases.problem("dodecahedron-1e-3"), rate).withCrews(1);
            Answer known = run(problem.withMeasures(new TimeMeasures(true, false, 0)), "forcing", STOP);
            double failures = rate
                    / known.measure(MeasureNames.OUTAGES_PER_YEAR).orElseThrow().value();
            perFailure = perFailure > 0 ? perFailure : wnrv(problem, "crude") / failures;
            double plain = perFailure * failures;
            System.out.printf(
                    Locale.ROOT,
                    "| %.0e | %.2g | %s |%n",
                    known.estimate().value(),
                    plain,
                    METHODS.stream()
                            .map(name -> String.format(Locale.ROOT, "%.2g", plain / wnrv(problem, name)))
                            .collect(Collectors.joining(" | ")));
        }
        Network.Builder grid = Network.builder();
        IntStream.range(0, 23 * 23).forEach(node -> grid.addNode("n" + node, 0));
        IntStream.range(0, 23 * 22).forEach(at -> {
            grid.addLink(at, at + 23, 0.5);
            grid.addLink(at + at / 22, at + at / 22 + 1, 0.5);
        });
        for (int[] terminals : List.of(
                new int[] {5 * 23 + 5, 17 * 23 + 17},
                IntStream.range(0, 23 * 23).toArray())) {
            MaintenanceProblem problem = maintained(ConnectivityProblem.of(grid.build(), terminals), 1.5e-3)
                    .withCrews(3)
                    .withRepair(TimeLaw.lognormal(0.8));
            long start = System.nanoTime();
            Answer answer = Cases.run(
                    problem,
                    Cases.estimator("auto"),
                    new Stop(OptionalDouble.of(0.05), OptionalLong.empty(), Optional.of(Duration.ofMinutes(2))),
                    1,
                    Cases.CORES);
            System.out.printf(
                    Locale.ROOT,
                    "1,012 links, 3 crews, %d terminals: %.3g ± %.1f%%, %s, by %s in %.1f s%n",
                    terminals.length,
                    answer.estimate().value(),
                    100 * answer.estimate().precision(),
                    answer.assurance().word(),
                    answer.estimator(),
                    1e-9 * (double) (System.nanoTime() - start));
        }
    }

    private static MaintenanceProblem maintained(Problem plain, double rate) {
        Equipment.Builder builder = Equipment.on((NetworkProblem) plain);
        IntStream.range(0, ((NetworkProblem) plain).network().linkCount())
                .forEach(link -> builder.link(link, FailureMode.repaired(rate, 1)));
        return MaintenanceProblem.of(builder.build());
    }

    private static Answer run(Problem problem, String estimator, Stop stop) {
        return Cases.run(problem, Cases.estimator(estimator), stop, 1, 1);
    }

    private static double wnrv(Problem problem, String estimator) {
        Answer answer = run(problem, estimator, STOP);
        return answer.samplingSeconds()
                * Math.pow(answer.estimate().standardError() / answer.estimate().value(), 2);
    }
}
