package org.netrel.formats.power;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.netrel.api.InputException;
import org.netrel.api.Source;

/**
 * A statement of a MATLAB file, without its comments and with its strings emptied.
 *
 * @param line where it starts
 * @param text in which a line that is continued ends in {@link #CONTINUED}
 */
record MatlabStatement(int line, String text) {
    /** White space that counts as a line, but ends no row. A source's text never has it. */
    static final char CONTINUED = '\r';

    private static final Pattern BLOCK_MARK = Pattern.compile("(?m)^\\h*+[%#]([{}])\\h*+$");

    /** Splits a file, in one pass. */
    static List<MatlabStatement> split(Source source) {
        return new Splitter(source).split();
    }

    private static final class Splitter {
        private final Source source;
        private final String text;
        private final List<MatlabStatement> statements = new ArrayList<>();
        private final StringBuilder current = new StringBuilder();
        private int line = 1;
        private int start;
        private int depth;

        Splitter(Source source) {
            this.source = source;
            text = withoutBlockComments(source.text()) + "\n";
        }

        List<MatlabStatement> split() {
            int at = 0;
            while (at < text.length()) {
                at = step(at);
            }
            if (depth > 0) {
                throw new InputException(
                        source.place(start),
                        "a bracket that opens here is never closed; close it, or check that the file is whole");
            }
            end();
            return statements;
        }

        private int step(int at) {
            char c = text.charAt(at);
            if (c == '%' || c == '#') {
                return text.indexOf('\n', at);
            }
            if (c == '.' && text.startsWith("...", at)) {
                add(CONTINUED);
                line++;
                return text.indexOf('\n', at) + 1;
            }
            if (c == '"' || (c == '\'' && !isTranspose(at))) {
                return skipString(at, c);
            }
            if (depth == 0 && (c == '\n' || c == ';' || c == ',')) {
                end();
            } else {
                depth = Math.max(0, depth + ("[({".indexOf(c) >= 0 ? 1 : "])}".indexOf(c) >= 0 ? -1 : 0));
                add(Character.isSpaceChar(c) ? ' ' : c);
            }
            line += c == '\n' ? 1 : 0;
            return at + 1;
        }

        private boolean isTranspose(int at) {
            char before = at > 0 ? text.charAt(at - 1) : ' ';
            return Character.isLetterOrDigit(before) || "_.])}'".indexOf(before) >= 0;
        }

        private int skipString(int opening, char quote) {
            add(quote);
            add(quote);
            int at = opening + 1;
            while (text.charAt(at) != '\n') {
                if (text.charAt(at) == quote && text.charAt(++at) != quote) {
                    return at;
                }
                at++;
            }
            throw new InputException(source.place(line), "a quote on this line is never closed; close it");
        }

        private void add(char c) {
            if (current.length() == 0) {
                if (Character.isWhitespace(c)) {
                    return;
                }
                start = line;
            }
            current.append(c);
        }

        private void end() {
            if (current.length() > 0) {
                statements.add(new MatlabStatement(start, current.toString().strip()));
                current.setLength(0);
            }
        }

        /** Keeps the line ends, so that lines keep their numbers. */
        private static String withoutBlockComments(String text) {
            if (!text.contains("%{") && !text.contains("#{")) {
                return text;
            }
            StringBuilder kept = new StringBuilder();
            Matcher mark = BLOCK_MARK.matcher("");
            int open = 0;
            for (String line : text.split("\n", -1)) {
                if (mark.reset(line).matches()) {
                    open = Math.max(0, open + (mark.group(1).equals("{") ? 1 : -1));
                }
                kept.append(open > 0 ? "" : line).append('\n');
            }
            return kept.toString();
        }
    }
}
