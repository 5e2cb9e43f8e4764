package org.netrel.launcher.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.netrel.launcher.output.Tabular;
import org.netrel.launcher.report.SweepReport;
import org.netrel.launcher.sweep.Axis;
import org.netrel.launcher.sweep.Sweep;
import org.netrel.launcher.sweep.SweepWriter;
import org.netrel.launcher.sweep.Sweeper;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "sweep",
        description = {
            "Runs a study at several values of one key.",
            "",
            "Each point runs to the study's stop. One that fails is reported, and the others are kept.",
            ""
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  netrel sweep study.yaml --vary defaults.links.failure=1e-1..1e-6 --csv",
            "  netrel sweep study.yaml --vary defaults.nodes.mttr=2,4,8 --require 99.999%%"
        })
final class SweepCommand implements Callable<Integer> {
    private final Console console;
    private final Interruption interruption;

    @Parameters(paramLabel = "FILE", description = "A study, a network file or a saved result.")
    private Path file = Path.of("");

    @Option(
            names = Axis.FLAG,
            required = true,
            paramLabel = "KEY=VALUES",
            description = "A dotted study key, and a list A,B,C or a logarithmic range FROM..TO, which has a point"
                    + " for each factor of ten unless it ends in :POINTS.")
    private String vary = "";

    @Mixin
    private StudyFlags study = new StudyFlags();

    @Mixin
    private RunFlags flags = new RunFlags();

    @Mixin
    private TableFlags table = new TableFlags();

    @Mixin
    private ReportFlag report = new ReportFlag();

    @Mixin
    private PluginFlags plugins = new PluginFlags();

    SweepCommand(Console console, Interruption interruption) {
        this.console = console;
        this.interruption = interruption;
    }

    @Override
    public Integer call() {
        int threads = flags.threads();
        OptionalDouble allowed = flags.allowed();
        Sweeper sweeper = Sweeper.read(
                file,
                flags.settings(study),
                Axis.parse(vary),
                plugins.load(console).all());
        sweeper.problems().forEach(flags::checkRequirement);
        Consumer<Tabular> output = table.prepare(console, sweeper.files());
        report.check(sweeper.files());
        interruption.expectAnswer();
        Sweep sweep;
        try (ProgressBar bar = new ProgressBar(console, interruption)) {
            sweep = sweeper.run(allowed, threads, bar);
        }
        output.accept(new SweepWriter(sweep));
        report.write(file, origin -> SweepReport.of(sweep, origin));
        if (interruption.isRequested()) {
            return Exit.INTERRUPTED;
        }
        List<Integer> statuses = sweep.points().stream()
                .map(point -> point.outcome().map(Exit::of).orElse(Exit.TO_FIX))
                .toList();
        long lost = statuses.stream().filter(status -> status == Exit.TO_FIX).count();
        if (lost > 0) {
            console.tell(file + ": there is no estimate at " + lost + " of the " + statuses.size()
                    + " points; see the errors in the result");
            return sweeper.pluginFailed() ? Exit.FAULT : Exit.TO_FIX;
        }
        return statuses.contains(Exit.NOT_MET) ? Exit.NOT_MET : Exit.ANSWER;
    }
}
