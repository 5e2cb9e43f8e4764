package org.netrel.tasks.improve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netrel.api.InputException;
import org.netrel.engine.improve.Effort;
import org.netrel.engine.improve.Frontier;
import org.netrel.engine.improve.PlanSearch;
import org.netrel.engine.improve.Score;
import org.netrel.engine.interval.MeasureEstimate;
import org.netrel.engine.interval.Quantiles;
import org.netrel.engine.run.Job;
import org.netrel.engine.run.Monitor;
import org.netrel.engine.run.ProgressStore;
import org.netrel.engine.run.SamplingBackend;
import org.netrel.study.Change;
import org.netrel.study.Choices;
import org.netrel.study.Setting;
import org.netrel.study.Variants;
import org.netrel.tasks.analysis.Analysis;
import org.netrel.tasks.analysis.InstalledPlugins;
import org.netrel.tasks.analysis.Outcome;
import org.netrel.tasks.analysis.Procedure;

/** Finds the best plan of a study: runs it as it stands, searches, settles close calls, and runs the winner afresh. */
public final class Improver {
    /** The shares of the time limit by which the first run, the search and the close calls end, where plans are sampled. */
    private static final double BEFORE = 0.15;

    private static final double SEARCH = 0.7;
    private static final double CLOSE_CALLS = 0.85;
    private static final double EXACT_SEARCH = 0.95;

    /** The counted work of a search, as a share of the time limit. It leaves room for a slower machine. */
    private static final double EFFORT = 0.45;

    private static final int MOST_STEPS = 200;
    private static final double AGREEMENT = 1e-6;

    private final long started = System.nanoTime();
    private final Variants variants;
    private final Analysis analysis;
    private final Optional<Choices> given;
    private final Set<String> doubts = new LinkedHashSet<>();

    /** Reads a study and its options. A requirement applies to the results, and stands in for a missing target. */
    public Improver(
            Path file,
            List<Setting> settings,
            Procedure.Overrides overrides,
            InstalledPlugins plugins,
            OptionalDouble required) {
        List<Variants> read = new ArrayList<>();
        Analysis plain = Analysis.read(file, settings, overrides, plugins, opened -> {
            read.add(opened.variants());
            return read.get(0).base();
        });
        given = Choices.of(read.get(0), required);
        List<String> measures = Stream.concat(
                        read.get(0).measures().stream(), given.stream().flatMap(choices -> choices.needed().stream()))
                .distinct()
                .toList();
        variants = measures.equals(read.get(0).measures())
                ? read.get(0)
                : read.get(0).asking(measures);
        analysis = plain.about(variants.base()).requiring(required);
        doubts.addAll(variants.base().doubts());
        given.ifPresent(this::doubtOptions);
    }

    /** The study as it stands. */
    public Analysis analysis() {
        return analysis;
    }

    /** The doubts about the input, the options' too. */
    public List<String> doubts() {
        return List.copyOf(doubts);
    }

    /** The files that no output may replace. */
    public List<Path> files() {
        return Stream.concat(analysis.files().stream(), given.stream().flatMap(choices -> choices.files().stream()))
                .toList();
    }

    /** What is asked beside the study, as text that differs if any option does. */
    public String question() {
        return given.map(choices -> choices.measure()
                        + choices.options().stream()
                                .map(change -> change.keys().plain())
                                .toList())
                .orElse("");
    }

    /**
     * Searches until the time is up.
     *
     * @param backends where the samples of the first and the last run are drawn
     */
    public Improvement run(
            long seed, int threads, Function<Analysis, SamplingBackend> backends, ScoreStore store, Monitor monitor) {
        return new Run(seed, threads, backends, monitor).improve(store);
    }

    /** Doubts arise where options are read in full, and the search reads only their problems. */
    private void doubtOptions(Choices choices) {
        List<Change> together = new ArrayList<>();
        choices.options()
                .forEach(change ->
                        together.add(together.stream().anyMatch(change::excludes) ? change.additions() : change));
        try {
            doubts.addAll(variants.study(together).doubts());
        } catch (InputException notTogether) {
            choices.options()
                    .forEach(change ->
                            doubts.addAll(variants.study(List.of(change)).doubts()));
        }
    }

    /** One search, with its clock. */
    private final class Run {
        private final long seed;
        private final int threads;
        private final Function<Analysis, SamplingBackend> backends;
        private final Monitor user;
        private final Timetable time;
        private final Outcome before;
        private final Choices choices;
        private final Costs costs;
        private final List<String> notes = new ArrayList<>();
        private volatile double share;

        Run(long seed, int threads, Function<Analysis, SamplingBackend> backends, Monitor user) {
            this.seed = seed;
            this.threads = threads;
            this.backends = backends;
            this.user = user;
            time = new Timetable(started, analysis.job().stop(), user);
            before = result(analysis.seeded(seed), BEFORE * time.limit());
            choices = given.orElseGet(() ->
                    Choices.ofSingleLinks(variants, SingleLinks.nodes(before, threads, time.until(() -> 2 * BEFORE))));
            costs = new Costs(choices);
            notes.addAll(choices.notes());
            if (!choices.measure().equals(Choices.FAILURE_PROBABILITY)
                    && before.hasEstimate()
                    && PlanRuns.measureOf(before.answer(), choices.measure()).isEmpty()) {
                throw choices.place()
                        .fault("this study gives no '" + choices.measure() + "'; it gives "
                                + Stream.concat(
                                                Stream.of(Choices.FAILURE_PROBABILITY),
                                                before.measures().stream()
                                                        .filter(measure -> measure.subject()
                                                                .isEmpty())
                                                        .map(MeasureEstimate::name))
                                        .distinct()
                                        .collect(Collectors.joining(", ")));
            }
            share = before.answer().estimate().exact() ? EXACT_SEARCH : SEARCH;
        }

        Improvement improve(ScoreStore shared) {
            // Scores are kept by the options' numbers, and which single links are tried may depend on the clock.
            ScoreStore store = given.isPresent()
                    ? shared
                    : shared.under(Integer.toHexString(choices.options().stream()
                            .map(Change::name)
                            .toList()
                            .hashCode()));
            Monitor clock = time.until(() -> share);
            Effort effort = new Effort(EFFORT * 1e9 * time.limit(), () -> time.tick(clock));
            Variants lean = variants.measures().equals(choices.needed()) ? variants : variants.asking(choices.needed());
            try (PlanRuns runs =
                    new PlanRuns(like(1, 2, time.limit() / 10), choices.measure(), clock, threads, store, effort)) {
                Objectives objectives = new Objectives(lean, choices, costs.options(), runs, effort, clock);
                if (given.isEmpty()) {
                    return ranked(
                            SingleLinks.rank(objectives.whole(), costs.options(), effort), runs, clock.isInterrupted());
                }
                PlanSearch search =
                        new PlanSearch(objectives.pieces(), costs.options(), costs.budget(), choices.target(), effort);
                search.run();
                boolean isTimed = clock.isInterrupted() && search.proof() != PlanSearch.Proof.FULL;
                share = Math.max(share, CLOSE_CALLS);
                Finalists finalists = Finalists.of(
                        search,
                        plans -> runs.scoreAgain(
                                plans,
                                plan -> lean.problem(costs.changes(plan)),
                                like(2, 0.5, (share * time.limit() - time.elapsed()) / (plans.size() + 1))),
                        Quantiles.normal((1 - analysis.job().confidence()) / 2));
                return concluded(finalists, search.frontier(), List.of(), search.proof(), runs, isTimed);
            }
        }

        private Improvement ranked(SingleLinks.Ranking ranking, PlanRuns runs, boolean isTimed) {
            List<Frontier.Point> links = ranking.links();
            boolean isOfAll = SingleLinks.triesAll(
                    Names.networkOf(before.job().problem()).orElseThrow().network());
            if (!isOfAll) {
                notes.add("the links that were tried are " + choices.options().size()
                        + " among the terminals and the nodes at the likeliest cuts");
            }
            double errors = Quantiles.normal((1 - analysis.job().confidence()) / 2);
            Frontier.Point first = links.isEmpty() ? new Frontier.Point(new BitSet(), 0, Score.UNKNOWN) : links.get(0);
            return concluded(
                    new Finalists(
                            first,
                            links.stream()
                                    .skip(1)
                                    .filter(link -> link.score().tiesWith(first.score(), errors))
                                    .toList()),
                    List.of(),
                    links,
                    ranking.isProven() && isOfAll ? PlanSearch.Proof.FULL : PlanSearch.Proof.NONE,
                    runs,
                    isTimed);
        }

        private Improvement concluded(
                Finalists finalists,
                List<Frontier.Point> frontier,
                List<Frontier.Point> ranking,
                PlanSearch.Proof claimed,
                PlanRuns runs,
                boolean isTimed) {
            Frontier.Point winner = finalists.winner();
            Analysis improved =
                    analysis.about(variants.study(costs.changes(winner.plan()))).seeded(seed(3));
            Outcome after = winner.plan().isEmpty() ? before : result(improved, time.limit() - time.elapsed());
            Score fresh = PlanRuns.scoreOf(after.answer(), choices.measure());
            PlanSearch.Proof proof = claimed;
            if (fresh.isExact()
                    && winner.score().isExact()
                    && Math.abs(fresh.value() - winner.score().value()) > AGREEMENT * fresh.value()) {
                notes.add("the search took this plan for " + winner.score().value()
                        + ", which its own run does not confirm, so there may be a better one");
                proof = PlanSearch.Proof.NONE;
            }
            runs.faults().stream()
                    .limit(1)
                    .forEach(fault -> notes.add("some plans could not be run, and were passed over: " + fault));
            Frontier steps = new Frontier();
            steps.offer(new Frontier.Point(new BitSet(), 0, PlanRuns.scoreOf(before.answer(), choices.measure())));
            frontier.stream()
                    .filter(point ->
                            point.cost() < winner.cost() && !point.plan().isEmpty() && fresh.isBelow(point.score()))
                    .forEach(steps::offer);
            Improvement.Step best = costs.step(new Frontier.Point(winner.plan(), winner.cost(), fresh));
            List<Frontier.Point> cheaper = steps.points().stream()
                    .filter(point -> point.cost() < winner.cost())
                    .toList();
            int stride = 1 + cheaper.size() / MOST_STEPS;
            return new Improvement(
                    choices,
                    before,
                    best,
                    after,
                    proof,
                    Stream.concat(
                                    IntStream.range(0, cheaper.size())
                                            .filter(at -> at % stride == 0)
                                            .mapToObj(cheaper::get)
                                            .map(costs::step),
                                    Stream.of(best))
                            .toList(),
                    finalists.ties().stream().map(costs::step).toList(),
                    ranking.stream().map(costs::step).toList(),
                    user.isInterrupted()
                            ? "interrupt"
                            : proof == PlanSearch.Proof.FULL ? "proof" : isTimed || runs.wasTimed() ? "time" : "effort",
                    runs.count(),
                    time.elapsed(),
                    seed,
                    Stream.concat(doubts.stream(), after.doubts().stream())
                            .distinct()
                            .toList(),
                    notes,
                    improved.asWritten());
        }

        /** A result is wanted even after Ctrl-C, so a run that starts then is only kept short. */
        private Outcome result(Analysis study, double seconds) {
            boolean isLate = user.isInterrupted();
            Analysis limited = study.by(study.job().estimator(), time.stop(1, isLate ? 0 : seconds));
            return limited.run(backends.apply(limited), isLate ? Monitor.NONE : user, ProgressStore.NONE);
        }

        private Job like(int stream, double looser, double seconds) {
            Job job = analysis.job();
            return new Job(
                    job.problem(),
                    job.estimator(),
                    job.installed(),
                    time.stop(looser, seconds),
                    job.confidence(),
                    seed(stream));
        }

        /** Small enough to stay exact in a JSON reader that parses numbers as doubles. */
        private long seed(int stream) {
            return new SplittableRandom(seed).longs().skip(stream).findFirst().orElseThrow() >>> 11;
        }
    }
}
