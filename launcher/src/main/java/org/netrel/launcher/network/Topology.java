package org.netrel.launcher.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netrel.api.InputException;
import org.netrel.api.Table;
import org.netrel.launcher.document.Place;
import org.netrel.launcher.document.Spelling;
import org.netrel.launcher.document.Value;
import org.netrel.model.Network;

/** The nodes and links of a study's input, checked and numbered, with their failure data, before the terminals have their say. */
public final class Topology {
    private final NetworkInput input;
    private final Nodes nodes = new Nodes();
    private final Links links;
    private final Defaults defaults;
    private final List<Capacity> capacities;
    private final List<String> notes;
    private final Consumer<InputException> objection;
    private final FailureData data;
    private final boolean named;
    private final LinkIds linkIds = new LinkIds(() -> network(node -> 0, link -> 0));
    private final Overrides nodeOverrides;
    private final double[] linkFailure;
    private final double[] nodeFailure;

    /**
     * Joins the links to the nodes. Capacities count only if the study is about {@code flow}.
     *
     * @param objection takes the faults that bar a run, but not a look at the network
     */
    public Topology(NetworkInput input, Value.Fields study, Consumer<InputException> objection) {
        this.input = input;
        this.objection = objection;
        data = new FailureData(study);
        defaults = new Defaults(study, data);
        notes = new ArrayList<>(input.notes());
        Rows rows = input.links();
        if (rows.count() == 0) {
            throw rows.origin().fault("there are no links; list some, under a header such as from,to in a table");
        }
        boolean closed = input.declaredNodes().isPresent();
        input.declaredNodes().or(input::nodeTable).ifPresent(nodes::declare);
        int listed = nodes.count();
        links = new Links(input, nodes, (name, row) -> end(name, row, closed), data, defaults.link());
        if (closed) {
            input.nodeTable().ifPresent(nodes::amend);
        } else {
            input.nodeTable().ifPresent(table -> checkNodeTable(table, listed));
        }
        note(rows.count() - links.count(), "loop (a link from a node to itself) was", "loops were", "left out");
        boolean flow = study.get("flow").isPresent();
        if (flow) {
            readCapacities();
        }
        settleReverseLinks();
        named = links.areNamed(notes);
        Overrides linkOverrides = new Overrides(study, "links", FailureData.and("capacity", "length"), linkIds::find);
        nodeOverrides = new Overrides(study, "nodes", FailureData.and(), name -> find(name, "nodes"));
        capacities = flow ? links.capacities(linkOverrides, defaults.capacity()) : List.of();
        linkFailure = links.failures(linkOverrides, capacities, objection);
        nodeFailure = new double[nodes.count()];
        Faults.each(nodes.count(), node -> nodeFailure[node] = data.probability(layers(node)));
        note(links.oneWayCount(), "link is", "links are", "one-way");
    }

    /** The study's {@code defaults}. */
    public Defaults defaults() {
        return defaults;
    }

    /** The study's rules for failure data. */
    public FailureData failureData() {
        return data;
    }

    /** The number of nodes. */
    public int nodeCount() {
        return nodes.count();
    }

    /** Whether any link is one-way. */
    public boolean hasOneWayLinks() {
        return links.oneWayCount() > 0;
    }

    /** Whether any node has failure data, be it a default. */
    public boolean hasNodeData() {
        return hasData(nodeFailure);
    }

    /** The node that the study names here. */
    public int find(Value value, String what) {
        String name = value.text(what);
        int node = nodes.find(name, value.place());
        if (!nodes.labelled(name).isEmpty() && !nodes.labelled(name).contains(node)) {
            notes.add("'" + name + "' was taken as a node's id, though it is also the label of another");
        }
        return node;
    }

    /** The link that the study names here. */
    public int findLink(Value id) {
        return linkIds.find(id);
    }

    /** Hands over each link's {@code risk_groups}, with its number. */
    public void linkRiskGroups(ObjIntConsumer<Value> action) {
        links.riskGroups(action);
    }

    /** Hands over each node's {@code risk_groups}, with its number. */
    public void nodeRiskGroups(ObjIntConsumer<Value> action) {
        if (nodeTables().stream().anyMatch(rows -> rows.has("risk_groups"))) {
            Faults.each(
                    nodes.count(),
                    node -> nodes.layers(node).stream()
                            .map(row -> new Value.Text(row.text("risk_groups"), row.place("risk_groups")))
                            .filter(cell -> !cell.content().isEmpty())
                            .findFirst()
                            .ifPresent(cell -> action.accept(cell, node)));
        }
    }

    /** Each link's capacity, by its number; empty unless the study is about flow. */
    public List<Capacity> capacities() {
        return capacities;
    }

    /** Whether some link may be below its highest capacity level. */
    public boolean canLoseCapacity() {
        return capacities.stream().anyMatch(Capacity::canDrop);
    }

    /** The filled cells of a field of the nodes, by node. It is an error at {@code asked} if no table has the field. */
    public Map<Integer, Value> nodeField(String field, Place asked) {
        if (nodeTables().stream().noneMatch(rows -> rows.has(field))) {
            throw asked.fault("the network gives its nodes no '" + field + "'" + notesOfFiles()
                    + "; write flow: {supply: {NODE: 10}, demand: {NODE: 10}}");
        }
        Map<Integer, Value> cells = new HashMap<>();
        for (Rows rows : nodeTables()) {
            for (int row = 0; row < rows.count(); row++) {
                String cell = rows.get(row, field);
                if (!cell.isEmpty()) {
                    cells.put(
                            nodes.find(Nodes.idOf(rows, row), rows.place(row)), new Value.Text(cell, rows.place(row)));
                }
            }
        }
        return cells;
    }

    /** The network, without the own failures of the nodes that are {@code perfect}. */
    public Network build(IntPredicate perfect) {
        boolean hasData = hasData(linkFailure) || hasNodeData();
        input.tables().forEach(rows -> checkDoubtfulColumns(rows, hasData));
        note(
                IntStream.range(0, nodes.count())
                        .filter(node -> nodeOverrides.of(node).hasData() && perfect.test(node))
                        .count(),
                "override was",
                "overrides were",
                "not used, because of terminals_fail: false");
        return network(
                node -> Double.isNaN(nodeFailure[node]) || perfect.test(node) ? 0 : nodeFailure[node],
                link -> Double.isNaN(linkFailure[link]) ? 0 : linkFailure[link]);
    }

    /** Each node's id, label and position, by its number. */
    public List<Site> sites() {
        return IntStream.range(0, nodes.count()).mapToObj(nodes::site).toList();
    }

    /** Adds to the notes. */
    public void addNote(String note) {
        notes.add(note);
    }

    /** What was assumed or left out so far. */
    public List<String> notes() {
        return Stream.of(notes.stream(), input.tables().flatMap(Rows::notes), data.notes().stream())
                .flatMap(some -> some)
                .toList();
    }

    private Network network(IntToDoubleFunction ofNode, IntToDoubleFunction ofLink) {
        Network.Builder builder = Network.builder();
        for (int node = 0; node < nodes.count(); node++) {
            builder.addNode(nodes.name(node), ofNode.applyAsDouble(node));
        }
        links.addTo(builder, named, ofLink);
        return builder.build();
    }

    private List<Layer> layers(int node) {
        List<Layer> layers = new ArrayList<>(4);
        layers.add(nodeOverrides.of(node));
        layers.addAll(nodes.layers(node));
        layers.add(defaults.node());
        return layers;
    }

    private static boolean hasData(double[] failures) {
        return Arrays.stream(failures).anyMatch(failure -> !Double.isNaN(failure));
    }

    private void readCapacities() {
        if (!input.links().has("capacity") && defaults.capacity().isEmpty()) {
            throw input.links()
                    .origin()
                    .fault("the links have no capacity" + notesOfFiles()
                            + "; give each a 'capacity', or set defaults: {links: {capacity: 10}}");
        }
        links.readCapacities();
        if (nodeTables().stream().anyMatch(table -> table.hasHeading("capacity"))) {
            notes.add("the nodes' capacities were not used; only links have one");
        }
    }

    /** A format's notes say why it left a field out. */
    private String notesOfFiles() {
        return input.notes().isEmpty() ? "" : " (" + String.join("; ", input.notes()) + ")";
    }

    private List<Rows> nodeTables() {
        return Stream.concat(input.declaredNodes().stream(), input.nodeTable().stream())
                .toList();
    }

    private int end(String name, int row, boolean closed) {
        int node = nodes.withId(name);
        if (node >= 0) {
            return node;
        }
        return closed || !nodes.labelled(name).isEmpty()
                ? nodes.find(name, input.links().place(row))
                : nodes.add(name);
    }

    /** A table may list only some nodes, or nodes without links; but both at once is what a misspelling looks like. */
    private void checkNodeTable(Rows table, int listed) {
        BitSet linked = links.ends();
        int unlinked = linked.nextClearBit(0);
        if (unlinked < listed && nodes.count() > listed) {
            throw table.place(unlinked)
                    .fault("no link ends at '" + nodes.name(unlinked) + "', while links end at nodes that are not "
                            + "listed, such as '" + nodes.name(listed) + "'; correct the name, or list every node");
        }
        note(nodes.count() - listed, "node is", "nodes are", "named by links but not listed under 'nodes'");
        note(nodes.count() - linked.cardinality(), "listed node has", "listed nodes have", "no link");
    }

    private void settleReverseLinks() {
        String choice = input.reverseLinks().orElse("");
        if (choice.equals("merge")) {
            note(links.mergeReverses(), "link was", "links were", "listed in both directions and merged");
        } else if (choice.isEmpty() && links.areListedBothWays()) {
            objection.accept(input.links()
                    .origin()
                    .fault("every two-way link is listed in both directions; in the study's 'network', set "
                            + "reverse_links: merge if each pair is one link, reverse_links: separate if it is two, "
                            + "or directed: true if they are one-way"));
        }
    }

    private void checkDoubtfulColumns(Rows rows, boolean hasData) {
        for (String heading : rows.doubtfulHeadings()) {
            String field = Spelling.nearest(Table.normalHeading(heading), FailureData.and("risk_groups"))
                    .or(() -> Stream.of("mtbf", "mttr")
                            .filter(Table.normalHeading(heading)::contains)
                            .findFirst())
                    .orElse("failure");
            String remedy = "rename it, or set network: {links: FILE, columns: {" + field + ": " + heading + "}}";
            if (hasData) {
                notes.add(
                        "the column '" + heading + "' looks like failure data but was not used; to use it, " + remedy);
            } else if (field.equals("failure")) {
                objection.accept(rows.origin()
                        .fault("is '" + heading + "' the chance of being down ('failure') or up ('reliability'), or a "
                                + "rate? To say which, " + remedy));
            } else {
                objection.accept(rows.origin().fault("does '" + heading + "' mean '" + field + "'? If so, " + remedy));
            }
        }
    }

    private void note(long count, String one, String many, String rest) {
        if (count > 0) {
            notes.add(count + " " + (count == 1 ? one : many) + " " + rest);
        }
    }
}
