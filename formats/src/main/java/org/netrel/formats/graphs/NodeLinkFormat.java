package org.netrel.formats.graphs;

import org.netrel.api.NetworkTables;
import org.netrel.api.Source;
import org.netrel.formats.shared.Format;

/** Node-link JSON, as networkx and D3 write it. */
public final class NodeLinkFormat extends Format {
    /** Called by the service loader. */
    public NodeLinkFormat() {
        super("json", "Node-link JSON, with links or edges", "json");
    }

    @Override
    public boolean recognises(Source source) {
        // The first test keeps the JSON parser from being loaded for other files.
        return source.start().stripLeading().startsWith("{") && NodeLinkReader.fits(source);
    }

    @Override
    protected NetworkTables tables(Source source) {
        return NodeLinkReader.read(source);
    }
}
