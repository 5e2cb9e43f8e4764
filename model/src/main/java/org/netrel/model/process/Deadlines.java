package org.netrel.model.process;

/** Some times in falling order, in {@link Cells}: when crews come free, or when orders arrive. */
final class Deadlines {
    private final Cells cells;
    private final int size;
    private final int times;

    Deadlines(Cells cells, int most) {
        this.cells = cells;
        size = cells.reserve(1);
        times = cells.reserve(most);
    }

    int size() {
        return cells.whole(size);
    }

    /** The latest, for 0, or the one so many places before it. */
    double latest(int place) {
        return cells.get(times + place);
    }

    double earliest() {
        return latest(size() - 1);
    }

    void removeEarliest() {
        cells.add(size, -1);
    }

    void add(double time) {
        int place = cells.add(size, 1) - 1;
        for (; place > 0 && latest(place - 1) < time; place--) {
            cells.set(times + place, latest(place - 1));
        }
        cells.set(times + place, time);
    }

    void clear() {
        cells.set(size, 0);
    }
}
