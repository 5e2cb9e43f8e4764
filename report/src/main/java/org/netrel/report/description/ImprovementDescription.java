package org.netrel.report.description;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.netrel.engine.improve.Score;
import org.netrel.engine.interval.Interval;
import org.netrel.engine.run.Requirement.Verdict;
import org.netrel.report.description.Grid.Cell;
import org.netrel.study.Choices;
import org.netrel.tasks.analysis.Outcome;
import org.netrel.tasks.improve.Improvement;

/** What is said of a search for the best plan, in any medium. */
public final class ImprovementDescription {
    private static final int MOST_ROWS = 25;

    private final Improvement found;
    private final Choices choices;
    private final Improvement.Step best;
    private final boolean isOfFailure;

    /** The words for this search. */
    public ImprovementDescription(Improvement found) {
        this.found = found;
        choices = found.choices();
        best = found.best();
        isOfFailure = choices.measure().equals(Choices.FAILURE_PROBABILITY);
    }

    /** The name of what is minimised, to start a sentence. */
    public String measure() {
        return choices.measure().matches("[sc]ai[df]i")
                ? choices.measure().toUpperCase(Locale.ROOT)
                : MeasureWords.label(choices.measure());
    }

    /** The plan and what it achieves, in one sentence. */
    public String headline() {
        String measure = choices.measure().matches("[sc]ai[df]i")
                ? measure()
                : "the " + measure().toLowerCase(Locale.ROOT);
        if (best.options().isEmpty()) {
            String lowers = choices.budget().isPresent() ? "within the budget lowers " : "lowers ";
            return found.verdict().filter(Verdict.MET::equals).isPresent()
                    ? "The target is reached as things stand, with " + measure + " at " + value(best.score()) + "."
                    : "No option " + (found.isProven() ? lowers : "was found to lower ") + measure + ", which is "
                            + value(best.score()) + ".";
        }
        String change = measure + " from " + value(before()) + " to " + value(best.score()) + ".";
        return found.ranking().isEmpty()
                ? "For a cost of " + Words.amount(best.cost()) + ", "
                        + Words.count(best.options().size(), "option")
                        + (best.options().size() == 1 ? " takes " : " take ") + change
                : "One new " + best.names().get(0) + " takes " + change;
    }

    /** Whether the target is reached, if there is one. */
    public Optional<String> verdict() {
        return found.verdict().map(verdict -> {
            String target = Phrases.number(choices.target().orElseThrow());
            String within = choices.budget().isPresent() ? " within the budget" : "";
            return switch (verdict) {
                case MET -> target + " is reached";
                case UNDECIDED ->
                    "the samples cannot tell whether " + target
                            + " is reached; allow more --time, or a finer --precision";
                case NOT_MET ->
                    (found.isProven()
                                    ? "no plan" + within + " reaches "
                                    : "no plan" + within + " was found that reaches ")
                            + target + "; the best reaches " + value(best.score());
            };
        });
    }

    /** What is proven, and what ended the search. */
    public String proof() {
        boolean isCheapest = found.verdict().filter(Verdict.MET::equals).isPresent();
        String end = switch (found.stoppedBy()) {
            case "interrupt" -> "; the search was interrupted, and this is its best so far";
            case "time" -> "; time ran out, so allow more with --time";
            default ->
                !found.ranking().isEmpty()
                        ? ""
                        : best.score().isExact()
                                ? "; more --time lets the search go further"
                                : "; sampled plans can be compared, but seldom proven";
        };
        return switch (found.proof()) {
            case FULL ->
                !found.ranking().isEmpty()
                        ? "proven: no single link does better"
                        : isCheapest ? "proven: no cheaper plan reaches the target" : "proven: no better plan exists";
            case NEARLY -> "unproven, but no plan is more than 1% better" + end;
            case NONE -> "unproven: a better plan may exist" + end;
        };
    }

    /** The figures of the search. */
    public List<Fact> facts() {
        List<Fact> facts = new ArrayList<>();
        if (found.ranking().isEmpty()) {
            facts.add(new Fact(
                    "Cost",
                    Words.amount(best.cost())
                            + choices.budget()
                                    .map(budget -> " of a budget of " + Words.amount(budget))
                                    .orElse("")));
        }
        double gain = before().value() / best.score().value();
        facts.add(new Fact("Before", withInterval(found.before(), before())));
        facts.add(new Fact(
                "After",
                withInterval(found.after(), best.score())
                        + (gain >= 1.5 && Double.isFinite(gain)
                                ? ", lower by a factor of " + Phrases.number(gain)
                                : "")));
        verdict().ifPresent(verdict -> facts.add(new Fact("Target", verdict)));
        new RunDescription(found.after()).verdict().ifPresent(verdict -> facts.add(new Fact("Requirement", verdict)));
        facts.add(new Fact("Optimality", proof()));
        ties().forEach(tie -> facts.add(new Fact("Ties with", tie)));
        facts.add(new Fact(
                "Search",
                Words.count(choices.options().size(), "option") + ", " + Words.count(found.runs(), "run") + ", "
                        + Words.duration(found.seconds())
                        + (best.score().isExact() && before().isExact() ? "" : ", seed " + found.seed())));
        return facts;
    }

    /** The plans that cannot be told from the best, each by how it differs. */
    public List<String> ties() {
        return found.ties().stream()
                .map(tie -> difference(best, tie)
                        + (found.ranking().isEmpty() ? " (cost " + Words.amount(tie.cost()) + ")" : ""))
                .toList();
    }

    /** Each option of the plan in plain words. */
    public Optional<Grid> plan() {
        Grid grid = Grid.titled("The plan", Cell.text("Option"), Cell.number("Cost"), Cell.text("What to do"));
        best.options()
                .forEach(option -> grid.row(
                        Cell.label(option.name()),
                        Cell.number(Words.amount(option.cost())),
                        Cell.text(ChangeWords.of(option))));
        return Optional.of(grid).filter(unused -> !best.options().isEmpty());
    }

    /** The frontier, or the ranking of single links. */
    public Grid alternatives() {
        boolean isRanking = !found.ranking().isEmpty();
        List<Improvement.Step> all = isRanking ? found.ranking() : found.frontier();
        Grid grid = Grid.titled(
                isRanking ? "The single links most worth adding" : "The best plan found at each cost",
                Cell.number(isRanking ? "Rank" : "Cost"),
                Cell.number(measure()),
                Cell.number("Standard error"),
                Cell.number("Failure probability"),
                Cell.text(isRanking ? "Link" : "Change from the row above"));
        int rows = Math.min(MOST_ROWS, all.size());
        Improvement.Step last = all.get(0);
        for (int row = 0, rank = 1; row < rows; row++) {
            Improvement.Step step = all.get(rows == 1 ? 0 : row * (all.size() - 1) / (rows - 1));
            rank = row > 0 && step.score().tiesWith(all.get(rank - 1).score(), 2) ? rank : row + 1;
            grid.row(
                    Cell.number(isRanking ? Integer.toString(rank) : Words.amount(step.cost())),
                    Cell.number(value(step.score())),
                    Cell.number(
                            step.score().isFlagged()
                                    ? "unreliable"
                                    : step.score().isExact()
                                            ? ""
                                            : Phrases.error(step.score().error()
                                                    / step.score().value())),
                    Cell.number(isOfFailure ? "" : Phrases.number(step.score().failureProbability())),
                    Cell.text(
                            isRanking
                                    ? step.names().get(0)
                                    : step.options().isEmpty()
                                            ? "as it stands"
                                            : row == 0 ? Words.list(step.names()) : difference(last, step)));
            last = step;
        }
        if (all.size() > rows) {
            grid.footnotes().add("These are " + rows + " of the " + all.size() + " plans, which --csv lists");
        }
        return grid;
    }

    private Score before() {
        return found.scoreBefore();
    }

    private String withInterval(Outcome outcome, Score score) {
        Interval interval = found.intervalOf(outcome);
        return (isOfFailure ? "" : measure() + " ")
                + value(score)
                + (score.isExact()
                        ? " (exact)"
                        : !Double.isFinite(score.value())
                                ? ""
                                : " (" + Words.exactPercent(outcome.answer().confidence()) + " interval "
                                        + Phrases.range(interval, 4) + (score.isFlagged() ? ", unreliable)" : ")"));
    }

    private static String value(Score score) {
        return !Double.isFinite(score.value())
                ? "unknown"
                : (score.failureProbability() == 0 && !score.isExact() ? "below " : "") + Phrases.number(score.value());
    }

    private static String difference(Improvement.Step from, Improvement.Step to) {
        List<String> added =
                to.names().stream().filter(name -> !from.names().contains(name)).toList();
        List<String> dropped =
                from.names().stream().filter(name -> !to.names().contains(name)).toList();
        return dropped.isEmpty()
                ? "with " + Words.list(added)
                : added.isEmpty()
                        ? "without " + Words.list(dropped)
                        : Words.list(added) + " in place of " + Words.list(dropped);
    }
}
