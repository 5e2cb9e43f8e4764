package org.netrel.launcher.network;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.netrel.api.Table;
import org.netrel.launcher.document.Place;
import org.netrel.launcher.document.Spelling;

/** A table of links or nodes, seen through our field names. */
final class Rows {
    /** The fields of a link. */
    static final List<String> LINK_FIELDS = FailureData.and("from", "to", "id", "directed", "length", "capacity");

    /** The fields of a node. */
    static final List<String> NODE_FIELDS =
            FailureData.and("id", "name", "label", "latitude", "longitude", "x", "y", "supply", "demand");

    private static final Map<String, List<String>> SYNONYMS = Map.of(
            "from", List.of("source"),
            "to", List.of("target"),
            "latitude", List.of("lat"),
            "longitude", List.of("lon", "lng", "long"));

    /** A repeated heading among these matters only to a study that uses the field. */
    private static final List<String> OPTIONAL =
            List.of("latitude", "longitude", "x", "y", "length", "capacity", "supply", "demand");

    private static final Pattern DOUBTFUL = Pattern.compile(
            "[pqr]|p_?(up|down)|(.*_)?prob(a|abilit.*|_.*)?|.*(fail|reliab|avail|outage|uptime|downtime|mtbf|mtt[fr]).*");

    private final Place origin;
    private final Table table;
    private final Map<String, Integer> columns = new HashMap<>();
    private final Map<String, String> repeated = new HashMap<>();
    private final boolean hasFailureData;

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
        List<Integer> taken = List.copyOf(columns.values());
        for (String field : fields) {
            bind(field, field, taken);
            SYNONYMS.getOrDefault(field, List.of()).forEach(synonym -> bind(field, synonym, taken));
        }
        hasFailureData = FailureData.FIELDS.stream().anyMatch(this::has);
        for (String field : FailureData.UNSUPPORTED) {
            int row = has(field) ? firstFilled(columns.getOrDefault(field, 0)) : -1;
            if (row >= 0) {
                throw place(row).fault("'" + field + "' is not supported yet; " + FailureData.REMEDY);
            }
        }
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

    void refuseRepeated(String field) {
        if (repeated.containsKey(field)) {
            throw origin.fault("two columns are headed '" + repeated.get(field) + "'; remove or rename one");
        }
    }

    boolean hasHeading(String heading) {
        return table.headings().stream().map(Rows::normal).anyMatch(normal(heading)::equals);
    }

    /** A field's text, which is empty if the table lacks the field. */
    String get(int row, String field) {
        Integer column = columns.get(field);
        return column == null ? "" : table.cell(row, column);
    }

    String required(int row, String field) {
        String text = get(row, field);
        if (!has(field)) {
            throw origin.fault("there is no '" + field + "' among the headings " + table.headings()
                    + "; add it, or name its column in the study: network: {links: FILE, columns: {" + field
                    + ": HEADING}}");
        }
        if (text.isEmpty()) {
            throw place(row).fault("'" + field + "' is empty; fill it in, or remove the row");
        }
        return text;
    }

    /** The row's own failure probability, or NaN. */
    double failure(int row) {
        return hasFailureData ? FailureData.of(field -> get(row, field), field -> place(row)) : Double.NaN;
    }

    /** The headings of unused columns that look like failure data. */
    List<String> doubtfulHeadings() {
        return IntStream.range(0, table.headings().size())
                .filter(column -> !columns.containsValue(column)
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

    private static boolean isDoubtful(String heading) {
        String normal = normal(heading);
        return normal.length() < 100
                && (DOUBTFUL.matcher(normal).matches()
                        || Spelling.nearest(normal, FailureData.FIELDS).isPresent());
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
        String wanted = normal(heading);
        for (int column = 0; column < table.headings().size(); column++) {
            if (!taken.contains(column)
                    && normal(table.headings().get(column)).equals(wanted)
                    && columns.putIfAbsent(field, column) != null) {
                repeated.put(field, heading);
            }
        }
        if (!OPTIONAL.contains(field)) {
            refuseRepeated(field);
        }
    }

    private static String normal(String heading) {
        return heading.replace('\u00A0', ' ')
                .strip()
                .toLowerCase(Locale.ROOT)
                .replace(' ', '_')
                .replace('-', '_');
    }
}
