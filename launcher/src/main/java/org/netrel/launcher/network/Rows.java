package org.netrel.launcher.network;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netrel.api.InputException;
import org.netrel.api.Table;
import org.netrel.launcher.document.Place;
import org.netrel.launcher.document.Spelling;

/** A table of links or nodes, seen through our field names. */
final class Rows {
    /** The fields of a link. */
    static final List<String> LINK_FIELDS =
            FailureData.and("from", "to", "id", "directed", "length", "capacity", "risk_groups");

    /** The fields of a node. */
    static final List<String> NODE_FIELDS = FailureData.and(
            "id", "name", "label", "latitude", "longitude", "x", "y", "supply", "demand", "risk_groups");

    private static final Map<String, List<String>> SYNONYMS = Map.of(
            "from", List.of("source"),
            "to", List.of("target"),
            "latitude", List.of("lat"),
            "longitude", List.of("lon", "lng", "long"));

    /** A repeated heading among these matters only to a study that uses the field. */
    private static final Set<String> OPTIONAL =
            Set.of("latitude", "longitude", "x", "y", "length", "capacity", "supply", "demand");

    private static final Pattern DOUBTFUL = Pattern.compile(
            "[pqr]|p_?(up|down)|(.*_)?prob(a|abilit.*|_.*)?|.*(fail|reliab|avail|outage|uptime|downtime|mtbf|mtt[fr]).*");

    private static final Pattern DOT_IN_THOUSANDS = Pattern.compile("[1-9]\\d{0,2}\\.\\d{3}(?![\\d.,eE])");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[\\d.]*+,(?:\\d{1,2}|\\d{4,})(?![\\d.,])|0,");

    private final Place origin;
    private final Table table;
    private final Map<String, Column> columns = new LinkedHashMap<>();
    private final Map<String, String> repeated = new HashMap<>();
    private final List<String> leads;
    private final Set<String> asked = new HashSet<>();
    private @Nullable Boolean hasDecimalCommas;

    /**
     * Finds the fields' columns.
     *
     * @param renamed the study's heading for a field, where it is not the field's name
     */
    Rows(Place origin, Table table, List<String> fields, Map<String, String> renamed) {
        this.origin = origin;
        this.table = table;
        for (String field : fields) {
            if (renamed.containsKey(field)) {
                bind(field, renamed.get(field), List.of());
            }
        }
        List<Integer> taken = columns.values().stream().map(Column::index).toList();
        for (String field : fields) {
            bind(field, field, taken);
            SYNONYMS.getOrDefault(field, List.of()).forEach(synonym -> bind(field, synonym, taken));
        }
        leads = FailureData.FIELDS.stream().filter(this::has).toList();
    }

    List<String> headings() {
        return table.headings();
    }

    int count() {
        return table.rowCount();
    }

    boolean has(String field) {
        return columns.containsKey(field);
    }

    private void refuseRepeated(String field) {
        if (repeated.containsKey(field)) {
            throw origin.fault("two columns are headed '" + repeated.get(field) + "'; remove or rename one");
        }
    }

    boolean hasHeading(String heading) {
        return table.headings().stream().map(Table::normalHeading).anyMatch(Table.normalHeading(heading)::equals);
    }

    /** A field's text, which is empty if the table lacks the field. */
    String get(int row, String field) {
        Column column = columns.get(field);
        if (column == null) {
            return "";
        }
        if (OPTIONAL.contains(field) && asked.add(field)) {
            refuseRepeated(field);
        }
        return table.cell(row, column.index());
    }

    /** The same for a field that only serves drawings here, so that it is not checked. */
    String peek(int row, String field) {
        Column column = columns.get(field);
        return column == null ? "" : table.cell(row, column.index());
    }

    /** Refuses a table that cannot be one of links, before any of its rows is blamed. */
    void checkEnds() {
        for (String end : List.of("from", "to")) {
            if (!has(end)) {
                throw missing(
                        end, "; if this is a table of nodes, it goes under network: {nodes: FILE}, beside the links");
            }
        }
    }

    private InputException missing(String field, String hint) {
        return origin.fault("there is no '" + field + "' among the headings " + table.headings()
                + "; add it, or name its column in the study: network: {links: FILE, columns: {" + field + ": HEADING}}"
                + hint);
    }

    String required(int row, String field) {
        String text = get(row, field);
        if (!has(field)) {
            throw missing(field, "");
        }
        if (text.isEmpty()) {
            throw place(row).fault("'" + field + "' is empty; fill it in, or remove the row");
        }
        return text;
    }

    /** The row's failure data. */
    Layer layer(int row) {
        return new Layer() {
            // The same field is asked for several times running.
            private String lastField = "";
            private String lastText = "";

            @Override
            public List<String> leads() {
                return leads;
            }

            @Override
            public String text(String field) {
                if (!field.equals(lastField)) {
                    Column column = columns.get(field);
                    if (column == null) {
                        return "";
                    }
                    lastText = column.complete(unambiguous(row, field));
                    lastField = field;
                }
                return lastText;
            }

            @Override
            public Place place(String field) {
                return Rows.this.place(row);
            }
        };
    }

    /** Which headings gave a unit other than the usual one. */
    Stream<String> notes() {
        return columns.entrySet().stream()
                .filter(field -> isUsed(field.getKey()) && field.getValue().converts())
                .map(field -> "the unit of '" + heading(field.getValue()) + "' was taken to be "
                        + field.getValue().unit().replace('_', ' '));
    }

    /** How the table has been read so far. */
    Reading reading(String kind, String format, Optional<String> encoding) {
        Map<String, String> used = new LinkedHashMap<>();
        columns.entrySet().stream()
                .filter(field -> isUsed(field.getKey()))
                .sorted(Comparator.comparingInt(field -> field.getValue().index()))
                .forEach(field -> used.put(field.getKey(), heading(field.getValue())));
        List<String> ignored = headings().stream()
                .filter(heading -> !heading.isEmpty() && !used.containsValue(heading))
                .toList();
        return new Reading(kind, origin.origin(), format, encoding, count(), used, ignored);
    }

    /** The headings of unused columns that look like failure data. */
    List<String> doubtfulHeadings() {
        return IntStream.range(0, table.headings().size())
                .filter(column -> columns.values().stream().noneMatch(used -> used.index() == column)
                        && isDoubtful(table.headings().get(column)))
                .filter(column -> firstFilled(column) >= 0)
                .mapToObj(table.headings()::get)
                .toList();
    }

    Place origin() {
        return origin;
    }

    Place place(int row) {
        return new Place(origin.origin(), table.line(row));
    }

    private boolean isUsed(String field) {
        return !OPTIONAL.contains(field) || asked.contains(field);
    }

    private String heading(Column column) {
        return table.headings().get(column.index());
    }

    /** Where commas mark decimals, 200.000 is probably two hundred thousand. */
    private String unambiguous(int row, String field) {
        String cell = get(row, field);
        if (cell.indexOf('.') > 0
                && cell.charAt(0) != '0'
                && !cell.contains("e-")
                && hasDecimalCommas()
                && DOT_IN_THOUSANDS.matcher(cell).lookingAt()) {
            throw place(row)
                    .fault("the dot in " + field + " '" + cell + "' could mark thousands, since this table has decimal "
                            + "commas; write " + cell.replace(".", "") + " or " + cell.replace('.', ',') + "0");
        }
        return cell;
    }

    private boolean hasDecimalCommas() {
        if (hasDecimalCommas == null) {
            hasDecimalCommas = columns.keySet().stream()
                    .filter(field -> Measure.of(field).isPresent())
                    .flatMap(field -> IntStream.range(0, count()).mapToObj(row -> peek(row, field)))
                    .anyMatch(cell ->
                            cell.indexOf(',') > 0 && DECIMAL_COMMA.matcher(cell).lookingAt());
        }
        return hasDecimalCommas;
    }

    private static boolean isDoubtful(String heading) {
        String normal = Table.normalHeading(heading);
        return normal.length() < 100
                && (DOUBTFUL.matcher(normal).matches()
                        || Spelling.nearest(normal, FailureData.and("risk_groups"))
                                .isPresent());
    }

    private int firstFilled(int column) {
        return IntStream.range(0, count())
                .filter(row -> !table.cell(row, column).isEmpty())
                .findFirst()
                .orElse(-1);
    }

    private void bind(String field, String heading, List<Integer> taken) {
        if (has(field)) {
            return;
        }
        String wanted = Table.normalHeading(heading);
        for (int column = 0; column < table.headings().size(); column++) {
            String found = table.headings().get(column);
            boolean fits = Table.normalHeading(found).equals(wanted)
                    || (heading.equals(field) && Column.isWithUnit(found, field));
            if (fits
                    && !taken.contains(column)
                    && columns.putIfAbsent(field, Column.of(column, found, field)) != null) {
                repeated.put(field, heading);
            }
        }
        if (!OPTIONAL.contains(field)) {
            refuseRepeated(field);
        }
    }
}
