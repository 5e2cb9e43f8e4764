package org.netrel.study;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netrel.api.Table;
import org.netrel.documents.tree.Place;
import org.netrel.documents.tree.Spelling;
import org.netrel.model.SupplyProblem;
import org.netrel.study.network.Capacity;
import org.netrel.study.network.Topology;
import org.netrel.tables.columns.Doubts;

/** A flow's {@code profile}: a row for each hour, and a column for the load, for a node's demand or for a generator's capacity. */
final class Profile {
    private static final Pattern STAMP = Pattern.compile(
            "|unnamed:_0|t|h|hours?|hour_?(?:ending|of_(?:the_)?(?:day|year))|period|time|time_?stamp|date|date_?time|snapshots?|utc(?:_time(?:stamp)?)?|year|month|week|day");
    private static final Pattern DATE_TIME = Pattern.compile(
            "(\\d{4}-\\d\\d-\\d\\d)[T ](\\d\\d?):(\\d\\d)(?::\\d\\d(?:\\.\\d+)?)? ?(Z|[-+]\\d\\d:?\\d\\d)?");

    private static final Pattern CLOCK =
            Pattern.compile("(?i)(?:.*[T ])?(\\d\\d?):(\\d\\d)(?::\\d\\d(?:\\.\\d+)?)? ?(?:[ap]m|utc|gmt)?");
    private static final Pattern WORKBOOK_DATE =
            Pattern.compile("a date \\(day (\\d{1,7}(?:\\.\\d+)?(?:[eE]-\\d\\d?)?)\\)");
    private static final Pattern WHOLE_DAY =
            Pattern.compile("\\d{1,4}[-./]\\w{1,3}[-./]\\d{1,4}|a date \\(day \\d+\\)");
    private static final String LONGER_THAN_AN_HOUR = "year|month|week|day|date";
    private static final int MINUTES_AN_HOUR = 60;

    final Map<Integer, List<BigDecimal>> demands = new LinkedHashMap<>();
    final Map<Integer, List<BigDecimal>> capacities = new LinkedHashMap<>();
    List<BigDecimal> load = List.of();

    private final Table table;
    private final Place origin;

    Profile(Table table, Place origin, Topology topology, List<SupplyProblem.Generator> generators) {
        this.table = table;
        this.origin = origin;
        if (table.rowCount() == 0 || table.rowCount() > SupplyProblem.MOST_HOURS) {
            throw origin.fault(String.format(
                    Locale.ROOT,
                    "a profile needs from 1 to %,d hours, and this has %,d; give it a row for each hour, or split it",
                    SupplyProblem.MOST_HOURS,
                    table.rowCount()));
        }
        for (int row = 1; row < table.rowCount(); row++) {
            if (table.headings().size() == 1 && table.line(row) > table.line(row - 1) + 1) {
                throw place(row)
                        .fault(
                                "the line before this hour is empty, which leaves a gap in the profile; fill it in, or remove it");
            }
        }
        Set<String> seen = new HashSet<>();
        for (int column = 0; column < table.headings().size(); column++) {
            if (!seen.add(table.headings().get(column).strip())
                    && !table.headings().get(column).isBlank()) {
                throw origin.fault(
                        "two columns are headed '" + table.headings().get(column) + "'; remove or rename one");
            }
            read(column, topology, generators);
        }
        if (load.isEmpty() && demands.isEmpty() && capacities.isEmpty()) {
            throw origin.fault(
                    "this profile has only time stamps; add a column 'load', or one named after a node or a generator");
        }
    }

    /** Doubts rows that may be days, and a load that may be no factor of the study's demands, which have this sum. */
    void doubt(BigDecimal demand, Doubts doubts) {
        IntStream.range(0, table.headings().size())
                .filter(this::hasADayToARow)
                .findFirst()
                .ifPresent(column -> doubts.add(
                        "profile-days",
                        place(1),
                        () -> Doubts.quote(table.headings().get(column)) + " changes with every row, but each row was "
                                + "read as one hour; if it stands for longer, repeat it for each of its hours"));
        // Demands that add up to 1 are shares, which a load in the capacities' unit rightly scales.
        IntStream.range(0, demand.compareTo(BigDecimal.valueOf(2)) < 0 ? 0 : load.size())
                .filter(row -> load.get(row).compareTo(BigDecimal.TEN) > 0)
                .findFirst()
                .ifPresent(row -> doubts.add(
                        "profile-load",
                        place(row),
                        () -> "the load " + load.get(row).toPlainString()
                                + " was read as that many times every demand; "
                                + "if it is a percentage, write % after each, and if it is the demand itself, head the "
                                + "column with the node's name, or 'demand' on one bus"));
    }

    private boolean hasADayToARow(int column) {
        boolean isLong = Table.normalHeading(table.headings().get(column)).matches(LONGER_THAN_AN_HOUR);
        return table.rowCount() > 2
                && IntStream.range(1, table.rowCount()).allMatch(row -> {
                    String cell = table.cell(row, column);
                    return !cell.equals(table.cell(row - 1, column))
                            && (WHOLE_DAY.matcher(cell).matches() || (isLong && cell.matches("\\w{1,9}")));
                });
    }

    private void read(int column, Topology topology, List<SupplyProblem.Generator> generators) {
        String heading = table.headings().get(column).strip();
        List<Integer> units = IntStream.range(0, generators.size())
                .filter(at -> generators.get(at).id().replaceFirst("#\\d+$", "").equals(heading))
                .boxed()
                .toList();
        Optional<Integer> node = topology.isOneBus()
                ? Optional.of(0).filter(bus -> heading.equalsIgnoreCase("demand"))
                : topology.findNamed(heading, origin);
        boolean isLoad = heading.equalsIgnoreCase("load");
        if ((isLoad ? 1 : 0) + (node.isPresent() ? 1 : 0) + (units.isEmpty() ? 0 : 1) > 1) {
            throw origin.fault(
                    "the column '" + heading
                            + "' could be the load's factor, a node's demand or a generator's capacity; rename the node or the generator");
        }
        if (isLoad) {
            load = values(column);
        } else if (node.isPresent()) {
            demands.put(node.get(), values(column));
        } else if (!units.isEmpty()) {
            List<BigDecimal> values = values(column);
            units.forEach(unit -> capacities.put(unit, values));
        } else if (STAMP.matcher(Table.normalHeading(heading)).matches()) {
            checkStamps(column, !Table.normalHeading(heading).matches(LONGER_THAN_AN_HOUR));
        } else {
            throw origin.fault("the column '" + heading + "' names no node and no generator; "
                    + Spelling.suggest(
                                    heading,
                                    Stream.concat(
                                                    Stream.of("load"),
                                                    generators.stream().map(SupplyProblem.Generator::id))
                                            .toList())
                            .orElse("head it 'load', name it after one of those, or remove it"));
        }
    }

    private List<BigDecimal> values(int column) {
        String heading = table.headings().get(column);
        List<BigDecimal> values = new ArrayList<>();
        for (int row = 0; row < table.rowCount(); row++) {
            String cell = table.cell(row, column);
            boolean isShare = cell.endsWith("%") && heading.equalsIgnoreCase("load");
            BigDecimal value = cell.isEmpty()
                    ? null
                    : Capacity.amount(
                            "'" + heading + "'",
                            isShare ? cell.substring(0, cell.length() - 1).strip() : cell,
                            place(row));
            if (value == null) {
                throw place(row)
                        .fault("'" + heading
                                + "' has no number in this hour, which leaves a gap in the profile; fill it in");
            }
            values.add(isShare ? value.movePointLeft(2) : value);
        }
        return values;
    }

    /** Each row must be an hour after the one before. A count of the hours may start again each day. */
    private void checkStamps(int column, boolean mayCountHours) {
        for (int row = 1; row < table.rowCount(); row++) {
            String before = table.cell(row - 1, column);
            String now = table.cell(row, column);
            double step = hours(now, mayCountHours) - hours(before, mayCountHours);
            boolean isOff = Double.isNaN(step)
                    ? Math.abs(minutePastTheHour(now) - minutePastTheHour(before)) > 0
                    : Math.abs(step - 1) > 1e-6 && !(step == -23 && hours(now, true) <= 1);
            if (isOff) {
                throw place(row)
                        .fault(
                                "'" + now + "' is not one hour after '" + before
                                        + "'; give the profile one row for each hour, in order, with no gap and no change of the clocks");
            }
        }
    }

    /** NaN for a stamp with no time of day. It shows steps of less than an hour, in whatever order the date is written. */
    private static double minutePastTheHour(String stamp) {
        Matcher day = WORKBOOK_DATE.matcher(stamp);
        if (day.matches()) {
            return (double) (Math.round(Double.parseDouble(day.group(1)) * 24 * MINUTES_AN_HOUR) % MINUTES_AN_HOUR);
        }
        Matcher clock = CLOCK.matcher(stamp);
        return clock.matches() ? Integer.parseInt(clock.group(2)) : Double.NaN;
    }

    /** NaN for a stamp that says nothing of the hour, or is in a form that is not known. */
    private static double hours(String stamp, boolean mayCountHours) {
        Matcher time = DATE_TIME.matcher(stamp);
        if (!time.matches()) {
            return mayCountHours && stamp.matches("\\d{1,6}(?:(?::00){1,2}|(?:[.,]\\d+)?h?)")
                    ? Double.parseDouble(stamp.replaceFirst("[:h].*", "").replace(',', '.'))
                    : Double.NaN;
        }
        try {
            double offset =
                    time.group(4) == null ? 0 : ZoneOffset.of(time.group(4)).getTotalSeconds() / 3600.0;
            return 24.0 * (double) LocalDate.parse(time.group(1)).toEpochDay()
                    + Integer.parseInt(time.group(2))
                    + Integer.parseInt(time.group(3)) / 60.0
                    - offset;
        } catch (DateTimeException notADate) {
            return Double.NaN;
        }
    }

    private Place place(int row) {
        return new Place(origin.origin(), table.line(row));
    }
}
