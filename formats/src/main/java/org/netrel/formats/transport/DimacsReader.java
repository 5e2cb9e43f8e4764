package org.netrel.formats.transport;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.netrel.api.InputException;
import org.netrel.api.NetworkTables;
import org.netrel.api.Source;
import org.netrel.api.Table;
import org.netrel.formats.shared.AttributeTable;
import org.netrel.formats.shared.BoundedTable;
import org.netrel.formats.shared.Lines;

/** One pass over a DIMACS file, whose problem line says what the other lines mean and how many there are. */
final class DimacsReader {
    private static final List<String> ENDS = List.of("from", "to");
    private static final Map<String, List<String>> COLUMNS = Map.of(
            "max",
            List.of("from", "to", "capacity"),
            "min",
            List.of("from", "to", "lower bound", "capacity", "cost"),
            "sp",
            List.of("from", "to", "weight"),
            "edge",
            ENDS,
            "edges",
            ENDS,
            "col",
            ENDS);

    private final Source source;
    private final Lines lines;
    private final Map<Integer, Map<String, String>> nodeData = new HashMap<>();
    private final List<String> notes = new ArrayList<>();
    private int nodeCount;

    DimacsReader(Source source) {
        this.source = source;
        lines = new Lines(source, source.text());
    }

    static boolean isComment(String line) {
        return line.startsWith("c") || line.startsWith("C");
    }

    NetworkTables read() {
        List<String> problem = next();
        String kind = problem.size() == 4 ? problem.get(1).toLowerCase(Locale.ROOT) : "";
        List<String> columns = COLUMNS.get(kind);
        if (columns == null || !problem.get(0).equalsIgnoreCase("p")) {
            throw lines.fault("a problem line should come here; write p, then max, min, sp or edge, then the numbers"
                    + " of nodes and links");
        }
        int problemLine = lines.number();
        nodeCount = count(problem.get(2));
        int linkCount = count(problem.get(3));
        boolean directed = columns.size() > 2;
        String letter = directed ? "a" : "e";
        AttributeTable table = new AttributeTable(source, columns.toArray(String[]::new));
        boolean bounded = false;
        for (List<String> words = next(); !words.isEmpty(); words = next()) {
            if (words.get(0).equalsIgnoreCase("n") && words.size() == 3) {
                describe(kind, node(words.get(1)), words.get(2));
            } else if (words.get(0).equalsIgnoreCase(letter) && words.size() == columns.size() + 1) {
                String[] cells = words.subList(1, words.size()).toArray(String[]::new);
                cells[0] = Integer.toString(node(cells[0]));
                cells[1] = Integer.toString(node(cells[1]));
                bounded |= kind.equals("min") && !cells[2].equals("0");
                table.add(lines.number(), Map.of(), cells);
            } else {
                throw lines.fault("this is not a link; write " + letter + ", then " + String.join(", ", columns));
            }
        }
        Table links = table.build();
        if (links.rowCount() != linkCount) {
            throw new InputException(
                    source.place(problemLine),
                    "this line promises " + linkCount + " links, but the file has " + links.rowCount()
                            + "; correct the number, or check that the file is whole");
        }
        if (bounded) {
            notes.add("the lower bounds on flows were left out");
        }
        AttributeTable nodes = new AttributeTable(source, "id");
        for (int node = 1; node <= nodeCount; node++) {
            nodes.add(problemLine, nodeData.getOrDefault(node, Map.of()), Integer.toString(node));
        }
        return NetworkTables.of(nodes.build(), links, directed, notes);
    }

    private void describe(String kind, int node, String value) {
        Map<String, String> data = Map.of("value", value);
        if (kind.equals("min")) {
            data = value.startsWith("-") ? Map.of("demand", value.substring(1)) : Map.of("supply", value);
        } else if (kind.equals("max")) {
            if (!value.equals("s") && !value.equals("t")) {
                throw lines.fault("a node cannot be '" + value + "'; mark the source with s and the sink with t");
            }
            data = Map.of("role", value.equals("s") ? "source" : "sink");
        }
        if (nodeData.put(node, data) != null) {
            throw lines.fault("the node " + node + " is described twice; remove one line");
        }
    }

    private List<String> next() {
        while (lines.next()) {
            if (!isComment(lines.text())) {
                return Lines.words(lines.text());
            }
        }
        return List.of();
    }

    private int node(String word) {
        long node = whole(word);
        if (node < 1 || node > nodeCount) {
            throw lines.fault("there is no node '" + word + "'; give a number from 1 to " + nodeCount);
        }
        return (int) node;
    }

    private int count(String word) {
        long count = whole(word);
        if (count < 0) {
            throw lines.fault("'" + word + "' is not a count; give the numbers of nodes and links");
        }
        if (count > BoundedTable.MOST_ROWS) {
            throw BoundedTable.tooManyRows(source, lines.number());
        }
        return (int) count;
    }

    private static long whole(String word) {
        try {
            return Long.parseLong(word);
        } catch (NumberFormatException notWhole) {
            return -1;
        }
    }
}
