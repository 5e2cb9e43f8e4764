package org.netrel.engine.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.netrel.api.Estimator;
import org.netrel.api.Plugin;
import org.netrel.api.Selection;
import org.netrel.engine.cuts.Component;
import org.netrel.engine.cuts.Cut;
import org.netrel.engine.interval.Estimate;
import org.netrel.engine.kind.ProblemKind;
import org.netrel.engine.run.Answer;
import org.netrel.engine.run.Job;
import org.netrel.engine.run.Jobs;
import org.netrel.engine.run.Monitor;
import org.netrel.engine.run.Runner;
import org.netrel.engine.run.Stop;
import org.netrel.model.ConnectivityProblem;
import org.netrel.model.Equipment;
import org.netrel.model.FailureMode;
import org.netrel.model.FlowProblem;
import org.netrel.model.Network;
import org.netrel.model.NetworkProblem;
import org.netrel.testkit.BruteForce;
import org.netrel.testkit.RandomProblems;

/** Single points of failure, ties, and what matters after the terminals. */
class SinglePointsTiesAndTerminalsTest {
    private static final List<Plugin> INSTALLED = Jobs.installed();

    /** Without the methods that would compute the importances of networks this small. */
    private static final List<Plugin> SAMPLING = INSTALLED.stream()
            .filter(plugin -> !(plugin instanceof Estimator) || plugin.name().matches("auto|crude|gs"))
            .toList();

    @Test
    void singlePointsAreWorkedOutFromTheAnswer() {
        int checked = 0;
        for (int seed = 0; seed < 240; seed++) {
            NetworkProblem problem = random(seed);
            double whole = BruteForce.failureProbability(problem);
            ProblemKind kind = ProblemKind.of(problem);
            List<Cut> cuts = kind.cuts(note -> {});
            Set<Integer> singles = SinglePoints.in(cuts);
            List<Importance> unknown = kind.components().stream()
                    .map(part -> new Importance(part, -1, 1, -1, 1))
                    .toList();
            for (Importance one : SinglePoints.workedOut(unknown, cuts, problem, Estimate.exactly(whole))) {
                int number = one.component().number();
                if (singles.contains(number)) {
                    assertAgrees(one, problem, whole, seed);
                    assertThat(one.standardError()).isZero();
                    checked++;
                } else {
                    assertThat(unknown).contains(one);
                }
            }
        }
        assertThat(checked).isGreaterThan(200);
    }

    @Test
    void equalSinglePointsTieAndUnlikeOnesDoNot() {
        NetworkProblem problem = tailed(0, 0.01, 0.0101, 0.01, 0.01);
        double whole = BruteForce.failureProbability(problem);
        for (int seed = 0; seed < 3; seed++) {
            Explanation explanation = explain(problem, "gs", 2000, seed, SAMPLING);
            assertThat(explanation.exact()).isFalse();
            List<Tie> singles =
                    Tie.of(explanation).stream().filter(Tie::areSingle).toList();
            assertThat(singles)
                    .map(SinglePointsTiesAndTerminalsTest::numbers)
                    .containsExactly(Set.of(1), Set.of(0, 2, 3));
            assertThat(singles.get(1).members())
                    .map(Importance::criticality)
                    .containsOnly(singles.get(1).members().get(0).criticality());
            for (Tie tie : singles) {
                Importance one = tie.members().get(0);
                assertThat(one.criticality())
                        .isCloseTo(
                                1 - BruteForce.given(problem, one.component().number(), 1) / whole,
                                within(4 * one.standardError()));
            }
        }
    }

    @Test
    void aPoorAnswerDoesNotSpoilTheSinglePoints() {
        NetworkProblem problem = tailed(0, 1e-3);
        double criticality = 1 - BruteForce.given(problem, 0, 1) / BruteForce.failureProbability(problem);
        for (int seed = 0; seed < 4; seed++) {
            Tie single = Tie.of(explain(problem, "crude", 20, seed, SAMPLING)).stream()
                    .filter(Tie::areSingle)
                    .findFirst()
                    .orElseThrow();
            assertThat(single.each()).as("seed " + seed).isCloseTo(criticality, withinPercentage(5));
        }
    }

    @Test
    void computedTiesHoldThoseThatAreEqualAndNoOthers() {
        for (int seed = 0; seed < 60; seed++) {
            NetworkProblem drawn = random(seed);
            NetworkProblem problem = drawn.withFailures(Arrays.stream(drawn.failures())
                    .map(failure -> Math.ceil(5 * failure) / 5)
                    .toArray());
            Explanation explanation = explain(problem, "auto", 1, 1, INSTALLED);
            List<Tie> ties = Tie.of(explanation);
            assertThat(ties.stream().flatMap(tie -> tie.members().stream()))
                    .containsExactlyInAnyOrderElementsOf(explanation.importance().stream()
                            .filter(one -> one.criticality() > 0)
                            .toList());
            for (int at = 0; at < ties.size(); at++) {
                Tie tie = ties.get(at);
                assertThat(tie.isMeasured()).isTrue();
                assertThat(tie.members())
                        .allSatisfy(one -> assertThat(one.criticality()).isCloseTo(tie.each(), withinPercentage(0.11)));
                for (Tie later : ties.subList(at + 1, ties.size())) {
                    assertThat(later.areSingle() != tie.areSingle() || later.each() < (1 - 1e-9) * tie.each())
                            .as("seed " + seed)
                            .isTrue();
                }
            }
        }
    }

    @Test
    void sampledValuesTieWithinTheirNoiseAndThoseLostInItComeLast() {
        double[][] sampled = {{0.5, 0.01}, {0.48, 0.01}, {0.3, 0.2}, {0.2, 0.01}, {0.01, 0.01}, {0, 0}};
        List<Importance> importance = IntStream.range(0, sampled.length)
                .mapToObj(at -> new Importance(
                        new Component(at, "node", "n" + at, null, null), 1, 0, sampled[at][0], sampled[at][1]))
                .toList();
        List<Tie> ties = Tie.of(new Explanation(importance, List.of(), List.of(), false, Optional.empty()));
        assertThat(ties)
                .map(SinglePointsTiesAndTerminalsTest::numbers)
                .containsExactly(Set.of(0, 1), Set.of(3), Set.of(2, 4));
        assertThat(ties).map(Tie::isMeasured).containsExactly(true, true, false);
    }

    @Test
    void amongThousandsTheLuckiestSamplesAreStillNoise() {
        List<Importance> sampled = IntStream.range(0, 5000)
                .mapToObj(link -> new Importance(
                        new Component(link, "link", "L" + link, null, null),
                        0,
                        0,
                        link == 0 ? 0.5 : link < 20 ? 3e-6 : 1e-6,
                        1e-6))
                .toList();

        assertThat(Tie.of(new Explanation(sampled, List.of(), List.of(), false, Optional.empty())))
                .extracting(tie -> tie.members().size() + " " + tie.isMeasured())
                .containsExactly("1 true", "4999 false");
    }

    @Test
    void whatIsLeftAfterTheTerminalsAgreesWithBruteForce() {
        int checked = 0;
        for (int seed = 0; seed < 240; seed++) {
            NetworkProblem problem = random(seed);
            double whole = BruteForce.failureProbability(problem);
            double[] failures = problem.failures();
            double up = 1;
            for (int terminal : problem.terminals()) {
                int number = problem.network().linkCount() + terminal;
                if (!(problem instanceof FlowProblem flow)
                        || flow.demand(terminal) > 0
                        || (whole < 1 - 1e-12 && BruteForce.given(problem, number, 0) > 1 - 1e-12)) {
                    up *= 1 - failures[number];
                    failures[number] = 0;
                }
            }
            if (up == 1) {
                continue;
            }
            NetworkProblem rest = problem.withFailures(failures);
            double left = BruteForce.failureProbability(rest);
            Optional<AfterTerminals> after =
                    explain(problem, "auto", 1, 1, INSTALLED).afterTerminals();
            assertThat(after.isPresent()).as("seed " + seed).isEqualTo(1 - up > whole / 2 && left > 0);
            if (after.isPresent()) {
                assertThat(after.get().share()).as("seed " + seed).isCloseTo((1 - up) / whole, within(1e-9));
                assertThat(after.get().estimate().value()).isCloseTo(left, within(1e-9));
                for (Importance one : after.get().explanation().importance()) {
                    assertAgrees(one, rest, left, seed);
                }
                checked++;
            }
        }
        assertThat(checked).isGreaterThan(20);
    }

    @Test
    void aPoorAnswerDoesNotSpoilTheTerminalsShare() {
        for (double own : new double[] {0.005, 0.03}) {
            NetworkProblem problem = tailed(own);
            double share = own / BruteForce.failureProbability(problem);
            for (int seed = 0; seed < 6; seed++) {
                Optional<AfterTerminals> after =
                        explain(problem, "crude", 20, seed, INSTALLED).afterTerminals();
                assertThat(after.isPresent()).as(own + ", seed " + seed).isEqualTo(share > 0.5);
                after.ifPresent(found -> assertThat(found.share()).isCloseTo(share, within(1e-9)));
            }
        }
    }

    @Test
    void unitsAndModesKeepTheirNamesAfterTheTerminals() {
        NetworkProblem problem = Equipment.on(tailed(0.4, 0.01))
                .link(
                        0,
                        FailureMode.withProbability(0.01).named("cut"),
                        FailureMode.withProbability(0.02).named("power"))
                .sameUnit("duct", List.of(1, 2), List.of(), FailureMode.withProbability(0.03))
                .build();
        Explanation whole = explain(problem, "auto", 1, 1, INSTALLED);
        Explanation after = whole.afterTerminals().orElseThrow().explanation();
        assertThat(after.importance())
                .filteredOn(one -> one.criticality() > 0)
                .map(Importance::component)
                .containsExactlyInAnyOrderElementsOf(whole.importance().stream()
                        .map(Importance::component)
                        .filter(part -> !part.kind().equals("node"))
                        .toList());
    }

    @Test
    void doubtsAboutTheImportancesAfterTheTerminalsAreKept() {
        Explanation whole = explain(tailed(0.4), "gs", 2000, 1, SAMPLING);
        assertThat(whole.afterTerminals().orElseThrow().explanation().notes())
                .isNotEmpty()
                .allSatisfy(note -> assertThat(whole.notes()).anyMatch(said -> said.endsWith(note)));
    }

    private static void assertAgrees(Importance one, NetworkProblem problem, double whole, int seed) {
        int number = one.component().number();
        double up = BruteForce.given(problem, number, problem.levelCount(number) - 1);
        assertThat(one.birnbaum())
                .as("seed " + seed + ", " + one)
                .isCloseTo(BruteForce.given(problem, number, 0) - up, within(1e-9));
        assertThat(one.criticality()).as("seed " + seed + ", " + one).isCloseTo(1 - up / whole, within(1e-9));
    }

    private static NetworkProblem random(int seed) {
        return seed % 5 == 4 ? RandomProblems.voting(seed) : RandomProblems.any(seed);
    }

    /** A source that may fail, then links in series, then a bridge that fails with the probability 0.02152. */
    private static NetworkProblem tailed(double source, double... tail) {
        Network.Builder builder = Network.builder();
        int start = tail.length;
        IntStream.range(0, start + 4).forEach(node -> builder.addNode("n" + node, node == 0 ? source : 0));
        IntStream.range(0, start).forEach(link -> builder.addLink(null, link, link + 1, false, tail[link]));
        for (int[] ends : new int[][] {{0, 1}, {0, 2}, {1, 2}, {1, 3}, {2, 3}}) {
            builder.addLink(null, start + ends[0], start + ends[1], false, 0.1);
        }
        return ConnectivityProblem.of(builder.build(), 0, start + 3);
    }

    private static Set<Integer> numbers(Tie tie) {
        return tie.members().stream().map(one -> one.component().number()).collect(Collectors.toSet());
    }

    private static Explanation explain(
            NetworkProblem problem, String estimator, long samples, long seed, List<Plugin> installed) {
        Job job = new Job(
                problem,
                Selection.of(Estimator.class, estimator, installed),
                installed,
                Stop.afterSamples(samples),
                0.95,
                seed);
        Answer answer = Runner.run(job, 1, Monitor.NONE);
        return Explainer.explain(job, answer, 1, Monitor.NONE);
    }
}
