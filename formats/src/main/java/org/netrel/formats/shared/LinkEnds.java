package org.netrel.formats.shared;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.netrel.api.Table;

/** The two columns of a table that hold a link's ends. */
public record LinkEnds(int from, int to) {
    public static final LinkEnds FIRST_TWO = new LinkEnds(0, 1);

    /** The nodes that the links name. */
    public Set<String> nodes(Table links) {
        Set<String> nodes = new HashSet<>();
        for (int row = 0; row < links.rowCount(); row++) {
            nodes.add(links.cell(row, from));
            nodes.add(links.cell(row, to));
        }
        nodes.remove("");
        return nodes;
    }

    public boolean areFilled(List<String> cells) {
        return Math.max(from, to) < cells.size()
                && !cells.get(from).isBlank()
                && !cells.get(to).isBlank();
    }

    /** How many ends of a row, in which both are filled, are among the nodes. */
    public int countAmong(Set<String> nodes, List<String> cells) {
        return (nodes.contains(cells.get(from).strip()) ? 1 : 0)
                + (nodes.contains(cells.get(to).strip()) ? 1 : 0);
    }
}
