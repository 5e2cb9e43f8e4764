package org.netrel.estimators.exact;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.netrel.api.Plan;
import org.netrel.model.RepairableProblem;
import org.netrel.model.TimeMeasures;
import org.netrel.model.process.Transitions;

/**
 * Solves a repairable system's embedded chain for the visits to each state in one cycle, with no subtraction. A small
 * chain is eliminated as by Grassmann, Taksar and Heyman (1985), in cubic time at worst. In a large one the mass that
 * leaves "all up" is pushed up and down the states until what is still under way is negligible.
 */
final class Chain implements Transitions.Visitor {
    private static final int MOST_TO_ELIMINATE = 1500;
    private static final double NEGLIGIBLE = 1e-13;

    private final RepairableProblem problem;
    private final Transitions transitions;
    private final int[] radix;
    private final double states;
    private final int[] down;
    private final double[] outputs;
    private double failed;

    // The transitions of the state in hand. A target of 0 ends the cycle, in either way.
    private int[] targets = new int[16];
    private double[] rates = new double[16];
    private final double[] causes;
    private int size;
    private double totalRate;

    Chain(RepairableProblem problem) {
        this.problem = problem;
        transitions = new Transitions(problem);
        radix = problem.types().stream()
                .mapToInt(type -> type.count() - type.needed() + 1)
                .toArray();
        states = Arrays.stream(radix).asDoubleStream().reduce(1, (a, b) -> a * b);
        down = new int[radix.length];
        causes = new double[radix.length];
        outputs = new double[1 + radix.length];
    }

    Plan solve(Budget budget) {
        double open = 1;
        if (budget.allows(states, states < Integer.MAX_VALUE ? 8 * states : Double.MAX_VALUE)) {
            open = states <= MOST_TO_ELIMINATE ? eliminate((int) states) : push((int) states, budget);
        }
        double[] further = problem.measures().equals(TimeMeasures.NONE)
                ? new double[0]
                : WholeChain.solve(transitions, problem.measures(), budget).orElse(new double[0]);
        if (budget.exhausted().isPresent()) {
            return Plan.unfinished("exact stopped at its " + budget.exhausted().get()
                            + " limit; the estimator zva will finish")
                    .withBounds(failed, Math.min(1, failed + open));
        }
        return Plan.exact(failed)
                .withOutputs(Stream.concat(
                                problem.outputs().stream(),
                                TimeMeasures.OUTPUTS.stream().limit(further.length))
                        .toList())
                .withKnownOutputs(DoubleStream.concat(Arrays.stream(outputs), Arrays.stream(further))
                        .toArray());
    }

    @Override
    public void visit(int[] next, double rate, boolean isFailure) {
        int shortTypes = isFailure ? transitions.shortTypes(next) : 0;
        int target = 0;
        for (int type = next.length - 1; type >= 0; type--) {
            target = target * radix[type] + next[type];
            causes[type] += shortTypes > 0 && transitions.isShort(next, type) ? rate / shortTypes : 0;
        }
        if (size == targets.length) {
            targets = Arrays.copyOf(targets, 2 * size);
            rates = Arrays.copyOf(rates, 2 * size);
        }
        targets[size] = shortTypes > 0 ? 0 : target;
        rates[size++] = rate;
        totalRate += rate;
    }

    private double eliminate(int count) {
        double[][] chances = new double[count][count];
        for (int state = 0; state < count; state++) {
            open(state);
            for (int at = 0; at < size; at++) {
                chances[state][targets[at]] += rates[at] / totalRate;
            }
        }
        for (int last = count - 1; last > 0; last--) {
            double[] row = chances[last];
            double leaving = Arrays.stream(row, 0, last).sum();
            int first = 1;
            while (first < last && row[first] == 0) {
                first++;
            }
            for (int state = 0; state < last; state++) {
                double[] into = chances[state];
                into[last] /= leaving;
                into[0] += into[last] * row[0];
                for (int target = into[last] > 0 ? first : last; target < last; target++) {
                    into[target] += into[last] * row[target];
                }
            }
        }
        double[] visits = new double[count];
        visits[0] = 1;
        for (int state = 0; state < count; state++) {
            for (int earlier = 0; earlier < state; earlier++) {
                visits[state] += visits[earlier] * chances[earlier][state];
            }
            open(state);
            book(visits[state]);
        }
        return 0;
    }

    /** Returns the mass that is still under way. */
    private double push(int count, Budget budget) {
        double[] mass = new double[count];
        spread(0, 1, mass);
        double open = 1;
        for (int sweep = 0; open > NEGLIGIBLE * failed && open > 1e-320; sweep++) {
            // Mass far below the average can wait: most states of a reliable system hold next to nothing.
            double worthMoving = 1e-3 * open / count;
            double work = count / 20.0;
            for (int at = 1; at < count; at++) {
                int state = sweep % 2 == 0 ? at : count - at;
                double held = mass[state];
                if (held > worthMoving) {
                    mass[state] = 0;
                    spread(state, held, mass);
                    work += size * (1 + radix.length / 10.0);
                }
            }
            open = Arrays.stream(mass, 1, count).sum();
            if (!budget.allows(work, 0)) {
                break;
            }
        }
        return open;
    }

    private void spread(int state, double visits, double[] mass) {
        open(state);
        book(visits);
        for (int at = 0; at < size; at++) {
            mass[targets[at]] += visits / totalRate * rates[at];
        }
    }

    private void open(int state) {
        for (int type = 0, rest = state; type < radix.length; rest /= radix[type++]) {
            down[type] = rest % radix[type];
        }
        size = 0;
        totalRate = 0;
        Arrays.fill(causes, 0);
        transitions.forEach(down, this);
    }

    private void book(double visits) {
        double hours = visits / totalRate;
        outputs[0] += hours;
        for (int type = 0; type < causes.length; type++) {
            outputs[1 + type] += hours * causes[type];
            failed += hours * causes[type];
        }
    }
}
