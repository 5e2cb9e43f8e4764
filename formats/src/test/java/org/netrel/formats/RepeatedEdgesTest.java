package org.netrel.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.netrel.formats.FormatsTest.read;
import static org.netrel.formats.FormatsTest.rows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netrel.api.NetworkTables;
import org.netrel.api.NetworkTables.Doubt;
import org.netrel.formats.graphs.GmlFormat;
import org.netrel.formats.graphs.NodeLinkFormat;

class RepeatedEdgesTest {
    private static final String LINKS = """
            "links": [{"source": "a", "target": "b", "p": 0.1, "q": 1},
            {"source": "b", "target": "a", "p": 0.10, "r": 2},
            {"source": "b", "target": "c"}]""";

    @ParameterizedTest
    @ValueSource(strings = {"{\"multigraph\": false, LINKS}", "{LINKS, \"multigraph\": false}"})
    void theyAreOneLinkWhereTheGraphIsNoMultigraph(String graph) {
        NetworkTables tables = json(graph);
        assertThat(rows(tables.links())).containsExactly("1 {from=a, to=b, p=0.10, q=1, r=2}", "3 {from=b, to=c}");
        assertThat(tables.notes()).last().asString().contains("no multigraph: 1");
        assertThat(tables.doubts()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"{LINKS}", "{LINKS, \"multigraph\": true}", "{LINKS, \"multigraph\": false, \"directed\": true}"
            })
    void parallelAndOppositeLinksAreKept(String graph) {
        assertThat(json(graph).links().rowCount()).isEqualTo(3);
    }

    @Test
    void theLaterOfTwoValuesWinsAndIsDoubted() {
        String gml = "graph [ node [ id 1 ] node [ id 2 ]\nedge [ source 1 target 2 p 0.1 ]\n"
                + "edge [ source 2 target 1 p 0.2 ] multigraph 0 ]";
        NetworkTables tables = read(new GmlFormat(), gml);
        assertThat(rows(tables.links())).containsExactly("2 {from=1, to=2, p=0.2}");
        assertThat(tables.nodes().orElseThrow().rowCount()).isEqualTo(2);
        assertThat(tables.doubts()).extracting(Doubt::name, Doubt::line).containsExactly(tuple("multigraph", 3));
        assertThat(tables.doubts().get(0).message())
                .contains("'p', 0.1 and 0.2")
                .endsWith("multigraph 1");
        assertThat(read(new GmlFormat(), gml.replace("multigraph 0", "multigraph 1"))
                        .links()
                        .rowCount())
                .isEqualTo(2);
    }

    private static NetworkTables json(String graph) {
        return read(new NodeLinkFormat(), graph.replace("LINKS", LINKS));
    }
}
