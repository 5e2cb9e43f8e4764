package org.netrel.estimators.cuts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netrel.api.Context;
import org.netrel.api.Plan;
import org.netrel.api.Tally;
import org.netrel.model.ConnectivityProblem;
import org.netrel.model.Network;
import org.netrel.model.Shock;
import org.netrel.testkit.BruteForce;
import org.netrel.testkit.RandomProblems;

class NodeSamplerTest {
    private static final int PROBLEMS = 90;
    private static final int SAMPLES = 300;
    private static final int NODES = 6;
    private static final int[] TARGETS = IntStream.range(1, NODES).toArray();

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.2, 0.6})
    void everyNodeAgreesWithBruteForceWhateverShareOfTheLinksIsOneWay(double oneWay) {
        double scores = 0;
        for (int seed = 0; seed < PROBLEMS; seed++) {
            ConnectivityProblem problem = problem(seed, oneWay);
            Plan plan = NodeCover.plan(problem, TARGETS, new double[0], context(new SplittableRandom(~seed)));
            Sums sums = new Sums();
            plan.samplers().orElseThrow().get().sample(SAMPLES, new SplittableRandom(seed + 1_000_003), sums);
            for (int at = 0; at < TARGETS.length; at++) {
                double exact = BruteForce.failureProbability(ConnectivityProblem.of(problem.network(), 0, TARGETS[at])
                        .withShocks(problem.shocks()));
                double mean = sums.values[at] / SAMPLES;
                double error = Math.sqrt(Math.max(0, sums.squares[at] / SAMPLES - mean * mean) / SAMPLES)
                        + exact / NodeCover.POOLED / SAMPLES;
                String what = "seed " + seed + ", node " + TARGETS[at];
                assertThat(mean).as(what).isCloseTo(exact, within(5 * error));
                assertThat(exact)
                        .as(what)
                        .isBetween(
                                plan.knownOutput(TARGETS.length + at) * (1 - 1e-9),
                                plan.knownOutput(2 * TARGETS.length + at) * (1 + 1e-9));
                scores += exact == 0 ? 0 : (mean - exact) / error / TARGETS.length;
            }
        }
        assertThat(Math.abs(scores) / Math.sqrt(PROBLEMS))
                .as("the bias over all problems")
                .isLessThan(4);
    }

    @Test
    void aShockOnALinkAndItsEndCountsOnceInTheLowerBound() {
        Network.Builder builder = Network.builder();
        builder.addLink(builder.addNode("source", 0), builder.addNode("served", 0), 0);
        ConnectivityProblem problem = ConnectivityProblem.allTerminals(builder.build(), 0)
                .withShocks(List.of(new Shock("flood", 0.01, List.of(0), List.of(1))));

        Plan plan = NodeCover.plan(problem, new int[] {1}, new double[0], context(new SplittableRandom(1)));

        assertThat(plan.knownOutput(1)).isCloseTo(0.01, within(1e-12));
    }

    private static ConnectivityProblem problem(long seed, double oneWay) {
        RandomGenerator random = new SplittableRandom(seed);
        Network.Builder builder = Network.builder();
        for (int node = 0; node < NODES; node++) {
            builder.addNode("n" + node, random.nextInt(4) == 0 ? random.nextDouble(0.2) : 0);
        }
        for (int link = 1; link < NODES + 4; link++) {
            builder.addLink(
                    null,
                    random.nextInt(Math.min(link, NODES)),
                    link < NODES ? link : random.nextInt(NODES),
                    random.nextDouble() < oneWay,
                    random.nextInt(8) == 0 ? random.nextInt(2) : random.nextDouble(0.02, 0.4));
        }
        ConnectivityProblem problem = ConnectivityProblem.allTerminals(builder.build(), 0);
        return seed % 3 == 0 ? (ConnectivityProblem) RandomProblems.withShocks(problem, seed) : problem;
    }

    private static Context context(RandomGenerator random) {
        return (Context) Proxy.newProxyInstance(
                Context.class.getClassLoader(),
                new Class<?>[] {Context.class},
                (proxy, method, arguments) -> method.getName().equals("random") ? random : false);
    }

    private static final class Sums implements Tally {
        private final double[] values = new double[TARGETS.length];
        private final double[] squares = new double[TARGETS.length];

        @Override
        public void add(double value, long times) {}

        @Override
        public void output(int output, double value) {
            values[output] += value;
            squares[output] += value * value;
        }
    }
}
