package org.netrel.model;

import java.util.List;

/**
 * A problem on a network. Its independent <em>components</em> are numbered from 0: the links, then the nodes, then the
 * shocks. Each is at one of its <em>levels</em>, from 0, the worst. Only a link of a flow problem has other levels
 * than down (0) and up (1); a shock is down when it occurs.
 */
public abstract class NetworkProblem implements Problem {
    private final Network network;
    private final List<Shock> shocks;

    NetworkProblem(Network network, List<Shock> shocks) {
        this.network = network;
        this.shocks = List.copyOf(shocks);
        for (Shock shock : shocks) {
            if (shock.links().stream().anyMatch(link -> link < 0 || link >= network.linkCount())
                    || shock.nodes().stream().anyMatch(node -> node < 0 || node >= network.nodeCount())) {
                throw new IllegalArgumentException("the shock " + shock.name() + " has a member outside the network");
            }
        }
    }

    /** The network. */
    public final Network network() {
        return network;
    }

    /** The shocks. */
    public final List<Shock> shocks() {
        return shocks;
    }

    /** The same problem with these shocks in place of its own. */
    public abstract NetworkProblem withShocks(List<Shock> others);

    /** The number of components. */
    public final int componentCount() {
        return network.linkCount() + network.nodeCount() + shocks.size();
    }

    /** The number of a component's levels, including any of probability 0. */
    public int levelCount(int component) {
        return 2;
    }

    /** The probability that a component is at a level. */
    public double probability(int component, int level) {
        int node = component - network.linkCount();
        int shock = node - network.nodeCount();
        double failure = node < 0
                ? network.linkFailure(component)
                : shock < 0 ? network.nodeFailure(node) : shocks.get(shock).failure();
        return level == 0 ? failure : 1 - failure;
    }

    /** The probability that a component is at its lowest level. */
    public final double failure(int component) {
        return probability(component, 0);
    }

    /** The nodes that the problem is about, each once. */
    public abstract int[] terminals();

    /** This problem on a reduced network; each old node and link has its new number, or −1. */
    abstract NetworkProblem on(Network reduced, int[] nodeNumbers, int[] linkNumbers);
}
