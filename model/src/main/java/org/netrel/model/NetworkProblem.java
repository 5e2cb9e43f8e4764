package org.netrel.model;

/**
 * A problem on a network. Its independent <em>components</em> are numbered from 0: the links, then the nodes.
 */
public abstract class NetworkProblem implements Problem {
    private final Network network;

    NetworkProblem(Network network) {
        this.network = network;
    }

    /** The network. */
    public final Network network() {
        return network;
    }

    /** The number of components. */
    public final int componentCount() {
        return network.linkCount() + network.nodeCount();
    }

    /** The probability that a component is down. */
    public double failure(int component) {
        int links = network.linkCount();
        return component < links ? network.linkFailure(component) : network.nodeFailure(component - links);
    }

    /** The nodes that the problem is about, each once. */
    public abstract int[] terminals();
}
