package org.netrel.launcher.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.netrel.launcher.analysis.Outcome;
import org.netrel.launcher.document.JsonWriter;
import org.netrel.launcher.report.Grid.Cell;
import org.netrel.launcher.run.Warning;
import org.netrel.model.FlowProblem;
import org.netrel.model.NetworkProblem;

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
        return Stream.concat(
                        outcome.answer().estimate().warnings().stream().map(Warning::message), outcome.notes().stream())
                .toList();
    }

    /** The assumptions of one outcome's model, after the given warnings and notes. */
    static Section assumptions(Outcome outcome, Origin origin, List<String> notes) {
        Map<String, Object> study = outcome.study().apply(origin.folder());
        List<String> items =
                new ArrayList<>(notes.stream().distinct().map(Phrases::sentence).toList());
        if (outcome.job().problem() instanceof NetworkProblem problem) {
            items.add(
                    problem.shocks().isEmpty()
                            ? "Links and nodes fail independently. No common cause, such as a shared duct or power supply, is modelled."
                            : "Links, nodes and shocks fail independently, and a shock takes all its members down. No other common cause is modelled.");
            items.add(
                    problem instanceof FlowProblem
                            ? "Flow takes any route that has capacity, and may split freely."
                            : "Any path of working links and nodes will do: capacity and the time to switch over are not modelled.");
            if (Boolean.FALSE.equals(study.get("terminals_fail"))) {
                items.add("The terminals' own failures are left out.");
            }
            items.add(
                    study.containsKey("mission_time")
                            ? "Nothing is repaired: the probability is that of having failed by the end of the mission."
                            : "Each probability is that of being down at a given moment, which is the share of time down in the long run.");
        } else {
            items.add("Times to failure and to repair are exponential, at the study's rates.");
        }
        items.add(
                "The failure data are taken as given. An interval covers the error of sampling, not any error in those data.");
        return new Section("assumptions", "Assumptions and warnings").bullets(items);
    }

    /** The command as it was typed, then the words that introduce one outcome's study, then that study and its files. */
    static Section reproduction(Outcome outcome, Origin origin, String introduction) {
        List<String> study = outcome.study().apply(origin.folder()).entrySet().stream()
                .map(entry -> entry.getKey() + ": " + JsonWriter.inline(entry.getValue()))
                .toList();
        Section section = new Section("reproduce", "How to reproduce it")
                .text("This report was made by " + origin.version() + ", with the command:")
                .code(List.of(origin.command()))
                .text(introduction + " Save it as a YAML file beside this report, and give that to netrel run.")
                .code(study);
        if (outcome.inputs().isEmpty()) {
            return section;
        }
        Grid files = Grid.headed(Cell.text("Input file"), Cell.text("SHA-256"));
        outcome.inputs()
                .forEach(input -> files.row(
                        Cell.text(String.valueOf(input.path().getFileName())),
                        Cell.styled("checksum", input.sha256())));
        return section.table(files);
    }
}
