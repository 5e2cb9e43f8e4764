package org.netrel.formats.maps;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.netrel.api.Source;
import org.netrel.formats.shared.Remarks;

/** Doubts lines that look joined on a map, but whose ends do not coincide. O(n log n) for n positions. */
final class NearMisses {
    /** Any two nodes this many metres apart are doubted, unless a line joins them. */
    private static final double NEAR = 5;

    /** A dead end is doubted farther off: up to this share of its line, and so many metres. */
    private static final double SHARE = 0.02;

    private static final double FARTHEST = 500;

    /** A node with more lines is not looked past, which keeps the search linear. */
    private static final int MOST_FITTINGS = 10;

    private final Source source;
    private final Projection projection;
    private final Junctions junctions;
    private final Remarks remarks;
    private final STRtree nodes = new STRtree();
    private final STRtree pieces = new STRtree();

    private record Piece(Stretch stretch, int start) {}

    NearMisses(Source source, Projection projection, Junctions junctions, Remarks remarks) {
        this.source = source;
        this.projection = projection;
        this.junctions = junctions;
        this.remarks = remarks;
    }

    void doubt(List<Stretch> stretches) {
        Map<Coordinate, Stretch> inner = new HashMap<>();
        for (Stretch stretch : stretches) {
            for (int at = 0; at + 1 < stretch.path().length; at++) {
                pieces.insert(
                        new Envelope(stretch.path()[at], projection.beside(stretch.path()[at], stretch.path()[at + 1])),
                        new Piece(stretch, at));
                Stretch other = at == 0
                                || stretch.path()[at].equals2D(stretch.end(0))
                                || stretch.path()[at].equals2D(stretch.end(1))
                        ? null
                        : inner.putIfAbsent(stretch.path()[at], stretch);
                if (other != null && !other.feature().equals(stretch.feature()) && !meet(other, stretch)) {
                    doubt(
                            "crossings",
                            stretch.feature(),
                            "this line and that " + where(other.feature()) + " both pass through "
                                    + MapReader.name(stretch.path()[at])
                                    + ", but were not joined, as neither ends there; if they meet, split both there");
                }
            }
        }
        List<Junctions.Junction> all = junctions.all();
        all.forEach(junction -> nodes.insert(new Envelope(junction.position), junction));
        all.forEach(this::check);
    }

    private void check(Junctions.Junction junction) {
        Features.Feature own = junction.stretches.isEmpty()
                ? junction.points.get(0)
                : junction.stretches.get(0).feature();
        double reach = junction.stretches.size() > 1
                ? NEAR
                : junction.stretches.isEmpty()
                        ? 10 * NEAR
                        : Math.max(
                                NEAR,
                                Math.min(
                                        FARTHEST,
                                        SHARE
                                                * projection.length(junction.stretches
                                                        .get(0)
                                                        .path())));
        Set<Junctions.Junction> neighbours = neighbours(junction);
        List<Junctions.Junction> near = new ArrayList<>();
        nodes.query(projection.around(junction.position, reach), item -> {
            if (item instanceof Junctions.Junction other
                    && !other.equals(junction)
                    && !neighbours.contains(other)
                    && !other.stretches.isEmpty()
                    && distance(junction, other) <= reach) {
                near.add(other);
            }
        });
        Optional<Junctions.Junction> nearest =
                near.stream().min(Comparator.comparingDouble(other -> distance(junction, other)));
        // A snap of 0 says that only ends which coincide are one.
        if (nearest.isPresent() && source.joins().snap() != 0) {
            double gap = distance(junction, nearest.get());
            doubt(
                    "near-misses",
                    own,
                    "this " + (own.isPoint() ? "point" : "line's end") + " at " + MapReader.name(junction.position)
                            + " is " + metres(gap) + " from an end of the line "
                            + where(nearest.get().stretches.get(0).feature())
                            + ", and the two were not joined; if they are one node, set network: {links: FILE, snap: "
                            + metres(1.05 * gap) + "}");
        }
        double touch = junction.stretches.size() > 1 ? NEAR / 10 : Math.min(reach, 10 * NEAR);
        pieces.query(projection.around(junction.position, touch), item -> {
            if (item instanceof Piece piece && nearest.isEmpty() && passes(piece, junction, neighbours, touch)) {
                doubt(
                        "ends-on-lines",
                        own,
                        "this " + (own.isPoint() ? "point" : "line's end") + " at " + MapReader.name(junction.position)
                                + " lies on or beside the middle of the line " + where(piece.stretch.feature())
                                + ", and was not joined to it; if they meet, split that line there, and close any gap with snap");
            }
        });
        if (junction.stretches.isEmpty() && nearest.isEmpty() && !remarks.doubts("ends-on-lines")) {
            doubt(
                    "stray-points",
                    own,
                    "this point is at no line's end, and was read as a node with no link; if it belongs to one, move it there or set network: {links: FILE, snap: 100 m}");
        }
    }

    /** The nodes that one line leads to, or two short ones, as between the fittings of a station. */
    private Set<Junctions.Junction> neighbours(Junctions.Junction junction) {
        Stream<Stretch> further = junction.stretches.stream()
                .filter(this::isShort)
                .flatMap(this::ends)
                .filter(next -> next.stretches.size() <= MOST_FITTINGS)
                .flatMap(next -> next.stretches.stream())
                .filter(this::isShort);
        return Stream.concat(junction.stretches.stream(), further)
                .flatMap(this::ends)
                .collect(Collectors.toSet());
    }

    private boolean isShort(Stretch stretch) {
        return projection.length(stretch.path()) <= NEAR;
    }

    private Stream<Junctions.Junction> ends(Stretch stretch) {
        return Stream.of(stretch.end(0), stretch.end(1)).map(junctions::at);
    }

    /** A short spur is near the line that it leaves, so a neighbour's lines count only if they are touched. */
    private boolean passes(Piece piece, Junctions.Junction junction, Set<Junctions.Junction> neighbours, double reach) {
        Stretch stretch = piece.stretch;
        List<Junctions.Junction> ends = ends(stretch).toList();
        return !ends.contains(junction)
                && projection.distance(junction.position, stretch.path()[piece.start], stretch.path()[piece.start + 1])
                        <= (Collections.disjoint(ends, neighbours) ? reach : 100 * Junctions.COINCIDENT);
    }

    /** Cables that share a route share its positions, and are not meant to be joined along it. */
    private boolean meet(Stretch one, Stretch other) {
        return Set.of(0, 1).stream()
                .allMatch(side -> junctions.at(one.end(side)).stretches.contains(other));
    }

    private double distance(Junctions.Junction one, Junctions.Junction other) {
        return projection.distance(one.position, other.position);
    }

    private void doubt(String name, Features.Feature feature, String message) {
        if (feature.file().equals(source)) {
            remarks.doubt(name, feature.line(), message);
        } else if (feature.isPoint()) {
            remarks.doubt(
                    name,
                    1,
                    message.replaceFirst("this point", Matcher.quoteReplacement("the point " + where(feature))));
        }
    }

    private static String where(Features.Feature feature) {
        String name = feature.get("id").isEmpty() ? feature.get("name") : feature.get("id");
        return (name.isEmpty() ? "" : "'" + name + "' ") + "at "
                + feature.file().place(feature.line());
    }

    private static String metres(double metres) {
        return BigDecimal.valueOf(metres)
                        .round(new MathContext(2, RoundingMode.UP))
                        .stripTrailingZeros()
                        .toPlainString()
                + " m";
    }
}
