package org.netrel.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.netrel.engine.interval.Warning;
import org.netrel.report.data.StudyYaml;
import org.netrel.report.description.Grid;
import org.netrel.report.description.Grid.Cell;
import org.netrel.report.description.Phrases;
import org.netrel.report.description.ProblemDescription;
import org.netrel.report.map.NetworkFigure;
import org.netrel.study.Change;
import org.netrel.tasks.analysis.Outcome;

/** What a result rests on: its assumptions, and the inputs that repeat it. */
final class Basis {
    private Basis() {}

    /** An outcome's warnings and notes, each under its name unless all the outcomes share it. */
    static List<String> remarksOn(String name, Outcome outcome, List<Outcome> all) {
        return remarks(outcome).stream()
                .map(remark ->
                        all.stream().allMatch(other -> remarks(other).contains(remark)) ? remark : name + ": " + remark)
                .toList();
    }

    static List<String> remarks(Outcome outcome) {
        return Stream.concat(outcome.runWarnings().stream().map(Warning::message), outcome.notes().stream())
                .toList();
    }

    /** The map, with these components marked; empty for a system that is no network. */
    static Section network(Outcome outcome, List<Change> plan) {
        Section section = new Section("network", "The network");
        ProblemDescription.of(outcome.job().problem())
                .network()
                .filter(network -> network.problem().network().linkCount() > 0)
                .ifPresent(network -> section.figure(NetworkFigure.of(network, outcome, plan)));
        return section;
    }

    /** The assumptions of one outcome's model, after the given warnings and notes. */
    static Section assumptions(Outcome outcome, List<String> notes) {

        List<String> items =
                new ArrayList<>(notes.stream().distinct().map(Phrases::sentence).toList());
        items.addAll(ProblemDescription.of(outcome.job().problem())
                .assumptions(outcome.sources().study().apply(Origin.folderOf(outcome))));
        items.add(
                "The stated failure data are taken as given. An interval covers the error of sampling, not any error in those data.");
        return new Section("assumptions", "Assumptions and warnings").bullets(items);
    }

    /** The command as it was typed, then the words that introduce one outcome's study, then that study and its files. */
    static Section reproduction(Outcome outcome, Origin origin, String introduction) {
        Section section = new Section("reproduce", "How to reproduce it");
        if (origin.arguments().isEmpty()) {
            section.text("This report was made by the Java library of " + origin.version() + ".");
        } else {
            section.text("This report was made by " + origin.version() + ", with the command:")
                    .code(List.of(origin.command()));
        }
        if (outcome.sources().file().isPresent()) {
            section.text(introduction + " Save it as a YAML file beside the input files, and give that to netrel run.")
                    .code(StudyYaml.of(Origin.studyOf(outcome)).lines().toList());
        }
        if (outcome.sources().inputs().isEmpty()) {
            return section;
        }
        Grid files = Grid.headed(Cell.text("Input file"), Cell.text("SHA-256"));
        outcome.sources()
                .inputs()
                .forEach(input -> files.row(
                        Cell.text(String.valueOf(input.path().getFileName())),
                        Cell.styled("checksum", input.sha256())));
        return section.table(files);
    }
}
