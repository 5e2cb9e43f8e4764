package org.netrel.launcher.cli;

import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.netrel.launcher.analysis.Analysis;
import org.netrel.launcher.analysis.WeakPoints;
import org.netrel.launcher.output.JsonResult;
import org.netrel.launcher.output.Outcome;
import org.netrel.launcher.output.OutputFile;
import org.netrel.launcher.output.TextResult;
import org.netrel.launcher.plugins.Plugins;
import org.netrel.launcher.report.RunReport;
import org.netrel.launcher.run.Answer.StoppedBy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "run",
        description = {
            "Estimates a network's probability of failure.",
            "",
            "Flags win over the study. A run stops at a precision of 0.01 or after 60s, unless the study has a 'stop';"
                    + " any of --precision, --samples and --time replaces all of that. Ctrl-C gives the answer so far.",
            ""
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  netrel run examples/rail.yaml",
            "  netrel run backbone.graphml --terminals UK,GR --link-failure 1e-3",
            "  netrel run study.yaml --samples 1e6 --seed 7 --output result.json",
            "  netrel run study.yaml --require 99.999%% --explain",
            "  netrel run result.json"
        })
final class RunCommand implements Callable<Integer> {
    private final Console console;
    private final Interruption interruption;

    @Parameters(
            paramLabel = "FILE",
            description = "A study in YAML or JSON, a network file, or a saved result to repeat.")
    private Path file = Path.of("");

    @Mixin
    private StudyFlags study = new StudyFlags();

    @Mixin
    private RunFlags flags = new RunFlags();

    @Option(
            names = "--explain",
            description = "Also find the weak points: the likeliest cuts, and each component's importance.")
    private boolean explain;

    @Option(names = "--json", description = "Print the result as JSON.")
    private boolean json;

    @Option(names = "--output", paramLabel = "FILE", description = "Also save the result, as JSON.")
    private @Nullable Path output;

    @Mixin
    private ReportFlag report = new ReportFlag();

    @Mixin
    private LongRunFlags longRun = new LongRunFlags();

    @Mixin
    private PluginFlags plugins = new PluginFlags();

    RunCommand(Console console, Interruption interruption) {
        this.console = console;
        this.interruption = interruption;
    }

    @Override
    public Integer call() {
        int threads = flags.threads();
        OptionalDouble allowed = flags.allowed();
        Plugins installed = plugins.load(console);
        Analysis analysis =
                Analysis.read(file, flags.settings(study), installed.all()).requiring(allowed);
        flags.checkRequirement(analysis.job().problem());
        if (explain) {
            WeakPoints.check(analysis.job().problem(), "--explain");
        }
        longRun.open(analysis, console, output, report.name());
        OutputFile saved = output == null ? null : OutputFile.check(output, analysis.files());
        report.check(analysis.files());
        interruption.expectAnswer();
        Outcome outcome;
        Outcome explained;
        try (ProgressBar bar = new ProgressBar(console, interruption)) {
            outcome = longRun.run(analysis, installed, threads, bar);
            explained = explain || report.isGiven() ? WeakPoints.addTo(outcome, threads, bar) : outcome;
        }
        outcome = explain ? explained : outcome;
        console.print(json ? JsonResult.of(outcome, Path.of("")) : TextResult.of(outcome));
        if (saved != null) {
            saved.write(JsonResult.of(outcome, saved.folder()));
        }
        report.write(file, origin -> RunReport.of(explained, origin));
        if (interruption.isRequested() || outcome.answer().stoppedBy() == StoppedBy.INTERRUPT) {
            return Exit.INTERRUPTED;
        }
        int status = Exit.of(outcome);
        if (status == Exit.TO_FIX) {
            console.tell(
                    file + ": the run ended before it had an estimate; allow more --time, or try another --estimator");
        }
        return status;
    }
}
