package org.netrel.formats.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.netrel.formats.tables.FormatSection.Meaning;

/** A workbook's number format. It has up to four sections, of which a cell's value picks one. */
final class NumberFormat {
    static final NumberFormat GENERAL = of("General");

    private final List<FormatSection> numeric;
    private final String unitOfText;

    private NumberFormat(List<FormatSection> sections) {
        numeric = sections.stream()
                .limit(3)
                .filter(section -> !section.isForText())
                .toList();
        unitOfText = unitOfText(sections, numeric);
    }

    static NumberFormat of(String code) {
        List<FormatSection> sections = new ArrayList<>();
        Matcher section = Pattern.compile("\\G((?:\"[^\"]*+\"|[\\\\_*].|\\[[^\\]]*+]|[^;])*+);", Pattern.DOTALL)
                .matcher(code + ";");
        while (sections.size() < 4 && section.find()) {
            sections.add(new FormatSection(section.group(1)));
        }
        return new NumberFormat(sections);
    }

    /** Only what a built-in format means matters here, so one code stands for all of its kind. */
    static NumberFormat builtIn(String id) {
        if (id.matches("9|10|6[78]")) {
            return of("0%");
        }
        if (id.matches("1[89]|2[01]|3[23]|4[5-7]")) {
            return of("h:mm");
        }
        return id.matches("1[4-7]|2[27-9]|3[014-6]|5[0-8]") ? of("yyyy") : GENERAL;
    }

    /** Whether every value is a number with no unit, and so need not be parsed. */
    boolean isPlain() {
        for (FormatSection section : numeric) {
            if (section.meaning() == Meaning.TIME
                    || section.meaning() == Meaning.DATE
                    || !section.unit().isEmpty()) {
                return false;
            }
        }
        return true;
    }

    /** The section that shows a value; or, where that shows only words such as "none", the first that shows more. */
    FormatSection sectionFor(double value) {
        FormatSection own = select(value);
        return own.meaning() != Meaning.WORDS
                ? own
                : numeric.stream()
                        .filter(section -> section.meaning() != Meaning.WORDS)
                        .findFirst()
                        .orElse(own);
    }

    /** The unit of a number that was typed as text. The sheet scales no text, so only a plain unit carries over. */
    String unitOfText() {
        return unitOfText;
    }

    private static String unitOfText(List<FormatSection> all, List<FormatSection> numeric) {
        for (FormatSection section : all) {
            if (section.isForText() && !section.unit().isEmpty()) {
                return section.unit();
            }
        }
        boolean oneUnit = !numeric.isEmpty() && numeric.stream().noneMatch(FormatSection::hasCondition);
        return oneUnit && !numeric.get(0).isScaled() ? numeric.get(0).unit() : "";
    }

    private FormatSection select(double value) {
        int last = numeric.size() - 1;
        for (int index = 0; index < last; index++) {
            FormatSection section = numeric.get(index);
            boolean bySign = index == 0 ? value > 0 || (value == 0 && last == 1) : value < 0;
            if (section.hasCondition() ? section.admits(value) : bySign) {
                return section;
            }
        }
        return numeric.get(last);
    }
}
