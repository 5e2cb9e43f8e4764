package org.netrel.model.process;

import org.netrel.model.MaintenanceProblem;

/**
 * One thread's view of a system whose times are all exponential. A state is some numbers, and states are never listed.
 *
 * @since 0.2
 */
public interface MarkovChain {
    /** The chain of a problem that {@linkplain MaintenanceProblem#isMarkovian() has one}. */
    static MarkovChain of(MaintenanceProblem problem) {
        return new RepairQueue(problem);
    }

    /** The state in which all is up and in stock. It holds only zeros. */
    int[] allUp();

    /** Visits each transition of positive rate from a state, failures first. Two may lead to one state. */
    void forEach(int[] state, Transitions.Visitor visitor);

    /** Whether the system is down in a state. */
    boolean isDown(int[] state);

    /** The components of a network that are down in a state, rising; none for any other system. */
    default int[] downComponents(int[] state) {
        return new int[0];
    }

    /** About how many states there are. */
    double size();
}
