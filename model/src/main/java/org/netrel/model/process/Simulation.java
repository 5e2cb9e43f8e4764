package org.netrel.model.process;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.netrel.model.FailureMode;
import org.netrel.model.MaintenanceProblem;

/**
 * One thread's run of a maintained network, event by event. All of it can be undone back to a mark, so a method may branch.
 * An event costs the logarithm of the number of parts that are down or wear; the network is searched only on demand.
 *
 * @since 0.2
 */
public final class Simulation {
    /** What {@link #step} returns for a repair, a delivery or a test. */
    public static final int OTHER = -1;

    /** What it returns if nothing happened after all. */
    public static final int NOTHING = -2;

    private static final int UP = 0;
    private static final int HIDDEN = 1;
    private static final int WITHOUT_SPARE = 2;
    private static final int WITH_CREWS = 3;

    /** The tests' phase is drawn from so many of the longest intervals. */
    private static final double PHASES = 1e5;

    private final MaintenanceProblem problem;
    private final MaintenanceProblem.Part[] parts;
    private final Cells cells = new Cells();
    private final EventHeap events;
    private final Workshop workshop;
    private final Lifetimes lifetimes;
    private final DownSet network;
    private final int[] twinOf;
    private final int[] twinCounts;
    private final int[] listed;
    private final Settling settling;

    // Where each number, or the first of each row, is in the cells.
    private final int now;
    private final int lastEvent;
    private final int origin;
    private final int states;
    private final int births;
    private final int repairs;
    private final int leads;
    private final int modesDown;
    private final int twinsDown;
    private final int downCount;
    private final int downList;
    private final int downPlaces;
    private final int partsDown;

    /** Prepares to follow a problem. It must be started before anything else. */
    public Simulation(MaintenanceProblem problem) {
        this.problem = problem;
        parts = problem.parts().toArray(MaintenanceProblem.Part[]::new);
        int components = problem.network().componentCount();
        events = new EventHeap(cells, parts.length + problem.pools().size());
        workshop = new Workshop(problem, cells);
        lifetimes = new Lifetimes(
                Arrays.stream(parts).map(MaintenanceProblem.Part::mode).toArray(FailureMode[]::new));
        network = new DownSet(problem.network());
        twinCounts = IntStream.range(0, components)
                .map(problem.network().equipment()::twins)
                .toArray();
        twinOf = new int[parts.length];
        Arrays.setAll(
                twinOf,
                at -> at > 0
                                && parts[at].component() == parts[at - 1].component()
                                && parts[at].twin() == parts[at - 1].twin()
                        ? twinOf[at - 1]
                        : at);
        listed = new int[components];
        settling = new Settling(problem);
        now = cells.reserve(1);
        lastEvent = cells.reserve(1);
        origin = cells.reserve(1);
        states = cells.reserve(parts.length);
        births = cells.reserve(parts.length);
        repairs = cells.reserve(parts.length);
        leads = cells.reserve(parts.length);
        modesDown = cells.reserve(parts.length);
        twinsDown = cells.reserve(components);
        downCount = cells.reserve(1);
        downList = cells.reserve(components);
        downPlaces = cells.reserve(components);
        partsDown = cells.reserve(1);
    }

    /** After so many hours it has forgotten, to about 1e-4, that all was up. */
    public double settlingHours() {
        return settling.hours + (settling.delaysLives ? settling.hoursForAges : 0);
    }

    /** The same if it starts as new after each outage, and those come at about this rate. Unless they are rare, the ages must settle too. */
    public double renewedSettlingHours(double outagesAnHour) {
        return settling.hours
                + (settling.delaysLives || settling.longestLife * outagesAnHour > 1e-3 ? settling.hoursForAges : 0);
    }

    /**
     * Starts {@linkplain #startAged aged} and runs for about so many hours, perhaps as new after each outage. Returns the number of events.
     */
    public long settle(double hours, boolean renews, RandomGenerator random) {
        startAged(random);
        for (int part : lifetimes.wearing) {
            // Lives that all began up would fail in waves, for many lifetimes.
            double load = parts[part].mode().rate() * parts[part].mode().repairHours();
            if (random.nextDouble() * (1 + load) < load) {
                fail(part, 0, random.nextDouble() * problem.repair().draw(1, random), 1, false);
            }
        }
        // A random length, so that no period of the tests or the lives is in step with it.
        double end = hours * (1 + (renews || settling.delaysLives ? random.nextDouble() : 0));
        long count = lifetimes.wearing.length;
        for (double next = drawNext(random); next < end; next = drawNext(random), count++) {
            if (step(next, random) >= 0 && renews && fails()) {
                renew(random);
            }
        }
        waitUntil(end);
        return count;
    }

    /** Starts at hour 0 with all up and in stock, each part at its stated age, and the tests as they are stated. */
    public void startNew(RandomGenerator random) {
        cells.forget();
        cells.set(now, 0);
        renew(random);
    }

    /** The same at the present hour. */
    public void renew(RandomGenerator random) {
        clear();
        for (int part : lifetimes.wearing) {
            begin(
                    part,
                    parts[part].mode().age(),
                    lifetimes.life(part, parts[part].mode().age(), random));
        }
    }

    /** Starts at hour 0 with all up and in stock, and with the ages and the tests' phase of a moment in the long run. */
    public void startAged(RandomGenerator random) {
        cells.forget();
        cells.set(now, 0);
        clear();
        cells.set(
                origin,
                settling.longestInterval == 0 ? 0 : -settling.longestInterval * (1 + PHASES * random.nextDouble()));
        for (int part : lifetimes.wearing) {
            double life = lifetimes.lifeUnderWay(part, random);
            begin(part, random.nextDouble() * life, life);
            cells.set(births + part, Double.NaN);
        }
    }

    /** The present hour. */
    public double now() {
        return cells.get(now);
    }

    /** The hour at which something last happened. */
    public double lastEvent() {
        return cells.get(lastEvent);
    }

    /** Draws the hour of the next event, if nothing is made to happen before. */
    public double drawNext(RandomGenerator random) {
        return Math.min(
                events.firstTime(),
                now() - Math.log(1 - random.nextDouble()) / Math.max(Double.MIN_NORMAL, lifetimes.steadyRate));
    }

    /** Lets time pass until an hour before the one that was drawn. */
    public void waitUntil(double hour) {
        cells.set(now, hour);
    }

    /** Carries out the event at the hour that was drawn. Returns the part that failed, {@link #OTHER} or {@link #NOTHING}. */
    public int step(double hour, RandomGenerator random) {
        boolean isPlanned = hour >= events.firstTime();
        int thing = isPlanned ? events.first() : lifetimes.struck(random);
        cells.set(now, hour);
        if (thing < parts.length && isUp(thing)) {
            int pool = parts[thing].pool();
            FailureMode mode = parts[thing].mode();
            fail(
                    thing,
                    hour,
                    problem.repair().draw(0, random),
                    pool < 0 ? 0 : problem.pools().get(pool).law().draw(0, random),
                    !mode.tests().isEmpty() && random.nextDouble() >= mode.coverage());
            return thing;
        }
        if (!isPlanned) {
            return NOTHING;
        }
        cells.set(lastEvent, hour);
        if (thing >= parts.length) {
            deliver(thing - parts.length);
        } else if (cells.get(states + thing) == HIDDEN) {
            notice(thing);
        } else {
            restore(thing, random);
        }
        return OTHER;
    }

    /** Makes a part that is up fail before the next event. Its repair and its order take so many times their means. Only a tested part's failure can be hidden. */
    public void fail(int part, double hour, double repair, double lead, boolean isHidden) {
        FailureMode mode = parts[part].mode();
        cells.set(now, hour);
        cells.set(lastEvent, hour);
        cells.set(repairs + part, repair * mode.repairHours());
        if (parts[part].pool() >= 0) {
            cells.set(
                    leads + part, lead * problem.pools().get(parts[part].pool()).leadHours());
        }
        count(part, 1);
        if (isHidden) {
            cells.set(states + part, HIDDEN);
            events.put(part, hour + lifetimes.untilTest(part, hour - cells.get(origin)));
        } else {
            notice(part);
        }
    }

    /** Whether a part is up. */
    public boolean isUp(int part) {
        return cells.get(states + part) == UP;
    }

    /** The rate at which a part that is up fails at this hour, for all that has been seen. An age that was drawn at the start has not. */
    public double hazard(int part, double hour) {
        double birth = cells.get(births + part);
        return Double.isNaN(birth) ? lifetimes.hazardOfAnyAge(part, hour) : lifetimes.hazard(part, hour - birth);
    }

    /** About when a part that is down will be up. It is exact once the part has its spare. */
    public double restoration(int part) {
        int state = cells.whole(states + part);
        int pool = parts[part].pool();
        if (state == WITH_CREWS) {
            return events.time(part);
        }
        double ready = state == WITHOUT_SPARE ? workshop.delivery(pool, part) : events.time(part);
        if (state == HIDDEN && pool >= 0) {
            ready = Math.max(ready, workshop.nextDelivery(pool, ready, ready + cells.get(leads + part)));
        }
        return workshop.start(ready) + cells.get(repairs + part);
    }

    /** About how long a part of this pool, or of none for −1, would have had to wait had it failed at the last event. */
    public double waiting(int pool) {
        double hour = lastEvent();
        return workshop.start(
                        pool < 0
                                ? hour
                                : workshop.nextDelivery(
                                        pool,
                                        hour,
                                        hour + problem.pools().get(pool).leadHours()))
                - hour;
    }

    /** When the crew, for −1, or the order of a pool is done that has so many later ones; in the past if there is none. */
    public double commitment(int pool, int later) {
        Deadlines deadlines = workshop.deadlines(pool);
        return later < deadlines.size() ? deadlines.latest(later) : Double.NEGATIVE_INFINITY;
    }

    /** Lists the components that are down, in no order, and returns their number. */
    public int downComponents(int[] into) {
        int count = cells.whole(downCount);
        for (int at = 0; at < count; at++) {
            into[at] = cells.whole(downList + at);
        }
        return count;
    }

    /** Whether the network is down. */
    public boolean fails() {
        return network.fails(listed, downComponents(listed));
    }

    /** Opens a mark. Each must be rolled back, the latest first. */
    public int mark() {
        return cells.mark();
    }

    /** Undoes all since a mark. */
    public void rollBack(int mark) {
        cells.rollBack(mark);
    }

    private void clear() {
        for (int part = 0; cells.get(partsDown) > 0; part++) {
            if (!isUp(part)) {
                cells.set(states + part, UP);
                count(part, -1);
                events.remove(part);
            }
        }
        for (int pool = 0; pool < problem.pools().size(); pool++) {
            events.remove(parts.length + pool);
        }
        workshop.clear();
        cells.set(lastEvent, now());
        cells.set(origin, now());
    }

    private void begin(int part, double age, double life) {
        cells.set(births + part, now() - age);
        events.put(part, now() + (life - age));
    }

    private void notice(int part) {
        int pool = parts[part].pool();
        if (pool < 0 || workshop.order(pool, part, now() + cells.get(leads + part))) {
            book(part);
        } else {
            cells.set(states + part, WITHOUT_SPARE);
            events.remove(part);
        }
        if (pool >= 0) {
            events.put(parts.length + pool, workshop.deadlines(pool).earliest());
        }
    }

    private void deliver(int pool) {
        int part = workshop.deliver(pool);
        if (workshop.deadlines(pool).size() == 0) {
            events.remove(parts.length + pool);
        } else {
            events.put(parts.length + pool, workshop.deadlines(pool).earliest());
        }
        if (part >= 0) {
            book(part);
        }
    }

    private void book(int part) {
        cells.set(states + part, WITH_CREWS);
        events.put(part, workshop.book(now(), cells.get(repairs + part)));
    }

    private void restore(int part, RandomGenerator random) {
        cells.set(states + part, UP);
        count(part, -1);
        if (lifetimes.wears(part)) {
            begin(part, 0, lifetimes.life(part, 0, random));
        } else {
            events.remove(part);
        }
    }

    /** Takes note that a part has gone down, for 1, or come up, for −1. */
    private void count(int part, int change) {
        cells.add(partsDown, change);
        int component = parts[part].component();
        int edge = change > 0 ? 1 : 0;
        if (cells.add(modesDown + twinOf[part], change) != edge
                || cells.add(twinsDown + component, change) != twinCounts[component] - 1 + edge) {
            return;
        }
        int count = cells.add(downCount, change);
        int place = change > 0 ? count - 1 : cells.whole(downPlaces + component);
        int moved = change > 0 ? component : cells.whole(downList + count);
        cells.set(downList + place, moved);
        cells.set(downPlaces + moved, place);
    }
}
