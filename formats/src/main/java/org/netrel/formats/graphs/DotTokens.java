package org.netrel.formats.graphs;

import java.util.Locale;
import java.util.Set;
import org.netrel.api.InputException;
import org.netrel.api.Source;

/** The tokens of DOT, with one of look-ahead. Unlike Graphviz, it takes {@code 1e-3} without quotes. */
final class DotTokens {
    private static final Set<String> KEYWORDS = Set.of("strict", "graph", "digraph", "subgraph", "node", "edge");

    private final Source source;
    private final String text;
    private int position;
    private int line = 1;
    private int tokenLine = 1;
    private String token = "";
    private boolean id;

    DotTokens(Source source, String text) {
        this.source = source;
        this.text = text;
        advance();
    }

    /** Whether a keyword or symbol is next; the empty one is the end of the file. */
    boolean at(String symbol) {
        return !id && token.equals(symbol);
    }

    boolean atId() {
        return id;
    }

    boolean accept(String symbol) {
        boolean found = at(symbol);
        if (found) {
            advance();
        }
        return found;
    }

    void expect(String symbol) {
        if (!accept(symbol)) {
            throw unexpected("'" + symbol + "'");
        }
    }

    String id() {
        if (!id) {
            throw unexpected("a name or value");
        }
        String value = token;
        advance();
        return value;
    }

    int line() {
        return tokenLine;
    }

    InputException fault(String fault) {
        return new InputException(source.place(tokenLine), fault);
    }

    InputException unexpected(String wanted) {
        return fault(
                at("")
                        ? "the file ends where " + wanted + " should come; it may have been cut short"
                        : wanted + " should come before '" + token.substring(0, Math.min(40, token.length()))
                                + "'; check the brackets, and quote any name that is not a plain word");
    }

    private void advance() {
        skipSpace();
        tokenLine = line;
        int start = position;
        char first = peek(0);
        id = true;
        if (position == text.length()) {
            id = false;
            token = "";
        } else if (first == '"') {
            token = strings();
        } else if (first == '<') {
            token = html();
        } else if (isWord(first) || (first == '-' && (isDigit(peek(1)) || peek(1) == '.'))) {
            boolean numeral = first == '-' || first == '.' || isDigit(first);
            do {
                position++;
            } while (isWord(peek(0)) || (numeral && atExponentSign()));
            token = text.substring(start, position);
            String lower = token.toLowerCase(Locale.ROOT);
            id = !KEYWORDS.contains(lower);
            token = id ? token : lower;
        } else {
            id = false;
            position += first == '-' && (peek(1) == '-' || peek(1) == '>') ? 2 : 1;
            token = text.substring(start, position);
        }
    }

    private boolean atExponentSign() {
        return (peek(0) == '-' || peek(0) == '+') && (peek(-1) == 'e' || peek(-1) == 'E') && isDigit(peek(1));
    }

    /** Quoted strings joined by plus signs. A backslash escapes only a quotation mark and a line end. */
    private String strings() {
        StringBuilder value = new StringBuilder();
        while (true) {
            position++;
            for (char c = take("\""); c != '"'; c = take("\"")) {
                if (c != '\\') {
                    value.append(c);
                    continue;
                }
                char escaped = take("\"");
                if (escaped != '\n') {
                    value.append(escaped == '"' ? "" : "\\").append(escaped);
                }
            }
            skipSpace();
            if (peek(0) != '+') {
                return value.toString();
            }
            position++;
            skipSpace();
            if (peek(0) != '"') {
                throw fault("a plus sign joins only quoted strings; quote what follows it");
            }
        }
    }

    private String html() {
        int start = ++position;
        for (int depth = 1; depth > 0; ) {
            char c = take(">");
            depth += c == '<' ? 1 : c == '>' ? -1 : 0;
        }
        return text.substring(start, position - 1);
    }

    private void skipSpace() {
        while (position < text.length()) {
            char c = peek(0);
            if (c == '#' || (c == '/' && peek(1) == '/')) {
                int end = text.indexOf('\n', position);
                position = end < 0 ? text.length() : end;
            } else if (c == '/' && peek(1) == '*') {
                tokenLine = line;
                position += 2;
                while (peek(0) != '*' || peek(1) != '/') {
                    take("*/");
                }
                position += 2;
            } else if (c <= ' ' || c == '\u00A0') {
                take("");
            } else {
                return;
            }
        }
    }

    private char take(String closer) {
        if (position == text.length()) {
            throw fault("what starts here is never closed; add the missing " + closer);
        }
        char c = text.charAt(position++);
        line += c == '\n' ? 1 : 0;
        return c;
    }

    private char peek(int ahead) {
        return position + ahead < text.length() ? text.charAt(position + ahead) : '\n';
    }

    private static boolean isWord(char c) {
        return c > '\u00A0' || c == '_' || c == '.' || Character.isLetterOrDigit(c);
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
