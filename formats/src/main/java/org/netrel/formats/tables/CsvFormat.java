package org.netrel.formats.tables;

import org.netrel.api.NetworkTables;
import org.netrel.api.Source;
import org.netrel.formats.shared.Format;

/** Delimited tables as spreadsheets save them. */
public final class CsvFormat extends Format {
    /** Called by the service loader. */
    public CsvFormat() {
        super("csv", "A table with a header, separated by commas, semicolons, bars or hash signs", "csv");
    }

    @Override
    public boolean recognises(Source source) {
        DelimitedTable table = new DelimitedTable(source);
        return table.hasKnownHeader() && !table.isTabbed();
    }

    @Override
    protected NetworkTables tables(Source source) {
        return new DelimitedTable(source).read();
    }
}
