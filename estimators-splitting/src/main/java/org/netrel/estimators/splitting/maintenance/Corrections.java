package org.netrel.estimators.splitting.maintenance;

import java.util.Arrays;

/**
 * A factor for each kind of term in the {@linkplain CutGuide guess}. An error of two at each of six steps would cost a factor of 64
 * in variance or in work, so a pilot measures what the retrials of each kind go on to find. Only the pilot changes it.
 */
final class Corrections {
    /** The kinds for the members that are missing, and as many each for the crews and for the spares that are. */
    private static final int EACH = 24;

    /** A factor moves as if so many more retrials had borne it out, and by no more than this in a round. */
    private static final double DOUBT = 3;

    private static final double LARGEST_MOVE = 6;

    private final double[] factors = new double[3 * EACH];
    private final double[] trials = new double[factors.length];
    private final double[] found = new double[factors.length];

    Corrections() {
        Arrays.fill(factors, 1);
    }

    static int ofMembers(int missing) {
        return Math.min(EACH - 1, missing);
    }

    static int ofShortage(Workload.Shortage shortage, int missing) {
        return (shortage.pool < 0 ? EACH : 2 * EACH) + ofMembers(missing);
    }

    double factor(int kind) {
        return factors[kind];
    }

    /** Takes note that a retrial found so many times what was guessed. */
    void observe(int kind, double ratio) {
        trials[kind]++;
        found[kind] += ratio;
    }

    void update() {
        double move = 1;
        for (int kind = 0; kind < factors.length; kind++) {
            // A kind that was not met moves with its neighbour.
            move = trials[kind] > 0 ? (found[kind] + DOUBT) / (trials[kind] + DOUBT) : kind % EACH == 0 ? 1 : move;
            factors[kind] *= Math.max(1 / LARGEST_MOVE, Math.min(LARGEST_MOVE, move));
        }
        Arrays.fill(trials, 0);
        Arrays.fill(found, 0);
    }
}
