package org.netrel.estimators.cuts;

import static org.netrel.model.Probabilities.either;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.netrel.model.ConnectivityProblem;
import org.netrel.model.Network;
import org.netrel.model.Shock;
import org.netrel.model.structure.Adjacency;

/** A network in arrays: where one may go, and which components must be up to pass a link or a node. */
final class Arcs {
    /** Keeps sums of hazards finite. */
    private static final double LARGEST_HAZARD = 700;

    final ConnectivityProblem problem;
    final Adjacency adjacency;
    final int links;
    final int nodes;
    final double[] failure;

    /** −ln of the chance that each component is up. */
    final double[] hazard;

    /** What a link or a node needs is in {@link #needs}, from its own entry here up to the next. */
    final int[] firstNeed;

    final int[] needs;
    private final boolean[] leadsOut;

    Arcs(ConnectivityProblem problem) {
        Network network = problem.network();
        this.problem = problem;
        adjacency = new Adjacency(network);
        links = network.linkCount();
        nodes = network.nodeCount();
        failure = IntStream.range(0, problem.componentCount())
                .mapToDouble(problem::failure)
                .toArray();
        hazard = Arrays.stream(failure)
                .map(q -> Math.min(LARGEST_HAZARD, -Math.log1p(-q)))
                .toArray();
        leadsOut = new boolean[2 * links];
        for (int link = 0; link < links; link++) {
            leadsOut[2 * link] = true;
            leadsOut[2 * link + 1] = !network.isOneWay(link);
        }
        firstNeed = new int[links + nodes + 1];
        forEachNeed((part, component) -> firstNeed[part + 1]++);
        Arrays.parallelPrefix(firstNeed, Integer::sum);
        needs = new int[firstNeed[links + nodes]];
        int[] next = firstNeed.clone();
        forEachNeed((part, component) -> needs[next[part]++] = component);
    }

    /** Whether a search may follow the arc at a place. One that runs backward goes against the links' directions. */
    boolean isPassable(int place, boolean backward) {
        return leadsOut[adjacency.arc(place) ^ (backward ? 1 : 0)];
    }

    /** The hazard of all that a link or a node needs. */
    double hazardOf(int part) {
        double sum = 0;
        for (int at = firstNeed[part]; at < firstNeed[part + 1]; at++) {
            sum += hazard[needs[at]];
        }
        return sum;
    }

    /** The hazard of all that a link and its two ends need. A shock that hits several of the three counts once. */
    double hazardWithEnds(int link) {
        Network network = problem.network();
        return IntStream.of(link, links + network.from(link), links + network.to(link))
                .flatMap(part -> Arrays.stream(needs, firstNeed[part], firstNeed[part + 1]))
                .distinct()
                .mapToDouble(component -> hazard[component])
                .reduce(0, Double::sum);
    }

    /** Roughly the chance that a node loses every link, or the neighbour at its far end, with no regard to shocks. */
    double star(int node) {
        double all = 1;
        for (int place = adjacency.first(node); place < adjacency.first(node + 1); place++) {
            if (isPassable(place, node != problem.source())) {
                all *= either(failure[adjacency.arc(place) >> 1], failure[links + adjacency.head(place)]);
            }
        }
        return all;
    }

    private void forEachNeed(Need action) {
        for (int component = 0; component < failure.length; component++) {
            if (failure[component] > 0 && component < links + nodes) {
                action.accept(component, component);
            } else if (failure[component] > 0) {
                Shock shock = problem.shocks().get(component - links - nodes);
                for (int link : shock.links()) {
                    action.accept(link, component);
                }
                for (int node : shock.nodes()) {
                    action.accept(links + node, component);
                }
            }
        }
    }

    private interface Need {
        void accept(int part, int component);
    }
}
