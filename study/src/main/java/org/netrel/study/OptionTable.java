package org.netrel.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netrel.api.Table;
import org.netrel.documents.tree.Place;
import org.netrel.documents.tree.Spelling;
import org.netrel.documents.tree.Value;
import org.netrel.tables.columns.Fields;

/**
 * Turns a table of options, one to a row, into a study's items. A row adds a link ({@code from}, {@code to}), or overrides a
 * {@code link}, a {@code node} or a {@code generator}, with the fields in its other columns. A heading with dots is a key of the study.
 */
final class OptionTable {
    private static final List<String> TARGETS = List.of("link", "node", "generator");
    private static final List<String> COLUMNS = Stream.of(
                    List.of("name", "cost"), TARGETS, Fields.LINK, List.of("inputs_needed"))
            .flatMap(List::stream)
            .toList();

    /** Words for people, which bear on nothing. */
    private static final String REMARKS = "|notes?|comments?|descriptions?|remarks?";

    private OptionTable() {}

    static List<Value> items(Table table, Place origin) {
        List<String> headings = table.headings().stream()
                .map(heading -> heading.contains(".") ? heading.strip() : Table.normalHeading(heading))
                .toList();
        for (String heading : headings) {
            if (!heading.contains(".") && !COLUMNS.contains(heading) && !heading.matches(REMARKS)) {
                throw origin.fault(
                        "a table of options cannot have the column '" + heading + "'; "
                                + Spelling.suggest(heading, COLUMNS)
                                        .orElse(
                                                "head it with a field, such as failure or mtbf, and write units in the cells; or head it 'note'"));
            }
            if (!heading.isEmpty() && headings.indexOf(heading) != headings.lastIndexOf(heading)) {
                throw origin.fault("two columns are headed '" + heading + "'; remove or rename one");
            }
        }
        return IntStream.range(0, table.rowCount())
                .<Value>mapToObj(row -> item(table, headings, row, new Place(origin.origin(), table.line(row))))
                .toList();
    }

    private static Value.Fields item(Table table, List<String> headings, int row, Place place) {
        Value.Fields option = Value.Fields.empty(place);
        Value.Fields data = option;
        List<String> target = List.of();
        for (int column = 0; column < headings.size(); column++) {
            String heading = headings.get(column);
            String cell = table.cell(row, column);
            String unit =
                    heading.matches("cost|name") ? "" : table.unit(row, column).replace("fraction", "");
            Value value = new Value.Text((cell + " " + unit).strip(), place);
            if (cell.isEmpty() || heading.matches(REMARKS)) {
                continue;
            }
            if (TARGETS.contains(heading)) {
                if (!target.isEmpty()) {
                    throw place.fault("this row names two components; give one, or write the option in the study");
                }
                target = List.of("overrides", heading + "s", cell);
            } else if (heading.contains(".") || heading.matches("name|cost")) {
                option = with(option, List.of(heading.split("\\.", -1)), value);
            } else {
                data = data.with(
                        heading,
                        heading.equals("risk_groups") && cell.equalsIgnoreCase("none")
                                ? new Value.Items(List.of(), place)
                                : value);
            }
        }
        boolean adds = data.get("from").isPresent() || data.get("to").isPresent();
        if (adds && !target.isEmpty()) {
            throw place.fault("this row both adds a link and names a "
                    + target.get(1).replaceFirst("s$", "") + "; leave one of them empty");
        }
        if (!adds && target.isEmpty() && !data.entries().isEmpty()) {
            throw place.fault(
                    "this row's data are for nothing; fill in 'from' and 'to', or a 'link', 'node' or 'generator'");
        }
        return adds
                ? option.with(Change.LINKS, data)
                : target.isEmpty() ? option : Overlay.merged(option, Overlay.at(target, data));
    }

    /** The path of a list's item has its name, as in {@code maintenance.spares.radio.stock}. */
    private static Value.Fields with(Value.Fields map, List<String> path, Value value) {
        String key = path.get(0);
        if (path.size() == 1) {
            return map.with(key, value);
        }
        if (path.size() > 2 && key.matches("spares|shocks|components")) {
            List<Value> items =
                    new ArrayList<>(map.get(key).map(old -> old.items(key)).orElse(List.of()));
            items.add(with(
                    Overlay.at(List.of("name"), new Value.Text(path.get(1), value.place())),
                    path.subList(2, path.size()),
                    value));
            return map.with(key, new Value.Items(items, value.place()));
        }
        Value.Fields inner =
                map.get(key).orElse(null) instanceof Value.Fields known ? known : Value.Fields.empty(value.place());
        return map.with(key, with(inner, path.subList(1, path.size()), value));
    }
}
