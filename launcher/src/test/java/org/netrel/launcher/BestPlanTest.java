package org.netrel.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.netrel.documents.tree.JsonWriter;
import org.netrel.model.ConnectivityProblem;
import org.netrel.model.FlowProblem;
import org.netrel.model.Network;
import org.netrel.model.NetworkProblem;
import org.netrel.model.Shock;

/** Holds {@code improve} to the best of all plans, each of which is built and solved here without the study's reader. */
class BestPlanTest {
    private static final double[] FAILURES = {0, 1e-4, 1e-3, 0.01, 0.02, 0.1, 0.4, 1};

    @TempDir
    Path folder;

    static IntStream seeds() {
        return IntStream.range(0, 240);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void thePlanIsTheBestOfAll(int seed) throws IOException {
        RandomStudy study = new RandomStudy(new SplittableRandom(seed), seed);
        Map<List<String>, double[]> plans = study.everyPlan();
        double target =
                plans.values().stream().mapToDouble(plan -> plan[1]).sorted().toArray()[plans.size() / 4] * (1 + 1e-9);
        boolean hasTarget = seed % 3 == 2 && target > 0 && target < 0.5;
        int budget = 3 + seed % 9;
        Path file = Files.writeString(
                folder.resolve("study.json"),
                study.json(hasTarget ? Map.of("target", target) : Map.of("budget", budget)));

        BestPlan found = Netrel.study(file).seed(1).improve();

        double[] own = plans.get(found.options());
        assertThat(found.isProven()).as(found.toString()).isTrue();
        assertThat(found.cost().doubleValue()).isEqualTo(own[0]);
        assertThat(found.after().failureProbability()).isCloseTo(own[1], within(1e-9 * own[1]));
        if (hasTarget) {
            assertThat(own[1]).isLessThanOrEqualTo(target);
            assertThat(plans.values()).noneMatch(plan -> plan[0] < own[0] && plan[1] <= target);
        } else {
            assertThat(own[0]).isLessThanOrEqualTo(budget);
            assertThat(plans.values()).noneMatch(plan -> plan[0] <= budget && plan[1] < own[1] * (1 - 1e-9));
        }
        for (BestPlan.Alternative step : found.frontier()) {
            assertThat(step.value()).isCloseTo(plans.get(step.options())[1], within(1e-9 * step.value()));
            assertThat(plans.values())
                    .noneMatch(plan -> plan[0] <= step.cost().doubleValue() && plan[1] < step.value() * (1 - 1e-9));
        }
    }

    private record Link(String id, int from, int to, boolean isOneWay, double failure, int capacity) {
        Map<String, Object> keys() {
            return Map.of(
                    "id", id, "from", from, "to", to, "directed", isOneWay, "failure", failure, "capacity", capacity);
        }
    }

    /** One option: links to add, or a field of a link or node. */
    private record Upgrade(
            String name, int cost, List<Link> added, String kind, int target, String field, double value) {
        Map<String, Object> keys() {
            Object setting = field.equals("risk_groups") ? List.of() : (Object) value;
            return added.isEmpty()
                    ? Map.of(
                            "name",
                            name,
                            "cost",
                            cost,
                            "overrides",
                            Map.of(kind, Map.of((kind.equals("links") ? "L" : "") + target, Map.of(field, setting))))
                    : Map.of(
                            "name",
                            name,
                            "cost",
                            cost,
                            "add",
                            added.stream().map(Link::keys).toList());
        }
    }

    /** A chain with further links, so that it has blocks in series, and options that may harm, exclude each other or need each other. */
    private static final class RandomStudy {
        private final SplittableRandom random;
        private final int nodes;
        private final boolean isFlow;
        private final boolean joinsAll;
        private final boolean hasDuct;
        private final boolean hasOneWay;
        private final boolean hasExtremes;
        private final double[] nodeFailures;
        private final List<Link> links = new ArrayList<>();
        private final List<Upgrade> upgrades = new ArrayList<>();

        RandomStudy(SplittableRandom random, int seed) {
            this.random = random;
            nodes = 4 + random.nextInt(4);
            isFlow = seed % 5 == 1;
            joinsAll = seed % 5 == 2;
            hasDuct = seed % 4 == 3;
            hasOneWay = !joinsAll && random.nextInt(3) == 0;
            hasExtremes = random.nextInt(3) == 0;
            nodeFailures = IntStream.range(0, nodes)
                    .mapToDouble(node -> random.nextInt(4) == 0 ? 1e-3 : 0)
                    .toArray();
            links.add(new Link("L0", 0, 1, false, 0.01, 2));
            IntStream.range(1, nodes - 1).forEach(node -> links.add(link("L" + node, node, node + 1)));
            for (int more = 1 + random.nextInt(5); more > 0; more--) {
                int from = random.nextInt(nodes - 1);
                links.add(link("L" + links.size(), from, Math.min(nodes - 1, from + 1 + random.nextInt(2))));
            }
            while (upgrades.size() < 7) {
                upgrades.add(upgrade(
                        "o" + upgrades.size(), random.nextInt(6), random.nextInt(nodes), random.nextInt(links.size())));
            }
        }

        private Upgrade upgrade(String name, int cost, int node, int link) {
            return switch (random.nextInt(hasDuct ? 8 : 7)) {
                case 0, 1 ->
                    new Upgrade(
                            name,
                            cost,
                            List.of(link(name, node, (node + 1 + random.nextInt(nodes - 1)) % nodes)),
                            "",
                            0,
                            "",
                            0);
                case 2 -> new Upgrade(name, cost, List.of(link(name, node, nodes)), "", 0, "", 0);
                case 3, 4 -> new Upgrade(name, cost, List.of(), "links", link, "failure", link == 0 ? 1e-3 : failure());
                case 5 -> new Upgrade(name, cost, List.of(), "links", link, "parallel", 2);
                case 6 ->
                    random.nextBoolean()
                            ? new Upgrade(name, cost, List.of(), "nodes", node, "failure", 1e-4)
                            : new Upgrade(name, cost, List.of(), "nodes", node, "parallel", 2);
                default -> new Upgrade(name, cost, List.of(), "links", link % 3, "risk_groups", 0);
            };
        }

        private Link link(String id, int from, int to) {
            return new Link(id, from, to, hasOneWay && random.nextBoolean(), failure(), 1 + random.nextInt(2));
        }

        private double failure() {
            return hasExtremes ? FAILURES[random.nextInt(FAILURES.length)] : FAILURES[1 + random.nextInt(4)];
        }

        String json(Map<String, Object> goal) {
            Map<String, Object> improve = new HashMap<>(goal);
            improve.put("options", upgrades.stream().map(Upgrade::keys).toList());
            Map<String, Object> study = new HashMap<>(Map.of("improve", improve));
            study.put(
                    "network",
                    Map.of(
                            "links",
                            links.stream().map(Link::keys).toList(),
                            "nodes",
                            IntStream.range(0, nodes)
                                    .mapToObj(node -> Map.of("id", node, "failure", nodeFailures[node]))
                                    .toList()));
            study.putAll(
                    isFlow
                            ? Map.of("flow", Map.of("supply", Map.of(0, 9), "demand", Map.of(nodes - 1, 2)))
                            : Map.of("terminals", joinsAll ? "all" : List.of(0, nodes - 1)));
            if (hasDuct) {
                study.put(
                        "shocks",
                        List.of(Map.of("name", "duct", "failure", 0.003, "links", List.of("L0", "L1", "L2"))));
            }
            return JsonWriter.indented(study);
        }

        /** Each possible plan's cost and failure probability. */
        Map<List<String>, double[]> everyPlan() {
            Map<List<String>, double[]> plans = new HashMap<>();
            for (int subset = 0; subset < 1 << upgrades.size(); subset++) {
                int bits = subset;
                List<Upgrade> plan = IntStream.range(0, upgrades.size())
                        .filter(at -> (bits >> at & 1) == 1)
                        .mapToObj(upgrades::get)
                        .toList();
                List<String> fields = plan.stream()
                        .filter(upgrade -> upgrade.added.isEmpty())
                        .map(upgrade -> upgrade.kind + upgrade.target + upgrade.field)
                        .toList();
                if (Set.copyOf(fields).size() == fields.size()) {
                    plans.put(plan.stream().map(Upgrade::name).toList(), new double[] {
                        plan.stream().mapToInt(Upgrade::cost).sum(),
                        Netrel.of(problem(plan))
                                .estimator("exact")
                                .threads(1)
                                .run()
                                .failureProbability()
                    });
                }
            }
            return plans;
        }

        private NetworkProblem problem(List<Upgrade> plan) {
            Network.Builder builder = Network.builder();
            IntStream.range(0, nodes)
                    .forEach(node -> builder.addNode(
                            "n" + node,
                            Math.pow(
                                    set(plan, "nodes", node, "failure", nodeFailures[node]),
                                    set(plan, "nodes", node, "parallel", 1))));
            List<Link> all = new ArrayList<>();
            List<Integer> ducted = new ArrayList<>();
            for (int at = 0; at < links.size(); at++) {
                Link link = links.get(at);
                for (int twin = 0; twin < set(plan, "links", at, "parallel", 1); twin++) {
                    if (hasDuct && at < 3 && set(plan, "links", at, "risk_groups", 1) == 1) {
                        ducted.add(all.size());
                    }
                    all.add(new Link(
                            "",
                            link.from,
                            link.to,
                            link.isOneWay,
                            set(plan, "links", at, "failure", link.failure),
                            link.capacity));
                }
            }
            plan.forEach(upgrade -> all.addAll(upgrade.added));
            if (all.stream().anyMatch(link -> link.to == nodes)) {
                builder.addNode("hub", 0);
            }
            all.forEach(link -> builder.addLink(null, link.from, link.to, link.isOneWay, link.failure));
            FlowProblem.Builder flow = FlowProblem.builder(builder.build())
                    .supply(0, BigDecimal.valueOf(9))
                    .demand(nodes - 1, BigDecimal.valueOf(2));
            IntStream.range(0, all.size())
                    .forEach(link -> flow.capacity(link, BigDecimal.valueOf(all.get(link).capacity)));
            NetworkProblem problem = isFlow
                    ? flow.build()
                    : joinsAll
                            ? ConnectivityProblem.allTerminals(builder.build(), 0)
                            : ConnectivityProblem.of(builder.build(), 0, nodes - 1);
            return ducted.isEmpty()
                    ? problem
                    : problem.withShocks(List.of(new Shock("duct", 0.003, ducted, List.of())));
        }

        private static double set(List<Upgrade> plan, String kind, int target, String field, double otherwise) {
            return plan.stream()
                    .filter(upgrade ->
                            upgrade.kind.equals(kind) && upgrade.target == target && upgrade.field.equals(field))
                    .mapToDouble(Upgrade::value)
                    .findAny()
                    .orElse(otherwise);
        }
    }
}
