package org.netrel.engine.improve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.netrel.model.ConnectivityProblem;
import org.netrel.model.Network;
import org.netrel.model.NetworkProblem;
import org.netrel.testkit.BruteForce;
import org.netrel.testkit.RandomProblems;

class PlanSearchTest {
    private static final int OPTIONS = 5;

    /** Options may be free, exclude each other, do harm, build a component or make it perfect. */
    @Test
    void provenPlansAreTheBestOfAll() {
        for (int seed = 0; seed < 200; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            List<BitSet> excluded = Stream.generate(BitSet::new).limit(OPTIONS).toList();
            Superset network = superset(
                    seed % 4 == 3 ? RandomProblems.any(seed / 4) : RandomProblems.connectivity(seed, 0.2),
                    excluded,
                    random);
            Options options = new Options(random.longs(OPTIONS, 0, 5).toArray(), excluded);
            long budget = random.nextInt(10);
            List<Frontier.Point> all = IntStream.range(0, 1 << OPTIONS)
                    .mapToObj(bits -> BitSet.valueOf(new long[] {bits}))
                    .filter(plan -> options.isPossible(plan) && options.cost(plan) <= budget)
                    .map(plan -> new Frontier.Point(plan, options.cost(plan), exactly(network.problem(plan))))
                    .sorted(Comparator.comparingDouble(point -> point.score().value()))
                    .toList();
            double target = all.get(random.nextInt(all.size())).score().value() * (1 + 1e-9);
            for (OptionalDouble wanted : List.of(OptionalDouble.empty(), OptionalDouble.of(target))) {
                Effort effort = new Effort(1e12, () -> false);
                List<Superset> pieces = network.pieces().isEmpty() ? List.of(network) : network.pieces();
                PlanSearch search = new PlanSearch(
                        pieces.stream()
                                .<Objective>map(piece -> new Computed(piece, piece.cuts(options, effort)))
                                .toList(),
                        options,
                        budget,
                        wanted,
                        effort);
                search.run();
                Frontier.Point best = search.best();
                assertThat(search.proof()).as("seed " + seed).isEqualTo(PlanSearch.Proof.FULL);
                assertThat(options.isPossible(best.plan())).as("seed " + seed).isTrue();
                assertThat(best.score().value())
                        .as("seed " + seed)
                        .isCloseTo(exactly(network.problem(best.plan())).value(), within(1e-12));
                if (wanted.isEmpty()) {
                    assertThat(best.score().value())
                            .as("seed " + seed)
                            .isCloseTo(all.get(0).score().value(), within(1e-9));
                } else {
                    assertThat(best.cost())
                            .as("seed " + seed)
                            .isEqualTo(all.stream()
                                    .filter(point -> point.score().value() <= target)
                                    .mapToLong(Frontier.Point::cost)
                                    .min()
                                    .orElseThrow());
                }
            }
        }
    }

    @Test
    void optionsThatClashOnASideBranchAreInOnePiece() {
        Network.Builder builder = Network.builder();
        Stream.of("s", "middle", "t", "side").forEach(name -> builder.addNode(name, 0));
        Stream.of(0, 2, 3).forEach(end -> builder.addLink(null, 1, end, false, 0.1));
        Superset network = new Superset(
                ConnectivityProblem.of(builder.build(), 0, 2),
                Map.of(
                        0, new Superset.Dependence(new int[] {0}, new double[] {0.1, 0.01}),
                        1, new Superset.Dependence(new int[] {1}, new double[] {0.1, 0.02}),
                        2, new Superset.Dependence(new int[] {0, 1}, new double[] {0.1, 0.01, 0.02, Double.NaN})));
        assertThat(network.pieces()).map(piece -> piece.options().cardinality()).containsExactly(0, 2);
    }

    @Test
    void nothingIsProvenWhileAPieceCannotBeJudged() {
        Options options = new Options(new long[] {1}, List.of(new BitSet()));
        PlanSearch search = new PlanSearch(
                List.of(
                        new Given(new BitSet(), plan -> Score.UNKNOWN),
                        new Given(options.all(), plan -> Score.exactly(plan.isEmpty() ? 0.1 : 0.01))),
                options,
                1,
                OptionalDouble.empty(),
                new Effort(1e9, () -> false));
        search.run();
        assertThat(search.proof()).isEqualTo(PlanSearch.Proof.NONE);
    }

    /** Costs are powers of two and gains follow them, so that every one of the 2^15 plans is on the frontier. */
    @Test
    void aThinnedFrontierProvesNoPlanTheCheapest() {
        int count = 15;
        Options options = new Options(
                IntStream.range(0, count).mapToLong(option -> 1L << option).toArray(),
                Stream.generate(BitSet::new).limit(count).toList());
        List<Objective> pieces = new ArrayList<>();
        for (int option = 0; option < count; option++) {
            double failure = 1e-12 * (double) options.cost(option);
            pieces.add(
                    new Given(options.with(new BitSet(), option), plan -> Score.exactly(plan.isEmpty() ? failure : 0)));
        }
        PlanSearch search = new PlanSearch(
                pieces, options, 1L << count, OptionalDouble.of(5000.5e-12), new Effort(1e9, () -> false));
        search.run();
        assertThat(search.reaches(search.best().score())).isTrue();
        assertThat(search.proof()).isEqualTo(PlanSearch.Proof.NONE);
    }

    private static Superset superset(NetworkProblem problem, List<BitSet> excluded, SplittableRandom random) {
        Map<Integer, Superset.Dependence> dependences = new TreeMap<>();
        for (int tried = 0; tried < OPTIONS; tried++) {
            int component = random.nextInt(problem.componentCount());
            int[] own = random.ints(0, OPTIONS)
                    .distinct()
                    .limit(random.nextInt(1, 3))
                    .toArray();
            double[] failures = new double[1 << own.length];
            failures[0] = random.nextInt(3) == 0 ? 1 : random.nextDouble(0.2);
            for (int subset = 1; subset < failures.length; subset++) {
                failures[subset] = random.nextInt(6) == 0 ? 0 : random.nextDouble(0.15) / Integer.bitCount(subset);
            }
            if (problem.levelCount(component) == 2 && !dependences.containsKey(component)) {
                if (own.length == 2 && random.nextInt(3) == 0) {
                    excluded.get(own[0]).set(own[1]);
                    excluded.get(own[1]).set(own[0]);
                    failures[3] = Double.NaN;
                }
                dependences.put(component, new Superset.Dependence(own, failures));
            }
        }
        return new Superset(problem, dependences);
    }

    private static Score exactly(NetworkProblem problem) {
        return Score.exactly(Math.min(1, BruteForce.failureProbability(problem)));
    }

    private record Computed(Superset network, Optional<CutBound> cuts) implements Objective {
        @Override
        public BitSet options() {
            return network.options();
        }

        @Override
        public List<Score> score(List<BitSet> plans) {
            return plans.stream().map(plan -> exactly(network.problem(plan))).toList();
        }

        @Override
        public double floor(BitSet chosen, BitSet free) {
            return exactly(network.problem(chosen, free)).value();
        }

        @Override
        public boolean neverHarms(int option) {
            return network.neverHarms(option);
        }
    }

    private record Given(BitSet options, Function<BitSet, Score> scores) implements Objective {
        @Override
        public List<Score> score(List<BitSet> plans) {
            return plans.stream().map(scores).toList();
        }

        @Override
        public double floor(BitSet chosen, BitSet free) {
            return 0;
        }

        @Override
        public boolean neverHarms(int option) {
            return true;
        }
    }
}
