package org.netrel.launcher.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Studies of models and maps, whose answers are worked out by hand. */
class ModelStudiesTest {
    private static final String TENTH = "defaults: {links: {failure: 0.1}}\n";
    private static final String WATER =
            "[RESERVOIRS]\nr 9\n[JUNCTIONS]\nx 0\nb 0 4\n[PIPES]\np x b 2000 12 100\nshut r b 5 12 100 0 Closed\n[PUMPS]\nq r x HEAD 1\n[OPTIONS]\nUNITS LPS\n";

    @TempDir
    Path folder;

    @Test
    void defaultsGoByKindAndATableAddsColumns() throws IOException {
        write("town.inp", WATER);
        write("data.csv", "id,MTBF (h)\np,3\n");
        String rest =
                "service: {from: file, to: file}\nmission_time: 1 year\ndefaults: {links: {failures_per_km_year: 0.5";
        assertThat(run("network: town.inp\n" + rest + "}}").err()).contains("town.inp:10", "by: {type: {pump:");
        assertThat(sound("network: town.inp\n" + rest + ", by: {type: {PUMP: {failure: 0.5}}}}}"))
                .isCloseTo(1 - 0.5 * Math.exp(-1), within(1e-12));
        assertThat(
                        sound(
                                "network: {links: town.inp, link_data: data.csv}\nterminals: [r, b]\ndefaults: {links: {mttr: 1, failure: 0.2}}"))
                .isCloseTo(0.4, within(1e-12));
        assertThat(run(
                                "network: town.inp\nterminals: [r, b]\ndefaults: {links: {failure: 0.1, by: {type: {pumps: {failure: 0}}}}}",
                                "--strict")
                        .err())
                .contains("no row in service has the value 'pumps'");
        assertThat(run("network: town.inp\nflow: file\n" + TENTH).err())
                .contains("an EPANET model gives no capacities");
    }

    @Test
    void filesOfLinksKeepTheirOwnHeadingsAndRepeat() throws IOException {
        write("lines.csv", "from,to,availability\na,b,90%\n");
        write(
                "more.json",
                "{\"directed\": true, \"nodes\": {\"b\": {}, \"c\": {}}, \"edges\": {\"T\": {\"source\": \"b\", \"target\": \"c\", \"failure\": 0.5}}}");
        assertThat(sound("network: [lines.csv, more.json]\nterminals: [c, a]")).isEqualTo(1);
        assertThat(sound("network: [lines.csv, more.json]\nterminals: [a, c]\noverrides: {links: {T: {parallel: 2}}}"))
                .isCloseTo(0.325, within(1e-12));
    }

    @Test
    void aPypsaFolderGivesItsPeakAndRepeats() throws IOException {
        Files.createDirectory(folder.resolve("grid"));
        write("grid/buses.csv", "name\na\nb\n");
        write("grid/lines.csv", "name,bus0,bus1,s_nom\n1,a,b,5\n");
        write("grid/links.csv", "name,bus0,bus1,p_nom\n1,a,b,4\n2,b,a,9\n");
        write("grid/loads.csv", "name,bus\nd,b\n");
        write("grid/loads-p_set.csv", ",d\n0,1\n1,6\n");
        write("grid/generators.csv", "name,bus,p_nom\ng,a,9\n");
        assertThat(sound("network: grid\nflow: file\n" + TENTH)).isCloseTo(0.19, within(1e-12));
        assertThat(sound("network: grid\nflow: file\ndefaults: {links: {failure: 0}, generators: {failure: 0.3}}"))
                .isCloseTo(0.3, within(0.01));
        Files.createSymbolicLink(folder.resolve("grid/stores.csv"), write("outside.csv", "name\n"));
        assertThat(run("network: grid\nflow: file\n" + TENTH).err()).contains("leads out of its folder");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            35 | 0 / END OF SYSTEM-WIDE DATA~ | 0,0,0,0,1,0,0,100,0,1,0,0,1,1,100,7 | ,0,0,0,N,6,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0 | 0~
            34 | GENERAL, THRSHZ=0.0001~0~ | 0,0,0,0,1,0,100,0,1,0,0,1,1,100,7 | ,0,0,0,N,6,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0 | 0~
            32 | '' | 0,0,0,0,1,0,100,0,1,0,0,1,1,100,7 | ,0,0,0,6,0,0,0,0,0,0,0 | ''
            """)
    void eachVersionOfPsseHasItsOwnFields(
            int version, String settings, String generator, String branchOut, String switches) throws IOException {
        write(
                "case.raw",
                ("0,100," + version + "~~~" + settings + "1,'A',110~2,'B',20~3,'C',10~0~2,'1',1,1,1,5~0~0~1,'1',"
                                + generator + "~0~1,2,'1'" + branchOut + "~0~" + switches
                                + "1,2,3,'1',1,1,1,0,0,2,'',3~0,0.1~1,0,0,9~1,0,0,9~1,0,0,9~0~Q")
                        .replace('~', '\n'));
        assertThat(sound("network: case.raw\nflow: file\n" + TENTH)).isCloseTo(0.1, within(1e-12));
        assertThat(sound("network: case.raw\nterminals: [1, 3]\n" + TENTH)).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [[5, 52.10002], [5, 52.2]] | snap: 2.4 m
            [[5.1, 52.05], [5, 52.05]] | middle of the line
            [[4, 52.05], [5, 52.05], [5, 52.2]] | both pass through
            """)
    void linesThatOnlyLookJoinedAreDoubted(String second, String words) throws IOException {
        write("map.geojson", map("", "[[5, 52], [5, 52.05], [5, 52.1]]", second));
        assertThat(run("network: map.geojson\nterminals: all\n" + TENTH, "--strict")
                        .err())
                .contains(words);
    }

    @Test
    void snapJoinsEndsAndProjectionsAreNotDegrees() throws IOException {
        String perKm = "\nterminals: all\nmission_time: 1 year\ndefaults: {links: {failures_per_km_year: 0.1}}";
        write(
                "map.geojson",
                map(
                        "\"crs\": {\"type\": \"name\", \"properties\": {\"name\": \"urn:ogc:def:crs:EPSG::25832\"}},",
                        "[[0, 0], [30, 40]]",
                        "[[30, 42], [30, 92]]"));
        assertThat(sound("network: {links: map.geojson, snap: 5 m}" + perKm))
                .isCloseTo(-Math.expm1(-0.01), within(1e-9));
        write("map.geojson", map("", "[[500000, 0], [503000, 4000]]"));
        assertThat(run("network: map.geojson" + perKm, "--strict").err()).contains("were read as metres");
        assertThat(sound("network: {links: map.geojson, columns: {length: map_length}, units: {length: ft}}" + perKm))
                .isCloseTo(-Math.expm1(-0.1524), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"out.geojson", "out.graphml"})
    void resultsGoBackAsANetwork(String name) throws IOException {
        write("town.inp", WATER.replace("x", "<x&\u009b>"));
        assertThat(run("network: town.inp\nservice: {from: file, to: file}\n" + TENTH, "--output", folder.resolve(name))
                        .status())
                .isZero();
        assertThat(Files.readString(folder.resolve(name)))
                .contains("failure_probability", "criticality")
                .doesNotContain("\u009b");
        assertThat(Invocation.run(folder.resolve(name), "--terminals", "r,b")
                        .digits()
                        .get("failure_probability")
                        .toString())
                .startsWith("0.19");
    }

    private static String map(String crs, String... lines) {
        return Stream.of(lines)
                .map(line -> "{\"type\": \"Feature\", \"geometry\": {\"type\": \"LineString\", \"coordinates\": " + line
                        + "}}")
                .collect(Collectors.joining(
                        ",\n", "{\"type\": \"FeatureCollection\", " + crs + " \"features\": [", "]}"));
    }

    /** The answer, which must raise no doubt and come out the same from its saved result and a checkpoint. */
    private double sound(String study) throws IOException {
        Files.deleteIfExists(folder.resolve("kept"));
        Object value = run(
                        study,
                        "--strict",
                        "--seed",
                        1,
                        "--output",
                        folder.resolve("result.json"),
                        "--checkpoint",
                        folder.resolve("kept"))
                .result()
                .get("failure_probability");
        assertThat(Invocation.run(folder.resolve("result.json"), "--checkpoint", folder.resolve("kept"))
                        .result()
                        .get("failure_probability"))
                .isEqualTo(value);
        return Double.parseDouble(value.toString());
    }

    private Invocation run(String study, Object... flags) throws IOException {
        return Invocation.run(Stream.concat(Stream.of(write("study.yaml", study)), Stream.of(flags))
                .toArray());
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void epanetLeavesOutAnIdlePumpAndDoubtsAStrangeSection() throws IOException {
        write("town.inp", WATER + "[PUMPS]\nspare r b HEAD 1 PATTERN off\n[PATTERNS]\noff 0 0\noff 0.0\n");
        assertThat(sound("network: town.inp\nterminals: [r, b]\n" + TENTH)).isCloseTo(0.19, within(1e-12));
        write("town.inp", WATER + "[PIPS]\nz r b 5 12 100\n");
        assertThat(run("network: town.inp\nterminals: [r, b]\n" + TENTH, "--strict")
                        .err())
                .contains("town.inp:14", "a section that EPANET does not have");
    }

    @Test
    void psseCountsGenerationBehindALoadAndMotors() throws IOException {
        String grid =
                "0, 100, 34\n\n\n0 /\n1,'a',110,3\n2,'b',110,1\n0\n2,'1',1,1,1,9,0,0,0,0,0,1,1,0,5,0,1\n0\n0\n1,'1'\n0\n1,2,'1',0,1,0,'',5\n1,2,'2',0,1,0,'',5\n0\n0\n0\n0\n0\n0\n";
        write("grid.raw", grid + "// no Q\n");
        assertThat(sound("network: grid.raw\nflow: file\n" + TENTH)).isCloseTo(0.01, within(1e-9));
        write("grid.raw", grid + "0 / BEGIN INDUCTION MACHINE DATA\n2,'1',1,1,1,1,1,1,1,1,5,110,2,3\n0\nQ\n");
        assertThat(sound("network: grid.raw\nflow: file\n" + TENTH)).isCloseTo(0.19, within(1e-9));
    }

    @Test
    void threeWindingsAreDoubtedOnlyForFlow() throws IOException {
        write(
                "grid.raw",
                "0, 100, 33\n\n\n1,'a',110,3\n2,'b',20,1\n3,'c',10,1\n0\n2,'1',1,1,1,8\n0\n0\n1,'1'\n0\n0\n1,2,3,'1'\n0,1\n1,0,0,5\n1,0,0,5\n1,0,0,5\n0\nQ\n");
        assertThat(sound("network: grid.raw\nterminals: [1, 2]\n" + TENTH)).isCloseTo(0.1, within(1e-12));
        assertThat(run("network: grid.raw\nflow: file\n" + TENTH, "--strict").err())
                .contains("twice its own");
    }

    @Test
    void pandapowerKeepsAddedFailureData() throws IOException {
        write("grid.json", """
{"_class": "pandapowerNet", "_object": {
"bus": {"_object": "{'columns': ['vn_kv'], 'index': [0, 1], 'data': [[20], [20]]}"},
"line": {"_object": "{'columns': ['from_bus', 'to_bus', 'availability_percent'], 'index': [0], 'data': [[0, 1, 75]]}"}}}
""".replace("'", "\\\""));
        assertThat(sound("network: grid.json\nterminals: [0, 1]\n" + TENTH)).isCloseTo(0.25, within(1e-12));
    }

    @Test
    void pypsaTakesTypesAndSeriesButNoShedLoad() throws IOException {
        Files.createDirectory(folder.resolve("grid"));
        write("grid/buses.csv", "name\na\nb\n");
        write("grid/lines.csv", "name,bus0,bus1,s_nom\n1,a,b,30\n");
        write("grid/lines-s_max_pu.csv", ",1\n0,1\n1,0.5\n");
        write("grid/transformers.csv", "name,bus0,bus1,type,s_nom\nt,a,b,25 MVA 110/20 kV,0\n");
        write("grid/loads.csv", "name,bus\nd,b\n");
        write("grid/loads-p_set.csv", ",d\n0,1\n1,30\n");
        write("grid/generators.csv", "name,bus,p_nom,carrier\ng,a,99,gas\ns,b,1e6,load\n");
        String study = "network: grid\nflow: file\n" + TENTH;
        assertThat(sound(study)).isCloseTo(0.19, within(1e-12));
        write("grid/investment_periods.csv", "period\n2030\n2040\n");
        write("grid/processes.csv", "name,bus0,bus1\np,a,b\n");
        assertThat(run(study).out()).contains("several periods", "processes.csv");
    }

    @Test
    void aMapCrossesTheAntimeridianAndMayHaveShortLines() throws IOException {
        write("sea.geojson", map("", "[[179, 10], [180, 10]]", "[[-180, 10], [-179, 10]]", "[[0, 10], [0, 11]]"));
        assertThat(sound("network: sea.geojson\nterminals: ['179 10', '-179 10']\n" + TENTH))
                .isCloseTo(0.19, within(1e-12));
        write("yard.geojson", map("", "[[5, 52], [5.00002, 52]]", "[[5.00002, 52], [5.00004, 52]]"));
        assertThat(sound("network: yard.geojson\nterminals: all\n" + TENTH)).isCloseTo(0.19, within(1e-12));
        write(
                "gda.geojson",
                map(
                        "\"crs\": {\"type\": \"name\", \"properties\": {\"name\": \"EPSG:7844\"}},",
                        "[[150, -30], [150, -31]]"));
        assertThat(
                        sound(
                                "network: gda.geojson\nterminals: all\nmission_time: 1 year\ndefaults: {links: {failures_per_km_year: 0.01}}"))
                .isCloseTo(1 - Math.exp(-1.112), within(1e-3));
    }

    @Test
    void aMapWhoseNamedEndsDisagreeWithItsGeometryIsDoubted() throws IOException {
        String named = map("", "[[5, 52], [6, 52]]", "[[6, 52], [7, 52]]")
                .replaceFirst(
                        "\\{\"type\": \"Feature\",", "{\"properties\": {\"from_node\": \"a\", \"to_node\": \"b\"},");
        String study = "network: map.geojson\nterminals: all\n" + TENTH;
        write(
                "map.geojson",
                named.replace(
                        "\"Feature\",", "\"Feature\", \"properties\": {\"from_node\": \"b\", \"to_node\": \"c\"},"));
        assertThat(sound(study)).isCloseTo(0.19, within(1e-12));
        write(
                "map.geojson",
                named.replace(
                        "\"Feature\",", "\"Feature\", \"properties\": {\"from_node\": \"d\", \"to_node\": \"c\"},"));
        assertThat(run(study, "--strict").err()).contains("columns: {from: from_node, to: to_node}");
    }

    @Test
    void tntpHasLongNumbersAndTheUnitOfItsFirstHeader() throws IOException {
        write(
                "roads",
                "<ORIGINAL HEADER>~ Tail Head Capacity Length (ft)\n<END OF METADATA>\n1 2146237837 900 1000 ;\n");
        assertThat(
                        sound(
                                "network: roads\nterminals: [1, 2146237837]\nmission_time: 1 year\ndefaults: {links: {failures_per_km_year: 1}}"))
                .isCloseTo(1 - Math.exp(-0.3048), within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a b\nb c\n#\n",
                "from,to,note\na,b,\"x\n[PIPES]\"\nb,c,\n",
                "1 2 30\n2 \"b\" 0.1\n",
                "1 2\n3 4\n#\n1 3\n",
                "<graphml><!-- <gexf > --><graph edgedefault='undirected'><node id='a'/><node id='b'/><edge source='a' target='b'/></graph></graphml>",
                "{\"type\": \"FeatureGraph\", \"links\": [{\"source\": 1, \"target\": 2}]}"
            })
    void aModelsReaderClaimsNoOlderFile(String text) throws IOException {
        assertThat(Invocation.of("inspect", write("network", text)).out())
                .containsPattern("\\((csv|edgelist|graphml|json),");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",a,b c,d\na,0,1,0\nb c,1,0,1\nd,0,1,0\n,,,\n",
                "\"a\" \"b c\" \"d\"\n\"a\" 0 1 0\n\"b c\" 1 0 1\n\"d\" 0 1 0\n",
                "*Vertices 3\n*Edges\n1 2\n*Description\ntext\n*Edges\n2 3\n"
            })
    void aPathIsReadWhole(String text) throws IOException {
        write("path", text);
        assertThat(sound("network: path\nterminals: all\n" + TENTH)).isCloseTo(0.19, within(1e-12));
    }

    @Test
    void filesThatMayMeanSomethingElseSaySo() throws IOException {
        String study = "network: {links: file, directed: false}\nterminals: all\n" + TENTH;
        write("file", "a x\nb y\n#\na b\n");
        assertThat(run(study, "--strict").err()).contains("format: edgelist");
        write("file", "{\"type\": \"Feature\", \"geometry\": {\"type\": \"Point\", \"coordinates\": [5, 52]}}");
        assertThat(run(study).err()).contains("only nodes");
        String page =
                "<mxGraphModel><root><mxCell id='a' vertex='1'/><mxCell id='b' vertex='1'/><mxCell id='e' edge='1' source='a' %s</root></mxGraphModel>";
        write("file", page.formatted("/>"));
        assertThat(run(study).err()).contains("no connector of this page joins two shapes");
        write("file", page.formatted("target='b' style='strokeColor=none;'/>"));
        assertThat(run(study, "--strict").err()).contains("invis");
        write(
                "file",
                page.formatted(
                        "target='b'/><mxCell id='label' vertex='1' parent='e'/><mxCell id='f' edge='1' source='a' target='label'/>"));
        assertThat(run(study, "--strict").err()).contains("ends on another connector");
    }

    @Test
    void linkDataMayRepeatTheEndsAndSetADirection() throws IOException {
        write("town.inp", WATER);
        write("data.csv", "id,from,to,directed\np,x,b,true\n");
        assertThat(sound("network: {links: town.inp, link_data: data.csv}\nterminals: [b, x]\n" + TENTH))
                .isEqualTo(1);
    }
}
