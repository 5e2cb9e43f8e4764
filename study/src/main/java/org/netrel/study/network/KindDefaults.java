package org.netrel.study.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.netrel.api.Table;
import org.netrel.documents.tree.Decimals;
import org.netrel.documents.tree.Spelling;
import org.netrel.documents.tree.Value;
import org.netrel.tables.columns.Doubts;
import org.netrel.tables.columns.Layer;
import org.netrel.tables.columns.Rows;

/** The defaults of links or of nodes, which may depend on a column's value: {@code by: {type: {pump: {mtbf: 2 years}}}}. */
final class KindDefaults {
    private static final String BY = "by";

    private final Value.Fields general;
    private final Layer plain;

    private final Map<String, Map<String, Kind>> byHeading = new LinkedHashMap<>();
    private final Map<List<Kind>, Layer> layers = new HashMap<>();
    private final Set<Kind> met = new HashSet<>();

    /** Compared by identity, since it is a key for every row. */
    private static final class Kind {
        private final String value;
        private final Value.Fields fields;

        Kind(String value, Value.Fields fields) {
            this.value = value;
            this.fields = fields;
        }
    }

    KindDefaults(Value.Fields section, String kind, List<String> keys, FailureData data) {

        general = Defaults.map(
                section,
                kind,
                "'defaults." + kind + "'",
                Stream.concat(keys.stream(), Stream.of(BY)).toList());
        plain = data.check(Layer.of(general));
        general.get(BY)
                .ifPresent(by -> entries(by).forEach((heading, values) -> {
                    Map<String, Kind> kinds = new LinkedHashMap<>();
                    entries(values.value()).forEach((value, entry) -> {
                        Value.Fields fields = entry.value().fields("the defaults for '" + value + "'", keys);
                        data.check(Layer.of(fields));
                        if (kinds.put(normal(value), new Kind(value, fields)) != null) {
                            throw entry.place()
                                    .fault(
                                            "'" + value
                                                    + "' is named twice, as capitals and a number's spelling do not count; keep one");
                        }
                    });
                    byHeading.put(heading, kinds);
                }));
    }

    /** Refuses a heading that none of the tables has, and tells them that the others are in use. */
    void bind(List<Rows> tables) {
        for (String heading : byHeading.keySet()) {
            tables.forEach(rows -> rows.chooseBy(heading));
            if (tables.stream().noneMatch(rows -> rows.hasHeading(heading))) {
                List<String> known = tables.stream()
                        .flatMap(rows -> rows.headings().stream())
                        .distinct()
                        .toList();
                throw general.get(BY)
                        .orElseThrow()
                        .place()
                        .fault("there is no column '" + heading + "' to choose defaults by; "
                                + Spelling.suggest(heading, known).orElse("choose among " + known));
            }
        }
    }

    /** For a component of no kind. */
    Layer plain() {
        return plain;
    }

    /** For a component with these cells under the headings. The heading that is named first wins. */
    Layer of(UnaryOperator<String> cells) {
        if (byHeading.isEmpty()) {
            return plain;
        }
        return layers.computeIfAbsent(kindsOf(cells), kinds -> {
            Layer layer = plain;
            for (int at = kinds.size() - 1; at >= 0; at--) {
                layer = Layer.of(kinds.get(at).fields).over(layer);
            }
            return layer;
        });
    }

    /** The capacity of such a link. It is only checked when it is asked for. */
    Optional<Capacity> capacity(UnaryOperator<String> cells) {
        Optional<Value.Fields> withData = Optional.empty();
        for (Value.Fields fields : Stream.concat(kindsOf(cells).stream().map(kind -> kind.fields), Stream.of(general))
                .toList()) {
            Optional<Capacity> capacity = Capacity.in(fields, "the default link");
            if (withData.isPresent() && capacity.filter(Capacity::hasLevels).isPresent()) {
                throw withData.get()
                        .place()
                        .fault("these failure data would give way to the capacity levels at " + fields.place()
                                + "; give this kind a single 'capacity' too, or levels in place of the data");
            }
            if (capacity.isPresent()) {
                return capacity;
            }
            if (withData.isEmpty() && Layer.of(fields).hasData()) {
                withData = Optional.of(fields);
            }
        }
        return Optional.empty();
    }

    /** Whether it gives the field to any kind. */
    boolean has(String field) {
        return Stream.concat(Stream.of(general), kinds().map(kind -> kind.fields))
                .anyMatch(fields -> fields.get(field).isPresent());
    }

    /** Doubts a value that no row has, since the rows that were meant then have other data. */
    void doubt(Doubts doubts) {
        kinds().filter(kind -> !met.contains(kind))
                .findFirst()
                .ifPresent(kind -> doubts.add(
                        "unused-defaults",
                        kind.fields.place(),
                        () -> "no row in service has the value " + Doubts.quote(kind.value)
                                + ", so its defaults were not used; spell it as the table does"));
    }

    private Stream<Kind> kinds() {
        return byHeading.values().stream().flatMap(kinds -> kinds.values().stream());
    }

    private List<Kind> kindsOf(UnaryOperator<String> cells) {
        List<Kind> kinds = new ArrayList<>(byHeading.size());
        byHeading.forEach((heading, known) ->
                Optional.ofNullable(known.get(normal(cells.apply(heading)))).ifPresent(kinds::add));
        met.addAll(kinds);
        return kinds;
    }

    private static String normal(String value) {
        return Decimals.number(value.strip())
                .map(number -> number.stripTrailingZeros().toString())
                .orElseGet(() -> Table.normalHeading(value));
    }

    private static Map<String, Value.Entry> entries(Value given) {
        if (given instanceof Value.Fields map) {
            return map.entries();
        }
        throw given.place()
                .fault(
                        "'by' must give a column its values, and each value its data; write by: {type: {pump: {failure: 1e-3}}}");
    }
}
