package org.netrel.formats.graphs;

import java.util.regex.Pattern;
import org.netrel.api.NetworkTables;
import org.netrel.api.Source;
import org.netrel.formats.shared.Format;

/** GraphML 1.0, with the defaults of its keys, nested graphs and yEd's labels. */
public final class GraphMlFormat extends Format {
    private static final Pattern ROOT = Pattern.compile("<(\\w++:)?graphml[\\s>]");

    /** Called by the service loader. */
    public GraphMlFormat() {
        super("graphml", "GraphML, with yEd's labels", "graphml");
    }

    @Override
    public boolean recognises(Source source) {
        String start = source.start().stripLeading();
        return start.startsWith("<") && ROOT.matcher(start).find();
    }

    @Override
    protected NetworkTables tables(Source source) {
        return new GraphMlReader(source).read();
    }
}
