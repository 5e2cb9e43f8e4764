package org.netrel.estimators.exact;

import java.util.stream.IntStream;
import org.netrel.model.FlowProblem;
import org.netrel.model.state.FlowState;
import org.netrel.model.state.Levels;

/** One thread's box of states, a range of levels for each component, with the flow state that goes with it. */
final class Box {
    final FlowState state;
    final int[] components;
    final int[] lowest;
    final int[] highest;
    private final FlowProblem problem;
    private final int[] allLowest;
    private final int[] allHighest;

    Box(FlowProblem problem) {
        this.problem = problem;
        Levels levels = new Levels(problem);
        state = new FlowState(problem);
        components = levels.uncertain();
        allLowest =
                IntStream.range(0, problem.componentCount()).map(levels::lowest).toArray();
        allHighest = IntStream.range(0, problem.componentCount())
                .map(levels::highest)
                .toArray();
        lowest = allLowest.clone();
        highest = allHighest.clone();
    }

    void become(Family family, int child) {
        System.arraycopy(allLowest, 0, lowest, 0, lowest.length);
        System.arraycopy(allHighest, 0, highest, 0, highest.length);
        family.narrow(child, lowest, highest);
    }

    /** For failed states with a component in this range of levels: their part of u − u(up), over their probability. */
    double gain(int component, int from, int to) {
        return to < allHighest[component] ? 1 : -probability(component, 0, from - 1) / probability(component, from, to);
    }

    /** The same for u(down) − u(up). */
    double birnbaum(int component, int from, int to) {
        return ((from == allLowest[component] ? 1 : 0) - (to == allHighest[component] ? 1 : 0))
                / probability(component, from, to);
    }

    /** The probability that a component is at a level from one to another. */
    double probability(int component, int from, int to) {
        double sum = 0;
        for (int level = from; level <= to; level++) {
            sum += problem.probability(component, level);
        }
        return sum;
    }
}
