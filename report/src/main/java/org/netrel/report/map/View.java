package org.netrel.report.map;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.netrel.model.Network;
import org.netrel.report.description.Words;
import org.netrel.report.figure.Figure.Point;
import org.netrel.report.figure.Rectangle;
import org.netrel.study.network.Site;

/**
 * The nodes that one drawing shows, and where.
 *
 * @param places by node number, in any unit, with y running down the page
 * @param border the nodes that have links to nodes not shown
 */
record View(String caption, Map<Integer, Point> places, Set<Integer> border, double longitudeScale) {
    private static final int MOST_LINKS = 20_000;
    private static final int MOST_NODES = 40_000;
    private static final int CLOSE_UP = 300;

    /** The whole network unless it is too large, and for a large one the surroundings of the given nodes. */
    static View of(Network network, List<Site> sites, int[] focus) {
        int[][] neighbours = neighbours(network);
        if (network.linkCount() <= MOST_LINKS && neighbours.length <= MOST_NODES) {
            return atCoordinates(neighbours, sites)
                    .orElseGet(() -> laidOut(
                            "The whole network, laid out by its links: places and distances are not to scale.",
                            neighbours,
                            IntStream.range(0, neighbours.length).toArray()));
        }
        int[] hops = StressLayout.hops(neighbours, focus);
        int[] nearest = IntStream.range(0, hops.length)
                .filter(node -> hops[node] >= 0)
                .boxed()
                .sorted(Comparator.comparingInt(node -> hops[node]))
                .limit(CLOSE_UP)
                .mapToInt(Integer::intValue)
                .toArray();
        return laidOut(
                "The network is too large to draw. These are " + nearest.length + " of its "
                        + Words.count(hops.length, "node")
                        + ", around the terminals and the weakest points; parts that look apart are joined by what is not drawn.",
                neighbours,
                nearest);
    }

    /** Whether the nodes are at their coordinates. */
    boolean toScale() {
        return longitudeScale > 0;
    }

    /** Where a position of the network's map lies among the places. */
    Point ofPosition(double x, double y) {
        return new Point(longitudeScale * x, -y);
    }

    private static int[][] neighbours(Network network) {
        int[] left = new int[network.nodeCount()];
        for (int link = 0; link < network.linkCount(); link++) {
            left[network.from(link)]++;
            left[network.to(link)]++;
        }
        int[][] neighbours = Arrays.stream(left).mapToObj(int[]::new).toArray(int[][]::new);
        for (int link = 0; link < network.linkCount(); link++) {
            neighbours[network.from(link)][--left[network.from(link)]] = network.to(link);
            neighbours[network.to(link)][--left[network.to(link)]] = network.from(link);
        }
        return neighbours;
    }

    private static View laidOut(String caption, int[][] neighbours, int[] nodes) {
        int[] index = new int[neighbours.length];
        Arrays.fill(index, -1);
        IntStream.range(0, nodes.length).forEach(i -> index[nodes[i]] = i);
        int[][] within = Arrays.stream(nodes)
                .mapToObj(node -> Arrays.stream(neighbours[node])
                        .map(other -> index[other])
                        .filter(i -> i >= 0)
                        .toArray())
                .toArray(int[][]::new);
        Point[] layout = StressLayout.of(within);
        Map<Integer, Point> places = new LinkedHashMap<>();
        IntStream.range(0, nodes.length).forEach(i -> places.put(nodes[i], layout[i]));
        Set<Integer> border = Arrays.stream(nodes)
                .filter(node -> within[index[node]].length < neighbours[node].length)
                .boxed()
                .collect(Collectors.toSet());
        return new View(caption, places, border, 0);
    }

    /** Empty unless most nodes have coordinates, all of one kind, and the others are linked to those. */
    private static Optional<View> atCoordinates(int[][] neighbours, List<Site> sites) {
        List<Site.Position> given =
                sites.stream().flatMap(site -> site.position().stream()).toList();
        if (given.stream().distinct().count() < Math.max(2, 0.7 * neighbours.length)
                || given.stream().map(Site.Position::geographic).distinct().count() > 1) {
            return Optional.empty();
        }
        double latitude = given.stream().mapToDouble(Site.Position::y).average().orElse(0);
        double longitudeScale = given.get(0).geographic() ? Math.max(0.1, Math.cos(Math.toRadians(latitude))) : 1;
        Map<Integer, Point> places = new HashMap<>();
        for (int node = 0; node < sites.size(); node++) {
            int number = node;
            sites.get(node).position().ifPresent(at -> places.put(number, new Point(longitudeScale * at.x(), -at.y())));
        }
        int missing = neighbours.length - places.size();
        placeAmongNeighbours(neighbours, places);
        String caption = "The whole network, at its coordinates."
                + (missing == 0 ? "" : " Nodes that have none (" + missing + ") are drawn among their neighbours.");
        return places.size() < neighbours.length
                ? Optional.empty()
                : Optional.of(new View(caption, places, Set.of(), longitudeScale));
    }

    private static void placeAmongNeighbours(int[][] neighbours, Map<Integer, Point> places) {
        Rectangle extent = Rectangle.around(List.copyOf(places.values()));
        double aside = 0.04 * Math.max(extent.width(), extent.height());
        int[] missing = IntStream.range(0, neighbours.length)
                .filter(node -> !places.containsKey(node))
                .toArray();
        for (int round = 0; round < 20; round++) {
            for (int node : missing) {
                List<Point> around = Arrays.stream(neighbours[node])
                        .distinct()
                        .mapToObj(places::get)
                        .filter(Objects::nonNull)
                        .toList();
                if (!around.isEmpty()) {
                    // A node with one neighbour would otherwise hide under it.
                    double offset = around.size() == 1 ? aside : 0;
                    places.put(
                            node,
                            new Point(
                                    around.stream()
                                                    .mapToDouble(Point::x)
                                                    .average()
                                                    .orElse(0)
                                            + offset * Math.cos(node),
                                    around.stream()
                                                    .mapToDouble(Point::y)
                                                    .average()
                                                    .orElse(0)
                                            + offset * Math.sin(node)));
                }
            }
        }
    }
}
