package org.netrel.study;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.netrel.documents.files.InputFile;
import org.netrel.model.Problem;
import org.netrel.study.network.Routes;
import org.netrel.study.network.Site;

/**
 * What a study asks, read and checked.
 *
 * @param sites each node's id, label and position, by its number in the problem's network
 * @param notes what was assumed or left out in reading
 * @param doubts the signs that the input was not read as it was meant, each with its place and the ways to settle it
 * @param differsFromFirstRelease whether release 0.1 may have read another problem from the same files
 * @param inputs the network files or folders. The study's own file is not among them, since a result embeds the study
 * @param keys those that say what is asked, with every default; a file is an {@link InputFile}
 */
public record Study(
        Problem problem,
        List<Site> sites,
        Routes routes,
        List<String> notes,
        List<String> doubts,
        boolean differsFromFirstRelease,
        List<InputFile> inputs,
        Map<String, Object> keys) {
    static final int FORMAT = 1;

    /** The files that were read, with a folder's members in its place. */
    public List<InputFile> files() {
        return inputs.stream().flatMap(input -> input.files().stream()).toList();
    }

    /** A problem that was built in Java, and has no files. */
    public static Study of(Problem problem) {
        return new Study(problem, List.of(), Routes.NONE, List.of(), List.of(), false, List.of(), Map.of());
    }

    /**
     * The keys as maps, lists, strings, numbers and booleans, for a file in any given folder. Reading them from there
     * gives the identical problem. The function does not keep the network in memory.
     */
    public Function<Path, Map<String, Object>> resolver() {
        Map<String, Object> asked = keys;
        return base -> {
            Map<String, Object> study = new LinkedHashMap<>();
            study.put("format", FORMAT);
            asked.forEach((key, value) -> study.put(key, withPathsFrom(base, value)));
            return study;
        };
    }

    private static Object withPathsFrom(Path base, Object value) {
        if (value instanceof Map<?, ?> map) {
            Map<Object, Object> copy = new LinkedHashMap<>();
            map.forEach((key, inner) -> copy.put(key, withPathsFrom(base, inner)));
            return copy;
        }
        if (value instanceof List<?> list) {
            return list.stream().map(item -> withPathsFrom(base, item)).toList();
        }
        return value instanceof InputFile file ? file.pathFrom(base) : value;
    }
}
