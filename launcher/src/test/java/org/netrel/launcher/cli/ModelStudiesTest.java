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
}
