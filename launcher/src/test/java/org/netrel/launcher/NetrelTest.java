package org.netrel.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.netrel.api.InputException;
import org.netrel.model.ConnectivityProblem;
import org.netrel.model.Network;
import org.netrel.model.Problem;

class NetrelTest {
    private static Problem triangle() {
        Network.Builder network = Network.builder();
        for (String name : new String[] {"a", "b", "c"}) {
            network.addNode(name, 0);
        }
        for (int node = 0; node < 3; node++) {
            network.addLink(node, (node + 1) % 3, 0.5);
        }
        return ConnectivityProblem.of(network.build(), "a", "b");
    }

    @Test
    void theFlowExampleGivesItsCurve() {
        // By enumeration of the 41,472 states, with the least of the 32 cuts as each one's flow.
        double[] exact = {2.010005e-10, 2.010005e-10, 4.000310e-8, 6.000309e-8, 1.069821e-6};
        List<Result.CurvePoint> curve = Netrel.study(Path.of("../examples/flow.yaml"))
                .seed(1)
                .samples(40_000)
                .run()
                .curve();

        assertThat(curve).extracting(point -> point.demand().intValueExact()).containsExactly(10, 20, 30, 40, 50);
        for (int i = 0; i < exact.length; i++) {
            assertThat(curve.get(i).standardError()).isLessThan(0.1 * exact[i]);
            assertThat(curve.get(i).failureProbability())
                    .isCloseTo(exact[i], within(4 * curve.get(i).standardError()));
        }
    }

    @Test
    void theDuctsExampleHasItsShocks() {
        Result result = Netrel.study(Path.of("../examples/ducts.yaml"))
                .seed(1)
                .samples(1000)
                .run();

        assertThat(result.toString()).contains("site-duct, bridge, flood");
    }

    @Test
    void aDrawnSeedRepeatsTheRun() {
        Netrel run = Netrel.of(triangle()).estimator("crude").samples(5000);
        Result first = run.run();

        assertThat(first.seed()).isBetween(0L, (1L << 53) - 1);
        assertThat(first.samples()).isEqualTo(5000);
        assertThat(run.seed(first.seed()).threads(3).run().failureProbability()).isEqualTo(first.failureProbability());
    }

    @Test
    void aHigherConfidenceWidensTheInterval() {
        Netrel run = Netrel.of(triangle()).estimator("crude").samples(50_000).seed(1);
        Result usual = run.run();
        Result wide = run.confidence(0.9999).run();

        assertThat(0.375).isStrictlyBetween(wide.lower(), wide.upper());
        assertThat(wide.lower()).isLessThan(usual.lower());
        assertThat(wide.toString()).contains("99.99% interval");
    }

    @Test
    void settingsWinOverAStudy() {
        Result result = Netrel.study(Path.of("../examples/rail.yaml"))
                .estimator("zvis", Map.of("approximator", "mincut"))
                .samples(20_000)
                .precision(1e-9)
                .time(Duration.ofDays(200))
                .confidence(0.9)
                .seed(5)
                .run();

        assertThat(result.failureProbability()).isCloseTo(1.6e-17, withinPercentage(10));
        assertThat(result.stoppedBy()).isEqualTo("samples");
        assertThat(result.confidence()).isEqualTo(0.9);
        assertThat(result.toJson()).contains("\"seed\": 5", "\"path\": \"../examples/dual-ring.csv\"");
    }

    @Test
    void anInterruptedCallerGetsAResultAndKeepsItsStatus() {
        Netrel run = Netrel.of(triangle()).estimator("crude").time(Duration.ofMinutes(1));
        Thread.currentThread().interrupt();
        try {
            assertThat(run.run().stoppedBy()).isEqualTo("interrupt");
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void anUnknownEstimatorListsTheKnownOnes() {
        assertThatThrownBy(() -> Netrel.of(triangle()).estimator("zviss").run())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("crude");
    }
}
