package org.netrel.formats.maps;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** What a map's coordinates measure. Lengths on the Earth are those of a sphere, as everywhere in a study. */
enum Projection {
    DEGREES,

    /** EPSG:3857, whose metres are true only at the equator. */
    WEB_MERCATOR,
    METRES,

    /** Projected, in a unit that is not known here. Metres are the commonest, and some grids use feet. */
    UNKNOWN;

    private static final double EARTH_RADIUS = 6_371_008.8;
    private static final double EQUATOR_RADIUS = 6_378_137;

    /** UTM zones on several datums, and the national grids of Europe, Australia and New Zealand. */
    private static final String METRIC =
            "32[67](?:[0-5]\\d|60)|258[23]\\d|269[012]\\d|230[23]\\d|283[45]\\d|784[5-9]|785\\d|3146[6-9]|27700|2154|28992|31370|2056|21781|3035|3067|3006|2157|2180|2193|5514|3763";

    /** By the name of a coordinate system, or without one by whether the positions could be degrees. */
    static Projection of(String crs, Stream<Coordinate> positions) {
        String code = crs.replaceFirst("(?s).*[:/]", "");
        if (code.matches("3857|900913|102100|3785")) {
            return WEB_MERCATOR;
        }
        if (code.matches(METRIC)) {
            return METRES;
        }
        return code.matches("|CRS:?8[34]h?|4[1-9]\\d\\d|7844|6318")
                        && positions.allMatch(at -> Math.abs(at.x) <= 360 && Math.abs(at.y) <= 90)
                ? DEGREES
                : UNKNOWN;
    }

    boolean isOnEarth() {
        return this == DEGREES || this == WEB_MERCATOR;
    }

    /** A position as it is worked with: longitude and latitude where those are known. */
    Coordinate plain(Coordinate given) {
        if (this == DEGREES && given.x == -180) {
            // RFC 7946 cuts a line in two where it crosses this meridian.
            return new Coordinate(180, given.y);
        }
        return this != WEB_MERCATOR
                ? given
                : new Coordinate(
                        Math.toDegrees(given.x / EQUATOR_RADIUS),
                        Math.toDegrees(Math.atan(Math.sinh(given.y / EQUATOR_RADIUS))));
    }

    /** The same place as a position, with the longitude that is nearest to another's. */
    Coordinate beside(Coordinate other, Coordinate position) {
        return isOnEarth() && Math.abs(position.x - other.x) > 180
                ? new Coordinate(position.x + Math.copySign(360, other.x - position.x), position.y)
                : position;
    }

    /** The metres along a line of such positions. */
    double length(Coordinate[] line) {
        return IntStream.range(1, line.length)
                .mapToDouble(at -> distance(line[at - 1], line[at]))
                .sum();
    }

    double distance(Coordinate one, Coordinate other) {
        if (!isOnEarth()) {
            return one.distance(other);
        }
        double north = Math.sin(Math.toRadians(other.y - one.y) / 2);
        double east = Math.sin(Math.toRadians(other.x - one.x) / 2);
        return 2
                * EARTH_RADIUS
                * Math.asin(Math.min(
                        1,
                        Math.sqrt(north * north
                                + Math.cos(Math.toRadians(one.y)) * Math.cos(Math.toRadians(other.y)) * east * east)));
    }

    /** The metres from a position to a straight piece of line, which is good near the position. */
    double distance(Coordinate point, Coordinate start, Coordinate end) {
        return Distance.pointToSegment(new Coordinate(0, 0), offset(point, start), offset(point, beside(start, end)));
    }

    /** A box that holds all that is within so many metres of a position. */
    Envelope around(Coordinate point, double metres) {
        Envelope box = new Envelope(point);
        box.expandBy(metres / eastward(point), metres / northward());
        return box;
    }

    private Coordinate offset(Coordinate origin, Coordinate other) {
        return new Coordinate((other.x - origin.x) * eastward(origin), (other.y - origin.y) * northward());
    }

    private double northward() {
        return isOnEarth() ? Math.toRadians(EARTH_RADIUS) : 1;
    }

    private double eastward(Coordinate point) {
        return isOnEarth() ? northward() * Math.max(1e-6, Math.cos(Math.toRadians(point.y))) : 1;
    }
}
