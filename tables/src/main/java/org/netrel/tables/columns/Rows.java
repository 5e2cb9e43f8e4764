package org.netrel.tables.columns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netrel.api.InputException;
import org.netrel.api.Table;
import org.netrel.documents.tree.Place;
import org.netrel.tables.units.Quantity;
import org.netrel.tables.units.Unit;

/** A table of links or nodes, seen through our field names. */
public final class Rows {
    /** Fields that not every study uses. Their columns are checked, and count as used, once they are asked for. */
    private static final Set<String> OPTIONAL = Set.of(
            "latitude",
            "longitude",
            "x",
            "y",
            "length",
            "capacity",
            "supply",
            "demand",
            "one_way",
            "family",
            "customers");

    private static final Set<String> AMOUNTS = Set.of("capacity", "supply", "demand");

    private final Place origin;
    private final List<Heading> headings;
    private final ColumnSettings settings;
    private final ColumnFinder finder;
    private final Map<String, List<Column>> columns;
    private final Body body;
    private final LeftOutRows leftOut;
    private final DecimalMarks decimalMarks;
    private final List<String> leads;
    private final Set<String> asked = new HashSet<>();

    /** The columns by whose values the study chooses, or -1 where there is none. */
    private final Map<String, Integer> chosenBy = new HashMap<>();

    /** The columns that were not applied because reading then failed, each with that fault. */
    private final Map<Integer, String> withheld = new LinkedHashMap<>();

    private final Map<Integer, String> withheldFormats = new LinkedHashMap<>();

    /**
     * Finds the fields' columns.
     *
     * @param text the start of the table's file; empty for a list in the study
     */
    public Rows(
            Place origin,
            Table table,
            Optional<String> text,
            List<String> fields,
            ColumnSettings settings,
            Inferences inferences) {
        this.origin = origin;
        this.settings = settings;
        headings = table.headings().stream().map(Heading::new).toList();
        finder = new ColumnFinder(headings, fields, settings, text.isEmpty());
        columns = finder.columns();
        fields.stream().filter(field -> !OPTIONAL.contains(field)).forEach(this::refuseRepeated);
        String key = fields.get(0) + " " + origin + " ";
        body = new Body(table, text.isEmpty() ? List.of() : finder.names(), () -> inferences.allow(key + "totals"));
        finder.infer(
                body,
                column -> allow(inferences, key + column, column, withheld),
                column -> allow(inferences, key + "format " + column, column, withheldFormats));
        leads = Fields.FAILURE.stream().filter(this::has).toList();
        decimalMarks = new DecimalMarks(body, table.headings(), columns, text.orElse(""));
        leftOut = new LeftOutRows(body, headings, settings, columnsOf("in_service"), this::place);
    }

    private static boolean allow(Inferences inferences, String key, int column, Map<Integer, String> withheld) {
        boolean allowed = inferences.allow(key);
        if (!allowed) {
            withheld.put(column, inferences.fault(key));
        }
        return allowed;
    }

    /** The headings as the file has them. */
    public List<String> headings() {
        return headings.stream().map(Heading::text).toList();
    }

    /** The number of rows, with those that are left out. */
    public int count() {
        return body.count();
    }

    /** Whether a column gives the field. */
    public boolean has(String field) {
        return columns.containsKey(field);
    }

    /** The columns that give a field, the one that wins first. */
    public List<Column> columnsOf(String field) {
        return columns.getOrDefault(field, List.of());
    }

    /** Whether a column that spells the field was not applied, because reading then failed. */
    public boolean withholds(String field) {
        return withheld.keySet().stream()
                .flatMap(column -> finder.meaning(column, body).stream())
                .anyMatch(meaning -> meaning.field().equals(field));
    }

    /** Whether some column has this heading, used or not. */
    public boolean hasHeading(String heading) {
        return headings.stream().anyMatch(found -> found.is(heading));
    }

    /** Whether the row is out of service, or has a value that the study leaves out. */
    public boolean isLeftOut(int row) {
        return leftOut.has(row);
    }

    /** A field's text, which is empty if the table lacks the field. */
    public String get(int row, String field) {
        ask(field);
        String cell = peek(row, field);
        if (cell.indexOf('.') > 0 && AMOUNTS.contains(field)) {
            decimalMarks.check(cell, cell, field, place(row));
        }
        return cell;
    }

    /** The same for a field that only serves drawings or doubts here, so that it is not checked. */
    public String peek(int row, String field) {
        for (Column column : columnsOf(field)) {
            String cell = body.cell(row, column.index());
            if (!cell.isEmpty()) {
                return cell;
            }
        }
        return "";
    }

    /** Takes a column to be in use, since the study chooses by its values. */
    public void chooseBy(String heading) {
        chosenBy.put(
                heading,
                IntStream.range(0, headings.size())
                        .filter(column -> headings.get(column).is(heading))
                        .findFirst()
                        .orElse(-1));
    }

    /** The cell of such a column, which is empty if the table lacks it. */
    public String under(int row, String heading) {
        int column = chosenBy.getOrDefault(heading, -1);
        return column < 0 ? "" : body.cell(row, column);
    }

    /** A cell as it was written. */
    public String cell(int row, Column column) {
        ask(column.field());
        return body.cell(row, column.index());
    }

    /** A cell of failure data, with its unit. */
    public String text(int row, Column column) {
        String cell = body.cell(row, column.index());
        if (cell.isEmpty()) {
            return cell;
        }
        String text = column.complete(cell, body, row);
        if (cell.indexOf('.') > 0 && cell.charAt(0) != '0') {
            decimalMarks.check(cell, text, column.field(), place(row));
        }
        if (column.unitColumn() >= 0 && !column.unit().isEmpty()) {
            String own = body.cell(row, column.unitColumn());
            if (!own.isEmpty() && !Unit.areSame(own, column.unit())) {
                throw place(row)
                        .fault("the unit '" + own + "' contradicts the heading '" + column.heading() + "'; keep one");
            }
        }
        return text;
    }

    /** Refuses a table that cannot be one of links, before any of its rows is blamed. */
    public void checkEnds() {
        for (String end : List.of("from", "to")) {
            if (!has(end)) {
                throw missing(
                        end, "; if this is a table of nodes, it goes under network: {nodes: FILE}, beside the links");
            }
        }
    }

    /** A field's text, which may not be empty. */
    public String required(int row, String field) {
        String text = peek(row, field);
        if (!has(field)) {
            throw missing(field, "");
        }
        if (text.isEmpty()) {
            throw place(row).fault("'" + field + "' is empty; fill it in, or remove the row");
        }
        return text;
    }

    /** The row's failure data. An inferred column gives way to the others where both are filled. */
    public Layer layer(int row) {
        Column lead = leads.size() > 1 ? lead(row) : null;
        return new RowLayer(row) {
            @Override
            String find(String field) {
                for (Column column : columnsOf(field)) {
                    boolean givesWay =
                            lead != null && column.isInferred() && !column.equals(lead) && leads.contains(field);
                    String text = givesWay ? "" : Rows.this.text(row, column);
                    if (!text.isEmpty()) {
                        return text;
                    }
                }
                return "";
            }
        };
    }

    /** The row's failure data as it would be if this column had won. */
    public Layer layerBy(int row, Column column) {
        Layer usual = layer(row);
        return new RowLayer(row) {
            @Override
            String find(String field) {
                boolean isAlternative = leads.contains(field) && leads.contains(column.field());
                return field.equals(column.field())
                        ? Rows.this.text(row, column)
                        : isAlternative ? "" : usual.text(field);
            }
        };
    }

    /** What was skipped, and which columns and units were applied that the study did not name. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>(body.notes());
        notes.addAll(leftOut.notes());
        used().forEach(column -> {
            Optional<Quantity> quantity = Quantity.of(column.field());
            boolean isHeaded = quantity.isPresent() && !column.unit().isEmpty();
            if (column.isInferred()
                    && (quantity.isPresent()
                            || column.field().matches("same_unit|failure_mode|inputs_needed|weibull_shape"))) {
                notes.add("'" + column.heading()
                        + (Fields.FAILURE.contains(column.field())
                                        || !column.heading().equals(column.field())
                                ? "' was read as " + column.field()
                                : "' was applied")
                        + (isHeaded ? " (" + column.unit() + ")" : ""));
            } else if (isHeaded && quantity.get().converts(column.unit())) {
                notes.add("the unit of '" + column.heading() + "' was taken to be " + column.unit());
            }
            if (column.unitColumn() >= 0) {
                notes.add("the units of '" + column.heading() + "' were taken from '"
                        + headings.get(column.unitColumn()).text() + "'");
            }
            if (column.showsUnits()) {
                notes.add("the units of '" + column.heading() + "' were taken from the cells' number formats");
            }
        });
        return notes;
    }

    /** Adds the doubts about the columns that are applied, and about those that could not be. */
    public void doubt(Doubts doubts) {
        withheld.forEach((column, fault) -> {
            String heading = headings.get(column).text();
            if (settings.leftOut(heading).isEmpty()) {
                doubts.add(
                        heading,
                        origin,
                        () -> "the column '" + heading + "' was not applied, since that gives an error: " + fault);
            }
        });
        withheldFormats.forEach((column, fault) -> doubts.add(
                "number-formats",
                origin,
                () -> "the unit in the number format of '"
                        + headings.get(column).text() + "' was not applied, since that gives an error: " + fault));
        finder.unknownUnits().forEach((field, heading) -> {
            if (isUsed(field) && !settings.units().containsKey(field)) {
                doubts.add(
                        "heading-units",
                        origin,
                        () -> "the unit in '" + heading + "' is not understood as one of " + field
                                + ", so its numbers were read as "
                                + Quantity.of(field).orElseThrow().usualUnit()
                                + "; for another unit, set " + Doubts.setting("units", Map.of(field, "UNIT")));
            }
        });
        used().forEach(column -> doubtUnit(column, doubts));
        leftOut.doubt(doubts);
        decimalMarks.doubt(doubts);
    }

    private void doubtUnit(Column column, Doubts doubts) {
        String stem = headings.get(column.index()).words().replaceFirst("\\W*min\\W*$", "");
        if (column.unit().equals("min")
                && headings.stream().anyMatch(other -> other.words().matches(Pattern.quote(stem) + "\\W*max\\W*"))) {
            doubts.add(
                    "heading-units",
                    origin,
                    () -> "'" + column.heading() + "' was read as minutes, but stands beside a maximum; "
                            + "if it is a minimum, head the column of mean times '" + column.field()
                            + "' and ignore this one");
        }
        if (column.field().equals("capacity")) {
            IntStream.range(1, count())
                    .filter(row -> !body.cell(row, column.index()).isEmpty()
                            && !body.shownUnit(row, column.index()).equals(body.shownUnit(0, column.index())))
                    .findFirst()
                    .ifPresent(row -> doubts.add(
                            "number-formats",
                            place(row),
                            () -> "the cells of '" + column.heading()
                                    + "' show different units, which were not applied; convert them to one"));
        }
    }

    /** The columns that no field reads, with the rows that count. */
    public List<UnusedColumn> unused(IntPredicate counts) {
        Set<Integer> applied = new HashSet<>(withheld.keySet());
        applied.addAll(chosenBy.values());
        columns.values().stream()
                .flatMap(List::stream)
                .forEach(column -> applied.addAll(List.of(column.index(), column.unitColumn())));
        return IntStream.range(0, headings.size())
                .filter(column -> !applied.contains(column)
                        && !leftOut.settles(column)
                        && !settings.isIgnored(headings.get(column).text()))
                .mapToObj(column -> new UnusedColumn(this, body, headings.get(column), column, counts))
                .toList();
    }

    /** How the table has been read so far. */
    public Reading reading(String kind, String format, Optional<String> encoding) {
        Map<String, String> used = new LinkedHashMap<>();
        Set<Integer> indexes = new HashSet<>(chosenBy.values());
        used().sorted(Comparator.comparingInt(Column::index)).forEach(column -> {
            used.merge(column.field(), column.heading(), (one, other) -> one + ", " + other);
            indexes.addAll(List.of(column.index(), column.unitColumn()));
            if (column.unitColumn() >= 0) {
                used.put(
                        column.field() + "_unit",
                        headings.get(column.unitColumn()).text());
            }
        });
        List<String> ignored = IntStream.range(0, headings.size())
                .filter(column -> !indexes.contains(column)
                        && settings.leftOut(headings.get(column).text()).isEmpty())
                .mapToObj(column -> headings.get(column).text())
                .filter(heading -> !heading.isEmpty())
                .toList();
        return new Reading(kind, origin.origin(), format, encoding, count(), used, ignored);
    }

    /** Where the table starts. */
    public Place origin() {
        return origin;
    }

    /** Where a row is. */
    public Place place(int row) {
        return new Place(origin.origin(), body.line(row));
    }

    /** Whether the study has needed this field. */
    public boolean isUsed(String field) {
        return !OPTIONAL.contains(field) || asked.contains(field);
    }

    boolean hasWords(String regex) {
        return headings.stream()
                .anyMatch(heading -> Patterns.of(regex).matcher(heading.words()).matches());
    }

    boolean namesFailureData() {
        return leads.stream().anyMatch(settings.renamed()::containsKey);
    }

    private Stream<Column> used() {
        return columns.values().stream().flatMap(List::stream).filter(column -> isUsed(column.field()));
    }

    /** The filled column that gives the row's probability. */
    private @Nullable Column lead(int row) {
        Column inferred = null;
        for (String field : leads) {
            for (Column column : columnsOf(field)) {
                if (!body.cell(row, column.index()).isEmpty()) {
                    if (!column.isInferred()) {
                        return column;
                    }
                    inferred = inferred == null ? column : inferred;
                }
            }
        }
        return inferred;
    }

    private void ask(String field) {
        if (OPTIONAL.contains(field) && has(field) && asked.add(field)) {
            refuseRepeated(field);
        }
    }

    private void refuseRepeated(String field) {
        if (finder.repeated().containsKey(field)) {
            throw origin.fault("two columns are headed '" + finder.repeated().get(field) + "'; remove or rename one");
        }
    }

    private InputException missing(String field, String hint) {
        return origin.fault("there is no '" + field + "' among the headings " + headings()
                + "; add it, or name its column in the study: network: {links: FILE, columns: {" + field + ": HEADING}}"
                + hint);
    }

    private abstract class RowLayer implements Layer {
        private final int row;

        // The same field is asked for several times running.
        private String lastField = "";
        private String lastText = "";

        RowLayer(int row) {
            this.row = row;
        }

        abstract String find(String field);

        @Override
        public List<String> leads() {
            return leads;
        }

        @Override
        public String text(String field) {
            if (!field.equals(lastField)) {
                if (!has(field)) {
                    return "";
                }
                ask(field);
                lastText = find(field);
                lastField = field;
            }
            return lastText;
        }

        @Override
        public Place place(String field) {
            return Rows.this.place(row);
        }

        @Override
        public boolean isRow() {
            return true;
        }
    }
}
