package org.netrel.formats.tables;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.netrel.api.InputException;
import org.netrel.api.NetworkTables;
import org.netrel.api.NetworkTables.Doubt;
import org.netrel.api.Source;
import org.netrel.api.Table;
import org.netrel.formats.shared.AttributeTable;
import org.netrel.formats.shared.Lines;
import org.netrel.formats.shared.LinkEnds;
import org.netrel.formats.transport.DimacsFormat;

/** Reads an edge list. Almost any text splits into words, so whatever could be something else is refused. */
final class EdgeList {
    private static final String LIST = "\\[(?:" + NumpyScalars.STRING + "|\\[[^\\[\\]]*+]|[^\\[\\]'\"]++)*+]";
    private static final Pattern PYTHON_ENTRY = Pattern.compile("\\G[{,]\\s*+['\"]([^'\"]*+)['\"]:\\s*+("
            + NumpyScalars.STRING + "|" + LIST + "|[(\\[{][^)\\]}]*+.|[^,}]++)");

    private final Source source;
    private final Lines lines;
    private final Headings known;
    private final List<String> notes = new ArrayList<>();
    private final SkippedRows skipped = new SkippedRows();
    private final TrailingComments trailing = new TrailingComments();
    private List<String> headings = List.of();

    EdgeList(Source source) {
        this.source = source;
        lines = new Lines(source, source.text());
        known = new Headings(source);
    }

    /** Whether the first lines are alike: two names each, and then only numbers, unless there is a header. */
    static boolean fits(Source source) {
        if (source.start().startsWith("%%MatrixMarket")) {
            return false;
        }
        String name = source.name().toLowerCase(Locale.ROOT);
        boolean table = name.endsWith(".csv") || name.endsWith(".tsv");
        Lines lines = Lines.atStart(source);
        int width = 0;
        for (int rows = 0; rows < Headings.TITLE_ROWS && lines.next(); ) {
            if (isComment(lines.text())) {
                continue;
            }
            if (lines.text().startsWith("c ") && new DimacsFormat().recognises(source)) {
                return false;
            }
            EdgeRow row = EdgeRow.of(lines.text());
            List<String> cells = row.cells();
            if (rows++ == 0) {
                width = cells.size();
                if (new Headings(source).countIn(cells) >= 2) {
                    return cells.stream().allMatch(EdgeRow::isName);
                }
                // A table's first row is a header, unless it is all numbers.
                if ((table || EdgeRow.isDelimited(lines.text()))
                        && !cells.stream().allMatch(EdgeRow::isNumber)) {
                    return false;
                }
            }
            if (cells.size() != width || !row.isLink()) {
                return false;
            }
        }
        return width > 0;
    }

    NetworkTables read() {
        AttributeTable table = null;
        boolean named = false;
        while (lines.next()) {
            if (isComment(lines.text())) {
                if (table == null) {
                    readComment();
                }
                skipped.addComment(
                        lines.number(), lines.text(), EdgeRow.of(lines.text()).cells());
                continue;
            }
            EdgeRow row = EdgeRow.of(lines.text());
            if (table == null) {
                boolean header = known.countIn(row.cells()) >= 2;
                named = header || headings.size() == row.cells().size();
                headings = header
                        ? row.cells()
                        : named ? headings : numbered(row.cells().size());
                table = new AttributeTable(source, headings.toArray(String[]::new));
                if (header) {
                    continue;
                }
            }
            check(row, named);
            trailing.add(lines.number(), row);
            table.add(
                    lines.number(),
                    attributes(NumpyScalars.inLiteral(row.dictionary())),
                    row.cells().toArray(String[]::new));
        }
        if (table == null) {
            throw lines.fault("there are no links; write two nodes on each line");
        }
        Table links = table.build();
        if (!named) {
            refuseDoubtfulFirstRow(links);
            if (headings.size() > 2) {
                notes.add("the numbers after the two nodes have no headings, and count only where the study names"
                        + " them, as in columns: {failure: column 3}");
            }
        }
        return NetworkTables.of(links, false, notes).withDoubts(doubts(links, named));
    }

    private List<Doubt> doubts(Table links, boolean named) {
        skipped.retainComments(row -> hasShapeOfLink(EdgeRow.of(row.text()), named));
        List<Doubt> doubts = skipped.doubts(
                links,
                known.ends(headings).orElse(LinkEnds.FIRST_TWO),
                row -> EdgeRow.of(row.text()).quoted());
        trailing.doubt(links).ifPresent(doubts::add);
        if (!named && headings.stream().skip(2).noneMatch(known::isWanted)) {
            Adjacency.doubt(links, headings.size()).ifPresent(doubts::add);
        }
        return doubts;
    }

    private boolean hasShapeOfLink(EdgeRow row, boolean named) {
        return row.cells().size() == headings.size() && (named || row.isLink());
    }

    private void readComment() {
        String comment = lines.text().replaceFirst("^[#%/]++\\s*+", "");
        List<String> cells = EdgeRow.of(comment).cells();
        if (known.countIn(cells) >= 2 && known.countIn(cells.subList(0, 2)) == 2) {
            headings = cells;
        } else if (notes.isEmpty() && comment.matches("(?i)(directed graph|asym )(?s:.*)")) {
            notes.add("the comment on line " + lines.number() + " calls the graph directed, but an edge list is"
                    + " two-way unless the study says directed: true");
        }
    }

    private void check(EdgeRow row, boolean named) {
        if (!hasShapeOfLink(row, named)) {
            throw lines.fault("this line is not "
                    + (named ? String.join(" ", headings) : "two nodes and as many numbers as the first link has")
                    + "; quote any name with a space in it, and start a comment with #"
                    + (named ? "" : "; if this is an adjacency list or matrix, " + Adjacency.REMEDY));
        }
    }

    private Map<String, String> attributes(String dictionary) {
        if (dictionary.isEmpty() || dictionary.equals("{}")) {
            return Map.of();
        }
        Map<String, String> attributes = new LinkedHashMap<>();
        Matcher entry = PYTHON_ENTRY.matcher(dictionary);
        int end = 0;
        while (entry.find()) {
            String value = entry.group(2).replaceFirst("^(['\"])(.*)\\1$", "$2");
            AttributeTable.put(attributes, entry.group(1), entry.group(2).equals("None") ? "" : value);
            end = entry.end();
        }
        if (!dictionary.substring(end).equals("}")) {
            throw lines.fault("the attributes cannot be read; write them as {'failure': 0.001}");
        }
        return attributes;
    }

    /** Some lists start with a header of their own, and some with the numbers of nodes and links. */
    private void refuseDoubtfulFirstRow(Table links) {
        String one = links.cell(0, 0);
        String other = links.cell(0, 1);
        int rest = links.rowCount() - 1;
        boolean counted = other.equals(Integer.toString(rest));
        if (rest == 0 || (!counted && (EdgeRow.isNumber(one) || EdgeRow.isNumber(other)))) {
            return;
        }
        Set<String> nodes = new HashSet<>();
        for (int row = 1; row <= rest; row++) {
            nodes.add(links.cell(row, 0));
            nodes.add(links.cell(row, 1));
        }
        if (counted ? one.equals(Integer.toString(nodes.size())) : !nodes.contains(one) && !nodes.contains(other)) {
            throw new InputException(
                    source.place(links.line(0)),
                    "this could be a link or " + (counted ? "the numbers of nodes and links" : "a header")
                            + "; if it is a link, put the line 'from to' above it, and if not, start it with #");
        }
    }

    private static List<String> numbered(int width) {
        return Stream.concat(
                        Stream.of("from", "to"),
                        Stream.iterate(3, n -> n <= width, n -> n + 1).map(n -> "column " + n))
                .toList();
    }

    private static boolean isComment(String line) {
        return line.startsWith("#") || line.startsWith("%") || line.startsWith("//");
    }
}
