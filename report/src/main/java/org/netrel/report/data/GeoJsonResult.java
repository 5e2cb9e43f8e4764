package org.netrel.report.data;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netrel.documents.tree.JsonWriter;
import org.netrel.model.Network;
import org.netrel.study.network.Routes;

/** The network with its results as GeoJSON: a point for each node and a line for each link, with no geometry where there are no positions. */
final class GeoJsonResult {
    private GeoJsonResult() {}

    static String of(NetworkResults results) {
        Network network = results.network;
        Routes routes = results.outcome.sources().routes();
        List<String> features = new ArrayList<>();
        for (int node = 0; node < network.nodeCount(); node++) {
            Map<String, Object> fields = new LinkedHashMap<>(Map.of("id", results.id(node)));
            fields.put("element", "node");
            fields.putAll(results.node(node));
            features.add(feature("Point", position(results, node).orElse(null), fields));
        }
        for (int link = 0; link < network.linkCount(); link++) {
            Map<String, Object> fields = new LinkedHashMap<>(Map.of("id", network.linkId(link)));
            fields.put("element", "link");
            fields.put("from", results.id(network.from(link)));
            fields.put("to", results.id(network.to(link)));
            fields.put("directed", network.isOneWay(link));
            fields.putAll(results.link(link));
            double[] route = routes.of(link);
            List<List<Double>> path = route.length > 0
                    ? IntStream.range(0, route.length / 2)
                            .mapToObj(at -> List.of(route[2 * at], route[2 * at + 1]))
                            .toList()
                    : Stream.of(network.from(link), network.to(link))
                            .flatMap(node -> position(results, node).stream())
                            .toList();
            features.add(feature("LineString", path.size() < 2 ? null : path, fields));
        }
        // With no crs at all, a drawing's coordinates would pass for degrees.
        boolean isDrawing = IntStream.range(0, network.nodeCount())
                .anyMatch(node ->
                        results.position(node).filter(at -> !at.geographic()).isPresent());
        String crs = routes.crs().isEmpty()
                ? (isDrawing ? "\"crs\": null,\n" : "")
                : "\"crs\": {\"type\": \"name\", \"properties\": " + JsonWriter.inline(Map.of("name", routes.crs()))
                        + "},\n";
        return "{\"type\": \"FeatureCollection\",\n" + crs + "\"result\": " + JsonWriter.inline(results.whole())
                + ",\n\"features\": [\n" + String.join(",\n", features) + "\n]}\n";
    }

    private static Optional<List<Double>> position(NetworkResults results, int node) {
        return results.position(node).map(at -> List.of(at.x(), at.y()));
    }

    private static String feature(String type, @Nullable Object coordinates, Map<String, Object> fields) {
        return "{\"type\": \"Feature\", \"properties\": " + JsonWriter.inline(fields) + ", \"geometry\": "
                + (coordinates == null
                        ? "null"
                        : "{\"type\": \"" + type + "\", \"coordinates\": " + JsonWriter.inline(coordinates) + "}")
                + "}";
    }
}
