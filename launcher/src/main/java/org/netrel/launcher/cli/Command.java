package org.netrel.launcher.cli;

import java.util.List;
import java.util.Set;

/** One of netrel's commands: what it takes, its help, and its work. */
interface Command {
    String name();

    Operand operand();

    Set<Flag> flags();

    /** One line, and then any further paragraphs. */
    List<String> description();

    default List<String> examples() {
        return List.of();
    }

    /** Returns the exit status. */
    int run(Session session);

    /** What follows a command's name, besides flags. */
    enum Operand {
        FILE,
        OPTIONAL_NAME,
        NONE
    }
}
