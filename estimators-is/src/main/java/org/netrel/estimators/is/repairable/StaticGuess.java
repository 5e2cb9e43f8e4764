package org.netrel.estimators.is.repairable;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.netrel.api.Approximator;
import org.netrel.model.ConnectivityProblem;
import org.netrel.model.MaintenanceProblem;
import org.netrel.model.NetworkProblem;
import org.netrel.model.Probabilities;
import org.netrel.model.Shock;
import org.netrel.model.WorkingGraph;
import org.netrel.model.process.MarkovChain;

/**
 * Steers a maintained network's chain by an approximator's guess at the static failure probability, with the components that are
 * down set down (after Reijsbergen, de Boer, Scheinhardt and Juneja, 2018). It knows nothing of waiting, so where there is any,
 * a share of the moves follows simple failure biasing. For one thread.
 */
final class StaticGuess implements Biasing {
    private static final double DEFENSIVE_SHARE = 0.15;
    private static final int MOST_CACHED = 200_000;

    private final MarkovChain chain;
    private final ConnectivityProblem still;
    private final List<Shock> shocks;
    private final double defensive;
    private final WorkingGraph graph;
    private final Approximator.Approximation approximation;
    private final Map<List<Integer>, Double> guesses = new HashMap<>();

    StaticGuess(MaintenanceProblem problem, ConnectivityProblem still, Approximator.Guide guide, MarkovChain chain) {
        this.chain = chain;
        this.still = still;
        shocks = problem.network().shocks();
        defensive = problem.waitsForCrews() || !problem.pools().isEmpty() || !shocks.isEmpty() ? DEFENSIVE_SHARE : 0;
        graph = new WorkingGraph(still);
        approximation = guide.follow(graph);
    }

    /** The network without its shocks, whose members each fail by themselves as often. */
    static ConnectivityProblem still(MaintenanceProblem problem) {
        NetworkProblem network = problem.network();
        int links = network.network().linkCount();
        double[] failures =
                Arrays.copyOf(network.failures(), links + network.network().nodeCount());
        for (Shock shock : network.shocks()) {
            members(shock, links)
                    .forEach(member -> failures[member] = Probabilities.either(failures[member], shock.failure()));
        }
        return (ConnectivityProblem)
                network.withFailures(network.failures()).withShocks(List.of()).withFailures(failures);
    }

    @Override
    public double[] weigh(List<Move> moves) {
        double[] weights = moves.stream()
                .mapToDouble(move -> move.probability() * guess(ChainState.array(move.target())))
                .toArray();
        double total = Arrays.stream(weights).sum();
        double failures = moves.stream()
                .filter(Move::isFailure)
                .mapToDouble(Move::probability)
                .sum();
        Arrays.setAll(
                weights,
                at -> (1 - defensive) * weights[at] / total
                        + defensive
                                * moves.get(at).probability()
                                / (moves.get(at).isFailure() ? failures : 1)
                                * (weights[at] > 0 ? 1 : 0));
        return weights;
    }

    private double guess(int[] state) {
        if (Arrays.equals(state, chain.allUp())) {
            return 0;
        }
        if (guesses.size() > MOST_CACHED) {
            guesses.clear();
        }
        return guesses.computeIfAbsent(
                Arrays.stream(chain.downComponents(state)).boxed().toList(),
                down -> chain.isDown(state) ? 1 : withDown(down));
    }

    private double withDown(List<Integer> components) {
        int mark = graph.mark();
        for (int component : components) {
            int shock = component - still.componentCount();
            (shock < 0 ? IntStream.of(component) : members(shocks.get(shock), graph.linkCount()))
                    .filter(graph::isUncertain)
                    .forEach(graph::setDown);
        }
        double guess = graph.offset() + Math.exp(approximation.checked(graph));
        graph.rollBack(mark);
        return Math.max(1e-290, Math.min(1, guess));
    }

    private static IntStream members(Shock shock, int links) {
        return IntStream.concat(
                shock.links().stream().mapToInt(Integer::intValue),
                shock.nodes().stream().mapToInt(node -> links + node));
    }
}
