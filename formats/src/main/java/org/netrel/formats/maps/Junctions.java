package org.netrel.formats.maps;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** The places where lines end and points lie, with those that coincide or are within the study's {@code snap} as one. O(n log n). */
final class Junctions {
    /** Positions this many metres apart differ only by the rounding of their digits. */
    static final double COINCIDENT = 1e-4;

    private final Map<Coordinate, Junction> byPosition = new LinkedHashMap<>();

    /** One node of the map. */
    static final class Junction {
        final Coordinate position;
        final List<Stretch> stretches = new ArrayList<>(2);
        final List<Features.Feature> points = new ArrayList<>(0);

        Junction(Coordinate position) {
            this.position = position;
        }
    }

    Junctions(List<Stretch> stretches, List<Features.Feature> points, Projection projection, double snap) {
        Set<Coordinate> positions = new LinkedHashSet<>();
        points.forEach(point -> positions.add(projection.plain(point.parts().get(0)[0])));
        stretches.forEach(stretch -> positions.addAll(List.of(stretch.end(0), stretch.end(1))));
        STRtree index = new STRtree();
        positions.forEach(position -> index.insert(new Envelope(position), position));
        double reach = Math.max(COINCIDENT, snap);
        for (Coordinate first : positions) {
            Junction junction = new Junction(first);
            Deque<Coordinate> open =
                    new ArrayDeque<>(byPosition.putIfAbsent(first, junction) == null ? List.of(first) : List.of());
            while (!open.isEmpty()) {
                Coordinate from = open.remove();
                index.query(projection.around(from, reach), item -> {
                    if (item instanceof Coordinate near
                            && projection.distance(from, near) <= reach
                            && byPosition.putIfAbsent(near, junction) == null) {
                        open.add(near);
                    }
                });
            }
        }
        points.forEach(
                point -> at(projection.plain(point.parts().get(0)[0])).points.add(point));
        stretches.forEach(stretch ->
                List.of(0, 1).forEach(side -> at(stretch.end(side)).stretches.add(stretch)));
    }

    /** The junction at a line's end or a point. */
    Junction at(Coordinate position) {
        return Objects.requireNonNull(byPosition.get(position));
    }

    List<Junction> all() {
        return byPosition.values().stream().distinct().toList();
    }
}
