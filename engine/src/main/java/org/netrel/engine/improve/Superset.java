package org.netrel.engine.improve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.alg.util.UnionFind;
import org.netrel.model.ConnectivityProblem;
import org.netrel.model.FlowProblem;
import org.netrel.model.NetworkProblem;
import org.netrel.model.VotingProblem;
import org.netrel.model.WorkingGraph;
import org.netrel.model.state.NetworkState;
import org.netrel.model.structure.Blocks;

/**
 * One network that stands for every plan: it has every link that any option adds, and a plan only sets probabilities. A link
 * that is not built is down for certain. Failure rises with each probability, so the lowest of each bound a set of plans.
 */
public final class Superset {
    private final NetworkProblem whole;
    private final double[] base;
    private final Map<Integer, Dependence> dependences;
    private final Map<Integer, List<Integer>> componentsOf = new TreeMap<>();

    /**
     * How a component's failure probability depends on a few options.
     *
     * @param failures for each subset of the options, in which option i is bit i; NaN where they exclude each other
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Dependence(int[] options, double[] failures) {
        int subset(BitSet plan) {
            int subset = 0;
            for (int at = 0; at < options.length; at++) {
                subset |= plan.get(options[at]) ? 1 << at : 0;
            }
            return subset;
        }

        double least(BitSet chosen, BitSet free) {
            int fixed = subset(chosen);
            int open = subset(free);
            double least = failures[fixed];
            for (int more = open; more > 0; more = (more - 1) & open) {
                least = failures[fixed | more] < least ? failures[fixed | more] : least;
            }
            return least;
        }

        /** Over the plans that can take the option, the factors by which it changes the probability. */
        DoubleStream factors(int option) {
            int bit = 1
                    << IntStream.range(0, options.length)
                            .filter(at -> options[at] == option)
                            .findFirst()
                            .orElseThrow();
            return IntStream.range(0, failures.length)
                    .filter(subset -> (subset & bit) == 0 && !Double.isNaN(failures[subset | bit]))
                    .mapToDouble(subset ->
                            failures[subset | bit] == failures[subset] ? 1 : failures[subset | bit] / failures[subset]);
        }
    }

    /** A network, and how its components depend on the options; the others keep their probabilities. */
    public Superset(NetworkProblem whole, Map<Integer, Dependence> dependences) {
        this(whole, whole.failures(), dependences);
    }

    private Superset(NetworkProblem whole, double[] base, Map<Integer, Dependence> dependences) {
        this.whole = whole;
        this.base = base;
        this.dependences = new TreeMap<>(dependences);
        this.dependences.forEach((component, dependence) -> {
            base[component] = dependence.failures[0];
            Arrays.stream(dependence.options)
                    .forEach(option -> componentsOf
                            .computeIfAbsent(option, first -> new ArrayList<>())
                            .add(component));
        });
    }

    /** The options that change any probability. */
    public BitSet options() {
        BitSet options = new BitSet();
        componentsOf.keySet().forEach(options::set);
        return options;
    }

    /** The problem of a plan. */
    public NetworkProblem problem(BitSet plan) {
        return problem(plan, new BitSet());
    }

    /** A problem that fails no more than that of any plan made of these options and some of the free ones. */
    public NetworkProblem problem(BitSet chosen, BitSet free) {
        double[] failures = base.clone();
        dependences.forEach((component, dependence) -> failures[component] = dependence.least(chosen, free));
        return whole.withFailures(failures);
    }

    /** Whether an option raises no probability in any plan. */
    public boolean neverHarms(int option) {
        return componentsOf(option).stream()
                .allMatch(component -> dependence(component).factors(option).allMatch(factor -> factor <= 1));
    }

    /** The cuts of this network as a bound, where the kind of problem has cuts. */
    public Optional<CutBound> cuts(Options options, Effort effort) {
        return whole instanceof ConnectivityProblem || whole instanceof FlowProblem || whole instanceof VotingProblem
                ? Optional.of(new CutBound(this, options, effort))
                : Optional.empty();
    }

    /**
     * Independent pieces in series: the blocks between the terminals, with those that share an option, or have options that
     * exclude each other, as one. The first piece is all that no option touches. In each, the rest of the network is perfect.
     */
    public List<Superset> pieces() {
        if (!(whole instanceof ConnectivityProblem) || !whole.shocks().isEmpty() || whole.terminals().length < 2) {
            return List.of();
        }
        ConnectivityProblem open = (ConnectivityProblem) open();
        if (NetworkState.of(open).fails()) {
            return List.of();
        }
        double[] uncertain = new double[base.length];
        Arrays.fill(uncertain, 0.5);
        Blocks blocks = new Blocks(new WorkingGraph(whole.withFailures(uncertain)));
        int[] piece = IntStream.range(0, base.length).map(blocks::blockOf).toArray();
        UnionFind<Integer> joined = new UnionFind<>(Arrays.stream(piece).boxed().collect(Collectors.toSet()));
        // Options that exclude each other must be in one piece, even if all that they share is a side branch.
        Stream<int[]> bound = Stream.concat(
                componentsOf.keySet().stream().map(option -> new int[] {option}),
                dependences.values().stream()
                        .filter(dependence -> Arrays.stream(dependence.failures).anyMatch(Double::isNaN))
                        .map(Dependence::options));
        for (int[] options : bound.toList()) {
            int[] touched = Arrays.stream(options)
                    .boxed()
                    .flatMap(option -> componentsOf(option).stream())
                    .mapToInt(component -> piece[component])
                    .filter(block -> block >= 0)
                    .toArray();
            Arrays.stream(touched).forEach(block -> joined.union(touched[0], block));
        }
        Map<Integer, Map<Integer, Dependence>> byPiece = new LinkedHashMap<>();
        dependences.forEach((component, dependence) -> {
            if (piece[component] >= 0) {
                byPiece.computeIfAbsent(joined.find(piece[component]), first -> new TreeMap<>())
                        .put(component, dependence);
            }
        });
        List<Superset> pieces = new ArrayList<>();
        pieces.add(part(piece, component -> !byPiece.containsKey(joined.find(piece[component])), Map.of()));
        byPiece.forEach((root, own) -> pieces.add(
                part(piece, component -> joined.find(piece[component]).equals(root), own)));
        return pieces;
    }

    /** The network in which whatever some plan makes uncertain is so. */
    NetworkProblem open() {
        double[] failures = base.clone();
        dependences.keySet().forEach(component -> failures[component] = 0.5);
        return whole.withFailures(failures);
    }

    /** A component's probability in the empty plan. */
    double base(int component) {
        return base[component];
    }

    /** Its highest in any plan. */
    double worst(int component) {
        return dependences.containsKey(component)
                ? Arrays.stream(dependence(component).failures)
                        .filter(failure -> failure >= 0)
                        .max()
                        .orElseThrow()
                : base[component];
    }

    boolean depends(int component) {
        return dependences.containsKey(component);
    }

    Dependence dependence(int component) {
        return Objects.requireNonNull(dependences.get(component));
    }

    List<Integer> componentsOf(int option) {
        return componentsOf.getOrDefault(option, List.of());
    }

    /** Side branches serve no terminal, and are best taken out. */
    private Superset part(int[] piece, IntPredicate isOwn, Map<Integer, Dependence> own) {
        double[] failures = new double[base.length];
        Arrays.setAll(
                failures,
                component -> piece[component] < 0
                        ? (component < whole.network().linkCount() ? 1 : 0)
                        : isOwn.test(component) ? base[component] : 0);
        return new Superset(whole, failures, own);
    }
}
