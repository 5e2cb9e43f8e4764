package org.netrel.estimators.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.netrel.api.Context;
import org.netrel.api.Plan;
import org.netrel.model.ConnectivityProblem;
import org.netrel.model.FlowProblem;
import org.netrel.model.Network;
import org.netrel.model.NetworkProblem;
import org.netrel.model.Probabilities;
import org.netrel.model.VotingProblem;
import org.netrel.testkit.BruteForce;
import org.netrel.testkit.KnownProblems;
import org.netrel.testkit.RandomProblems;
import org.netrel.testkit.Trial;

/** The methods that use a network's shape, on their own, since small problems would otherwise be swept or split. */
class StructureTest {
    private static final Context NEVER_CANCELLED = (Context) java.lang.reflect.Proxy.newProxyInstance(
            Context.class.getClassLoader(), new Class<?>[] {Context.class}, (proxy, method, arguments) -> false);

    private static Budget unlimited() {
        return new Budget(1L << 30, Double.POSITIVE_INFINITY, NEVER_CANCELLED);
    }

    private static NetworkProblem problem(int seed) {
        ConnectivityProblem plain = RandomProblems.connectivity(seed, seed % 3 == 0 ? 1e-30 : 1);
        return seed % 4 == 0 ? RandomProblems.withShocks(plain, seed) : plain;
    }

    private static double ofTerminals(NetworkProblem problem) {
        return Arrays.stream(problem.terminals())
                .mapToDouble(node -> problem.failure(problem.network().linkCount() + node))
                .reduce(0, Probabilities::either);
    }

    @Test
    void eliminationEqualsBruteForce() {
        for (int seed = 0; seed < 1500; seed++) {
            NetworkProblem problem = problem(seed);
            double rest = new Elimination(problem, TreeDecomposition.of(problem).orElseThrow(), unlimited())
                    .run()
                    .orElseThrow();
            assertThat(Probabilities.either(ofTerminals(problem), rest))
                    .as("seed %d", seed)
                    .isCloseTo(BruteForce.failureProbability(problem), withinPercentage(1e-9));
        }
    }

    @Test
    void aVotingDiagramMayBeDeeperThanTheStack() {
        int length = 50_000;
        Network.Builder builder = Network.builder();
        builder.addNode("n0", 0);
        for (int node = 1; node <= length; node++) {
            builder.addLink(node - 1, builder.addNode("n" + node, 0), 1e-6);
        }
        int voter = builder.addNode("voter", 0);
        builder.addLink(null, 1, voter, true, 1e-6);
        builder.addLink(null, length, voter, true, 1e-6);
        VotingProblem problem = VotingProblem.of(ConnectivityProblem.of(builder.build(), 0, voter), Map.of(voter, 2));

        Plan plan = new VotingDiagram(problem, unlimited())
                .circuit()
                .orElseThrow()
                .plans()
                .apply(problem);

        assertThat(plan.exactValue().orElseThrow())
                .isCloseTo(-Math.expm1((length + 2) * Math.log1p(-1e-6)), withinPercentage(1e-7));
    }

    @Test
    void thePassBackwardGivesEachLinksBirnbaumImportance() {
        for (int seed = 0; seed < 120; seed++) {
            NetworkProblem given = problem(3 * seed + 1);
            NetworkProblem problem = given.withImportance(1e-40);
            Elimination elimination =
                    new Elimination(problem, TreeDecomposition.of(problem).orElseThrow(), unlimited());
            Plan plan = new Importances((ConnectivityProblem) problem)
                    .exact(elimination.run().orElseThrow(), elimination.birnbaum());
            for (int component = 0; component < problem.componentCount(); component++) {
                if (problem.failure(component) > 0) {
                    assertThat(plan.knownOutput(2 * component + 1))
                            .as("seed %d, component %d", seed, component)
                            .isCloseTo(
                                    BruteForce.given(given, component, 0) - BruteForce.given(given, component, 1),
                                    within(1e-10));
                }
            }
        }
    }

    /** Larger than brute force can take, with bags that are full. Boxes share no code with the elimination. */
    @Test
    void eliminationEqualsBoxesOnDenseOneWayNetworks() {
        for (int seed = 0; seed < 30; seed++) {
            RandomGenerator random = new Random(seed);
            Network.Builder network = Network.builder();
            for (int node = 0; node < 10; node++) {
                network.addNode("n" + node, node >= 6 ? 0.1 * random.nextInt(2) : 0);
            }
            for (int link = 0; link < 26; link++) {
                network.addLink(
                        null,
                        random.nextInt(link < 9 ? link + 1 : 10),
                        link < 9 ? link + 1 : random.nextInt(10),
                        random.nextInt(4) > 0,
                        random.nextDouble(0.5));
            }
            ConnectivityProblem problem = ConnectivityProblem.of(network.build(), 0, 2, 3, 4, 5);
            assertThat(new Elimination(problem, TreeDecomposition.of(problem).orElseThrow(), unlimited())
                            .run()
                            .orElseThrow())
                    .isCloseTo(new Boxes(problem.asFlow(), unlimited(), 0).failed(), withinPercentage(1e-8));
        }
    }

    @Test
    void seriesAndParallelCapacitiesEqualBruteForce() {
        int solved = 0;
        for (int seed = 0; seed < 1500; seed++) {
            FlowProblem problem = RandomProblems.flow(seed);
            OptionalDouble found = new SeriesParallelFlow(problem, unlimited()).solve();
            if (found.isPresent()) {
                solved++;
                assertThat(found.getAsDouble())
                        .as("seed %d", seed)
                        .isCloseTo(BruteForce.failureProbability(problem), withinPercentage(1e-9));
            }
        }
        assertThat(solved).isGreaterThan(300);
    }

    @Test
    void aFleetOfEqualUnitsIsBinomial() {
        Network.Builder network = Network.builder();
        int bus = network.addNode("bus", 0);
        for (int unit = 0; unit < 500; unit++) {
            network.addLink(network.addNode("g" + unit, 0), bus, 1e-6);
        }
        FlowProblem.Builder flow = FlowProblem.builder(network.build()).demand(bus, BigDecimal.valueOf(499));
        for (int unit = 0; unit < 500; unit++) {
            flow.supply(unit + 1, BigDecimal.ONE);
        }
        double twoDown = 500 * 499 / 2.0 * 1e-12 * Math.pow(1 - 1e-6, 498);
        assertThat(Trial.of(Trial.select("exact"), flow.build(), 1)
                        .plan()
                        .exactValue()
                        .orElseThrow())
                .isCloseTo(twoDown * (1 + 498 / 3.0 * 1e-6), withinPercentage(1e-5));
    }

    @Test
    void oppositeLinksActAsOneTwoWayLink() {
        Network grid = KnownProblems.grid(10, 10, 0.1).network();
        Network.Builder network = Network.builder();
        for (int node = 0; node < grid.nodeCount(); node++) {
            network.addNode("n" + node, 0);
        }
        for (int link = 0; link < grid.linkCount(); link++) {
            network.addLink(null, grid.from(link), grid.to(link), true, 0.1);
            network.addLink(null, grid.to(link), grid.from(link), true, 0.1);
        }
        Object exact = Map.of("name", "exact", "effort", "1e8", "reductions", List.of("opposite"));
        assertThat(Trial.of(Trial.select(exact), ConnectivityProblem.of(network.build(), 0, 99), 1)
                        .plan()
                        .exactValue()
                        .orElseThrow())
                .isCloseTo(2.433837685844e-2, withinPercentage(1e-10));
    }
}
