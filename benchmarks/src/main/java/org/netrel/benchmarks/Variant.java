package org.netrel.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.netrel.model.ConnectivityProblem;
import org.netrel.model.Network;

/** Changes to a case that would undo a gain that holds only for tidy input. */
enum Variant {
    /** Each link's probability is multiplied by a factor between a third and three. */
    UNEVEN,
    /** Every node but the terminals fails, half as often as the first link. */
    NODES,
    /** As read from a file with the same rows in another order. */
    SHUFFLED;

    ConnectivityProblem of(ConnectivityProblem problem, long seed) {
        Network network = problem.network();
        Random random = new Random(seed);
        List<Integer> links =
                new ArrayList<>(IntStream.range(0, network.linkCount()).boxed().toList());
        if (this == SHUFFLED) {
            Collections.shuffle(links, random);
        }
        Set<Integer> terminals = Arrays.stream(problem.terminals()).boxed().collect(Collectors.toSet());
        Network.Builder builder = Network.builder();
        Map<Integer, Integer> numbers = new HashMap<>();
        IntUnaryOperator number = node -> numbers.computeIfAbsent(
                node,
                old -> builder.addNode(
                        network.nodeName(old),
                        this == NODES && !terminals.contains(old)
                                ? network.linkFailure(0) / 2
                                : network.nodeFailure(old)));
        for (int link : links) {
            int from = number.applyAsInt(network.from(link));
            double factor = this == UNEVEN ? Math.pow(3, 2 * random.nextDouble() - 1) : 1;
            builder.addLink(
                    null,
                    from,
                    number.applyAsInt(network.to(link)),
                    network.isOneWay(link),
                    factor * network.linkFailure(link));
        }
        return ConnectivityProblem.of(
                builder.build(), Arrays.stream(problem.terminals()).map(number).toArray());
    }
}
