package org.netrel.tables.columns;

import static org.netrel.tables.columns.Patterns.like;
import static org.netrel.tables.columns.Rule.ANY;
import static org.netrel.tables.columns.Rule.NAMES;

import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netrel.tables.columns.Use.Trait;
import org.netrel.tables.units.Quantity;

/**
 * The table of rules by which a column that was not applied is doubted. A rule looks at the heading, at the values and
 * at what the study asks; the first rule that finds a sign speaks for the column.
 */
public final class ColumnRules {
    private static final String NOT_AMOUNTS =
            "cost|price|usd|eur|date|last|next|id|crew|owner|contract|zone|area|region|year$"
                    + "|priority|district|window|class|level|group|code|team";
    private static final String COUNTED =
            "parallel\\w*|circuits|ckts|cables|tracks|pipes|lines|links|units|systems|copies|twins|replicas";

    private static final String HIDDEN =
            "failures may stay hidden, but were read as noticed at once; if so, give the time between tests as 'test_interval'";

    private static final List<Rule> RULES = Stream.concat(
                    ServiceRules.RULES.stream(),
                    Stream.of(
                            direction(
                                    "rev(?:erse)? (?:cost|capacity)|rcost|(?:cost|capacity) (?:back\\w*|rev\\w*|ba)",
                                    Trait.TWO_WAY,
                                    column -> column.firstNumber(cost ->
                                            cost < 0 || cost >= 1e6 || (cost == 0 && column.isHeaded("capacity")))),
                            direction(
                                    "^cost$",
                                    Trait.TWO_WAY,
                                    column -> column.rows().hasWords("reverse cost")
                                            ? column.firstNumber(cost -> cost < 0)
                                            : -1),
                            direction(
                                    "two ?way|bi ?directional|bidir|both (?:ways|directions)|undirected|duplex|symmetric|reversible"
                                            + "|back ?flow|allow reverse|reverse (?:flow|allowed)",
                                    Trait.TWO_WAY,
                                    column -> column.first(
                                            cell -> !Cells.truth(cell).orElse(true))),
                            direction(
                                    "two ?way|bi ?directional|bidir|both ways|undirected|duplex|symmetric|reversible",
                                    Trait.ONE_WAY,
                                    column -> column.first(
                                            cell -> Cells.truth(cell).orElse(false))),
                            direction(
                                    "one ?way|directed|uni ?directional|directional|check valve|non return|cv",
                                    Trait.TWO_WAY,
                                    column -> column.first(
                                            cell -> Cells.truth(cell).orElse(cell.equals("-1")))),
                            direction(
                                    "dir|direction|directionality|richtung|sens|orientation|arrow|flow|traffic",
                                    Trait.TWO_WAY,
                                    column -> column.firstLike(Vocabulary.ONE_WAY
                                            + (column.isHeaded("dir|direction")
                                                    ? "|-?1|up|down|in|out|f|r|ab|ba|uni|single"
                                                    : ""))),
                            direction(
                                    "dir|direction|directionality|richtung|sens|orientation|arrow|flow|traffic",
                                    Trait.ONE_WAY,
                                    column -> column.firstLike(Vocabulary.TWO_WAY + "|back")),
                            direction(
                                    ANY,
                                    Trait.TWO_WAY,
                                    column -> column.firstLike("one ?way|directed|uni ?directional|check valve"
                                            + (column.isHeaded("material|cable|insulation") ? "" : "|cv")
                                            + (column.isHeaded("duplex|mode") ? "|simplex" : ""))),
                            direction(
                                    ANY,
                                    Trait.ONE_WAY,
                                    column -> column.firstLike("two ?way|undirected|bi ?directional|mutual")),
                            voting(
                                    "^(?:(?:no|num|number|min|units?|inputs?|qty|n|k) )?(?:required|needed|req|reqd|votes?|quorum)(?: units| inputs)?$"
                                            + "|voting|k ?(?:of|oo|out of) ?n|m ?oo ?n|min (?:up|working|units|inputs)(?! time)",
                                    column -> column.firstNumber(k -> k > 1)),
                            voting(
                                    "^[km]$",
                                    column -> column.rows().hasWords("n") ? column.firstNumber(k -> k > 1) : -1),
                            voting(
                                    ANY,
                                    column -> column.firstLike(
                                            "(?:.* )?\\d ?(?:oo|out of) ?\\d{1,2}d?(?: (?:voting|vote|logic|needed|required).*)?")),
                            voting("type|kind", column -> column.firstLike("and(?: gate)?")),
                            voting(
                                    "logic|architecture|redundancy|config\\w*|gate|arrangement",
                                    column -> column.firstLike(
                                            Vocabulary.VOTING + "|[2-9]/\\d|and|\\d ?x ?(?:50|33|25) ?%")),
                            new Rule(
                                    "^(?:(?:no|num|number|nr|nb|n|#)\\.? ?(?:of )?)?(?:" + COUNTED
                                            + ")(?: \\((?:no\\.?|#|count)\\))?$"
                                            + "|^(?:\\w+ )?(?:quantity|qty|multiplicity)\\.?(?: \\(\\w+\\))?$|^(?:(?:circuit|cable|link|line|unit|pipe|pump) )?count$"
                                            + "|parallel (?:\\w+s|count)|redundan\\w+|double circuit|^(?:no|num|number|n) (?:of )?pumps$"
                                            + "|^(?:n ?par|lag (?:members|size)|anzahl(?: systeme| kabel)?|stromkreise)$",
                                    null,
                                    (column, use) -> column.first(cell -> isSeveral(column, cell)),
                                    (column, row) -> "the row may stand for several, but was read as one; if "
                                            + (isCount(column)
                                                            && !column.isHeaded("cables")
                                                            && !column.rows().hasWords(".*(?:required|needed|voting).*")
                                                    ? "it counts independent twins, of which any one will do, set "
                                                            + columns("parallel", column)
                                                    : "it stands for independent twins, of which any one will do, give their number in a column 'parallel'")),
                            new Rule(
                                    "circuits?|type|config\\w*|arrangement|protection",
                                    null,
                                    (column, use) ->
                                            column.firstLike("(?:double|twin|dual) circuit|duplicated|1 ?\\+ ?1"
                                                    + (column.isHeaded("circuits?") ? "|two|double|twin|dual" : "")),
                                    (column, row) ->
                                            "the row may stand for several, but was read as one; if it stands for independent "
                                                    + "twins, of which any one will do, give their number in a column 'parallel'"),
                            new Rule(
                                    "ccf|common (?:cause|mode)|beta|\u03b2",
                                    null,
                                    (column, use) -> column.isHeaded("weibull|shape|group|id")
                                                    || column.rows().hasWords("eta|.*weibull.*")
                                            ? -1
                                            : column.first(cell -> Cells.number(cell) > 0
                                                    && (Cells.number(cell) < 1
                                                            || cell.endsWith("%")
                                                            || column.isHeaded("%|ccf|factor"))),
                                    (column, row) ->
                                            "it may be the share of failures that have a common cause, but the rows were read as independent; "
                                                    + "if so, give each group a shock: shocks: [{name: NAME, beta: SHARE, links: [ID, ID]}], or name the groups under 'risk_groups' and set defaults: {shocks: {beta: SHARE}}"),
                            law(
                                    "weibull|^(?:wb )?(?:shape|beta|\u03b2)(?: (?:param(?:eter)?|factor|k))?$",
                                    column -> column.firstNumber(shape -> shape > 0 && shape != 1)),
                            law(
                                    "law|dist|distribution|(?:life\\w*|failure) model|hazard",
                                    column -> column.isHeaded("repair|mttr")
                                            ? -1
                                            : column.firstLike(
                                                    "(?:weib|log ?norm|normal|gauss|gamma|gompertz|rayleigh|erlang|increasing).*")),
                            law(
                                    ANY,
                                    column -> column.isHeaded(NAMES + "|repair|mttr")
                                            ? -1
                                            : column.firstLike(Vocabulary.LAW)),
                            new Rule(
                                    "(?:test|inspection|check|surveillance)\\w* (?:int|interval|period|freq|frequency|every|cycle)|proof ?test\\w*"
                                            + "|between (?:tests|inspections)|t proof|pr\u00fcfintervall|^dc \\W?%\\W?$"
                                            + "|(?:tests|inspections) per|^(?:ti|t1|pti|tau|mttd)(?: \\W?\\w+\\W?)?$|time to detect\\w*|detection (?:time|delay)"
                                            + "|diagnostic coverage|lambda du|\u03bb ?du|dormancy",
                                    null,
                                    (column, use) -> use.is(Trait.MISSION)
                                            ? -1
                                            : column.first(cell -> Cells.number(cell) > 0
                                                    || like(".*(?:ly|annual)").test(cell)),
                                    (column, row) ->
                                            "failures may stay hidden until a test, but were read as noticed at once, which can be far too hopeful; "
                                                    + (column.isHeaded("coverage|dc|lambda|\u03bb|per|freq|frequency")
                                                                    || column.firstNumber(hours -> hours > 0) < 0
                                                            ? "if so, give the time between tests as 'test_interval', and the share noticed at once as 'diagnostic_coverage'"
                                                            : "if it is the time between tests, set "
                                                                    + withUnit("test_interval", column))),
                            new Rule(
                                    "^(?:tests?|tested|testing|inspections?|inspected|detection|failure (?:type|kind))$",
                                    null,
                                    (column, use) -> use.is(Trait.MISSION)
                                            ? -1
                                            : column.firstLike(
                                                    "(?:dai|week|month|quarter|year|annual)ly|annual|hidden|dormant|latent|(?:on|by) test"),
                                    (column, row) -> HIDDEN),
                            new Rule(
                                    "^(?:is )?(?:hidden|dormant|latent|undetected|unrevealed)(?: failures?)?$",
                                    null,
                                    (column, use) -> use.is(Trait.MISSION)
                                            ? -1
                                            : column.first(
                                                    cell -> Cells.truth(cell).orElse(false)),
                                    (column, row) -> HIDDEN),
                            downtime(
                                    "maint|maintenance|wartung\\w*|(?:planned|scheduled|shutdown) (?:outages?|work|down ?time|unavail\\w*|hours|hrs|days)"
                                            + "|overhaul\\w*|^pm \\w+",
                                    "planned work was not counted; if it takes the component down, add its share of the time to the "
                                            + "component's probability of being down, and give that as 'failure'"),
                            downtime(
                                    "mldt|mlt|logistic\\w*|(?:travel|response|waiting|lead|access|mobili[sz]ation) (?:time|delay) .*repair|repair (?:delay|wait\\w*)",
                                    "this wait was not counted; if it comes before each repair, add it to 'mttr'"),
                            new Rule(
                                    "units?|uom|einheit",
                                    null,
                                    ColumnRules::unit,
                                    (column, row) ->
                                            "it may be the unit of another column, but was not applied; if so, head it FIELD_unit, "
                                                    + "as in length_unit or mttr_unit. Capacities, supplies and demands must all be in one unit"),
                            new Rule(
                                    "length|len|distance|dist|km|miles|met(?:re|er)s|shape leng\\w*|mileage|l\u00e4nge|longueur",
                                    Trait.LENGTHS,
                                    (column, use) -> use.is(Trait.LINKS) && lacks(column, "length")
                                            ? column.firstNumber(length -> length > 0)
                                            : -1,
                                    (column, row) -> "it may be the link's length, but was not used; if so, set "
                                            + withUnit("length", column)),
                            new Rule(
                                    "capacity|cap|rating|bandwidth",
                                    Trait.FLOW,
                                    (column, use) -> use.is(Trait.LINKS)
                                                    && !column.rows().has("capacity")
                                            ? column.firstNumber(amount -> amount >= 0)
                                            : -1,
                                    (column, row) ->
                                            "it may be the link's capacity, but the default was used; if so, set "
                                                    + columns("capacity", column)),
                            new Rule(
                                    "^(?:to|target|neighbou?rs?|adjacent) ?\\d*$|^via$",
                                    Trait.LINKS,
                                    (column, use) -> IntStream.range(
                                                    0, column.rows().count())
                                            // A table that only adds columns to links may repeat their ends.
                                            .filter(row -> column.rows().has("from")
                                                    && use.isNode().test(column.cell(row)))
                                            .findFirst()
                                            .orElse(-1),
                                    (column, row) ->
                                            "it names a node, as in an adjacency list, but only the row's two ends were joined; "
                                                    + "if it is a further link, give it a row of its own"),
                            new Rule(
                                    ANY,
                                    null,
                                    (column, use) -> column.firstLike(
                                            "(?:.* )?(?:(?:failure(?: rate)?|(?:un)?availability|reliability|mtbf):\\d"
                                                    + "|in service:false|one ?way:true|status:(?:"
                                                    + Vocabulary.NOT_IN_SERVICE + ")).*"),
                                    (column, row) ->
                                            "the fields inside it were not read; give each a column, or an attribute, of its own")))
            .toList();

    private ColumnRules() {}

    /** Doubts the column if a rule finds a sign in it, and returns whether one did. */
    public static boolean doubt(UnusedColumn column, Use use, Doubts doubts) {

        for (Rule rule : RULES) {
            int row = rule.firstSign(column, use);
            if (row >= 0) {
                doubt(column, row, rule.advice().apply(column, row), doubts);
                return true;
            }
        }
        return false;
    }

    /** Whether the column is in doubt for what it may say of the links' directions. */
    public static boolean isAboutDirection(UnusedColumn column, Use use) {
        return RULES.stream()
                .anyMatch(rule -> (rule.when() == Trait.TWO_WAY || rule.when() == Trait.ONE_WAY)
                        && rule.firstSign(column, use) >= 0);
    }

    /** Adds a doubt that quotes a column's cell. */
    public static void doubt(UnusedColumn column, int row, String advice, Doubts doubts) {
        doubts.add(
                column.heading(),
                column.rows().place(row),
                () -> Doubts.quote(column.heading()) + " is " + Doubts.quote(column.cell(row)) + ": " + advice);
    }

    private static Rule direction(String heading, Trait when, ToIntFunction<UnusedColumn> sign) {
        return new Rule(
                heading,
                when,
                (column, use) -> column.rows().has("directed") ? -1 : sign.applyAsInt(column),
                (column, row) -> "it may give the link's direction, but the link was read as "
                        + (when == Trait.TWO_WAY ? "two-way" : "one-way")
                        + "; if so, add a column 'directed' that is true where a "
                        + "link leads only from 'from' to 'to' and false elsewhere, and swap the ends of those that lead only back");
    }

    private static Rule voting(String heading, ToIntFunction<UnusedColumn> sign) {
        return new Rule(
                heading,
                null,
                (column, use) -> sign.applyAsInt(column),
                (column, row) ->
                        "several units may have to work together, but the row was read as one component that any one "
                                + "path serves; if so, give each unit a one-way link to one node, and that node the number that must work as 'inputs_needed'");
    }

    /** In the long run only the mean lifetime counts, whatever its law. */
    private static Rule law(String heading, ToIntFunction<UnusedColumn> sign) {
        return new Rule(
                heading,
                null,
                (column, use) ->
                        use.is(Trait.MISSION) || Fields.FAILURE.stream().noneMatch(column.rows()::has)
                                ? sign.applyAsInt(column)
                                : -1,
                (column, row) ->
                        "it may describe a law of failure, but lifetimes were read as exponential; if so, name the columns of a Weibull law, as in "
                                + Doubts.setting(
                                        "columns",
                                        Map.of(
                                                "weibull_shape",
                                                column.isHeaded("weibull|shape|beta|\u03b2")
                                                        ? column.heading()
                                                        : "SHAPE"))
                                + ", with 'weibull_scale' or the mean as 'mtbf'; for another law, give each row's 'failure' in place of its rate");
    }

    private static Rule downtime(String heading, String advice) {
        return new Rule(
                heading,
                null,
                (column, use) -> column.isHeaded(NOT_AMOUNTS)
                                && (column.isHeaded("cost|price|usd|eur|last|next|window")
                                        || !column.isHeaded("per year|hours|hrs|days|weeks|\\w* ?/ ?year"))
                        ? -1
                        : column.firstNumber(amount -> amount > 0),
                (column, row) -> advice);
    }

    private static boolean isSeveral(UnusedColumn column, String cell) {
        if (column.isHeaded("redundan\\w+|double circuit")) {
            return Cells.truth(cell)
                    .filter(yes -> !cell.startsWith("1"))
                    .orElse(Cells.number(cell) > 1
                            || like("n ?\\+ ?[1-9]|1 ?[+:] ?1|du[ap]l.*").test(cell));
        }
        // OpenStreetMap counts conductors, and three of those are one circuit.
        return Cells.number(cell) > 1
                // Large numbers under the heading "count" are traffic or customers, not components in parallel.
                && !(column.isHeaded("^count$")
                        && column.firstNumber(count -> count > Fields.MOST_PLAUSIBLE_PARALLEL) >= 0)
                && !(column.isHeaded("cables") && column.rows().hasWords("voltage") && Cells.number(cell) < 6);
    }

    private static boolean isCount(UnusedColumn column) {
        return !column.isHeaded("redundan\\w+")
                && column.first(like("[1-9]\\d?(?:\\.0)?").negate()) < 0;
    }

    private static int unit(UnusedColumn column, Use use) {
        if (column.isHeaded("capacity|demand|supply")) {
            return use.is(Trait.FLOW) && column.varies() ? column.first(cell -> true) : -1;
        }
        if (column.isHeaded("speed|diameter|height|width|elevation|depth|cost|age|delay|latency")) {
            return -1;
        }
        int row = use.is(Trait.LENGTHS) && use.is(Trait.LINKS)
                ? column.first(like(Vocabulary.LENGTH_UNIT).and(like("km").negate()))
                : -1;
        if (row < 0 && use.is(Trait.FLOW) && column.varies()) {
            row = column.firstLike("[kmgt]?(?:w|va|bps|b/s|bit/s)");
        }
        return row < 0 && Fields.failureAnd().stream().anyMatch(column.rows()::has)
                ? column.firstLike(
                        Vocabulary.TIME_UNIT + (column.isHeaded("time|repair|mt\\w\\w|life\\w*") ? "|[sdwya]" : ""))
                : row;
    }

    /** Whether some row fills this column, and not the field. */
    static boolean lacks(UnusedColumn column, String field) {
        return IntStream.range(0, column.rows().count())
                .anyMatch(row -> !column.cell(row).isEmpty()
                        && column.rows().peek(row, field).isEmpty());
    }

    static String columns(String field, UnusedColumn column) {
        return Doubts.setting("columns", Map.of(field, column.heading()));
    }

    /** The setting that names the column, and a reminder if its heading gives no unit. */
    static String withUnit(String field, UnusedColumn column) {
        Quantity quantity = Quantity.of(field).orElseThrow();
        boolean hasUnit = new Heading(column.heading())
                .unitOf(quantity)
                .filter(unit -> !unit.isEmpty())
                .isPresent();
        return columns(field, column)
                + (hasUnit
                        ? ""
                        : ", with units: {" + field + ": UNIT} unless it is "
                                + (quantity.usualUnit().startsWith("per") ? "" : "in ") + quantity.usualUnit());
    }
}
