package org.netrel.formats;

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
import org.netrel.api.Source;
import org.netrel.api.Table;

/** Reads an edge list. Almost any text splits into words, so whatever could be something else is refused. */
final class EdgeList {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++[.,]?\\d*+|\\.\\d++)([eE][-+]?\\d++)?%?");
    private static final Pattern NAME = Pattern.compile("(?!--|->)[^{}\\[\\]<>=,;|\\p{Cntrl}]++(?<!:)");
    private static final Pattern QUOTED_OR_WORD = Pattern.compile("\"([^\"]*+)\"|\\([^()]*+\\)|\\S++");
    private static final Pattern PYTHON_ENTRY =
            Pattern.compile("\\G[{,]\\s*+['\"]([^'\"]*+)['\"]:\\s*+('[^']*+'|\"[^\"]*+\"|[(\\[{][^)\\]}]*+.|[^,}]++)");
    private static final Pattern COMMENT = Pattern.compile("\\s#(\\s|$)");

    private final Source source;
    private final Lines lines;
    private final Headings known;
    private final List<String> notes = new ArrayList<>();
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
            List<String> cells = Row.of(lines.text()).cells;
            if (rows++ == 0) {
                width = cells.size();
                if (new Headings(source).countIn(cells) >= 2) {
                    return cells.stream().allMatch(NAME.asMatchPredicate());
                }
                // A table's first row is a header, unless it is all numbers.
                if ((table || isDelimited(lines.text())) && !cells.stream().allMatch(EdgeList::isNumber)) {
                    return false;
                }
            }
            if (cells.size() != width || !isLink(cells)) {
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
                continue;
            }
            Row row = Row.of(lines.text());
            if (table == null) {
                boolean header = known.countIn(row.cells) >= 2;
                named = header || headings.size() == row.cells.size();
                headings = header ? row.cells : named ? headings : numbered(row.cells.size());
                table = new AttributeTable(source, headings.toArray(String[]::new));
                if (header) {
                    continue;
                }
            }
            check(row.cells, named);
            table.add(lines.number(), attributes(row.dictionary), row.cells.toArray(String[]::new));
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
        return NetworkTables.of(links, false, notes);
    }

    private void readComment() {
        String comment = lines.text().replaceFirst("^[#%/]++\\s*+", "");
        List<String> cells = Row.of(comment).cells;
        if (known.countIn(cells) >= 2 && known.countIn(cells.subList(0, 2)) == 2) {
            headings = cells;
        } else if (notes.isEmpty() && comment.matches("(?i)(directed graph|asym )(?s:.*)")) {
            notes.add("the comment on line " + lines.number() + " calls the graph directed, but an edge list is"
                    + " two-way unless the study says directed: true");
        }
    }

    private void check(List<String> cells, boolean named) {
        if (cells.size() != headings.size() || (!named && !isLink(cells))) {
            throw lines.fault("this line is not "
                    + (named ? String.join(" ", headings) : "two nodes and as many numbers as the first link has")
                    + "; quote any name with a space in it, and start a comment with #");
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
        if (rest == 0 || (!counted && (isNumber(one) || isNumber(other)))) {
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

    private static boolean isLink(List<String> cells) {
        for (int column = 0; column < cells.size(); column++) {
            String cell = cells.get(column);
            if (column < 2 ? !(cell.startsWith("(") || NAME.matcher(cell).matches()) : !isNumber(cell)) {
                return false;
            }
        }
        return cells.size() >= 2;
    }

    private static boolean isNumber(String cell) {
        return NUMBER.matcher(cell).matches();
    }

    private static boolean isComment(String line) {
        return line.startsWith("#") || line.startsWith("%") || line.startsWith("//");
    }

    private static boolean isDelimited(String line) {
        return line.indexOf(';') >= 0 || Lines.words(line).stream().limit(1).anyMatch(EdgeList::hasComma);
    }

    private static boolean hasComma(String word) {
        return word.indexOf(',') >= 0 && !word.startsWith("(") && !word.startsWith("\"");
    }

    /** A line's cells, and the Python dictionary that networkx writes after them. */
    private record Row(List<String> cells, String dictionary) {
        static Row of(String line) {
            int brace = line.endsWith("}") ? line.indexOf('{') : -1;
            String text = brace >= 0 ? line.substring(0, brace) : line;
            if (text.indexOf('#') >= 0) {
                text = COMMENT.split(text, 2)[0];
            }
            return new Row(split(text.strip()), brace >= 0 ? line.substring(brace) : "");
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
}
