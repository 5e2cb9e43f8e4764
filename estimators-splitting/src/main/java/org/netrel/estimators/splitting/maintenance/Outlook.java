package org.netrel.estimators.splitting.maintenance;

/** What a {@link CutGuide} makes of one state. It is filled again and again. */
final class Outlook {
    /** The hours for which each member stays down, or −1. */
    final double[] left;

    /** For each member that is missing from a window, the hours of it in which its failure would count. */
    final double[] overlaps;

    /** The hours for which each member would wait if it failed now. */
    final double[] waits;

    /** For each member, and last for all other parts, the rate at which failures would add to the guess. */
    final double[] pulls;

    double guess;
    int membersUp;

    // Of the largest term: its size, its kind among the corrections, its window, and the failures that it still needs.
    double largest;
    int kind;
    double window;
    int missing;

    Outlook(int size) {
        left = new double[size];
        overlaps = new double[size];
        waits = new double[size];
        pulls = new double[size + 1];
    }

    void add(double term, int ofKind, double inWindow, int failures) {
        guess += term;
        if (term > largest) {
            largest = term;
            kind = ofKind;
            window = inWindow;
            missing = failures;
        }
    }
}
