package org.netrel.report.tables;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.netrel.engine.interval.Warning;
import org.netrel.report.data.JsonResult;
import org.netrel.report.data.PlansCsv;
import org.netrel.report.data.StudyYaml;
import org.netrel.report.description.ImprovementDescription;
import org.netrel.report.description.Words;
import org.netrel.report.text.TextResult;
import org.netrel.tasks.improve.Improvement;

/** The best plan as text, JSON and CSV. */
public record ImprovementTable(Improvement found) implements Tabular {
    @Override
    public List<String> lines() {
        ImprovementDescription words = new ImprovementDescription(found);
        StringBuilder text = new StringBuilder();
        found.doubts().forEach(doubt -> text.append(TextResult.line(TextResult.DOUBT, doubt)));
        text.append(Words.printable(words.headline())).append("\n\n");
        words.facts().forEach(fact -> text.append(TextResult.line(fact.label(), fact.value())));
        found.warnings().forEach(warning -> text.append(TextResult.line("Warning", warning)));
        found.allNotes().forEach(note -> text.append(TextResult.line("Note", note)));
        Stream.concat(words.plan().stream(), Stream.of(words.alternatives()))
                .forEach(grid -> text.append(TextResult.table(grid)));
        text.append(TextResult.weakPoints(found.after()));
        return text.toString().lines().toList();
    }

    @Override
    public String csv() {
        return PlansCsv.of(found);
    }

    @Override
    public Map<String, Object> fields(Path folder) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("minimise", found.choices().measure());
        found.choices()
                .budget()
                .filter(unused -> found.ranking().isEmpty())
                .ifPresent(budget -> fields.put("budget", new BigDecimal(Words.amount(budget))));
        found.choices().target().ifPresent(target -> fields.put("target", target));
        found.verdict().ifPresent(verdict -> fields.put("verdict", verdict.word()));
        fields.put("before", JsonResult.fields(found.before(), folder));
        Map<String, Object> best = step(found.best());
        best.put("result", JsonResult.fields(found.after(), folder));
        fields.put("best", best);
        fields.put("proven", found.isProven());
        fields.put("ties", found.ties().stream().map(ImprovementTable::step).toList());
        fields.put(
                "frontier",
                found.frontier().stream().map(ImprovementTable::step).toList());
        if (!found.ranking().isEmpty()) {
            fields.put(
                    "ranking",
                    found.ranking().stream().map(ImprovementTable::step).toList());
        }
        fields.put("stopped_by", found.stoppedBy());
        fields.put("seconds", found.seconds());
        fields.put("seed", found.seed());
        fields.put(
                "warnings",
                Stream.concat(
                                found.doubts().stream().map(doubt -> new Warning(Warning.DOUBTFUL_INPUT, doubt)),
                                found.after().runWarnings().stream())
                        .map(warning -> new TreeMap<>(Map.of("code", warning.code(), "message", warning.message())))
                        .toList());
        fields.put("notes", found.notes());
        return fields;
    }

    /** The improved study as YAML, for a file in this folder. */
    public String study(Path folder) {
        return StudyYaml.of(found.study().apply(folder.toAbsolutePath().normalize()));
    }

    private static Map<String, Object> step(Improvement.Step step) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("options", step.names());
        fields.put("cost", step.cost());
        fields.put("failure_probability", step.score().failureProbability());
        fields.put("value", step.score().value());
        fields.put("standard_error", step.score().error());
        fields.put("unreliable", step.score().isFlagged());
        return fields;
    }
}
