package org.netrel.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The packaged jars, run as a user would run them: in a JVM of their own, from a scratch folder. */
final class Installation {
    static final Path PROJECT = Path.of("..").toAbsolutePath().normalize();
    static final String RAIL = PROJECT.resolve("examples/rail.yaml").toString();
    private static final String MAIN = "org.netrel.launcher.cli.Main";

    final Map<String, String> environment = new HashMap<>();
    private final Path folder;

    record Run(int status, String out, String err) {
        /** The text of a field of the JSON result that is a number, a word or a list of numbers. */
        String field(String name) {
            Matcher value = Pattern.compile("(?m)^  \"" + name + "\": (.*?),?$").matcher(out);
            assertThat(value.find()).as("%s in %s%s", name, out, err).isTrue();
            return value.group(1);
        }

        double probability() {
            return Double.parseDouble(field("failure_probability"));
        }

        List<String> digits() {
            return Stream.of("failure_probability", "standard_error", "interval", "samples")
                    .map(this::field)
                    .toList();
        }
    }

    Installation(Path folder) {
        this.folder = folder;
    }

    static List<Path> jars() throws IOException {
        try (Stream<Path> libraries = Files.list(Path.of(System.getProperty("netrel.lib")))) {
            return Stream.concat(Stream.of(Path.of(System.getProperty("netrel.jar"))), libraries)
                    .toList();
        }
    }

    static String path() throws IOException {
        return jars().stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }

    /** Runs a tool of the JDK, such as javac or jar, which must succeed. */
    static void tool(String name, String... args) {
        StringWriter log = new StringWriter();
        PrintWriter writer = new PrintWriter(log);
        int status = ToolProvider.findFirst(name).orElseThrow().run(writer, writer, args);
        assertThat(status).as("%s", log).isZero();
    }

    Run netrel(String... args) throws Exception {
        return finish(start(args));
    }

    Run netrelOnClassPath(String... args) throws Exception {
        return finish(java(List.of("-cp", path(), MAIN), args));
    }

    Process start(String... args) throws IOException {
        return java(List.of("-p", path(), "--add-modules", "java.se", "-m", "org.netrel.launcher/" + MAIN), args);
    }

    Process java(List<String> options, String... args) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-XX:+UseSerialGC", "-Dnetrel.home=" + folder.resolve("home")));
        command.addAll(options);
        command.addAll(List.of(args));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("stdout").toFile())
                .redirectError(folder.resolve("stderr").toFile());
        builder.environment().keySet().removeIf(name -> name.matches("NETREL_.*|.*JAVA.*_OPTIONS"));
        builder.environment().putAll(environment);
        return builder.start();
    }

    Run finish(Process process) throws Exception {
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).as("netrel ends").isTrue();
        } finally {
            process.destroyForcibly();
        }
        return new Run(
                process.exitValue(),
                Files.readString(folder.resolve("stdout")),
                Files.readString(folder.resolve("stderr")));
    }
}
