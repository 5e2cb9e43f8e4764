package org.netrel.formats.tables;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.netrel.api.Source;
import org.netrel.api.Table;
import org.netrel.formats.shared.LinkEnds;

/** Tells a table's header from the titles above it, by the headings that the study looks for. */
final class Headings {
    /** How far down a header is sought, in rows that are not blank. */
    static final int TITLE_ROWS = 50;

    private static final Set<String> ENDS = Set.of("from", "to", "source", "target");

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

    boolean isWanted(String heading) {
        return wanted.contains(Table.normalHeading(heading));
    }

    /** Whether the study takes the table for one of links, and not of nodes. */
    boolean wantLinks() {
        return wanted.contains("from") || !wanted.contains("id");
    }

    /** Where a table of links has their ends. If the study names those, they are taken to be the first that it wants. */
    Optional<LinkEnds> ends(List<String> header) {
        boolean usual = nameBothEnds(header);
        List<Integer> columns = IntStream.range(0, header.size())
                .filter(column ->
                        usual ? ENDS.contains(Table.normalHeading(header.get(column))) : isWanted(header.get(column)))
                .limit(2)
                .boxed()
                .toList();
        return wantLinks() && columns.size() == 2
                ? Optional.of(new LinkEnds(columns.get(0), columns.get(1)))
                : Optional.empty();
    }

    static boolean nameBothEnds(List<String> cells) {
        Set<String> all = cells.stream().map(Table::normalHeading).collect(Collectors.toSet());
        return (all.contains("from") || all.contains("source")) && (all.contains("to") || all.contains("target"));
    }

    static String titleNote(int headerLine) {
        return "the text above the header on line " + headerLine + " was skipped";
    }
}
