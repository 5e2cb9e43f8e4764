package org.netrel.formats.power;

import java.util.Map;
import org.netrel.api.NetworkTables;
import org.netrel.api.Source;
import org.netrel.formats.shared.Format;
import org.netrel.formats.shared.Json;

/** Networks that pandapower 2 and 3 save with {@code to_json}. */
public final class PandapowerFormat extends Format {
    /** Called by the service loader. */
    public PandapowerFormat() {
        super("pandapower", "A pandapower network in JSON: buses, lines, transformers and switches");
    }

    @Override
    public boolean recognises(Source source) {
        // The first tests keep the JSON parser from being loaded for other files.
        if (!source.start().stripLeading().startsWith("{") || !source.start().contains("\"_class\"")) {
            return false;
        }
        Map<String, String> keys = Json.outline(source);
        return "pandapowerNet".equals(keys.get("_class"))
                || keys.containsKey("bus._class")
                || keys.containsKey("_object.bus");
    }

    @Override
    protected NetworkTables tables(Source source) {
        return new PandapowerReader(source, Json.read(source, json -> new DataFrames(source, json))).read();
    }
}
