package org.netrel.report.description;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.netrel.documents.tree.InlineList;
import org.netrel.study.Change;

/** Says what an option does, in the study's own terms. */
final class ChangeWords {
    private ChangeWords() {}

    static String of(Change change) {
        List<String> clauses = new ArrayList<>();
        ((Map<?, ?>) change.keys().plain()).forEach((key, value) -> {
            switch (key.toString()) {
                case "add" ->
                    items(value)
                            .forEach(link -> clauses.add("add a link from " + link.get("from") + " to " + link.get("to")
                                    + data(link, "from", "to", "id")));
                case "generators" ->
                    items(value)
                            .forEach(unit -> clauses.add(
                                    "add a generator" + (unit.containsKey("node") ? " at " + unit.get("node") : "")
                                            + data(unit, "node", "id")));
                case "overrides" ->
                    ((Map<?, ?>) value)
                            .forEach((kind, named) -> ((Map<?, ?>) named)
                                    .forEach((name, fields) -> override(
                                            kind.toString().replaceFirst("s$", " ") + name,
                                            (Map<?, ?>) fields,
                                            clauses)));
                default -> settings(key.toString(), value, clauses);
            }
        });
        return String.join("; ", clauses);
    }

    private static void override(String component, Map<?, ?> fields, List<String> clauses) {
        List<String> data = new ArrayList<>();
        fields.forEach((field, value) -> {
            switch (field.toString()) {
                case "parallel" ->
                    clauses.add(
                            value.equals("2")
                                    ? "give " + component + " a twin"
                                    : "have " + value + " of " + component + " side by side");
                case "risk_groups" ->
                    clauses.add("take " + component + " out of every shared risk"
                            + (value.equals(List.of()) || value.equals("") ? "" : " but " + text(value)));
                case "test_interval" ->
                    clauses.add("test " + component + " every " + value
                            + (value.toString().matches("[\\d.]+") ? " hours" : ""));
                default -> data.add(field + " " + text(value));
            }
        });
        if (!data.isEmpty()) {
            clauses.add("bring " + component + " to " + String.join(", ", data));
        }
    }

    private static void settings(String path, Object value, List<String> clauses) {
        if (value instanceof Map<?, ?> map) {
            map.forEach((key, inner) -> {
                if (!key.equals("name")) {
                    settings(path + "." + key, inner, clauses);
                }
            });
        } else if (value instanceof List<?> list && !list.isEmpty() && list.get(0) instanceof Map<?, ?>) {
            items(list).forEach(item -> settings(path + "." + item.get("name"), item, clauses));
        } else {
            clauses.add(
                    path.matches("\\w+\\.crews")
                            ? "have " + value + " repair crews"
                            : path.matches("maintenance\\.spares\\..+\\.stock")
                                    ? "keep " + value + " spares of "
                                            + path.replaceAll("^maintenance\\.spares\\.|\\.stock$", "")
                                    : "set " + path + " to " + text(value));
        }
    }

    private static String data(Map<?, ?> fields, String... said) {
        String rest = fields.entrySet().stream()
                .filter(field -> !Arrays.asList(said).contains(field.getKey().toString()))
                .map(field -> field.getKey() + " " + text(field.getValue()))
                .collect(Collectors.joining(", "));
        return rest.isEmpty() ? "" : " (" + rest + ")";
    }

    private static String text(Object value) {
        return value instanceof String text ? text : InlineList.text(value);
    }

    private static List<Map<?, ?>> items(Object list) {
        return ((List<?>) list)
                .stream().<Map<?, ?>>map(item -> (Map<?, ?>) item).toList();
    }
}
