package org.netrel.formats.water;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.netrel.api.InputException;
import org.netrel.api.Source;
import org.netrel.formats.shared.Lines;
import org.netrel.formats.shared.Numbers;

/** The rows of an EPANET file, by section. A section may come anywhere and more than once, and is known by its first four letters. */
final class EpanetSections {
    private static final Pattern TOKEN = Pattern.compile("\"([^\"]*+)\"?|[^\\s\"]\\S*+");

    private static final Set<String> KNOWN = Set.of(
            "TITL JUNC RESE TANK PIPE PUMP VALV CONT RULE DEMA SOUR EMIT LEAK PATT CURV QUAL STAT ROUG ENER REAC MIXI REPO TIME OPTI COOR VERT LABE BACK TAGS END]"
                    .split(" "));

    /** Stands for every section that EPANET does not have. */
    static final String UNKNOWN = "?";

    private final Source source;

    /** One line's words. */
    record Row(Source source, int line, List<String> words) {
        String word(int at) {
            return at < words.size() ? words.get(at) : "";
        }

        /** Whether a word starts with a keyword, which is how EPANET matches them. */
        boolean is(int at, String keyword) {
            return word(at).regionMatches(true, 0, keyword, 0, keyword.length());
        }

        double number(int at, String field) {
            return Numbers.of(word(at), field, this::fault);
        }

        InputException fault(String fault) {
            return new InputException(source.place(line), fault);
        }
    }

    EpanetSections(Source source) {
        this.source = source;
    }

    /** Hands over the rows of some sections in the file's order, each with the letters that it was asked for by. */
    void each(Set<String> sections, BiConsumer<String, Row> action) {
        Lines lines = new Lines(source, source.text());
        String section = "";
        while (lines.next() && !section.equals("END]")) {
            String text = lines.text();
            if (text.startsWith("[")) {
                section = text.substring(1, Math.min(5, text.length())).toUpperCase(Locale.ROOT);
                section = KNOWN.contains(section) || sections.contains(section) ? section : UNKNOWN;
            } else if (sections.contains(section) && !text.startsWith(";")) {
                String data = text.indexOf(';') < 0 ? text : text.substring(0, text.indexOf(';'));
                action.accept(
                        section,
                        new Row(
                                source,
                                lines.number(),
                                data.indexOf('"') < 0
                                        ? Lines.words(data)
                                        : TOKEN.matcher(data)
                                                .results()
                                                .map(token -> Objects.requireNonNullElse(token.group(1), token.group()))
                                                .toList()));
            }
        }
    }
}
