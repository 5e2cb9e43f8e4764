package org.netrel.estimators.splitting.maintenance;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.netrel.api.Context;
import org.netrel.model.process.Simulation;

/** One thread's runs of one kind. Each starts a main trial afresh, and follows a cut through each of its stretches. */
final class CutRuns {
    /** About what an event or a guess takes. */
    static final double STEP_NANOS = 280;

    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
    private static final double STEPS_PER_STRETCH = 60;
    private static final int FEWEST_STRETCHES = 4;
    private static final int MOST_STRETCHES = 400;

    /** What a run gives. */
    enum Kind {
        /** The share of the time down, and the outages an hour. */
        LONG_RUN,

        /** The outages an hour if each is followed by a start as new, which is 1 over the mean time to failure. */
        RENEWED,

        /** The chance of an outage within the horizon. */
        HORIZON
    }

    /** The results of the last run. */
    double share;

    double outages;

    private final Kind kind;
    private final CutChoice choice;
    private final Simulation simulation;
    private final Retrials retrials;
    private final UnlistedCuts unlisted;
    private final double warmUp;
    private final double length;
    private final int stretches;
    private final double unlistedChance;
    private double work;

    CutRuns(Kind kind, CutChoice choice, Context context) {
        this.kind = kind;
        this.choice = choice;
        Workload workload = choice.workload;
        simulation = new Simulation(workload.problem);
        MinimalCuts cuts = new MinimalCuts(choice.still, choice.likeliest);
        retrials = new Retrials(simulation, workload, cuts, context);
        unlisted = new UnlistedCuts(choice, cuts, context);
        warmUp = kind == Kind.HORIZON
                ? 0
                : kind == Kind.RENEWED
                        ? simulation.renewedSettlingHours(choice.states.roughFailure() / workload.timeScale)
                        : simulation.settlingHours();
        double horizon = workload.problem.measures().horizon();
        double steps = STEPS_PER_STRETCH + (kind == Kind.HORIZON ? 0 : 8 * workload.totalRate * workload.timeScale);
        double start = 3 * workload.totalRate * (kind == Kind.HORIZON ? horizon : warmUp)
                + Arrays.stream(workload.parts)
                        .filter(part -> part.mode().shape() != 1)
                        .count();
        double splitting = choice.states.cost() / STEP_NANOS;
        stretches = (int) Math.max(
                FEWEST_STRETCHES,
                Math.min(MOST_STRETCHES, (start + (choice.listed.isEmpty() ? splitting / 4 : 0)) / steps));
        length = kind == Kind.HORIZON ? horizon / stretches : workload.stretch();
        // Each part gets the effort that its variance is worth, if splitting's relative variance is some ten times the
        // list's.
        unlistedChance = choice.listed.isEmpty()
                ? 1
                : Math.min(1, Math.sqrt(10 * choice.unlisted * (start + stretches * steps) / splitting));
    }

    void run(RandomGenerator random) {
        retrials.hours = 0;
        retrials.outages = 0;
        if (!choice.listed.isEmpty()) {
            follow(null, 1, random);
        }
        if (random.nextDouble() < unlistedChance) {
            work += choice.states.cost() / STEP_NANOS;
            CutGuide guide = unlisted.draw(random);
            if (guide != null) {
                follow(guide, unlisted.weight / unlistedChance, random);
            }
        }
        double hours = kind == Kind.HORIZON ? 1 : stretches * length;
        share = retrials.hours / hours;
        outages = retrials.outages / hours;
    }

    /** The steps so far. */
    long work() {
        return (long) work + retrials.work;
    }

    /** Follows this cut, or if it is null, listed ones that are spread evenly over their chances. */
    private void follow(@Nullable CutGuide only, double weight, RandomGenerator random) {
        if (kind == Kind.HORIZON) {
            simulation.startNew(random);
        } else {
            work += (double) simulation.settle(warmUp, kind == Kind.RENEWED, random);
        }
        double horizon =
                kind == Kind.HORIZON ? choice.workload.problem.measures().horizon() : Double.POSITIVE_INFINITY;
        double shift = random.nextDouble();
        boolean hasEnded = false;
        for (int stretch = 0; stretch < stretches && !hasEnded; stretch++) {
            int place = only == null ? choice.placeOf((shift + stretch * GOLDEN) % 1) : 0;
            hasEnded = retrials.stretch(
                    only == null ? choice.listed.get(place) : only,
                    only == null ? weight / choice.chance(place) : weight,
                    length,
                    horizon,
                    kind != Kind.LONG_RUN,
                    random);
        }
    }
}
