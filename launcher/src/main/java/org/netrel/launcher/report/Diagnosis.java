package org.netrel.launcher.report;

import java.util.List;
import org.netrel.launcher.explain.Cut;
import org.netrel.launcher.explain.Explanation;
import org.netrel.launcher.explain.Importance;
import org.netrel.launcher.output.Words;
import org.netrel.launcher.report.Grid.Cell;

/** An explanation as a chart of importances and a table of cuts. */
record Diagnosis(Explanation explanation, DisplayNames names) {
    private static final int MOST_SHOWN = 15;
    private static final double LEAST_CRITICALITY = 0.0005;

    /** The components that are worth a mark, the most critical first. */
    List<Importance> weakest() {
        return explanation.importance().stream()
                .filter(importance -> importance.criticality() >= LEAST_CRITICALITY)
                .limit(MOST_SHOWN)
                .toList();
    }

    /** What to fix first, in a sentence or two; empty if nothing stands out. */
    String summary() {
        long singles = explanation.cuts().stream()
                .filter(cut -> cut.drops().size() == 1)
                .count();
        String single = singles == 0
                ? ""
                : " " + Words.count(singles, "single point") + " of failure " + (singles == 1 ? "was" : "were")
                        + " found.";
        List<Importance> weakest = weakest();
        if (weakest.isEmpty()) {
            return single.strip();
        }
        Importance first = weakest.get(0);
        if (isByType()) {
            return "The commonest cause is having too few of "
                    + first.component().id() + " up, in " + Phrases.share(first.criticality()) + " of failures.";
        }
        long peers = explanation.importance().stream()
                        .filter(other -> other.criticality() >= 0.99 * first.criticality())
                        .count()
                - 1;
        return "The weakest point is the " + first.component().kind() + " " + names.of(first.component())
                + ": if it never failed, the risk would fall by " + Phrases.share(first.criticality()) + "."
                + (peers == 0
                        ? ""
                        : " " + Words.count(peers, "other component") + (peers == 1 ? " matters" : " matter")
                                + " about as much.")
                + single;
    }

    /** A repairable system's types have shares of its failures, and no Birnbaum importance. */
    private boolean isByType() {
        return explanation.importance().stream().allMatch(importance -> Double.isNaN(importance.birnbaum()));
    }

    Section importance() {
        Section section = new Section("importance", "What to fix first");
        List<Importance> weakest = weakest();
        if (!weakest.isEmpty()) {
            Grid grid = Grid.headed(
                    Cell.text("Component"),
                    Cell.text("Kind"),
                    Cell.text(""),
                    Cell.number("Criticality"),
                    Cell.number("Standard error"),
                    Cell.number("Birnbaum"));
            for (Importance weak : weakest) {
                grid.row(
                        Cell.text(names.of(weak.component())),
                        Cell.label(weak.component().kind()),
                        Cell.bar(
                                Severity.of(weak).style(),
                                weak.criticality() / weakest.get(0).criticality()),
                        Cell.number(Phrases.share(weak.criticality())),
                        Cell.number(error(weak.standardError())),
                        Cell.number(Phrases.number(weak.birnbaum())));
            }
            section.text(
                            isByType()
                                    ? "A type's criticality is the share of the failures in which too few of it are up."
                                    : "Criticality is the share of the risk that would go if the component never failed. The shares overlap, as a"
                                            + " failure may need several components at once. Birnbaum importance is how much likelier failure is with the"
                                            + " component down than with it up. Shown: " + weakest.size() + " of "
                                            + Words.count(
                                                    explanation.importance().size(), "component") + ".")
                    .table(grid);
        }
        return section.bullets(
                explanation.notes().stream().map(Phrases::sentence).toList());
    }

    private static String error(double error) {
        if (Double.isNaN(error)) {
            return "unknown";
        }
        return error == 0 ? "0" : error < 1e-4 ? "< 0.01%" : Words.percent(error);
    }

    Section cuts() {
        Section section = new Section("cuts", "How it fails");
        List<Cut> cuts = explanation.cuts();
        if (cuts.isEmpty()) {
            return section;
        }
        Grid grid = Grid.headed(
                Cell.text("Failures that happen together"), Cell.number("Size"), Cell.number("Probability"));
        cuts.stream().filter(cut -> cut.drops().size() == 1).limit(MOST_SHOWN).forEach(cut -> row(grid, cut));
        cuts.stream().filter(cut -> cut.drops().size() != 1).limit(10).forEach(cut -> row(grid, cut));
        return section.text(
                        "Each row is a minimal cut: enough to cause the failure, with no member to spare. Any single points of"
                                + " failure come first, then the likeliest combinations. Shown: "
                                + grid.rows().size() + " of "
                                + Words.count(cuts.size(), "cut") + " found.")
                .table(grid);
    }

    private void row(Grid grid, Cut cut) {
        List<String> members = cut.drops().stream()
                .map(drop -> drop.component().kind() + " " + names.of(drop.component())
                        + (drop.capacity() == null
                                ? ""
                                : " down to "
                                        + drop.capacity().stripTrailingZeros().toPlainString()))
                .toList();
        grid.row(
                members.isEmpty() ? Cell.text("none: it fails with every component up") : Cell.chips(members),
                Cell.number(Integer.toString(cut.drops().size())),
                Cell.number(Phrases.number(cut.probability())));
    }
}
