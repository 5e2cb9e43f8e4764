package org.netrel.estimators.splitting.maintenance;

import java.util.Arrays;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.netrel.api.Context;
import org.netrel.model.process.Simulation;

/**
 * Splitting in time, as in RESTART (Villén-Altamirano, 1991), with a guess in place of thresholds (Dean and Dupuis, 2009). Where the
 * guess rises by a factor there are so many times more trials, each of which lives until the guess falls back below the point at
 * which it began. So a trial counts for 1 over the guess.
 *
 * <p>The retrials that a failure would start are not left to that failure, which is rare: they start at random times, at its rate
 * times their number. That is the forcing of Nicola, Shahabuddin, Heidelberger and Glynn (1993) with no likelihood ratio along the
 * path, and it keeps the work and the relative error bounded as failures become rare. For one thread.
 */
final class Retrials {
    /** The retrials that a stretch of the main trial starts while all is up. */
    private static final double PER_STRETCH = 2;

    /** More retrials than this at once are made up for by their weight. */
    private static final int MOST_AT_ONCE = 24;

    /** Failures are forced so much more often than the guess expects retrials, and never less than this share of that. */
    private static final double EAGERNESS = 1.5;

    private static final double LEAST_KEPT = 0.1;

    /** Other parts' failures are forced at least at this share of their own rate. */
    private static final double OTHERS_SHARE = 0.5;

    private static final double CLEAR_RISE = 3;
    private static final int STEPS_PER_CHECK = 1 << 14;

    /** What the cut adds so far: its hours down, and the outages that it begins. */
    double hours;

    double outages;

    /** The events and guesses so far. */
    long work;

    private final Simulation simulation;
    private final Workload workload;
    private final MinimalCuts cuts;
    private final ForcedFailure forced;
    private final Context context;
    private final int[] down;
    private Outlook[] outlooks = {};
    private Outlook scratch = new Outlook(0);
    private @Nullable CutGuide current;
    private double unit;
    private double limit;
    private boolean endsAtOutage;
    private long learningLimit;

    Retrials(Simulation simulation, Workload workload, MinimalCuts cuts, Context context) {
        this.simulation = simulation;
        this.workload = workload;
        this.cuts = cuts;
        this.context = context;
        forced = new ForcedFailure(workload);
        down = new int[workload.firstPart.length];
    }

    /**
     * Takes the main trial on through a stretch, with the retrials that it starts for one cut.
     *
     * @param horizon the hour at which retrials end, or infinity
     * @param isFirstPassage whether an outage, by any cut, ends a trial; the main one is then renewed, or with a horizon ends too
     * @return whether the main trial has ended
     */
    boolean stretch(
            CutGuide guide,
            double weight,
            double length,
            double horizon,
            boolean isFirstPassage,
            RandomGenerator random) {
        current = guide;
        unit = guide.share() * length / PER_STRETCH;
        limit = horizon;
        endsAtOutage = isFirstPassage;
        if (scratch.left.length < guide.size) {
            scratch = new Outlook(guide.size);
            outlooks = new Outlook[0];
        }
        double end = simulation.now() + length;
        while (follow(0, weight, end, 0, Simulation.OTHER, true, random)) {
            if (Double.isFinite(horizon)) {
                return true;
            }
            simulation.renew(random);
        }
        return false;
    }

    /** Makes the retrials tell the corrections what they find, and start no more once the work has reached this. */
    void learnUntil(long limitOfWork) {
        learningLimit = limitOfWork;
    }

    /** Follows a trial from an event until its guess is below its threshold, or until the end. Returns whether an outage ended it. */
    private boolean follow(
            double threshold,
            double weight,
            double end,
            int depth,
            int firstEvent,
            boolean wasCutBefore,
            RandomGenerator random) {
        CutGuide guide = Objects.requireNonNull(current);
        Outlook outlook = outlook(depth);
        double guess = guess(outlook);
        boolean wasCut = wasCutBefore;
        for (int event = firstEvent; guess >= threshold; ) {
            boolean isCut = outlook.membersUp == 0;
            int count = isCut ? simulation.downComponents(down) : 0;
            boolean counts = isCut && cuts.is(guide.components, down, count);
            if (event >= 0
                    && counts
                    && !wasCut
                    && (endsAtOutage
                            || cuts.hangsOn(workload.parts[event].component(), guide.components, down, count))) {
                outages += weight / guess;
            }
            if (event >= 0 && endsAtOutage && (isCut || simulation.fails())) {
                return true;
            }
            double start = simulation.now();
            event = nextEvent(guess, weight, end, depth, random);
            hours += counts ? weight / guess * (simulation.now() - start) : 0;
            if (event == Simulation.NOTHING) {
                return false;
            }
            boolean isForced = event >= 0 && (outlook.pulls[guide.size] > 0 || isPulled(event, outlook));
            double before = guess;
            guess = guess(outlook);
            wasCut = isCut;
            if (!isForced) {
                split(before, outlook, 1, weight, depth, event, wasCut, random);
            }
        }
        return false;
    }

    /** Forces failures until the next event, and carries that out; {@link Simulation#NOTHING} if the end comes first. */
    private int nextEvent(double guess, double weight, double end, int depth, RandomGenerator random) {
        Outlook outlook = outlooks[depth];
        double total = turnPullsIntoRates(outlook);
        double since = simulation.lastEvent();
        // A window closes as time passes, and the more failures it needs, the sooner forcing ceases to pay.
        double decay = guess > 2 ? outlook.missing / outlook.window : 0;
        int event = Simulation.NOTHING;
        while (event == Simulation.NOTHING) {
            double next = simulation.drawNext(random);
            double until = Math.min(next, end);
            for (double hour = total > 0 ? simulation.now() : until; hour < until; ) {
                double kept = Math.max(LEAST_KEPT, fading(decay * (hour - since)));
                hour -= Math.log(1 - random.nextDouble()) / (total * kept);
                double keptNow = Math.max(LEAST_KEPT, fading(decay * (hour - since)));
                if (hour < until && (keptNow == kept || random.nextDouble() * kept < keptNow)) {
                    force(hour, total, keptNow, guess, weight, depth, random);
                }
            }
            if (next >= end) {
                simulation.waitUntil(end);
                return Simulation.NOTHING;
            }
            event = simulation.step(next, random);
        }
        return event;
    }

    /** A little above e to the minus this. */
    private static double fading(double exponent) {
        return 1 / (1 + exponent * (0.7 + exponent / 2));
    }

    private void force(
            double hour, double total, double kept, double guess, double weight, int depth, RandomGenerator random) {
        CutGuide guide = Objects.requireNonNull(current);
        Outlook outlook = outlooks[depth];
        double[] rates = outlook.pulls;
        int member = 0;
        for (double point = random.nextDouble() * total; member < guide.size && point >= rates[member]; member++) {
            point -= rates[member];
        }
        boolean isMember = member < guide.size;
        int part = isMember ? guide.partOf(member, random) : workload.trouble(random);
        if (rates[member] > 0 && simulation.isUp(part)) {
            // A member may be drawn for its own sake, or as any other part that takes a crew or a spare.
            int own = isMember ? member : guide.memberOf(part);
            double rate = (own < 0 ? 0 : rates[own] * guide.chanceOfPart(own, part))
                    + rates[guide.size] * workload.troubleChance(part);
            double ratio = simulation.hazard(part, hour) / (kept * rate);
            int mark = simulation.mark();
            ratio *= forced.fail(simulation, part, hour, isMember ? outlook.membersUp : guide.size + 1, random);
            guess(scratch);
            split(guess, scratch, ratio, weight, depth, part, outlook.membersUp == 0, random);
            simulation.rollBack(mark);
        }
    }

    /** Starts the retrials for a rise of the guess, so many times over. */
    private void split(
            double before,
            Outlook outlook,
            double times,
            double weight,
            int depth,
            int event,
            boolean wasCut,
            RandomGenerator random) {
        double after = 1 + outlook.guess / unit;
        int kind = outlook.kind;
        double wanted = times * (after - before) / before;
        int copies = wanted <= 0 || (learningLimit > 0 && work > learningLimit)
                ? 0
                : (int) Math.min(MOST_AT_ONCE, wanted + random.nextDouble());
        double each = weight * Math.max(1, wanted / MOST_AT_ONCE);
        for (int copy = 0; copy < copies; copy++) {
            int mark = simulation.mark();
            double threshold = after - (copy + random.nextDouble()) / copies * (after - before);
            double earlier = found();
            follow(Math.max(threshold, Math.nextUp(1.0)), each, limit, depth + 1, event, wasCut, random);
            simulation.rollBack(mark);
            // After a small rise most of what follows is left to the trials that there were before.
            if (work < learningLimit && after > CLEAR_RISE * before) {
                workload.corrections.observe(kind, (found() - earlier) / each / unit);
            }
        }
    }

    /** What the guess is a guess of. */
    private double found() {
        return hours + Objects.requireNonNull(current).typicalHours * outages;
    }

    private boolean isPulled(int part, Outlook outlook) {
        int member = Objects.requireNonNull(current).memberOf(part);
        return member >= 0 && outlook.pulls[member] > 0;
    }

    /** The guess, from 1 up. */
    private double guess(Outlook outlook) {
        if (++work % STEPS_PER_CHECK == 0) {
            context.checkCancelled();
        }
        return 1 + Objects.requireNonNull(current).guess(simulation, limit, outlook) / unit;
    }

    /** The pulls become the rates of forced failures. Returns their sum. */
    private double turnPullsIntoRates(Outlook outlook) {
        CutGuide guide = Objects.requireNonNull(current);
        double[] pulls = outlook.pulls;
        pulls[guide.size] += OTHERS_SHARE * workload.totalRate * outlook.guess;
        double total = 0;
        for (int member = 0; member <= guide.size; member++) {
            boolean isIdle = member < guide.size ? outlook.left[member] >= 0 : !guide.hasShortages();
            pulls[member] = isIdle ? 0 : EAGERNESS * (pulls[member] + guide.flux[member]) / (unit + outlook.guess);
            total += pulls[member];
        }
        return total;
    }

    private Outlook outlook(int depth) {
        if (depth == outlooks.length) {
            outlooks = Arrays.copyOf(outlooks, depth + 1);
            outlooks[depth] = new Outlook(scratch.left.length);
        }
        return outlooks[depth];
    }
}
