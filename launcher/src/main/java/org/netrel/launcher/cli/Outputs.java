package org.netrel.launcher.cli;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.netrel.api.InputException;
import org.netrel.documents.files.OutputFile;
import org.netrel.launcher.plugins.Plugins;
import org.netrel.report.data.JsonResult;
import org.netrel.report.data.MeasuresCsv;
import org.netrel.report.data.SavedResult;
import org.netrel.report.html.Origin;
import org.netrel.report.tables.Tabular;
import org.netrel.report.text.TextResult;
import org.netrel.tasks.analysis.Outcome;

/** Where the flags send a command's result: to standard output, to a saved file and to a report. */
final class Outputs {
    private final Arguments arguments;
    private final Console console;
    private final List<Path> inputs;
    private final Map<Flag, OutputFile> files = new EnumMap<>(Flag.class);

    /** Finds, before any time is spent, a file that cannot be written, is an input or is named twice. */
    Outputs(Session session, List<Path> inputs) {
        arguments = session.arguments();
        console = session.console();
        this.inputs = inputs;
        if (arguments.has(Flag.JSON) && arguments.has(Flag.CSV)) {
            throw new InputException("--csv", "it cannot be mixed with --json; save one of them with --output");
        }
        for (Flag flag : List.of(Flag.CHECKPOINT, Flag.OUTPUT, Flag.REPORT, Flag.WRITE_STUDY)) {
            for (Path name : arguments.paths(flag)) {
                add(flag, OutputFile.check(name, inputs));
            }
        }
    }

    private void add(Flag flag, OutputFile file) {
        files.forEach((other, taken) -> {
            if (taken.clashesWith(file)) {
                throw new InputException(flag.toString(), "it names the same file as " + other + "; give each its own");
            }
        });
        files.put(flag, file);
    }

    void print(Outcome outcome) {
        console.print(
                arguments.has(Flag.JSON)
                        ? JsonResult.of(outcome, Path.of(""))
                        : arguments.has(Flag.CSV) ? MeasuresCsv.of(outcome) : TextResult.of(outcome));
    }

    /** Saves a preliminary result, in case the process is killed before the full one is written. */
    void saveForNow(Outcome outcome) {
        if (files.containsKey(Flag.OUTPUT) && files.get(Flag.OUTPUT).isPlain()) {
            save(outcome);
        }
    }

    void save(Outcome outcome) {
        write(
                Flag.OUTPUT,
                folder -> SavedResult.of(outcome, arguments.path(Flag.OUTPUT).orElseThrow(), folder));
    }

    /** Prints a table of runs, saves it and makes its report. Each is tried, whatever becomes of the others. */
    void write(Tabular table, Function<Origin, String> html) {
        Attempts attempts = new Attempts();
        attempts.run(() -> console.print(
                arguments.has(Flag.JSON)
                        ? table.json(Path.of(""))
                        : arguments.has(Flag.CSV) ? table.csv() : table.text()));
        attempts.run(() -> write(
                Flag.OUTPUT, folder -> table.saved(arguments.path(Flag.OUTPUT).orElseThrow(), folder)));
        attempts.run(() -> report(html));
        attempts.throwFirstFault();
    }

    /** Makes and writes the report, if one was asked for. */
    void report(Function<Origin, String> html) {
        write(
                Flag.REPORT,
                folder -> html.apply(new Origin(arguments.file(), arguments.asTyped(), inputs, Plugins.version())));
    }

    /** Writes the file that a flag names, if it was given. The text may depend on its folder. */
    void write(Flag flag, Function<Path, String> text) {
        Optional.ofNullable(files.get(flag)).ifPresent(file -> file.write(text.apply(file.folder())));
    }
}
