package org.netrel.engine.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.netrel.api.Estimator;
import org.netrel.api.Feature;
import org.netrel.api.Plan;
import org.netrel.engine.interval.ConfidenceIntervals;
import org.netrel.engine.interval.Estimate;
import org.netrel.engine.interval.Interval;
import org.netrel.engine.interval.MeasureEstimate;
import org.netrel.model.ConnectivityProblem;
import org.netrel.model.Equipment;
import org.netrel.model.FailureMode;
import org.netrel.model.FlowProblem;
import org.netrel.model.FlowProblem.Builder.Level;
import org.netrel.model.MaintenanceProblem;
import org.netrel.model.Network;
import org.netrel.model.NetworkProblem;
import org.netrel.model.Problem;
import org.netrel.model.SupplyProblem;
import org.netrel.model.TimeMeasures;

/** Measures of which the samples saw little or nothing. */
class UnseenMeasuresTest {
    @Test
    void aShortfallThatNoSampleSawHasNoUpperLimit() {
        Answer answer = Jobs.run("crude", oneGenerator(1e-12), Stop.afterSamples(1000), 1, 1);

        assertThat(List.of("expected_shortfall", "unserved_energy"))
                .allSatisfy(
                        name -> assertThat(answer.measure(name).orElseThrow().interval())
                                .isEqualTo(new Interval(0, Double.POSITIVE_INFINITY)));
    }

    @Test
    void aShortfallThatFewSamplesSawIsNotNegative() {
        assertThat(IntStream.range(0, 10)
                        .mapToObj(seed -> Jobs.run("crude", oneGenerator(1e-3), Stop.afterSamples(1500), seed, 1))
                        .map(answer -> answer.measure("expected_shortfall").orElseThrow()))
                .anyMatch(shortfall -> shortfall.value() > 0)
                .allMatch(shortfall -> shortfall.interval().lower() >= 0);
    }

    @Test
    void aSupplyThatCannotFailIsToldFromOneThatUnderflows() {
        Answer never = Jobs.run("auto", oneGenerator(0), Stop.DEFAULT, 1, 1);
        Answer hardly = Jobs.run("auto", oneGenerator(1e-310), Stop.DEFAULT, 1, 1);

        assertThat(never.estimate()).isEqualTo(Estimate.exactly(0));
        assertThat(never.measure("expected_shortfall").orElseThrow().value()).isZero();
        assertThat(hardly.estimate().warnings()).contains(ConfidenceIntervals.UNDERFLOW);
    }

    @Test
    void outagesThatNoSampleSawHaveNoUpperLimit() {
        Problem problem = MaintenanceProblem.of(
                        pair(FailureMode.repaired(1e-7, 1)).build())
                .withCrews(1)
                .withMeasures(new TimeMeasures(true, false, 0));

        Answer answer = Jobs.run("crude", problem, Stop.afterSamples(100), 1, 1);

        assertThat(answer.measure("outages_per_year").orElseThrow().interval().upper())
                .isInfinite();
    }

    @Test
    void percentilesAmongDrawsThatSawNoFailureAreFlagged() {
        // Its samples count as so dear that each draw of the data gets only a few dozen.
        Estimator dear = Jobs.outsider(
                problem -> {
                    double both = ((NetworkProblem) problem).failure(0) * ((NetworkProblem) problem).failure(1);
                    return Plan.hitOrMiss(() -> random -> random.nextDouble() < both ? 1 : 0)
                            .withCost(2e7);
                },
                Set.of(Feature.values()));
        Problem problem = pair(FailureMode.withProbability(0.2).uncertain(5, ""))
                .uncertainty()
                .build();

        Answer answer = Jobs.run(dear, problem, Stop.afterSamples(640), 1, 1);

        MeasureEstimate fifth = answer.measures().get(1);
        assertThat(fifth.value()).isZero();
        assertThat(fifth.interval()).isEqualTo(Interval.ANY);
        assertThat(answer.measures()).allMatch(measure -> measure.interval().upper() > 0);
        assertThat(answer.measureWarnings())
                .anyMatch(warning -> warning.message().contains("many draws of the data saw no failure"));
    }

    private static Equipment.Builder pair(FailureMode mode) {
        Network.Builder builder = Network.builder();
        List.of("a", "b").forEach(name -> builder.addNode(name, 0));
        IntStream.range(0, 2).forEach(link -> builder.addLink(0, 1, 0.5));
        return Equipment.on(ConnectivityProblem.of(builder.build(), 0, 1))
                .link(0, mode)
                .link(1, mode);
    }

    private static Problem oneGenerator(double failure) {
        Network.Builder bus = Network.builder();
        bus.addNode("bus", 0);
        return SupplyProblem.on(FlowProblem.builder(bus.build())
                        .demand(0, BigDecimal.ONE)
                        .build())
                .shortfall()
                .generator(new SupplyProblem.Generator(
                        "g", 0, List.of(new Level(BigDecimal.ZERO, failure), new Level(BigDecimal.TEN, 1 - failure))))
                .load(List.of(BigDecimal.ONE, BigDecimal.ONE))
                .build();
    }
}
