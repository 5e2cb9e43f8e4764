package org.netrel.formats.maps;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/**
 * One link of a map: a line, or the parts of a MultiLineString joined end to end.
 *
 * @param part its number from 1, if its feature has parts that make no single line; otherwise 0
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Stretch(Features.Feature feature, Coordinate[] path, int part) {
    /** A feature's links. */
    static List<Stretch> of(Features.Feature feature, Projection projection) {
        List<Coordinate[]> parts = feature.parts().stream()
                .map(part -> Arrays.stream(part).map(projection::plain).toArray(Coordinate[]::new))
                .toList();
        return chained(parts)
                .map(path -> List.of(new Stretch(feature, path, 0)))
                .orElseGet(() -> IntStream.range(0, parts.size())
                        .mapToObj(at -> new Stretch(feature, parts.get(at), at + 1))
                        .toList());
    }

    Coordinate end(int side) {
        return path[side == 0 ? 0 : path.length - 1];
    }

    /** The parts as one line in the direction of the first, if they meet two at a time in any order. */
    private static Optional<Coordinate[]> chained(List<Coordinate[]> parts) {
        if (parts.size() == 1) {
            return Optional.of(parts.get(0));
        }
        Map<Coordinate, List<Integer>> atEnds = new HashMap<>();
        for (int at = 0; at < parts.size(); at++) {
            for (Coordinate end : List.of(parts.get(at)[0], parts.get(at)[parts.get(at).length - 1])) {
                atEnds.computeIfAbsent(end, first -> new ArrayList<>()).add(at);
            }
        }
        Deque<Coordinate> path = new ArrayDeque<>(List.of(parts.get(0)));
        Set<Integer> used = new HashSet<>(Set.of(0));
        for (boolean isAtEnd : new boolean[] {true, false}) {
            for (Coordinate[] next = parts.get(0); next != null; ) {
                Coordinate end = isAtEnd ? path.getLast() : path.getFirst();
                next = atEnds.getOrDefault(end, List.of()).stream()
                        .filter(used::add)
                        .findFirst()
                        .map(parts::get)
                        .orElse(null);
                for (int step = 1; next != null && step < next.length; step++) {
                    Coordinate position = next[next[0].equals2D(end) ? step : next.length - 1 - step];
                    if (isAtEnd) {
                        path.addLast(position);
                    } else {
                        path.addFirst(position);
                    }
                }
            }
        }
        return Optional.of(path.toArray(Coordinate[]::new))
                .filter(all -> used.size() == parts.size()
                        && atEnds.values().stream().allMatch(meeting -> meeting.size() <= 2));
    }
}
