package org.netrel.launcher.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.netrel.api.InputException;
import org.netrel.launcher.output.OutputFile;
import org.netrel.launcher.plugins.Plugins;
import org.netrel.launcher.report.Origin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flag that asks for a report, and the report's file. */
final class ReportFlag {
    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            description = "Also write a report: one file that works offline and prints well.")
    private @Nullable Path name;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command = CommandSpec.create();

    private @Nullable OutputFile file;

    @Nullable
    Path name() {
        return name;
    }

    boolean isGiven() {
        return name != null;
    }

    /** Finds, before the run, a file that cannot be written. */
    void check(List<Path> inputs) {
        if (name == null) {
            return;
        }
        file = OutputFile.check(name, inputs);
        Path output = command.findOption("--output").getValue();
        if (output != null && OutputFile.check(output, inputs).isSameAs(file)) {
            throw new InputException("--report", "it names the same file as --output; give each its own");
        }
    }

    /** Makes and writes the report of a study, if one was asked for. */
    void write(Path study, Function<Origin, String> report) {
        if (file != null) {
            List<String> arguments =
                    command.root().commandLine().getParseResult().originalArgs();
            String version = "netrel " + Plugins.versionOf(ReportFlag.class).orElse("(unpackaged)");
            file.write(report.apply(new Origin(study, arguments, file.folder(), version)));
        }
    }
}
