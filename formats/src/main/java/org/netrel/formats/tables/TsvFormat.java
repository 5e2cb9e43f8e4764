package org.netrel.formats.tables;

import org.netrel.api.NetworkTables;
import org.netrel.api.Source;
import org.netrel.formats.shared.Format;

/** Tab-separated tables as spreadsheets save them. */
public final class TsvFormat extends Format {
    /** Called by the service loader. */
    public TsvFormat() {
        super("tsv", "A table with a header, separated by tabs", "tsv", "tab");
    }

    @Override
    public boolean recognises(Source source) {
        DelimitedTable table = new DelimitedTable(source);
        return table.hasKnownHeader() && table.isTabbed();
    }

    @Override
    protected NetworkTables tables(Source source) {
        return new DelimitedTable(source).read();
    }
}
