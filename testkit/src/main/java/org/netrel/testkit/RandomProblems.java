package org.netrel.testkit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.netrel.model.ConnectivityProblem;
import org.netrel.model.Network;

/**
 * Small random problems for property tests, each fixed by its seed. They have parallel links, loops, one-way links,
 * failing nodes and probabilities of 0 and 1, and are small enough for {@link BruteForce}.
 */
public final class RandomProblems {
    private RandomProblems() {}

    /** A connectivity problem whose uncertain components fail with probabilities from 0.05 to 0.6. */
    public static ConnectivityProblem connectivity(long seed) {
        return connectivity(seed, 1);
    }

    /** The same problem, with each uncertain component's probability multiplied by {@code rarity}. */
    public static ConnectivityProblem connectivity(long seed, double rarity) {
        RandomGenerator random = new SplittableRandom(seed);
        int nodes = random.nextInt(2, 8);
        Network network = network(random, nodes, nodes + random.nextInt(5), rarity);
        int count = random.nextBoolean() ? 2 : random.nextInt(2, nodes + 1);
        List<Integer> others = new ArrayList<>(IntStream.range(1, nodes).boxed().toList());
        Collections.shuffle(others, new Random(seed));
        others.add(0, 0);
        return ConnectivityProblem.of(
                network,
                others.stream().limit(count).mapToInt(Integer::intValue).toArray());
    }

    static Network network(RandomGenerator random, int nodes, int links, double rarity) {
        double failingNodes = random.nextBoolean() ? 0 : 0.5;
        double perfectLinks = failingNodes > 0 && random.nextInt(3) == 0 ? 0.7 : 0.08;
        double oneWay = random.nextInt(3) == 0 ? 0.5 : 0;
        Network.Builder builder = Network.builder();
        for (int node = 0; node < nodes; node++) {
            builder.addNode("n" + node, random.nextDouble() < failingNodes ? failure(random, rarity) : 0);
        }
        for (int link = 0; link < links; link++) {
            // The first links form a tree from node 0, so that few networks start apart.
            boolean inTree = link < nodes - 1;
            int from = random.nextInt(inTree ? link + 1 : nodes);
            int to = inTree ? link + 1 : random.nextInt(nodes);
            double failure = random.nextDouble() < perfectLinks ? 0 : failure(random, rarity);
            builder.addLink(null, from, to, random.nextDouble() < oneWay, failure);
        }
        return builder.build();
    }

    static double failure(RandomGenerator random, double rarity) {
        return random.nextInt(25) == 0 ? 1 : random.nextDouble(0.05, 0.6) * rarity;
    }
}
