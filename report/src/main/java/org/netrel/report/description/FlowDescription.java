package org.netrel.report.description;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import org.netrel.model.FlowProblem;
import org.netrel.model.NetworkProblem;

/** The words for demands that must be met. */
final class FlowDescription extends NetworkDescription {
    private static final int MOST_NAMED = 3;

    private final FlowProblem problem;

    FlowDescription(FlowProblem problem) {
        this.problem = problem;
    }

    @Override
    public NetworkProblem problem() {
        return problem;
    }

    @Override
    public String event(DisplayNames names) {
        return "the demand cannot be met";
    }

    @Override
    public IntFunction<Role> roles() {
        return node -> problem.demand(node) > 0 ? Role.DEMAND : problem.supply(node) > 0 ? Role.SUPPLY : Role.NONE;
    }

    @Override
    public int[] sources() {
        return Arrays.stream(problem.terminals())
                .filter(node -> problem.supply(node) > 0)
                .toArray();
    }

    @Override
    public int[] targets() {
        return Arrays.stream(problem.terminals())
                .filter(node -> problem.demand(node) > 0)
                .toArray();
    }

    @Override
    public String harm() {
        return "leaves a demand without a route (capacities aside)";
    }

    @Override
    List<Fact> question() {
        String demands = amounts(targets(), problem::demand);
        return List.of(
                new Fact(
                        "Fails when",
                        targets().length == 1
                                ? "the demand of " + demands + " cannot be met"
                                : "the demands cannot all be met: " + demands),
                new Fact("Supply", amounts(sources(), problem::supply)));
    }

    @Override
    String routing() {
        return "Flow takes any route that has capacity, and may split freely.";
    }

    private String amounts(int[] nodes, IntToLongFunction quantity) {
        if (nodes.length > MOST_NAMED) {
            long total = Arrays.stream(nodes)
                    .mapToLong(quantity)
                    .reduce(0, (one, other) -> Math.min(FlowProblem.UNLIMITED, one + other));
            return (total == FlowProblem.UNLIMITED
                            ? "unlimited"
                            : Words.total(problem.unit().multiply(BigDecimal.valueOf(total))) + " in all")
                    + ", at " + Words.count(nodes.length, "node");
        }
        return Words.list(Arrays.stream(nodes)
                .mapToObj(node -> amount(quantity.applyAsLong(node)) + " at "
                        + problem.network().nodeName(node))
                .toList());
    }

    private String amount(long units) {
        return units == FlowProblem.UNLIMITED
                ? "unlimited"
                : Words.amount(problem.unit().multiply(BigDecimal.valueOf(units)));
    }
}
