package org.netrel.engine.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.netrel.api.Estimator;
import org.netrel.api.Feature;
import org.netrel.api.Selection;
import org.netrel.engine.interval.Estimate;
import org.netrel.engine.interval.MeasureEstimate;
import org.netrel.model.ConnectivityProblem;
import org.netrel.model.Equipment;
import org.netrel.model.FailureMode;
import org.netrel.model.MaintenanceProblem;
import org.netrel.model.Network;
import org.netrel.model.NetworkProblem;
import org.netrel.model.RepairableProblem;
import org.netrel.model.TimeLaw;
import org.netrel.model.TimeMeasures;
import org.netrel.model.process.DownSet;
import org.netrel.testkit.BruteForce;
import org.netrel.testkit.KnownProblems;
import org.netrel.testkit.RandomProblems;

/** Each method for maintained networks, on small random ones, held to a dense chain or to the plain simulation. */
class MaintenanceTest {
    private static final TimeMeasures ALL = new TimeMeasures(true, true, 60);
    private static final List<String> MEASURES =
            List.of("outages_per_year", "mean_outage_hours", "mean_time_to_failure", "outage_within");

    @ParameterizedTest
    @CsvSource({
        "exact, 1e-3, 60",
        "exact, 0.1, 30",
        "forcing, 1e-4, 40",
        "forcing, 0.05, 24",
        "restart, 1e-3, 20",
        "crude, 0.15, 16",
        "sfb, 0.02, 16",
        "bfb, 1e-3, 16",
        "zva, 1e-3, 30",
        "auto, 1e-3, 8"
    })
    void everyMeasureIsThatOfADenseChain(String name, double load, int seeds) {
        Estimator estimator =
                Selection.of(Estimator.class, name, Jobs.installed()).plugin();
        int checked = 0;
        for (int seed = 0; seed < seeds; seed++) {
            MaintenanceProblem problem = maintained(seed, load, UnaryOperator.identity());
            problem = seed % 4 == 1 && problem.pools().isEmpty() ? problem.withRepair(TimeLaw.erlang(2)) : problem;
            if (Feature.objection(estimator, problem).isEmpty()) {
                DenseQueue truth = new DenseQueue(problem);

                Answer answer = Jobs.run(
                        name,
                        problem,
                        Stop.afterSamples(name.equals("crude") ? 400 : name.endsWith("fb") ? 40_000 : 3000),
                        seed,
                        2);

                List<MeasureEstimate> found = found(answer);
                double[] expected = {
                    truth.unavailability(),
                    8760 * truth.outagesAnHour(),
                    truth.unavailability() / truth.outagesAnHour(),
                    truth.meanTimeToFailure(),
                    truth.outageWithin(ALL.horizon())
                };
                for (int at = 0; at < expected.length; at++) {
                    assertAgrees(found.get(at), expected[at], 0, seed);
                }
                checked++;
            }
        }
        assertThat(checked).isGreaterThan(seeds / 4);
    }

    @ParameterizedTest
    @CsvSource({"forcing, 20", "restart, 8"})
    void wearTestsAndOtherLawsAgreeWithThePlainSimulation(String name, int seeds) {
        for (int seed = 0; seed < seeds; seed++) {
            Random random = new Random(seed);
            MaintenanceProblem problem = maintained(seed, 0.1, mode -> switch (random.nextInt(4)) {
                        case 0 ->
                            mode.testedEvery(10 + 5 * random.nextInt(3), 4).withCoverage(0.3);
                        case 1 -> mode.withWear(0.8, 0);
                        default -> mode.withWear(2.5, 20 * random.nextInt(2));
                    })
                    .withRepair(List.of(TimeLaw.FIXED, TimeLaw.lognormal(0.7), TimeLaw.erlang(3))
                            .get(seed % 3));

            List<MeasureEstimate> plain = found(Jobs.run("crude", problem, Stop.afterSamples(600), seed, 2));
            List<MeasureEstimate> rare = found(Jobs.run(name, problem, Stop.afterSamples(3000), seed, 2));

            for (int at = 0; at < plain.size(); at++) {
                assertAgrees(rare.get(at), plain.get(at).value(), plain.get(at).standardError(), seed);
            }
        }
    }

    /** A horizon makes it follow the network through time, though nothing waits. */
    @ParameterizedTest
    @CsvSource({"crude, 0.1", "forcing, 1e-4"})
    void withNoWaitingTheSimulationHasTheStaticAnswer(String name, double load) {
        for (int seed = 0; seed < 12; seed++) {
            boolean isTested = seed % 2 == 0;
            MaintenanceProblem problem = MaintenanceProblem.of(equipped(
                            seed,
                            load,
                            mode -> isTested
                                    ? mode.testedEvery(24, mode.repairHours()).withCoverage(0.5)
                                    : mode.withWear(3, 0)))
                    .withRepair(isTested ? TimeLaw.EXPONENTIAL : TimeLaw.lognormal(1));

            Answer still = Jobs.run("exact", problem, Stop.DEFAULT, seed, 1);
            Answer followed = Jobs.run(
                    name, problem.withMeasures(new TimeMeasures(false, false, 1)), Stop.afterSamples(2000), seed, 2);

            assertThat(still.estimate().exact()).isTrue();
            assertAgrees(found(followed).get(0), still.estimate().value(), 0, seed);
        }
    }

    @Test
    void theRelativeErrorStaysBoundedAsFailuresBecomeRare() {
        double[] errors = DoubleStream.of(1e-4, 1e-12, 1e-40)
                .mapToObj(rate -> {
                    Equipment.Builder builder = Equipment.on(KnownProblems.dodecahedron(0.1, 0));
                    IntStream.range(0, 30).forEach(link -> builder.link(link, FailureMode.repaired(rate, 1)));
                    return MaintenanceProblem.of(builder.build()).withCrews(1).withRepair(TimeLaw.lognormal(1));
                })
                .mapToDouble(problem -> Jobs.run("forcing", problem, Stop.afterSamples(5000), 1, 2)
                        .estimate()
                        .relativeErrorPerSample())
                .toArray();

        // That of the plain simulation would grow by a factor of 1e36.
        assertThat(Arrays.stream(errors).boxed().toList()).allMatch(error -> error > 0 && error < 3);
    }

    @Test
    void theResultSaysWhatWaitingAdds() {
        MaintenanceProblem problem = maintained(3, 1e-3, UnaryOperator.identity());
        double plain = new DenseQueue(problem.withPools(List.of()).withCrews(99)).unavailability();
        double withCrews = new DenseQueue(problem.withPools(List.of())).unavailability();

        Answer answer = Jobs.run("auto", problem, Stop.DEFAULT, 1, 1);

        assertThat(problem.waitsForCrews()).isTrue();
        assertAgrees(answer.measure("failure_probability_without_waiting").orElseThrow(), plain, 0, 3);
        assertAgrees(answer.measure("added_by_crews").orElseThrow(), withCrews - plain, 0, 3);
        assertAgrees(
                answer.measure("added_by_spares").orElseThrow(),
                new DenseQueue(problem).unavailability() - withCrews,
                0,
                3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"exact", "crude", "sfb", "bfb", "direct", "likeliest", "dominant"})
    void aRepairableSystemHasTheMeasuresOfItsParts(String name) {
        // Two of three, repaired side by side, is a network too.
        Network.Builder builder = Network.builder();
        IntStream.range(0, 2).forEach(node -> builder.addNode("n" + node, 0));
        IntStream.range(0, 3).forEach(link -> builder.addLink(0, 1, 0.5));
        Equipment.Builder parts = Equipment.on(ConnectivityProblem.of(builder.build(), 0, 1));
        IntStream.range(0, 3).forEach(link -> parts.link(link, FailureMode.repaired(0.01, 4)));
        DenseQueue truth = new DenseQueue(MaintenanceProblem.of(parts.build()).withCrews(2));
        RepairableProblem system = RepairableProblem.of(
                        List.of(
                                new RepairableProblem.Type("a", 3, 1, 0.01, 0.25),
                                new RepairableProblem.Type("idle", 1, 0, 0, 1)),
                        List.of())
                .withCrews(2)
                .withMeasures(ALL);

        Answer answer = Jobs.run(
                name.length() > 5 ? Map.of("name", "zva", "paths", name) : name,
                system,
                Stop.afterSamples(name.equals("crude") ? 400_000 : 20_000),
                1,
                2);

        assertAgrees(answer.measure("unavailability").orElseThrow(), truth.unavailability(), 0, 1);
        List<MeasureEstimate> found = found(answer);
        assertAgrees(found.get(1), 8760 * truth.outagesAnHour(), 0, 1);
        assertAgrees(found.get(2), truth.unavailability() / truth.outagesAnHour(), 0, 1);
        assertAgrees(found.get(4), truth.outageWithin(ALL.horizon()), 0, 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"likeliest", "dominant"})
    void theOtherPathsOfZvaFindTheFailureProbability(String paths) {
        for (int seed = 0; seed < 20; seed++) {
            RepairableProblem system = RandomProblems.repairable(seed);

            Answer answer = Jobs.run(Map.of("name", "zva", "paths", paths), system, Stop.afterSamples(20_000), seed, 2);

            assertAgrees(found(answer).get(0), BruteForce.failureProbability(system), 0, seed);
        }
    }

    /** The failure probability, and then those of the measures that it has. */
    private static List<MeasureEstimate> found(Answer answer) {
        Estimate estimate = answer.estimate();
        return Stream.concat(
                        Stream.of(new MeasureEstimate(
                                "the answer",
                                Map.of(),
                                "",
                                estimate.value(),
                                estimate.standardError(),
                                estimate.interval(),
                                estimate.exact())),
                        MEASURES.stream()
                                .flatMap(name -> answer.measures().stream()
                                        .filter(measure -> measure.name().equals(name))))
                .toList();
    }

    private static void assertAgrees(MeasureEstimate found, double truth, double ownError, int seed) {
        assertThat(found.value())
                .as("%s, seed %d", found.name(), seed)
                .isCloseTo(
                        truth,
                        within(
                                found.exact()
                                        ? 1e-8 * Math.abs(truth) + 5 * ownError
                                        : 5 * Math.hypot(found.standardError(), ownError) + 2e-3 * truth));
        assertThat(found.standardError())
                .as("the error of %s, seed %d", found.name(), seed)
                .isLessThanOrEqualTo(0.3 * Math.abs(truth));
    }

    /** One or two crews, and on every third a pool for the first two parts. */
    private static MaintenanceProblem maintained(int seed, double load, UnaryOperator<FailureMode> change) {
        MaintenanceProblem problem = MaintenanceProblem.of(equipped(seed, load, change))
                .withCrews(1 + seed / 4 % 2)
                .withMeasures(ALL);
        List<Integer> first = problem.parts().stream()
                .limit(2)
                .map(MaintenanceProblem.Part::component)
                .distinct()
                .toList();
        return seed % 3 == 0
                ? problem.withPools(
                        List.of(new MaintenanceProblem.Pool("spares", first, seed / 3 % 3, 25, TimeLaw.EXPONENTIAL)))
                : problem;
    }

    /** The first of a series of random networks that can fail but need not, if four parts of it can. */
    private static NetworkProblem equipped(int seed, double load, UnaryOperator<FailureMode> change) {
        Random random = new Random(seed);
        while (true) {
            long next = random.nextInt(1_000_000);
            NetworkProblem plain = seed % 5 == 0
                    ? RandomProblems.voting(next)
                    : seed % 5 == 1
                            ? RandomProblems.connectivity(next).asFlow()
                            : seed % 5 == 2
                                    ? RandomProblems.withShocks(RandomProblems.connectivity(next), next)
                                    : RandomProblems.connectivity(next);
            int links = plain.network().linkCount();
            int nodes = plain.network().nodeCount();
            Equipment.Builder builder = Equipment.on(plain.withFailures(new double[plain.componentCount()]));
            Supplier<FailureMode> mode = () ->
                    change.apply(FailureMode.repaired(load * random.nextDouble(0.05, 0.3), random.nextDouble(1, 8)));
            int[] chosen = random.ints(0, plain.componentCount())
                    .distinct()
                    .limit(Math.min(plain.componentCount(), seed % 7 < 2 ? 3 : 4))
                    .toArray();
            for (int at : chosen) {
                boolean isDouble = at == chosen[0] && seed % 7 < 2;
                FailureMode[] modes = Stream.generate(mode)
                        .limit(isDouble && (at < links || at >= links + nodes) ? 2 : 1)
                        .toArray(FailureMode[]::new);
                builder = at < links
                        ? builder.link(at, modes)
                        : at < links + nodes
                                ? builder.nodeTwins(at - links, isDouble ? 2 : 1, modes)
                                : builder.shock(at - links - nodes, modes);
            }
            NetworkProblem problem = builder.build();
            DownSet network = new DownSet(problem);
            boolean hasSinglePoint = Arrays.stream(chosen).anyMatch(at -> network.fails(new int[] {at}, 1));
            if (!network.fails(chosen, 0)
                    && network.fails(chosen, chosen.length)
                    && (seed % 6 == 5 || !hasSinglePoint)) {
                return problem;
            }
        }
    }
}
