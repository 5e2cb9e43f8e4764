package org.netrel.engine.improve;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The plans that no plan known so far beats at the same cost or less. */
public final class Frontier {
    private final TreeMap<Long, Point> byCost = new TreeMap<>();

    /** A plan with its cost and score. */
    public record Point(BitSet plan, long cost, Score score) {}

    /** Keeps a plan unless one as cheap is as good, and drops those that it beats. */
    public void offer(Point point) {
        Map.Entry<Long, Point> cheaper = byCost.floorEntry(point.cost);
        if (cheaper == null || point.score.isBelow(cheaper.getValue().score) || isPlainer(point, cheaper.getValue())) {
            byCost.put(point.cost, point);
            for (Map.Entry<Long, Point> dearer = byCost.higherEntry(point.cost);
                    dearer != null && !dearer.getValue().score.isBelow(point.score);
                    dearer = byCost.higherEntry(point.cost)) {
                byCost.remove(dearer.getKey());
            }
        }
    }

    /** The best plan within a budget. There is always the empty one. */
    public Point within(long budget) {
        return Objects.requireNonNull(byCost.floorEntry(budget)).getValue();
    }

    /** The plans, by rising cost. */
    public List<Point> points() {
        return List.copyOf(byCost.values());
    }

    /** The frontier of this piece and an independent one in series. O(ab log ab) for frontiers of a and b plans. */
    Frontier inSeriesWith(Frontier other, long budget) {
        Frontier both = new Frontier();
        for (Point second : other.byCost.headMap(budget, true).values()) {
            for (Point first : byCost.headMap(budget - second.cost, true).values()) {
                Score score = first.score.inSeriesWith(second.score);
                Map.Entry<Long, Point> cheaper = both.byCost.floorEntry(first.cost + second.cost);
                if (cheaper == null || score.isBelow(cheaper.getValue().score)) {
                    both.offer(new Point(Options.union(first.plan, second.plan), first.cost + second.cost, score));
                }
            }
        }
        return both;
    }

    /** Drops each plan that is less than this share better than the last that is kept. */
    void thin(double share) {
        double last = Double.POSITIVE_INFINITY;
        for (Point point : points()) {
            if (point.cost > 0 && point.score.value() > last * (1 - share)) {
                byCost.remove(point.cost);
            } else {
                last = point.score.value();
            }
        }
    }

    int size() {
        return byCost.size();
    }

    /** An option that is free and changes nothing is no part of the best plan. */
    private static boolean isPlainer(Point point, Point other) {
        return point.cost == other.cost
                && !other.score.isBelow(point.score)
                && point.plan.cardinality() < other.plan.cardinality();
    }
}
