package org.netrel.tasks.analysis;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.netrel.api.Plugin;
import org.netrel.documents.files.InputFile;
import org.netrel.documents.tree.JsonReader;
import org.netrel.documents.tree.JsonWriter;
import org.netrel.study.Study;

/**
 * A study that means the same in any folder and on any machine: every default is spelt out, each file is named by its
 * checksum, and the stop and the seed are left out.
 *
 * @param keys maps, lists and text
 * @param files where each named file is now
 */
public record PortableStudy(Map<?, ?> keys, Map<String, Path> files) {
    /** The name that {@link #readIn} gives the study's own file. */
    public static final String FILE = "study.json";

    private static final Pattern EXTENSION = Pattern.compile("\\.\\w{1,16}$");

    /** The portable form of a study. */
    public static PortableStudy of(Analysis analysis) {
        Study study = analysis.study();
        Path base = Path.of("").toAbsolutePath();
        Map<String, Path> files = new HashMap<>();
        Map<String, String> names = new HashMap<>();
        for (InputFile input : study.inputs()) {
            Matcher extension = EXTENSION.matcher(input.path().toString());
            String name = input.sha256() + (extension.find() ? extension.group() : "");
            input.files()
                    .forEach(file -> files.put(
                            input.members().isEmpty()
                                    ? name
                                    : name + "/" + file.path().getFileName(),
                            file.path()));
            names.put(input.pathFrom(base), name);
        }
        Map<String, Object> keys =
                new LinkedHashMap<>(analysis.resolver(analysis.job().stop()).apply(base));
        keys.remove("stop");
        keys.remove("title");
        keys.remove("seed");
        Map.of(
                        "network",
                        List.of("links", "nodes", "link_data"),
                        "service",
                        List.of("pairs"),
                        "flow",
                        List.of("generators", "profile"))
                .forEach((section, paths) -> {
                    if (keys.get(section) instanceof Map<?, ?> given) {
                        Map<Object, Object> renamed = new LinkedHashMap<>(given);
                        for (String key : paths) {
                            if (given.get(key) instanceof String path) {
                                renamed.put(key, names.getOrDefault(path, path));
                            } else if (given.get(key) instanceof List<?> list) {
                                renamed.put(
                                        key,
                                        list.stream()
                                                .map(item -> item instanceof String path
                                                        ? names.getOrDefault(path, path)
                                                        : item)
                                                .toList());
                            }
                        }
                        keys.put(section, renamed);
                    }
                });
        if (keys.get("shocks") instanceof String path) {
            keys.put("shocks", names.getOrDefault(path, path));
        }
        Object asText = JsonReader.read(FILE, JsonWriter.inline(keys)).plain();
        return new PortableStudy((Map<?, ?>) asText, files);
    }

    /** Another study of the same files. */
    public PortableStudy withKeys(Map<?, ?> others) {
        return new PortableStudy(others, files);
    }

    /** The study's own file. */
    public String text() {
        return JsonWriter.indented(keys);
    }

    /** Puts the study and its files in an empty folder, and reads it from there. */
    public Analysis readIn(Path folder, List<Plugin> installed) {
        try {
            for (Map.Entry<String, Path> file : files.entrySet()) {
                Files.createDirectories(
                        Objects.requireNonNull(folder.resolve(file.getKey()).getParent()));
                Files.copy(file.getValue(), folder.resolve(file.getKey()));
            }
            return Analysis.read(Files.writeString(folder.resolve(FILE), text()), List.of(), () -> installed);
        } catch (IOException e) {
            throw new UncheckedIOException("the study could not be copied (" + e.getMessage() + ")", e);
        }
    }
}
