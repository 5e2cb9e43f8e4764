package org.netrel.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.netrel.launcher.Installation.PROJECT;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.netrel.launcher.Installation.Run;

/**
 * Types the netrel commands that the manual, the help and the examples show into a shell, in a folder that holds only
 * the examples; {@code ./netrel} stands for the archive's script. The plugin guide needs Maven and {@code --spark} a
 * cluster, so .ci/plugin and SparkIT cover those.
 */
@Execution(ExecutionMode.CONCURRENT)
class DocsIT {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```\\w*\n(.*?)^```");
    private static final Pattern COMMAND = Pattern.compile("(?m)^(?:#  )? *(?:\\./)?(netrel .*)");
    private static final Pattern LINK = Pattern.compile("(?:\\]\\(|src=\")(?!https?:)([^)\"#]*)(?:#([^)]*))?[)\"]");

    private Installation installation;

    @BeforeEach
    void install(@TempDir Path folder) throws IOException {
        assumeTrue(File.separatorChar == '/', "the commands need a POSIX shell");
        installation = new Installation(folder);
        Installation.copy(PROJECT.resolve("examples"), folder.resolve("examples"));
    }

    static List<Path> pages() throws IOException {
        return Stream.concat(Stream.of(PROJECT.resolve("README.md")), filesIn("docs", ".md").stream())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void aPagesCommandsWorkInTheOrderShown(Path page) throws Exception {
        if (!page.endsWith("plugins.md")) {
            typeAll(blocksOf(page));
        }
    }

    @Test
    void theCommandsInTheExamplesWork() throws Exception {
        int typed = 0;
        for (Path study : filesIn("examples", ".yaml")) {
            typed += typeAll(Files.readString(study));
        }
        assertThat(typed).isPositive();
    }

    @Test
    void theCommandsInTheHelpWork() throws Exception {
        for (String command : List.of("run", "inspect", "compare", "sweep", "improve")) {
            String help = installation.shell("netrel " + command + " --help").out();
            assertThat(typeAll(help.substring(help.indexOf("Examples:")))).isPositive();
        }
    }

    @Test
    void theReadmeShowsWhatItsFirstCommandPrints() throws Exception {
        String blocks = blocksOf(PROJECT.resolve("README.md"));
        Run run = installation.shell(commandsIn(blocks).get(0));

        List<String> shown = BLOCK.matcher(Files.readString(PROJECT.resolve("README.md")))
                .results()
                .map(block -> block.group(1))
                .filter(block -> block.startsWith("Failure probability"))
                .flatMap(String::lines)
                .toList();
        assertThat(shown).hasSizeGreaterThan(5);
        assertThat(run.out().lines()).containsSubsequence(shown);
        assertThat(run.out()).doesNotContain("the reductions alone");
    }

    @Test
    void theLibrarysPageIsAProgramThatPrintsWhatItsCommentsSay(@TempDir Path sources) throws Exception {
        String code = blocksOf(PROJECT.resolve("docs/library.md"));
        Path source = Files.writeString(sources.resolve("Page.java"), """
            import java.math.*;
            import java.nio.file.*;
            import java.time.*;
            import java.util.*;
            import org.netrel.launcher.*;
            import org.netrel.model.*;
            public class Page { public static void main(String[] args) { CODE } }
            """.replace("CODE", code));
        Installation.tool(
                "javac", "-p", Installation.path(), "--add-modules", "org.netrel.launcher", source.toString());

        Run run = installation.finish(installation.java(
                List.of("-p", Installation.path(), "--add-modules", "org.netrel.launcher", "-cp", sources.toString()),
                "Page"));

        List<String> promised = Pattern.compile("println\\(.*\\); +// (.*)")
                .matcher(code)
                .results()
                .map(line -> line.group(1))
                .toList();
        assertThat(run.err()).isEmpty();
        assertThat(run.out().lines().toList())
                .hasSizeGreaterThan(10)
                .zipSatisfy(promised, (line, start) -> assertThat(line).startsWith(start));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void aPagesLinksLeadSomewhere(Path page) throws IOException {
        for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).as(link.group()).exists();
            if (link.group(2) != null) {
                assertThat(Files.readAllLines(target).stream()
                                .filter(line -> line.startsWith("#"))
                                .map(DocsIT::anchor))
                        .as(link.group())
                        .contains(link.group(2));
            }
        }
    }

    private int typeAll(String text) throws Exception {
        List<String> commands = commandsIn(text);
        for (String command : commands) {
            Run run = installation.shell(command);
            assertThat(run.status())
                    .as("%s%n%s%s", command, run.out(), run.err())
                    .isZero();
            assertThat(run.out()).as(command).isNotEmpty();
            assertThat(run.err()).as(command).isEmpty();
        }
        return commands.size();
    }

    private static List<String> commandsIn(String text) {
        return COMMAND.matcher(text.replace("\\\n", " "))
                .results()
                .map(command -> command.group(1))
                .filter(command -> !command.contains("--spark"))
                .toList();
    }

    private static String blocksOf(Path page) throws IOException {
        List<String> blocks = new ArrayList<>();
        BLOCK.matcher(Files.readString(page)).results().forEach(block -> blocks.add(block.group(1)));
        return String.join("", blocks);
    }

    private static String anchor(String heading) {
        return heading.replaceAll("[^\\w -]", "").strip().replace(' ', '-').toLowerCase(Locale.ROOT);
    }

    private static List<Path> filesIn(String folder, String extension) throws IOException {
        try (Stream<Path> files = Files.list(PROJECT.resolve(folder))) {
            return files.filter(file -> file.toString().endsWith(extension))
                    .sorted()
                    .toList();
        }
    }
}
