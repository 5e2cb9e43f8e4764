package org.netrel.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Many questions about one network: whether each node is cut off from all of some sources, or whether the two nodes of each
 * pair are apart. A node that is down is cut off. The failure probability is that of the worst. The questions are numbered from 0.
 *
 * @since 0.2
 */
public final class ServiceProblem extends NetworkProblem {
    /** The most questions that one problem may have. */
    public static final int MOST_QUESTIONS = 200_000;

    private final Questions questions;

    /** With pairs there is a source for each target; otherwise all serve every target. */
    @SuppressWarnings("ArrayRecordComponent") // never compared, and never handed out
    private record Questions(
            int[] sources, int[] targets, boolean arePairs, double[] customers, Map<Integer, Integer> inputsNeeded) {}

    private ServiceProblem(Network network, List<Shock> shocks, Extras extras, Questions questions) {
        super(network, shocks, extras);
        this.questions = questions;
    }

    /** Each served node from any of the sources, on the network of another problem, with its shocks, equipment and voting nodes. */
    public static ServiceProblem fromAny(NetworkProblem setting, int[] sources, int[] served) {
        Set<Integer> all = Arrays.stream(sources).boxed().collect(Collectors.toSet());
        if (Arrays.stream(served).anyMatch(all::contains)) {
            throw new IllegalArgumentException("a source cannot also be served");
        }
        return of(setting, Arrays.stream(sources).distinct().toArray(), served.clone(), false);
    }

    /** The same for pairs, each from a node of the first list to the node at that place in the second. */
    public static ServiceProblem pairs(NetworkProblem setting, int[] from, int[] to) {
        if (from.length != to.length || IntStream.range(0, to.length).anyMatch(at -> from[at] == to[at])) {
            throw new IllegalArgumentException("each pair needs two different nodes");
        }
        return of(setting, from.clone(), to.clone(), true);
    }

    private static ServiceProblem of(NetworkProblem setting, int[] sources, int[] targets, boolean arePairs) {
        Network network = setting.network();
        setting.equipment().refuseLifetime();
        if (setting.equipment().wantsUncertainty()) {
            throw new IllegalArgumentException(
                    "'uncertainty' cannot stand beside 'service'; ask it of one node or pair, as 'terminals'");
        }
        if (sources.length == 0 || targets.length == 0 || targets.length > MOST_QUESTIONS) {
            throw new IllegalArgumentException(
                    "a service needs a source, and from 1 to " + MOST_QUESTIONS + " nodes or pairs");
        }
        IntStream.concat(Arrays.stream(sources), Arrays.stream(targets))
                .forEach(node -> Objects.checkIndex(node, network.nodeCount()));
        Map<Integer, Integer> needed = new HashMap<>();
        for (int node = 0; node < network.nodeCount(); node++) {
            if (setting instanceof VotingProblem voting && voting.inputsNeeded(node) > 1) {
                needed.put(node, voting.inputsNeeded(node));
            }
        }
        Arrays.stream(sources).filter(needed::containsKey).findFirst().ifPresent(node -> {
            throw new IllegalArgumentException(
                    "the node '" + network.nodeName(node) + "' needs several inputs, and so cannot be a source");
        });
        double[] customers = new double[targets.length];
        Arrays.fill(customers, 1);
        return new ServiceProblem(
                network,
                setting.shocks(),
                setting.extras(),
                new Questions(sources, targets, arePairs, customers, needed));
    }

    /** The same with a weight for each question in the indices of the whole system, in place of 1. */
    public ServiceProblem withCustomers(double... customers) {
        if (customers.length != size()
                || Arrays.stream(customers).anyMatch(count -> !(count >= 0 && Double.isFinite(count)))
                || Arrays.stream(customers).sum() == 0) {
            throw new IllegalArgumentException(
                    "each served node needs its number of customers, and some must have more than 0");
        }
        return asking(new Questions(
                questions.sources, questions.targets, arePairs(), customers.clone(), questions.inputsNeeded));
    }

    /** The number of questions. */
    public int size() {
        return questions.targets.length;
    }

    /** Whether the questions are pairs. */
    public boolean arePairs() {
        return questions.arePairs;
    }

    /** The nodes of which any one may serve a question. */
    public int[] sources(int question) {
        return arePairs() ? new int[] {questions.sources[question]} : questions.sources.clone();
    }

    /** The node that a question is about. */
    public int target(int question) {
        return questions.targets[question];
    }

    /** See {@link #withCustomers}. */
    public double customers(int question) {
        return questions.customers[question];
    }

    /**
     * One question as a problem of two terminals. It keeps the numbers of the nodes and links. With several sources it has a
     * further perfect node, its own source, and a perfect link from there to each of them.
     */
    public NetworkProblem question(int question) {
        int[] sources = sources(question);
        ConnectivityProblem plain;
        if (sources.length == 1) {
            plain = ConnectivityProblem.of(network(), sources[0], target(question))
                    .with(network(), shocks(), extras());
        } else {
            Network joined = network().withSource(sources, !questions.inputsNeeded.isEmpty());
            int links = network().linkCount();
            int parts = links + network().nodeCount();
            Equipment equipment =
                    equipment().renumbered(old -> old < links ? old : old + sources.length + (old < parts ? 0 : 1));
            plain = ConnectivityProblem.of(joined, network().nodeCount(), target(question))
                    .with(joined, shocks(), new Extras(extras().nudge(), equipment));
        }
        return questions.inputsNeeded.isEmpty() ? plain : VotingProblem.of(plain, questions.inputsNeeded);
    }

    /** The sources and the served nodes. */
    @Override
    public int[] terminals() {
        return IntStream.concat(Arrays.stream(questions.sources), Arrays.stream(questions.targets))
                .distinct()
                .toArray();
    }

    @Override
    public ServiceProblem withShocks(List<Shock> others) {
        return with(network(), others, extrasForOtherShocks());
    }

    @Override
    ServiceProblem with(Network other, List<Shock> shocks, Extras extras) {
        return new ServiceProblem(other, shocks, extras, questions);
    }

    @Override
    NetworkProblem on(Network reduced, int[] nodeNumbers, int[] linkNumbers) {
        throw new UnsupportedOperationException("a service is reduced one question at a time");
    }

    @Override
    public String kind() {
        return "a service problem";
    }

    private ServiceProblem asking(Questions others) {
        return new ServiceProblem(network(), shocks(), extras(), others);
    }
}
