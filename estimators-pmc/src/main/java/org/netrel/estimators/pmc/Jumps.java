package org.netrel.estimators.pmc;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.netrel.model.NetworkProblem;
import org.netrel.model.state.Levels;

/**
 * The jumps of the creation process that are still to come. It draws the next in proportion to its rate, and removes
 * any, in constant time: jumps whose rates lie within a factor of two share a class, within which it draws by rejection.
 */
final class Jumps {
    private final int[] firstOf;
    private final int[] components;
    private final int[] levels;
    private final double[] rates;
    private final int[] classOf;
    private final int[] classStart;
    private final double[] classRate;
    private final double totalRate;
    private final boolean hasLevels;

    // The pending jumps of each class stand at its start; each jump's place; the size of each class.
    private final int[] cells;
    private final int[] initialCells;
    private final int placeBase;
    private final int sizeBase;
    private int pending;

    Jumps(NetworkProblem problem) {
        Levels table = new Levels(problem);
        firstOf = new int[problem.componentCount() + 1];
        IntStream.Builder owners = IntStream.builder();
        IntStream.Builder targets = IntStream.builder();
        for (int component = 0; component < problem.componentCount(); component++) {
            firstOf[component + 1] = firstOf[component];
            for (int level = table.lowest(component) + 1; level <= table.highest(component); level++) {
                if (table.rate(component, level) > 0) {
                    owners.add(component);
                    targets.add(level);
                    firstOf[component + 1]++;
                }
            }
        }
        components = owners.build().toArray();
        levels = targets.build().toArray();
        rates = IntStream.range(0, levels.length)
                .mapToDouble(jump -> table.rate(components[jump], levels[jump]))
                .toArray();
        totalRate = Arrays.stream(rates).sum();
        hasLevels = Arrays.stream(components).distinct().count() < components.length;
        int[] exponents = Arrays.stream(rates)
                .mapToInt(rate -> -Math.getExponent(rate))
                .distinct()
                .sorted()
                .toArray();
        classOf = Arrays.stream(rates)
                .mapToInt(rate -> Arrays.binarySearch(exponents, -Math.getExponent(rate)))
                .toArray();
        classStart = new int[exponents.length + 1];
        classRate = new double[exponents.length];
        for (int jump = 0; jump < rates.length; jump++) {
            classStart[classOf[jump] + 1]++;
            classRate[classOf[jump]] = Math.max(classRate[classOf[jump]], rates[jump]);
        }
        Arrays.parallelPrefix(classStart, Integer::sum);
        placeBase = rates.length;
        sizeBase = 2 * rates.length;
        cells = new int[sizeBase + exponents.length];
        for (int jump = 0; jump < rates.length; jump++) {
            int place = classStart[classOf[jump]] + cells[sizeBase + classOf[jump]]++;
            cells[place] = jump;
            cells[placeBase + jump] = place;
        }
        initialCells = cells.clone();
    }

    int count() {
        return rates.length;
    }

    int component(int jump) {
        return components[jump];
    }

    int level(int jump) {
        return levels[jump];
    }

    void reset() {
        System.arraycopy(initialCells, 0, cells, 0, cells.length);
        pending = rates.length;
    }

    boolean isEmpty() {
        return pending == 0;
    }

    /** Whether the component's last jump is pending; that is always the last to go. */
    boolean hasPending(int component) {
        return firstOf[component] < firstOf[component + 1] && cells[placeBase + firstOf[component + 1] - 1] >= 0;
    }

    int draw(RandomGenerator random) {
        while (true) {
            int group = classRate.length == 1 ? 0 : drawClass(random);
            int size = cells[sizeBase + group];
            if (size > 0) {
                int jump = cells[classStart[group] + (int) (random.nextDouble() * size)];
                if (rates[jump] == classRate[group] || random.nextDouble() * classRate[group] < rates[jump]) {
                    return jump;
                }
            }
        }
    }

    /** Removes a jump and those of its component to lower levels, and returns their rates. */
    double removeUpTo(int last) {
        double removed = remove(last);
        for (int jump = last - 1;
                hasLevels && jump >= firstOf[components[last]] && cells[placeBase + jump] >= 0;
                jump--) {
            removed += remove(jump);
        }
        return removed;
    }

    private double remove(int jump) {
        int group = classOf[jump];
        int place = cells[placeBase + jump];
        int moved = cells[classStart[group] + --cells[sizeBase + group]];
        cells[place] = moved;
        cells[placeBase + moved] = place;
        cells[placeBase + jump] = -1;
        pending--;
        return rates[jump];
    }

    /** Removes all of a component's jumps, and returns their rates. */
    double cancel(int component) {
        return hasPending(component) ? removeUpTo(firstOf[component + 1] - 1) : 0;
    }

    /** The sum of the pending rates; added up afresh if taking the removed ones from the total would cancel. */
    double pendingRate(double removed) {
        if (totalRate - removed > 1e-3 * totalRate) {
            return totalRate - removed;
        }
        double sum = 0;
        for (int group = 0; group < classRate.length; group++) {
            for (int at = 0; at < cells[sizeBase + group]; at++) {
                sum += rates[cells[classStart[group] + at]];
            }
        }
        return sum;
    }

    private int drawClass(RandomGenerator random) {
        double total = 0;
        for (int group = 0; group < classRate.length; group++) {
            total += cells[sizeBase + group] * classRate[group];
        }
        double left = random.nextDouble() * total;
        int group = 0;
        for (; group < classRate.length - 1; group++) {
            left -= cells[sizeBase + group] * classRate[group];
            if (left < 0) {
                break;
            }
        }
        return group;
    }
}
