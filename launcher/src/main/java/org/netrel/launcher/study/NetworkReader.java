package org.netrel.launcher.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.netrel.launcher.document.Value;
import org.netrel.launcher.network.Defaults;
import org.netrel.launcher.network.NetworkInput;
import org.netrel.launcher.network.Topology;
import org.netrel.model.Network;
import org.netrel.model.NetworkProblem;
import org.netrel.model.Shock;

/** Reads what connectivity and flow have in common: {@code defaults}, {@code terminals_fail} and {@code shocks}. */
final class NetworkReader {
    private final Value.Fields study;
    private final NetworkInput input;
    private final Defaults defaults;
    private final Topology topology;
    private final boolean terminalsFail;

    private NetworkReader(Value.Fields study, NetworkInput input) {
        this.study = study;
        this.input = input;
        defaults = new Defaults(study);
        topology = new Topology(input, defaults, study.get("flow").isPresent());
        terminalsFail = study.get("terminals_fail")
                .map(value -> value.truth("terminals_fail"))
                .orElse(true);
    }

    static Subject read(Value.Fields study, NetworkInput input) {
        return new NetworkReader(study, input).read();
    }

    Topology topology() {
        return topology;
    }

    /** Whether {@code terminals_fail} would discard failure data if every node were a terminal. */
    boolean discardsNodeData() {
        return !terminalsFail && (!Double.isNaN(defaults.nodeFailure()) || topology.hasNodeData());
    }

    /** The network, in which these nodes obey {@code terminals_fail}. */
    Network network(Set<Integer> terminals) {
        return topology.build(node -> !terminalsFail && terminals.contains(node));
    }

    private Subject read() {
        NetworkProblem problem = study.get("flow")
                .<NetworkProblem>map(flow -> FlowReader.read(study, flow, this))
                .orElseGet(() -> ConnectivityReader.read(study, this));
        List<Shock> shocks = study.get("shocks")
                .map(given -> ShockReader.read(given, topology, problem.network()))
                .orElse(List.of());
        if (!canFail(problem.network(), shocks)) {
            throw study.place()
                    .fault("nothing in this network can fail; give it a 'failure' column, or set "
                            + "defaults: {links: {failure: 1e-3}} in a study, or --link-failure 1e-3");
        }
        return new Subject(
                withShocks(problem, shocks), topology.sites(), topology.notes(), input.checksums(), resolved());
    }

    private NetworkProblem withShocks(NetworkProblem problem, List<Shock> shocks) {
        try {
            return problem.withShocks(shocks);
        } catch (IllegalArgumentException e) {
            throw study.get("shocks").orElse(study).place().fault(e.getMessage() + "; add nodes, or remove 'shocks'");
        }
    }

    private boolean canFail(Network network, List<Shock> shocks) {
        return IntStream.range(0, network.linkCount()).anyMatch(link -> network.linkFailure(link) > 0)
                || IntStream.range(0, network.nodeCount()).anyMatch(node -> network.nodeFailure(node) > 0)
                || shocks.stream().anyMatch(shock -> shock.failure() > 0)
                || topology.canLoseCapacity();
    }

    private Map<String, Object> resolved() {
        Map<String, Object> resolved = new LinkedHashMap<>();
        resolved.put("network", input.resolved());
        for (String key : List.of("terminals", "source", "flow")) {
            study.get(key).ifPresent(value -> resolved.put(key, value.plain()));
        }
        resolved.put("terminals_fail", terminalsFail);
        resolved.put("defaults", defaults.resolved());
        study.get("shocks").ifPresent(shocks -> resolved.put("shocks", shocks.plain()));
        return resolved;
    }
}
