package org.netrel.report.data;

import java.util.List;
import java.util.Map;
import org.netrel.documents.tree.InlineList;

/** Writes a study's keys as YAML that people can go on editing. */
public final class StudyYaml {
    private static final int WIDTH = 110;

    private StudyYaml() {}

    /** Each value on one line where it fits, and otherwise with a line for each of its entries. */
    public static String of(Map<String, Object> study) {
        StringBuilder text = new StringBuilder();
        write(study, "", text);
        return text.toString();
    }

    private static void write(Map<?, ?> map, String indent, StringBuilder text) {
        map.forEach((key, value) -> {
            String start = indent + InlineList.text(key) + ":";
            String inline = InlineList.text(value);
            if (start.length() + inline.length() > WIDTH && value instanceof Map<?, ?> inner && !inner.isEmpty()) {
                write(inner, indent + "  ", text.append(start).append('\n'));
            } else if (start.length() + inline.length() > WIDTH && value instanceof List<?> items && !items.isEmpty()) {
                text.append(start).append('\n');
                items.forEach(item -> text.append(indent)
                        .append("  - ")
                        .append(InlineList.text(item))
                        .append('\n'));
            } else {
                text.append(start).append(' ').append(inline).append('\n');
            }
        });
    }
}
