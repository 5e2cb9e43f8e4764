package org.netrel.formats.transport;

import java.util.List;
import java.util.Map;
import org.netrel.api.NetworkTables;
import org.netrel.api.Source;
import org.netrel.formats.shared.AttributeTable;
import org.netrel.formats.shared.BoundedList;

/** What SNDlib's two formats share. Its networks are design problems, so only installed capacity counts. */
final class SndlibNetwork {
    private static final int BYTES_A_ROW = 200;

    private final Source source;
    private final BoundedList<Node> nodes;
    private final BoundedList<Link> links;
    private final BoundedList<Link> demands;

    SndlibNetwork(Source source) {
        this.source = source;
        nodes = new BoundedList<>(source, BYTES_A_ROW);
        links = new BoundedList<>(source, BYTES_A_ROW);
        demands = new BoundedList<>(source, BYTES_A_ROW);
    }

    void addNode(int line, String id, String x, String y) {
        nodes.add(line, new Node(line, id, x, y));
    }

    void addLink(int line, String id, String from, String to, String capacity) {
        links.add(line, new Link(line, id, from, to, capacity));
    }

    void addDemand(int line, String from, String to) {
        demands.add(line, new Link(line, "", from, to, ""));
    }

    /** The native format does not say what its coordinates are. Pixels are whole numbers, or too large for degrees. */
    boolean seemsGeographical() {
        List<Node> placed =
                nodes.complete().stream().filter(node -> !node.x.isEmpty()).toList();
        return placed.stream().allMatch(node -> Math.abs(number(node.x)) <= 180 && Math.abs(number(node.y)) <= 90)
                && placed.stream().anyMatch(node -> number(node.x) % 1 != 0 || number(node.y) % 1 != 0);
    }

    NetworkTables tables(boolean geographical) {
        AttributeTable nodeTable = geographical
                ? new AttributeTable(source, "id", "longitude", "latitude")
                : new AttributeTable(source, "id", "x", "y");
        nodes.complete().forEach(node -> nodeTable.add(node.line, Map.of(), node.id, node.x, node.y));
        boolean installed = links.complete().stream().anyMatch(link -> number(link.capacity) != 0);
        AttributeTable linkTable = new AttributeTable(source, "from", "to", "id");
        for (Link link : links.complete()) {
            Map<String, String> capacity = installed ? Map.of("capacity", link.capacity) : Map.of();
            linkTable.add(link.line, capacity, link.from, link.to, link.id);
        }
        String note = installed
                ? "capacities are the pre-installed ones; modules that could be added, and demands, were left out"
                : "no capacity is pre-installed; modules that could be added, and demands, were left out";
        AttributeTable pairs = new AttributeTable(source, "from", "to");
        demands.complete().forEach(demand -> pairs.add(demand.line, Map.of(), demand.from, demand.to));
        NetworkTables tables = NetworkTables.of(nodeTable.build(), linkTable.build(), false, List.of(note));
        return demands.complete().isEmpty() ? tables : tables.withTable("demands", pairs.build());
    }

    private static double number(String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException leftForTheStudyToCheck) {
            return Double.NaN;
        }
    }

    private record Node(int line, String id, String x, String y) {}

    private record Link(int line, String id, String from, String to, String capacity) {}
}
