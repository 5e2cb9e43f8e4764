package org.netrel.formats.graphs;

import org.netrel.api.InputException;
import org.netrel.api.NetworkTables;
import org.netrel.api.Source;
import org.netrel.formats.shared.Format;

/** Graphviz's DOT language. */
public final class DotFormat extends Format {
    /** Called by the service loader. */
    public DotFormat() {
        super("dot", "Graphviz's DOT, with chains, subgraphs and default attributes", "dot", "gv");
    }

    @Override
    public boolean recognises(Source source) {
        try {
            DotReader.readHeader(new DotTokens(source, source.start()));
            return true;
        } catch (InputException somethingElse) {
            return false;
        }
    }

    @Override
    protected NetworkTables tables(Source source) {
        return new DotReader(source).read();
    }
}
