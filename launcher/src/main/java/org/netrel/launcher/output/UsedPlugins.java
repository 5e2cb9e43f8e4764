package org.netrel.launcher.output;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.netrel.api.NetworkFormat;
import org.netrel.api.Plugin;
import org.netrel.launcher.analysis.Outcome;
import org.netrel.launcher.files.InputFile;
import org.netrel.launcher.plugins.Installed;
import org.netrel.launcher.plugins.Plugins;

/** The code behind a result: every plugin that the run prepared, and the formats in which its files were read. */
final class UsedPlugins {
    private UsedPlugins() {}

    static List<Map<String, Object>> of(Outcome outcome) {
        List<String> formats = outcome.inputs().stream().map(InputFile::format).toList();
        Stream<Plugin> readers = outcome.job().installed().stream()
                .filter(plugin -> plugin instanceof NetworkFormat && formats.contains(plugin.name()));
        return Stream.concat(outcome.answer().plugins().stream(), readers)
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
