package org.netrel.formats.power;

import java.util.regex.Pattern;
import org.netrel.api.NetworkTables;
import org.netrel.api.Source;
import org.netrel.formats.shared.Format;

/** The RAW files of PSS/E, in the versions 32 to 35. */
public final class PsseFormat extends Format {
    private static final Pattern HEADER = Pattern.compile(
            "(?:\\h*+(?:@![^\\n]*+)?\\n){0,20}+\\h*+[01](?:\\h*+,\\h*+|\\h++)\\d++\\.?\\d*+(?:(?:\\h*+,\\h*+|\\h++)(?:2\\d|3\\d)\\b|\\h*+/)");
    private static final Pattern BUS = Pattern.compile(
            "(?im)^\\h*+\\d++\\h*+,?\\h*+['\"][^'\"\\n]*+['\"]\\h*+,?\\h*+[\\d.]++[,\\h]++[1-4]\\b|END OF (?:BUS|SYSTEM.WIDE) DATA");

    /** Called by the service loader. */
    public PsseFormat() {
        super("psse", "A PSS/E case in RAW, versions 32 to 35", "raw");
    }

    @Override
    public boolean recognises(Source source) {
        return HEADER.matcher(source.start()).lookingAt()
                && BUS.matcher(source.start()).find();
    }

    @Override
    protected NetworkTables tables(Source source) {
        return new PsseReader(source).read();
    }
}
