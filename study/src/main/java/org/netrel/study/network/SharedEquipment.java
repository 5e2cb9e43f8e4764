package org.netrel.study.network;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.netrel.documents.tree.InlineList;
import org.netrel.model.Shock;
import org.netrel.tables.columns.Cells;
import org.netrel.tables.columns.ColumnRules;
import org.netrel.tables.columns.Doubts;
import org.netrel.tables.columns.Fields;
import org.netrel.tables.columns.Rows;
import org.netrel.tables.columns.UnusedColumn;

/** Doubts false redundancy: rows that were read as independent, but may be one thing or lie in one duct. */
final class SharedEquipment {
    /** What to do about two rows for one component. */
    static final String ONE_ROW_EACH =
            "keep one row, or if each is a way for it to fail, name those in a column 'failure_mode'";

    private static final String NAME =
            "^(?:(?:link|edge|node|cable|line|circuit|pipe|component|element|equipment|asset|device|unit|item|tag) )?"
                    + "(?:name|label|tag|uid|id|no\\.?|number|serial(?: no| number)?)$|^(?:asset|equipment) (?:ref|code)$|^part (?:id|name)$"
                    + "|^(?:component|equipment|asset|device|item|block|same unit|s/n)$";

    /** Headings whose values may be types of equipment and not names, so only a value that looks like an id counts. */
    private static final String THING = "^(?:link|cable|line|element)$";

    private static final Pattern LIKE_AN_ID = Pattern.compile("\\p{L}{1,3}[- _]?\\d+");
    private static final Pattern SPACED_IDS = Pattern.compile("\\p{L}*+\\d++(?:[ /]++\\p{L}*+\\d++)++");

    /** OpenStreetMap's bridges and tunnels have a kind, and no name. */
    private static final Pattern KIND = Pattern.compile("viaduct|aqueduct|boardwalk|movable|covered|cantilever|trestle"
            + "|low_water_crossing|(?:building_)?passage|culvert|flooded|avalanche_protector");

    private static final String MODE =
            "(?:fail(?:ure)?|fault|outage) (?:modes?|types?|mechanism)|mode of failure|causes?|threat|hazard"
                    + "|ursache|ausfallart|^(?:mechanism|reason|event|fault|fm)$";
    private static final String RISK =
            "srl?gs?|srng|ducts?|conduits?|trench(?:es)?|shared (?:risks?|\\w+)|risk ?gr\\w*|ccf"
                    + "|common (?:cause|mode)|right of way|corridor|tower|pylon|pole line|bundle|sheath|same unit|tunnel|bridge|culvert"
                    + "|manhole|(?:power|supply) (?:feed|source|supply|group)|psu|ups|(?:failure|fault) (?:domain|group)|(?:fire|flood|hazard) zone"
                    + "|cccg|ductbank|tray|trasse|rack|depends on|dependency|powered by|fed from|common structure";
    private static final String NO_GROUP =
            "type|size|diameter|length|material|count|owner|colou?r|status|depth|height|mm|m|km|cost|beta|factor|units?|u|position|slot";

    private final Components components;
    private final Rows rows;
    private final LinkRows listing;

    private final Doubts doubts;

    SharedEquipment(Components components, LinkRows listing, Doubts doubts) {
        this.components = components;
        rows = components.rows();
        this.listing = listing;

        this.doubts = doubts;
    }

    /** Doubts a field, such as {@code id}, whose value repeats on rows that have failure data of their own. */
    void doubtRepeats(String field) {
        if (rows.has(field) && !isCountWithinPairs(row -> rows.peek(row, field))) {
            doubtRepeats("repeated-names", rows.columnsOf(field).get(0).heading(), row -> rows.peek(row, field));
        }
    }

    /** Doubts an unused column of names, failure modes or shared risks, and returns whether it is such a column. */
    boolean doubt(UnusedColumn column, List<Shock> shocks) {
        if (column.isHeaded(RISK) && !column.isHeaded(NO_GROUP)) {
            return doubtRisks(column, shocks) || (shocks.isEmpty() && doubtFlaggedRisks(column));
        }
        if (components.areLinks() && (column.isHeaded(MODE) || (column.isHeaded("^mode$") && hasOwnData()))) {
            return doubtModes(column);
        }
        // A drawing's labels are often speeds or weights.
        boolean isLabel = column.isHeaded("label");
        boolean isThing = column.isHeaded(THING);
        IntFunction<String> name = row -> (isLabel && !Double.isNaN(Cells.number(column.cell(row))))
                        || (isThing && !LIKE_AN_ID.matcher(column.cell(row)).matches())
                ? ""
                : column.cell(row);
        return (isThing || column.isHeaded(NAME))
                && hasOwnData()
                && !isCountWithinPairs(name)
                && doubtRepeats(column.heading(), column.heading(), name);
    }

    /** Doubts rows between the same ends that name different modes, but have no id to make them one link. */
    void doubtModesWithoutId() {
        components
                .sharing(row -> Stream.of(Long.toString(listing.pair(components.listed(row))))
                        .filter(pair -> !rows.get(row, "failure_mode").isEmpty()
                                && rows.peek(row, "id").isEmpty()))
                .values()
                .stream()
                .filter(same -> same.stream()
                                .map(row -> rows.get(row, "failure_mode"))
                                .distinct()
                                .count()
                        > 1)
                .findFirst()
                .ifPresent(
                        same -> doubts.add(
                                "modes-without-id",
                                rows.place(same.get(1)),
                                () -> "failure_mode is " + Doubts.quote(rows.get(same.get(1), "failure_mode"))
                                        + ": the row has the ends of line "
                                        + rows.place(same.get(0)).line()
                                        + ", and the two were read as independent twins; if they are ways for one link to fail, give them one 'id'"));
    }

    private boolean doubtRepeats(String name, String heading, IntFunction<String> cell) {
        if (!hasOwnData()) {
            return false;
        }
        // The stretches of one line share its name and its rate per km, and do fail apart.
        Map<String, List<Integer>> groups = components.sharing(row -> Stream.of(cell.apply(row))
                .filter(text -> failure(row) > 0
                        && rows.peek(row, "failures_per_km_year").isEmpty())
                .map(NodeNames::key));
        groups.values().removeIf(this::isOneLinkBothWays);
        groups.entrySet().stream()
                .findFirst()
                .ifPresent(group -> doubts.add(name, rows.place(group.getValue().get(1)), () -> {
                    List<Integer> same = group.getValue();
                    String first = cell.apply(same.get(0));
                    boolean agree = same.stream().allMatch(row -> failure(row) == failure(same.get(0)));
                    return Doubts.quote(heading) + " is " + Doubts.quote(first) + " here and on line "
                            + rows.place(same.get(0)).line()
                            + ", and the rows were read as independent; if they are one piece of equipment, "
                            + (agree ? asUnit(same, first) : asShocks(same, eachRow(same, row -> first)))
                            + (agree ? "" : ", where each row is taken as one way for it to fail") + others(groups);
                }));
        return !groups.isEmpty();
    }

    private boolean doubtModes(UnusedColumn column) {
        Map<String, List<Integer>> groups =
                components.sharing(row -> Stream.of(Long.toString(listing.pair(components.listed(row))))
                        .filter(pair -> !column.cell(row).isEmpty() && (failure(row) > 0 || !hasOwnData())));
        groups.values()
                .removeIf(same -> same.stream().map(column::cell).distinct().count() < 2);
        groups.values().stream().findFirst().ifPresent(same -> {
            ColumnRules.doubt(
                    column,
                    same.get(1),
                    "the row has the ends of line " + rows.place(same.get(0)).line()
                            + ", and the two were read as independent twins; if they are ways for one link to fail, "
                            + "give them one 'id'"
                            + (column.isHeaded("^failure mode$")
                                    ? ""
                                    : ", and set "
                                            + Doubts.setting("columns", Map.of("failure_mode", column.heading())))
                            + others(groups),
                    doubts);
        });
        return !groups.isEmpty();
    }

    private boolean doubtRisks(UnusedColumn column, List<Shock> shocks) {
        Map<String, List<Integer>> groups = components.sharing(row -> Stream.of(
                        column.cell(row).split(isSpaced(column, row) ? "[ /]" : "[;,|()\\[\\]'\"]", -1))
                .map(String::strip)
                .filter(group -> !KIND.matcher(group).matches())
                .filter(group -> group.equals("1") || Cells.truth(group).isEmpty()));
        boolean isFlag = components.allRows().allMatch(row -> column.cell(row).matches("|[01]"))
                && components.allRows().anyMatch(row -> column.cell(row).equals("0"));
        List<Set<Integer>> covered = shocks.stream()
                .map(shock -> Set.copyOf(components.areLinks() ? shock.links() : shock.nodes()))
                .toList();
        groups.values()
                .removeIf(same -> isFlag
                        || covered.stream()
                                .anyMatch(members -> same.stream()
                                        .allMatch(row ->
                                                members.contains(components.numbers()[row]))));
        groups.forEach((group, same) -> ColumnRules.doubt(
                column,
                same.get(1),
                "line " + rows.place(same.get(0)).line()
                        + " has " + Doubts.quote(group)
                        + " too, but no shock takes both down; if they share a risk, "
                        + (same.stream().anyMatch(row -> isSpaced(column, row))
                                ? "put ';' between a row's groups, set "
                                : "set ")
                        + Doubts.setting("columns", Map.of("risk_groups", column.heading()))
                        + " and give each group its probability: shocks: "
                        + InlineList.text(List.of(shock(group, "P"))),
                doubts));
        return !groups.isEmpty();
    }

    /** Only a heading that speaks of groups makes "1 2" two of them; duct "4/2" is one duct. */
    private static boolean isSpaced(UnusedColumn column, int row) {
        return SPACED_IDS.matcher(column.cell(row)).matches() && column.isHeaded("srl?gs?|groups|ducts");
    }

    /** A yes under "shared duct" says that there is a common cause, but not with what. */
    private boolean doubtFlaggedRisks(UnusedColumn column) {
        int[] flagged = column.isHeaded("shared|same|common|ccf")
                ? components
                        .allRows()
                        .filter(row -> Cells.truth(column.cell(row)).orElse(false))
                        .limit(2)
                        .toArray()
                : new int[0];
        if (flagged.length > 1) {
            ColumnRules.doubt(
                    column,
                    flagged[0],
                    "the rows were read as independent; if some fail together, set shocks: "
                            + "[{name: NAME, failure: P, " + components.kind() + ": [ID, ID]}]",
                    doubts);
        }
        return flagged.length > 1;
    }

    /** The lines of study that make the rows one unit. */
    private String asUnit(List<Integer> same, String name) {
        Map<String, Object> members = new LinkedHashMap<>();
        components.ids(same).forEach(id -> members.put(id, Map.of("same_unit", name)));
        return "give them one 'same_unit', as in overrides: " + InlineList.text(Map.of(components.kind(), members));
    }

    /** The lines of study that move the rows' own failures into shocks, each of which takes all the rows down. */
    private String asShocks(List<Integer> same, Map<String, Double> failures) {
        List<String> ids = components.ids(same);
        Map<String, Object> perfect = new LinkedHashMap<>();
        ids.forEach(id -> perfect.put(id, Map.of("failure", 0)));
        List<Object> shocks = new ArrayList<>();
        failures.forEach((name, failure) -> {
            Map<String, Object> shock = shock(name, BigDecimal.valueOf(failure).stripTrailingZeros());
            shock.put(components.kind(), ids);
            shocks.add(shock);
        });
        return "set overrides: " + InlineList.text(Map.of(components.kind(), perfect)) + " and shocks: "
                + InlineList.text(shocks);
    }

    private Map<String, Double> eachRow(List<Integer> same, IntFunction<String> name) {
        Map<String, Double> failures = new LinkedHashMap<>();
        same.forEach(row -> failures.put(name.apply(row) + "-" + rows.place(row).line(), failure(row)));
        return failures;
    }

    private static Map<String, Object> shock(String name, Object failure) {
        Map<String, Object> shock = new LinkedHashMap<>();
        shock.put("name", name);
        shock.put("failure", failure);
        return shock;
    }

    private static String others(Map<String, List<Integer>> groups) {
        return groups.size() > 1 ? ", and likewise for " + (groups.size() - 1) + " more" : "";
    }

    private double failure(int row) {
        return components.ownFailure().applyAsDouble(components.numbers()[row]);
    }

    private boolean hasOwnData() {
        return Fields.FAILURE.stream().anyMatch(rows::has);
    }

    /** For reach from one source, two opposite arcs that are equally likely to fail act as one two-way link. */
    private boolean isOneLinkBothWays(List<Integer> same) {
        int one = same.get(0);
        int other = same.get(1);
        return components.areLinks()
                && same.size() == 2
                && listing.isOneWay(components.listed(one))
                && listing.isOneWay(components.listed(other))
                && listing.from(components.listed(one)) == listing.to(components.listed(other))
                && listing.to(components.listed(one)) == listing.from(components.listed(other))
                && failure(one) == failure(other);
    }

    /** networkx numbers the edges of each pair of nodes from 0, and power engineers their circuits from 1. */
    private boolean isCountWithinPairs(IntFunction<String> cell) {
        if (!components.areLinks()
                || !components.allRows().allMatch(row -> cell.apply(row).matches("e?\\d{0,2}"))) {
            return false;
        }
        Map<Long, Integer> seen = new HashMap<>();
        return components
                .allRows()
                .allMatch(row -> Cells.number("0" + cell.apply(row).replace("e", ""))
                        <= seen.merge(listing.pair(components.listed(row)), 1, Integer::sum));
    }
}
