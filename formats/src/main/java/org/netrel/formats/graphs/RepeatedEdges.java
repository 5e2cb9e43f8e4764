package org.netrel.formats.graphs;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.netrel.api.NetworkTables;
import org.netrel.api.NetworkTables.Doubt;
import org.netrel.api.Table;

/** In a graph that says it is no multigraph, edges between the same ends are one link, and later attributes win. */
final class RepeatedEdges {
    private final Table edges;
    private final String remedy;
    private final long[] ends;
    private final Map<Long, List<Integer>> repeats = new HashMap<>();
    private final List<Doubt> doubts = new ArrayList<>();

    private RepeatedEdges(Table edges, boolean directed, String remedy) {
        this.edges = edges;
        this.remedy = remedy;
        ends = new long[edges.rowCount()];
        int own = edges.headings().indexOf("directed");
        Map<String, Integer> numbers = new HashMap<>();
        for (int row = 0; row < ends.length; row++) {
            long from = numbers.computeIfAbsent(edges.cell(row, 0), node -> numbers.size());
            long to = numbers.computeIfAbsent(edges.cell(row, 1), node -> numbers.size());
            boolean oneWay = DrawingHints.isOneWay(own < 0 ? "" : edges.cell(row, own), directed);
            ends[row] = oneWay || from <= to ? (from << 32) + to : (to << 32) + from;
        }
        // Most such graphs repeat nothing, and sorting finds that out without an object for each edge.
        long[] sorted = ends.clone();
        Arrays.sort(sorted);
        for (int i = 1; i < sorted.length; i++) {
            if (sorted[i] == sorted[i - 1]) {
                repeats.computeIfAbsent(sorted[i], pair -> new ArrayList<>());
            }
        }
    }

    /** Merges them. {@code multigraph} is how the file would say that they are parallel links. */
    static NetworkTables merge(NetworkTables graph, String multigraph) {
        String remedy = "if they are parallel links, write " + multigraph;
        RepeatedEdges edges = new RepeatedEdges(graph.links(), graph.directed(), remedy);
        if (edges.repeats.isEmpty()) {
            return graph;
        }
        Table links = edges.merged();
        List<String> notes = new ArrayList<>(graph.notes());
        notes.add("edges that repeat another, and are one with it as the graph is no multigraph: "
                + (graph.links().rowCount() - links.rowCount()) + "; " + remedy);
        return graph.nodes()
                .map(nodes -> NetworkTables.of(nodes, links, graph.directed(), notes))
                .orElseGet(() -> NetworkTables.of(links, graph.directed(), notes))
                .withDoubts(edges.doubts);
    }

    private Table merged() {
        for (int row = 0; row < ends.length; row++) {
            List<Integer> group = repeats.get(ends[row]);
            if (group != null) {
                group.add(row);
            }
        }
        Table.Builder links = Table.builder();
        edges.headings().forEach(links::addColumn);
        for (int row = 0; row < ends.length; row++) {
            List<Integer> group = repeats.getOrDefault(ends[row], List.of(row));
            if (group.get(0) == row) {
                links.addRow(edges.line(row));
                for (int column = 0; column < edges.headings().size(); column++) {
                    links.set(column, column < 2 ? edges.cell(row, column) : lastValue(group, column));
                }
            }
        }
        return links.build();
    }

    private String lastValue(List<Integer> group, int column) {
        String value = "";
        for (int row : group) {
            String next = edges.cell(row, column);
            if (doubts.isEmpty() && !value.isEmpty() && !next.isEmpty() && !agree(value, next)) {
                doubts.add(new Doubt(
                        "multigraph",
                        edges.line(row),
                        "edges between '" + edges.cell(row, 0) + "' and '" + edges.cell(row, 1) + "' differ in '"
                                + edges.headings().get(column) + "', " + value + " and " + next
                                + "; the graph says that it is no multigraph, so they were read as one link with the"
                                + " last value; " + remedy));
            }
            value = next.isEmpty() ? value : next;
        }
        return value;
    }

    private static boolean agree(String one, String other) {
        try {
            return one.equals(other)
                    || (one.length() + other.length() < 100
                            && new BigDecimal(one).compareTo(new BigDecimal(other)) == 0);
        } catch (NumberFormatException notNumbers) {
            return false;
        }
    }
}
