package org.netrel.testkit;

import java.util.Arrays;
import org.netrel.model.FlowProblem;
import org.netrel.model.Network;
import org.netrel.model.NetworkProblem;
import org.netrel.model.Problem;
import org.netrel.model.RepairableProblem;
import org.netrel.model.ServiceProblem;
import org.netrel.model.SupplyProblem;
import org.netrel.model.VotingProblem;
import org.netrel.model.WorkingGraph;

/**
 * Solves small problems by going through every state. It shares no code with any estimator. It takes connectivity,
 * voting, flow and repairable problems.
 *
 * @since 0.1
 */
public final class BruteForce {
    private BruteForce() {}

    /** The exact failure probability, in time exponential in the number of uncertain components. */
    public static double failureProbability(Problem problem) {
        if (problem instanceof RepairableProblem system) {
            return new DenseChain(system).failureProbability();
        }
        NetworkProblem network = (NetworkProblem) problem;
        return sum(network, new int[network.componentCount()], 0, -1);
    }

    /** A small repairable system's exact mean time to failure. */
    public static double meanTimeToFailure(RepairableProblem system) {
        return new DenseChain(system).meanTimeToFailure();
    }

    /** The exact failure probability, given that one component is at a level. */
    public static double given(NetworkProblem problem, int component, int level) {
        int[] levels = new int[problem.componentCount()];
        levels[component] = level;
        return sum(problem, levels, 0, component);
    }

    /** The exact value that a working graph stands for: its offset, and its share of what is left. */
    public static double failureProbability(WorkingGraph graph) {
        return graph.offset() + graph.scale() * failureProbability(graph.remainder());
    }

    /** Whether the network fails with each component at this level. */
    public static boolean fails(NetworkProblem problem, int[] levels) {
        if (problem instanceof ServiceProblem || problem instanceof SupplyProblem) {
            throw new IllegalArgumentException("brute force cannot take " + problem.kind());
        }
        int[] hit = levels.clone();
        Network network = problem.network();
        for (int shock = 0; shock < problem.shocks().size(); shock++) {
            if (levels[network.linkCount() + network.nodeCount() + shock] == 0) {
                problem.shocks().get(shock).links().forEach(link -> hit[link] = -1);
                problem.shocks().get(shock).nodes().forEach(node -> hit[network.linkCount() + node] = 0);
            }
        }
        if (problem instanceof VotingProblem voting) {
            return isOutvoted(voting, hit);
        }
        return problem instanceof FlowProblem flow ? hasTightCut(flow, hit) : isApart(problem, hit);
    }

    /** The demands can be met unless some set of nodes needs more than its own supplies and incoming links give. */
    private static boolean hasTightCut(FlowProblem problem, int[] levels) {
        Network network = problem.network();
        int links = network.linkCount();
        for (int set = 1; set < 1 << network.nodeCount(); set++) {
            double spare = 0;
            for (int node = 0; node < network.nodeCount(); node++) {
                spare += (set >> node & 1)
                        * (double) (levels[links + node] * problem.supply(node) - problem.demand(node));
            }
            for (int link = 0; link < links && spare < 0; link++) {
                int from = network.from(link);
                int to = network.to(link);
                boolean enters =
                        (set >> from & 1) != (set >> to & 1) && ((set >> to & 1) == 1 || !network.isOneWay(link));
                if (enters && levels[link] >= 0 && levels[links + from] > 0 && levels[links + to] > 0) {
                    spare += (double) problem.capacity(link, levels[link]);
                }
            }
            if (spare < 0) {
                return true;
            }
        }
        return false;
    }

    private static boolean isApart(NetworkProblem problem, int[] levels) {
        Network network = problem.network();
        int links = network.linkCount();
        int[] terminals = problem.terminals();
        boolean[] reached = new boolean[network.nodeCount()];
        reached[terminals[0]] = levels[links + terminals[0]] > 0;
        for (boolean grown = true; grown; ) {
            grown = false;
            for (int link = 0; link < links; link++) {
                int from = network.from(link);
                int to = network.to(link);
                boolean works = levels[link] > 0 && levels[links + from] > 0 && levels[links + to] > 0;
                if (works && reached[from] != reached[to] && (reached[from] || !network.isOneWay(link))) {
                    reached[from] = true;
                    reached[to] = true;
                    grown = true;
                }
            }
        }
        for (int terminal : terminals) {
            if (!reached[terminal]) {
                return true;
            }
        }
        return false;
    }

    /** Adds nodes in rounds, each on the inputs from those of earlier rounds. */
    private static boolean isOutvoted(VotingProblem problem, int[] levels) {
        Network network = problem.network();
        int links = network.linkCount();
        boolean[] reached = new boolean[network.nodeCount()];
        reached[problem.source()] = levels[links + problem.source()] > 0;
        for (int round = 1; round < reached.length; round++) {
            int[] inputs = new int[reached.length];
            for (int link = 0; link < links; link++) {
                inputs[network.to(link)] += levels[link] > 0 && reached[network.from(link)] ? 1 : 0;
                inputs[network.from(link)] +=
                        levels[link] > 0 && reached[network.to(link)] && !network.isOneWay(link) ? 1 : 0;
            }
            for (int node = 0; node < reached.length; node++) {
                reached[node] |= levels[links + node] > 0 && inputs[node] >= problem.inputsNeeded(node);
            }
        }
        return Arrays.stream(problem.terminals()).anyMatch(terminal -> !reached[terminal]);
    }

    private static double sum(NetworkProblem problem, int[] levels, int component, int fixed) {
        if (component == fixed) {
            return sum(problem, levels, component + 1, fixed);
        }
        if (component == levels.length) {
            return fails(problem, levels) ? 1 : 0;
        }
        double sum = 0;
        for (int level = 0; level < problem.levelCount(component); level++) {
            double probability = problem.probability(component, level);
            if (probability > 0) {
                levels[component] = level;
                sum += probability * sum(problem, levels, component + 1, fixed);
            }
        }
        return sum;
    }
}
