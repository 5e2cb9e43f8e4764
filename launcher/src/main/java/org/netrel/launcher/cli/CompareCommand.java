package org.netrel.launcher.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.netrel.launcher.analysis.Analysis;
import org.netrel.launcher.analysis.InlineList;
import org.netrel.launcher.compare.Comparison;
import org.netrel.launcher.compare.ComparisonWriter;
import org.netrel.launcher.compare.Contest;
import org.netrel.launcher.output.Tabular;
import org.netrel.launcher.report.CompareReport;
import org.netrel.launcher.study.Setting;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare",
        description = {
            "Ranks estimators by their efficiency on one study.",
            "",
            "Each gets one thread and the same --time or --samples, 2s by default, in place of the study's 'stop'."
                    + " A result that is flagged, or contradicts the others, cannot win.",
            ""
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  netrel compare study.yaml --time 5s",
            "  netrel compare study.yaml --estimators 'rvr,{name: zvis, order: input}'"
        })
final class CompareCommand implements Callable<Integer> {
    private static final String LIST = "--estimators";

    private final Console console;
    private final Interruption interruption;

    @Parameters(paramLabel = "FILE", description = "A study, a network file or a saved result.")
    private Path file = Path.of("");

    @Option(
            names = {LIST, "--estimator"},
            paramLabel = "A,B",
            description = "Names, or maps with options. May repeat. By default, every estimator that applies.")
    private List<String> estimators = new ArrayList<>();

    @Mixin
    private StudyFlags study = new StudyFlags();

    @Mixin
    private TableFlags table = new TableFlags();

    @Mixin
    private ReportFlag report = new ReportFlag();

    @Mixin
    private PluginFlags plugins = new PluginFlags();

    CompareCommand(Console console, Interruption interruption) {
        this.console = console;
        this.interruption = interruption;
    }

    @Override
    public Integer call() {
        List<Setting> settings = new ArrayList<>(study.settings());
        if (settings.stream().noneMatch(setting -> setting.key().startsWith("stop."))) {
            settings.add(new Setting("stop.time", "2s", "--time"));
        }
        Analysis analysis = Analysis.read(file, settings, plugins.load(console).all());
        List<String> listed = estimators.stream()
                .flatMap(list -> InlineList.items(LIST, list).stream())
                .toList();
        Contest contest = listed.isEmpty() ? Contest.ofAll(analysis) : Contest.of(analysis, listed, LIST);
        Consumer<Tabular> output = table.prepare(console, analysis.files());
        report.check(analysis.files());
        interruption.expectAnswer();
        Comparison comparison;
        try (ProgressBar bar = new ProgressBar(console, interruption)) {
            comparison = contest.run(bar);
        }
        output.accept(new ComparisonWriter(comparison));
        report.write(file, origin -> CompareReport.of(comparison, origin));
        if (interruption.isRequested()) {
            return Exit.INTERRUPTED;
        }
        if (comparison.winner().isEmpty()) {
            console.tell(file + ": no result can be trusted; allow more --time, or try other " + LIST);
            return Exit.TO_FIX;
        }
        return Exit.ANSWER;
    }
}
