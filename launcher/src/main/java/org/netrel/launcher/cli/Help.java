package org.netrel.launcher.cli;

import java.io.File;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The help and the shell's completion, which picocli derives from the commands so that they cannot fall behind. */
final class Help {
    private static final Set<Flag> PATHS = Set.of(Flag.OUTPUT, Flag.REPORT, Flag.CHECKPOINT, Flag.PLUGINS);

    private Help() {}

    static String overview() {
        return netrel().getUsageMessage(Ansi.OFF);
    }

    static String of(Command command) {
        return netrel().getCommandSpec()
                .subcommands()
                .getOrDefault(command.name(), netrel())
                .getUsageMessage(Ansi.OFF);
    }

    static String completion() {
        return AutoComplete.bash("netrel", netrel());
    }

    private static CommandLine netrel() {
        CommandSpec netrel =
                spec("netrel", List.of("Estimates how likely a network is to fail, however small that chance is."));
        for (Command command : Main.COMMANDS) {
            netrel.addSubcommand(command.name(), spec(command));
        }
        return new CommandLine(netrel);
    }

    private static CommandSpec spec(Command command) {
        CommandSpec spec = spec(command.name(), command.description());
        switch (command.operand()) {
            case FILE ->
                spec.addPositional(PositionalParamSpec.builder()
                        .paramLabel("FILE")
                        .index("0")
                        .required(true)
                        .type(File.class)
                        .description("A study in YAML or JSON, a network file, or a saved result.")
                        .build());
            case OPTIONAL_NAME ->
                spec.addPositional(PositionalParamSpec.builder()
                        .paramLabel("NAME")
                        .index("0")
                        .arity("0..1")
                        .description("A plugin to describe in full.")
                        .build());
            case NONE -> {}
        }
        for (Flag flag : command.flags()) {
            spec.addOption(OptionSpec.builder(flag.toString())
                    .paramLabel(flag.label())
                    .type(PATHS.contains(flag) ? File.class : flag.takesValue() ? String.class : boolean.class)
                    .required(flag == Flag.VARY)
                    .description(literal(flag.description()))
                    .build());
        }
        if (!command.examples().isEmpty()) {
            spec.usageMessage()
                    .footerHeading("%nExamples:%n")
                    .footer(command.examples().stream()
                            .map(line -> literal("  " + line))
                            .toArray(String[]::new));
        }
        return spec;
    }

    private static CommandSpec spec(String name, List<String> paragraphs) {
        Map<String, String> statuses = new LinkedHashMap<>();
        statuses.put("" + Exit.ANSWER, "an answer");
        statuses.put("" + Exit.TO_FIX, "something for you to fix, or no estimate within the limits");
        statuses.put("" + Exit.NOT_MET, "--require is not met, or undecided");
        statuses.put("" + Exit.FAULT, "any other fault");
        statuses.put("" + Exit.INTERRUPTED, "interrupted; the answer so far is still given");
        CommandSpec spec = CommandSpec.create().name(name).mixinStandardHelpOptions(true);
        spec.usageMessage()
                .description(paragraphs.stream()
                        .flatMap(text -> List.of(literal(text), "").stream())
                        .toArray(String[]::new))
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .exitCodeListHeading("%nExit status:%n")
                .exitCodeList(statuses);
        return spec;
    }

    /** picocli takes every text for a format. */
    private static String literal(String text) {
        return text.replace("%", "%%");
    }
}
