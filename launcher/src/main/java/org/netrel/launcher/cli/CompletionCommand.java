package org.netrel.launcher.cli;

import java.util.List;
import java.util.Set;

final class CompletionCommand implements Command {
    @Override
    public String name() {
        return "completion";
    }

    @Override
    public Operand operand() {
        return Operand.NONE;
    }

    @Override
    public Set<Flag> flags() {
        return Set.of();
    }

    @Override
    public List<String> description() {
        return List.of("Prints a completion script for bash and zsh: source <(netrel completion)");
    }

    @Override
    public int run(Session session) {
        session.console().print(Help.completion());
        return Exit.ANSWER;
    }
}
