package org.netrel.report.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.netrel.report.figure.Figure.Point;
import org.netrel.report.figure.Rectangle;

/**
 * Places nodes so that their distances on paper follow their distances in links. Zheng, Pawar and Goodman, "Graph
 * drawing by stochastic gradient descent" (2019): linear in the number of its {@link StressTerms}. The same graph always gets the
 * same places.
 */
final class StressLayout {
    private static final int ROUNDS = 30;
    private static final double LAST_STEP = 0.05;
    private static final double GAP = 1.5;

    private StressLayout() {}

    /** The nodes' places, with a link about 1 long. Separate pieces stand in rows. */
    static Point[] of(int[][] neighbours) {
        Point[] places = new Point[neighbours.length];
        List<int[]> pieces = new ArrayList<>();
        int[] index = new int[neighbours.length];
        Arrays.fill(index, -1);
        for (int first = 0; first < places.length; first++) {
            if (index[first] < 0) {
                int[] piece = pieceOf(first, neighbours, index);
                Point[] own = place(Arrays.stream(piece)
                        .mapToObj(node -> Arrays.stream(neighbours[node])
                                .map(other -> index[other])
                                .toArray())
                        .toArray(int[][]::new));
                IntStream.range(0, piece.length).forEach(at -> places[piece[at]] = own[at]);
                pieces.add(piece);
            }
        }
        pack(pieces, places);
        return places;
    }

    /** Each node's distance in links from the nearest source, or −1. */
    static int[] hops(int[][] neighbours, int... sources) {
        int[] hops = new int[neighbours.length];
        Arrays.fill(hops, -1);
        int[] queue = Arrays.copyOf(sources, neighbours.length);
        Arrays.stream(sources).forEach(source -> hops[source] = 0);
        int end = sources.length;
        for (int next = 0; next < end; next++) {
            for (int other : neighbours[queue[next]]) {
                if (hops[other] < 0) {
                    hops[other] = hops[queue[next]] + 1;
                    queue[end++] = other;
                }
            }
        }
        return hops;
    }

    private static Point[] place(int[][] neighbours) {
        StressTerms terms = new StressTerms(neighbours);
        Random random = new Random(1);
        double[] x = random.doubles(neighbours.length).toArray();
        double[] y = random.doubles(neighbours.length).toArray();
        int[] order = IntStream.range(0, terms.count).toArray();
        double widest = Arrays.stream(order)
                .mapToDouble(term -> terms.distances[term])
                .max()
                .orElse(1);
        for (int round = 0; round < ROUNDS; round++) {
            double step = widest * widest * Math.pow(LAST_STEP / (widest * widest), round / (ROUNDS - 1.0));
            for (int left = order.length; left > 0; left--) {
                int drawn = random.nextInt(left);
                int term = order[drawn];
                order[drawn] = order[left - 1];
                order[left - 1] = term;
                int a = terms.ends[2 * term];
                int b = terms.ends[2 * term + 1];
                double dx = x[a] - x[b];
                double dy = y[a] - y[b];
                double length = Math.max(1e-9, Math.sqrt(dx * dx + dy * dy));
                double excess = (length - terms.distances[term]) / (2 * length);
                double first = Math.min(1, step * terms.weights[2 * term]) * excess;
                double second = Math.min(1, step * terms.weights[2 * term + 1]) * excess;
                x[a] -= first * dx;
                y[a] -= first * dy;
                x[b] += second * dx;
                y[b] += second * dy;
            }
        }
        double turn = longAxis(x, y);
        return IntStream.range(0, x.length)
                .mapToObj(at -> new Point(
                        x[at] * Math.cos(turn) + y[at] * Math.sin(turn),
                        y[at] * Math.cos(turn) - x[at] * Math.sin(turn)))
                .toArray(Point[]::new);
    }

    /** The nodes that one is connected to, each of which gets its place among them as its index. */
    private static int[] pieceOf(int first, int[][] neighbours, int[] index) {
        List<Integer> piece = new ArrayList<>(List.of(first));
        index[first] = 0;
        for (int next = 0; next < piece.size(); next++) {
            for (int other : neighbours[piece.get(next)]) {
                if (index[other] < 0) {
                    index[other] = piece.size();
                    piece.add(other);
                }
            }
        }
        return piece.stream().mapToInt(node -> node).toArray();
    }

    /** The angle along which the points are spread most. */
    private static double longAxis(double[] x, double[] y) {
        double meanX = Arrays.stream(x).average().orElse(0);
        double meanY = Arrays.stream(y).average().orElse(0);
        double covariance = 0;
        double excess = 0;
        for (int i = 0; i < x.length; i++) {
            covariance += (x[i] - meanX) * (y[i] - meanY);
            excess += (x[i] - meanX) * (x[i] - meanX) - (y[i] - meanY) * (y[i] - meanY);
        }
        return Math.atan2(2 * covariance, excess) / 2;
    }

    private static void pack(List<int[]> pieces, Point[] places) {
        pieces.sort(Comparator.comparingInt(piece -> -piece.length));
        List<Rectangle> boxes = pieces.stream()
                .map(piece -> Rectangle.around(
                        Arrays.stream(piece).mapToObj(node -> places[node]).toList()))
                .toList();
        double area = boxes.stream()
                .mapToDouble(box -> (box.width() + GAP) * (box.height() + GAP))
                .sum();
        double rowWidth = 1.6 * Math.sqrt(area);
        double left = 0;
        double top = 0;
        double bottom = 0;
        for (int i = 0; i < boxes.size(); i++) {
            Rectangle box = boxes.get(i);
            if (left > 0 && left + box.width() > rowWidth) {
                left = 0;
                top = bottom + GAP;
            }
            for (int node : pieces.get(i)) {
                places[node] = places[node].plus(left - box.left(), top - box.top());
            }
            left += box.width() + GAP;
            bottom = Math.max(bottom, top + box.height());
        }
    }
}
