package org.netrel.formats.maps;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.netrel.api.InputException;
import org.netrel.api.NetworkTables;
import org.netrel.api.Source;
import org.netrel.api.Table;
import org.netrel.formats.shared.AttributeTable;
import org.netrel.formats.shared.Remarks;

/** Turns a map into tables. The study's other maps take part in the joining, so that a node has one name in all of them. */
final class MapReader {
    private static final List<List<String>> ENDS =
            List.of(List.of("from", "to"), List.of("source", "target"), List.of("start.id", "end.id"));

    private final Source source;
    private final Features own;
    private final List<Features.Feature> everyFeature;
    private final Projection projection;
    private final Remarks remarks = new Remarks();
    private final AttributeTable nodes;
    private final AttributeTable routes;
    private final Set<String> declared = new HashSet<>();

    MapReader(Source source, Features own, List<Features> others) {
        this.source = source;
        this.own = own;
        everyFeature = Stream.concat(Stream.of(own), others.stream())
                .flatMap(features -> features.all().stream())
                .sorted(Comparator.comparing(feature -> feature.file().name()))
                .toList();
        projection = projection(own);
        for (Features other : others) {
            if (projection(other) != projection
                    || (!projection.isOnEarth() && !other.crs().equals(own.crs()))) {
                throw new InputException(
                        source.place(1),
                        "the study's maps are in different coordinate systems; export them all in one");
            }
        }
        nodes = new AttributeTable(source, "id");
        routes = new AttributeTable(source, "positions", "crs");
    }

    private static Projection projection(Features features) {
        return Projection.of(
                features.crs(),
                features.all().stream()
                        .flatMap(feature -> feature.parts().stream())
                        .flatMap(Arrays::stream));
    }

    NetworkTables read() {
        List<String> ends = Stream.concat(
                        Stream.of(source.joins().ends().stream()
                                .map(Table::normalHeading)
                                .toList()),
                        ENDS.stream())
                .filter(pair -> pair.size() == 2
                        && own.all().stream()
                                .anyMatch(feature -> !feature.isPoint()
                                        && pair.stream()
                                                .noneMatch(
                                                        end -> feature.get(end).isEmpty())))
                .findFirst()
                .orElse(List.of());
        boolean hasLines = own.all().stream().anyMatch(Features.Feature::isLine);
        AttributeTable links =
                !ends.isEmpty() ? byNames(ends) : hasLines ? byGeometry() : new AttributeTable(source, "from", "to");
        if (ends.isEmpty() && !hasLines) {
            own.all().stream()
                    .filter(Features.Feature::isPoint)
                    .forEach(point -> declare(id(point), point.line(), point, position(point)));
        }
        own.all().stream()
                .filter(feature -> !feature.isPoint()
                        && !feature.isLine()
                        && (ends.isEmpty() || feature.get(ends.get(0)).isEmpty()))
                .forEach(feature -> {
                    remarks.count("features that are neither a line nor one point, and were left out");
                    if (!feature.type().equals("Polygon")) {
                        remarks.doubt(
                                "other-shapes",
                                feature.line(),
                                "this feature is neither a line nor one point, and was left out; if it is part of the network, draw it as one of those");
                    }
                });
        if (!projection.isOnEarth()) {
            remarks.note("the coordinates are projected" + (own.crs().isEmpty() ? "" : " (" + own.crs() + ")")
                    + ", not degrees");
        }
        return remarks.on(nodes.build(), links.build(), false).withTable("routes", routes.build());
    }

    /** The lines name their ends, so geometry only places the nodes and measures the lines. */
    private AttributeTable byNames(List<String> ends) {
        boolean isNested = ends.get(0).endsWith(".id");
        AttributeTable links = isNested ? new AttributeTable(source, "from", "to") : new AttributeTable(source);
        List<Features.Feature> lines = own.all().stream()
                .filter(feature -> feature.isLine()
                        || (!feature.isPoint() && !feature.get(ends.get(0)).isEmpty()))
                .toList();
        Set<String> named =
                lines.stream().flatMap(line -> ends.stream().map(line::get)).collect(Collectors.toSet());
        Set<String> labels = new HashSet<>();
        everyFeature.stream().filter(Features.Feature::isPoint).forEach(point -> {
            declare(id(point), point.file().equals(source) ? point.line() : 1, point, position(point));
            labels.addAll(List.of(point.get("name"), point.get("label")));
        });
        named.removeIf(labels::contains);
        boolean namesAreIds = namesAreIds(lines);
        for (Features.Feature line : lines) {
            List<Stretch> stretches = line.isLine() ? Stretch.of(line, projection) : List.of();
            for (int side = 0; side < 2; side++) {
                String end = line.get(ends.get(side));
                if (end.isEmpty()) {
                    throw line.fault("this line has no '" + ends.get(side)
                            + "', though others have; give it one, or take it from all so that geometry joins them");
                }
                if (named.contains(end) && declared.add(end)) {
                    Map<String, String> data = stretches.isEmpty()
                            ? new LinkedHashMap<>()
                            : placed(
                                    stretches.get(side * (stretches.size() - 1)).end(side));
                    data.put("name", isNested ? line.get(ends.get(side).replace(".id", ".name")) : "");
                    data.values().removeIf(String::isEmpty);
                    nodes.add(line.line(), data, end);
                }
            }
            Map<String, String> data = data(line, stretches, namesAreIds);
            data.keySet().removeIf(key -> isNested && key.matches("(?:start|end)\\.(?:id|name)"));
            links.add(
                    line.line(), data, isNested ? ends.stream().map(line::get).toArray(String[]::new) : new String[0]);
        }
        return links;
    }

    private AttributeTable byGeometry() {
        List<Stretch> stretches = everyFeature.stream()
                .filter(Features.Feature::isLine)
                .flatMap(line -> Stretch.of(line, projection).stream())
                .toList();
        Junctions junctions = new Junctions(
                stretches,
                everyFeature.stream().filter(Features.Feature::isPoint).toList(),
                projection,
                Double.isNaN(source.joins().snap()) ? 0 : source.joins().snap());
        if (projection == Projection.UNKNOWN && source.joins().snap() > 0) {
            remarks.note("for 'snap', the map's unit was taken to be the metre");
        }
        new NearMisses(source, projection, junctions, remarks).doubt(stretches);
        for (Junctions.Junction junction : junctions.all()) {
            List<Features.Feature> points = junction.points;
            if (points.size() > 1) {
                throw points.get(1)
                        .fault("this point and that at "
                                + points.get(0).file().place(points.get(0).line())
                                + " are at one node; keep one, lower 'snap', or give the lines 'from' and 'to'");
            }
            Stream.concat(points.stream(), junction.stretches.stream().map(Stretch::feature))
                    .filter(feature -> feature.isPoint() || feature.file().equals(source))
                    .findFirst()
                    .ifPresent(first -> declare(
                            name(junction), first.file().equals(source) ? first.line() : 1, first, junction.position));
        }
        AttributeTable links = new AttributeTable(source, "from", "to");
        boolean namesAreIds =
                namesAreIds(own.all().stream().filter(Features.Feature::isLine).toList());
        List<Stretch> lines = stretches.stream()
                .filter(stretch -> stretch.feature().file().equals(source))
                .toList();
        doubtNamedEnds(lines, junctions);
        lines.forEach(stretch -> {
            Map<String, String> data = data(stretch.feature(), List.of(stretch), namesAreIds);
            if (stretch.part() > 0) {
                data.replaceAll((key, value) ->
                        key.equalsIgnoreCase("id") && !value.isEmpty() ? value + "." + stretch.part() : value);
                remarks.doubt(
                        "multi-lines",
                        stretch.feature().line(),
                        "the parts of this MultiLineString do not make one line, and each was read as a link of its own with the feature's data; "
                                + "if it is one link, merge its parts, or give the lines 'from' and 'to'");
            }
            links.add(
                    stretch.feature().line(),
                    data,
                    name(junctions.at(stretch.end(0))),
                    name(junctions.at(stretch.end(1))));
        });
        return links;
    }

    /** A link's properties with its length, and its route for the results. */
    private Map<String, String> data(Features.Feature line, List<Stretch> stretches, boolean namesAreIds) {
        Map<String, String> data = new LinkedHashMap<>();
        line.data()
                .forEach((key, value) -> data.put(
                        !stretches.isEmpty() && key.matches("(?i)length(?:[\\W_].{1,12})?")
                                ? "stated " + key
                                : namesAreIds && key.equalsIgnoreCase("name") ? "id" : key,
                        value));
        if (!stretches.isEmpty()) {
            double metres = stretches.stream()
                    .mapToDouble(stretch -> projection.length(stretch.path()))
                    .sum();
            data.put("length", String.format(Locale.ROOT, "%.6e km", metres / 1000));
            if (projection == Projection.UNKNOWN) {
                data.put("map_length", String.format(Locale.ROOT, "%.6e", metres));
                remarks.doubt(
                        Remarks.LENGTH_UNIT,
                        line.line(),
                        "the coordinates are projected, in a unit that is not known here, and were read as metres; "
                                + "name the unit, as in network: {links: FILE, columns: {length: map_length}, units: {length: ft}}");
            }
        }
        routes.add(
                line.line(),
                Map.of(),
                stretches.size() != 1 ? "" : route(stretches.get(0).path()),
                projection.isOnEarth() ? "" : own.crs());
        return data;
    }

    private String route(Coordinate[] path) {
        Coordinate[] unbroken = path.clone();
        Arrays.setAll(unbroken, at -> at == 0 ? path[0] : projection.beside(unbroken[at - 1], path[at]));
        return Arrays.stream(unbroken).map(at -> at.x + " " + at.y).collect(Collectors.joining(" "));
    }

    /** Properties such as {@code from_node} and {@code to_node} join nothing, which matters if they tell of other nodes. */
    private void doubtNamedEnds(List<Stretch> lines, Junctions junctions) {
        Features.Feature first = lines.get(0).feature();
        List<String> keys = Stream.of("from|start|source|begin", "to|end|target")
                .flatMap(side -> first.data().keySet().stream()
                        .filter(key -> key.matches(
                                "(?i)(?:" + side + ")[ _]?(?:node|junction|bus|site|id)(?:[ _]?(?:id|name))?"))
                        .limit(1))
                .toList();
        long named = lines.stream()
                .flatMap(line -> keys.stream().map(line.feature()::get))
                .distinct()
                .count();
        long drawn = lines.stream()
                .flatMap(line -> Stream.of(line.end(0), line.end(1)))
                .map(junctions::at)
                .distinct()
                .count();
        if (keys.size() == 2 && named != drawn && named > 1) {
            remarks.doubt(
                    "named-ends",
                    first.line(),
                    "'" + keys.get(0) + "' and '" + keys.get(1) + "' name " + named
                            + " nodes, but the lines were joined by their geometry, at " + drawn
                            + "; to join them by those names, set network: {links: FILE, columns: {from: " + keys.get(0)
                            + ", to: " + keys.get(1) + "}}");
        }
    }

    private static boolean namesAreIds(List<Features.Feature> lines) {
        Set<String> names = new HashSet<>(Set.of(""));
        return lines.stream()
                .allMatch(line -> line.get("id").isEmpty()
                        && line.data().keySet().stream().noneMatch("id"::equalsIgnoreCase)
                        && names.add(line.get("name")));
    }

    /** A point of another file gives only its name here, and its data there. */
    private void declare(String id, int line, Features.Feature feature, Coordinate position) {
        boolean isOwnPoint = feature.isPoint() && feature.file().equals(source);
        if (declared.add(id) || isOwnPoint) {
            Map<String, String> data = placed(position);
            feature.data().forEach((key, value) -> {
                if (feature.isPoint()
                        && !key.equalsIgnoreCase("id")
                        && (isOwnPoint || key.matches("(?i)name|label"))
                        && !key.matches("(?i)lat(?:itude)?|lon(?:g|gitude)?|lng|[xy]")) {
                    data.put(key, value);
                }
            });
            nodes.add(line, data, id);
        }
    }

    private Map<String, String> placed(Coordinate position) {
        Map<String, String> data = new LinkedHashMap<>();
        data.put(projection.isOnEarth() ? "longitude" : "x", Double.toString(position.x));
        data.put(projection.isOnEarth() ? "latitude" : "y", Double.toString(position.y));
        return data;
    }

    private Coordinate position(Features.Feature point) {
        return projection.plain(point.parts().get(0)[0]);
    }

    private String name(Junctions.Junction junction) {
        return junction.points.isEmpty() ? name(junction.position) : id(junction.points.get(0));
    }

    private String id(Features.Feature point) {
        return Stream.of(point.get("id"), point.get("name"))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElseGet(() -> name(position(point)));
    }

    /** A node that no point names goes by its position. */
    static String name(Coordinate position) {
        return Stream.of(position.x, position.y)
                .map(value -> BigDecimal.valueOf(value).stripTrailingZeros().toPlainString())
                .collect(Collectors.joining(" "));
    }
}
