package org.netrel.tasks.improve;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.netrel.engine.improve.PlanSearch;
import org.netrel.engine.improve.Score;
import org.netrel.engine.interval.Interval;
import org.netrel.engine.interval.MeasureEstimate;
import org.netrel.engine.interval.Warning;
import org.netrel.engine.run.Requirement;
import org.netrel.study.Change;
import org.netrel.study.Choices;
import org.netrel.tasks.analysis.Outcome;

/**
 * What a search for the best plan found.
 *
 * @param best the plan, scored by its fresh run
 * @param after that run
 * @param frontier by rising cost, from the empty plan to the best
 * @param ties other plans that cannot be told from the best
 * @param ranking with no {@code improve} in the study, the single links most worth adding
 * @param stoppedBy {@code proof}, {@code effort}, {@code time} or {@code interrupt}
 * @param runs how many plans and bounds were solved
 * @param study the improved study, with paths relative to a given folder
 */
public record Improvement(
        Choices choices,
        Outcome before,
        Step best,
        Outcome after,
        PlanSearch.Proof proof,
        List<Step> frontier,
        List<Step> ties,
        List<Step> ranking,
        String stoppedBy,
        long runs,
        double seconds,
        long seed,
        List<String> doubts,
        List<String> notes,
        Function<Path, Map<String, Object>> study) {
    /** A plan: its options, what they cost, and its score. */
    public record Step(List<Change> options, BigDecimal cost, Score score) {
        /** The options' names. */
        public List<String> names() {
            return options.stream().map(Change::name).toList();
        }
    }

    /** Whether no better plan exists. */
    public boolean isProven() {
        return proof == PlanSearch.Proof.FULL;
    }

    /** Whether the best plan reaches the target, by the whole interval of its fresh run; empty if there is no target. */
    public Optional<Requirement.Verdict> verdict() {
        Interval interval = !after.answer().estimate().isFlagged()
                ? intervalOf(after)
                : best.score().bounds();
        return choices.target().stream()
                .mapToObj(target -> Requirement.byBounds(target, interval).verdict())
                .findAny();
    }

    /** The score of the study as it stands. */
    public Score scoreBefore() {
        return PlanRuns.scoreOf(before.answer(), choices.measure());
    }

    /** The interval of the minimised measure in one of the two runs. */
    public Interval intervalOf(Outcome run) {
        return choices.measure().equals(Choices.FAILURE_PROBABILITY)
                ? run.answer().estimate().interval()
                : PlanRuns.measureOf(run.answer(), choices.measure())
                        .map(MeasureEstimate::interval)
                        .orElse(Score.UNKNOWN.bounds());
    }

    /** The warnings of the two runs. */
    public List<String> warnings() {
        List<String> own = after.runWarnings().stream().map(Warning::message).toList();
        return Stream.concat(
                        own.stream(),
                        before.runWarnings().stream()
                                .map(Warning::message)
                                .filter(text -> !own.contains(text))
                                .map(text -> "before the plan, " + text))
                .toList();
    }

    /** The notes of the search, and then those of the best plan's run. */
    public List<String> allNotes() {
        return Stream.concat(notes.stream(), after.notes().stream()).toList();
    }

    /** The same with another outcome of the best plan, such as one with its weak points. */
    public Improvement withAfter(Outcome other) {
        return new Improvement(
                choices, before, best, other, proof, frontier, ties, ranking, stoppedBy, runs, seconds, seed, doubts,
                notes, study);
    }
}
