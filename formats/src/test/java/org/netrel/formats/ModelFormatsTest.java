package org.netrel.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.netrel.api.InputException;
import org.netrel.api.NetworkFormat;
import org.netrel.api.Source;
import org.netrel.api.Table;
import org.netrel.formats.graphs.DrawioFormat;
import org.netrel.formats.power.PypsaFormat;
import org.netrel.testkit.FormatContract;

/** Each reader of a model against the contract, and in other encodings and line ends. */
class ModelFormatsTest {
    abstract static class Sample extends FormatContract {
        private final String name;
        private final String text;
        private final List<String> links;

        Sample(String name, String text, String... links) {
            this.name = name;
            this.text = text;
            this.links = List.of(links);
        }

        @Override
        protected String name() {
            return name;
        }

        @Override
        protected byte[] sample() {
            return text.getBytes(StandardCharsets.UTF_8);
        }

        @Override
        protected List<String> links() {
            return links;
        }

        @Test
        void isToldByItsContentInAnyEncoding() {
            NetworkFormat format = ServiceLoader.load(NetworkFormat.class).stream()
                    .map(ServiceLoader.Provider::get)
                    .filter(found -> found.name().equals(name))
                    .findAny()
                    .orElseThrow();
            for (byte[] bytes : List.of(
                    ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_8),
                    text.replace('\n', '\r').getBytes(StandardCharsets.ISO_8859_1),
                    text.strip().getBytes(StandardCharsets.UTF_16),
                    text.getBytes(StandardCharsets.UTF_16LE))) {
                Source source = Source.of("unnamed", bytes, Set.of("from", "to"));
                assertThat(format.recognises(source)).isTrue();
                Table table = format.read(source).links();
                assertThat(IntStream.range(0, table.rowCount())
                                .mapToObj(row -> table.cell(row, 0) + "--" + table.cell(row, 1)))
                        .isEqualTo(links);
            }
        }
    }

    @Nested
    class Epanet extends Sample {
        Epanet() {
            super("epanet", """
                    [JUNCTIONS]
                     Köln 0 5 ; a comment
                     "b c" 0
                    [TANKS]
                     t 1 2 0 5 9
                    [PIPES]
                     p Köln "b c" 10 12 100 0 CV
                    [PUMPS]
                     q t Köln SPEED 1.2
                    [VALVES]
                     v t "b c" 6 prv 50
                    [STATUS]
                     q 0
                    [RULES]
                    RULE 1
                    IF TANK t LEVEL ABOVE 1
                    THEN PUMP q STATUS IS OPEN
                    [OPTIONS]
                     Units LPS
                    """, "Köln--b c", "t--Köln", "t--b c");
        }
    }

    @Nested
    class GeoJson extends Sample {
        GeoJson() {
            super("geojson", """
                    {"features": [
                     {"properties": {"name": "Köln"}, "geometry": {"coordinates": [5, 52, 30], "type": "Point"}},
                     {"properties": null, "geometry": {"type": "MultiLineString", "coordinates": [[[5, 52], [5, 52.1]], [[5, 52.2], [5, 52.1]]]}},
                     {"id": 7, "geometry": {"type": "LineString", "coordinates": [[5, 52.2], [6, 52]]}}
                    ], "type": "FeatureCollection"}
                    """, "Köln--5 52.2", "5 52.2--6 52");
        }
    }

    @Nested
    class Pandapower extends Sample {
        Pandapower() {
            super("pandapower", """
                    {"_module": "os", "_class": "pandapowerNet", "_object": {
                     "bus": {"_class": "system", "_object": "{'columns':['name','vn_kv'],'index':[3,5,8],'data':[['Köln',20],[null,20],[null,0.4]]}"},
                     "line": {"_object": "{'columns':['from_bus','to_bus','max_i_ka','in_service'],'index':[0],'data':[[3,5.0,0.3,true]]}"},
                     "trafo": {"_object": "{'columns':['hv_bus','lv_bus','sn_mva'],'index':[0],'data':[[5,8,0.63]]}"},
                     "load": {"_object": "{'columns':['bus','p_mw'],'index':[0],'data':[[8,0.2]]}"}}}
                    """.replace("'", "\\\""), "3--5", "5--8");
        }
    }

    @Nested
    class Psse extends Sample {
        Psse() {
            super("psse", """
                    0, 100.00, 33, 0, 0, 50.00 / a comment

                    a title
                    1,'KÖLN / N', 110.0,3
                    2,'ST JOHN'S', 110.0
                    3 'C' 20.0 1
                    0 / END OF BUS DATA
                    3,'1',1,,,12.5
                    0
                    0
                    1,'1',10
                    0
                    1,-2,'1',0.1,0.2,0,50
                    0
                    2,3,0,'1'
                    0,0.1,100
                    1.0,0,0,40
                    1.0,0
                    0
                    Q
                    """, "1--2", "2--3");
        }
    }

    @Nested
    class Drawio extends Sample {
        Drawio() {
            super("drawio", """
                    <mxfile><diagram name="one"><mxGraphModel><root><mxCell id="0"/><mxCell id="1" parent="0"/>
                    <object id="a" label="&lt;b&gt;Köln&lt;/b&gt;" failure="0.1"><mxCell vertex="1" style="html=1" parent="1"><mxGeometry x="4" y="5"/></mxCell></object>
                    <mxCell id="b" vertex="1" parent="1"/><mxCell id="e" edge="1" source="a" target="b" parent="1"/>
                    </root></mxGraphModel></diagram></mxfile>
                    """, "a--b");
        }
    }

    @Nested
    class Gexf extends Sample {
        Gexf() {
            super("gexf", """
                    <gexf version="1.3"><graph defaultedgetype="directed">
                    <attributes class="edge"><attribute id="0" title="failure"><default>0.1</default></attribute></attributes>
                    <nodes><node id="Köln"><nodes><node id="b"/></nodes></node></nodes>
                    <edges><edge source="Köln" target="b" type="mutual"><attvalues><attvalue for="0" value="0.2"/></attvalues></edge></edges>
                    </graph></gexf>
                    """, "Köln--b");
        }
    }

    @Nested
    class Pajek extends Sample {
        Pajek() {
            super(
                    "pajek",
                    "% a comment\n*Vertices 3\n1 \"Köln Süd\" 0.1 0.2\n*Arcs\n1 2 1.0\n*Edgeslist\n3 1 2\n*Matrix\n0 1 0\n1 0 0\n0 0 0\n*Partition p\n*Vertices 3\n1\n1\n2\n",
                    "1--2",
                    "3--1",
                    "3--2",
                    "1--2");
        }
    }

    @Nested
    class Tgf extends Sample {
        Tgf() {
            super("tgf", "1 Köln Süd\n2 b\n3\n#\n1 2 a label\n3 1\n", "1--2", "3--1");
        }
    }

    @Nested
    class Tntp extends Sample {
        Tntp() {
            super(
                    "tntp",
                    "<NUMBER OF NODES> 2\n<NUMBER OF LINKS> 2\n<END OF METADATA>\n~\tinit_node\tterm_node\tcapacity\t;\n\t1\t2\t900\t;\n2 1 800;\n",
                    "1--2",
                    "2--1");
        }
    }

    @Nested
    class Matrix extends Sample {
        Matrix() {
            super("matrix", ",b,Köln,c\nKöln,1,0,0\nb,0,1,1.0\nc,1,0,0\n", "Köln--b", "b--c");
        }
    }

    @Test
    void aDamagedPypsaFolderIsReadOrRefused() {
        Map<String, String> files = Map.of(
                "buses.csv",
                "name,x,y\na,1,2\nb,0,0\n",
                "lines.csv",
                "name,bus0,bus1,s_nom,length,active\nl,a,b,5,2,True\n",
                "links.csv",
                "name,bus0,bus1,p_nom,p_min_pu\nl,b,a,4,-1\n",
                "loads.csv",
                "name,bus\nd,b\n",
                "loads-p_set.csv",
                ",d\n0,1\n1,3\n",
                "generators.csv",
                "name,bus,p_nom\ng,a,9\n");
        List<String> names = files.keySet().stream().sorted().toList();
        SplittableRandom random = new SplittableRandom(1);
        int refused = 0;
        for (int trial = 0; trial < 2000; trial++) {
            Map<String, byte[]> damaged = new HashMap<>();
            files.forEach((name, text) -> damaged.put(name, text.getBytes(StandardCharsets.UTF_8)));
            byte[] one = damaged.get(names.get(random.nextInt(names.size())));
            one[random.nextInt(one.length)] = (byte) random.nextInt(256);
            try {
                new PypsaFormat()
                        .read(Source.ofFolder(
                                "grid",
                                name -> Optional.ofNullable(damaged.get(name))
                                        .map(bytes -> Source.of("grid/" + name, bytes, Set.of()))));
            } catch (InputException e) {
                assertThat(e.place().orElseThrow()).matches("grid/[\\w-]+\\.csv:\\d+");
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 1999);
    }

    @Test
    void aPageThatUnpacksPastTheLimitIsRefused() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (DeflaterOutputStream out = new DeflaterOutputStream(packed, new Deflater(Deflater.BEST_SPEED, true))) {
            for (int megabyte = 0; megabyte < 65; megabyte++) {
                out.write(new byte[1 << 20]);
            }
        }
        byte[] file = ("<mxfile><diagram>" + Base64.getEncoder().encodeToString(packed.toByteArray())
                        + "</diagram></mxfile>")
                .getBytes(StandardCharsets.UTF_8);
        assertThatThrownBy(() -> new DrawioFormat().read(Source.of("big.drawio", file, Set.of())))
                .hasMessageContaining("big.drawio:1: the pages unpack to more than 64 MB");
    }
}
