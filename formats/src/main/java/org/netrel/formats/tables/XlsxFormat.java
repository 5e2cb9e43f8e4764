package org.netrel.formats.tables;

import org.netrel.api.NetworkTables;
import org.netrel.api.Source;
import org.netrel.formats.shared.Format;

/** Workbooks in Office Open XML (ECMA-376). Values are read as they were saved; no formula or macro is run. */
public final class XlsxFormat extends Format {
    /** Called by the service loader. */
    public XlsxFormat() {
        super("xlsx", "A table with a header, on a sheet of an Excel workbook", "xlsx", "xlsm");
    }

    @Override
    public boolean recognises(Source source) {
        return source.start().startsWith("PK\u0003\u0004") && Workbook.fits(source);
    }

    @Override
    protected NetworkTables tables(Source source) {
        return new Workbook(source).read();
    }
}
