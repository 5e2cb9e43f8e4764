package org.netrel.formats.transport;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.netrel.api.NetworkTables;
import org.netrel.api.Source;
import org.netrel.api.Table;
import org.netrel.formats.shared.AttributeTable;
import org.netrel.formats.shared.Format;
import org.netrel.formats.shared.Lines;
import org.netrel.formats.shared.Remarks;

/** The network files of the Transportation Networks for Research collection. Every link is one-way. */
public final class TntpFormat extends Format {
    private static final Pattern METADATA =
            Pattern.compile("(?im)^\\h*+<(?:NUMBER OF (?:ZONES|NODES|LINKS)|END OF METADATA)>");
    private static final Pattern LENGTH_UNIT =
            Pattern.compile("(?im)^\\h*+(?:<ORIGINAL HEADER>|~).{0,200}?\\blength\\h*+\\((km|m|ft|feet|mi|miles)\\)");
    private static final List<String> COLUMNS =
            List.of("capacity", "length", "free_flow_time", "b", "power", "speed", "toll", "link_type");

    /** Called by the service loader. */
    public TntpFormat() {
        super("tntp", "A road network in TNTP", "tntp");
    }

    @Override
    public boolean recognises(Source source) {
        return source.start().indexOf('<') >= 0
                && METADATA.matcher(source.start()).find();
    }

    @Override
    protected NetworkTables tables(Source source) {
        Lines lines = new Lines(source, source.text());
        Map<String, Integer> stated = metadata(lines);
        Matcher unit = LENGTH_UNIT.matcher(source.start());
        String length = unit.find() ? "length (" + unit.group(1) + ")" : "length";
        Remarks remarks = new Remarks();
        AttributeTable links = new AttributeTable(source, "from", "to");
        Map<Long, Integer> firstLines = new TreeMap<>();
        List<String> columns = COLUMNS;
        int count = 0;
        while (lines.next()) {
            String text = lines.text().replaceFirst(";.*", "").strip();
            if (text.startsWith("~") && count == 0) {
                columns = headings(text).orElse(columns);
            } else if (!text.startsWith("~") && !text.isEmpty()) {
                List<String> cells = Lines.words(text);
                if (cells.size() < 2
                        || !cells.get(0).matches("\\d{1,18}")
                        || !cells.get(1).matches("\\d{1,18}")) {
                    throw lines.fault(
                            "this is no link; give the numbers of two nodes, and then its capacity and length");
                }
                Map<String, String> data = new LinkedHashMap<>();
                for (int at = 2; at < Math.min(cells.size(), columns.size() + 2); at++) {
                    data.put(columns.get(at - 2).equals("length") ? length : columns.get(at - 2), cells.get(at));
                }
                long[] ends = {Long.parseLong(cells.get(0)), Long.parseLong(cells.get(1))};
                Arrays.stream(ends).forEach(node -> firstLines.putIfAbsent(node, lines.number()));
                links.add(lines.number(), data, Long.toString(ends[0]), Long.toString(ends[1]));
                if (length.equals("length")) {
                    remarks.doubt(
                            Remarks.LENGTH_UNIT,
                            lines.number(),
                            "TNTP does not say the unit of its lengths, which were read as km; name it, as in network: {links: FILE, units: {length: mi}}");
                }
                count++;
            }
        }
        if (count != stated.getOrDefault("NUMBER OF LINKS", count)) {
            throw lines.fault("the file has " + count + " links but states " + stated.get("NUMBER OF LINKS")
                    + "; copy the whole file, or correct <NUMBER OF LINKS>");
        }
        int firstThrough = stated.getOrDefault("FIRST THRU NODE", 1);
        if (firstThrough > 1) {
            remarks.doubt(
                    "through-nodes",
                    1,
                    "no route may pass through the nodes below " + firstThrough
                            + ", by <FIRST THRU NODE>, but they were read like any other; "
                            + "to bar them, give those that are no terminals in_service: false under network.nodes");
        }
        AttributeTable nodes = new AttributeTable(source, "id");
        firstLines.forEach((node, line) -> nodes.add(line, Map.of(), node.toString()));
        if (firstLines.size() < stated.getOrDefault("NUMBER OF NODES", 0)) {
            remarks.note("nodes that no link names were left out: "
                    + (stated.getOrDefault("NUMBER OF NODES", 0) - firstLines.size()));
        }
        return remarks.on(nodes.build(), links.build(), true);
    }

    private static Map<String, Integer> metadata(Lines lines) {
        Map<String, Integer> stated = new HashMap<>();
        Pattern entry = Pattern.compile("<([^>]*+)>\\h*+(\\d{1,9}\\b)?.*");
        while (lines.next()) {
            Matcher found = entry.matcher(lines.text().toUpperCase(Locale.ROOT));
            String key = found.matches() ? found.group(1) : "";
            if (key.equals("END OF METADATA")) {
                return stated;
            }
            if (key.equals("TOTAL OD FLOW")) {
                throw lines.fault("this is TNTP's table of trips; give the network, whose name ends in _net.tntp");
            }
            if (!key.isEmpty() && found.group(2) != null) {
                stated.put(key, Integer.parseInt(found.group(2)));
            }
        }
        throw lines.fault("there is no <END OF METADATA>; give TNTP's network file, whose name ends in _net.tntp");
    }

    /** The order of the first columns is fixed, and their headings vary. Any further ones go by their own. */
    private static Optional<List<String>> headings(String comment) {
        String header = comment.substring(1).strip();
        List<String> cells = header.contains("\t")
                ? Stream.of(header.split("\t", -1))
                        .map(String::strip)
                        .filter(cell -> !cell.isEmpty())
                        .toList()
                : Lines.words(header);
        if (cells.size() < 3 || !cells.get(0).matches("(?i)init.node|tail|from")) {
            return Optional.empty();
        }
        return Optional.of(cells.stream()
                .skip(2)
                .map(cell -> cell.matches("(?i)capacity.*")
                        ? "capacity"
                        : cell.matches("(?i)length\\h*\\(.*") ? cell : Table.normalHeading(cell))
                .toList());
    }
}
