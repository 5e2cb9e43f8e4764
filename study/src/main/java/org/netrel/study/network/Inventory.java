package org.netrel.study.network;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.netrel.documents.tree.Value;
import org.netrel.tables.columns.Layer;

/** A study's links and nodes as the options of an improvement see them. */
public final class Inventory {
    private final Topology topology;
    private final Links links;
    private final LinkIds ids;
    private final Nodes nodes;
    private final NodeNumbers numbers;

    Inventory(Topology topology, Links links, LinkIds ids, Nodes nodes, NodeNumbers numbers) {
        this.topology = topology;
        this.links = links;
        this.ids = ids;
        this.nodes = nodes;
        this.numbers = numbers;
    }

    /** The first of each link's twins. */
    public int[] links() {
        return links.firstTwins().toArray();
    }

    /** The links that a name stands for, of which there must be some. */
    public List<Integer> findLinks(Value name) {
        List<Integer> found = ids.find(name);
        if (found.isEmpty()) {
            throw name.place()
                    .fault("the link '" + name.plain()
                            + "' is left out of the study; put it in service, or name another");
        }
        return found;
    }

    /** The node of this id or label. */
    public int findNode(Value name) {
        return topology.find(name, "nodes");
    }

    /** The same, or none if it is left out. */
    public List<Integer> findNodeIfPresent(Value name) {
        return topology.findIfPresent(name);
    }

    /** The id that stands for a link and its twins. */
    public String linkId(int link) {
        return ids.ofRow(link);
    }

    /** The number of a link's twins, with itself. */
    public int twins(int link) {
        return links.twins(links.row(link));
    }

    /** The number of nodes. */
    public int nodeCount() {
        return numbers.count();
    }

    /** A node's name in results. */
    public String nodeName(int node) {
        return nodes.name(numbers.listed(node));
    }

    /** Whether a link that says nothing of its direction is one-way. */
    public boolean isDirected() {
        return links.listing().rows().parts().get(0).isDirected();
    }

    /** The kilometres between two nodes, or NaN unless both have a latitude and a longitude. */
    public double distance(int from, int to) {
        return nodes.knownDistance(numbers.listed(from), numbers.listed(to));
    }

    /** A link's kilometres: its own length or else the distance between its ends, or NaN. */
    public double length(int link) {
        int row = links.row(link);
        double own = topology.failureData().ownLength(links.listing().rows().layer(row));
        return Double.isNaN(own) ? links.span(row).kilometres(false) : own;
    }

    /** What a new link must say to be like this one, where the study's defaults do not say it. */
    public Map<String, String> dataLike(int link, boolean needsCapacity) {
        int row = links.row(link);
        Layer own = links.listing().rows().layer(row).over(links.fallback(row));
        Layer byDefault = topology.defaults().links().plain();
        Map<String, String> data = new LinkedHashMap<>();
        if (!byDefault.hasData()) {
            own.leads().stream()
                    .filter(field -> !own.text(field).isEmpty())
                    .limit(1)
                    .forEach(field -> data.put(field, own.text(field)));
            if (FailureData.hasRate(own)) {
                Stream.of("mttr", "test_interval", "weibull_shape")
                        .filter(field -> !own.text(field).isEmpty())
                        .forEach(field -> data.put(field, own.text(field)));
            }
        }
        String capacity = needsCapacity ? links.listing().rows().get(row, "capacity") : "";
        if (!capacity.isEmpty()) {
            data.put("capacity", capacity);
        }
        return data;
    }
}
