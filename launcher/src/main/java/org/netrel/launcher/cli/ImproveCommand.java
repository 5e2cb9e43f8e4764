package org.netrel.launcher.cli;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.netrel.engine.run.Requirement.Verdict;
import org.netrel.launcher.plugins.Plugins;
import org.netrel.report.description.ImprovementDescription;
import org.netrel.report.html.ImprovementReport;
import org.netrel.report.tables.ImprovementTable;
import org.netrel.tasks.analysis.Procedure;
import org.netrel.tasks.analysis.WeakPoints;
import org.netrel.tasks.checkpoint.SearchCheckpoint;
import org.netrel.tasks.improve.Improvement;
import org.netrel.tasks.improve.Improver;
import org.netrel.tasks.improve.ScoreStore;

/** {@code netrel improve}: the best plan for a budget, or the cheapest that reaches a target. */
final class ImproveCommand implements Command {
    @Override
    public String name() {
        return "improve";
    }

    @Override
    public Operand operand() {
        return Operand.FILE;
    }

    @Override
    public Set<Flag> flags() {
        return EnumSet.complementOf(EnumSet.of(Flag.ESTIMATORS, Flag.VARY));
    }

    @Override
    public List<String> description() {
        return List.of(
                "Finds the best plan for a budget, or the cheapest that reaches a target.",
                "The study's 'improve' lists the options; without it, the single links most worth adding are ranked. --time is for the whole search, which has 60s by default."
                        + " Ctrl-C gives the best plan so far.");
    }

    @Override
    public List<String> examples() {
        return List.of(
                "netrel improve examples/upgrade.yaml --write-study upgraded.yaml",
                "netrel improve examples/backbone.graphml --terminals UK,GR --link-failure 1e-3");
    }

    @Override
    public int run(Session session) {
        Arguments arguments = session.arguments();
        RunFlags flags = new RunFlags(arguments);
        Plugins plugins = session.loadPlugins();
        Improver improver = new Improver(
                arguments.file(), StudyFlags.settings(arguments), Procedure.Overrides.NONE, plugins, flags.allowed());
        session.checkDoubts(improver.doubts());
        flags.checkRequirement(improver.analysis().job().problem());
        if (arguments.has(Flag.EXPLAIN)) {
            WeakPoints.check(improver.analysis().job().problem(), Flag.EXPLAIN.toString());
        }
        Outputs outputs = new Outputs(session, improver.files());
        Improvement plain;
        try (SearchCheckpoint checkpoint = arguments
                .path(Flag.CHECKPOINT)
                .map(file -> SearchCheckpoint.open(file, improver, session.console()::tell))
                .orElse(null)) {
            plain = session.watch(monitor -> improver.run(
                    checkpoint == null ? improver.analysis().job().seed() : checkpoint.seed(),
                    flags.threads(),
                    analysis -> session.backend(analysis, plugins, flags.threads()),
                    checkpoint == null ? ScoreStore.NONE : checkpoint,
                    monitor));
        }
        Attempts attempts = new Attempts();
        Improvement found = arguments.has(Flag.EXPLAIN)
                ? plain.withAfter(attempts.get(() ->
                                session.watch(monitor -> WeakPoints.addTo(plain.after(), flags.threads(), monitor)))
                        .orElseGet(() -> WeakPoints.failed(plain.after(), attempts.firstFault())))
                : plain;
        ImprovementTable table = new ImprovementTable(found);
        attempts.run(() -> outputs.write(table, origin -> ImprovementReport.of(found, origin)));
        attempts.run(() -> outputs.write(Flag.WRITE_STUDY, table::study));
        attempts.run(() -> found.after().answer().orThrow());
        attempts.throwFirstFault();
        return status(session, found);
    }

    private static int status(Session session, Improvement found) {
        if (session.interruption().isRequested()) {
            return Exit.INTERRUPTED;
        }
        if (!found.after().hasEstimate()) {
            session.console()
                    .tell(
                            session.arguments().file()
                                    + ": the search ended before it had an estimate; allow more --time, or try another --estimator");
            return Exit.TO_FIX;
        }
        if (found.verdict().filter(verdict -> verdict != Verdict.MET).isPresent()) {
            session.console()
                    .tell(session.arguments().file() + ": "
                            + new ImprovementDescription(found).verdict().orElseThrow());
            return Exit.NOT_MET;
        }
        return Exit.of(found.after());
    }
}
