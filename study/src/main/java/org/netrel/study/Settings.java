package org.netrel.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.netrel.documents.tree.Place;
import org.netrel.documents.tree.Spelling;
import org.netrel.documents.tree.Value;
import org.netrel.documents.tree.YamlReader;
import org.netrel.tables.columns.Fields;

/** Lays flags over a study, before anything in it is interpreted. */
final class Settings {
    /** The key that a short form stands for: {@code estimator: zvis} is {@code estimator: {name: zvis}}. */
    private static final Map<String, String> SHORT_FORMS = Map.of("network", "links");

    private static final List<String> REPAIR = List.of("repair_rate", "mttr");

    private Settings() {}

    static Value.Fields apply(Value.Fields study, List<Setting> settings) {
        Value.Fields result = study;
        for (Setting setting : settings) {
            if (setting.key().startsWith("stop.")) {
                result = result.without(List.of("stop"));
            } else if (setting.key().equals("terminals")
                    && !setting.value().strip().equals("all")) {
                result = result.without(List.of("source"));
            }
        }
        for (Setting setting : settings) {
            result = set(
                    result,
                    List.of(setting.key().split("\\.", -1)),
                    YamlReader.inline(setting.flag(), setting.value()));
        }
        return result;
    }

    private static Value.Fields set(Value.Fields map, List<String> path, Value value) {
        String key = path.get(0);
        if (path.size() == 1) {
            return map.without(alternativeKeys(key)).with(key, value);
        }
        if (map.get(key).orElse(map) instanceof Value.Items list && !key.equals("terminals")) {
            return map.with(key, setInItem(key, list, path.subList(1, path.size()), value));
        }
        Value.Fields inner = map.get(key).map(old -> asMap(key, old)).orElse(Value.Fields.empty(value.place()));
        return map.with(key, set(inner, path.subList(1, path.size()), value));
    }

    /** The other keys that specify the same quantity. A flag that sets this key removes them. */
    static List<String> alternativeKeys(String key) {
        return Fields.FAILURE.contains(key) ? Fields.FAILURE : REPAIR.contains(key) ? REPAIR : List.of();
    }

    /** The path starts with an item's name or id, or else its position from 1. */
    private static Value setInItem(String key, Value.Items list, List<String> path, Value value) {
        List<Value> items = new ArrayList<>(list.values());
        List<String> names = items.stream().map(Settings::name).toList();
        String wanted = path.get(0);
        int at = names.contains(wanted) && !wanted.isEmpty()
                ? names.indexOf(wanted)
                : wanted.matches("\\d{1,9}") ? Integer.parseInt(wanted) - 1 : -1;
        if (at < 0 || at >= items.size()) {
            throw value.place()
                    .fault("'" + key + "' has no item '" + wanted + "'; "
                            + Spelling.suggest(wanted, names)
                                    .orElse("give an item's name, or its position from 1 to " + items.size()));
        }
        if (path.size() > 1 && !(items.get(at) instanceof Value.Fields)) {
            throw value.place()
                    .fault("item '" + wanted + "' of '" + key
                            + "' is not a map, so a flag cannot set a key in it; give the whole item");
        }
        items.set(
                at, path.size() == 1 ? value : set((Value.Fields) items.get(at), path.subList(1, path.size()), value));
        return new Value.Items(List.copyOf(items), list.place());
    }

    static String name(Value item) {
        return item instanceof Value.Fields map
                ? map.get("id")
                        .or(() -> map.get("name"))
                        .map(name -> name.plain().toString().strip())
                        .orElse("")
                : "";
    }

    static Value.Fields asMap(String key, Value value) {
        if (value instanceof Value.Fields map) {
            return map;
        }
        Place place = value.place();
        if (value.plain().equals("")) {
            return Value.Fields.empty(place);
        }
        if (List.of("defaults", "links", "nodes", "terminals").contains(key)) {
            throw place.fault("'" + key + "' is not a map, so a flag cannot set a key in it; write it as {key: value}");
        }
        return Value.Fields.empty(place).with(SHORT_FORMS.getOrDefault(key, "name"), value);
    }
}
