package org.netrel.launcher.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.netrel.api.InputException;
import org.netrel.launcher.analysis.Analysis;
import org.netrel.launcher.checkpoint.Checkpoint;
import org.netrel.launcher.cluster.Cluster;
import org.netrel.launcher.cluster.Dispatch;
import org.netrel.launcher.output.Outcome;
import org.netrel.launcher.output.OutputFile;
import org.netrel.launcher.plugins.Plugins;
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

    @Option(
            names = "--spark",
            paramLabel = "MASTER",
            description = "Draw the samples on Apache Spark, such as spark://host:7077. Needs the optional module.")
    private @Nullable String master;

    private @Nullable Checkpoint checkpoint;
    private @Nullable Cluster cluster;

    /** Checks the flags before any time is spent. The outputs are the other files that the command will write. */
    void open(Analysis analysis, Console console, @Nullable Path... outputs) {
        cluster = master == null ? null : Dispatch.find();
        if (file != null) {
            OutputFile kept = OutputFile.check(file, analysis.files());
            for (Path output : outputs) {
                if (output != null && OutputFile.check(output, analysis.files()).isSameAs(kept)) {
                    throw new InputException(output.toString(), "this is the checkpoint; choose another file to write");
                }
            }
            checkpoint = Checkpoint.open(file, analysis, console::tell);
        }
    }

    Outcome run(Analysis analysis, Plugins plugins, int threads, Monitor monitor) {
        Analysis seeded = checkpoint == null ? analysis : analysis.seeded(checkpoint.seed());
        Crew crew = cluster == null || master == null
                ? Crew.ofThreads(threads)
                : Dispatch.crew(cluster, master, seeded, plugins.dropIns());
        return seeded.run(crew, monitor, checkpoint == null ? Logbook.NONE : checkpoint);
    }
}
