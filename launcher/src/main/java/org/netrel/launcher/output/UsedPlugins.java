package org.netrel.launcher.output;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.netrel.api.NetworkFormat;
import org.netrel.api.Plugin;
import org.netrel.launcher.analysis.Outcome;
import org.netrel.launcher.plugins.Installed;
import org.netrel.launcher.plugins.Plugins;

/** The code behind a result: every plugin that the run prepared, and the format in which the links were read. */
final class UsedPlugins {
    private UsedPlugins() {}

    static List<Map<String, Object>> of(Outcome outcome, Map<String, Object> study) {
        Object format = study.get("network") instanceof Map<?, ?> network ? network.get("format") : null;
        Stream<Plugin> reader = outcome.job().installed().stream()
                .filter(plugin ->
                        plugin instanceof NetworkFormat && plugin.name().equals(format));
        return Stream.concat(outcome.answer().plugins().stream(), reader)
                .flatMap(Plugins::trace)
                .sorted(Comparator.comparing(Installed::kind)
                        .thenComparing(used -> used.plugin().name()))
                .map(UsedPlugins::fields)
                .toList();
    }

    private static Map<String, Object> fields(Installed used) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("kind", used.kind().noun());
        fields.put("name", used.plugin().name());
        fields.put("origin", used.origin());
        used.version().ifPresent(version -> fields.put("version", version));
        return fields;
    }
}
