package org.netrel.launcher.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.netrel.api.InputException;
import org.netrel.launcher.analysis.Analysis;
import org.netrel.launcher.output.JsonResult;
import org.netrel.launcher.output.Outcome;
import org.netrel.launcher.output.OutputFile;
import org.netrel.launcher.output.TextResult;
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
            "  netrel run result.json"
        })
final class RunCommand implements Callable<Integer> {
    private static final int MOST_THREADS = 4096;

    private final Console console;
    private final Interruption interruption;

    @Parameters(
            paramLabel = "FILE",
            description = "A study in YAML or JSON, a network file, or a saved result to repeat.")
    private Path file = Path.of("");

    @Mixin
    private StudyFlags study = new StudyFlags();

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "All cores by default. The same seed and samples give the same digits on any number.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--json", description = "Print the result as JSON.")
    private boolean json;

    @Option(names = "--output", paramLabel = "FILE", description = "Also save the result, as JSON.")
    private @Nullable Path output;

    @Mixin
    private PluginFlags plugins = new PluginFlags();

    RunCommand(Console console, Interruption interruption) {
        this.console = console;
        this.interruption = interruption;
    }

    @Override
    public Integer call() {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new InputException("--threads", "it cannot be " + threads + "; give 1 to " + MOST_THREADS);
        }
        Analysis analysis =
                Analysis.read(file, study.settings(), plugins.load(console).all());
        OutputFile saved = output == null ? null : OutputFile.check(output, analysis.files());
        interruption.expectAnswer();
        Outcome outcome;
        try (ProgressBar bar = new ProgressBar(console, interruption)) {
            outcome = analysis.run(threads, bar);
        }
        console.print(json ? JsonResult.of(outcome, Path.of("")) : TextResult.of(outcome));
        if (saved != null) {
            saved.write(JsonResult.of(outcome, saved.folder()));
        }
        if (outcome.answer().stoppedBy() == StoppedBy.INTERRUPT) {
            return Exit.INTERRUPTED;
        }
        if (!outcome.hasEstimate()) {
            console.tell(
                    file + ": the run ended before it had an estimate; allow more --time, or try another --estimator");
            return Exit.TO_FIX;
        }
        return Exit.ANSWER;
    }
}
