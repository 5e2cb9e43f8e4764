package org.netrel.launcher.cli;

import java.util.List;
import java.util.function.Function;
import org.netrel.engine.run.Monitor;
import org.netrel.engine.run.SamplingBackend;
import org.netrel.launcher.plugins.Plugins;
import org.netrel.tasks.analysis.Analysis;
import org.netrel.tasks.cluster.Dispatch;

/** What a command has to work with. */
record Session(Arguments arguments, Console console, Interruption interruption) {
    /** Loads the plugins, and tells the user of any that were left out. */
    Plugins loadPlugins() {
        Plugins plugins = Plugins.load(arguments.paths(Flag.PLUGINS));
        for (String fault : plugins.faults()) {
            console.tell("warning: " + fault);
        }
        return plugins;
    }

    /** Under {@code --strict}, refuses input that is in doubt. */
    void checkDoubts(List<String> doubts) {
        if (arguments.has(Flag.STRICT)) {
            Analysis.refuse(doubts);
        }
    }

    /** Does the long part under a progress bar. From now on, Ctrl-C waits for the answer so far. */
    <T> T watch(Function<Monitor, T> work) {
        interruption.expectAnswer();
        try (ProgressBar bar = new ProgressBar(console, interruption)) {
            return work.apply(bar);
        }
    }

    /** Where an analysis draws its samples. */
    SamplingBackend backend(Analysis analysis, Plugins plugins, int threads) {
        return arguments
                .get(Flag.SPARK)
                .map(master -> Dispatch.backend(master, analysis, plugins.dropIns(), console::tell))
                .orElse(SamplingBackend.ofThreads(threads));
    }
}
