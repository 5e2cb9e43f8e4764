package org.netrel.formats.tables;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.netrel.formats.shared.Xml;

/** Turns a workbook's cells into the text that their author meant, with its shared strings and number formats. */
final class CellValues {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern TYPED_NUMBER = Pattern.compile("\\s*+[-+]?[\\d.,]++([eE][-+]?\\d++)?\\s*+");
    private static final MathContext SHOWN = new MathContext(15);

    private final List<String> strings = new ArrayList<>();
    private final List<NumberFormat> styles = new ArrayList<>();
    private boolean formulasInDoubt;

    /** A cell's text, and the unit that its format shows. */
    record Cell(String text, String unit) {
        static final Cell EMPTY = new Cell("", "");
        static final Cell UNCALCULATED = new Cell("(a formula that was never calculated)", "");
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
        Map<String, NumberFormat> formats = new HashMap<>();
        boolean open = xml.nextChild();
        while (open && xml.nextChild()) {
            String list = xml.name();
            while (xml.nextChild()) {
                String id = xml.attribute("numFmtId");
                if (list.equals("numFmts")) {
                    formats.put(id, NumberFormat.of(xml.attribute("formatCode")));
                } else if (list.equals("cellXfs")) {
                    styles.add(formats.computeIfAbsent(id, NumberFormat::builtIn));
                }
                xml.text();
            }
        }
    }

    /** Reads the cell just entered. */
    Cell read(Xml xml) {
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
            return Cell.UNCALCULATED;
        }
        try {
            return value.isEmpty() ? Cell.EMPTY : cell(type, format(style), value);
        } catch (NumberFormatException | ArithmeticException | IndexOutOfBoundsException e) {
            throw xml.fault("a cell is damaged; save the workbook again from the spreadsheet");
        }
    }

    private NumberFormat format(String style) {
        int index = style.isEmpty() ? 0 : Integer.parseInt(style);
        return index < styles.size() ? styles.get(index) : NumberFormat.GENERAL;
    }

    private Cell cell(String type, NumberFormat format, String value) {
        return switch (type) {
            case "s" -> text(strings.get(Integer.parseInt(value)), format);
            case "b" -> new Cell(Boolean.toString(!value.equals("0") && !value.equals("false")), "");
            case "", "n" -> format.isPlain() ? new Cell(number(value), "") : formatted(value, format);
            default -> text(value, format);
        };
    }

    private static Cell text(String text, NumberFormat format) {
        String unit = format.unitOfText();
        return new Cell(text, unit.isEmpty() || TYPED_NUMBER.matcher(text).matches() ? unit : "");
    }

    private static Cell formatted(String stored, NumberFormat format) {
        double value = Double.parseDouble(stored);
        FormatSection section = format.sectionFor(value);
        return switch (section.meaning()) {
            case NUMBER, WORDS -> new Cell(number(stored), section.unit());
            case TIME -> new Cell(plain(BigDecimal.valueOf(24 * value).round(new MathContext(12))) + "h", "");
            case DATE -> new Cell("a date (day " + stored + ")", "");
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
}
