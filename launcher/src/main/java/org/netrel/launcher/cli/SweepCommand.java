package org.netrel.launcher.cli;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.netrel.report.html.SweepReport;
import org.netrel.report.tables.SweepTable;
import org.netrel.tasks.sweep.Sweep;
import org.netrel.tasks.sweep.Sweeper;
import org.netrel.tasks.sweep.Variation;

final class SweepCommand implements Command {
    @Override
    public String name() {
        return "sweep";
    }

    @Override
    public Operand operand() {
        return Operand.FILE;
    }

    @Override
    public Set<Flag> flags() {
        return EnumSet.complementOf(
                EnumSet.of(Flag.ESTIMATORS, Flag.EXPLAIN, Flag.CHECKPOINT, Flag.SPARK, Flag.WRITE_STUDY));
    }

    @Override
    public List<String> description() {
        return List.of(
                "Runs a study at several values of one key.",
                "Each point runs to the study's stop. One that fails is reported, and the others are kept.");
    }

    @Override
    public List<String> examples() {
        return List.of("netrel sweep examples/rail.yaml --vary defaults.nodes.failure=1e-3..1e-9");
    }

    @Override
    public int run(Session session) {
        Arguments arguments = session.arguments();
        String vary = arguments.get(Flag.VARY).orElseThrow(() -> arguments.usageError("it needs --vary KEY=VALUES"));
        RunFlags flags = new RunFlags(arguments);
        Sweeper sweeper = new Sweeper(
                arguments.file(), StudyFlags.settings(arguments), Variation.parse(vary), session.loadPlugins());
        session.checkDoubts(sweeper.doubts());
        flags.checkRequirement(sweeper.problem());
        Outputs outputs = new Outputs(session, sweeper.files());

        Sweep sweep = session.watch(monitor -> sweeper.run(flags.allowed(), flags.threads(), monitor));
        outputs.write(new SweepTable(sweep), origin -> SweepReport.of(sweep, origin));
        if (session.interruption().isRequested()) {
            return Exit.INTERRUPTED;
        }
        List<Integer> statuses = sweep.points().stream()
                .map(point -> point.outcome().map(Exit::of).orElse(Exit.TO_FIX))
                .toList();
        long lost = statuses.stream().filter(status -> status == Exit.TO_FIX).count();
        if (lost > 0) {
            session.console()
                    .tell(arguments.file() + ": there is no estimate at " + lost + " of the " + statuses.size()
                            + " points; see the errors in the result");
            return sweeper.pluginFailed() ? Exit.FAULT : Exit.TO_FIX;
        }
        return statuses.contains(Exit.NOT_MET) ? Exit.NOT_MET : Exit.ANSWER;
    }
}
