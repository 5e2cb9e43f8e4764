package org.netrel.estimators.is.repairable;

import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.netrel.api.Context;
import org.netrel.model.TimeMeasures;
import org.netrel.model.process.MarkovChain;

/**
 * The {@link TimeMeasures} of a chain, from cycles between the moments at which all is up. A cycle is biased until the system is
 * down, and then runs its course. Its length comes from plain cycles, which biasing would only blur (Goyal, Shahabuddin,
 * Heidelberger, Nicola and Glynn, 1992). For one thread.
 */
final class OutageCycles {
    private static final int STEPS_PER_CHECK = 1 << 16;
    private static final long PILOT_STEPS = 3_000_000;

    /** The pilot's error in the mean cycle, whose square is the bias that is left, and the most that is accepted. */
    private static final double PILOT_ERROR = 0.002;

    private static final double WORST_PILOT_ERROR = 0.02;

    /** The relative variance of the mean length in one sample. */
    private static final double LENGTH_VARIANCE = 0.02;

    private static final int CYCLES_PER_BIASED = 4;

    final double[] outputs = new double[TimeMeasures.OUTPUTS.size()];

    private final ChainStates states;
    private final TimeMeasures measures;
    private final Context context;
    private long steps;

    // Of the last cycle: its mean hours in all, until the first outage and down, and its outages.
    private double hours;
    private double hoursBefore;
    private double hoursDown;
    private int outages;

    /** A pilot's mean length of a cycle, and how many make up a sample. */
    record Length(double hours, int cycles) {}

    OutageCycles(ChainStates states, TimeMeasures measures, Context context) {
        this.states = states;
        this.measures = measures;
        this.context = context;
    }

    /** Empty if all is up too seldom to measure a cycle. */
    static Optional<Length> length(MarkovChain chain, Context context) {
        OutageCycles cycles = new OutageCycles(new ChainStates(chain, Biasing.NONE), TimeMeasures.NONE, context);
        double sum = 0;
        double squares = 0;
        double variance = 0;
        long count = 0;
        while (cycles.steps < PILOT_STEPS
                && (count < 20_000 || variance / (double) count > PILOT_ERROR * PILOT_ERROR)) {
            if (Double.isNaN(cycles.cycle(false, PILOT_STEPS + cycles.steps, context.random()))) {
                return Optional.empty();
            }
            sum += cycles.hours;
            squares += cycles.hours * cycles.hours;
            variance = squares / sum / sum * (double) ++count - 1;
        }
        return count < 1000 || variance / (double) count > WORST_PILOT_ERROR * WORST_PILOT_ERROR
                ? Optional.empty()
                : Optional.of(new Length(sum / (double) count, 1 + (int) (variance / LENGTH_VARIANCE)));
    }

    long work() {
        return steps;
    }

    /** Fills the outputs. */
    void sample(Length length, RandomGenerator random) {
        Arrays.fill(outputs, 0);
        double mean = 0;
        for (int cycle = 0; cycle < length.cycles; cycle++) {
            cycle(false, Long.MAX_VALUE, random);
            mean += hours / length.cycles;
            outputs[TimeMeasures.HOURS_LIVED] += hoursBefore / length.cycles;
        }
        // The tangent of 1 over the mean at the pilot's figure, which unlike 1 over a few cycles' mean has no bias to
        // speak of.
        double cyclesAnHour = Math.max(0, 2 - mean / length.hours) / length.hours;
        int biased = 1 + length.cycles / CYCLES_PER_BIASED;
        double frequency = 0;
        for (int cycle = 0; cycle < biased; cycle++) {
            double ratio = cycle(true, Long.MAX_VALUE, random) / biased;
            outputs[TimeMeasures.UNAVAILABILITY] += ratio * hoursDown * cyclesAnHour;
            outputs[TimeMeasures.FIRST_OUTAGES] += outages > 0 ? ratio : 0;
            frequency += ratio * outages * cyclesAnHour;
        }
        TimeMeasures.setOutages(outputs, frequency);
        outputs[TimeMeasures.WITHIN] = measures.horizon() > 0 ? within(random) : 0;
    }

    /** Returns the likelihood ratio, or NaN if the steps reach a limit. */
    private double cycle(boolean isBiased, long mostSteps, RandomGenerator random) {
        ChainState state = states.start();
        double ratio = 1;
        hours = 0;
        hoursBefore = 0;
        hoursDown = 0;
        outages = 0;
        while (count() < mostSteps) {
            boolean steers = isBiased && outages == 0;
            int move = state.draw(steers, random);
            ratio *= steers ? state.ratios[move] : 1;
            hours += state.meanStay;
            hoursBefore += outages == 0 ? state.meanStay : 0;
            hoursDown += state.isDown ? state.meanStay : 0;
            outages += state.endsDown[move] && !state.isDown ? 1 : 0;
            if (state.regenerates[move]) {
                return ratio;
            }
            state = states.after(state, move);
        }
        return Double.NaN;
    }

    /**
     * A first outage's cycle starts at a moment when all is up. So a plain run goes to a random moment, and if that is one, a biased
     * cycle starts there. With no biasing the plain run does it all.
     */
    private double within(RandomGenerator random) {
        boolean isPlain = states.biasing.equals(Biasing.NONE);
        double moment = isPlain ? measures.horizon() : random.nextDouble() * measures.horizon();
        ChainState state = states.start();
        boolean isAllUp = true;
        for (double hour = stay(state, random); hour < moment; hour += stay(state, random)) {
            int move = state.draw(false, random);
            if (state.endsDown[move]) {
                return isPlain ? 1 : 0;
            }
            isAllUp = state.regenerates[move];
            state = states.after(state, move);
        }
        double ratio = measures.horizon() / state.meanStay;
        for (double hour = moment; isAllUp && !isPlain && hour < measures.horizon(); hour += stay(state, random)) {
            int move = state.draw(true, random);
            ratio *= state.ratios[move];
            if (state.endsDown[move] || state.regenerates[move]) {
                return state.endsDown[move] ? ratio : 0;
            }
            state = states.after(state, move);
        }
        return 0;
    }

    private double stay(ChainState state, RandomGenerator random) {
        count();
        return -state.meanStay * Math.log(1 - random.nextDouble());
    }

    private long count() {
        if (++steps % STEPS_PER_CHECK == 0) {
            context.checkCancelled();
        }
        return steps;
    }
}
