package org.netrel.model.process;

/** The next event of each of some things, the earliest on top, in {@link Cells}. */
final class EventHeap {
    private final Cells cells;
    private final int size;
    private final int heap;
    private final int times;

    /** Each thing's place from 1, or 0 if it has no event. */
    private final int places;

    EventHeap(Cells cells, int things) {
        this.cells = cells;
        size = cells.reserve(1);
        heap = cells.reserve(things + 1);
        times = cells.reserve(things);
        places = cells.reserve(things);
    }

    /** The thing whose event comes first, if there is any. */
    int first() {
        return cells.whole(heap + 1);
    }

    double firstTime() {
        return cells.get(size) == 0 ? Double.POSITIVE_INFINITY : time(first());
    }

    double time(int thing) {
        return cells.get(times + thing);
    }

    void put(int thing, double time) {
        cells.set(times + thing, time);
        int place = cells.whole(places + thing);
        settle(thing, place > 0 ? place : cells.add(size, 1));
    }

    void remove(int thing) {
        int place = cells.whole(places + thing);
        if (place > 0) {
            int last = cells.whole(heap + cells.whole(size));
            cells.add(size, -1);
            cells.set(places + thing, 0);
            if (last != thing) {
                settle(last, place);
            }
        }
    }

    private void settle(int thing, int start) {
        double time = time(thing);
        int place = start;
        while (place > 1 && timeAt(place / 2) > time) {
            move(cells.whole(heap + place / 2), place);
            place /= 2;
        }
        for (int child = 2 * place, end = cells.whole(size); child <= end; child = 2 * place) {
            child += child < end && timeAt(child + 1) < timeAt(child) ? 1 : 0;
            if (timeAt(child) >= time) {
                break;
            }
            move(cells.whole(heap + child), place);
            place = child;
        }
        move(thing, place);
    }

    private double timeAt(int place) {
        return time(cells.whole(heap + place));
    }

    private void move(int thing, int place) {
        cells.set(heap + place, thing);
        cells.set(places + thing, place);
    }
}
