package org.netrel.study.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netrel.api.InputException;
import org.netrel.documents.tree.Place;
import org.netrel.documents.tree.Value;
import org.netrel.model.Network;
import org.netrel.model.Probabilities;
import org.netrel.model.Shock;
import org.netrel.tables.columns.Column;
import org.netrel.tables.columns.Doubts;
import org.netrel.tables.columns.Layer;
import org.netrel.tables.columns.Rows;

/**
 * The nodes and links of a study's input, checked and numbered, with their failure data, before {@code terminals_fail}
 * is applied.
 */
public final class Topology {
    private static final int MOST_COLUMNS_LISTED = 40;

    private final NetworkInput input;
    private final Nodes nodes = new Nodes();
    private final NodeNumbers numbers;
    private final LinkRows listing;
    private final Links links;
    private final LinkIds linkIds;
    private final Defaults defaults;
    private final List<Capacity> capacities;
    private final List<String> notes;
    private final Consumer<InputException> objection;
    private final FailureData data;
    private final boolean isFlow;
    private final boolean isOneBus;
    private final Overrides linkOverrides;
    private final Overrides nodeOverrides;
    private final Map<Integer, Integer> nodeTwins;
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
        data = new FailureData(study, input.settings().units(), input.doubts());
        defaults = new Defaults(study, data);
        notes = new ArrayList<>(input.notes());
        defaults.links().bind(input.links().tables().toList());
        defaults.nodes().bind(input.nodeTables());
        StackedRows rows = input.links();
        if (rows.count() == 0) {
            throw input.noLinks();
        }
        listing = readEnds();
        isOneBus = study.get("network").isEmpty();
        note(isOneBus ? 0 : listing.loops(), "loop (a link from a node to itself) was", "loops were", "left out");
        isFlow = study.get("flow").isPresent();
        if (isFlow) {
            input.doubtFlow();
        }
        links = new Links(listing, nodes, data, defaults.links(), isFlow);
        if (isFlow) {
            readCapacities();
        }
        note(
                ReverseLinks.settle(input, links, objection),
                "link was",
                "links were",
                "listed in both directions and merged");
        links.number(Map.of());
        Optional.of(Twins.overridden(study, links, nodes))
                .filter(twins -> !twins.isEmpty())
                .ifPresent(links::number);
        numbers = new NodeNumbers(nodes, listing.ends(links::isInService), study);
        linkIds = new LinkIds(links, nodes, notes);
        linkOverrides = new Overrides(study, "links", Overrides.keysBeside(Defaults.LINK_KEYS), linkIds::find);
        nodeOverrides = new Overrides(study, "nodes", Overrides.keysBeside(Defaults.NODE_KEYS), this::findIfPresent);
        nodeTwins = nodeOverrides.twins();
        capacities = isFlow ? links.capacities(linkOverrides) : List.of();
        linkFailure = links.failures(linkOverrides, capacities, objection);
        nodeFailure = new double[numbers.count()];
        Faults.each(numbers.count(), node -> nodeFailure[node] = failure(node));
        noteSizes();
    }

    /** The study's {@code defaults}. */
    public Defaults defaults() {
        return defaults;
    }

    /** The study's rules for failure data. */
    public FailureData failureData() {
        return data;
    }

    /** What is said of the links and nodes beyond their probabilities. */
    public EquipmentRows equipment() {
        boolean hasFoundTests = input.tables()
                .flatMap(rows -> rows.columnsOf("test_interval").stream())
                .anyMatch(Column::isInferred);
        return new EquipmentRows(
                links,
                linkOverrides,
                new EquipmentRows.NodeData(this::layersByMode, node -> firstMention(numbers.listed(node)), this::twins),
                new ModeData(data, input.doubts(), layer -> hasFoundTests && layer.isRow()),
                field -> input.tables().anyMatch(rows -> rows.has(field))
                        || linkOverrides.anyHas(field)
                        || nodeOverrides.anyHas(field)
                        || defaults.links().has(field)
                        || defaults.nodes().has(field));
    }

    /** The links and nodes, for options that name them. */
    public Inventory inventory() {
        return new Inventory(this, links, linkIds, nodes, numbers);
    }

    /** Whether an override lists all the risk groups of a link. */
    public boolean regroupsLink(int link) {
        return linkOverrides.regroups(link);
    }

    /** The same for a node. */
    public boolean regroupsNode(int node) {
        return nodeOverrides.regroups(node);
    }

    /** The number of nodes. */
    public int nodeCount() {
        return numbers.count();
    }

    /** Whether the study has no network, so that all its generators are on one bus. */
    public boolean isOneBus() {
        return isOneBus;
    }

    /** The node in service that has this id or label, if any has. */
    public Optional<Integer> findNamed(String name, Place place) {
        return nodes.withId(name) < 0 && nodes.labelled(name).isEmpty()
                ? Optional.empty()
                : Optional.of(find(new Value.Text(name, place), "profile"));
    }

    /** Whether any link is one-way. */
    public boolean hasOneWayLinks() {
        return links.oneWayCount() > 0;
    }

    /** Whether any node has failure data, be it a default. */
    public boolean hasNodeData() {
        return hasData(nodeFailure);
    }

    /** The node that the study names here, which may not be left out. */
    public int find(Value value, String what) {
        int node = named(value, what);
        if (numbers.of(node) < 0) {
            throw value.place()
                    .fault("the node '" + value.text(what) + "' is left out "
                            + (nodes.isLeftOut(node) ? "at " : "with all its links, as at ") + firstMention(node)
                            + "; put it in service there, or take it out of '" + what + "'");
        }
        return numbers.of(node);
    }

    /** The node that the study names here, or none if it is left out. */
    public List<Integer> findIfPresent(Value value) {
        int number = numbers.of(named(value, "nodes"));
        return number < 0 ? List.of() : List.of(number);
    }

    /** The links that the study names here: all the twins of a row, or none if it is left out. */
    public List<Integer> findLinks(Value id) {
        return linkIds.find(id);
    }

    /** Whether any row is left out or given other risk groups, so that a shock may have lost its members. */
    public boolean leavesOut() {
        return numbers.count() < nodes.count()
                || linkOverrides.anyHas("risk_groups")
                || nodeOverrides.anyHas("risk_groups")
                || IntStream.range(0, input.links().count()).anyMatch(input.links()::isLeftOut);
    }

    /** Hands over each link's {@code risk_groups}, with its number. */
    public void linkRiskGroups(ObjIntConsumer<Value> action) {
        links.riskGroups(linkOverrides, action);
    }

    /** Hands over each node's {@code risk_groups}, with its number. */
    public void nodeRiskGroups(ObjIntConsumer<Value> action) {
        nodeOverrides.riskGroups(action);
        if (input.nodeTables().stream().anyMatch(rows -> rows.has("risk_groups"))) {
            Faults.each(
                    numbers.count(),
                    node -> Stream.concat(
                                    nodes.cell(numbers.listed(node), "risk_groups").stream(),
                                    nodes.furtherCells(numbers.listed(node), "risk_groups").stream())
                            .filter(cell -> !regroupsNode(node))
                            .forEach(cell -> action.accept(cell, node)));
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
        if (input.nodeTables().stream().noneMatch(rows -> rows.has(field))) {
            throw asked.fault(
                    "the network gives its nodes no '" + field + "'" + notesOfFiles()
                            + "; list them in the study, as in flow: {supply: {NODE: 10}, demand: {NODE: 10}} or service: {from: [NODE]}");
        }
        return nodeFieldIfAny(field);
    }

    /** The same for a field that may be missing. */
    public Map<Integer, Value> nodeFieldIfAny(String field) {
        Map<Integer, Value> cells = new HashMap<>();
        IntStream.range(0, numbers.count())
                .forEach(node -> nodes.cell(numbers.listed(node), field).ifPresent(cell -> cells.put(node, cell)));
        return cells;
    }

    /** The network, without the own failures of the nodes that are {@code perfect}. */
    public Network build(IntPredicate perfect) {
        if (!hasData(linkFailure) && !hasNodeData()) {
            checks().objectToUnclearData(objection);
        }
        note(
                IntStream.range(0, numbers.count())
                        .filter(node -> nodeOverrides.of(node).hasData() && perfect.test(node))
                        .count(),
                "override was",
                "overrides were",
                "not used, because of terminals_fail: false");
        Network.Builder builder = Network.builder();
        for (int node = 0; node < numbers.count(); node++) {
            boolean neverFails = Double.isNaN(nodeFailure[node]) || perfect.test(node);
            builder.addNode(nodes.name(numbers.listed(node)), neverFails ? 0 : nodeFailure[node]);
        }
        for (int link = 0; link < links.count(); link++) {
            int row = links.row(link);
            builder.addLink(
                    linkIds.forNetwork(link),
                    numbers.of(listing.from(row)),
                    numbers.of(listing.to(row)),
                    listing.isOneWay(row),
                    Double.isNaN(linkFailure[link]) ? 0 : linkFailure[link]);
        }
        return builder.build();
    }

    /** Each node's id, label and position, by its number. */
    public List<Site> sites() {
        return IntStream.range(0, numbers.count())
                .map(numbers::listed)
                .mapToObj(nodes::site)
                .toList();
    }

    /** The links' routes on a map, where their files draw any. */
    public Routes routes() {
        return Routes.of(input, links);
    }

    /** Adds to the notes. */
    public void addNote(String note) {
        notes.add(note);
    }

    /** The signs that the input was not read as it was meant, each with its place and the ways to settle it. */
    public List<String> doubts(List<Shock> shocks) {
        checks().doubt(shocks, linkIds::repeatAt, hasData(linkFailure) || hasNodeData(), defaults.nodes());
        defaults.links().doubt(input.doubts());
        defaults.nodes().doubt(input.doubts());
        NodeNames.doubt(nodes, node -> numbers.of(node) >= 0, this::firstMention, input.doubts());
        return input.doubts().messages();
    }

    /** What was assumed or left out so far. */
    public List<String> notes() {
        List<String> all = new ArrayList<>(notes);
        Stream.concat(input.tables(), input.shockTable().stream()).forEach(rows -> all.addAll(rows.notes()));
        all.addAll(data.notesOfStudy());
        String unused = input.readings().stream()
                .filter(reading -> !reading.ignored().isEmpty())
                .map(reading -> listed(reading.ignored()) + " of the " + reading.kind())
                .collect(Collectors.joining("; "));
        if (!unused.isEmpty()) {
            all.add("columns not used: " + unused);
        }
        return all;
    }

    private static String listed(List<String> headings) {
        return String.join(", ", headings.subList(0, Math.min(headings.size(), MOST_COLUMNS_LISTED)))
                + (headings.size() > MOST_COLUMNS_LISTED
                        ? " and " + (headings.size() - MOST_COLUMNS_LISTED) + " more"
                        : "");
    }

    private InputChecks checks() {
        List<Components> tables = new ArrayList<>();
        StackedRows rows = input.links();
        int[] firstLinks = new int[rows.count()];
        Arrays.fill(firstLinks, -1);
        links.firstTwins().forEach(link -> links.modeRows().of(links.row(link)).forEach(row -> firstLinks[row] = link));
        for (Rows table : rows.tables().toList()) {
            int[] listed = rows.rowsOf(table);
            tables.add(new Components(
                    "links",
                    table,
                    Arrays.stream(listed)
                            .map(row -> row < 0 ? -1 : firstLinks[row])
                            .toArray(),
                    listed,
                    linkIds::ofRow,
                    link -> rows.layer(links.row(link)).hasData()
                                    && !linkOverrides.of(link).hasData()
                            ? linkFailure[link]
                            : 0,
                    link -> ModeData.text(
                            links.layers(links.row(link), linkOverrides.of(link))
                                    .get(0),
                            "same_unit")));
        }
        for (Rows table : input.nodeTables()) {
            int[] ofRows =
                    Arrays.stream(nodes.describedBy(table)).map(numbers::of).toArray();
            tables.add(new Components(
                    "nodes",
                    table,
                    ofRows,
                    new int[0],
                    node -> nodes.id(numbers.listed(node)),
                    node -> nodes.layers(numbers.listed(node)).stream().anyMatch(Layer::hasData)
                                    && !nodeOverrides.of(node).hasData()
                            ? nodeFailure[node]
                            : 0,
                    node -> ModeData.text(layersByMode(node).get(0), "same_unit")));
        }
        return new InputChecks(input, nodes, links, data, isFlow, tables);
    }

    private int named(Value value, String what) {
        String name = value.text(what);
        int node = nodes.find(name, value.place());
        List<Integer> labelled = nodes.labelled(name);
        if (!labelled.isEmpty() && !labelled.contains(node)) {
            input.doubts()
                    .add(
                            "id-or-label",
                            value.place(),
                            () -> Doubts.quote(name) + " was taken as the id of the node at "
                                    + firstMention(node) + ", but it is also the label of the one at "
                                    + nodes.place(labelled.get(0))
                                    + "; if you mean that one, give its id, "
                                    + Doubts.quote(nodes.id(labelled.get(0))));
        }
        return node;
    }

    private Place firstMention(int node) {
        return nodes.layers(node).isEmpty()
                ? input.links()
                        .place(IntStream.range(0, input.links().count())
                                .filter(row -> listing.from(row) == node || listing.to(row) == node)
                                .findFirst()
                                .orElseThrow())
                : nodes.place(node);
    }

    /** The node's failure probability. A node with parallel copies fails only if all of them do. */
    private double failure(int node) {
        double failure = 0;
        for (List<Layer> layers : layersByMode(node)) {
            failure = Probabilities.either(failure, data.probability(layers));
        }
        int twins = twins(node);
        double all = twins == 1 ? failure : Math.pow(failure, twins);
        if (failure > 0 && all < Double.MIN_NORMAL) {
            throw firstMention(numbers.listed(node))
                    .fault("so many twins are too reliable to compute with; give the node a failure of 0");
        }
        return all;
    }

    /** For each of a node's modes, what is said of it, highest first. An override's failure data replace all the modes. */
    private List<List<Layer>> layersByMode(int node) {
        List<List<Layer>> all = new ArrayList<>(1);
        for (List<Layer> rows : nodes.layersByMode(numbers.listed(node))) {
            List<Layer> layers = new ArrayList<>(4);
            layers.add(nodeOverrides.of(node));
            layers.addAll(rows);
            layers.add(defaults.nodes().of(heading -> nodes.under(numbers.listed(node), heading)));
            all.add(layers);
        }
        return nodeOverrides.of(node).hasData() ? all.subList(0, 1) : all;
    }

    private int twins(int node) {
        return nodeTwins.containsKey(node) ? nodeTwins.get(node) : nodes.twins(numbers.listed(node));
    }

    private static boolean hasData(double[] failures) {
        return Arrays.stream(failures).anyMatch(failure -> !Double.isNaN(failure));
    }

    private LinkRows readEnds() {
        boolean closed = !input.declaredNodes().isEmpty();
        (closed ? input.declaredNodes() : input.nodeTables()).forEach(nodes::declare);
        int listed = nodes.count();
        LinkRows rows = new LinkRows(input, nodes, this::end, data);
        if (closed) {
            input.nodeTable().ifPresent(nodes::amend);
        } else if (input.nodeTable().isPresent()) {
            checkNodeTable(rows, listed);
        }
        return rows;
    }

    private void readCapacities() {
        if (!input.links().has("capacity") && !defaults.links().has("capacity")) {
            throw input.links()
                    .origin()
                    .fault("the links have no capacity" + notesOfFiles()
                            + "; give each a 'capacity', or set defaults: {links: {capacity: 10}}");
        }
        links.readCapacities();
    }

    /** The file readers' notes, for an error message. They may explain why a field is missing. */
    private String notesOfFiles() {
        return input.notes().isEmpty() ? "" : " (" + String.join("; ", input.notes()) + ")";
    }

    private int end(String name, int row) {
        int node = nodes.withId(name);
        if (node >= 0) {
            return node;
        }
        return input.links().part(row).isClosed() || !nodes.labelled(name).isEmpty()
                ? nodes.find(name, input.links().place(row))
                : nodes.add(name);
    }

    /** A node table may omit some nodes, or list nodes without links. If it does both, a name is probably misspelt. */
    private void checkNodeTable(LinkRows rows, int listed) {
        BitSet linked = rows.ends(row -> true);
        int[] unlinked = IntStream.range(0, listed)
                .filter(node -> !linked.get(node) && !nodes.isLeftOut(node))
                .toArray();
        BitSet unlisted = rows.ends(
                row -> !input.links().isLeftOut(row) && !input.links().part(row).isAdded());
        unlisted.clear(0, listed);
        if (unlinked.length > 0 && !unlisted.isEmpty()) {
            throw nodes.place(unlinked[0])
                    .fault("no link ends at '" + nodes.name(unlinked[0]) + "', while links end at nodes that are not "
                            + "listed, such as '" + nodes.name(unlisted.nextSetBit(0))
                            + "'; correct the name, or list every node");
        }
        note(unlisted.cardinality(), "node is", "nodes are", "named by links but not listed under 'nodes'");
        note(unlinked.length, "listed node has", "listed nodes have", "no link");
    }

    private void noteSizes() {
        StackedRows rows = input.links();
        long ofNodes = IntStream.range(0, rows.count())
                .filter(row -> !rows.isLeftOut(row) && !links.isInService(row))
                .count();
        note(ofNodes, "link was", "links were", "left out with a node");
        note(numbers.stranded(), "node was", "nodes were", "left out, as only links that are left out name them");
        long twinned = IntStream.range(0, numbers.count())
                .filter(node -> twins(node) > 1)
                .count();
        note(links.count() - links.firstTwins().count(), "further link comes", "further links come", "from 'parallel'");
        note(twinned, "node stands", "nodes stand", "for as many twins as 'parallel' says, of which any one will do");
        note(links.oneWayCount(), "link is", "links are", "one-way");
        rows.tables()
                .filter(table -> table.has("one_way") && table.isUsed("one_way"))
                .map(table -> "the links' directions were taken from '"
                        + table.columnsOf("one_way").get(0).heading() + "'")
                .distinct()
                .forEach(notes::add);
    }

    private void note(long count, String one, String many, String rest) {
        if (count > 0) {
            notes.add(count + " " + (count == 1 ? one : many) + " " + rest);
        }
    }
}
