package org.netrel.study;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.netrel.documents.tree.Place;
import org.netrel.documents.tree.Value;
import org.netrel.study.network.Inventory;

/** Reads the options of {@code improve}, and checks that each names something of the study. */
final class OptionReader {
    private static final List<String> KEYS = List.of(
            "name",
            "cost",
            Change.LINKS,
            Change.GENERATORS,
            "overrides",
            "shocks",
            "defaults",
            MaintenanceReader.KEY,
            RepairableReader.KEY);
    private static final List<String> KINDS = List.of("links", "nodes", "generators");

    private final Variants study;
    private final Map<String, Place> names = new HashMap<>();
    private final Set<String> ids = new HashSet<>();

    /** One name for each node, since overrides that name it by id and by label could not be merged. */
    private final Map<Integer, String> spellings = new HashMap<>();

    OptionReader(Variants study) {
        this.study = study;
    }

    List<Change> read(List<Value> items) {
        if (study.keys().get("network").isPresent()) {
            Inventory inventory = study.inventory(study.keys().place());
            for (int link : inventory.links()) {
                ids.add(inventory.linkId(link));
            }
            if (study.keys().get("overrides").orElse(null) instanceof Value.Fields section
                    && section.get("nodes").orElse(null) instanceof Value.Fields nodes) {
                nodes.entries()
                        .forEach((name, entry) -> inventory
                                .findNodeIfPresent(new Value.Text(name, entry.place()))
                                .forEach(node -> spellings.put(node, name)));
            }
        }
        return items.stream().map(item -> read(item.fields("an option", KEYS))).toList();
    }

    private Change read(Value.Fields option) {
        String name = RepairableReader.required(option, "name", "this option", "second-feed")
                .text("name");
        String what = "the option '" + name + "'";
        Place twin = names.putIfAbsent(name, option.place());
        if (twin != null) {
            throw option.place().fault(what + " is also at " + twin + "; give each option its own name");
        }
        BigDecimal cost = ImproveReader.amount(RepairableReader.required(option, "cost", what, "5"), "cost");
        Value.Fields keys = option.without(List.of("name", "cost"));
        for (String key : List.of(MaintenanceReader.KEY, RepairableReader.KEY)) {
            if (keys.get(key).isPresent() && study.keys().get(key).isEmpty()) {
                throw keys.get(key)
                        .get()
                        .place()
                        .fault("the study has no '" + key + "' for " + what
                                + " to change; describe it as it stands first");
            }
        }
        List<String> added = new ArrayList<>();
        keys = withIds(withIds(keys, Change.LINKS, name, added), Change.GENERATORS, name, new ArrayList<>());
        Set<Change.Target> targets = new LinkedHashSet<>();
        Set<List<String>> fields = new LinkedHashSet<>();
        if (keys.get("overrides").isPresent()) {
            keys = keys.with(
                    "overrides", overrides(keys.get("overrides").get().fields("'overrides'", KINDS), targets, fields));
        }
        keys.without(List.of(Change.LINKS, Change.GENERATORS, "overrides"))
                .entries()
                .forEach((key, entry) -> Overlay.paths(List.of(key), entry.value(), fields::add));
        keys.get("shocks")
                .ifPresent(shocks -> shocks.items("shocks").forEach(shock -> {
                    if (Settings.name(shock).isEmpty()) {
                        throw shock.place().fault("this shock has no 'name'; give that of the shock to change");
                    }
                    targets.add(new Change.Target("shock", Settings.name(shock)));
                }));
        boolean adds = Stream.of(Change.LINKS, Change.GENERATORS)
                .flatMap(key -> option.get(key).stream())
                .anyMatch(items -> !items.plain().equals(List.of()));
        if (fields.isEmpty() && !adds) {
            throw option.place().fault(what + " changes nothing; give it links to 'add', or 'overrides'");
        }
        return new Change(name, cost, option.place(), keys, fields, targets, added);
    }

    /** Names what is added after its option, so that it has the same name in every plan. */
    private Value.Fields withIds(Value.Fields keys, String key, String name, List<String> added) {
        Value given = keys.get(key).orElse(null);
        if (given == null) {
            return keys;
        }
        List<Value> items = new ArrayList<>();
        for (Value item : given instanceof Value.Fields ? List.of(given) : given.items(key)) {
            if (!(item instanceof Value.Fields fields)) {
                throw item.place()
                        .fault("'" + key + "' must list maps, such as "
                                + (key.equals(Change.LINKS)
                                        ? "{from: A, to: B, failure: 1e-3}"
                                        : "{node: A, capacity: 50, failure: 0.05}"));
            }
            if (fields.get("id").isEmpty() && fields.get("failure_mode").isEmpty()) {
                String id = name;
                for (int number = 2; !ids.add(id); number++) {
                    id = name + "-" + number;
                }
                fields = fields.with("id", new Value.Text(id, item.place()));
            }
            fields.get("id").ifPresent(id -> added.add(id.text("id")));
            items.add(fields);
        }
        return keys.with(key, new Value.Items(items, given.place()));
    }

    private Value.Fields overrides(Value.Fields section, Set<Change.Target> targets, Set<List<String>> fields) {
        Value.Fields respelt = Value.Fields.empty(section.place());
        for (Map.Entry<String, Value.Entry> kind : section.entries().entrySet()) {
            if (!(kind.getValue().value() instanceof Value.Fields named)) {
                throw kind.getValue()
                        .place()
                        .fault("'overrides." + kind.getKey() + "' must give each name its data; write " + kind.getKey()
                                + ": {NAME: {failure: 1e-3}}");
            }
            Value.Fields all = Value.Fields.empty(named.place());
            for (Map.Entry<String, Value.Entry> one : named.entries().entrySet()) {
                Value.Text name = new Value.Text(one.getKey(), one.getValue().place());
                if (!(one.getValue().value() instanceof Value.Fields data)) {
                    throw name.place()
                            .fault("the override of '" + one.getKey() + "' must be a map, such as {failure: 1e-4}");
                }
                Change.Target target = target(kind.getKey(), name);
                targets.add(target);
                Overlay.paths(List.of("overrides", kind.getKey(), target.id()), data, fields::add);
                String spelling = target.kind().equals("node")
                        ? spellings.computeIfAbsent(
                                study.inventory(name.place()).findNode(name), node -> one.getKey())
                        : one.getKey();
                all = all.with(spelling, data);
            }
            respelt = respelt.with(kind.getKey(), all);
        }
        return respelt;
    }

    private Change.Target target(String kind, Value.Text name) {
        if (kind.equals("generators")) {
            return new Change.Target("generator", name.content());
        }
        Inventory inventory = study.inventory(name.place());
        if (kind.equals("nodes")) {
            return new Change.Target("node", inventory.nodeName(inventory.findNode(name)));
        }
        List<Integer> links = inventory.findLinks(name);
        if (links.size() < inventory.twins(links.get(0))) {
            throw name.place()
                    .fault(
                            "an option changes a link with all its twins; name it without its '#', or give the twins rows of their own");
        }
        return new Change.Target("link", inventory.linkId(links.get(0)));
    }
}
