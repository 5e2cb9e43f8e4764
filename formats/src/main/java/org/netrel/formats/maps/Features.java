package org.netrel.formats.maps;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.netrel.api.InputException;
import org.netrel.api.Source;
import org.netrel.api.Table;
import org.netrel.formats.shared.AttributeTable;
import org.netrel.formats.shared.BoundedList;
import org.netrel.formats.shared.Json;

/** The features of one GeoJSON file. */
final class Features {
    private final Source source;
    private final BoundedList<Feature> all;
    private String crs = "";

    /**
     * One feature.
     *
     * @param parts the positions of each line, or the one of a point; none if it has no geometry
     */
    record Feature(Source file, int line, String type, List<Coordinate[]> parts, Map<String, String> data) {
        boolean isPoint() {
            return type.endsWith("Point") && parts.size() == 1 && parts.get(0).length == 1;
        }

        boolean isLine() {
            return type.endsWith("LineString") && !parts.isEmpty();
        }

        /** A property, whatever its capitals; empty if it is missing. */
        String get(String name) {
            String exact = data.get(name);
            return exact != null
                    ? exact
                    : data.entrySet().stream()
                            .filter(entry -> Table.normalHeading(entry.getKey()).equals(name))
                            .map(Map.Entry::getValue)
                            .findFirst()
                            .orElse("");
        }

        InputException fault(String fault) {
            return new InputException(file.place(line), fault);
        }
    }

    private Features(Source source) {
        this.source = source;
        all = new BoundedList<>(source, 600);
    }

    static Features of(Source source) {
        return Json.read(source, json -> {
            Features features = new Features(source);
            features.object(json, true);
            return features;
        });
    }

    List<Feature> all() {
        return all.complete();
    }

    /** The name of its coordinate system; empty if it gives none. */
    String crs() {
        return crs;
    }

    private void object(Json json, boolean isRoot) {
        int line = json.line();
        if (!json.isObject()) {
            throw json.fault(
                    "a feature must be an object with a geometry and properties; export the map as GeoJSON again");
        }
        Map<String, String> own = new HashMap<>();
        Map<String, String> data = new LinkedHashMap<>();
        List<Coordinate[]> parts = new ArrayList<>();
        json.eachKey(key -> {
            switch (key) {
                case "features" -> json.eachItem(() -> object(json, false));
                case "geometry" -> geometry(json, own, parts);
                case "properties" -> json.eachKey(name -> property(json, name, data));
                case "crs" ->
                    crs = isRoot ? json.cell().replaceFirst("(?s).*properties:(?:name|code):(\\S*).*", "$1") : crs;
                case "id", "type" -> own.put(key, json.cell());
                case "spatialReference", "attributes" ->
                    throw json.fault("this is Esri's JSON; export the layer as GeoJSON");
                default -> {}
            }
        });
        if (!isRoot || own.getOrDefault("type", "").equals("Feature")) {
            Feature feature = new Feature(source, line, own.getOrDefault("shape", ""), parts, data);
            if (feature.get("id").isEmpty() && !own.getOrDefault("id", "").isEmpty()) {
                data.put("id", own.get("id"));
            }
            if (feature.isLine() && parts.stream().anyMatch(part -> part.length < 2)) {
                throw feature.fault("this line has only one position; give it two or more, or remove it");
            }
            all.add(line, feature);
        }
    }

    /** The Open Fibre Data Standard gives a span's ends as whole nodes, of which only the id and the name are wanted. */
    private static void property(Json json, String name, Map<String, String> data) {
        if (json.isObject() && name.matches("start|end")) {
            json.eachKey(key -> {
                if (key.matches("id|name")) {
                    data.put(name + "." + key, json.cell());
                }
            });
        } else {
            AttributeTable.put(data, name, json.cell());
        }
    }

    private static void geometry(Json json, Map<String, String> own, List<Coordinate[]> parts) {
        json.eachKey(key -> {
            if (key.equals("coordinates")) {
                Optional.ofNullable(positions(json, parts)).ifPresent(point -> parts.add(new Coordinate[] {point}));
            } else if (key.equals("geometries")) {
                json.eachItem(() -> geometry(json, own, parts));
            } else if (key.equals("type") && !json.cell().equals("GeometryCollection")) {
                own.merge("shape", json.cell().replace("Multi", ""), (one, other) -> one.equals(other) ? one : "mixed");
            }
        });
    }

    /** Returns the position at the cursor, without its height. If that is a list of positions or of such lists, it adds them as parts. */
    private static @Nullable Coordinate positions(Json json, List<Coordinate[]> parts) {
        List<Double> numbers = new ArrayList<>(3);
        List<Coordinate> inner = new ArrayList<>();
        json.eachItem(() -> {
            if (json.isList()) {
                Optional.ofNullable(positions(json, parts)).ifPresent(inner::add);
            } else {
                numbers.add(json.number());
            }
        });
        if (!inner.isEmpty()) {
            parts.add(inner.toArray(Coordinate[]::new));
        }
        if (!numbers.isEmpty()
                && !(numbers.size() > 1 && Math.abs(numbers.get(0)) < 1e12 && Math.abs(numbers.get(1)) < 1e12)) {
            throw json.fault("a position must be two numbers, or three with its height; correct it");
        }
        // Adding 0 turns -0 into 0, which would otherwise be another place.
        return numbers.isEmpty() ? null : new Coordinate(numbers.get(0) + 0.0, numbers.get(1) + 0.0);
    }
}
