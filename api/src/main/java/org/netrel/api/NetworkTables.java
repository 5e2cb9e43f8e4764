package org.netrel.api;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link NetworkFormat} found in a file. Links need the columns {@code from} and {@code to}, and nodes
 * {@code id}, unless the study names others. Every other attribute goes under the file's own heading. A link's own
 * {@code directed} cell, {@code true} or {@code false}, wins over the file's direction.
 *
 * @since 0.1
 */
public final class NetworkTables {
    private final @Nullable Table nodes;
    private final Table links;
    private final boolean directed;
    private final List<String> notes;
    private final List<Doubt> doubts;
    private final Map<String, Table> further;

    /**
     * A sign that the file may not mean what it was read as. The result gets the warning {@code doubtful-input}.
     *
     * @param name a short name such as {@code adjacency}, by which a study's {@code ignore} settles it. One named
     *     {@code direction} is raised only if the study does not say {@code directed}, and {@code length-unit} only if it uses
     *     lengths and names neither their column nor their unit
     * @param line where the first sign is, from 1
     * @param message quotes what was seen, says how it was read, and gives the edit that would make it mean the other
     * @since 0.2
     */
    public record Doubt(String name, int line, String message) {}

    private NetworkTables(
            @Nullable Table nodes,
            Table links,
            boolean directed,
            List<String> notes,
            List<Doubt> doubts,
            Map<String, Table> further) {
        this.further = Map.copyOf(further);
        this.nodes = nodes;
        this.links = links;
        this.directed = directed;
        this.notes = List.copyOf(notes);
        this.doubts = List.copyOf(doubts);
    }

    /** A file that declares its nodes. A link to any other node is an error. */
    public static NetworkTables of(Table nodes, Table links, boolean directed, List<String> notes) {
        return new NetworkTables(nodes, links, directed, notes, List.of(), Map.of());
    }

    /** A file that is one table: of links, whose ends are the nodes, unless the study lists nodes with it. */
    public static NetworkTables of(Table rows, boolean directed, List<String> notes) {
        return new NetworkTables(null, rows, directed, notes, List.of(), Map.of());
    }

    /** The nodes, if the file declares them. */
    public Optional<Table> nodes() {
        return Optional.ofNullable(nodes);
    }

    /** The links, or the file's only table. */
    public Table links() {
        return links;
    }

    /** Whether links are one-way unless they say otherwise. */
    public boolean directed() {
        return directed;
    }

    /** Whatever the format assumed or left out, each as a phrase for the user. */
    public List<String> notes() {
        return notes;
    }

    /**
     * The same tables with these doubts, in place of any that they had.
     *
     * @since 0.2
     */
    public NetworkTables withDoubts(List<Doubt> doubts) {
        return new NetworkTables(nodes, links, directed, notes, doubts, further);
    }

    /**
     * What the format doubts. Columns, units and names are checked alike for every format, and need no doubt here.
     *
     * @since 0.2
     */
    public List<Doubt> doubts() {
        return doubts;
    }

    /**
     * The same with a further table, which a study may ask for: {@code demands}, with {@code from} and {@code to};
     * {@code generators}, with {@code node} and {@code capacity}; {@code sources} and {@code served}, with a node's id in the first
     * column; or {@code routes}, with a row for each link, its positions as {@code x y x y}, and then their coordinate system.
     *
     * @since 0.2
     */
    public NetworkTables withTable(String name, Table table) {
        Map<String, Table> more = new HashMap<>(further);
        more.put(name, table);
        return new NetworkTables(nodes, links, directed, notes, doubts, more);
    }

    /**
     * See {@link #withTable}.
     *
     * @since 0.2
     */
    public Optional<Table> table(String name) {
        return Optional.ofNullable(further.get(name));
    }
}
