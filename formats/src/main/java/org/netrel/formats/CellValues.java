package org.netrel.formats;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a workbook's cells into the text that their author meant, with its shared strings and number formats. */
final class CellValues {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]++])[^\\]]*+]");
    private static final MathContext SHOWN = new MathContext(15);

    private final List<String> strings = new ArrayList<>();
    private final List<Meaning> styles = new ArrayList<>();
    private boolean formulasInDoubt;

    /** Times and dates are stored as numbers of days, so 4:00 would otherwise be read as 0.17 hours. */
    private enum Meaning {
        NUMBER,
        TIME,
        DATE
    }

    /** Libraries that write workbooks store 0 for each formula, and ask the spreadsheet to calculate on opening. */
    void doubtFormulas() {
        formulasInDoubt = true;
    }

    void readStrings(Xml xml) {
        if (xml.nextChild()) {
            while (xml.nextChild()) {
                strings.add(richText(xml));
            }
        }
    }

    void readStyles(Xml xml) {
        Map<String, String> codes = new HashMap<>();
        boolean open = xml.nextChild();
        while (open && xml.nextChild()) {
            String list = xml.name();
            while (xml.nextChild()) {
                String id = xml.attribute("numFmtId");
                if (list.equals("numFmts")) {
                    codes.put(id, xml.attribute("formatCode"));
                } else if (list.equals("cellXfs")) {
                    styles.add(codes.containsKey(id) ? meaningOfCode(codes.getOrDefault(id, "")) : builtIn(id));
                }
                xml.text();
            }
        }
    }

    /** Reads the cell just entered; nothing if it is a formula that was never calculated. */
    Optional<String> read(Xml xml) {
        String type = xml.attribute("t");
        String style = xml.attribute("s");
        String value = "";
        boolean formula = false;
        while (xml.nextChild()) {
            formula |= xml.name().equals("f");
            switch (xml.name()) {
                case "v" -> value = xml.text();
                case "is" -> value = richText(xml);
                default -> xml.text();
            }
        }
        if (formula && (value.isEmpty() ? !type.equals("str") : formulasInDoubt && value.equals("0"))) {
            return Optional.empty();
        }
        try {
            return Optional.of(value.isEmpty() ? "" : text(type, style, value));
        } catch (NumberFormatException | ArithmeticException | IndexOutOfBoundsException e) {
            throw xml.fault("a cell is damaged; save the workbook again from the spreadsheet");
        }
    }

    private String text(String type, String style, String value) {
        return switch (type) {
            case "s" -> strings.get(Integer.parseInt(value));
            case "b" -> Boolean.toString(!value.equals("0") && !value.equals("false"));
            case "", "n" -> {
                int index = style.isEmpty() ? 0 : Integer.parseInt(style);
                yield switch (index < styles.size() ? styles.get(index) : Meaning.NUMBER) {
                    case NUMBER -> number(value);
                    case TIME ->
                        plain(BigDecimal.valueOf(24 * Double.parseDouble(value)).round(new MathContext(12))) + "h";
                    case DATE -> "a date (day " + value + ")";
                };
            }
            default -> value;
        };
    }

    /** Excel stores 0.9999 as 0.99990000000000001, which matters once it is subtracted from 1. */
    private static String number(String stored) {
        if (stored.length() < 16 && !stored.endsWith(".0")) {
            return stored;
        }
        double value = Double.parseDouble(stored);
        BigDecimal typed = new BigDecimal(value).round(SHOWN);
        return typed.doubleValue() == value ? plain(typed) : stored;
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }

    /** The runs of a string, without the phonetic guides that Japanese text carries. */
    private static String richText(Xml xml) {
        StringBuilder text = new StringBuilder();
        while (xml.nextChild()) {
            switch (xml.name()) {
                case "t" -> text.append(xml.spacedText());
                case "r" -> text.append(richText(xml));
                default -> xml.text();
            }
        }
        return text.indexOf("_x") < 0
                ? text.toString()
                : ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    private static Meaning builtIn(String id) {
        if (id.matches("1[89]|2[01]|3[23]|4[5-7]")) {
            return Meaning.TIME;
        }
        return id.matches("1[4-7]|2[27-9]|3[014-6]|5[0-8]") ? Meaning.DATE : Meaning.NUMBER;
    }

    private static Meaning meaningOfCode(String code) {
        String letters = LITERAL.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
        if (letters.contains("y") || letters.contains("d") || letters.contains("mmm")) {
            return Meaning.DATE;
        }
        return letters.contains("h") || letters.contains("s") || letters.contains("m") ? Meaning.TIME : Meaning.NUMBER;
    }
}
