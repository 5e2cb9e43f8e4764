package org.netrel.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.netrel.documents.tree.InlineList;
import org.netrel.documents.tree.Place;
import org.netrel.documents.tree.Value;
import org.netrel.model.MaintenanceProblem;
import org.netrel.model.Network;
import org.netrel.model.NetworkProblem;
import org.netrel.model.Problem;
import org.netrel.study.network.Inventory;
import org.netrel.tables.columns.Fields;
import org.netrel.tables.units.Quantity;

/** Writes out the options that a study does not list one by one: new links within a distance, twins, and single links to rank. */
final class Proposals {
    private static final List<String> COSTS = List.of("cost", "cost_per_km");
    private static final List<String> NEW_LINK_KEYS =
            Fields.equipmentAnd("within", "cost", "cost_per_km", "nodes", "capacity", "directed");
    private static final MathContext DIGITS = new MathContext(5);

    private final Variants study;
    private final Inventory inventory;
    private final Network network;
    private final Place place;

    Proposals(Variants study, Place place) {
        this.study = study;
        this.place = place;
        if (study.keys().get("network").isEmpty()
                && study.keys().get(ImproveReader.KEY).isEmpty()) {
            throw place.fault(
                    "the study has neither 'improve' nor a network to add links to; add improve: {budget: 10, options: [...]}");
        }
        inventory = study.inventory(place);
        Problem problem = study.base().problem();
        network = (problem instanceof MaintenanceProblem maintained ? maintained.network() : (NetworkProblem) problem)
                .network();
    }

    /** A link between each two nodes that are near enough and have none. */
    List<Value> newLinks(Value given, List<String> notes) {
        Value.Fields rule = given.fields("'new_links'", NEW_LINK_KEYS);
        Value limit = RepairableReader.required(rule, "within", "'new_links'", "50 km");
        double within = Quantity.KILOMETRES.read("within", limit.text("within"), limit.place());
        int[] asked = rule.get("nodes")
                .map(names -> names.items("nodes").stream()
                        .mapToInt(inventory::findNode)
                        .distinct()
                        .toArray())
                .orElseGet(() -> IntStream.range(0, inventory.nodeCount()).toArray());
        int[] nodes = Arrays.stream(asked)
                .filter(node -> inventory.distance(node, node) == 0)
                .toArray();
        if (nodes.length < 2) {
            throw place.fault(
                    "'new_links' measures between nodes, but they have no 'latitude' and 'longitude'; list them under network.nodes, or write the links as options");
        }
        if (nodes.length < asked.length) {
            notes.add((asked.length - nodes.length)
                    + " of the nodes have no latitude and longitude, and 'new_links' proposed nothing for them");
        }
        Set<Long> joined = new HashSet<>();
        for (int link = 0; link < network.linkCount(); link++) {
            joined.add(arc(network.from(link), network.to(link)));
            if (!network.isOneWay(link)) {
                joined.add(arc(network.to(link), network.from(link)));
            }
        }
        Value.Fields data = rule.without(List.of("within", "cost", "cost_per_km", "nodes"));
        boolean isDirected =
                data.get("directed").map(value -> value.truth("directed")).orElse(inventory.isDirected());
        List<Value> options = new ArrayList<>();
        eachPair(nodes, isDirected, (from, to) -> {
            double kilometres = inventory.distance(from, to);
            if (kilometres <= within && !joined.contains(arc(from, to))) {
                if (options.size() == Choices.MOST_OPTIONS) {
                    throw limit.place()
                            .fault("more than " + Choices.MOST_OPTIONS + " pairs of nodes lie within " + limit.plain()
                                    + ", which is the limit on options; lower 'within', or list the 'nodes' to join");
                }
                options.add(link(from, to, data, kilometres, cost(rule, kilometres)));
            }
        });
        if (options.isEmpty()) {
            notes.add("'new_links' proposed nothing: any two nodes within " + limit.plain() + " have a link already");
        }
        return options;
    }

    /** One more twin for each link. */
    List<Value> twins(Value given) {
        Value.Fields rule = given.fields("'duplicate'", List.of("cost", "cost_per_km", "links"));
        int[] links = rule.get("links")
                .filter(names -> !names.plain().equals("all"))
                .map(names -> names.items("links").stream()
                        .mapToInt(name -> inventory.findLinks(name).get(0))
                        .distinct()
                        .toArray())
                .orElseGet(inventory::links);
        return Arrays.stream(links)
                .<Value>mapToObj(link -> {
                    String id = inventory.linkId(link);
                    if (rule.get("cost_per_km").isPresent() && Double.isNaN(inventory.length(link))) {
                        throw place.fault(
                                "the link '" + id
                                        + "' has no length for 'cost_per_km'; give it one, name the 'links' that have one, or give each twin a fixed 'cost'");
                    }
                    return Overlay.at(List.of("overrides", "links", id, "parallel"), text(inventory.twins(link) + 1))
                            .with("name", text("duplicate " + id))
                            .with("cost", text(cost(rule, inventory.length(link))));
                })
                .toList();
    }

    Choices singleLinks(int[] nodes) {
        int[] byFailure = Arrays.stream(inventory.links())
                .boxed()
                .sorted(Comparator.comparingDouble(network::linkFailure))
                .mapToInt(link -> link)
                .toArray();
        if (byFailure.length == 0) {
            throw place.fault("no link is in service for a new one to be like; list the links to add under 'improve'");
        }
        int typical = byFailure[byFailure.length / 2];
        Value.Fields like = Value.Fields.empty(place);
        Map<String, String> copied =
                inventory.dataLike(typical, study.keys().get("flow").isPresent());
        for (Map.Entry<String, String> field : copied.entrySet()) {
            like = like.with(field.getKey(), text(field.getValue()));
        }
        Value.Fields data = like;
        List<Value> options = new ArrayList<>();
        eachPair(
                nodes,
                inventory.isDirected(),
                (from, to) -> options.add(link(
                        from,
                        to,
                        data,
                        Double.isNaN(inventory.distance(from, to))
                                ? inventory.length(typical)
                                : inventory.distance(from, to),
                        BigDecimal.ONE)));
        String note = "each new link has "
                + (copied.isEmpty()
                        ? "the study's default data"
                        : "the data of a typical link, " + inventory.linkId(typical) + ": " + InlineList.text(copied));
        return new Choices(
                new OptionReader(study).read(options),
                Optional.of(BigDecimal.ONE),
                OptionalDouble.empty(),
                Choices.FAILURE_PROBABILITY,
                place,
                List.of(),
                List.of(note));
    }

    private Value link(int from, int to, Value.Fields data, double kilometres, BigDecimal cost) {
        Value.Fields link = Overlay.merged(
                Overlay.at(List.of("from"), text(inventory.nodeName(from))).with("to", text(inventory.nodeName(to))),
                data);
        if (!Double.isNaN(kilometres)) {
            link = link.with(
                    "length",
                    text(BigDecimal.valueOf(kilometres)
                                    .round(DIGITS)
                                    .stripTrailingZeros()
                                    .toPlainString() + " km"));
        }
        return Overlay.at(List.of(Change.LINKS), link)
                .with("name", text("link " + inventory.nodeName(from) + "--" + inventory.nodeName(to)))
                .with("cost", text(cost));
    }

    private BigDecimal cost(Value.Fields rule, double kilometres) {
        if (COSTS.stream().allMatch(key -> rule.get(key).isEmpty())) {
            throw place.fault("these options have no cost; give 'cost' for each, 'cost_per_km', or both");
        }
        return rule.get("cost")
                .map(cost -> ImproveReader.amount(cost, "cost"))
                .orElse(BigDecimal.ZERO)
                .add(rule.get("cost_per_km")
                        .map(cost -> ImproveReader.amount(cost, "cost_per_km")
                                .multiply(BigDecimal.valueOf(kilometres), DIGITS))
                        .orElse(BigDecimal.ZERO));
    }

    private static void eachPair(int[] nodes, boolean bothWays, BiConsumer<Integer, Integer> action) {
        for (int one = 0; one < nodes.length; one++) {
            for (int other = 0; other < one; other++) {
                action.accept(nodes[other], nodes[one]);
                if (bothWays) {
                    action.accept(nodes[one], nodes[other]);
                }
            }
        }
    }

    private long arc(int from, int to) {
        return (long) from * network.nodeCount() + to;
    }

    private Value text(Object value) {
        return new Value.Text(value.toString(), place);
    }
}
