package org.netrel.launcher.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.netrel.api.InputException;
import org.netrel.launcher.output.OutputFile;
import org.netrel.launcher.output.Tabular;
import picocli.CommandLine.Option;

/** How and where a command writes a table of runs. */
final class TableFlags {
    @Option(names = "--json", description = "Print JSON, with each run's whole result.")
    private boolean json;

    @Option(names = "--csv", description = "Print CSV.")
    private boolean csv;

    @Option(
            names = "--output",
            paramLabel = "FILE",
            description = "Also save it: as CSV if the name ends in .csv, otherwise as JSON.")
    private @Nullable Path output;

    /** Checks now what could go wrong after the runs, and returns what prints and saves their table. */
    Consumer<Tabular> prepare(Console console, List<Path> inputs) {
        if (json && csv) {
            throw new InputException("--csv", "it cannot be mixed with --json; save one of them with --output");
        }
        OutputFile saved = output == null ? null : OutputFile.check(output, inputs);
        boolean savesCsv = String.valueOf(output).toLowerCase(Locale.ROOT).endsWith(".csv");
        return table -> {
            console.print(json ? table.json(Path.of("")) : csv ? table.csv() : table.text());
            if (saved != null) {
                saved.write(savesCsv ? table.csv() : table.json(saved.folder()));
            }
        };
    }
}
