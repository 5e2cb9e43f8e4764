package org.netrel.report.map;

import java.util.Arrays;

/**
 * The distances that a layout tries to keep. A small piece has one for every pair. A large one has its links, and each node's
 * distance to some far-flung pivots, which stand for the nodes around them (Ortmann, Klimenta and Brandes, 2017).
 */
final class StressTerms {
    private static final int MOST_FOR_ALL_PAIRS = 700;

    /** The terms of a large piece, which bound its time. */
    private static final int MOST_TERMS = 1_500_000;

    private static final int FEWEST_PIVOTS = 60;

    /** For each term its two nodes, their distance in links, and the weights with which it moves each. */
    final int[] ends;

    final float[] distances;
    final float[] weights;
    int count;

    /** The terms of a connected piece. */
    StressTerms(int[][] neighbours) {
        int nodes = neighbours.length;
        int pivots = nodes <= MOST_FOR_ALL_PAIRS ? nodes : Math.max(FEWEST_PIVOTS, Math.min(200, MOST_TERMS / nodes));
        int most = nodes * pivots
                + Arrays.stream(neighbours).mapToInt(around -> around.length).sum() * 4;
        ends = new int[2 * most];
        distances = new float[most];
        weights = new float[2 * most];
        if (pivots == nodes) {
            for (int node = 0; node < nodes; node++) {
                int[] hops = StressLayout.hops(neighbours, node);
                for (int other = 0; other < node; other++) {
                    add(node, other, hops[other], 1, 1);
                }
            }
        } else {
            addNeighbours(neighbours);
            addPivots(neighbours, pivots);
        }
    }

    /** Two neighbours of one node are kept apart too, or a node's leaves would all lie in one place. */
    private void addNeighbours(int[][] neighbours) {
        for (int node = 0; node < neighbours.length; node++) {
            int[] around = neighbours[node];
            for (int at = 0; at < around.length; at++) {
                if (around[at] < node) {
                    add(node, around[at], 1, 1, 1);
                }
                for (int next = at + 1; next < Math.min(around.length, at + 4); next++) {
                    if (around[at] != around[next]) {
                        add(around[at], around[next], 2, 1, 1);
                    }
                }
            }
        }
    }

    private void addPivots(int[][] neighbours, int count) {
        int nodes = neighbours.length;
        int[] pivots = new int[count];
        int[][] hops = new int[count][];
        int[] nearest = new int[nodes];
        for (int at = 0; at < count; at++) {
            hops[at] = StressLayout.hops(neighbours, pivots[at]);
            int farthest = 0;
            for (int node = 0; node < nodes; node++) {
                nearest[node] = hops[at][node] < hops[nearest[node]][node] ? at : nearest[node];
                farthest = hops[nearest[node]][node] > hops[nearest[farthest]][farthest] ? node : farthest;
            }
            pivots[Math.min(count - 1, at + 1)] = at + 1 < count ? farthest : pivots[at];
        }
        for (int at = 0; at < count; at++) {
            int[] within = new int[nodes + 1];
            for (int node = 0; node < nodes; node++) {
                within[hops[at][node]] += nearest[node] == at ? 1 : 0;
            }
            Arrays.parallelPrefix(within, Integer::sum);
            for (int node = 0; node < nodes; node++) {
                if (hops[at][node] > 1) {
                    add(node, pivots[at], hops[at][node], within[hops[at][node] / 2], 0);
                }
            }
        }
    }

    private void add(int one, int other, int distance, int weight, int otherWeight) {
        ends[2 * count] = one;
        ends[2 * count + 1] = other;
        weights[2 * count] = weight / ((float) distance * distance);
        weights[2 * count + 1] = otherWeight / ((float) distance * distance);
        distances[count++] = distance;
    }
}
