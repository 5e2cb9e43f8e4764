package org.netrel.launcher.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.netrel.api.InputException;
import org.netrel.launcher.analysis.Analysis;
import org.netrel.launcher.checkpoint.Checkpoint;
import org.netrel.launcher.output.Outcome;
import org.netrel.launcher.run.Crew;
import org.netrel.launcher.run.Logbook;
import org.netrel.launcher.run.Monitor;
import picocli.CommandLine.Option;

/** The flags for runs that outlast a process or outgrow a machine. */
final class LongRunFlags {
    @Option(
            names = "--checkpoint",
            paramLabel = "FILE",
            description = "Keep the run's progress in this file. If it exists, go on from where it left off.")
    private @Nullable Path file;

    private @Nullable Checkpoint checkpoint;

    /** Checks the flags before any time is spent. The outputs are the other files that the command will write. */
    void open(Analysis analysis, Console console, @Nullable Path... outputs) {
        if (file != null) {
            for (Path output : outputs) {
                if (output != null && real(output).equals(real(file))) {
                    throw new InputException(output.toString(), "this is the checkpoint; choose another file to write");
                }
            }
            checkpoint = Checkpoint.open(file, analysis, console::tell);
        }
    }

    Outcome run(Analysis analysis, int threads, Monitor monitor) {
        Analysis seeded = checkpoint == null ? analysis : analysis.seeded(checkpoint.seed());
        return seeded.run(Crew.ofThreads(threads), monitor, checkpoint == null ? Logbook.NONE : checkpoint);
    }

    private static Path real(Path path) {
        Path full = path.toAbsolutePath();
        try {
            return Files.exists(full)
                    ? full.toRealPath()
                    : Objects.requireNonNull(full.getParent()).toRealPath().resolve(full.getFileName());
        } catch (IOException noSuchFolder) {
            return full.normalize();
        }
    }
}
