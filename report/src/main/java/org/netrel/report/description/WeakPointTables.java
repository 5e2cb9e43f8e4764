package org.netrel.report.description;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.netrel.engine.cuts.Component;
import org.netrel.engine.cuts.Cut;
import org.netrel.engine.explain.Explanation;
import org.netrel.engine.explain.Importance;
import org.netrel.engine.explain.Tie;
import org.netrel.model.Probabilities;
import org.netrel.report.description.Grid.Cell;

/** The tables and the sentence that say why a network fails. All group what ties, so that they tell one story. */
public final class WeakPointTables {
    private static final int MOST_SHOWN = 10;
    private static final int MOST_NAMED = 4;
    private static final int MOST_LISTED = 3000;
    private static final double LEAST_MARKED = 0.0005;
    private static final double SAME = 1e-3;

    private WeakPointTables() {}

    /** The mark of each component that is worth one, the gravest first. */
    public static Map<Component, Severity> marks(Explanation explanation) {
        Map<Component, Severity> marks = new LinkedHashMap<>();
        Tie.of(explanation).stream()
                .filter(tie -> tie.isMeasured() && tie.sum() >= LEAST_MARKED)
                .sorted(Comparator.comparing(Severity::of))
                .forEach(tie -> tie.members().forEach(member -> marks.put(member.component(), Severity.of(tie))));
        return marks;
    }

    /** The weakest point or points, in words. */
    static String diagnosis(Explanation explanation, String risk, DisplayNames names) {
        List<Cut> singles = explanation.cuts().stream()
                .filter(cut -> cut.drops().size() == 1)
                .toList();
        Tie first =
                Tie.of(explanation).stream().filter(Tie::isMeasured).findFirst().orElse(null);
        boolean areSaid = first != null && first.areSingle() && first.members().size() == singles.size();
        String single = singles.isEmpty() || areSaid
                ? ""
                : " " + Words.count(singles.size(), "single point") + " of failure "
                        + (singles.size() == 1 ? "was" : "were") + " found.";
        if (first == null) {
            return single.strip();
        }
        String weakest = first.members().size() == 1
                ? "The weakest point is the " + names.of(first.members().get(0).component())
                        + (areSaid ? ", a single point of failure" : "") + ": if it never failed, " + risk
                        + " would fall by " + share(first.each()) + "."
                : "The weakest points are " + Words.grouped(first.members().size())
                        + (first.areSingle() ? " single points of failure" : " components")
                        + (first.areSingle() || explanation.exact()
                                ? " that tie"
                                : " that the samples cannot tell apart")
                        + ": making any one perfect would lower " + risk + " by " + share(first.each())
                        + (first.areSingle() ? ", and their shares add up to " + share(first.sum()) : "") + ".";
        return weakest
                + single
                + explanation
                        .afterTerminals()
                        .map(after -> " The terminals' own failures make " + share(after.share())
                                + " of the risk; without them it would be " + Phrases.estimate(after.estimate())
                                + (after.estimate().isFlagged() ? ", by an unreliable estimate." : "."))
                        .orElse("");
    }

    /** The most critical components, and then those that are once the terminals are perfect. */
    static List<Grid> importance(Explanation explanation, String risk, Function<Component, String> names) {
        return Stream.concat(
                        ranking(
                                "Most critical: the share of " + risk
                                        + " that making one component perfect would remove",
                                explanation,
                                names)
                                .stream(),
                        explanation.afterTerminals().stream()
                                .flatMap(after -> ranking(
                                        "After the terminals: the shares of the " + Phrases.estimate(after.estimate())
                                                + " that is left if they never fail",
                                        after.explanation(),
                                        names)
                                        .stream()))
                .toList();
    }

    private static Optional<Grid> ranking(String title, Explanation explanation, Function<Component, String> names) {
        List<Tie> ties = Tie.of(explanation);
        Grid grid = Grid.titled(
                title,
                Cell.number("Criticality"),
                Cell.styled("bar", ""),
                Cell.number("Standard error"),
                Cell.number("Birnbaum"),
                Cell.number("Tied"),
                Cell.number("Their sum"),
                Cell.text("Component"));
        double most =
                ties.stream().limit(MOST_SHOWN).mapToDouble(Tie::each).max().orElse(1);
        for (Tie tie : ties.subList(0, Math.min(MOST_SHOWN, ties.size()))) {
            List<Importance> members = tie.members();
            DoubleSummaryStatistics birnbaum =
                    members.stream().mapToDouble(Importance::birnbaum).summaryStatistics();
            grid.row(
                    Cell.number(tie.isMeasured() ? share(tie.each()) : "too small to measure"),
                    tie.isMeasured() ? Cell.bar(Severity.of(tie).style(), tie.each() / most) : Cell.styled("bar", ""),
                    Cell.number(
                            tie.isMeasured()
                                    ? Phrases.error(members.stream()
                                            .mapToDouble(Importance::standardError)
                                            .max()
                                            .orElseThrow())
                                    : ""),
                    Cell.number(
                            tie.isMeasured() && birnbaum.getMax() <= 2 * birnbaum.getMin()
                                    ? Phrases.number(birnbaum.getAverage())
                                    : ""),
                    Cell.number(members.size() > 1 ? Words.grouped(members.size()) : ""),
                    Cell.number(members.size() > 1 && tie.isMeasured() ? share(tie.sum()) : ""),
                    naming(members.stream().map(Importance::component).toList(), names));
        }
        if (ties.size() > MOST_SHOWN) {
            grid.footnotes()
                    .add("and "
                            + Words.count(
                                    ties.stream()
                                            .skip(MOST_SHOWN)
                                            .mapToLong(tie -> tie.members().size())
                                            .sum(),
                                    "less critical component"));
        }
        return Optional.of(grid).filter(unused -> !ties.isEmpty());
    }

    /** A row for each component that matters at all. Those of one rank cannot be told apart. */
    public static Grid everyComponent(Explanation explanation, Function<Component, String> names) {
        Grid grid = Grid.headed(
                Cell.number("Rank"),
                Cell.text("Component"),
                Cell.number("Criticality"),
                Cell.number("Standard error"),
                Cell.number("Birnbaum"));
        int rank = 1;
        for (Tie tie : Tie.of(explanation)) {
            String place = tie.isMeasured() ? rank + (tie.members().size() > 1 ? "=" : "") : "";
            tie.members().stream()
                    .limit(Math.max(0, MOST_LISTED - grid.rows().size()))
                    .forEach(one -> grid.row(
                            Cell.number(place),
                            naming(List.of(one.component()), names),
                            Cell.number(share(one.criticality())),
                            Cell.number(Phrases.error(one.standardError())),
                            Cell.number(Double.isNaN(one.birnbaum()) ? "" : Phrases.number(one.birnbaum()))));
            rank += tie.members().size();
        }
        if (rank - 1 > MOST_LISTED) {
            grid.footnotes().add("and " + Words.count(rank - 1L - MOST_LISTED, "less critical component"));
        }
        return grid;
    }

    /** The single points of failure, then the likeliest other cuts. */
    static List<Grid> cuts(Explanation explanation, Function<Component, String> names) {
        // A network that fails with everything up has one cut, the empty one.
        if (explanation.cuts().stream().anyMatch(cut -> cut.drops().isEmpty())) {
            return List.of();
        }
        List<Cut> singles = explanation.cuts().stream()
                .filter(cut -> cut.drops().size() == 1)
                .toList();
        List<Cut> others = explanation.cuts().stream()
                .filter(cut -> cut.drops().size() > 1)
                .toList();
        Grid grid = Grid.titled(
                singles.isEmpty() ? "Likeliest cuts" : "Likeliest other cuts",
                Cell.number("Probability"),
                Cell.text("Cut"));
        others.stream()
                .limit(MOST_SHOWN)
                .forEach(cut -> grid.row(
                        Cell.number(Phrases.number(cut.probability())),
                        Cell.chips(cut.drops().stream()
                                        .map(drop -> name(drop, names))
                                        .toList())
                                .about(cut.drops().stream()
                                        .map(drop -> drop.component().number())
                                        .toList())));
        if (others.size() > MOST_SHOWN && areAlike(others.get(MOST_SHOWN - 1), others.get(MOST_SHOWN))) {
            grid.footnotes().add("further cuts are as likely as the last of these");
        }
        return others.isEmpty() ? List.of(singles(singles, names)) : List.of(singles(singles, names), grid);
    }

    private static Grid singles(List<Cut> singles, Function<Component, String> names) {
        List<List<Cut>> groups = new ArrayList<>();
        for (Cut cut : singles) {
            if (groups.isEmpty() || !areAlike(groups.get(groups.size() - 1).get(0), cut)) {
                groups.add(new ArrayList<>());
            }
            groups.get(groups.size() - 1).add(cut);
        }
        Grid grid = Grid.titled(
                "Single points of failure",
                Cell.number("Probability"),
                Cell.number("Tied"),
                Cell.number("Any of them"),
                Cell.text("Component"));
        groups.stream()
                .limit(MOST_SHOWN)
                .forEach(group -> grid.row(
                        Cell.number(Phrases.number(group.get(0).probability())),
                        Cell.number(group.size() > 1 ? Words.grouped(group.size()) : ""),
                        Cell.number(group.size() > 1 ? Phrases.number(any(group)) : ""),
                        naming(
                                group.stream()
                                        .map(cut -> cut.drops().get(0))
                                        .sorted(Comparator.comparingInt(
                                                drop -> drop.component().number()))
                                        .toList(),
                                drop -> name(drop, names),
                                Cut.Drop::component)));
        if (singles.isEmpty()) {
            grid.footnotes().add("none found");
        } else if (groups.size() > MOST_SHOWN) {
            grid.footnotes()
                    .add("There are " + Words.grouped(singles.size()) + " in all, and the chance that any is down is "
                            + Phrases.number(any(singles)));
        }
        return grid;
    }

    /** A link with several levels counts once, by its likeliest fall. */
    private static double any(List<Cut> singles) {
        Set<Integer> seen = new HashSet<>();
        return singles.stream()
                .filter(cut -> seen.add(cut.drops().get(0).component().number()))
                .mapToDouble(Cut::probability)
                .reduce(0, Probabilities::either);
    }

    private static boolean areAlike(Cut one, Cut other) {
        return other.probability() >= (1 - SAME) * one.probability();
    }

    private static Cell naming(List<Component> components, Function<Component, String> names) {
        return naming(
                components.stream()
                        .sorted(Comparator.comparingInt(Component::number))
                        .toList(),
                names,
                component -> component);
    }

    private static <T> Cell naming(List<T> items, Function<T, String> names, Function<T, Component> components) {
        int named = items.size() <= MOST_NAMED ? items.size() : MOST_NAMED - 1;
        return Cell.text(items.stream().limit(named).map(names).collect(Collectors.joining(", "))
                        + (named < items.size() ? " and " + Words.grouped(items.size() - named) + " more" : ""))
                .about(items.stream().map(components).map(Component::number).toList());
    }

    private static String name(Cut.Drop drop, Function<Component, String> names) {
        return names.apply(drop.component())
                + (drop.capacity() == null ? "" : " down to " + Words.amount(drop.capacity()));
    }

    private static String share(double share) {
        return Words.percent(share, 3, RoundingMode.HALF_UP);
    }
}
