package org.netrel.estimators.splitting.maintenance;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.netrel.model.process.Simulation;

/**
 * Guesses the hours for which all of one cut will soon be down. Its members are the twins of its components. The rest of them
 * may fail before one that is down is restored, or all of them may while crews or spares are short. A poor guess costs variance,
 * never bias. It takes time in the square of the cut's size. Threads share it.
 */
final class CutGuide {
    private static final int TRIALS = 12;

    /** A shortage is judged by at most so many of the counts of what is taken already. */
    private static final int COUNTS = 4;

    /** Its components, rising. */
    final int[] components;

    /** The number of members. */
    final int size;

    /** About how long it stays down. */
    final double typicalHours;

    /** For each member, and last for all other parts, the rate at which failures add to the guess while all is up. */
    final double[] flux;

    private final Workload workload;
    private final int[][] parts;
    private final double[] rates;
    private final double[] hours;
    private final int[] pools;
    private final Workload.Shortage[] shortages;
    private final double[] shortageRates;
    private final double[] shortageHours;
    private final int[] shortageUsers;

    /** For j members that must fail in a window, the share of it by which they have on average; and how much their queueing for crews lengthens their repairs. */
    private final double[] shares;

    private final double[] queueing;

    /** And how much longer than its mean an exponential wait is if they all fail during it. */
    private final double[] stretches;

    /** The simulation, which must have all up, is left as it is. */
    CutGuide(int[] components, Workload workload, Simulation idle, ForcedFailure forced, RandomGenerator random) {
        this.components = components;
        this.workload = workload;
        parts = Arrays.stream(components)
                .boxed()
                .flatMap(component -> IntStream.range(
                                0, workload.problem.network().equipment().twins(component))
                        .mapToObj(twin -> IntStream.range(
                                        workload.firstPart[component], workload.firstPart[component + 1])
                                .filter(part -> workload.parts[part].twin() == twin)
                                .toArray()))
                .toArray(int[][]::new);
        size = parts.length;
        rates = Arrays.stream(parts)
                .mapToDouble(some -> Arrays.stream(some)
                        .mapToDouble(part -> workload.rates[part])
                        .sum())
                .toArray();
        hours = IntStream.range(0, size)
                .mapToDouble(member -> Arrays.stream(parts[member])
                                .mapToDouble(part -> workload.rates[part] * workload.hours[part])
                                .sum()
                        / rates[member])
                .toArray();
        pools = Arrays.stream(parts)
                .mapToInt(some -> workload.parts[some[0]].pool())
                .toArray();
        typicalHours = 1 / Arrays.stream(hours).map(time -> 1 / time).sum();
        shortages = workload.shortages.stream()
                .filter(shortage -> shortage.pool < 0 || Arrays.stream(pools).anyMatch(pool -> pool == shortage.pool))
                .toArray(Workload.Shortage[]::new);
        shortageRates = Arrays.stream(shortages)
                .mapToDouble(shortage -> shortage.rate(size))
                .toArray();
        shortageHours = Arrays.stream(shortages)
                .mapToDouble(shortage -> shortage.hours(size))
                .toArray();
        shortageUsers = Arrays.stream(shortages)
                .mapToInt(shortage -> (int) Arrays.stream(pools)
                        .filter(pool -> pool == shortage.pool)
                        .count())
                .toArray();
        shares = IntStream.rangeClosed(0, size)
                .mapToDouble(count -> Math.pow(count + 1.0, -1.0 / Math.max(1, count)))
                .toArray();
        queueing = new double[size + 1];
        stretches = new double[size + 1];
        double logFactorial = 0;
        double logQueue = 0;
        for (int count = 1; count <= size; count++) {
            logFactorial += Math.log(count + 1.0);
            logQueue += Math.max(0, Math.log(count / Math.max(1, workload.problem.crews() - 1.0)));
            queueing[count] = Math.exp(logQueue / count);
            stretches[count] = Math.exp(logFactorial / (count + 1));
        }
        flux = new double[size + 1];
        measureFlux(idle, forced, random);
    }

    /** Roughly the share of the time for which the cut is down. */
    double share() {
        return Math.max(Double.MIN_NORMAL, Arrays.stream(flux).sum());
    }

    /** Whether other parts' failures can matter to it. */
    boolean hasShortages() {
        return shortages.length > 0;
    }

    /** The member that a part belongs to, or −1. */
    int memberOf(int part) {
        for (int member = 0; member < size; member++) {
            if (part >= parts[member][0] && part <= parts[member][parts[member].length - 1]) {
                return member;
            }
        }
        return -1;
    }

    /** Draws one of a member's parts, in proportion to their rates. */
    int partOf(int member, RandomGenerator random) {
        int at = 0;
        for (double left = parts[member].length == 1 ? 0 : random.nextDouble() * rates[member];
                at + 1 < parts[member].length && left >= workload.rates[parts[member][at]];
                at++) {
            left -= workload.rates[parts[member][at]];
        }
        return parts[member][at];
    }

    /** The chance of that draw. */
    double chanceOfPart(int member, int part) {
        return workload.rates[part] / rates[member];
    }

    /** Fills an outlook as of the last event, for a run that ends at this hour, and returns the guess. */
    double guess(Simulation simulation, double end, Outlook outlook) {
        double now = simulation.lastEvent();
        double[] left = outlook.left;
        outlook.guess = 0;
        outlook.largest = 0;
        outlook.membersUp = 0;
        Arrays.fill(outlook.pulls, 0);
        for (int member = 0; member < size; member++) {
            left[member] = -1;
            for (int part : parts[member]) {
                if (!simulation.isUp(part)) {
                    left[member] =
                            Math.max(left[member], Math.max(0, Math.min(end, simulation.restoration(part)) - now));
                }
            }
            outlook.membersUp += left[member] < 0 ? 1 : 0;
        }
        if (outlook.membersUp < size) {
            for (int member = 0; member < size; member++) {
                outlook.waits[member] = member > 0 && pools[member] == pools[member - 1]
                        ? outlook.waits[member - 1]
                        : simulation.waiting(pools[member]);
            }
            for (int member = 0; member < size; member++) {
                if (left[member] >= 0) {
                    addWindow(member, outlook);
                }
            }
        }
        for (int at = 0; at < shortages.length; at++) {
            addShortage(at, simulation, end, outlook);
        }
        return outlook.guess;
    }

    /** The members that stay down for this window do, and the others fail, perhaps again, within it. */
    private void addWindow(int first, Outlook outlook) {
        double[] left = outlook.left;
        int missing = 0;
        int rivals = 0;
        for (int member = 0; member < size; member++) {
            missing += left[member] < left[first] ? 1 : 0;
            rivals += left[member] < left[first] && pools[member] == pools[first] ? 1 : 0;
        }
        boolean waitsForASpare = pools[first] >= 0
                && workload.parts[parts[first][0]].mode().tests().isEmpty()
                && left[first] > hours[first];
        double window = waitsForASpare
                ? hours[first] + beforeOvertaken(left[first] - hours[first], pools[first], rivals)
                : left[first];
        int kind = Corrections.ofMembers(missing);
        double term = (window + typicalHours) * workload.corrections.factor(kind);
        for (int member = 0; member < size; member++) {
            if (left[member] < left[first]) {
                // One that is down must first be restored.
                double time = window * shares[missing] - Math.max(0, left[member]) / 2;
                outlook.overlaps[member] = overlap(
                        Math.max(time, window * shares[missing] / 4),
                        outlook.waits[member],
                        hours[member] * queueing[missing]);
                term *= chance(member, outlook.overlaps[member]);
            }
        }
        for (int member = 0; term > 0 && member < size; member++) {
            outlook.pulls[member] += left[member] < 0 ? term / outlook.overlaps[member] : 0;
        }
        outlook.add(term, kind, window, missing);
    }

    private void addShortage(int index, Simulation simulation, double end, Outlook outlook) {
        Workload.Shortage shortage = shortages[index];
        double now = simulation.lastEvent();
        int taken = 0;
        while (taken < shortage.supply && simulation.commitment(shortage.pool, taken) > now) {
            taken++;
        }
        for (int kept = taken; kept > 0; kept -= (taken + COUNTS - 1) / COUNTS) {
            double window = Math.min(end, simulation.commitment(shortage.pool, kept - 1)) - now;
            int missing = shortage.supply - kept;
            int kind = Corrections.ofShortage(shortage, missing);
            double wait = beforeOvertaken(
                    1 / (1 / window + missing / (stretches[size] * shortageHours[index])),
                    shortage.pool,
                    shortageUsers[index]);
            double term = window
                    * workload.corrections.factor(kind)
                    * (missing == 0
                            ? 1
                            : Workload.reach(shortageRates[index] / (1 / window + 1 / shortageHours[index]), missing));
            for (int member = 0; member < size; member++) {
                outlook.overlaps[member] = overlap(
                        wait * shares[size],
                        shortage.pool < 0 || shortage.pool == pools[member] ? wait : 0,
                        hours[member]);
                term *= chance(member, outlook.overlaps[member]);
            }
            for (int member = 0; term > 0 && missing == 0 && member < size; member++) {
                outlook.pulls[member] += term / outlook.overlaps[member];
            }
            outlook.pulls[size] += term > 0 ? term * missing * (1 / window + 1 / shortageHours[index]) : 0;
            outlook.add(term, kind, window, missing == 0 ? size : missing);
        }
    }

    /** What is left of a wait for a spare if so many more failures order one each, since any of those may come first. */
    private double beforeOvertaken(double wait, int pool, int orders) {
        double spread = pool < 0 ? 0 : workload.leadSpreads[pool];
        if (spread == 0 || orders == 0) {
            return wait;
        }
        double ratio = wait
                / (workload.problem.pools().get(pool).leadHours() * (1 + spread * (stretches[orders] / orders - 1)));
        return wait / Math.sqrt(1 + ratio * ratio);
    }

    /** Of so many hours, those in which a failure leaves a member down at their end, if repairs start after a wait and take about so long. */
    private static double overlap(double time, double wait, double repair) {
        double repairs = (time - wait) / repair;
        return repairs <= 0 ? time : repair + (wait - repair) / (1 + repairs * (1 + repairs / 2));
    }

    private double chance(int member, double overlap) {
        return Math.min(1, rates[member] * overlap);
    }

    private void measureFlux(Simulation idle, ForcedFailure forced, RandomGenerator random) {
        Outlook outlook = new Outlook(size);
        for (int member = 0; member < size + (hasShortages() ? 1 : 0); member++) {
            for (int trial = 0; trial < TRIALS; trial++) {
                int part = member < size ? partOf(member, random) : workload.trouble(random);
                double rate = member < size ? rates[member] : workload.rates[part] / workload.troubleChance(part);
                double hour = random.nextDouble() * idle.settlingHours();
                int mark = idle.mark();
                double ratio = forced.fail(idle, part, hour, size + (member < size ? 0 : 1), random);
                flux[member] += rate * ratio * guess(idle, hour + workload.horizon, outlook) / TRIALS;
                idle.rollBack(mark);
            }
        }
    }
}
