package org.netrel.formats.tables;

import org.netrel.api.NetworkTables;
import org.netrel.api.Source;
import org.netrel.formats.shared.Format;

/** Bare edge lists, as SNAP, KONECT, igraph and networkx write them. */
public final class EdgeListFormat extends Format {
    /** Called by the service loader. */
    public EdgeListFormat() {
        super(
                "edgelist",
                "Two nodes on each line, with comments and perhaps numbers after them",
                "edges",
                "edgelist",
                "el",
                "ncol",
                "txt");
    }

    @Override
    public boolean recognises(Source source) {
        return EdgeList.fits(source) && !new DelimitedTable(source).hasKnownHeader();
    }

    @Override
    protected NetworkTables tables(Source source) {
        return new EdgeList(source).read();
    }
}
