package org.netrel.formats.power;

import org.netrel.api.InputException;
import org.netrel.api.NetworkTables;
import org.netrel.api.Source;
import org.netrel.formats.shared.Format;

/** The folders of CSV files that PyPSA up to 1.1 writes with {@code export_to_csv_folder}. */
public final class PypsaFormat extends Format {
    /** Called by the service loader. */
    public PypsaFormat() {
        super("pypsa", "A PyPSA network, as a folder of CSV files");
    }

    @Override
    public boolean recognises(Source source) {
        return source.member("buses.csv").isPresent();
    }

    @Override
    protected NetworkTables tables(Source source) {
        if (!recognises(source)) {
            throw new InputException(
                    source.place(1),
                    "this is no folder with a buses.csv; name the folder that PyPSA's export_to_csv_folder wrote");
        }
        return new PypsaReader(source).read();
    }
}
