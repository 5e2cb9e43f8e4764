package org.netrel.estimators.exact;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.netrel.model.Probabilities;
import org.netrel.model.TimeMeasures;
import org.netrel.model.process.MarkovChain;

/**
 * Lists all of a chain, down states too, for its {@link TimeMeasures}. The long run comes from the mass that leaves "all up", pushed
 * through the states until what is under way is negligible. The horizon comes from uniformization (Jensen, 1953), which is continued in
 * closed form once the rate of going down has settled. Nothing is subtracted. Each sweep is linear in the transitions.
 */
final class WholeChain {
    private static final double NEGLIGIBLE = 1e-14;
    private static final double SETTLED = 1e-12;
    private static final double STEPS_PER_TRANSITION = 10;
    private static final double TRANSITIONS_PER_STEP = 12;
    private static final double BYTES_PER_STATE = 200;

    private final Budget budget;
    private final List<int[]> targets = new ArrayList<>();
    private final List<double[]> rates = new ArrayList<>();
    private final BitSet isDown = new BitSet();
    private double[] totals = {};
    private double transitions;

    private WholeChain(Budget budget) {
        this.budget = budget;
    }

    /** The outputs; empty if the budget does not reach. */
    static Optional<double[]> solve(MarkovChain chain, TimeMeasures measures, Budget budget) {
        WholeChain whole = new WholeChain(budget);
        // The count may be some times too high, and a state has some ten transitions.
        if (!budget.canAfford(STEPS_PER_TRANSITION * chain.size())
                || !budget.allows(0, BYTES_PER_STATE * chain.size() / 30)
                || !whole.list(chain)) {
            return Optional.empty();
        }
        double[] outputs = new double[TimeMeasures.OUTPUTS.size()];
        double[] hours = whole.hoursInACycle(false);
        double cycle = Arrays.stream(hours).sum();
        outputs[TimeMeasures.UNAVAILABILITY] =
                whole.isDown.stream().mapToDouble(state -> hours[state]).sum() / cycle;
        TimeMeasures.setOutages(outputs, whole.outages(hours) / cycle);
        if (measures.lifetime()) {
            double[] before = whole.hoursInACycle(true);
            outputs[TimeMeasures.HOURS_LIVED] = Arrays.stream(before).sum();
            outputs[TimeMeasures.FIRST_OUTAGES] = whole.outages(before);
        }
        outputs[TimeMeasures.WITHIN] = measures.horizon() > 0 ? whole.within(measures.horizon()) : 0;
        return budget.exhausted().isPresent() ? Optional.empty() : Optional.of(outputs);
    }

    private boolean list(MarkovChain chain) {
        List<IntBuffer> states = new ArrayList<>(List.of(IntBuffer.wrap(chain.allUp())));
        Map<IntBuffer, Integer> numbers = new HashMap<>(Map.of(states.get(0), 0));
        for (int state = 0; state < states.size(); state++) {
            IntStream.Builder to = IntStream.builder();
            DoubleStream.Builder at = DoubleStream.builder();
            chain.forEach(states.get(state).array(), (next, rate, isFailure) -> {
                to.add(numbers.computeIfAbsent(IntBuffer.wrap(next.clone()), added -> {
                    states.add(added);
                    return states.size() - 1;
                }));
                at.add(rate);
            });
            isDown.set(state, chain.isDown(states.get(state).array()));
            targets.add(to.build().toArray());
            rates.add(at.build().toArray());
            transitions += rates.get(state).length;
            if (!budget.allows(
                    STEPS_PER_TRANSITION * (2 + rates.get(state).length),
                    BYTES_PER_STATE * states.size() + 12 * transitions)) {
                return false;
            }
        }
        totals = rates.stream().mapToDouble(some -> Arrays.stream(some).sum()).toArray();
        return true;
    }

    /** The mean hours in each state until all is up again, or the system is down. */
    private double[] hoursInACycle(boolean endsWhenDown) {
        int count = totals.length;
        double[] hours = new double[count];
        double[] mass = new double[count];
        push(0, 1, hours, mass);
        double open = 1;
        for (int sweep = 0;
                open > Math.max(1e-320, NEGLIGIBLE * outages(hours))
                        && budget.allows(2 * transitions / TRANSITIONS_PER_STEP, 0);
                sweep++) {
            for (int at = 1; at < count; at++) {
                int state = sweep % 2 == 0 ? at : count - at;
                double held = mass[state];
                mass[state] = 0;
                if (held > 0 && !(endsWhenDown && isDown.get(state))) {
                    push(state, held, hours, mass);
                }
            }
            open = Arrays.stream(mass, 1, count).sum();
        }
        return hours;
    }

    private void push(int state, double visits, double[] hours, double[] mass) {
        int[] to = targets.get(state);
        double[] at = rates.get(state);
        double stay = visits / totals[state];
        hours[state] += stay;
        for (int move = 0; move < to.length; move++) {
            mass[to[move]] += stay * at[move];
        }
    }

    /** How often the system goes down in so many hours of each state. */
    private double outages(double[] hours) {
        double sum = 0;
        for (int state = isDown.nextClearBit(0); state < hours.length; state = isDown.nextClearBit(state + 1)) {
            int[] to = targets.get(state);
            for (int move = 0; move < to.length; move++) {
                sum += isDown.get(to[move]) ? hours[state] * rates.get(state)[move] : 0;
            }
        }
        return sum;
    }

    private double within(double horizon) {
        int[] up = IntStream.range(0, totals.length)
                .filter(state -> !isDown.get(state))
                .toArray();
        // With every state lingering a little, the steps cannot be periodic.
        double rate = 1.05
                * Arrays.stream(up).mapToDouble(state -> totals[state]).max().orElseThrow();
        double mean = rate * horizon;
        double last = mean + 12 * Math.sqrt(mean) + 30;
        double[] mass = new double[totals.length];
        mass[0] = 1;
        double[] unused = new double[totals.length];
        List<Double> failed = new ArrayList<>(List.of(0.0));
        double hazard = 0;
        for (boolean isSettled = false;
                !isSettled
                        && (failed.size() <= last || (hazard == 0 && failed.size() <= up.length))
                        && budget.allows(2 * transitions / TRANSITIONS_PER_STEP, 24.0 * failed.size()); ) {
            double[] next = new double[mass.length];
            for (int state : up) {
                next[state] += mass[state] * (1 - totals[state] / rate);
                push(state, mass[state] * totals[state] / rate, unused, next);
            }
            double lost = isDown.stream().mapToDouble(state -> next[state]).sum();
            double[] before = mass;
            double stepHazard = lost
                    / Math.max(
                            Double.MIN_NORMAL,
                            Arrays.stream(up)
                                    .mapToDouble(state -> before[state])
                                    .sum());
            isSettled = lost > 0
                    && Arrays.stream(up)
                            .allMatch(state -> Math.abs(next[state] - before[state] * (1 - stepHazard))
                                    <= SETTLED * before[state] + Double.MIN_NORMAL);
            hazard = stepHazard;
            failed.add(failed.get(failed.size() - 1) + lost);
            mass = next;
        }
        return overSteps(failed, hazard, mean);
    }

    /** The mean over a Poisson number of steps, of which those beyond the list each lose the same share. */
    private static double overSteps(List<Double> failed, double hazard, double mean) {
        int known = failed.size() - 1;
        DoubleUnaryOperator after = steps -> steps <= known
                ? failed.get((int) steps)
                : Probabilities.either(failed.get(known), -Math.expm1((steps - known) * Math.log1p(-hazard)));
        if (mean > 1e12) {
            return after.applyAsDouble(mean);
        }
        double mode = Math.floor(mean);
        double total = 1;
        double sum = after.applyAsDouble(mode);
        for (double steps = mode + 1, weight = mean / steps;
                weight > 0 && (weight > NEGLIGIBLE * sum || weight > NEGLIGIBLE);
                weight *= mean / ++steps) {
            total += weight;
            sum += weight * after.applyAsDouble(steps);
        }
        for (double steps = mode - 1, weight = mode / mean;
                steps >= 0 && weight > NEGLIGIBLE;
                weight *= steps-- / mean) {
            total += weight;
            sum += weight * after.applyAsDouble(steps);
        }
        return sum / total;
    }
}
