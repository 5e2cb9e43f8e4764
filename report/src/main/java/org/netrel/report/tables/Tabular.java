package org.netrel.report.tables;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.netrel.documents.tree.JsonWriter;
import org.netrel.report.data.JsonResult;
import org.netrel.report.description.Words;

/** Several runs, which can be written in three ways. */
public interface Tabular {

    /** The table and its remarks, for people. */
    List<String> lines();

    /** A line of headings, and a line for each run. */
    String csv();

    /** The JSON's fields, with paths relative to the folder in which it will be kept. */
    Map<String, Object> fields(Path folder);

    /** The lines, safe for a terminal. */
    default String text() {
        return lines().stream().map(Words::printable).collect(Collectors.joining("\n", "", "\n"));
    }

    /** The fields, after the format's version. */
    default String json(Path folder) {
        Map<String, Object> document = new LinkedHashMap<>();
        document.put("format", JsonResult.FORMAT);
        document.putAll(fields(folder));
        return JsonWriter.indented(document);
    }

    /** What a file of this name holds: CSV if it ends so, and otherwise JSON. */
    default String saved(Path name, Path folder) {
        return name.toString().toLowerCase(Locale.ROOT).endsWith(".csv") ? csv() : json(folder);
    }
}
