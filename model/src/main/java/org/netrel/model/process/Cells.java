package org.netrel.model.process;

import java.util.Arrays;

/** Numbers whose changes can be undone. Nothing is logged while no mark is open. */
final class Cells {
    private double[] values = new double[0];
    private int[] loggedAt = new int[256];
    private double[] logged = new double[256];
    private int size;
    private int open;

    /** Adds so many zeros, and returns where they start. */
    int reserve(int count) {
        values = Arrays.copyOf(values, values.length + count);
        return values.length - count;
    }

    double get(int at) {
        return values[at];
    }

    int whole(int at) {
        return (int) values[at];
    }

    void set(int at, double value) {
        if (open > 0) {
            if (size == logged.length) {
                logged = Arrays.copyOf(logged, 2 * size);
                loggedAt = Arrays.copyOf(loggedAt, 2 * size);
            }
            loggedAt[size] = at;
            logged[size++] = values[at];
        }
        values[at] = value;
    }

    /** Adds to a whole number, and returns the sum. */
    int add(int at, int change) {
        set(at, values[at] + change);
        return (int) values[at];
    }

    int mark() {
        open++;
        return size;
    }

    void rollBack(int mark) {
        while (size > mark) {
            size--;
            values[loggedAt[size]] = logged[size];
        }
        open--;
    }

    /** Gives up the open marks, which a run that was cancelled has left. */
    void forget() {
        size = 0;
        open = 0;
    }
}
