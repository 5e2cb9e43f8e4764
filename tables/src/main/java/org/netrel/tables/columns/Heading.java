package org.netrel.tables.columns;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.netrel.api.Table;
import org.netrel.tables.units.Quantity;
import org.netrel.tables.units.Unit;
import org.netrel.tables.units.Unit.Dimension;

/** A column's heading, as words in lower case, and what it says of a field and a unit. */
final class Heading {
    private static final int LONGEST = 100;
    private static final Pattern CAMEL_CASE =
            Pattern.compile("(?<=\\p{Ll}{2})(?=\\p{Lu})|(?<=\\p{Lu}{2})(?=\\p{Lu}\\p{Ll}{2})");
    private static final Pattern GAP = Pattern.compile("[\\h\\v_]++|(?<=\\p{L})-(?=\\p{L})");
    private static final Pattern QUESTION = Pattern.compile("\\?|[(\\[](?:y/n|yes/no|true/false|t/f|0/1|1/0)[)\\]]");
    private static final Pattern ABBREVIATION =
            Pattern.compile("(?<=failure |failures )\\(mt[bt]f\\)|(?<=repair )\\(mttr\\)");
    private static final Pattern BRACKETS =
            Pattern.compile("[(\\[{<\uff08\uff3b\u3010](.*?)[)\\]}>\uff09\uff3d\u3011]?$");
    private static final Pattern UNIT_WORD =
            Pattern.compile("%|\\bper (?!link|node|line|pipe|cable|span)|\\b(?:years?|yrs?"
                    + "|months?|weeks?|days?|minutes?|mins?|seconds?|miles?|feet|ft|met(?:re|er)s?|thousands?|millions?|ppm"
                    + "|percent|pct|fits?|fpmh|annual\\w*|yearly|monthly|daily|\\d+00)\\b");

    private static final String TIME =
            "m?s|secs?|seconds?|mins?|minutes?|h|hrs?|hours?|d|days?|w|wk|weeks?|mo|months?" + "|y|yrs?|years?";
    private static final Pattern RELEASED_ENDING =
            Pattern.compile("(.+?)(?:[_(\\[,]+(?:in_)?|(?=[%/]))((?:1?/|per_)?[a-z]+|%)[)\\]]?");

    /** The units that release 0.1 knew in a heading. It took {@code m} for a time, and then refused the cells. */
    private static final Map<Quantity, String> RELEASED_UNITS = Map.of(
            Quantity.PROBABILITY,
            "%",
            Quantity.HOURS,
            "m|" + TIME,
            Quantity.PER_HOUR,
            "fit|(?:1?/|per_)(?:" + TIME + ")",
            Quantity.KILOMETRES,
            "k?m|(?:kilo)?met(?:re|er)s?|ft|feet|mi|miles?");

    private static final String MEAN = "(?:mean |average |avg )?";

    /** The usual spellings, longest first where one begins with another. A unit may follow each. */
    private static final List<Name> NAMES = List.of(
            new Name("in ?service|is in service", "in_service", ""),
            new Name("(?:is )?one ?way", "one_way", ""),
            new Name("parallel", "parallel", ""),
            new Name("same unit", "same_unit", ""),
            new Name("failure mode", "failure_mode", ""),
            new Name("inputs needed", "inputs_needed", ""),
            new Name("(?:proof )?test interval", "test_interval", ""),
            new Name("first test", "first_test", ""),
            new Name("diagnostic coverage", "diagnostic_coverage", ""),
            new Name("error factor", "error_factor", ""),
            new Name("weibull (?:shape|beta)", "weibull_shape", ""),
            new Name("weibull (?:scale|eta)", "weibull_scale", ""),
            new Name("age", "age", ""),
            new Name("unavail(?:ability)?", "unavailability", ""),
            new Name("availability", "availability", ""),
            new Name("reliability", "reliability", ""),
            new Name("mtbf|mttf|mean time (?:between failures?|to failure)", "mtbf", ""),
            new Name(
                    "mttr|mdt|mean down ?time|" + MEAN + "(?:(?:repair|restoration|restore) (?:time|duration)"
                            + "|time to (?:repair|restore|recovery?))",
                    "mttr",
                    ""),
            new Name(MEAN + "repair", "mttr", null),
            new Name("length", "length", ""),
            new Name(
                    "(?:cable|line|route|pipe|link|span|segment|fib(?:re|er)) length|distance|dist|len",
                    "length",
                    null),
            new Name("fits?(?: rate)?", "failure_rate", "FIT"),
            new Name("fpmh", "failure_rate", "FPMH"),
            new Name("afr|annual(?:i[sz]ed)? failure rate", "failures_per_year", ""),
            new Name(
                    MEAN + "(?:failure|fail|fault|outage|break|burst|cut) (?:rate|frequency)(?: \u03bb)?|lambda|\u03bb"
                            + "|failures?|faults|outages|breaks|bursts|cuts",
                    "failure_rate",
                    null),
            new Name(
                    "fail(?:ure)? prob(?:ability)?|prob(?:ability)?(?: of)? fail(?:ure)?|p ?fail(?:ure)?|failure",
                    "failure",
                    ""));

    private final String text;
    private final String words;

    /** A 1 under "Failure?" is a yes, and no probability. */
    private final boolean isQuestion;

    /** A field, and the unit of its bare numbers, which is empty if the heading gives none. */
    record Meaning(String field, String unit) {}

    /** @param unit what the name implies; null if it means the field only with a unit after it */
    private record Name(
            String spellings, String field, @Nullable String unit) {}

    Heading(String text) {
        this.text = text;
        String spaced = CAMEL_CASE.matcher(text.length() < LONGEST ? text : "").replaceAll(" ");
        StringBuilder narrow = new StringBuilder();
        // Only the full-width forms of ASCII are narrowed: a unit's superscripts must stay as they are.
        spaced.chars().forEach(c -> narrow.append((char) (c > 0xff00 && c < 0xff5f ? c - 0xfee0 : c)));
        Matcher question = QUESTION.matcher(narrow.toString().toLowerCase(Locale.ROOT));
        isQuestion = question.find();
        String lower = ABBREVIATION.matcher(question.replaceAll("")).replaceAll("");
        words = GAP.matcher(lower).replaceAll(" ").strip();
    }

    /** As the file has it. */
    String text() {
        return text;
    }

    /** In lower case, with one space for each gap between words. */
    String words() {
        return words;
    }

    /** Whether it is this name, whatever the case, spaces and hyphens. */
    boolean is(String name) {
        return Table.normalHeading(text).equals(Table.normalHeading(name));
    }

    /** The unit, if the heading is the field's name and then a unit in a form that release 0.1 read. */
    Optional<String> releasedUnit(String field) {
        Optional<String> units = Quantity.of(field).map(RELEASED_UNITS::get);
        if (units.isEmpty() || !words.startsWith(field.substring(0, 3))) {
            return Optional.empty();
        }
        Matcher parts = RELEASED_ENDING.matcher(Table.normalHeading(text));
        return parts.matches() && parts.group(1).equals(field) && parts.group(2).matches(units.get())
                ? Optional.of(parts.group(2).replace('_', ' '))
                : Optional.empty();
    }

    /** The field that it spells in one of the usual ways, if the rest of it is a unit of that field. */
    Optional<Meaning> meaning() {
        for (Name name : NAMES) {
            if (isQuestion && !name.field.matches("in_service|one_way")) {
                continue;
            }
            Matcher stem =
                    Patterns.of("(?:" + name.spellings + ")(?![\\p{L}\\d])").matcher(words);
            Optional<Meaning> meaning =
                    stem.lookingAt() ? meaning(name, bare(words.substring(stem.end()))) : Optional.empty();
            if (meaning.isPresent()) {
                return meaning;
            }
        }
        return Optional.empty();
    }

    /**
     * The unit in a heading that the study has named for a quantity.
     *
     * @return empty text if it has no unit, and nothing if it seems to have one that is not understood
     */
    Optional<String> unitOf(Quantity quantity) {
        Optional<String> spelt = meaning().map(Meaning::unit).filter(unit -> !unit.isEmpty());
        if (spelt.isPresent()) {
            return spelt.filter(quantity::takes);
        }
        List<String> parts = List.of(words.split(" |(?=[(\\[{<\u3010%/])", -1));
        for (int start = 0; start < parts.size(); start++) {
            String unit = bare(String.join(" ", parts.subList(start, parts.size())));
            String rest = String.join(" ", parts.subList(0, start));
            // A heading of one letter, such as d or s, is a symbol and no unit.
            if (!unit.isEmpty() && (start > 0 || unit.length() > 1) && quantity.takes(unit)) {
                boolean inBrackets = BRACKETS.matcher(rest).find();
                return inBrackets || UNIT_WORD.matcher(rest + " ").find()
                        ? leadingUnit(parts, quantity, unit)
                        : Optional.of(unit);
            }
        }
        return BRACKETS.matcher(words).find() || UNIT_WORD.matcher(words).find()
                ? leadingUnit(parts, quantity, "")
                : Optional.of("");
    }

    /** As in "Days to repair" or "Annual outages (%)". "Min" may be a minimum, so a short word will not do. */
    private static Optional<String> leadingUnit(List<String> parts, Quantity quantity, String closing) {
        String rest = String.join(" ", parts.subList(1, parts.size()))
                .replace(closing, "")
                .replaceAll("[(\\[] ?[)\\]]", "");
        String unit = (closing + " " + parts.get(0)).strip();
        boolean isAlone =
                !UNIT_WORD.matcher(rest).find() && !BRACKETS.matcher(rest).find();
        return isAlone
                        && (parts.get(0).length() > 3 || parts.get(0).matches("fit|pct|ppm"))
                        && quantity.takes(parts.get(0))
                        && quantity.takes(unit)
                ? Optional.of(unit)
                : Optional.empty();
    }

    private static Optional<Meaning> meaning(Name name, String unit) {
        Optional<Quantity> quantity = Quantity.of(name.field);
        if (unit.isEmpty() || quantity.isEmpty()) {
            return Optional.ofNullable(name.unit)
                    .filter(implied -> unit.isEmpty())
                    .map(implied -> new Meaning(name.field, implied));
        }
        if (unit.startsWith("/") && (quantity.get() == Quantity.HOURS || quantity.get() == Quantity.KILOMETRES)) {
            // Physicists head a column of minutes "MTTR/min". "Repair time/year" is a total, however.
            boolean isUnit = name.unit != null && unit.matches("/ ?(?:s|min|h|k?m)");
            return isUnit ? meaning(name, unit.substring(1).strip()) : Optional.empty();
        }
        Optional<Unit> parsed = Unit.parse(unit);
        if (name.field.equals("failure_rate")) {
            // A rate with no period could be per hour or per year.
            return parsed.filter(rate -> rate.has(Dimension.PER_TIME))
                    .map(rate ->
                            new Meaning(rate.has(Dimension.PER_LENGTH) ? "failures_per_km_year" : name.field, unit))
                    .filter(rate -> Quantity.of(rate.field).orElseThrow().takes(unit));
        }
        return parsed.filter(known -> quantity.get().takes(unit)
                        && (name.unit != null || !known.sizes().isEmpty()))
                .map(known -> new Meaning(name.field, unit));
    }

    /** A unit without the brackets, punctuation and "in" that set it off. */
    static String bare(String unit) {
        return Patterns.of("[()\\[\\]{}<>\u3010\u3011]")
                .matcher(unit)
                .replaceAll(" ")
                .replaceFirst("^[-\u2013 ,:;]*+(?:in )?", "")
                .replaceFirst("^['\u2019]?000s? (?:of )?", "1000 ")
                .replaceAll(" {2,}", " ")
                .strip();
    }
}
