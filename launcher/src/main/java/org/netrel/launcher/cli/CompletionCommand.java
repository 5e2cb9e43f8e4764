package org.netrel.launcher.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Derives shell completion from the commands themselves, so that it cannot fall behind them. */
@Command(name = "completion", description = "Prints a completion script for bash and zsh: source <(netrel completion)")
final class CompletionCommand implements Runnable {
    private final Console console;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    CompletionCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        console.out().print(AutoComplete.bash(spec.root().name(), spec.root().commandLine()));
        console.out().flush();
    }
}
