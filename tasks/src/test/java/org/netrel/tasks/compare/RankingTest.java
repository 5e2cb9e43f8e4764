package org.netrel.tasks.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.netrel.api.Estimator;
import org.netrel.api.NetworkFormat;
import org.netrel.api.Plugin;
import org.netrel.api.Selection;
import org.netrel.engine.interval.Assurance;
import org.netrel.engine.interval.Estimate;
import org.netrel.engine.interval.Interval;
import org.netrel.engine.interval.Warning;
import org.netrel.engine.run.Answer;
import org.netrel.engine.run.Findings;
import org.netrel.engine.run.Job;
import org.netrel.engine.run.Stop;
import org.netrel.study.StudyReader;
import org.netrel.study.network.Routes;
import org.netrel.tasks.analysis.Outcome;
import org.netrel.tasks.compare.Comparison.Entry;

class RankingTest {
    private static final long SAMPLES = 10_000;
    private static final List<Plugin> INSTALLED = Stream.of(Estimator.class, NetworkFormat.class)
            .<Plugin>flatMap(kind -> ServiceLoader.load(kind).stream().map(ServiceLoader.Provider::get))
            .toList();
    private static final Job JOB = new Job(
            new StudyReader(INSTALLED)
                    .open(Path.of("../benchmarks/cases/uneven.yaml"), List.of())
                    .read()
                    .problem(),
            Selection.of(Estimator.class, "crude", INSTALLED),
            INSTALLED,
            Stop.DEFAULT,
            0.95,
            1);

    @Test
    void exactAnswersRankByTimeAndTheRestByWnrv() {
        Comparison comparison = rank(
                sampled("vague", 1e-9, 0.01, 1),
                sampled("slow", 1e-9, 0.002, 10),
                exact("late", 1e-9, 9),
                exact("early", 1e-9, 3));

        assertThat(comparison.entries()).extracting(Entry::name).containsExactly("early", "late", "slow", "vague");
        assertThat(comparison.entries().get(2).wnrv()).isCloseTo(4e-5, withinPercentage(1e-6));
    }

    @Test
    void crudeSamplingThatSawNothingIsStillAYardstick() {
        Entry crude =
                entry("crude", new Estimate(0, 1e-4, new Interval(0, 4e-4), false, SAMPLES, Double.NaN, List.of()), 1);

        List<Entry> entries = Ranking.of(List.of(crude, sampled("good", 1e-9, 0.01, 1)), crude.outcome())
                .entries();

        assertThat(entries.get(0).gain()).isCloseTo(1e9 / SAMPLES / 1e-4, withinPercentage(1e-3));
        assertThat(entries.get(1).mark())
                .hasValueSatisfying(mark -> assertThat(mark).contains("too few"));
    }

    @Test
    void aFlaggedResultCannotWinOrBearWitness() {
        List<Warning> flag = List.of(new Warning(Warning.UNRELIABLE, "doubt"));
        Entry flagged =
                entry("flagged", new Estimate(0.5, 1e-9, new Interval(0.5, 0.5), false, SAMPLES, 1e-7, flag), 1);

        assertThat(marked(flagged, sampled("good", 1e-9, 0.01, 1))).containsExactly("flagged");
    }

    @Test
    void theOddOneOutIsMarkedHoweverPreciseItIs() {
        Entry wrong = sampled("wrong", 0.8e-9, 1e-6, 1);
        Entry good = sampled("good", 1e-9, 0.01, 1);

        assertThat(marked(wrong, good, sampled("fair", 1.03e-9, 0.01, 1))).containsExactly("wrong");
        assertThat(marked(wrong, exact("exact", 1e-9, 1))).containsExactly("wrong");
        assertThat(marked(exact("wrong", 2e-9, 1), exact("exact", 1e-9, 2), good))
                .containsExactly("wrong");
    }

    @Test
    void aDisputeThatNothingSettlesHasNoWinner() {
        Entry low = sampled("low", 0.8e-9, 0.001, 1);

        assertThat(rank(low, sampled("high", 1e-9, 0.01, 1)).winner()).isEmpty();
        assertThat(rank(low, sampled("also low", 0.8e-9, 0.01, 1), exact("exact", 1e-9, 1))
                        .winner())
                .isEmpty();
    }

    private static List<String> marked(Entry... runs) {
        return rank(runs).entries().stream()
                .filter(entry -> entry.mark().isPresent())
                .map(Entry::name)
                .toList();
    }

    private static Comparison rank(Entry... runs) {
        return Ranking.of(List.of(runs), Optional.empty());
    }

    private static Entry exact(String name, double value, double seconds) {
        return entry(name, new Estimate(value, 0, new Interval(value, value), true, 0, 0, List.of()), seconds);
    }

    private static Entry sampled(String name, double value, double relativeError, double seconds) {
        double error = value * relativeError;
        Interval interval = new Interval(value - 1.96 * error, value + 1.96 * error);
        return entry(
                name,
                new Estimate(value, error, interval, false, SAMPLES, relativeError * Math.sqrt(SAMPLES), List.of()),
                seconds);
    }

    private static Entry entry(String name, Estimate estimate, double seconds) {
        Answer answer = new Answer(
                new Findings(estimate, Interval.ANY, Assurance.UNCONFIRMED, List.of(), List.of()),
                List.of(),
                0.95,
                Answer.StoppedBy.TIME,
                name,
                seconds / 2,
                seconds / 2,
                Optional.empty(),
                Map.of(),
                List.of(),
                List.of(),
                Optional.empty(),
                List.of());
        Outcome outcome = new Outcome(
                JOB,
                answer,
                seconds,
                List.of(),
                List.of(),
                new Outcome.Sources(Optional.empty(), List.of(), Routes.NONE, List.of(), base -> Map.of()),
                Optional.empty(),
                List.of());
        return new Entry(name, Optional.of(outcome), Double.NaN, Double.NaN, Optional.empty());
    }
}
