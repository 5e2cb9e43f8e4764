package org.netrel.launcher.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.netrel.launcher.document.Place;
import org.netrel.launcher.document.Spelling;
import org.netrel.launcher.document.Value;
import org.netrel.launcher.network.FailureData;
import org.netrel.launcher.network.Topology;
import org.netrel.model.Network;
import org.netrel.model.Shock;

/** Reads {@code shocks}. */
final class ShockReader {
    private static final List<String> KEYS = FailureData.and("name", "links", "nodes");
    private static final int EXAMPLES = 5;

    private final Topology topology;
    private final Map<String, Integer> linksById = new LinkedHashMap<>();
    private final Map<String, Place> names = new HashMap<>();

    private ShockReader(Topology topology, Network network) {
        this.topology = topology;
        for (int link = 0; link < network.linkCount(); link++) {
            linksById.put(network.linkId(link), link);
        }
    }

    static List<Shock> read(Value given, Topology topology, Network network) {
        ShockReader reader = new ShockReader(topology, network);
        List<Shock> shocks = new ArrayList<>();
        for (Value item : given.items("shocks")) {
            shocks.add(reader.shock(item.fields("a shock", KEYS)));
        }
        return shocks;
    }

    private Shock shock(Value.Fields fields) {
        Place place = fields.place();
        String name = fields.get("name")
                .orElseThrow(() -> place.fault("this shock has no 'name'; give it one"))
                .text("name");
        Place twin = names.put(name, place);
        if (twin != null) {
            throw place.fault("the shock '" + name + "' is also at " + twin + "; give each shock its own name");
        }
        double failure = FailureData.of(fields);
        if (Double.isNaN(failure)) {
            throw place.fault("the shock '" + name + "' has no probability; give it one as 'failure'");
        }
        List<Integer> links = members(fields, "links").stream().map(this::link).toList();
        List<Integer> nodes = members(fields, "nodes").stream()
                .map(node -> topology.find(node, "nodes"))
                .toList();
        if (links.isEmpty() && nodes.isEmpty()) {
            throw place.fault("the shock '" + name + "' takes nothing down; list its 'links' or 'nodes'");
        }
        return new Shock(name, failure, links, nodes);
    }

    private static List<Value> members(Value.Fields shock, String key) {
        return shock.get(key).map(list -> list.items(key)).orElse(List.of());
    }

    private int link(Value value) {
        String id = value.text("links");
        Integer link = linksById.get(id);
        if (link == null) {
            String examples = linksById.keySet().stream().limit(EXAMPLES).collect(Collectors.joining(", "));
            throw value.place()
                    .fault("there is no link '" + id + "'; "
                            + Optional.of(id.replaceFirst("^(.+?)--(.+)$", "$2--$1"))
                                    .filter(linksById::containsKey)
                                    .map(reversed -> "did you mean '" + reversed + "'?")
                                    .or(() -> Spelling.suggest(id, linksById.keySet()))
                                    .orElse("give an id, such as " + examples));
        }
        return link;
    }
}
