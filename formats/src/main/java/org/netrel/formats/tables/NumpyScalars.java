package org.netrel.formats.tables;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** NumPy 2 prints 0.01 as {@code np.float64(0.01)}. This gives back what plain Python would have printed. */
final class NumpyScalars {
    /** A Python string literal, in single or double quotes. */
    static final String STRING = "'[^']*+'|\"[^\"]*+\"";

    private static final String SCALAR = "\\b(?:np|numpy)\\.(?:(True|False|nan|inf)_?\\b"
            + "|(?:float|u?int|u?long|double|single|half|bool|str)\\w*+\\((" + STRING + "|[^()'\"]++)\\))";
    private static final String ARRAY = "\\b(?:np\\.|numpy\\.)?array\\((\\[[^\\[\\]]*+])(?:, dtype=[^()]++)?\\)";
    private static final Pattern IN_LITERAL = Pattern.compile(SCALAR + "|" + ARRAY + "|" + STRING);
    private static final Pattern IN_CELLS =
            Pattern.compile(SCALAR + "|(\\((?:[^()]++|\\([^()]*+\\))*+\\))|\"[^\"]*+\"");

    private NumpyScalars() {}

    /** Unwraps those in a dictionary, list or tuple. */
    static String inLiteral(String text) {
        if (!mayHaveAny(text) && !text.contains("array(")) {
            return text;
        }
        return IN_LITERAL
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(found.group(3) == null ? value(found) : found.group(3)));
    }

    /** Unwraps those that are an edge list's cells, where a string has quotes only if it has a space. */
    static String inCells(String text) {
        if (!mayHaveAny(text)) {
            return text;
        }
        return IN_CELLS.matcher(text).replaceAll(found -> Matcher.quoteReplacement(cell(found)));
    }

    private static String cell(MatchResult found) {
        if (found.group(3) != null) {
            return inLiteral(found.group(3));
        }
        String value = value(found);
        if (found.group(2) == null || !value.matches(STRING)) {
            return value;
        }
        String name = value.substring(1, value.length() - 1);
        return name.matches("\\w++") ? name : '"' + name + '"';
    }

    private static String value(MatchResult found) {
        return found.group(1) != null ? found.group(1) : found.group(2) != null ? found.group(2) : found.group();
    }

    private static boolean mayHaveAny(String text) {
        return text.contains("np.") || text.contains("numpy.");
    }
}
