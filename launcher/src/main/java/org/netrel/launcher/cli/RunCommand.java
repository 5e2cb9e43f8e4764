package org.netrel.launcher.cli;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.netrel.engine.run.Answer.StoppedBy;
import org.netrel.engine.run.ProgressStore;
import org.netrel.engine.run.SamplingBackend;
import org.netrel.launcher.plugins.Plugins;
import org.netrel.report.data.SavedResult;
import org.netrel.report.html.RunReport;
import org.netrel.tasks.analysis.Analysis;
import org.netrel.tasks.analysis.Outcome;
import org.netrel.tasks.analysis.WeakPoints;
import org.netrel.tasks.checkpoint.Checkpoint;

final class RunCommand implements Command {
    @Override
    public String name() {
        return "run";
    }

    @Override
    public Operand operand() {
        return Operand.FILE;
    }

    @Override
    public Set<Flag> flags() {
        return EnumSet.complementOf(EnumSet.of(Flag.ESTIMATORS, Flag.VARY, Flag.WRITE_STUDY));
    }

    @Override
    public List<String> description() {
        return List.of(
                "Estimates a network's probability of failure.",
                "Flags win over the study. A run stops at a precision of 0.01 or after 60s, unless the study has a 'stop';"
                        + " any of --precision, --samples and --time replaces all of that. Ctrl-C gives the answer so far.");
    }

    @Override
    public List<String> examples() {
        return List.of(
                "netrel run examples/rail.yaml --require 99.999% --explain",
                "netrel run examples/backbone.graphml --terminals UK,GR --link-failure 1e-3",
                "netrel run examples/ducts.yaml --samples 1e4 --seed 7 --output result.json",
                "netrel run result.json");
    }

    @Override
    public int run(Session session) {
        Arguments arguments = session.arguments();
        RunFlags flags = new RunFlags(arguments);
        Plugins plugins = session.loadPlugins();
        Analysis read = Analysis.read(arguments.file(), StudyFlags.settings(arguments), plugins)
                .requiring(flags.allowed());
        session.checkDoubts(read.study().doubts());
        flags.checkRequirement(read.job().problem());
        Outputs outputs = new Outputs(session, read.files());
        arguments
                .path(Flag.OUTPUT)
                .ifPresent(name -> SavedResult.check(read.job().problem(), name));

        Outcome plain;
        try (Checkpoint checkpoint = arguments
                .path(Flag.CHECKPOINT)
                .map(file -> Checkpoint.open(file, read, session.console()::tell))
                .orElse(null)) {
            Analysis analysis = checkpoint == null ? read : read.seeded(checkpoint.seed());
            SamplingBackend backend = session.backend(analysis, plugins, flags.threads());
            plain = session.watch(
                    monitor -> analysis.run(backend, monitor, checkpoint == null ? ProgressStore.NONE : checkpoint));
        }
        give(plain, session, outputs, flags.threads());
        return status(session, plain);
    }

    /** Gives the answer, with as much of what else was asked for as can be had, and only then reports any fault. */
    private static void give(Outcome plain, Session session, Outputs outputs, int threads) {
        boolean explains = session.arguments().has(Flag.EXPLAIN)
                || (session.arguments()
                                .path(Flag.OUTPUT)
                                .filter(SavedResult::isNetwork)
                                .isPresent()
                        && WeakPoints.canBeFound(plain.job().problem()));
        Attempts attempts = new Attempts();
        attempts.run(() -> plain.answer().orThrow());
        Supplier<Outcome> explain = () -> attempts.faultless()
                ? attempts.get(() -> session.watch(monitor -> WeakPoints.addTo(plain, threads, monitor)))
                        .orElseGet(() -> WeakPoints.failed(plain, attempts.firstFault()))
                : plain;
        Outcome explained = plain;
        if (explains) {
            new Attempts().run(() -> outputs.saveForNow(plain));
            session.interruption().fallBackOn(() -> outputs.print(plain));
            explained = explain.get();
            session.interruption().fallBackOn(() -> {});
        }
        Outcome fullest = explained;
        for (Consumer<Outcome> output : List.<Consumer<Outcome>>of(outputs::print, outputs::save)) {
            if (!attempts.run(() -> output.accept(fullest)) && explains) {
                attempts.run(() -> output.accept(plain));
            }
        }
        if (session.arguments().has(Flag.REPORT)) {
            session.interruption().fallBackOn(() -> {});
            Outcome reported = explains ? fullest : explain.get();
            attempts.run(() -> outputs.report(origin -> RunReport.of(reported, origin)));
        }
        attempts.throwFirstFault();
    }

    private static int status(Session session, Outcome outcome) {
        if (session.interruption().isRequested() || outcome.answer().stoppedBy() == StoppedBy.INTERRUPT) {
            return Exit.INTERRUPTED;
        }
        int status = Exit.of(outcome);
        if (status == Exit.TO_FIX) {
            session.console()
                    .tell(session.arguments().file() + ": the run ended before it had an estimate; "
                            + (outcome.answer().estimate().warnings().isEmpty()
                                    ? "allow more --time, or try another --estimator"
                                    : "the warning says why"));
        }
        return status;
    }
}
