package org.netrel.api;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link NetworkFormat} found in a file. Links need the columns {@code from} and {@code to}, and nodes
 * {@code id}, unless the study names others. Every other attribute goes under the file's own heading. A link's own
 * {@code directed} cell, {@code true} or {@code false}, wins over the file's direction.
 */
public final class NetworkTables {
    private final @Nullable Table nodes;
    private final Table links;
    private final boolean directed;
    private final List<String> notes;

    private NetworkTables(@Nullable Table nodes, Table links, boolean directed, List<String> notes) {
        this.nodes = nodes;
        this.links = links;
        this.directed = directed;
        this.notes = List.copyOf(notes);
    }

    /** A file that declares its nodes. A link to any other node is an error. */
    public static NetworkTables of(Table nodes, Table links, boolean directed, List<String> notes) {
        return new NetworkTables(nodes, links, directed, notes);
    }

    /** A file that is one table: of links, whose ends are the nodes, unless the study lists nodes with it. */
    public static NetworkTables of(Table rows, boolean directed, List<String> notes) {
        return new NetworkTables(null, rows, directed, notes);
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
}
