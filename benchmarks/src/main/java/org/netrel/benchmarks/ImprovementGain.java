package org.netrel.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.netrel.documents.files.Scratch;
import org.netrel.documents.tree.JsonWriter;
import org.netrel.engine.run.Monitor;
import org.netrel.engine.run.SamplingBackend;
import org.netrel.engine.run.Stop;
import org.netrel.model.ConnectivityProblem;
import org.netrel.model.Network;
import org.netrel.model.NetworkProblem;
import org.netrel.model.Problem;
import org.netrel.study.Setting;
import org.netrel.tasks.analysis.Analysis;
import org.netrel.tasks.analysis.Procedure;
import org.netrel.tasks.improve.Improvement;
import org.netrel.tasks.improve.Improver;
import org.netrel.tasks.improve.ScoreStore;

/**
 * The time of {@code improve} and its gain over greedy choice. Links fail with 1e-3 to 5e-3. Half the options join nodes two or
 * three hops apart, half make a link 10 to 50 times better, and each costs 2 to 8.
 */
final class ImprovementGain {
    private final Network network;
    private final double[] failures;
    private final boolean joinsAll;
    private final List<Upgrade> upgrades = new ArrayList<>();

    /** A new link, or with a negative {@code to} a better link {@code from}. */
    private record Upgrade(int from, int to, double failure, int cost) {}

    private ImprovementGain(Network network, int count, boolean joinsAll) {
        this.network = network;
        this.joinsAll = joinsAll;
        SplittableRandom random = new SplittableRandom(1);
        failures = random.doubles(network.linkCount(), 1e-3, 5e-3).toArray();
        Graph<Integer, Integer> graph = network.toGraph();
        while (upgrades.size() < count / 2) {
            int from = random.nextInt(network.nodeCount());
            int to = from;
            for (int hops = 2 + random.nextInt(2); hops > 0; hops--) {
                List<Integer> next = Graphs.neighborListOf(graph, to);
                to = next.isEmpty() ? to : next.get(random.nextInt(next.size()));
            }
            if (to != from && !graph.containsEdge(from, to)) {
                upgrades.add(new Upgrade(from, to, 2e-3, 2 + random.nextInt(7)));
            }
        }
        List<Integer> links =
                new ArrayList<>(IntStream.range(0, network.linkCount()).boxed().toList());
        Collections.shuffle(links, new java.util.Random(1));
        for (int at = 0; upgrades.size() < count; at++) {
            int link = links.get(at % links.size());
            upgrades.add(new Upgrade(link, -1, failures[link] / (10 + random.nextInt(41)), 2 + random.nextInt(7)));
        }
    }

    static void table(Path file) throws IOException {
        Network network = ((NetworkProblem) Analysis.read(
                                file,
                                List.of(
                                        new Setting("terminals", "all", "terminals"),
                                        new Setting("defaults.links.failure", "1e-3", "failure")),
                                () -> Cases.INSTALLED)
                        .job()
                        .problem())
                .network();
        for (int count : new int[] {50, 500}) {
            for (boolean joinsAll : new boolean[] {false, true}) {
                new ImprovementGain(network, count, joinsAll).row(file, count == 50 ? 30 : 100);
            }
        }
    }

    private void row(Path file, int budget) throws IOException {
        try (Scratch scratch = new Scratch()) {
            Path study = Files.writeString(scratch.folder().resolve("study.json"), JsonWriter.indented(study(budget)));
            Improvement found = new Improver(
                            study, List.of(), Procedure.Overrides.NONE, () -> Cases.INSTALLED, OptionalDouble.empty())
                    .run(
                            1,
                            Cases.CORES,
                            analysis -> SamplingBackend.ofThreads(Cases.CORES),
                            ScoreStore.NONE,
                            Monitor.NONE);
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %s | %d | %d | %.1f s | %s | %.3g | %.3g | %.3f | %d runs, %s%n",
                    file.getFileName(),
                    joinsAll ? "all" : "two",
                    upgrades.size(),
                    budget,
                    found.seconds(),
                    found.proof(),
                    found.scoreBefore().value(),
                    found.best().score().value(),
                    greedy(budget) / found.best().score().value(),
                    found.runs(),
                    found.stoppedBy());
        }
    }

    private Map<String, Object> study(int budget) {
        List<Object> options = IntStream.range(0, upgrades.size())
                .<Object>mapToObj(at -> {
                    Upgrade upgrade = upgrades.get(at);
                    return upgrade.to < 0
                            ? Map.of(
                                    "name",
                                    "o" + at,
                                    "cost",
                                    upgrade.cost,
                                    "overrides",
                                    Map.of("links", Map.of("L" + upgrade.from, Map.of("failure", upgrade.failure))))
                            : Map.of(
                                    "name",
                                    "o" + at,
                                    "cost",
                                    upgrade.cost,
                                    "add",
                                    List.of(Map.of(
                                            "from", upgrade.from, "to", upgrade.to, "failure", upgrade.failure)));
                })
                .toList();
        return Map.of(
                "network",
                IntStream.range(0, failures.length)
                        .mapToObj(link -> Map.of(
                                "id",
                                "L" + link,
                                "from",
                                network.from(link),
                                "to",
                                network.to(link),
                                "failure",
                                failures[link]))
                        .toList(),
                "terminals",
                joinsAll ? "all" : List.of(0, network.nodeCount() - 1),
                "improve",
                Map.of("budget", budget, "options", options));
    }

    /** Takes the option with the most gain for its cost while any is affordable. A gain is found anew when it comes first. */
    private double greedy(int budget) {
        List<Upgrade> plan = new ArrayList<>();
        double value = value(plan);
        Map<Upgrade, Double> gains = new LinkedHashMap<>();
        upgrades.forEach(upgrade -> gains.put(upgrade, Double.POSITIVE_INFINITY));
        Set<Upgrade> fresh = new HashSet<>();
        while (!gains.isEmpty()) {
            Upgrade best = Collections.max(gains.entrySet(), Map.Entry.comparingByValue())
                    .getKey();
            List<Upgrade> larger = Stream.concat(plan.stream(), Stream.of(best)).toList();
            if (fresh.add(best)) {
                gains.put(best, (value - value(larger)) / best.cost);
            } else {
                plan.add(best);
                value = value(plan);
                int left = budget - plan.stream().mapToInt(Upgrade::cost).sum();
                gains.keySet()
                        .removeIf(other -> other.equals(best)
                                || other.cost > left
                                || (other.to < 0 && best.to < 0 && other.from == best.from));
                fresh.clear();
            }
        }
        return value;
    }

    private double value(List<Upgrade> plan) {
        Network.Builder builder = Network.builder();
        IntStream.range(0, network.nodeCount()).forEach(node -> builder.addNode("n" + node, 0));
        double[] own = failures.clone();
        plan.stream().filter(upgrade -> upgrade.to < 0).forEach(upgrade -> own[upgrade.from] = upgrade.failure);
        IntStream.range(0, own.length)
                .forEach(link -> builder.addLink(network.from(link), network.to(link), own[link]));
        plan.stream()
                .filter(upgrade -> upgrade.to >= 0)
                .forEach(upgrade -> builder.addLink(upgrade.from, upgrade.to, upgrade.failure));
        Problem problem = joinsAll
                ? ConnectivityProblem.allTerminals(builder.build(), 0)
                : ConnectivityProblem.of(builder.build(), 0, network.nodeCount() - 1);
        return Cases.run(problem, Cases.estimator("auto"), Stop.DEFAULT, 1, Cases.CORES)
                .estimate()
                .value();
    }
}
