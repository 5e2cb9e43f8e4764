package org.netrel.launcher;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.netrel.documents.files.OutputFile;
import org.netrel.launcher.plugins.Plugins;
import org.netrel.report.html.Origin;
import org.netrel.report.tables.Tabular;
import org.netrel.tasks.analysis.Outcome;

/** Writes the files of the Java library as the command line does: whole or not at all, and never over an input. */
final class Saving {
    private Saving() {}

    /** Writes text that depends on the file's folder. */
    static void write(Path file, Outcome outcome, Function<Path, String> text) {
        OutputFile output = OutputFile.check(file, outcome.sources().files());
        output.write(text.apply(output.folder()));
    }

    static void table(Path file, Outcome outcome, Tabular table) {
        write(file, outcome, folder -> table.saved(file, folder));
    }

    static void report(Path file, Outcome outcome, Function<Origin, String> html) {
        write(
                file,
                outcome,
                folder -> html.apply(new Origin(
                        outcome.sources().file().orElse(Path.of("")), List.of(), folder, Plugins.version())));
    }
}
