package org.netrel.formats;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.netrel.api.Source;
import org.netrel.api.Table;

/** Tells a table's header from the titles above it, by the headings that the study looks for. */
final class Headings {
    /** How far down a header is sought, in rows that are not blank. */
    static final int TITLE_ROWS = 50;

    private final Set<String> wanted;

    Headings(Source source) {
        wanted = source.headings().stream().map(Table::normalHeading).collect(Collectors.toSet());
    }

    /** How many different wanted headings a row has. */
    int countIn(List<String> cells) {
        Set<String> found = new HashSet<>();
        for (String cell : cells) {
            found.add(Table.normalHeading(cell));
        }
        found.retainAll(wanted);
        return found.size();
    }

    static boolean nameBothEnds(List<String> cells) {
        Set<String> all = cells.stream().map(Table::normalHeading).collect(Collectors.toSet());
        return (all.contains("from") || all.contains("source")) && (all.contains("to") || all.contains("target"));
    }

    static String titleNote(int headerLine) {
        return "the text above the header on line " + headerLine + " was skipped";
    }
}
