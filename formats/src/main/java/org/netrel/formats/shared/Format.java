package org.netrel.formats.shared;

import java.util.List;
import java.util.Locale;
import org.netrel.api.NetworkFormat;
import org.netrel.api.NetworkTables;
import org.netrel.api.Source;

/** What every built-in format says of itself. */
public abstract class Format implements NetworkFormat {
    private final String name;
    private final String description;
    private final List<String> extensions;

    protected Format(String name, String description, String... extensions) {
        this.name = name;
        this.description = description;
        this.extensions = List.of(extensions);
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final String description() {
        return description;
    }

    @Override
    public final List<String> extensions() {
        return extensions;
    }

    @Override
    public final NetworkTables read(Source source) {
        return TableBudget.read(source, () -> tables(source));
    }

    /** Reads the file, afresh each time. */
    protected abstract NetworkTables tables(Source source);

    /** Whether the file has one of its extensions. */
    protected final boolean isNamedSo(Source source) {
        return extensions.stream()
                .anyMatch(extension -> source.name().toLowerCase(Locale.ROOT).endsWith("." + extension));
    }
}
