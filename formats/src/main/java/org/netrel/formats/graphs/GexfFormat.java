package org.netrel.formats.graphs;

import java.util.regex.Pattern;
import org.netrel.api.NetworkTables;
import org.netrel.api.Source;
import org.netrel.formats.shared.Format;

/** Gephi's GEXF, in the versions 1.1 to 1.3. */
public final class GexfFormat extends Format {
    private static final Pattern ROOT = Pattern.compile("<(?:\\w++:)?gexf[\\s>]");

    /** Called by the service loader. */
    public GexfFormat() {
        super("gexf", "A graph in GEXF, as Gephi saves it", "gexf");
    }

    @Override
    public boolean recognises(Source source) {
        return source.start().stripLeading().startsWith("<")
                && !source.start().contains("<graphml")
                && ROOT.matcher(source.start()).find();
    }

    @Override
    protected NetworkTables tables(Source source) {
        return new GexfReader(source).read();
    }
}
