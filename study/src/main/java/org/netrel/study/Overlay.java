package org.netrel.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netrel.documents.tree.Spelling;
import org.netrel.documents.tree.Value;

/** Lays changes over a study's keys. Maps are merged by key and lists of named items by name; any other value is replaced. */
final class Overlay {
    private Overlay() {}

    static Value.Fields of(Value.Fields study, List<Change> changes) {
        Value.Fields result = study;
        for (Change change : changes) {
            result = merged(result, change.keys().without(List.of(Change.LINKS, Change.GENERATORS)));
        }
        result = adding(result, "network", "added_links", added(changes, Change.LINKS));
        return adding(result, "flow", "added_generators", added(changes, Change.GENERATORS));
    }

    /** The maps that hold one value at a path. */
    static Value.Fields at(List<String> path, Value value) {
        return Value.Fields.empty(value.place())
                .with(path.get(0), path.size() == 1 ? value : at(path.subList(1, path.size()), value));
    }

    /** Hands over the path of each value that a change sets. Keys that give the same quantity have one path. */
    static void paths(List<String> path, Value value, Consumer<List<String>> action) {
        if (value instanceof Value.Fields map && !isWhole(path)) {
            map.entries().forEach((key, entry) -> paths(with(path, key), entry.value(), action));
        } else if (isNamed(value)) {
            for (Value item : value.items("")) {
                paths(with(path, Settings.name(item)), ((Value.Fields) item).without(List.of("name", "id")), action);
            }
        } else {
            String last = path.get(path.size() - 1);
            action.accept(with(
                    path.subList(0, path.size() - 1),
                    Settings.alternativeKeys(last).stream().findFirst().orElse(last)));
        }
    }

    static Value.Fields merged(Value.Fields map, Value.Fields change) {
        return merged(List.of(), map, change);
    }

    private static Value.Fields merged(List<String> path, Value.Fields map, Value.Fields change) {
        Map<String, Value.Entry> entries = new LinkedHashMap<>(map.entries());
        change.entries().forEach((key, entry) -> {
            if (entry.value() instanceof Value.Text) {
                Settings.alternativeKeys(key).forEach(entries::remove);
            }
        });
        change.entries().forEach((key, entry) -> {
            Value old = map.get(key).orElse(null);
            Value value = entry.value();
            if (isNamed(value)) {
                value = mergedItems(with(path, key), old, value);
            } else if (value instanceof Value.Fields inner && !isWhole(with(path, key))) {
                value = merged(
                        with(path, key),
                        old instanceof Value.Fields known ? known : Value.Fields.empty(inner.place()),
                        inner);
            }
            entries.put(key, new Value.Entry(value, entry.place()));
        });
        return new Value.Fields(entries, map.place());
    }

    private static Value mergedItems(List<String> path, @Nullable Value old, Value change) {
        String key = path.get(path.size() - 1);
        if (!(old instanceof Value.Items list)) {
            throw change.place()
                    .fault("the study does not list its '" + key
                            + "', so an option cannot change one of them; list them in the study");
        }
        List<Value> items = new ArrayList<>(list.values());
        List<String> names = items.stream().map(Settings::name).toList();
        for (Value item : change.items(key)) {
            String name = Settings.name(item);
            int at = names.indexOf(name);
            if (at < 0) {
                throw item.place()
                        .fault("'" + key + "' has no item '" + name + "'; "
                                + Spelling.suggest(name, names).orElse("choose among " + String.join(", ", names)));
            }
            items.set(at, merged(with(path, name), (Value.Fields) items.get(at), (Value.Fields) item));
        }
        return new Value.Items(List.copyOf(items), list.place());
    }

    /** A law and a capacity's levels are maps, but single values. */
    private static boolean isWhole(List<String> path) {
        boolean isName = path.size() == 3 && path.get(0).equals("overrides");
        return !path.isEmpty() && !isName && path.get(path.size() - 1).matches("capacity|repair|law");
    }

    private static boolean isNamed(Value value) {
        return value instanceof Value.Items list
                && !list.values().isEmpty()
                && list.values().stream().noneMatch(item -> Settings.name(item).isEmpty());
    }

    private static List<String> with(List<String> path, String key) {
        return Stream.concat(path.stream(), Stream.of(key)).toList();
    }

    private static List<Value> added(List<Change> changes, String key) {
        return changes.stream()
                .flatMap(change -> change.keys().get(key).stream())
                .flatMap(items -> items.items(key).stream())
                .toList();
    }

    private static Value.Fields adding(Value.Fields study, String section, String key, List<Value> items) {
        if (items.isEmpty()) {
            return study;
        }
        Value given = study.get(section)
                .orElseThrow(() ->
                        items.get(0).place().fault("the study has no '" + section + "' to add this to; leave it out"));
        Value.Fields map = given instanceof Value.Fields known
                ? known
                : section.equals("flow") ? FlowReader.fromFile(study, given) : Settings.asMap(section, given);
        List<Value> all = Stream.concat(map.get(key).stream().flatMap(old -> old.items(key).stream()), items.stream())
                .toList();
        return study.with(
                section, map.with(key, new Value.Items(all, items.get(0).place())));
    }
}
