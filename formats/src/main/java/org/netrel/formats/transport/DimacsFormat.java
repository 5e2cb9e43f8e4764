package org.netrel.formats.transport;

import java.util.regex.Pattern;
import org.netrel.api.NetworkTables;
import org.netrel.api.Source;
import org.netrel.formats.shared.Format;
import org.netrel.formats.shared.Lines;

/** The files of the DIMACS implementation challenges: maximum flow, least-cost flow, shortest paths and plain graphs. */
public final class DimacsFormat extends Format {
    private static final Pattern PROBLEM = Pattern.compile("(?i)p\\s++[a-z]++\\s++\\d++\\s++\\d++");

    /** Called by the service loader. */
    public DimacsFormat() {
        super("dimacs", "A DIMACS problem: max, min, sp or edge", "dimacs", "max", "min", "gr", "col");
    }

    @Override
    public boolean recognises(Source source) {
        Lines lines = Lines.atStart(source);
        while (lines.next()) {
            if (!DimacsReader.isComment(lines.text())) {
                return PROBLEM.matcher(lines.text()).matches();
            }
        }
        return false;
    }

    @Override
    protected NetworkTables tables(Source source) {
        return new DimacsReader(source).read();
    }
}
