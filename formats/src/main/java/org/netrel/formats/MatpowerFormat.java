package org.netrel.formats;

import java.util.List;
import java.util.regex.Pattern;
import org.netrel.api.NetworkFormat;
import org.netrel.api.NetworkTables;
import org.netrel.api.Source;

/** MATPOWER's case files, in the versions 1 and 2. */
public final class MatpowerFormat implements NetworkFormat {
    private static final Pattern BUSES = Pattern.compile("(?m)^\\h*+(?:\\w++\\.)?bus\\h*+=\\h*+\\[");

    /** Called by the service loader. */
    public MatpowerFormat() {}

    @Override
    public String name() {
        return "matpower";
    }

    @Override
    public String description() {
        return "A MATPOWER case: buses, and the branches and generators in service";
    }

    @Override
    public List<String> extensions() {
        return List.of("m");
    }

    @Override
    public boolean recognises(Source source) {
        return BUSES.matcher(source.start()).find();
    }

    @Override
    public NetworkTables read(Source source) {
        return new MatpowerReader(new MatpowerScript(source)).read();
    }
}
