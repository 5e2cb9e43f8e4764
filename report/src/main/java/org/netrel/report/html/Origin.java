package org.netrel.report.html;

import java.io.File;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.netrel.tasks.analysis.Outcome;

/**
 * Where a report comes from. Its reader has other folders than its author, so it names files without theirs.
 *
 * @param study empty text if the problem was built in Java
 * @param arguments the command's words; none from Java
 * @param files every file that was read
 */
public record Origin(Path study, List<String> arguments, List<Path> files, String version) {
    /** The study's title, or else the name of its file. */
    String subject(List<Outcome> outcomes) {
        return outcomes.stream()
                .limit(1)
                .map(outcome -> outcome.sources()
                        .study()
                        .apply(Path.of("").toAbsolutePath())
                        .get("title"))
                .filter(Objects::nonNull)
                .map(Object::toString)
                .findFirst()
                .orElseGet(() -> Objects.toString(study.getFileName(), ""));
    }

    /** The innermost folder that holds all that a run has read beside its study. */
    static Path folderOf(Outcome outcome) {
        List<Path> inputs = outcome.sources().inputs().stream()
                .map(input -> input.path().toAbsolutePath().normalize())
                .toList();
        Path folder =
                inputs.isEmpty() ? Path.of("").toAbsolutePath() : inputs.get(0).getParent();
        while (folder != null && folder.getParent() != null && !holdsAll(folder, inputs)) {
            folder = folder.getParent();
        }
        return Objects.requireNonNull(folder);
    }

    /** A run's study, with each input by its name alone unless two share one. */
    static Map<String, Object> studyOf(Outcome outcome) {
        Path folder = folderOf(outcome);
        List<String> paths = outcome.sources().inputs().stream()
                .map(input -> input.pathFrom(folder))
                .distinct()
                .toList();
        Map<String, Object> study =
                new LinkedHashMap<>(outcome.sources().study().apply(folder));
        if (paths.stream().map(Origin::name).distinct().count() == paths.size()) {
            study.replaceAll((key, value) -> byName(value, paths));
        }
        return study;
    }

    /** A model that is a folder is named in the study by that folder, and among the inputs by its files. */
    private static Object byName(Object value, List<String> paths) {
        if (value instanceof Map<?, ?> map) {
            Map<Object, Object> named = new LinkedHashMap<>(map);
            named.replaceAll((key, inner) -> byName(inner, paths));
            return named;
        }
        if (value instanceof List<?> list) {
            return list.stream().map(item -> byName(item, paths)).toList();
        }
        return value instanceof String text
                        && text.contains("/")
                        && paths.stream().anyMatch(path -> path.equals(text) || path.equals(text + "/" + name(path)))
                ? name(text)
                : value;
    }

    private static String name(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    private static boolean holdsAll(Path folder, List<Path> files) {
        return files.stream().allMatch(file -> file.startsWith(folder));
    }

    String command() {
        return arguments.stream()
                .map(Origin::withoutFolder)
                .map(word -> word.matches("[\\w./,:=+%@-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" ", "netrel ", ""));
    }

    /** Takes the folders out of the places that messages name. */
    UnaryOperator<String> withoutFolders() {
        Map<String, String> names = new TreeMap<>(
                Comparator.comparingInt((String path) -> -path.length()).thenComparing(path -> path));
        for (Path file : files) {
            // A row of a model that is a folder has that as its place.
            Stream.ofNullable(file.getParent())
                    .filter(folder -> folder.getParent() != null)
                    .forEach(folder -> names.put(folder + ":", folder.getFileName() + ":"));
            Stream.of(file, file.toAbsolutePath())
                    .filter(path -> path.getParent() != null)
                    .forEach(path -> names.put(path.toString(), String.valueOf(path.getFileName())));
        }
        return text -> text.indexOf(File.separatorChar) < 0
                ? text
                : names.entrySet().stream()
                        .reduce(
                                text,
                                (left, name) -> left.replace(name.getKey(), name.getValue()),
                                (one, other) -> one);
    }

    /** A word such as a node's name may have a slash too, so only a folder that exists is taken off. */
    private static String withoutFolder(String word) {
        return Pattern.compile("[^=,]+").matcher(word).replaceAll(part -> {
            File file = new File(part.group());
            return Matcher.quoteReplacement(
                    file.getParentFile() != null && file.getParentFile().isDirectory() ? file.getName() : part.group());
        });
    }
}
