package org.netrel.tasks.improve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netrel.engine.cuts.Cut;
import org.netrel.engine.explain.Explainer;
import org.netrel.engine.improve.CutBound;
import org.netrel.engine.improve.Effort;
import org.netrel.engine.improve.Frontier;
import org.netrel.engine.improve.Objective;
import org.netrel.engine.improve.Options;
import org.netrel.engine.improve.Score;
import org.netrel.engine.run.Monitor;
import org.netrel.model.Network;
import org.netrel.model.NetworkProblem;
import org.netrel.tasks.analysis.Outcome;
import org.netrel.tasks.analysis.WeakPoints;

/** Ranks the single links most worth adding to a study that has no options. */
final class SingleLinks {
    /** Their pairs are about a thousand, or two thousand with one-way links. */
    private static final int MOST_NODES = 45;

    private static final int MOST_TERMINALS = 10;
    private static final int RANKED = 10;
    private static final int BATCH = 16;

    private SingleLinks() {}

    /** Whether the links between all nodes are tried. */
    static boolean triesAll(Network network) {
        return network.nodeCount() <= MOST_NODES;
    }

    /** All nodes of a small network. Of a large one, some terminals and the nodes at the likeliest cuts, and then their neighbours. */
    static int[] nodes(Outcome before, int threads, Monitor monitor) {
        NetworkProblem problem = Names.networkOf(before.job().problem()).orElse(null);
        if (problem == null || triesAll(problem.network())) {
            return IntStream.range(0, problem == null ? 0 : problem.network().nodeCount())
                    .toArray();
        }
        Network network = problem.network();
        Set<Integer> nodes = new LinkedHashSet<>();
        Arrays.stream(problem.terminals())
                .limit(problem.terminals().length <= MOST_TERMINALS ? MOST_TERMINALS : 2)
                .forEach(nodes::add);
        if (Explainer.canExplain(before.job().problem())) {
            WeakPoints.addTo(before, threads, monitor).explanation().stream()
                    .flatMap(found -> found.cuts().stream())
                    .flatMap(cut -> cut.drops().stream())
                    .map(Cut.Drop::component)
                    .flatMap(part ->
                            part.kind().equals("node") ? Stream.of(part.id()) : Stream.of(part.from(), part.to()))
                    .filter(Objects::nonNull)
                    .forEach(name -> network.findNode(name).ifPresent(nodes::add));
        }
        Set<Integer> first = Set.copyOf(nodes);
        IntStream.range(0, network.linkCount())
                .filter(link -> first.contains(network.from(link)) || first.contains(network.to(link)))
                .forEach(link -> nodes.addAll(List.of(network.from(link), network.to(link))));
        return nodes.stream().limit(MOST_NODES).mapToInt(node -> node).toArray();
    }

    /** The best links, and whether every other is proven to be no better than the first. */
    record Ranking(List<Frontier.Point> links, boolean isProven) {}

    /** Scores the links in the order of their promise, until the bounds rule out the rest or the effort is spent. */
    static Ranking rank(Objective objective, Options options, Effort effort) {
        List<Frontier.Point> scored = new ArrayList<>();
        List<BitSet> open = new ArrayList<>(objective.options().stream()
                .mapToObj(option -> options.with(new BitSet(), option))
                .toList());
        Optional<CutBound> cuts = objective.cuts();
        try {
            cuts.ifPresent(bound -> bound.learn(
                    new BitSet(), objective.score(List.of(new BitSet())).get(0)));
            while (!open.isEmpty() && !effort.isSpent()) {
                cuts.ifPresent(bound -> {
                    Map<BitSet, Double> guesses = open.stream().collect(Collectors.toMap(plan -> plan, bound::guess));
                    open.sort(Comparator.comparing(guesses::get));
                });
                List<BitSet> batch = open.subList(0, Math.min(BATCH, open.size()));
                List<Score> scores = objective.score(batch);
                IntStream.range(0, batch.size())
                        .forEach(at -> scored.add(new Frontier.Point(batch.get(at), 1, scores.get(at))));
                scored.sort(Comparator.comparingDouble(point -> point.score().value()));
                cuts.ifPresent(bound -> bound.learn(batch.get(0), scores.get(0)));
                batch.clear();
                double last = scored.get(Math.min(RANKED, scored.size()) - 1)
                        .score()
                        .bounds()
                        .upper();
                cuts.ifPresent(bound -> open.removeIf(plan -> bound.floor(plan) >= last));
                effort.spend(0);
            }
        } catch (CancellationException cutShort) {
            // The links that were scored stand.
        }
        return new Ranking(
                scored.stream()
                        .filter(point -> Double.isFinite(point.score().value()))
                        .limit(RANKED)
                        .toList(),
                open.isEmpty()
                        && scored.stream()
                                .skip(1)
                                .allMatch(point -> point.score().bounds().lower()
                                        >= scored.get(0).score().bounds().upper()));
    }
}
