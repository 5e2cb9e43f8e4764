package org.netrel.report.description;

import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.netrel.engine.cuts.Component;
import org.netrel.engine.interval.Assurance;
import org.netrel.engine.interval.Estimate;
import org.netrel.engine.interval.MeasureNames;
import org.netrel.engine.run.Answer;
import org.netrel.model.Network;
import org.netrel.tables.units.Unit;
import org.netrel.tasks.analysis.Outcome;

/**
 * Everything that is reported of one run, as words and tables. Rounding is conservative: ranges are rounded outwards,
 * and nines down.
 */
public final class RunDescription {
    private static final int MOST_DIGITS = 10;
    private static final double SECONDS_A_YEAR = Unit.HOURS_A_YEAR * 3600;

    private final Outcome outcome;
    private final Answer answer;
    private final Estimate estimate;
    private final ProblemDescription problem;

    /** Describes an outcome. */
    public RunDescription(Outcome outcome) {
        this.outcome = outcome;
        answer = outcome.answer();
        estimate = answer.estimate();
        problem = ProblemDescription.of(outcome.job().problem());
    }

    /** What is said of its kind of problem. */
    public ProblemDescription problem() {
        return problem;
    }

    /** The answer in one sentence. */
    public String headline(DisplayNames names) {
        if (!outcome.hasEstimate()) {
            return "The run ended before it had an estimate.";
        }
        String start = "The probability that " + problem.event(names);
        if (estimate.isUnseen()) {
            return start + ": " + Phrases.estimate(estimate) + ".";
        }
        if (estimate.isFlagged()) {
            return start + " may be near " + Phrases.number(estimate.value()) + ", but this estimate is unreliable.";
        }
        return Phrases.isFirm(estimate)
                ? start + " is " + Phrases.number(estimate.value()) + Phrases.odds(estimate.value()) + "."
                : start + " is known only roughly: " + Phrases.interval(estimate) + ".";
    }

    /** The failure probability, its interval and its bounds. */
    public List<Fact> probability() {
        List<Fact> facts = new ArrayList<>(List.of(new Fact("Failure probability", value())));
        if (!estimate.exact() && outcome.hasEstimate() && !isByProofAlone()) {
            facts.add(new Fact(
                    Words.exactPercent(answer.confidence()) + " interval",
                    Phrases.range(estimate.interval(), digits())
                            + (estimate.isFlagged() ? " (unreliable: see below)" : "")));
        }
        if (!estimate.exact() && (answer.bounds().lower() > 0 || answer.bounds().upper() < 1)) {
            facts.add(new Fact("Proven bounds", Phrases.range(answer.bounds(), isByProofAlone() ? digits() : 3)));
        }
        if (!estimate.exact() && outcome.hasEstimate()) {
            facts.add(new Fact("Assurance", answer.assurance().word() + ": " + assurance()));
        }
        return facts;
    }

    /** Whether the interval is the proven bounds, with no sample behind it. */
    public boolean isByProofAlone() {
        return answer.assurance() == Assurance.BOUNDED && estimate.samples() == 0;
    }

    private String assurance() {
        return switch (answer.assurance()) {
            case EXACT -> "one computed value";
            case BOUNDED -> "the proven bounds alone are as close as was asked";
            case CONFIRMED -> "sampled, and a check that would fail in other ways rules out a much larger value";
            case UNCONFIRMED -> "it rests on one method's samples";
        };
    }

    /** The verdict, if there is a requirement. */
    public Optional<String> verdict() {
        return answer.requirement().map(requirement -> RequirementText.of(requirement, answer));
    }

    /** The further numbers of the whole system, what was asked, and how it was answered. */
    public List<Fact> details() {
        List<Fact> facts = new ArrayList<>();
        if (outcome.hasEstimate() && hasAvailability()) {
            availability().ifPresent(facts::add);
        }
        facts.addAll(MeasureWords.facts(answer));
        answer.measure(MeasureNames.WITHOUT_WAITING)
                .filter(plain -> plain.value() > 0 && Phrases.isFirm(estimate))
                .ifPresent(plain -> facts.add(new Fact(
                        "Waiting",
                        "makes it " + Words.number(estimate.value() / plain.value(), 3, RoundingMode.HALF_UP)
                                + " times as likely to be down")));
        facts.addAll(EquipmentWords.uncertainty(answer));
        facts.addAll(problem.facts());
        String samples = estimate.exact() || isByProofAlone()
                ? ""
                : ", " + Words.count(estimate.samples(), "sample") + ", seed "
                        + outcome.job().seed();
        facts.add(new Fact("Method", answer.estimator() + (isByProofAlone() ? ", by proven bounds" : samples)));
        new TreeMap<>(answer.learnt())
                .forEach((name, value) -> facts.add(
                        new Fact("Learnt", name + " = " + value.toString().replace("E-", "e-"))));
        facts.add(new Fact("Time", Words.duration(outcome.seconds()) + ending()));
        return facts;
    }

    /** The measures of the system's parts, such as the curve. */
    public List<Grid> measures() {
        return MeasureWords.tables(answer, this);
    }

    boolean hasAvailability() {
        return problem.hasAvailability(
                outcome.sources().study().apply(Path.of("").toAbsolutePath()));
    }

    /** The network, if the problem has one. */
    public Optional<Network> network() {
        return problem.network().map(description -> description.problem().network());
    }

    /** How it fails, with each component called as {@code names} says; nothing unless it was explained. */
    public List<Grid> cuts(Function<Component, String> names) {
        return outcome.explanation()
                .filter(any -> problem.hasCuts())
                .map(found -> WeakPointTables.cuts(found, names))
                .orElse(List.of());
    }

    /** What matters most, in the same way. */
    public List<Grid> importance(Function<Component, String> names) {
        return outcome.explanation()
                .map(found -> problem.importance(found, answer, names))
                .orElse(List.of());
    }

    private String value() {
        if (estimate.exact()) {
            String digits = Words.number(estimate.value(), MOST_DIGITS, RoundingMode.HALF_UP);
            return digits.replaceFirst("(\\.\\d*[1-9])0+(?=e|$)|\\.0+(?=e|$)", "$1") + " (exact)";
        }
        if (!outcome.hasEstimate()) {
            return "no estimate";
        }
        if (estimate.isUnseen()) {
            return Words.noneSeen(estimate.interval().upper());
        }
        if (Phrases.isRough(estimate)) {
            return "known only roughly: " + Phrases.range(estimate.interval(), digits());
        }
        String value = Words.number(estimate.value(), digits(), RoundingMode.HALF_UP);
        return estimate.precision() > 0 ? value + " +/- " + Words.percent(estimate.precision()) : value;
    }

    /** Enough to show two digits of the interval's half-width. */
    private int digits() {
        double needed = 2 - Math.floor(Math.log10(estimate.precision()));
        return (int) Math.max(3, Math.min(MOST_DIGITS, needed));
    }

    /** Where the estimate alone would mislead, this goes by the interval's worse end. */
    private Optional<Fact> availability() {
        boolean isLimit = estimate.isUnseen() || Phrases.isRough(estimate);
        double down = isLimit ? estimate.interval().upper() : estimate.value();
        // The slack keeps a computed 1e-3 from reading as 2.9 nines.
        double nines = Math.floor(-10 * Math.log10(down) + 1e-9) / 10;
        return down > 0 && down < 1
                ? Optional.of(new Fact(
                        "As availability",
                        (isLimit ? "at least " : "") + nines + " nines, or down " + (isLimit ? "at most " : "")
                                + Words.duration(down * SECONDS_A_YEAR) + " a year"))
                : Optional.empty();
    }

    private String ending() {
        return switch (answer.stoppedBy()) {
            case EXACT, LIMIT -> "";
            case PRECISION -> ", until the precision was reached";
            case REQUIREMENT -> ", until the requirement was decided";
            case SAMPLES -> ", until the samples were drawn";
            case TIME -> ", until time was up";
            case INTERRUPT -> ", until interrupted";
            case FAULT -> ", until a fault ended the run";
        };
    }
}
