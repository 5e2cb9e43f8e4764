package org.netrel.engine.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.netrel.engine.interval.MeasureEstimate;
import org.netrel.model.ConnectivityProblem;
import org.netrel.model.Equipment;
import org.netrel.model.FailureMode;
import org.netrel.model.Network;
import org.netrel.model.NetworkProblem;

/** Wear with no repair: the probability at each time, and the mean time to failure. */
class MissionTest {
    @ParameterizedTest
    @CsvSource({"auto, 0.5", "exact, 3", "auto, 20", "pmc, 0.7", "gs, 2"})
    void twoInParallelAndOneInSeriesHaveTheirClosedForms(String name, double shape) {
        Network.Builder builder = Network.builder();
        IntStream.range(0, 3).forEach(node -> builder.addNode("n" + node, 0));
        IntStream.of(0, 0, 1).forEach(from -> builder.addLink(from, from + 1, 0.5));
        double mean = FailureMode.meanLife(shape, 1000);
        Equipment.Builder equipment = Equipment.on(ConnectivityProblem.of(builder.build(), 0, 2))
                .lifetime()
                .missionTimes(900, 400);
        IntStream.range(0, 3)
                .forEach(link -> equipment.link(
                        link, FailureMode.overMission(1 / mean, 900).withWear(shape, 0)));

        Answer answer = Jobs.run(name, equipment.build(), Jobs.precision(0.01, 400_000), 1, 2);

        // The reliability is 2r² − r³, and the k-th power of a Weibull law's is that law with its scale over the root
        // of k.
        double early = -Math.expm1(-Math.pow(0.4, shape));
        assertAgrees(answer.measures().get(0), early + early * early * (1 - early));
        assertThat(answer.measures().get(1).value()).isEqualTo(answer.estimate().value());
        assertAgrees(
                answer.measure("mean_time_to_failure").orElseThrow(),
                mean * (2 * Math.pow(2, -1 / shape) - Math.pow(3, -1 / shape)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"exact", "crude"})
    void anAgeIsTimeAlreadySurvived(String name) {
        Network.Builder builder = Network.builder();
        builder.addLink(builder.addNode("a", 0), builder.addNode("b", 0), 0.5);
        NetworkProblem problem = Equipment.on(ConnectivityProblem.of(builder.build(), 0, 1))
                .link(
                        0,
                        FailureMode.overMission(1 / FailureMode.meanLife(0.5, 100), 500)
                                .withWear(0.5, 400))
                .lifetime()
                .build();

        Answer answer = Jobs.run(name, problem, Jobs.precision(0.01, 400_000), 1, 2);

        assertThat(problem.failure(0)).isCloseTo(1 - Math.exp(2 - 3), withinPercentage(1e-10));
        // The integral of exp(2 − √(t / 100)) from 400 on.
        assertAgrees(answer.measure("mean_time_to_failure").orElseThrow(), 600);
    }

    @Test
    void theMeanOfAWeibullLawHasAllItsDigits() {
        assertThat(FailureMode.meanLife(2, 1)).isCloseTo(Math.sqrt(Math.PI) / 2, withinPercentage(1e-10));
        assertThat(FailureMode.meanLife(0.1, 1)).isCloseTo(3_628_800, withinPercentage(1e-10));
    }

    private static void assertAgrees(MeasureEstimate found, double truth) {
        assertThat(found.value()).as(found.name()).isCloseTo(truth, within(1e-6 * truth + 5 * found.standardError()));
    }
}
