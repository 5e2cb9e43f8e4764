package org.netrel.launcher.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.netrel.api.InputException;
import org.netrel.documents.tree.Spelling;
import org.netrel.engine.plan.PluginFailure;
import org.netrel.launcher.plugins.Plugins;
import org.netrel.tasks.cluster.ClusterFailure;

/** The command line: picks the command, and turns every fault into a line of text and an exit status. */
public final class Main {
    static final List<Command> COMMANDS = List.of(
            new RunCommand(),
            new InspectCommand(),
            new CompareCommand(),
            new SweepCommand(),
            new ImproveCommand(),
            new PluginsCommand(),
            new CompletionCommand());

    private Main() {}

    /** Runs a command and exits. */
    public static void main(String[] args) {
        Console console = new Console(
                writer(FileDescriptor.out), writer(FileDescriptor.err), Boolean.getBoolean("netrel.terminal"));
        Interruption interruption = new Interruption(console);
        interruption.install();
        interruption.exit(execute(console, interruption, args));
    }

    static int execute(Console console, Interruption interruption, String... args) {
        if (args.length == 0) {
            console.err().print(Help.overview());
            console.err().flush();
            return Exit.TO_FIX;
        }
        try {
            int status = dispatch(console, interruption, List.of(args));
            if (console.out().checkError()) {
                console.tell("netrel: standard output could not be written");
                return Exit.FAULT;
            }
            return status;
        } catch (UsageException e) {
            console.tell(String.valueOf(e.getMessage()));
            return Exit.TO_FIX;
        } catch (Throwable e) {
            return report(console, e);
        }
    }

    private static int dispatch(Console console, Interruption interruption, List<String> words) {
        List<String> flags = words.contains("--") ? words.subList(0, words.indexOf("--")) : words;
        if (flags.contains("--version") || flags.contains("-V")) {
            console.print(Plugins.version() + " on Java " + Runtime.version() + "\n");
            return Exit.ANSWER;
        }
        if (flags.contains("--help") || flags.contains("-h")) {
            console.print(words.get(0).startsWith("-") ? Help.overview() : Help.of(command(words.get(0))));
            return Exit.ANSWER;
        }
        Command command = command(words.get(0));
        return command.run(new Session(new Arguments(command, words.subList(1, words.size())), console, interruption));
    }

    private static Command command(String name) {
        for (Command command : COMMANDS) {
            if (command.name().equals(name)) {
                return command;
            }
        }
        List<String> names = COMMANDS.stream().map(Command::name).toList();
        throw new UsageException(
                "netrel",
                "there is no command '" + name + "'",
                Spelling.suggest(name, names)
                        .orElse("start with one of " + String.join(", ", names) + ", or see 'netrel --help'"));
    }

    private static int report(Console console, Throwable fault) {
        if (System.getenv("NETREL_DEBUG") != null) {
            fault.printStackTrace(console.err());
        }
        if (fault instanceof InputException input) {
            console.tell((input.place().isPresent() ? "" : "netrel: ") + input.getMessage());
            for (Throwable other : input.getSuppressed()) {
                if (other instanceof InputException) {
                    console.tell(String.valueOf(other.getMessage()));
                }
            }
            return Exit.TO_FIX;
        }
        if (fault instanceof OutOfMemoryError || fault.getCause() instanceof OutOfMemoryError) {
            console.tell("netrel: out of memory; use fewer --threads, or allow more, as in NETREL_JAVA_OPTS=-Xmx8g");
        } else if (fault instanceof PluginFailure
                || fault instanceof ClusterFailure
                || fault instanceof UncheckedIOException) {
            console.tell("netrel: " + fault.getMessage());
        } else {
            console.tell("netrel: unexpected fault: " + fault + "; set NETREL_DEBUG=1 to see where it arose");
        }
        return Exit.FAULT;
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
    }
}
