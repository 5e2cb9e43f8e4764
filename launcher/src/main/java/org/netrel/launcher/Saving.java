package org.netrel.launcher;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.netrel.documents.files.OutputFile;
import org.netrel.launcher.plugins.Plugins;
import org.netrel.report.html.Origin;
import org.netrel.report.tables.Tabular;

/**
 * Writes the files of the Java library as the command line does: whole or not at all, and never over an input.
 *
 * @param study empty if the problem was built in Java
 */
record Saving(Optional<Path> study, List<Path> inputs) {
    /** Writes text that depends on the file's folder. */
    void write(Path file, Function<Path, String> text) {
        OutputFile output = OutputFile.check(file, inputs);
        output.write(text.apply(output.folder()));
    }

    void table(Path file, Tabular table) {
        write(file, folder -> table.saved(file, folder));
    }

    void report(Path file, Function<Origin, String> html) {
        write(file, folder -> html.apply(new Origin(study.orElse(Path.of("")), List.of(), inputs, Plugins.version())));
    }
}
