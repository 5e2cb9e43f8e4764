package org.netrel.launcher.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.netrel.api.InputException;
import org.netrel.launcher.cluster.ClusterFailure;
import org.netrel.launcher.plugins.Plugins;
import org.netrel.launcher.run.PluginFailure;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line: picks the command, and turns every fault into a line of text and an exit status. */
@Command(
        name = "netrel",
        description = "Estimates how likely a network is to fail, however small that chance is.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        abbreviateSynopsis = true,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:an answer",
            "2:something for you to fix, or no estimate within the limits",
            "3:--require is not met, or undecided",
            "1:any other fault",
            "130:interrupted; the answer so far is still given"
        })
public final class Main {
    private Main() {}

    /** Runs a command and exits. */
    public static void main(String[] args) {
        // picocli would otherwise load these classes on every start, for converters that no flag uses.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        Console console = new Console(
                writer(FileDescriptor.out), writer(FileDescriptor.err), Boolean.getBoolean("netrel.terminal"));
        Interruption interruption = new Interruption(console);
        interruption.install();
        interruption.exit(execute(console, interruption, args));
    }

    static int execute(Console console, Interruption interruption, String... args) {
        CommandLine line = new CommandLine(new Main())
                .addSubcommand(new RunCommand(console, interruption))
                .addSubcommand(new InspectCommand(console))
                .addSubcommand(new CompareCommand(console, interruption))
                .addSubcommand(new SweepCommand(console, interruption))
                .addSubcommand(new PluginsCommand(console))
                .addSubcommand(new CompletionCommand(console))
                .setExpandAtFiles(false)
                .setOut(console.out())
                .setErr(console.err())
                .setParameterExceptionHandler((fault, given) -> misuse(console, fault))
                .setExecutionExceptionHandler((fault, command, parsed) -> report(console, fault));
        if (args.length == 0) {
            line.usage(console.err());
            return Exit.TO_FIX;
        }
        try {
            int status = line.execute(args);
            if (console.out().checkError()) {
                console.tell("netrel: standard output could not be written");
                return Exit.FAULT;
            }
            return status;
        } catch (VirtualMachineError | LinkageError | AssertionError e) {
            return report(console, e);
        }
    }

    private static int misuse(Console console, ParameterException fault) {
        List<String> near = fault instanceof UnmatchedArgumentException unknown ? unknown.getSuggestions() : List.of();
        String command = fault.getCommandLine().getCommandSpec().qualifiedName();
        String remedy =
                near.isEmpty() ? "see '" + command + " --help'" : "did you mean " + String.join(" or ", near) + "?";
        console.tell(command + ": " + fault.getMessage() + "; " + remedy);
        return Exit.TO_FIX;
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

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Plugins.versionOf(Main.class).orElse("(unpackaged)");
            return new String[] {"netrel " + version + " on Java " + Runtime.version()};
        }
    }
}
