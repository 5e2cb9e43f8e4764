package org.netrel.formats.graphs;

import java.util.regex.Pattern;
import org.netrel.api.NetworkTables;
import org.netrel.api.Source;
import org.netrel.formats.shared.Format;

/** Pajek's networks and projects, with the sections that igraph reads, and relations. */
public final class PajekFormat extends Format {
    private static final Pattern VERTICES = Pattern.compile("(?im)^\\h*+\\*vertices\\h++\\d");

    /** Called by the service loader. */
    public PajekFormat() {
        super("pajek", "A Pajek network, with arcs, edges, lists or a matrix", "net", "paj");
    }

    @Override
    public boolean recognises(Source source) {
        return source.start().indexOf('*') >= 0
                && VERTICES.matcher(source.start()).find();
    }

    @Override
    protected NetworkTables tables(Source source) {
        return new PajekReader(source).read();
    }
}
