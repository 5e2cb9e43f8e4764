package org.netrel.formats.graphs;

import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.netrel.api.InputException;
import org.netrel.api.Source;
import org.netrel.formats.shared.Lines;

/** Walks over GML's pairs of a key and a value, where a value is a word, a string or a list of pairs. */
final class GmlTokens {
    private static final Pattern ENTITY =
            Pattern.compile("&(#\\d{1,7}|#[xX]\\p{XDigit}{1,6}|[a-zA-Z][a-zA-Z1-4]{1,5});");
    private static final Map<String, String> NAMED =
            Map.of("amp", "&", "quot", "\"", "lt", "<", "gt", ">", "apos", "'");

    /** GML writes the characters from U+00A0 to U+00FF by their names in HTML. */
    private static final List<String> LATIN_1 = Lines.words("""
            nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg
            plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34
            iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml
            Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave
            Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil
            egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde
            ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml
            """);

    private final Source source;
    private final String text;
    private int position;
    private int line = 1;
    private int depth;
    private int keyLine = 1;
    private String key = "";
    private String value = "";
    private boolean list;

    GmlTokens(Source source) {
        this.source = source;
        this.text = source.text();
    }

    /** Moves to the next pair of the open list, or closes it. A pair whose value is a list opens that list. */
    boolean next() {
        skipSpace();
        keyLine = line;
        if (position == text.length()) {
            if (depth > 0) {
                throw fault("the file ends before its last ']'; it may have been cut short");
            }
            return false;
        }
        if (text.charAt(position) == ']' && depth > 0) {
            position++;
            depth--;
            return false;
        }
        key = word();
        if (key.isEmpty() || !(Character.isLetter(key.charAt(0)) || key.charAt(0) == '_')) {
            throw fault("a key should come here; check the brackets, and quote any value with a space in it");
        }
        readValue();
        return true;
    }

    /** Passes over the current value, however deep it goes. */
    void skip() {
        int outer = list ? depth - 1 : depth;
        while (depth > outer) {
            next();
        }
    }

    boolean isList() {
        return list;
    }

    boolean isList(String name) {
        return list && key.equalsIgnoreCase(name);
    }

    String key() {
        return key;
    }

    String value() {
        return value;
    }

    int line() {
        return keyLine;
    }

    InputException fault(String fault) {
        return new InputException(source.place(keyLine), fault);
    }

    private void readValue() {
        skipSpace();
        char first = position < text.length() ? text.charAt(position) : ']';
        if (first == ']') {
            throw fault("'" + key + "' has no value; give it one, and quote any value with a space in it");
        }
        list = first == '[';
        if (list) {
            position++;
            depth++;
            value = "[...]";
        } else if (first == '"') {
            value = string();
        } else if (line != keyLine) {
            // Taking the next line's key as the value would shift every pair after it.
            throw fault("'" + key + "' has no value on its line; give it one, and quote any value with a space in it");
        } else {
            value = word();
        }
    }

    private String word() {
        int start = position;
        while (position < text.length()
                && !isSpace(text.charAt(position))
                && "[]\"".indexOf(text.charAt(position)) < 0) {
            position++;
        }
        return text.substring(start, position);
    }

    private String string() {
        int close = text.indexOf('"', position + 1);
        if (close < 0) {
            throw fault("a quotation mark is never closed; close or remove it");
        }
        String raw = text.substring(position + 1, close);
        position = close + 1;
        for (int i = raw.indexOf('\n'); i >= 0; i = raw.indexOf('\n', i + 1)) {
            line++;
        }
        return raw.indexOf('&') < 0
                ? raw
                : ENTITY.matcher(raw).replaceAll(entity -> Matcher.quoteReplacement(character(entity)));
    }

    private static String character(MatchResult entity) {
        String name = entity.group(1);
        if (name.charAt(0) != '#') {
            int latin = LATIN_1.indexOf(name);
            return latin >= 0 ? Character.toString(0xA0 + latin) : NAMED.getOrDefault(name, entity.group());
        }
        int code = Character.isDigit(name.charAt(1))
                ? Integer.parseInt(name.substring(1))
                : Integer.parseInt(name.substring(2), 16);
        return Character.isValidCodePoint(code) ? Character.toString(code) : entity.group();
    }

    private void skipSpace() {
        boolean comment = false;
        for (; position < text.length(); position++) {
            char c = text.charAt(position);
            if (c == '\n') {
                line++;
                comment = false;
            } else if (c == '#') {
                comment = true;
            } else if (!comment && !isSpace(c)) {
                return;
            }
        }
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || c == '\u00A0';
    }
}
