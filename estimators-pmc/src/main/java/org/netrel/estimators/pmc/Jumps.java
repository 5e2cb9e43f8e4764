package org.netrel.estimators.pmc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.netrel.model.NetworkProblem;
import org.netrel.model.state.Levels;

/**
 * The jumps of the creation process that are still to come. It draws the next in proportion to its rate, in constant
 * time: jumps whose rates lie within a factor of two share an urn, from which it draws by rejection. A cancelled jump
 * stays in its urn, and is thrown away if it comes up.
 */
final class Jumps {
    static final int NONE = -1;

    // Each component's jumps are numbered by rising level, and one spare number follows them.
    private final int[] components;
    private final int[] levels;
    private final double[] rates;

    /** The sum of the rates from each jump to its component's last. */
    private final double[] ratesFrom;

    private final int[] spare;
    private final double totalRate;
    private final int[] urnStart;
    private final double[] urnRate;

    // Each component's first pending jump; then the urns' jumps; then the urns' sizes. One copy resets them all.
    private final int[] cells;
    private final int[] initialCells;
    private final int sizeBase;

    Jumps(NetworkProblem problem) {
        Levels table = new Levels(problem);
        spare = new int[problem.componentCount()];
        int numbers = IntStream.range(0, spare.length)
                .map(component -> table.highest(component) - table.lowest(component) + 1)
                .sum();
        components = new int[numbers];
        levels = new int[numbers];
        rates = new double[numbers];
        ratesFrom = new double[numbers];
        IntStream.Builder layout = IntStream.builder();
        SortedMap<Integer, List<Integer>> urns = new TreeMap<>(Comparator.reverseOrder());
        int jump = 0;
        for (int component = 0; component < spare.length; component++) {
            int first = jump;
            for (int level = table.lowest(component) + 1; level <= table.highest(component); level++) {
                if (table.rate(component, level) > 0) {
                    components[jump] = component;
                    levels[jump] = level;
                    rates[jump] = table.rate(component, level);
                    urns.computeIfAbsent(Math.getExponent(rates[jump]), unused -> new ArrayList<>())
                            .add(jump++);
                }
            }
            for (int at = jump - 1; at >= first; at--) {
                ratesFrom[at] = ratesFrom[at + 1] + rates[at];
            }
            layout.add(first);
            spare[component] = jump++;
        }
        totalRate = Arrays.stream(rates).sum();
        urnStart = new int[urns.size()];
        urnRate = new double[urns.size()];
        int place = spare.length;
        int urn = 0;
        for (List<Integer> members : urns.values()) {
            members.forEach(layout::add);
            urnStart[urn] = place;
            urnRate[urn++] = members.stream().mapToDouble(at -> rates[at]).max().orElseThrow();
            place += members.size();
        }
        sizeBase = place;
        urns.values().forEach(members -> layout.add(members.size()));
        initialCells = layout.build().toArray();
        cells = initialCells.clone();
    }

    int count() {
        return sizeBase - spare.length;
    }

    int component(int jump) {
        return components[jump];
    }

    int level(int jump) {
        return levels[jump];
    }

    void reset() {
        System.arraycopy(initialCells, 0, cells, 0, cells.length);
    }

    boolean hasPending(int component) {
        return cells[component] < spare[component];
    }

    /** The next jump, or {@link #NONE}. It still counts as pending until it is {@linkplain #removeUpTo removed}. */
    int draw(RandomGenerator random) {
        while (true) {
            int urn = urnRate.length == 1 ? 0 : drawUrn(random);
            int size = urn == NONE ? 0 : cells[sizeBase + urn];
            if (size == 0) {
                return NONE;
            }
            int place = urnStart[urn] + (int) Math.multiplyHigh(random.nextLong() >>> 1, 2L * size);
            int jump = cells[place];
            boolean isPending = jump >= cells[components[jump]];
            if (!isPending || rates[jump] == urnRate[urn] || random.nextDouble() * urnRate[urn] < rates[jump]) {
                cells[place] = cells[urnStart[urn] + size - 1];
                cells[sizeBase + urn] = size - 1;
                if (isPending) {
                    return jump;
                }
            }
        }
    }

    /** Removes a jump and those of its component to lower levels, and returns their rates. */
    double removeUpTo(int last) {
        int first = cells[components[last]];
        cells[components[last]] = last + 1;
        if (ratesFrom[last + 1] == 0) {
            return ratesFrom[first];
        }
        double removed = 0;
        for (int jump = first; jump <= last; jump++) {
            removed += rates[jump];
        }
        return removed;
    }

    /** Removes all of a component's jumps, and returns their rates. */
    double cancel(int component) {
        double removed = ratesFrom[cells[component]];
        cells[component] = spare[component];
        return removed;
    }

    /** The sum of the pending rates; added up afresh if taking the removed ones from the total would cancel. */
    double pendingRate(double removed) {
        if (totalRate - removed > 1e-3 * totalRate) {
            return totalRate - removed;
        }
        double sum = 0;
        for (int component = 0; component < spare.length; component++) {
            sum += ratesFrom[cells[component]];
        }
        return sum;
    }

    /** An urn that is not empty, by its size times its largest rate; or {@link #NONE}. */
    private int drawUrn(RandomGenerator random) {
        double total = 0;
        for (int urn = 0; urn < urnRate.length; urn++) {
            total += cells[sizeBase + urn] * urnRate[urn];
        }
        double left = random.nextDouble() * total;
        int found = NONE;
        for (int urn = 0; urn < urnRate.length && left >= 0; urn++) {
            left -= cells[sizeBase + urn] * urnRate[urn];
            found = cells[sizeBase + urn] > 0 ? urn : found;
        }
        return found;
    }
}
