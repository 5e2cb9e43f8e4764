package org.netrel.study;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.netrel.api.InputException;
import org.netrel.documents.tree.Value;
import org.netrel.model.ConnectivityProblem;
import org.netrel.study.network.Topology;

/** Reads {@code terminals} and {@code source}. */
final class ConnectivityReader {
    private ConnectivityReader() {}

    static ConnectivityProblem read(Value.Fields study, NetworkReader reader) {
        Topology topology = reader.topology();
        Value given = study.get("terminals").orElseThrow(() -> noTerminals(study));
        boolean all = given.plain().equals("all");
        Set<Integer> terminals = all ? everyNode(study, given, topology) : listed(study, given, topology);
        if (all && reader.discardsNodeData()) {
            throw study.get("terminals_fail")
                    .orElse(given)
                    .place()
                    .fault("with terminals: all, terminals_fail: false would discard every node's failure data; "
                            + "remove either it or that data");
        }
        return ConnectivityProblem.of(
                reader.network(terminals),
                terminals.stream().mapToInt(Integer::intValue).toArray());
    }

    static InputException noTerminals(Value.Fields study) {
        return study.place()
                .fault("there are no terminals; name the nodes that must stay connected with "
                        + "terminals: [A, B] in a study or --terminals A,B, or give all");
    }

    private static Set<Integer> everyNode(Value.Fields study, Value given, Topology topology) {
        if (topology.nodeCount() == 0) {
            throw given.place().fault("every link is left out, so 'all' names no node; put some in service");
        }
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
