package org.netrel.formats.water;

import java.util.regex.Pattern;
import org.netrel.api.NetworkTables;
import org.netrel.api.Source;
import org.netrel.formats.shared.Format;

/** The input files of EPANET 2.0 to 2.3. */
public final class EpanetFormat extends Format {
    private static final Pattern SECTION = Pattern.compile("(?im)^\\h*+\\[(?:JUNCTIONS|RESERVOIRS|TANKS|PIPES)]");

    private static final Pattern OPENING = Pattern.compile("(?:\\s|;[^\\n]*+)*+\\[");

    /** Called by the service loader. */
    public EpanetFormat() {
        super("epanet", "An EPANET model: pipes, pumps and valves", "inp");
    }

    @Override
    public boolean recognises(Source source) {
        return source.start().indexOf('[') >= 0
                && (isNamedSo(source) || OPENING.matcher(source.start()).lookingAt())
                && SECTION.matcher(source.start()).find();
    }

    @Override
    protected NetworkTables tables(Source source) {
        return new EpanetReader(source).read();
    }
}
