package org.netrel.estimators.splitting;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.netrel.api.InputException;
import org.netrel.model.FlowProblem;
import org.netrel.model.NetworkProblem;
import org.netrel.model.state.FlowState;

/**
 * How far a state is from failing: by how much its tightest cut exceeds what must cross it, or −1 if it fails. On
 * connectivity each link carries one unit, and one must reach each terminal.
 */
final class Margin {
    final FlowProblem problem;
    final FlowState state;
    private final boolean isFlow;
    private final int[] terminals;
    private final long needed;

    Margin(NetworkProblem original) {
        isFlow = original instanceof FlowProblem;
        problem = original instanceof FlowProblem flow ? flow : unitFlow(original);
        state = new FlowState(problem);
        terminals = Arrays.stream(original.terminals())
                .filter(node -> !isFlow || problem.demand(node) > 0)
                .toArray();
        needed = isFlow ? problem.totalDemand() : 1;
    }

    /** The margin, if it is below the limit; otherwise the limit. */
    long upTo(long limit) {
        if (isFlow && state.fails()) {
            return -1;
        }
        long margin = limit;
        for (int at = isFlow ? 0 : 1; at < terminals.length && margin >= 0; at++) {
            margin = isFlow
                    ? state.spareAt(terminals[at], margin)
                    : state.between(terminals[0], terminals[at], margin + 1, null) - 1;
        }
        return margin;
    }

    /** The margin of a flow that the user names; it cannot be below 0. */
    long ofFlow(BigDecimal flow) {
        BigDecimal units =
                flow.divide(problem.unit(), 0, RoundingMode.FLOOR).min(BigDecimal.valueOf(FlowProblem.UNLIMITED));
        if (units.longValueExact() < needed) {
            throw new InputException("these 'levels' are flows, and " + flow.toPlainString()
                    + " is below the demand; give flows from the demand up, or how many levels there are");
        }
        return units.longValueExact() - needed;
    }

    private static FlowProblem unitFlow(NetworkProblem problem) {
        FlowProblem.Builder flow = FlowProblem.builder(problem.network());
        IntStream.range(0, problem.network().linkCount()).forEach(link -> flow.capacity(link, BigDecimal.ONE));
        int[] terminals = problem.terminals();
        return flow.supply(terminals[0], null)
                .demand(terminals[1], BigDecimal.ONE)
                .build()
                .withShocks(problem.shocks());
    }
}
