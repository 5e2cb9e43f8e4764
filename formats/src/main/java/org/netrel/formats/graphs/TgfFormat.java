package org.netrel.formats.graphs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.netrel.api.InputException;
import org.netrel.api.NetworkTables;
import org.netrel.api.Source;
import org.netrel.formats.shared.AttributeTable;
import org.netrel.formats.shared.Format;
import org.netrel.formats.shared.Lines;
import org.netrel.formats.shared.Numbers;
import org.netrel.formats.shared.Remarks;

/** The Trivial Graph Format of yEd: a line for each node, a hash sign, and a line for each edge. What follows the ids is a label. */
public final class TgfFormat extends Format {
    /** Called by the service loader. */
    public TgfFormat() {
        super("tgf", "The Trivial Graph Format: nodes, a hash sign, and edges", "tgf");
    }

    /** An edge list may have a bare hash sign as a comment, but then its first column repeats or its second names nodes. */
    @Override
    public boolean recognises(Source source) {
        if (isNamedSo(source)
                && !source.start().isBlank()
                && !source.start().stripLeading().matches("(?s)[<{].*")) {
            return true;
        }
        if (source.text().indexOf('#') < 0) {
            return false;
        }
        try {
            Lines lines = new Lines(source, source.text());
            Set<String> ids = new HashSet<>();
            List<String> labels = new ArrayList<>();
            while (lines.next() && !lines.text().equals("#")) {
                List<String> words = Lines.words(lines.text());
                if (words.isEmpty() || lines.text().startsWith("#") || !ids.add(words.get(0))) {
                    return false;
                }
                labels.add(words.size() == 1 || words.get(1).equals(words.get(0)) ? "" : words.get(1));
            }
            int edges = 0;
            for (; !ids.isEmpty() && edges < 100 && lines.next(); edges++) {
                List<String> words = Lines.words(lines.text());
                if (words.size() < 2 || !ids.containsAll(words.subList(0, 2))) {
                    return false;
                }
            }
            return edges > 0
                    && !labels.stream().allMatch(Numbers::isNumber)
                    && 2 * labels.stream().filter(ids::contains).count() < labels.size();
        } catch (InputException somethingElse) {
            return false;
        }
    }

    @Override
    protected NetworkTables tables(Source source) {
        Lines lines = new Lines(source, source.text());
        AttributeTable nodes = new AttributeTable(source, "id");
        AttributeTable links = new AttributeTable(source, "from", "to");
        boolean couldBeLinks = !isNamedSo(source);
        Set<String> labels = new HashSet<>();
        boolean isNumbered = true;
        while (lines.next() && !lines.text().startsWith("#")) {
            String[] parts = lines.text().split("\\s+", 2);
            couldBeLinks &=
                    parts.length == 2 && Lines.words(parts[1]).stream().skip(1).allMatch(Numbers::isNumber);
            isNumbered &= Numbers.isNumber(parts[0]) && labels.add(parts[parts.length - 1]);
            nodes.add(lines.number(), label(parts, 1), parts[0]);
        }
        if (!lines.text().startsWith("#")) {
            throw lines.fault("there is no line with a # between the nodes and the edges; add one");
        }
        Remarks remarks = new Remarks();
        if (couldBeLinks && !isNumbered) {
            remarks.doubt(
                    "edge-list",
                    lines.number(),
                    "the lines above this # were read as the nodes of TGF, with their labels; if they are links, set network: {links: FILE, format: edgelist}");
        }
        remarks.doubt(
                Remarks.DIRECTION,
                lines.number(),
                "TGF does not say whether its edges are one-way, and they were read so, as yEd does; if they are two-way, set network: {links: FILE, directed: false}");
        while (lines.next()) {
            String[] parts = lines.text().split("\\s+", 3);
            if (parts.length < 2) {
                throw lines.fault("this is no edge; give the ids of two nodes");
            }
            links.add(lines.number(), label(parts, 2), parts[0], parts[1]);
        }
        return remarks.on(nodes.build(), links.build(), true);
    }

    private static Map<String, String> label(String[] parts, int at) {
        return at < parts.length ? Map.of("label", parts[at]) : Map.of();
    }
}
