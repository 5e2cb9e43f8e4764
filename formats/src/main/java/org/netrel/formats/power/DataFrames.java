package org.netrel.formats.power;

import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.netrel.api.Source;
import org.netrel.formats.shared.Json;

/** The tables in a pandapower file. The names of Python's modules and classes beside them are passed over, and never acted on. */
final class DataFrames {
    private final Source source;

    /** Each table's own JSON, which the file holds as text, and its line. */
    private final Map<String, Map.Entry<String, Integer>> texts = new HashMap<>();

    DataFrames(Source source, Json json) {
        this.source = source;
        json.eachKey(key -> {
            if (!key.equals("_object")) {
                frame(key, json);
            } else if (json.isObject()) {
                json.eachKey(name -> frame(name, json));
            } else {
                Json.read(source, json.cell(), json.line(), inner -> {
                    inner.eachKey(name -> frame(name, inner));
                    return true;
                });
            }
        });
    }

    boolean has(String table) {
        return texts.containsKey(table);
    }

    /** Hands over a table's rows, which pandas has written as columns, index and data. */
    void each(String table, Consumer<Element> action) {
        Map.Entry<String, Integer> text = texts.get(table);
        if (text == null) {
            return;
        }
        PowerTables.At at = new PowerTables.At(source, text.getValue());
        Map<String, List<String>> lists = new HashMap<>();
        Json.read(source, text.getKey(), at.line(), json -> {
            json.eachKey(key -> {
                if (key.matches("columns|index")) {
                    lists.put(key, json.cells());
                }
            });
            return true;
        });
        List<String> columns = lists.get("columns");
        List<String> index = lists.get("index");
        if (columns == null || index == null) {
            throw at.fault("the table '" + table
                    + "' is not in the form that pandapower 2 and later save; load it there, and save it with to_json");
        }
        Iterator<String> ids = index.iterator();
        Json.read(source, text.getKey(), at.line(), json -> {
            json.eachKey(key -> {
                if (key.equals("data")) {
                    json.eachItem(() -> action.accept(element(at, table, columns, ids, json.cells())));
                }
            });
            return true;
        });
        if (ids.hasNext()) {
            throw at.fault("the table '" + table + "' has fewer rows than its index; save the network again");
        }
    }

    private static Element element(
            PowerTables.At at, String table, List<String> columns, Iterator<String> ids, List<String> values) {
        if (!ids.hasNext() || values.size() != columns.size()) {
            throw at.fault(
                    "a row of the table '" + table + "' does not fit its columns or its index; save the network again");
        }
        Map<String, String> cells = new LinkedHashMap<>();
        IntStream.range(0, columns.size()).forEach(column -> cells.put(columns.get(column), values.get(column)));
        return new Element(at, ids.next(), cells);
    }

    private void frame(String name, Json json) {
        if (json.isObject() && !name.startsWith("res_")) {
            json.eachKey(key -> {
                if (key.equals("_object")) {
                    texts.put(name, Map.entry(json.isObject() || json.isList() ? "{}" : json.cell(), json.line()));
                }
            });
        }
    }
}
