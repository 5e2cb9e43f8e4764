package org.netrel.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A problem on a network. Its independent <em>components</em> are numbered from 0: the links, then the nodes, then the
 * shocks. Each is at one of its <em>levels</em>, from 0, the worst. Only a link of a flow problem has other levels
 * than down (0) and up (1); a shock is down when it occurs.
 *
 * @since 0.1
 */
public abstract class NetworkProblem implements Problem {
    private final Network network;
    private final List<Shock> shocks;

    private final double nudge;
    private final Equipment equipment;
    private final boolean nodesFail;

    /** What a problem carries beside its structure. A nudge above 0 asks for importances. */
    record Extras(double nudge, Equipment equipment) {
        static final Extras NONE = new Extras(0, Equipment.NONE);
    }

    NetworkProblem(Network network, List<Shock> shocks, Extras extras) {
        nudge = extras.nudge();
        equipment = extras.equipment();
        nodesFail = IntStream.range(0, network.nodeCount()).anyMatch(node -> network.nodeFailure(node) > 0);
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

    /**
     * The same problem, asking also for each component's importance. To keep that defined, a lowest level that cannot
     * occur gets this probability, and a highest level 1e-14; only nodes stay perfect, if all of them are.
     */
    public final NetworkProblem withImportance(double negligible) {
        if (!(negligible > 0 && negligible < 1e-9)) {
            throw new IllegalArgumentException(negligible + " is not a negligible probability");
        }
        return with(network, shocks, new Extras(negligible, equipment));
    }

    /** Whether each component's importance is wanted. */
    public final boolean wantsImportance() {
        return nudge > 0;
    }

    /**
     * What lies behind its probabilities. A problem that an estimator is given to prepare has none.
     *
     * @since 0.2
     */
    public final Equipment equipment() {
        return equipment;
    }

    /**
     * Each component's probability of being at its lowest level, as it was given.
     *
     * @since 0.2
     */
    public final double[] failures() {
        double[] failures = new double[componentCount()];
        Arrays.setAll(failures, component -> givenProbability(component, 0));
        return failures;
    }

    /**
     * The same structure with these in place of its {@link #failures()}, and with no equipment. A link with more than two
     * levels keeps them as they are.
     *
     * @throws IllegalArgumentException for a {@link SupplyProblem}, whose flow must be given them first
     * @since 0.2
     */
    public final NetworkProblem withFailures(double[] failures) {
        if (failures.length != componentCount()) {
            throw new IllegalArgumentException(
                    failures.length + " probabilities for " + componentCount() + " components");
        }
        List<Shock> others = new ArrayList<>(shocks);
        for (int at = 0, first = failures.length - shocks.size(); at < shocks.size(); at++) {
            Shock shock = shocks.get(at);
            if (shock.failure() != failures[first + at]) {
                others.set(at, new Shock(shock.name(), failures[first + at], shock.links(), shock.nodes()));
            }
        }
        return with(network.withFailures(failures), others, new Extras(nudge, Equipment.NONE));
    }

    final Extras extras() {
        return new Extras(nudge, equipment);
    }

    /** Equipment knows shocks by their numbers, and may have moved failures into them. */
    final Extras extrasForOtherShocks() {
        if (!shocks.isEmpty() && equipment.described().length > 0) {
            throw new IllegalArgumentException("give a problem its shocks before its equipment");
        }
        return extras();
    }

    /** The same question on a network of the same shape. */
    abstract NetworkProblem with(Network other, List<Shock> others, Extras extras);

    /** The number of components. */
    public final int componentCount() {
        return network.linkCount() + network.nodeCount() + shocks.size();
    }

    /** The number of a component's levels, including any of probability 0. */
    public int levelCount(int component) {
        return 2;
    }

    /** The probability that a component is at a level. */
    public final double probability(int component, int level) {
        double given = givenProbability(component, level);
        int node = component - network.linkCount();
        if (nudge == 0 || (node >= 0 && node < network.nodeCount() && !nodesFail)) {
            return given;
        }
        int top = levelCount(component) - 1;
        if (level == top) {
            return given > 0 ? given : 1e-14;
        }
        return given == 0 && level == 0 ? nudge : givenProbability(component, top) > 0 ? given : given * (1 - 1e-14);
    }

    double givenProbability(int component, int level) {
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
