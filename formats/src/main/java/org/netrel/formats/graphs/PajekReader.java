package org.netrel.formats.graphs;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.netrel.api.NetworkTables;
import org.netrel.api.Source;
import org.netrel.formats.shared.AttributeTable;
import org.netrel.formats.shared.BoundedList;
import org.netrel.formats.shared.BoundedTable;
import org.netrel.formats.shared.Lines;
import org.netrel.formats.shared.Numbers;
import org.netrel.formats.shared.Remarks;

/** One pass over the first network of a Pajek file. Arcs are one-way and edges two-way; so is a matrix, as it is symmetric or not. */
final class PajekReader {
    private static final Pattern TOKEN = Pattern.compile("\"([^\"]*+)\"?|\\S++");
    private static final Pattern TIMES = Pattern.compile("\\[[\\d,*\\h-]++]");

    private final Source source;
    private final Lines lines;
    private final Remarks remarks = new Remarks();
    private final BoundedList<Edge> edges;
    private final Map<Integer, Map.Entry<Integer, Map<String, String>>> described = new HashMap<>();
    private final Set<String> relations = new LinkedHashSet<>();
    private final Map<List<Integer>, Edge> matrix = new LinkedHashMap<>();
    private String section = "";
    private String relation = "";
    private int vertices = -1;
    private int firstMode;
    private int verticesLine;
    private long entries;

    private record Edge(int line, int from, int to, boolean isArc, Map<String, String> data) {}

    PajekReader(Source source) {
        this.source = source;
        lines = new Lines(source, source.text());
        edges = new BoundedList<>(source, 300);
    }

    NetworkTables read() {
        while (lines.next() && !section.equals("ended")) {
            List<String> words = TOKEN.matcher(lines.text())
                    .results()
                    .map(token -> Objects.requireNonNullElse(token.group(1), token.group()))
                    .toList();
            if (lines.text().startsWith("*")) {
                begin(words);
            } else if (!lines.text().startsWith("%") && !words.isEmpty()) {
                row(words);
            }
        }
        endMatrix();
        if (vertices < 0) {
            throw lines.fault("there is no network here; give a Pajek file with *Vertices and its *Arcs or *Edges");
        }
        return tables();
    }

    private NetworkTables tables() {
        AttributeTable nodes = new AttributeTable(source, "id");
        for (int vertex = 1; vertex <= vertices; vertex++) {
            Map.Entry<Integer, Map<String, String>> own =
                    described.getOrDefault(vertex, Map.entry(verticesLine, Map.of()));
            nodes.add(own.getKey(), own.getValue(), Integer.toString(vertex));
        }
        List<Edge> all = edges.complete();
        boolean areArcs = !all.isEmpty() && all.stream().allMatch(Edge::isArc);
        AttributeTable links = new AttributeTable(source, "from", "to", "directed");
        all.forEach(edge -> links.add(
                edge.line,
                edge.data,
                Integer.toString(edge.from),
                Integer.toString(edge.to),
                edge.isArc && !areArcs ? "true" : ""));
        return remarks.on(nodes.build(), links.build(), areArcs);
    }

    private void begin(List<String> words) {
        endMatrix();
        String keyword = words.get(0).toLowerCase(Locale.ROOT);
        boolean isOfOtherData = section.equals("other") && !keyword.equals("*network");
        if (keyword.equals("*vertices") && !isOfOtherData && vertices < 0) {
            vertices = whole(words, 1, BoundedTable.MOST_ROWS);
            firstMode = words.size() > 2 && words.get(2).matches("\\d+") ? whole(words, 2, vertices) : 0;
            verticesLine = lines.number();
            section = keyword;
        } else if (keyword.matches("\\*network|\\*vertices") && !isOfOtherData) {
            section = vertices < 0 ? "" : "ended";
            if (vertices >= 0) {
                remarks.doubt(
                        "networks",
                        lines.number(),
                        "a second network starts here, and only the first was read; save the one to study in a file of its own");
            }
        } else if (keyword.matches("\\*(?:(?:arcs|edges)(?:list)?|matrix)")) {
            section = keyword;
            relation = words.size() > 1 && words.get(1).startsWith(":") ? words.get(Math.min(2, words.size() - 1)) : "";
        } else if (isOfOtherData
                || keyword.matches("\\*(?:partition|vector|permutation|cluster|hierarchy|description)")) {
            section = "other";
        } else {
            throw lines.fault("'" + words.get(0)
                    + "' cannot be read; give *Vertices, *Arcs, *Edges, *Arcslist, *Edgeslist or *Matrix");
        }
    }

    private void row(List<String> words) {
        if (!section.equals("other")
                && TIMES.matcher(lines.text().replaceAll("\"[^\"]*+\"", "")).find()) {
            remarks.doubt(
                    "times",
                    lines.number(),
                    "this network changes over time, and was read with all that it has at any time; save it at one time");
        }
        switch (section) {
            case "*vertices" -> vertex(words);
            case "*arcs", "*edges" -> {
                boolean hasRelation = words.get(0).endsWith(":");
                relation = hasRelation ? words.get(0) : relation;
                List<String> rest = words.subList(hasRelation ? 1 : 0, words.size());
                Map<String, String> data = new LinkedHashMap<>();
                boolean hasWeight = rest.size() > 2 && Numbers.isNumber(rest.get(2));
                if (hasWeight) {
                    data.put("weight", rest.get(2));
                }
                parameters(rest, hasWeight ? 3 : 2, data);
                add(new Edge(lines.number(), vertex(rest, 0), vertex(rest, 1), section.equals("*arcs"), data));
            }
            case "*arcslist", "*edgeslist" ->
                IntStream.range(1, words.size())
                        .forEach(at -> add(new Edge(
                                lines.number(),
                                vertex(words, 0),
                                vertex(words, at),
                                section.equals("*arcslist"),
                                new LinkedHashMap<>())));
            case "*matrix" -> words.forEach(this::entry);
            default -> {
                // Text before the vertices, and the rows of partitions and vectors, say nothing of the network.
            }
        }
    }

    private void vertex(List<String> words) {
        Map<String, String> data = new LinkedHashMap<>();
        if (words.size() > 1) {
            data.put("label", words.get(1));
        }
        IntStream.range(2, words.size() - 1)
                .filter(at -> Numbers.isNumber(words.get(at)) && Numbers.isNumber(words.get(at + 1)))
                .findFirst()
                .ifPresent(at -> {
                    data.put("x", words.get(at));
                    // Pajek's y runs down the page.
                    data.put("y", Double.toString(-Numbers.of(words.get(at + 1), "y", lines::fault)));
                });
        parameters(words, 2, data);
        if (described.put(vertex(words, 0), Map.entry(lines.number(), data)) != null) {
            throw lines.fault("the vertex " + words.get(0) + " is listed twice; keep one line");
        }
    }

    /** networkx writes attributes as pairs among the parameters of the drawing, whose names are short. */
    private static void parameters(List<String> words, int first, Map<String, String> data) {
        for (int at = first; at + 1 < words.size(); at++) {
            String name = words.get(at);
            if (name.equals("l")
                    || (name.matches("\\p{Alpha}\\w{2,}+")
                            && !name.matches(
                                    "(?i)ellipse|box|diamond|triangle|cross|empty|circle|house|man|woman|[xy]_fact|s_size|l?phi|fos|font"))) {
                AttributeTable.put(data, name.equals("l") ? "label" : name, words.get(++at));
            } else if (name.matches("\\p{Alpha}\\w?|[xy]_fact|s_size|l?phi|fos|font")) {
                at++;
            }
        }
    }

    /** A row may go on over several lines. With two modes, the rows are the first and the columns the second. */
    private void entry(String word) {
        int columns = vertices - firstMode;
        if (columns <= 0 || entries >= (long) columns * (firstMode > 0 ? firstMode : vertices)) {
            throw lines.fault("the matrix has more entries than the vertices allow; correct *Vertices, or the matrix");
        }
        int row = (int) (entries / columns) + 1;
        int column = (int) (entries++ % columns) + 1 + firstMode;
        if (Numbers.of(word, "an entry of the matrix", lines::fault) != 0) {
            matrix.put(
                    List.of(row, column),
                    new Edge(lines.number(), row, column, firstMode == 0, new LinkedHashMap<>(Map.of("weight", word))));
        }
    }

    private void endMatrix() {
        if (section.equals("*matrix")
                && entries < (long) (vertices - firstMode) * (firstMode > 0 ? firstMode : vertices)) {
            throw lines.fault("the matrix has fewer entries than the vertices need; copy the whole file");
        }
        boolean isSymmetric =
                matrix.keySet().stream().allMatch(ends -> matrix.containsKey(List.of(ends.get(1), ends.get(0))));
        matrix.values().stream()
                .filter(edge -> !isSymmetric || edge.from <= edge.to)
                .forEach(edge -> add(isSymmetric ? new Edge(edge.line, edge.from, edge.to, false, edge.data) : edge));
        matrix.clear();
        entries = 0;
    }

    private void add(Edge edge) {
        if (!relation.isEmpty()) {
            edge.data.put("relation", relation);
        }
        if (relations.add(relation) && relations.size() == 2) {
            remarks.doubt(
                    "relations",
                    edge.line,
                    "the relations '" + String.join("' and '", relations)
                            + "' were read as one network; to study one, set network: {links: FILE, leave_out: {relation: [NAME]}}");
        }
        edges.add(edge.line, edge);
    }

    private int vertex(List<String> words, int at) {
        int vertex = whole(words, at, Math.max(0, vertices));
        if (vertex == 0) {
            throw lines.fault("Pajek numbers its vertices from 1; correct the 0");
        }
        return vertex;
    }

    private int whole(List<String> words, int at, int most) {
        String word = at < words.size() ? words.get(at) : "";
        if (!word.matches("-?\\d{1,9}") || Math.abs(Integer.parseInt(word)) > most) {
            throw lines.fault((word.isEmpty() ? "a number is missing" : "'" + word + "' cannot stand here")
                    + "; give a whole number up to " + most);
        }
        return Math.abs(Integer.parseInt(word));
    }
}
