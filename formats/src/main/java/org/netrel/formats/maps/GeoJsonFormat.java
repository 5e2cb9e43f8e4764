package org.netrel.formats.maps;

import java.util.Map;
import org.netrel.api.NetworkTables;
import org.netrel.api.Source;
import org.netrel.formats.shared.Format;
import org.netrel.formats.shared.Json;

/** GeoJSON, by RFC 7946 and with the {@code crs} of 2008. Lines are links, and points give nodes their names and data. */
public final class GeoJsonFormat extends Format {
    /** Called by the service loader. */
    public GeoJsonFormat() {
        super("geojson", "A map in GeoJSON: lines as links, and points as nodes", "geojson");
    }

    @Override
    public boolean recognises(Source source) {
        // The first tests keep the JSON parser from being loaded for other files.
        if (!source.start().stripLeading().startsWith("{")
                || !(source.start().contains("Feature") || source.start().contains("\"features\""))) {
            return false;
        }
        Map<String, String> keys = Json.outline(source);
        return keys.getOrDefault("type", "").matches("Feature|FeatureCollection")
                || (keys.containsKey("features")
                        && !keys.containsKey("nodes")
                        && !keys.containsKey("links")
                        && !keys.containsKey("edges"));
    }

    @Override
    protected NetworkTables tables(Source source) {
        return new MapReader(
                        source,
                        Features.of(source),
                        source.joins().others().stream()
                                .filter(this::recognises)
                                .map(Features::of)
                                .toList())
                .read();
    }
}
