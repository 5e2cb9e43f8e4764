package org.netrel.formats.tables;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.netrel.formats.shared.Lines;

/**
 * A line of an edge list.
 *
 * @param comment what follows the cells, from the space before its {@code #}; or nothing
 * @param dictionary the Python dictionary that networkx writes after the cells; or nothing
 */
record EdgeRow(List<String> cells, String comment, String dictionary) {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++[.,]?\\d*+|\\.\\d++)([eE][-+]?\\d++)?%?");
    private static final Pattern NAME = Pattern.compile("(?!--|->)[^{}\\[\\]<>=,;|\\p{Cntrl}]++(?<!:)");
    private static final Pattern QUOTED_OR_WORD = Pattern.compile("\"([^\"]*+)\"|\\([^()]*+\\)|\\S++");
    private static final Pattern QUOTED_OR_COMMENT = Pattern.compile("(?<!\\S)\"[^\"]*+\"(?!\\S)|(\\s#(?:\\s|$))");

    static EdgeRow of(String line) {
        int brace = line.endsWith("}") ? line.indexOf('{') : -1;
        String text = NumpyScalars.inCells(brace >= 0 ? line.substring(0, brace) : line);
        int comment = startOfComment(text);
        return new EdgeRow(
                split(text.substring(0, comment).strip()),
                text.substring(comment).stripTrailing(),
                brace >= 0 ? line.substring(brace) : "");
    }

    /** Whether it is two names, and then only numbers. */
    boolean isLink() {
        for (int column = 0; column < cells.size(); column++) {
            String cell = cells.get(column);
            if (column < 2 ? !(cell.startsWith("(") || isName(cell)) : !isNumber(cell)) {
                return false;
            }
        }
        return cells.size() >= 2;
    }

    /** The line with quotes round each cell that could be taken for a comment, or for two cells. */
    String quoted() {
        String line = cells.stream()
                .map(cell -> cell.matches("[\\w.+-]++") ? cell : '"' + cell + '"')
                .collect(Collectors.joining(" "));
        return (line + " " + dictionary).strip();
    }

    static boolean isName(String cell) {
        return NAME.matcher(cell).matches();
    }

    static boolean isNumber(String cell) {
        return NUMBER.matcher(cell).matches();
    }

    static boolean isDelimited(String line) {
        return line.indexOf(';') >= 0 || Lines.words(line).stream().limit(1).anyMatch(EdgeRow::hasComma);
    }

    private static boolean hasComma(String word) {
        return word.indexOf(',') >= 0 && !word.startsWith("(") && !word.startsWith("\"");
    }

    private static int startOfComment(String text) {
        if (text.indexOf('#') >= 0) {
            for (Matcher found = QUOTED_OR_COMMENT.matcher(text); found.find(); ) {
                if (found.group(1) != null) {
                    return found.start();
                }
            }
        }
        return text.length();
    }

    private static List<String> split(String text) {
        String delimiter = isDelimited(text) ? (text.indexOf(';') >= 0 ? ";" : ",") : "\t";
        if (text.indexOf('"') < 0 && text.contains(delimiter)) {
            return Stream.of(text.split(delimiter, -1))
                    .map(String::strip)
                    .filter(cell -> !cell.isEmpty() || !delimiter.equals("\t"))
                    .toList();
        }
        if (text.indexOf('"') < 0 && !text.startsWith("(")) {
            return Lines.words(text);
        }
        return QUOTED_OR_WORD
                .matcher(text)
                .results()
                .map(word -> word.group(1) == null ? word.group() : word.group(1))
                .toList();
    }
}
