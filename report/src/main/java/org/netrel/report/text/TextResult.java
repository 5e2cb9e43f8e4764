package org.netrel.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.netrel.engine.cuts.Component;
import org.netrel.report.description.Grid;
import org.netrel.report.description.RunDescription;
import org.netrel.report.description.Words;
import org.netrel.tasks.analysis.Outcome;

/** A run's description as text for the terminal: any doubts about the input, and then the answer. */
public final class TextResult {
    /** The label of a doubt about the input. */
    public static final String DOUBT = "Doubtful input";

    private static final int LABEL_WIDTH = 21;

    private TextResult() {}

    /** The text. */
    public static String of(Outcome outcome) {
        RunDescription run = new RunDescription(outcome);
        StringBuilder text = new StringBuilder();
        outcome.doubts().forEach(doubt -> text.append(line(DOUBT, doubt)));
        run.probability().forEach(fact -> text.append(line(fact.label(), fact.value())));
        run.verdict().ifPresent(verdict -> text.append(line("Requirement", verdict)));
        run.details().forEach(fact -> text.append(line(fact.label(), fact.value())));
        outcome.runWarnings().forEach(warning -> text.append(line("Warning", warning.message())));
        outcome.notes().forEach(note -> text.append(line("Note", note)));
        run.measures().forEach(grid -> text.append(table(grid)));
        return text + weakPoints(outcome);
    }

    /** The tables of cuts and importances, if they were asked for. */
    public static String weakPoints(Outcome outcome) {
        RunDescription run = new RunDescription(outcome);
        return Stream.concat(run.cuts(TextResult::name).stream(), run.importance(TextResult::name).stream())
                .map(TextResult::table)
                .collect(Collectors.joining());
    }

    /** A table under its title, after an empty line. */
    public static String table(Grid grid) {
        return Columns.of(grid).stream()
                .map(line -> "  " + line + "\n")
                .collect(Collectors.joining("", "\n" + Words.printable(grid.title()) + "\n", ""));
    }

    /** A label and its value, aligned, with the line's end. */
    public static String line(String label, String value) {
        String shown = Words.printable(label);
        return shown + " ".repeat(Math.max(1, LABEL_WIDTH - shown.length())) + Words.printable(value) + "\n";
    }

    /** The doubts about the input of several runs, each once, as the lines that go above their table. */
    public static List<String> doubts(List<Outcome> outcomes) {
        List<String> lines = new ArrayList<>(Outcome.doubtsOf(outcomes.stream()).stream()
                .map(doubt -> DOUBT + ": " + doubt)
                .toList());
        if (!lines.isEmpty()) {
            lines.add("");
        }
        return lines;
    }

    /** By its id, which is what a study would call it. */
    private static String name(Component component) {
        String ends = component.from() + "--" + component.to();
        boolean saysEnds = component.from() == null || component.id().startsWith(ends);
        return component.kind() + " " + component.id() + (saysEnds ? "" : " (" + ends + ")");
    }
}
