package org.netrel.formats.shared;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.netrel.api.InputException;
import org.netrel.api.Source;
import org.netrel.api.Table;

/** The table of a graph file's nodes or edges: a few structural columns, then one for each attribute as it is met. */
public final class AttributeTable {
    private static final int MOST_ATTRIBUTES = 1000;

    private final Source source;
    private final List<String> structure;
    private final BoundedTable table;
    private final Map<String, Integer> columns = new HashMap<>();

    public AttributeTable(Source source, String... structure) {
        this.source = source;
        table = new BoundedTable(source);
        this.structure = List.of(structure);
        this.structure.forEach(table::addColumn);
    }

    /** Adds a row, with a value for each structural column. */
    public void add(int line, Map<String, String> attributes, String... structural) {
        table.addRow(line);
        for (int column = 0; column < structural.length; column++) {
            table.set(column, structural[column]);
        }
        attributes.forEach((name, value) -> table.set(columns.computeIfAbsent(name, this::addColumn), value));
        if (columns.size() > MOST_ATTRIBUTES) {
            throw new InputException(
                    source.place(line),
                    "there are more than " + MOST_ATTRIBUTES + " different attributes; export fewer");
        }
    }

    public Table build() {
        return table.build();
    }

    /** Keeps both values of a repeated attribute, so that it is an error if used and harmless if not. */
    public static void put(Map<String, String> attributes, String name, String value) {
        attributes.merge(name, value, (old, next) -> old.equals(next) || old.length() > 200 ? old : old + " | " + next);
    }

    private int addColumn(String name) {
        return table.addColumn(structure.contains(name.strip().toLowerCase(Locale.ROOT)) ? "data " + name : name);
    }
}
