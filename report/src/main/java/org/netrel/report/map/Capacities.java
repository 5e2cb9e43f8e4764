package org.netrel.report.map;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netrel.model.FlowProblem;
import org.netrel.model.NetworkProblem;
import org.netrel.model.SupplyProblem;
import org.netrel.report.description.Words;
import org.netrel.report.figure.Figure;

/** Shows the capacities of a flow's links: by the width of their lines, in up to three classes, and in words. */
final class Capacities {
    private static final int CLASSES = 3;

    private final @Nullable FlowProblem flow;
    private final Set<Integer> continuous = new HashSet<>();

    /** The largest capacity of each class. */
    private final long[] limits;

    Capacities(NetworkProblem problem) {
        flow = problem instanceof SupplyProblem supply
                ? supply.grid()
                : problem instanceof FlowProblem plain ? plain : null;
        if (problem instanceof SupplyProblem supply) {
            IntStream.range(0, problem.network().linkCount())
                    .filter(link -> supply.law(link).isPresent())
                    .forEach(continuous::add);
        }
        long[] all = IntStream.range(0, flow == null ? 0 : problem.network().linkCount())
                .mapToLong(this::top)
                .sorted()
                .toArray();
        limits = IntStream.rangeClosed(1, all.length == 0 ? 0 : CLASSES)
                .mapToLong(step -> all[(step * all.length - 1) / CLASSES])
                .distinct()
                .toArray();
    }

    /** A further style of the link's line; empty if all are alike. */
    String style(int link) {
        return limits.length < 2
                ? ""
                : " width-"
                        + (int) Arrays.stream(limits)
                                .filter(limit -> limit < top(link))
                                .count();
    }

    /** The link's full capacity; empty if it has none. */
    String text(int link) {
        return flow == null ? "" : continuous.contains(link) ? "varies" : amount(top(link));
    }

    void explain(Figure figure) {
        for (int at = 0; limits.length > 1 && at < limits.length; at++) {
            figure.explainLine(
                    "link width-" + at,
                    at == limits.length - 1
                            ? "Capacity above " + amount(limits[at - 1])
                            : "Capacity up to " + amount(limits[at]));
        }
    }

    /** What a node supplies and demands, as phrases. */
    Stream<String> ofNode(int node) {
        return flow == null
                ? Stream.empty()
                : Stream.of("supply " + amount(flow.supply(node)), "demand " + amount(flow.demand(node)))
                        .filter(phrase -> !phrase.endsWith(" 0"));
    }

    private long top(int link) {
        FlowProblem problem = Objects.requireNonNull(flow);
        return problem.capacity(link, problem.levelCount(link) - 1);
    }

    private String amount(long units) {
        return units >= FlowProblem.UNLIMITED
                ? "unlimited"
                : Words.amount(Objects.requireNonNull(flow).unit().multiply(BigDecimal.valueOf(units)));
    }
}
