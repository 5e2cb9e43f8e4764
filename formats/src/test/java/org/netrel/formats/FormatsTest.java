package org.netrel.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netrel.api.InputException;
import org.netrel.api.NetworkFormat;
import org.netrel.api.NetworkTables;
import org.netrel.api.Source;
import org.netrel.api.Table;
import org.netrel.formats.graphs.GmlFormat;
import org.netrel.formats.graphs.GraphMlFormat;
import org.netrel.formats.tables.CsvFormat;

class FormatsTest {
    private static final String CSV = "from,to,failure\nKöln,\"b, \"\"c\"\"\",0.1\n";
    private static final String GML = """
            Creator "x" # a comment
            graph [
              directed 1
              node [ id 0 label "A &amp; K&#246;ln" graphics [ x 1.5 y 2 Line [ point [ x 9 ] ] ] ]
              node [ id b kind router ]
              edge [ source 0 target b failure 1e-3 from "elsewhere" ]
              edge [ source 0 target b ]
            ]
            """;
    private static final String GRAPHML = """
            <?xml version="1.0"?>
            <graphml xmlns:y="urn:y">
              <key id="f" for="edge" attr.name="failure"><default>0.5</default></key>
              <graph edgedefault="undirected">
                <node id="a"><data key="g"><y:Shape><y:NodeLabel>Hut <y:Model/></y:NodeLabel></y:Shape></data></node>
                <node id="frame"><graph edgedefault="undirected"><node id="b"/></graph></node>
                <edge id="e" source="a" target="b" directed="true"><data key="f">0.1</data></edge>
                <edge source="b" target="a"/>
              </graph>
            </graphml>
            """;
    private static final Map<NetworkFormat, String> SAMPLES =
            Map.of(new CsvFormat(), CSV, new GmlFormat(), GML, new GraphMlFormat(), GRAPHML);

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252"})
    void csvIsTheSameInEveryEncoding(String encoding) {
        Source source = source(CSV.replace("\n", "\r\n").getBytes(Charset.forName(encoding)));
        assertThat(rows(new CsvFormat().read(source).links()))
                .containsExactly("2 {from=Köln, to=b, \"c\", failure=0.1}");
        assertThat(source.assumedEncoding().isPresent()).isEqualTo(encoding.equals("windows-1252"));
    }

    @Test
    void aMixtureOfEncodingsIsRefused() {
        byte[] bytes = (CSV + "K?ln,c,0.1").getBytes(UTF_8);
        bytes[CSV.getBytes(UTF_8).length + 1] = (byte) 'ö';
        assertThatThrownBy(() -> new CsvFormat().read(source(bytes))).hasMessageStartingWith("file:3: ");
    }

    @Test
    void csvSkipsTitlesBlankRowsAndCommentsButCountsTheirLines() {
        NetworkTables tables =
                read(new CsvFormat(), "Links, 2026\n\nFrom;To;Note\n a ; b ;\"x\ny\"\n;;\n# c;d\nb;c;0,5;\n");
        assertThat(rows(tables.links())).containsExactly("4 {From=a, To=b, Note=x\ny}", "8 {From=b, To=c, Note=0,5}");
        assertThat(tables.notes()).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a,b,0,01", "a,\"b,0.1", "a,\"b\"c,0.1", "#a,b,0.1"})
    void csvRefusesDoubtfulRows(String row) {
        assertThatThrownBy(() -> read(new CsvFormat(), CSV + row)).hasMessageStartingWith("file:3: ");
    }

    @Test
    void gmlKeepsAttributesAndParallelEdges() {
        NetworkTables tables = read(new GmlFormat(), GML);
        assertThat(tables.directed()).isTrue();
        assertThat(rows(tables.nodes().orElseThrow()))
                .containsExactly("4 {id=0, label=A & Köln, x=1.5, y=2}", "5 {id=b, kind=router}");
        assertThat(rows(tables.links()))
                .containsExactly("6 {from=0, to=b, failure=1e-3, data from=elsewhere}", "7 {from=0, to=b}");
    }

    @Test
    void graphMlHasDefaultsDrawnLabelsAndNestedNodes() {
        NetworkTables tables = read(new GraphMlFormat(), GRAPHML);
        assertThat(tables.directed()).isFalse();
        assertThat(rows(tables.nodes().orElseThrow())).containsExactly("5 {id=a, label=Hut}", "6 {id=b}");
        assertThat(rows(tables.links()))
                .containsExactly("7 {from=a, to=b, failure=0.1, id=e, directed=true}", "8 {from=b, to=a, failure=0.5}");
    }

    @Test
    void xmlLoadsNothingFromOutside(@TempDir Path folder) throws IOException {
        String outside =
                Files.writeString(folder.resolve("outside"), "no DTD").toUri().toString();
        String withDtd = GRAPHML.replace("<graphml ", "<!DOCTYPE graphml SYSTEM '" + outside + "'><graphml ");
        assertThat(read(new GraphMlFormat(), withDtd).links().rowCount()).isEqualTo(2);
        String withEntity = GRAPHML.replace("Hut", "&x;")
                .replace("<graphml ", "<!DOCTYPE graphml [<!ENTITY x SYSTEM '" + outside + "'>]><graphml ");
        assertThatThrownBy(() -> read(new GraphMlFormat(), withEntity)).hasMessageStartingWith("file:5: ");
    }

    @Test
    void eachFormatRecognisesOnlyItsOwn() {
        SAMPLES.forEach((format, own) -> {
            for (String sample : List.of(CSV, GML, GRAPHML, "graph {\ngraph [a=b]\nnode [shape = box]\n}")) {
                assertThat(format.recognises(source(sample.getBytes(UTF_8)))).isEqualTo(sample.equals(own));
            }
        });
    }

    @Test
    void graphFilesThatAreCutShortAreRefused() {
        for (int length = 0; length < GML.strip().length(); length++) {
            String start = GML.substring(0, length);
            assertThatThrownBy(() -> read(new GmlFormat(), start)).isInstanceOf(InputException.class);
        }
        for (int length = 0; length < GRAPHML.strip().length(); length++) {
            String start = GRAPHML.substring(0, length);
            assertThatThrownBy(() -> read(new GraphMlFormat(), start)).isInstanceOf(InputException.class);
        }
    }

    @Test
    void damageGivesTablesOrAFaultAtALine() {
        SAMPLES.forEach((format, sample) -> {
            Random random = new Random(1);
            for (int trial = 0; trial < 1000; trial++) {
                byte[] bytes = sample.getBytes(UTF_8);
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
                try {
                    format.read(source(bytes));
                } catch (InputException e) {
                    assertThat(e.place().orElseThrow()).matches("file:[1-9]\\d*");
                }
            }
        });
    }

    static NetworkTables read(NetworkFormat format, String text) {
        return format.read(source(text.getBytes(UTF_8)));
    }

    static Source source(byte[] bytes) {
        return Source.of("file", bytes, Set.of("from", "to"));
    }

    static List<String> rows(Table table) {
        return IntStream.range(0, table.rowCount())
                .mapToObj(row -> {
                    Map<String, String> cells = new LinkedHashMap<>();
                    for (int column = 0; column < table.headings().size(); column++) {
                        cells.put(table.headings().get(column), table.cell(row, column));
                    }
                    cells.values().removeIf(String::isEmpty);
                    return table.line(row) + " " + cells;
                })
                .toList();
    }
}
