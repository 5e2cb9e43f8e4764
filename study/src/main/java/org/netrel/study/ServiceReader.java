package org.netrel.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netrel.documents.tree.Value;
import org.netrel.model.ConnectivityProblem;
import org.netrel.model.Network;
import org.netrel.model.NetworkProblem;
import org.netrel.model.ServiceProblem;
import org.netrel.study.network.Capacity;
import org.netrel.study.network.NetworkInput;
import org.netrel.study.network.Topology;
import org.netrel.tables.columns.Rows;

/** Reads {@code service}: the sources and the nodes that they serve, or the pairs. */
final class ServiceReader {
    private final Topology topology;
    private final Value given;
    private final boolean arePairs;
    private final NetworkInput input;
    private final List<Integer> from = new ArrayList<>();
    private final List<Integer> to = new ArrayList<>();

    ServiceReader(Value.Fields study, Value given, NetworkInput input, Topology topology) {
        this.topology = topology;
        this.given = given;
        this.input = input;
        for (String key : List.of("terminals", "source", "flow")) {
            study.get(key).ifPresent(value -> {
                throw value.place()
                        .fault("'" + key
                                + "' cannot stand beside 'service', which takes its place; remove one of them");
            });
        }
        Value.Fields service = given.fields("'service'", List.of("from", "to", "pairs"));
        arePairs = service.get("pairs").isPresent();
        if (arePairs == (service.get("from").isPresent() || service.get("to").isPresent())
                || (!arePairs && service.get("from").isEmpty())) {
            throw given.place()
                    .fault(
                            "'service' needs sources or pairs; write service: {from: [A, B], to: all}, or service: {pairs: [[A, B]]}");
        }
        if (arePairs) {
            readPairs(service.get("pairs").orElseThrow(), input);
        } else {
            from.addAll(nodes(service.get("from").orElseThrow(), "from", "supply"));
            readServed(service.get("to").orElse(new Value.Text("all", given.place())));
        }
    }

    /** The nodes that obey {@code terminals_fail}. */
    Set<Integer> terminals() {
        return Stream.concat(from.stream(), to.stream()).collect(Collectors.toSet());
    }

    /** The first question, on which shocks and equipment are read. */
    ConnectivityProblem first(Network network) {
        return ConnectivityProblem.of(network, from.get(0), to.get(0));
    }

    ServiceProblem on(NetworkProblem setting) {
        int[] sources = from.stream().mapToInt(Integer::intValue).toArray();
        int[] targets = to.stream().mapToInt(Integer::intValue).toArray();
        if (arePairs) {
            return EquipmentReader.at(given.place(), () -> ServiceProblem.pairs(setting, sources, targets));
        }
        ServiceProblem service =
                EquipmentReader.at(given.place(), () -> ServiceProblem.fromAny(setting, sources, targets));
        Map<Integer, Value> cells =
                setting.equipment().wantsOutages() ? topology.nodeFieldIfAny("customers") : Map.of();
        double[] customers = to.stream()
                .mapToDouble(node -> cells.containsKey(node) ? customers(cells.get(node)) : 0)
                .toArray();
        long blank = to.stream().filter(node -> !cells.containsKey(node)).count();
        if (Arrays.stream(customers).sum() == 0) {
            return service;
        }
        if (blank > 0) {
            topology.addNote(blank + (blank == 1 ? " served node has" : " served nodes have")
                    + " no 'customers', and no weight in the indices");
        }
        return service.withCustomers(customers);
    }

    private static double customers(Value cell) {
        String text = cell.text("customers");
        if (!text.matches("\\d{1,12}(?:\\.\\d{1,2}|\\.\\d{4,})?")) {
            throw cell.place().fault("'customers' cannot be " + text + "; give a plain number, such as 1200");
        }
        return Double.parseDouble(text);
    }

    private List<Integer> nodes(Value list, String key, String field) {
        List<Value> listed = input.listedNodes(field.equals("supply") ? "sources" : "served");
        if (list.plain().equals("file") && !listed.isEmpty()) {
            List<Integer> present = listed.stream()
                    .flatMap(name -> topology.findIfPresent(name).stream())
                    .distinct()
                    .toList();
            if (present.isEmpty()) {
                throw list.place()
                        .fault("every node that the file lists for '" + key + "' is left out; list others there");
            }
            return present;
        }
        if (list.plain().equals("file")) {
            List<Integer> found = topology.nodeField(field, list.place()).entrySet().stream()
                    .filter(cell -> Optional.ofNullable(Capacity.amount(
                                    field,
                                    cell.getValue().text(field),
                                    cell.getValue().place()))
                            .map(amount -> amount.signum() > 0)
                            .orElse(true))
                    .map(Map.Entry::getKey)
                    .sorted()
                    .toList();
            if (found.isEmpty()) {
                throw list.place().fault("no node has a '" + field + "' above 0; list the nodes under '" + key + "'");
            }
            return found;
        }
        Set<Integer> found = new LinkedHashSet<>();
        for (Value name : list instanceof Value.Text ? List.of(list) : list.items(key)) {
            int node = topology.find(name, key);
            if (!found.add(node) || from.contains(node)) {
                throw name.place()
                        .fault("'" + name.plain() + "' is "
                                + (from.contains(node)
                                        ? "a source, and so cannot also be served; take it out of 'from' or 'to'"
                                        : "in '" + key + "' already; name each node once"));
            }
        }
        if (found.isEmpty()) {
            throw list.place().fault("'" + key + "' is empty; list some nodes");
        }
        return List.copyOf(found);
    }

    private void readServed(Value served) {
        Set<Integer> sources = Set.copyOf(from);
        boolean isAll = served.plain().equals("all");
        List<Integer> named =
                isAll ? IntStream.range(0, topology.nodeCount()).boxed().toList() : nodes(served, "to", "demand");
        named.stream().filter(node -> !sources.contains(node)).forEach(to::add);
        if (!isAll && to.size() < named.size()) {
            topology.addNote((named.size() - to.size())
                    + " of the nodes with a demand are sources too, and so are not among the served");
        }
        if (to.isEmpty()) {
            throw served.place().fault("every node to be served is a source; list other nodes under 'to'");
        }
        checkSize(to.size(), served);
    }

    private void readPairs(Value pairs, NetworkInput input) {
        if (pairs.plain().equals("all")) {
            int nodes = topology.nodeCount();
            boolean areOrdered = topology.hasOneWayLinks();
            checkSize((long) nodes * (nodes - 1) / (areOrdered ? 1 : 2), pairs);
            for (int first = 0; first < nodes; first++) {
                for (int second = areOrdered ? 0 : first; second < nodes; second++) {
                    if (first != second) {
                        from.add(first);
                        to.add(second);
                    }
                }
            }
        } else if (pairs instanceof Value.Text) {
            Rows rows = input.pairTable(pairs);
            checkSize(rows.count(), pairs);
            addPairs(IntStream.range(0, rows.count())
                    .mapToObj(row -> Stream.of("from", "to")
                            .<Value>map(end -> new Value.Text(rows.required(row, end), rows.place(row)))
                            .toList())
                    .toList());
        } else {
            checkSize(pairs.items("pairs").size(), pairs);
            for (Value pair : pairs.items("pairs")) {
                if (!(pair instanceof Value.Items ends) || ends.values().size() != 2) {
                    throw pair.place().fault("a pair is a list of two nodes; write pairs: [[A, B], [A, C]]");
                }
            }
            addPairs(pairs.items("pairs").stream()
                    .map(pair -> pair.items("pairs"))
                    .toList());
        }
        if (to.isEmpty()) {
            throw pairs.place().fault("there are no pairs; list some, as in pairs: [[A, B]]");
        }
    }

    private void addPairs(List<List<Value>> pairs) {
        Set<List<Integer>> seen = new HashSet<>();
        boolean areOrdered = topology.hasOneWayLinks();
        for (List<Value> pair : pairs) {
            int first = topology.find(pair.get(0), "pairs");
            int second = topology.find(pair.get(1), "pairs");
            if (first == second) {
                throw pair.get(0)
                        .place()
                        .fault("this pair has '" + pair.get(0).plain() + "' at both ends; give two different nodes");
            }
            if (seen.add(areOrdered || first < second ? List.of(first, second) : List.of(second, first))) {
                from.add(first);
                to.add(second);
            }
        }
        if (to.size() < pairs.size()) {
            topology.addNote((pairs.size() - to.size()) + " pairs repeat earlier ones, and were counted once");
        }
    }

    private static void checkSize(long size, Value place) {
        if (size > ServiceProblem.MOST_QUESTIONS) {
            throw place.place()
                    .fault(String.format(
                            Locale.ROOT,
                            "these are %,d nodes or pairs, and the limit is %,d; list those that matter, or split the study",
                            size,
                            ServiceProblem.MOST_QUESTIONS));
        }
    }
}
