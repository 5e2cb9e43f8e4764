package org.netrel.launcher.study;

import java.util.List;
import java.util.Map;
import org.netrel.launcher.document.Place;
import org.netrel.launcher.document.Value;
import org.netrel.launcher.document.Yaml;
import org.netrel.launcher.network.FailureData;

/** Lays flags over a study, before anything in it is interpreted. */
final class Settings {
    /** The key that a short form stands for: {@code estimator: zvis} is {@code estimator: {name: zvis}}. */
    private static final Map<String, String> SHORT_FORMS = Map.of("network", "links");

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
            result = set(result, List.of(setting.key().split("\\.", -1)), Yaml.inline(setting.flag(), setting.value()));
        }
        return result;
    }

    private static Value.Fields set(Value.Fields map, List<String> path, Value value) {
        String key = path.get(0);
        if (path.size() == 1) {
            return (FailureData.FIELDS.contains(key) ? map.without(FailureData.FIELDS) : map).with(key, value);
        }
        Value.Fields inner = map.get(key).map(old -> asMap(key, old)).orElse(Value.Fields.empty(value.place()));
        return map.with(key, set(inner, path.subList(1, path.size()), value));
    }

    private static Value.Fields asMap(String key, Value value) {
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
