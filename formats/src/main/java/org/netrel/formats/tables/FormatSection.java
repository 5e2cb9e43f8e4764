package org.netrel.formats.tables;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One section of a number format, such as {@code [>=1000]0.0,"km"}: what it says that the stored number is. */
final class FormatSection {
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]++])[^\\]]*+]");
    private static final Pattern DIGITS = Pattern.compile("[0#?]|general");
    private static final Pattern PARTS_OF_SECOND = Pattern.compile("(?<=[s\\]])[.,]0++");
    private static final Pattern CONDITION =
            Pattern.compile("\\[(<>|[<>]=?|=)\\s*+(-?\\d*\\.?\\d++(?:[eE][-+]?\\d++)?)]");
    private static final Pattern TOKEN = Pattern.compile(
            "\"(?<quoted>[^\"]*+)\"|\\\\(?<escaped>.)|(?<ignored>[_*].|\\[[^\\]]*+])"
                    + "|(?<number>(?i:general)|@|\\.?[0#?](?:[0#?.,]|[eE][-+]|/\\d++)*+)|.",
            Pattern.DOTALL);
    private static final Pattern SCALING_COMMAS = Pattern.compile(",++(?![0#?])");
    private static final Pattern UNIT_SIGN = Pattern.compile("[\\p{L}%‰°％\\u3300-\\u33FF]");
    private static final Pattern CURRENCY = Pattern.compile("\\p{Sc}");

    /** The words for what one, two or three scaling commas divide by. */
    private static final List<String> MULTIPLES =
            List.of("[kK]|(?i:thousands?)", "M|(?i:mio|mn|millions?)", "[GB]|(?i:bn|billions?)");

    private final Meaning meaning;
    private final boolean forText;
    private final String comparison;
    private final double threshold;
    private final String unit;
    private boolean percentage;
    private int thousands;

    /** Times and dates are stored as numbers of days, so 4:00 would otherwise be read as 0.17 hours. */
    enum Meaning {
        NUMBER,
        TIME,
        DATE,
        WORDS
    }

    FormatSection(String code) {
        String symbols = LITERAL.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
        forText = symbols.contains("@");
        meaning = forText ? Meaning.NUMBER : meaningOf(symbols);
        Matcher condition = CONDITION.matcher(code);
        comparison = condition.find() ? condition.group(1) : "";
        threshold = comparison.isEmpty() ? 0 : Double.parseDouble(condition.group(2));
        unit = meaning == Meaning.NUMBER ? ofStoredNumber(shownUnit(code)) : "";
    }

    Meaning meaning() {
        return meaning;
    }

    /** The unit of the stored number, in the form of {@link org.netrel.api.Table#unit}. */
    String unit() {
        return unit;
    }

    boolean isForText() {
        return forText;
    }

    /** Whether the number shown is a multiple of the one stored. */
    boolean isScaled() {
        return percentage || thousands > 0;
    }

    boolean hasCondition() {
        return !comparison.isEmpty();
    }

    boolean admits(double value) {
        return comparison.contains(value < threshold ? "<" : value > threshold ? ">" : "=");
    }

    /** Beside digits, letters are a unit even without quotes: libraries write {@code 0.0 km} as they are given it. */
    private static Meaning meaningOf(String symbols) {
        if (DIGITS.matcher(PARTS_OF_SECOND.matcher(symbols).replaceAll("")).find()) {
            return Meaning.NUMBER;
        }
        if (symbols.contains("y") || symbols.contains("d") || symbols.contains("mmm")) {
            return Meaning.DATE;
        }
        return symbols.contains("h") || symbols.contains("s") || symbols.contains("m") ? Meaning.TIME : Meaning.WORDS;
    }

    /** The text after the digits, or else that before them. */
    private String shownUnit(String code) {
        StringBuilder text = new StringBuilder();
        String before = null;
        for (Matcher token = TOKEN.matcher(code); token.find(); ) {
            if (token.group("number") == null) {
                percentage |= token.group().equals("%");
                text.append(literal(token));
                continue;
            }
            if (before != null && !trimmed(text.toString()).isEmpty()) {
                // 0"h"00 shows 130 as 1h30. No unit is true of that, so the pattern is handed on, to be doubted.
                return "shown as " + code;
            }
            before = before == null ? text.toString() : before;
            text.setLength(0);
            thousands = SCALING_COMMAS
                    .matcher(token.group())
                    .results()
                    .mapToInt(commas -> commas.group().length())
                    .sum();
        }
        String after = trimmed(text.toString());
        return after.isEmpty() && before != null ? trimmed(before) : after;
    }

    private static String literal(Matcher token) {
        if (token.group("quoted") != null) {
            return token.group("quoted");
        }
        if (token.group("escaped") != null) {
            return token.group("escaped");
        }
        return token.group("ignored") != null || token.group().equals("%") ? "" : token.group();
    }

    private static String trimmed(String text) {
        if (!UNIT_SIGN.matcher(text).find() || CURRENCY.matcher(text).find()) {
            return "";
        }
        String unit = text.replaceAll("\\h++", " ").replaceFirst("^[-+ :=~<>(\\[]++", "");
        boolean brackets = unit.contains("(") || unit.contains("[");
        return unit.replaceFirst(brackets ? "[- :=.,]++$" : "[- :=.,)\\]]++$", "");
    }

    private String ofStoredNumber(String shown) {
        String named = shown.isEmpty() && percentage ? "fraction" : shown;
        if (thousands == 0) {
            return named;
        }
        String[] words = named.split(" ", 2);
        if (thousands <= MULTIPLES.size() && words[0].matches(MULTIPLES.get(thousands - 1))) {
            return words.length > 1 ? words[1] : "";
        }
        // A heading's unit may be that of the number shown or of the one stored, so a bare scale is to be doubted.
        return named.isEmpty()
                ? "shown divided by 1" + "000".repeat(thousands)
                : BigDecimal.ONE.movePointLeft(3 * thousands).toPlainString() + " " + named;
    }
}
