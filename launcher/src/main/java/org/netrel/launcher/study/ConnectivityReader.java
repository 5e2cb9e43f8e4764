package org.netrel.launcher.study;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.netrel.launcher.document.Value;
import org.netrel.launcher.network.FailureData;
import org.netrel.launcher.network.NetworkInput;
import org.netrel.launcher.network.Topology;
import org.netrel.model.ConnectivityProblem;
import org.netrel.model.Network;

/** Reads {@code terminals}, {@code source}, {@code terminals_fail} and {@code defaults}, on a network. */
final class ConnectivityReader {
    private ConnectivityReader() {}

    static Subject read(Value.Fields study, NetworkInput input) {
        Topology topology = new Topology(input);
        Value.Fields defaults = study.get("defaults")
                .map(value -> value.fields("'defaults'", List.of("links", "nodes")))
                .orElse(Value.Fields.empty(study.place()));
        double linkDefault = fallback(defaults, "links");
        double nodeDefault = fallback(defaults, "nodes");
        Value given = study.get("terminals")
                .orElseThrow(() -> study.place()
                        .fault("there are no terminals; name the nodes that must stay connected with "
                                + "terminals: [A, B] in a study or --terminals A,B, or give all"));
        boolean all = given.plain().equals("all");
        Set<Integer> terminals = all ? everyNode(study, given, topology) : listed(study, given, topology);
        Optional<Value> failing = study.get("terminals_fail");
        boolean terminalsFail =
                failing.map(value -> value.truth("terminals_fail")).orElse(true);
        if (all && !terminalsFail && (!Double.isNaN(nodeDefault) || topology.hasNodeData())) {
            throw failing.orElse(given)
                    .place()
                    .fault("with terminals: all, terminals_fail: false would discard every node's failure data; "
                            + "remove either it or that data");
        }
        Network network = topology.build(
                linkDefault, nodeDefault, node -> !terminalsFail && terminals.contains(node), study.place());

        Map<String, Object> resolved = new LinkedHashMap<>();
        resolved.put("network", input.resolved());
        resolved.put("terminals", given.plain());
        study.get("source").ifPresent(source -> resolved.put("source", source.plain()));
        resolved.put("terminals_fail", terminalsFail);
        resolved.put("defaults", defaults.plain());
        ConnectivityProblem problem = ConnectivityProblem.of(
                network, terminals.stream().mapToInt(Integer::intValue).toArray());
        return new Subject(problem, topology.sites(), topology.notes(), input.checksums(), resolved);
    }

    private static double fallback(Value.Fields defaults, String kind) {
        return defaults.get(kind)
                .map(value -> FailureData.of(value, "'defaults." + kind + "'"))
                .orElse(Double.NaN);
    }

    private static Set<Integer> everyNode(Value.Fields study, Value given, Topology topology) {
        Set<Integer> terminals = new LinkedHashSet<>();
        study.get("source").ifPresent(source -> terminals.add(topology.find(source, "source")));
        if (terminals.isEmpty() && topology.hasOneWayLinks()) {
            throw given.place()
                    .fault("with one-way links, 'all' needs the node that must reach the others; in the study, set "
                            + "source: NAME, or network: {links: FILE, directed: false} if the links are two-way");
        }
        IntStream.range(0, topology.nodeCount()).forEach(terminals::add);
        return terminals;
    }

    private static Set<Integer> listed(Value.Fields study, Value given, Topology topology) {
        if (!(given instanceof Value.Items list) || list.values().size() < 2) {
            throw given.place().fault("'terminals' needs two nodes or more; give a list such as [A, B], or all");
        }
        Set<Integer> terminals = new LinkedHashSet<>();
        for (Value name : list.values()) {
            if (!terminals.add(topology.find(name, "terminals"))) {
                throw name.place().fault("'" + name.plain() + "' is a terminal already; name each node once");
            }
        }
        study.get("source").ifPresent(source -> {
            if (topology.find(source, "source") != terminals.iterator().next()) {
                throw source.place().fault("in a list of terminals the first is the source; put it first there");
            }
        });
        return terminals;
    }
}
