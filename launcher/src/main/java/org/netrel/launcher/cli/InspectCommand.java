package org.netrel.launcher.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.netrel.launcher.inspect.Inspection;
import org.netrel.launcher.inspect.SystemInspection;
import org.netrel.launcher.study.Contents;
import org.netrel.launcher.study.StudyReader;
import org.netrel.launcher.study.Survey;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "inspect",
        description = {
            "Shows how a network file or a study was read.",
            "",
            "It needs no terminals and no failure data, and takes the flags of 'run' that change a study.",
            ""
        },
        footerHeading = "%nExamples:%n",
        footer = {"  netrel inspect backbone.gml", "  netrel inspect examples/fibre.yaml --json"})
final class InspectCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "FILE", description = "A network file, a study or a saved result.")
    private Path file = Path.of("");

    @Option(names = "--json", description = "Print it as JSON, with every list in full.")
    private boolean json;

    @Mixin
    private StudyFlags study = new StudyFlags();

    @Mixin
    private PluginFlags plugins = new PluginFlags();

    InspectCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Contents contents = new StudyReader(plugins.load(console).all()).survey(file, study.settings());
        if (contents instanceof Contents.Repairable repairable) {
            SystemInspection inspection = new SystemInspection(repairable.system());
            console.print(json ? inspection.json() : inspection.text());
        } else {
            Inspection inspection = new Inspection((Survey) contents);
            console.print(json ? inspection.json() : inspection.text());
        }
        return Exit.ANSWER;
    }
}
