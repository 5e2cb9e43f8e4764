package org.netrel.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Writes networks in each format. In a template, $ starts a field: a and b are a link's ends, p its failure
 * probability, i its number or a node's, and n and m the numbers of nodes and links. Nodes are numbered from 1.
 */
enum NetworkFile {
    CSV("", "", "from,to,failure\n", "$a,$b,$p\n", ""),
    TSV("", "", "from\tto\tfailure\n", "$a\t$b\t$p\n", ""),
    XLSX(
            "<worksheet><sheetData>",
            "",
            "<row><c t='str'><v>from</v></c><c t='str'><v>to</v></c><c t='str'><v>failure</v></c></row>",
            "<row><c><v>$a</v></c><c><v>$b</v></c><c><v>$p</v></c></row>",
            "</sheetData></worksheet>"),
    EDGELIST("# Köln\n", "", "", "$a $b\n", ""),
    GRAPHML(
            "<graphml>\n<!-- Köln -->\n<key id='f' for='edge' attr.name='failure'/>\n<graph edgedefault='undirected'>\n",
            "<node id='$i'/>\n",
            "",
            "<edge source='$a' target='$b'><data key='f'>$p</data></edge>\n",
            "</graph>\n</graphml>\n"),
    GML("graph [\nlabel \"Köln\"\n", "node [ id $i ]\n", "", "edge [ source $a target $b failure $p ]\n", "]\n"),
    JSON(
            "{\"graph\": {\"name\": \"Köln\"}, \"nodes\": [\n",
            "$,{\"id\": $i}\n",
            "], \"edges\": [\n",
            "$,{\"source\": $a, \"target\": $b, \"failure\": $p}\n",
            "]}\n"),
    DOT("graph Köln {\n", "$i;\n", "", "$a -- $b [failure=\"$p\"];\n", "}\n"),
    DIMACS("c Köln\np max $n $m\n", "", "", "a $a $b 1\n", ""),
    SNDLIB(
            "?SNDlib native format; type: network; version: 1.0\n# Köln\nNODES (\n",
            "$i\n",
            ")\nLINKS (\n",
            "L$i ( $a $b ) 0.00 0.00 0.00 0.00 ( )\n",
            ")\n"),
    SNDLIB_XML(
            "<network>\n<networkStructure>\n<nodes>\n",
            "<node id='$i'/>\n",
            "</nodes>\n<links>\n",
            "<link id='L$i'><source>$a</source><target>$b</target></link>\n",
            "</links>\n</networkStructure>\n</network>\n"),
    MATPOWER(
            "function mpc = grid\n% Köln\nmpc.bus = [\n",
            "$i 1 0;\n", "];\nmpc.branch = [\n", "$a $b 0 0 0 10 0 0 0 0 1;\n", "];\n"),
    EPANET("[TITLE]\nKöln\n[JUNCTIONS]\n", "$i 0\n", "[PIPES]\n", "P$i $a $b 100 12 100\n", "[END]\n"),
    GEOJSON(
            "{\"type\": \"FeatureCollection\", \"name\": \"Köln\", \"features\": [\n",
            "",
            "",
            "$,{\"type\": \"Feature\", \"properties\": {\"from\": $a, \"to\": $b, \"failure\": $p}, \"geometry\": {\"type\": \"LineString\", \"coordinates\": [[5.$a, 52], [5.$b, 53]]}}\n",
            "]}\n"),
    DRAWIO(
            "<mxfile>\n<diagram name='Köln'>\n<mxGraphModel>\n<root>\n",
            "<mxCell id='$i' vertex='1'/>\n",
            "",
            "<object id='e$i' failure='$p'><mxCell edge='1' source='$a' target='$b'/></object>\n",
            "</root>\n</mxGraphModel>\n</diagram>\n</mxfile>\n"),
    GEXF(
            "<gexf>\n<!-- Köln -->\n<graph>\n<attributes class='edge'><attribute id='f' title='failure'/></attributes>\n<nodes>\n",
            "<node id='$i'/>\n",
            "</nodes>\n<edges>\n",
            "<edge source='$a' target='$b'><attvalues><attvalue for='f' value='$p'/></attvalues></edge>\n",
            "</edges>\n</graph>\n</gexf>\n"),
    PAJEK("% Köln\n*Vertices $n\n", "$i\n", "*Edges\n", "$a $b 1 failure $p\n", ""),
    TGF("", "$i\n", "#\n", "$a $b Köln\n", ""),
    TNTP("<NUMBER OF NODES> $n\n<NUMBER OF LINKS> $m\n<END OF METADATA>\n~ Köln\n", "", "", "$a $b 900 1 ;\n", "");

    private final String head;
    private final String node;
    private final String middle;
    private final String link;
    private final String tail;

    NetworkFile(String head, String node, String middle, String link, String tail) {
        this.head = head;
        this.node = node;
        this.middle = middle;
        this.link = link;
        this.tail = tail;
    }

    record Link(int from, int to, String failure) {}

    /** A random tree and further random links, which may be parallel. */
    static List<Link> random(int nodes, int links, Random random) {
        return IntStream.range(0, links)
                .mapToObj(index -> {
                    int to = index + 2 <= nodes ? index + 2 : 2 + random.nextInt(nodes - 1);
                    return new Link(1 + random.nextInt(to - 1), to, "0.00" + (1 + random.nextInt(999)));
                })
                .toList();
    }

    String format() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    boolean isOneWay() {
        return this == DIMACS || this == TGF || this == TNTP;
    }

    boolean holdsFailures() {
        return link.contains("$p");
    }

    byte[] write(int nodes, List<Link> links) {
        StringBuilder text = new StringBuilder(head.replace("$n", "" + nodes).replace("$m", "" + links.size()));
        for (int number = 1; number <= nodes; number++) {
            fill(text, node, number, links.get(0));
        }
        text.append(middle);
        for (int index = 0; index < links.size(); index++) {
            fill(text, link, index + 1, links.get(index));
        }
        String whole = text.append(tail).toString();
        if (this != XLSX) {
            return whole.getBytes(UTF_8);
        }
        return zip(Map.of(
                "xl/workbook.xml",
                "<workbook xmlns:r='urn:r'><sheets><sheet name='Sheet1' r:id='s'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='s' Type='/worksheet' Target='s.xml'/></Relationships>",
                "xl/s.xml",
                whole));
    }

    static byte[] zip(Map<String, String> parts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (String name : parts.keySet().stream().sorted().toList()) {
                ZipEntry entry = new ZipEntry(name);
                entry.setTime(0);
                zip.putNextEntry(entry);
                zip.write(parts.getOrDefault(name, "").getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void fill(StringBuilder text, String template, int number, Link link) {
        for (int at = 0; at < template.length(); at++) {
            if (template.charAt(at) != '$') {
                text.append(template.charAt(at));
                continue;
            }
            switch (template.charAt(++at)) {
                case 'a' -> text.append(link.from);
                case 'b' -> text.append(link.to);
                case 'p' -> text.append(link.failure);
                case 'i' -> text.append(number);
                default -> text.append(number > 1 ? "," : "");
            }
        }
    }
}
