package org.netrel.launcher.cli;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.netrel.documents.tree.InlineList;
import org.netrel.report.html.CompareReport;
import org.netrel.report.tables.ComparisonTable;
import org.netrel.study.Setting;
import org.netrel.tasks.analysis.Analysis;
import org.netrel.tasks.compare.Comparison;
import org.netrel.tasks.compare.ComparisonRun;

final class CompareCommand implements Command {
    @Override
    public String name() {
        return "compare";
    }

    @Override
    public Operand operand() {
        return Operand.FILE;
    }

    @Override
    public Set<Flag> flags() {
        return EnumSet.of(
                Flag.TERMINALS,
                Flag.TERMINAL,
                Flag.LINK_FAILURE,
                Flag.NODE_FAILURE,
                Flag.ESTIMATORS,
                Flag.SAMPLES,
                Flag.TIME,
                Flag.CONFIDENCE,
                Flag.SEED,
                Flag.STRICT,
                Flag.JSON,
                Flag.CSV,
                Flag.OUTPUT,
                Flag.REPORT,
                Flag.PLUGINS);
    }

    @Override
    public List<String> description() {
        return List.of(
                "Ranks estimators by their efficiency on one study.",
                "Each gets one thread and the same --time or --samples, 2s by default, in place of the study's 'stop'."
                        + " A result that is flagged, or contradicts the others, cannot win.");
    }

    @Override
    public List<String> examples() {
        return List.of("netrel compare examples/ducts.yaml --samples 1e4 --estimators pmc,gs");
    }

    @Override
    public int run(Session session) {
        Arguments arguments = session.arguments();
        List<Setting> settings = new ArrayList<>(StudyFlags.settings(arguments));
        if (!arguments.has(Flag.TIME) && !arguments.has(Flag.SAMPLES)) {
            settings.add(new Setting("stop.time", ComparisonRun.USUAL_TIME.toSeconds() + "s", "--time"));
        }
        Analysis analysis = Analysis.read(arguments.file(), settings, session.loadPlugins());
        session.checkDoubts(analysis.study().doubts());
        String flag = Flag.ESTIMATORS.toString();
        List<String> listed = arguments.all(Flag.ESTIMATORS).stream()
                .flatMap(list -> InlineList.items(flag, list).stream())
                .toList();
        ComparisonRun comparisonRun =
                listed.isEmpty() ? ComparisonRun.ofAll(analysis) : ComparisonRun.of(analysis, listed, flag);
        Outputs outputs = new Outputs(session, analysis.files());

        Comparison comparison = session.watch(comparisonRun::run);
        outputs.write(new ComparisonTable(comparison), origin -> CompareReport.of(comparison, origin));
        if (session.interruption().isRequested()) {
            return Exit.INTERRUPTED;
        }
        if (comparison.winner().isEmpty()) {
            session.console()
                    .tell(arguments.file() + ": no result can be trusted; allow more --time, or try other " + flag);
            return Exit.TO_FIX;
        }
        return Exit.ANSWER;
    }
}
