package org.netrel.formats.power;

import java.util.regex.Pattern;
import org.netrel.api.NetworkTables;
import org.netrel.api.Source;
import org.netrel.formats.shared.Format;

/** MATPOWER's case files, in the versions 1 and 2. */
public final class MatpowerFormat extends Format {
    private static final Pattern BUSES = Pattern.compile("(?m)^\\h*+(?:\\w++\\.)?bus\\h*+=\\h*+\\[");

    /** Called by the service loader. */
    public MatpowerFormat() {
        super("matpower", "A MATPOWER case: buses, and the branches and generators in service", "m");
    }

    @Override
    public boolean recognises(Source source) {
        return BUSES.matcher(source.start()).find();
    }

    @Override
    protected NetworkTables tables(Source source) {
        return new MatpowerReader(new MatpowerScript(source)).read();
    }
}
