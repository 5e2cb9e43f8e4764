package org.netrel.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.netrel.api.InputException;
import org.netrel.documents.files.InputFile;
import org.netrel.documents.tree.Value;
import org.netrel.model.ConnectivityProblem;
import org.netrel.model.FlowProblem;
import org.netrel.model.Network;
import org.netrel.model.NetworkProblem;
import org.netrel.model.Problem;
import org.netrel.model.Shock;
import org.netrel.study.network.NetworkInput;
import org.netrel.study.network.Topology;

/** Reads what connectivity and flow have in common: {@code defaults}, {@code terminals_fail}, {@code shocks} and equipment. */
final class NetworkReader {
    private final Value.Fields study;
    private final NetworkInput input;
    private final Consumer<InputException> objection;
    private final Topology topology;
    private final boolean terminalsFail;
    private List<Shock> shocks = List.of();
    private Set<Integer> perfect = Set.of();
    private boolean hasGenerators;

    private NetworkReader(Value.Fields study, NetworkInput input, Consumer<InputException> objection) {
        this.study = study;
        this.input = input;
        this.objection = objection;
        topology = new Topology(input, study, objection);
        terminalsFail = study.get("terminals_fail")
                .map(value -> value.truth("terminals_fail"))
                .orElse(true);
    }

    /** The problem alone, for a study that has been read in full before. */
    static Problem problem(Value.Fields study, NetworkInput input) {
        NetworkReader reader = strict(study, input);
        return MaintenanceReader.read(study, reader.problem(), reader.topology);
    }

    private static NetworkReader strict(Value.Fields study, NetworkInput input) {
        return new NetworkReader(study, input, fault -> {
            throw fault;
        });
    }

    static Study read(Value.Fields study, NetworkInput input, Consumer<Topology> keep) {
        NetworkReader reader = strict(study, input);
        keep.accept(reader.topology);
        Problem problem = MaintenanceReader.read(study, reader.problem(), reader.topology);
        List<String> doubts = reader.topology.doubts(reader.shocks);
        return new Study(
                problem,
                reader.topology.sites(),
                reader.topology.routes(),
                reader.topology.notes(),
                doubts,
                input.differsFromFirstRelease(),
                input.files(),
                reader.resolved());
    }

    /** Reads as much as there is. Of the objections that differ only in their place, the first is kept. */
    static Survey survey(Value.Fields study, NetworkInput input) {
        Map<String, String> objections = new LinkedHashMap<>();
        NetworkReader reader = new NetworkReader(
                study, input, fault -> objections.putIfAbsent(fault.fault(), String.valueOf(fault.getMessage())));
        Optional<NetworkProblem> problem = study.get("terminals")
                .or(() -> study.get("flow"))
                .or(() -> study.get("service"))
                .map(asked -> reader.problem());
        try {
            problem.ifPresent(network -> MaintenanceReader.read(study, network, reader.topology));
        } catch (InputException fault) {
            reader.objection.accept(fault);
        }
        Network network = problem.map(NetworkProblem::network).orElseGet(reader::withoutTerminals);
        List<String> doubts = reader.topology.doubts(reader.shocks);
        return new Survey(
                input.readings(), network, problem, reader.topology.notes(), doubts, List.copyOf(objections.values()));
    }

    Topology topology() {
        return topology;
    }

    /** Whether {@code terminals_fail} would discard failure data if every node were a terminal. */
    boolean discardsNodeData() {
        return !terminalsFail && topology.hasNodeData();
    }

    /** The network, in which these nodes obey {@code terminals_fail}. */
    Network network(Set<Integer> terminals) {
        perfect = terminalsFail ? Set.of() : terminals;
        return topology.build(perfect::contains);
    }

    private NetworkProblem problem() {
        if (study.get("flow").isEmpty()) {
            EquipmentReader.asked(study, "shortfall").ifPresent(asked -> {
                throw asked.place()
                        .fault("the measure 'shortfall' needs 'flow'; give supplies and demands, or remove it");
            });
        }
        if (study.get("service").isPresent()) {
            ServiceReader service =
                    new ServiceReader(study, study.get("service").get(), input, topology);
            return service.on(
                    VotingReader.read(equipped(service.first(network(service.terminals()))), topology.equipment()));
        }
        if (study.get("flow").isPresent()) {
            FlowReader flow = new FlowReader(study, study.get("flow").get(), input, this);
            hasGenerators = flow.hasGenerators();
            return flow.withSupplies((FlowProblem) VotingReader.read(equipped(flow.grid()), topology.equipment()));
        }
        return VotingReader.read(equipped(ConnectivityReader.read(study, this)), topology.equipment());
    }

    private Network withoutTerminals() {
        Network network = network(Set.of());
        objection.accept(ConnectivityReader.noTerminals(study));
        return network.nodeCount() < 2
                ? network
                : equipped(ConnectivityProblem.of(network, 0, 1)).network();
    }

    private NetworkProblem equipped(NetworkProblem plain) {
        ShockReader.Shocks given = ShockReader.read(study, input, topology, objection);
        NetworkProblem problem =
                EquipmentReader.read(study, topology, withShocks(plain, given.plain()), given, perfect::contains);
        shocks = problem.shocks();
        if (!hasGenerators && !canFail(problem.network(), shocks)) {
            objection.accept(study.place()
                    .fault("nothing in this network can fail; give it a 'failure' column, or set "
                            + "defaults: {links: {failure: 1e-3}} in a study, or --link-failure 1e-3"));
        }
        return problem;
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

    /** A section in which each path is its {@link InputFile}. */
    private Object withFiles(Value section) {
        if (!(section instanceof Value.Fields map)) {
            return section.plain();
        }
        Map<String, Object> keys = new LinkedHashMap<>();
        map.entries().forEach((key, entry) -> keys.put(key, input.fileOf(key).orElseGet(entry.value()::plain)));
        return keys;
    }

    private Map<String, Object> resolved() {
        Map<String, Object> resolved = new LinkedHashMap<>();
        study.get("title").ifPresent(title -> resolved.put("title", title.plain()));
        if (!topology.isOneBus()) {
            resolved.put("network", input.resolved());
        }
        for (String key : List.of("terminals", "source", "flow", "service")) {
            study.get(key).ifPresent(value -> resolved.put(key, withFiles(value)));
        }
        resolved.put("terminals_fail", terminalsFail);
        resolved.put("defaults", topology.defaults().resolved());
        for (String key : List.of("overrides", "mission_time", MaintenanceReader.KEY, "shocks", "measures")) {
            study.get(key).ifPresent(value -> resolved.put(key, value.plain()));
        }
        input.fileOf("shocks").ifPresent(file -> resolved.put("shocks", file));
        return resolved;
    }
}
