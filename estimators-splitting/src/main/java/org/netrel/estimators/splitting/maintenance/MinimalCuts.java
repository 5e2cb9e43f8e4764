package org.netrel.estimators.splitting.maintenance;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.netrel.model.NetworkProblem;
import org.netrel.model.process.DownSet;

/** Gives each failed state one minimal cut: the first of some likely ones that is down, or else what is left after putting its
 * components up in a fixed order, the least likely first. A very long repair leaves much of a network down, and without the
 * likely cuts such states would fall to large ones, which are seldom followed. For one thread. */
final class MinimalCuts {
    private final DownSet network;
    private final int[] ranks;
    private final int[] byRank;
    private final int[] order;
    private final List<int[]> likeliest;
    private final boolean[] isDown;

    MinimalCuts(NetworkProblem still, List<int[]> likeliest) {
        this.likeliest = likeliest;
        isDown = new boolean[still.componentCount()];
        network = new DownSet(still);
        byRank = IntStream.range(0, still.componentCount())
                .boxed()
                .sorted(Comparator.comparingDouble(still::failure))
                .mapToInt(Integer::intValue)
                .toArray();
        ranks = new int[byRank.length];
        IntStream.range(0, byRank.length).forEach(rank -> ranks[byRank[rank]] = rank);
        order = new int[byRank.length];
    }

    /** The cut, rising, of the state in which the first so many of these are down; none if it does not fail. */
    int[] of(int[] down, int count) {
        int likely = firstLikely(down, count);
        if (likely >= 0) {
            return likeliest.get(likely);
        }
        int size = 0;
        boolean fails = sortAndTest(down, count);
        for (int at = 0; fails && at < count; at++) {
            int component = byRank[order[at]];
            order[size] = component;
            size += network.spares(component) ? 0 : 1;
        }
        return Arrays.stream(order, 0, size).sorted().toArray();
    }

    /** Whether that is this minimal cut, which is all down. */
    boolean is(int[] cut, int[] down, int count) {
        int others = count - cut.length;
        if (others > 0) {
            int likely = firstLikely(down, count);
            if (likely >= 0) {
                return Arrays.equals(cut, likeliest.get(likely));
            }
            sortAndTest(down, count);
        }
        for (int at = 0; others > 0; at++) {
            int component = byRank[order[at]];
            boolean isMember = Arrays.binarySearch(cut, component) >= 0;
            if (network.spares(component) == isMember) {
                return false;
            }
            others -= isMember ? 0 : 1;
        }
        return true;
    }

    /** Whether such a state works once one of the cut's components is up. */
    boolean hangsOn(int component, int[] cut, int[] down, int count) {
        return count == cut.length || !(network.fails(down, count) && network.spares(component));
    }

    private int firstLikely(int[] down, int count) {
        for (int at = 0; at < count; at++) {
            isDown[down[at]] = true;
        }
        int first = -1;
        for (int place = 0; place < likeliest.size() && first < 0; place++) {
            int[] cut = likeliest.get(place);
            int members = 0;
            while (members < cut.length && isDown[cut[members]]) {
                members++;
            }
            first = members == cut.length ? place : -1;
        }
        for (int at = 0; at < count; at++) {
            isDown[down[at]] = false;
        }
        return first;
    }

    private boolean sortAndTest(int[] down, int count) {
        for (int at = 0; at < count; at++) {
            order[at] = ranks[down[at]];
        }
        Arrays.sort(order, 0, count);
        return network.fails(down, count);
    }
}
