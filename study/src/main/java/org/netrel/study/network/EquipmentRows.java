package org.netrel.study.network;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.netrel.documents.tree.Place;
import org.netrel.documents.tree.Value;
import org.netrel.tables.columns.Layer;

/** What the rows, overrides and defaults say of each link and node beyond its probability. */
public final class EquipmentRows {
    private final Links links;
    private final Overrides linkOverrides;
    private final IntFunction<List<List<Layer>>> nodeLayers;
    private final IntFunction<Place> nodePlace;
    private final IntUnaryOperator nodeTwins;
    private final ModeData data;
    private final Predicate<String> isGiven;

    /** How a node is described: by the layers of each of its modes, at a place, and as so many twins. */
    record NodeData(IntFunction<List<List<Layer>>> layers, IntFunction<Place> place, IntUnaryOperator twins) {}

    EquipmentRows(Links links, Overrides linkOverrides, NodeData nodes, ModeData data, Predicate<String> isGiven) {
        this.links = links;
        this.linkOverrides = linkOverrides;
        nodeLayers = nodes.layers;
        nodePlace = nodes.place;
        nodeTwins = nodes.twins;
        this.data = data;
        this.isGiven = isGiven;
    }

    /** Whether any link or node may have this field. */
    public boolean has(String field) {
        return isGiven.test(field);
    }

    /** The rules by which fields become modes. */
    public ModeData data() {
        return data;
    }

    /** A link's modes. One with levels of capacity has no law. */
    public List<ModeData.Mode> ofLink(int link, boolean hasLevels) {
        int first = links.row(link);
        List<List<Layer>> layers = links.layers(first, linkOverrides.of(link));
        return IntStream.range(0, layers.size())
                .mapToObj(at -> {
                    Place place = links.listing()
                            .rows()
                            .place(links.modeRows().of(first).get(at));
                    return hasLevels
                            ? new ModeData.Mode(
                                    Optional.empty(), ModeData.text(layers.get(at), "same_unit"), false, place)
                            : data.of(layers.get(at), links.span(first), place);
                })
                .toList();
    }

    /** Whether a link is one of several that a row stands for. */
    public boolean isTwin(int link) {
        return links.twins(links.row(link)) > 1;
    }

    /** A node's modes. */
    public List<ModeData.Mode> ofNode(int node) {
        return nodeLayers.apply(node).stream()
                .map(layers -> data.of(layers, place(layers, node)))
                .toList();
    }

    /** How many twins a node stands for. */
    public int twinsOf(int node) {
        return nodeTwins.applyAsInt(node);
    }

    /** A node's {@code inputs_needed}, if it has any. */
    public Optional<Value> inputsNeeded(int node) {
        List<Value> given = nodeLayers.apply(node).stream()
                .map(layers -> FailureData.highest(layers, "inputs_needed"))
                .filter(layer -> !layer.text("inputs_needed").isEmpty())
                .<Value>map(layer -> new Value.Text(layer.text("inputs_needed"), layer.place("inputs_needed")))
                .toList();
        for (Value other : given) {
            if (!other.plain().equals(given.get(0).plain())) {
                throw other.place()
                        .fault("'inputs_needed' differs from that of the same node at "
                                + given.get(0).place() + "; make them agree");
            }
        }
        return given.stream().findFirst();
    }

    private Place place(List<Layer> layers, int node) {
        return layers.stream()
                .filter(layer -> layer.isRow() || layer.hasData())
                .findFirst()
                .map(layer -> layer.place("failure"))
                .orElseGet(() -> nodePlace.apply(node));
    }
}
