package org.netrel.formats.graphs;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.netrel.api.InputException;
import org.netrel.api.NetworkTables;
import org.netrel.api.Source;
import org.netrel.formats.shared.AttributeTable;
import org.netrel.formats.shared.Numbers;
import org.netrel.formats.shared.Remarks;
import org.netrel.formats.shared.Xml;

/** The cells of one page of a drawing: shapes, connectors, and the groups and layers that hold them. */
final class DrawioPage {
    private static final Pattern TAG = Pattern.compile("<(/?(?:br|div|p|li|tr|td)\\b)?[^<>]*+>");
    private static final Pattern ENTITY = Pattern.compile("&(?:#(\\d{1,5})|(\\w{2,4}));");
    private static final Map<String, String> ENTITIES =
            Map.of("amp", "&", "lt", "<", "gt", ">", "quot", "\"", "apos", "'", "nbsp", " ");
    private static final Set<String> OWN =
            Set.of("id", "label", "placeholders", "tooltip", "link", "linkTarget", "tags");
    private static final int DEEPEST = 100;

    private final String name;
    private final int line;
    private final int fixedLine;
    private final Map<String, Shape> cells = new LinkedHashMap<>();

    /** A cell, with the attributes of its {@code mxCell}, of its geometry, and of the user's data. */
    private record Shape(
            int line, String id, Map<String, String> cell, Map<String, String> geometry, Map<String, String> data) {
        String get(String attribute) {
            return cell.getOrDefault(attribute, "");
        }

        boolean isConnector() {
            return get("edge").equals("1");
        }

        double place(String attribute) {
            String text = geometry.getOrDefault(attribute, "");
            return Numbers.isNumber(text) ? Double.parseDouble(text.replaceFirst("[dD]", "e")) : 0;
        }
    }

    /** Reads a model, from a cursor that has just entered it. In a packed page everything is on the one line that is given. */
    DrawioPage(String name, Xml xml, int fixedLine) {
        this.name = name;
        this.fixedLine = fixedLine;
        line = fixedLine > 0 ? fixedLine : xml.line();
        while (xml.nextChild()) {
            while (xml.nextChild()) {
                read(xml);
            }
        }
    }

    String name() {
        return name;
    }

    int line() {
        return line;
    }

    boolean hasConnectors() {
        return cells.values().stream().anyMatch(Shape::isConnector);
    }

    NetworkTables tables(Source source, Remarks remarks) {
        AttributeTable links = new AttributeTable(source, "from", "to", "id");
        Set<String> joined = new HashSet<>();
        for (Shape connector :
                cells.values().stream().filter(Shape::isConnector).toList()) {
            List<Shape> ends = Stream.of("source", "target")
                    .map(end -> cells.get(connector.get(end)))
                    .filter(Objects::nonNull)
                    // A connector's label is a cell within it.
                    .map(end ->
                            holders(end).filter(Shape::isConnector).findFirst().orElse(end))
                    .toList();
            if (ends.size() < 2 || ends.stream().anyMatch(Shape::isConnector)) {
                remarks.doubt(
                        "loose-connectors",
                        connector.line,
                        "the connector " + describe(connector)
                                + (ends.size() < 2 ? " has a loose end" : " ends on another connector")
                                + ends.stream()
                                        .filter(end -> !end.isConnector())
                                        .map(end -> " (the other is at " + describe(end) + ")")
                                        .findFirst()
                                        .orElse("")
                                + ", and was left out; if it is a link, drag that end onto a shape");
                remarks.count("connectors that do not join two shapes, and were left out");
            } else {
                if (connector.get("style").contains("strokeColor=none")
                        || holders(connector)
                                .anyMatch(holder -> holder.get("visible").equals("0"))) {
                    DrawingHints.hide(connector.data);
                }
                ends.forEach(end -> joined.add(end.id));
                links.add(connector.line, connector.data, ends.get(0).id, ends.get(1).id, connector.id);
            }
        }
        if (joined.isEmpty()) {
            throw new InputException(
                    source.place(line),
                    "no connector of this page joins two shapes, so there are no links; drag the connectors' ends onto the shapes");
        }
        AttributeTable nodes = new AttributeTable(source, "id");
        Map<String, Shape> byHolder = new HashMap<>();
        cells.values().stream().filter(shape -> joined.contains(shape.id)).forEach(shape -> {
            shape.data.putIfAbsent(
                    "x",
                    Double.toString(holders(shape)
                                    .mapToDouble(holder -> holder.place("x"))
                                    .sum()
                            + shape.place("width") / 2));
            shape.data.putIfAbsent(
                    "y",
                    Double.toString(-holders(shape)
                                    .mapToDouble(holder -> holder.place("y"))
                                    .sum()
                            - shape.place("height") / 2));
            nodes.add(shape.line, shape.data, shape.id);
            doubtPort(shape, joined, byHolder, remarks);
        });
        return remarks.on(nodes.build(), links.build(), false);
    }

    /** Connectors that end at the ports or the caption of one device may all mean that device. */
    private void doubtPort(Shape shape, Set<String> joined, Map<String, Shape> byHolder, Remarks remarks) {
        Shape holder = cells.get(shape.get("parent"));
        boolean isPort = shape.geometry.getOrDefault("relative", "").equals("1")
                || shape.get("style").matches("(?s)(?:.*;)?(?:text;|port\\b|shape=port).*");
        Shape other = holder == null || !holder.get("vertex").equals("1")
                ? null
                : joined.contains(holder.id) ? holder : isPort ? byHolder.putIfAbsent(holder.id, shape) : null;
        if (other != null) {
            remarks.doubt(
                    "parts-of-shapes",
                    shape.line,
                    describe(shape) + " and " + describe(other)
                            + " belong to one shape or group, but were read as two nodes with no link between them; "
                            + "if they are one, end all their connectors at one of them");
        }
    }

    /** A cell and those that hold it, outwards. */
    private Stream<Shape> holders(Shape shape) {
        return Stream.iterate(shape, Objects::nonNull, inner -> cells.get(inner.get("parent")))
                .limit(DEEPEST);
    }

    /** A cell with data is wrapped in an element whose attributes are those. */
    private void read(Xml xml) {
        int at = fixedLine > 0 ? fixedLine : xml.line();
        boolean isWrapped = !xml.name().equals("mxCell");
        Map<String, String> outer = xml.attributes();
        Shape shape = new Shape(
                at, xml.attribute("id"), isWrapped ? new HashMap<>() : outer, new HashMap<>(), new LinkedHashMap<>());
        xml.text(
                () -> {
                    if (xml.name().matches("mxCell|mxGeometry")) {
                        xml.attributes()
                                .forEach((xml.name().equals("mxCell") ? shape.cell : shape.geometry)::putIfAbsent);
                    }
                },
                (inner, text) -> {});
        String label = outer.getOrDefault(isWrapped ? "label" : "value", "");
        if (isWrapped) {
            outer.forEach((key, value) -> {
                if (!OWN.contains(key)) {
                    shape.data.put(key, value);
                }
            });
            label = outer.containsKey("placeholders")
                    ? Pattern.compile("%([\\w -]++)%")
                            .matcher(label)
                            .replaceAll(key -> Matcher.quoteReplacement(outer.getOrDefault(key.group(1), key.group())))
                    : label;
        }
        label = (shape.get("style").matches("(?s).*(?:html=1|whiteSpace=wrap).*") ? plain(label) : label)
                .replaceAll("[\\s\\h]++", " ")
                .strip();
        if (!label.isEmpty()) {
            shape.data.put("label", label);
        }
        if (!shape.id.isEmpty() && cells.putIfAbsent(shape.id, shape) != null) {
            throw xml.fault("two cells have the id '" + shape.id + "'; open the drawing in draw.io, and save it again");
        }
    }

    private static String plain(String html) {
        return ENTITY.matcher(TAG.matcher(html).replaceAll(tag -> tag.group(1) == null ? "" : " "))
                .replaceAll(entity -> Matcher.quoteReplacement(
                        entity.group(1) == null
                                ? ENTITIES.getOrDefault(entity.group(2), entity.group())
                                : Character.toString(Integer.parseInt(entity.group(1)))));
    }

    private static String describe(Shape shape) {
        return "'" + shape.data.getOrDefault("label", shape.id) + "'";
    }
}
