package org.netrel.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.netrel.formats.FormatsTest.read;
import static org.netrel.formats.FormatsTest.rows;
import static org.netrel.formats.FormatsTest.source;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netrel.api.NetworkFormat;
import org.netrel.api.NetworkTables;
import org.netrel.formats.graphs.DotFormat;
import org.netrel.formats.graphs.GmlFormat;
import org.netrel.formats.graphs.GraphMlFormat;
import org.netrel.formats.graphs.NodeLinkFormat;
import org.netrel.formats.tables.CsvFormat;
import org.netrel.formats.tables.EdgeListFormat;
import org.netrel.formats.transport.DimacsFormat;
import org.netrel.formats.transport.SndlibFormat;

/** The parts of each format where a plain reading gives the wrong network. */
class DialectsTest {
    @Test
    void dotDefaultsApplyToLaterEdgesInTheirOwnSubgraph() {
        assertThat(links(new DotFormat(), """
                Graph "g" { a -- b; edge [p=1]
                subgraph s { edge [p=2] b:n -- "c" + "d" } /* x -- y */
                a -- {e f} -- g [q=1e-3; r="\\""]
                subgraph s { h -- i } }
                """))
                .containsExactly(
                        "1 {from=a, to=b}",
                        "2 {from=b, to=cd, p=2}",
                        "3 {from=a, to=e, p=1, q=1e-3, r=\"}",
                        "3 {from=a, to=f, p=1, q=1e-3, r=\"}",
                        "3 {from=e, to=g, p=1, q=1e-3, r=\"}",
                        "3 {from=f, to=g, p=1, q=1e-3, r=\"}",
                        "4 {from=h, to=i, p=2}");
    }

    @Test
    void dotDoesNotDoubleARestatedEdge() {
        assertThat(links(new DotFormat(), "strict graph { a -- b [p=1]; b -- a [p=2] }"))
                .containsExactly("1 {from=a, to=b, p=2}");
        assertThat(links(new DotFormat(), "graph { a -- b [key=0]; a -- b [key=0]; a -- b [key=1] }"))
                .hasSize(2);
        assertThat(links(new DotFormat(), "strict digraph { a -> b -> a }")).hasSize(2);
    }

    @Test
    void edgeListsTakeCommentsQuotesAndDictionaries() {
        assertThat(links(new EdgeListFormat(), "% x\n\"a b\" c # y\n(0, 1) c {'p': 0.1, 'k': 'u, v', 'z': None}\n"))
                .containsExactly("2 {from=a b, to=c}", "3 {from=(0, 1), to=c, p=0.1, k=u, v}");
        assertThat(links(new EdgeListFormat(), "# from to p\n1 2 0.1")).containsExactly("2 {from=1, to=2, p=0.1}");
        assertThat(links(new EdgeListFormat(), "1,2,7")).containsExactly("1 {from=1, to=2, column 3=7}");
    }

    @Test
    void edgeListsUnwrapNumpysScalars() {
        assertThat(links(new EdgeListFormat(), """
                np.int64(3) np.str_('a') {'p': np.float64(1e-05), np.str_('q'): numpy.float32(0.5), 'up': np.True_}
                np.str_('New York') a {'groups': [np.str_('a]'), 'b'], 'n': 'np.int64(1)', 'xy': array([1, 2])}
                (np.int64(0), np.str_('b')) 3 {'path': [(0, 1), (2, 3)], 'risk_groups': ['a', 'b']}
                """))
                .containsExactly(
                        "1 {from=3, to=a, p=1e-05, q=0.5, up=True}",
                        "2 {from=New York, to=a, groups=['a]', 'b'], n=np.int64(1), xy=[1, 2]}",
                        "3 {from=(0, 'b'), to=3, path=[(0, 1), (2, 3)], risk_groups=['a', 'b']}");
    }

    @Test
    void graphMlMayUseOneKeyIdForNodesAndForEdges() {
        String text = """
                <graphml><key id="k" for="edge" attr.name="p"/><key id="k" for="node" attr.name="q"/>
                <graph><node id="a"><data key="k">1</data></node>
                <edge source="a" target="a"><data key="k">2</data></edge></graph></graphml>
                """;
        NetworkTables tables = read(new GraphMlFormat(), text);
        assertThat(rows(tables.nodes().orElseThrow())).containsExactly("2 {id=a, q=1}");
        assertThat(rows(tables.links())).containsExactly("3 {from=a, to=a, p=2}");
        for (String clash : List.of("for=\"edge\"", "for=\"all\"", "")) {
            assertThatThrownBy(() -> read(new GraphMlFormat(), text.replace("for=\"node\"", clash)))
                    .hasMessageContaining("the key 'k'");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"src dst\n1 2\n2 3", "3 2\n1 2\n2 3", "New York Boston", "1 -- 2"})
    void edgeListsRefuseWhatMayBeNoLink(String text) {
        assertThatThrownBy(() -> read(new EdgeListFormat(), text)).hasMessageStartingWith("file:1: ");
    }

    @Test
    void tablesTakeACommentedHeaderAndHashSigns() {
        assertThat(links(new CsvFormat(), "# from,to\na,b")).containsExactly("2 {from=a, to=b}");
        assertThat(links(new CsvFormat(), "u#v#w\na#b#1,2;3")).containsExactly("2 {u=a, v=b, w=1,2;3}");
    }

    @Test
    void jsonKeepsDigitsAndIsNoStudy() {
        assertThat(links(new NodeLinkFormat(), "{\"links\": [{\"source\": 1.10, \"target\": [0, 1], \"p\": NaN}]}"))
                .containsExactly("1 {from=1.10, to=(0, 1), p=NaN}");
        for (String study : List.of("{\"network\": {\"links\": []}}", "{\"links\": [], \"terminals\": \"all\"}")) {
            assertThat(new NodeLinkFormat().recognises(source(study.getBytes(UTF_8))))
                    .isFalse();
        }
        assertThat(new EdgeListFormat().recognises(source("network: a.csv\nterminals: all".getBytes(UTF_8))))
                .isFalse();
    }

    @Test
    void dimacsColumnsFollowTheProblemAndArcsAreCounted() {
        NetworkTables tables = read(new DimacsFormat(), "p min 2 1\nn 1 4\nn 2 -4\na 1 2 0 9 3");
        assertThat(rows(tables.links())).containsExactly("4 {from=1, to=2, lower bound=0, capacity=9, cost=3}");
        assertThat(rows(tables.nodes().orElseThrow())).containsExactly("1 {id=1, supply=4}", "1 {id=2, demand=4}");
        assertThatThrownBy(() -> read(new DimacsFormat(), "p max 2 2\na 1 2 9")).hasMessageContaining("promises 2");
    }

    @Test
    void sndlibTellsDegreesFromPixelsAndCountsOnlyInstalledCapacity() {
        String text = "NODES (\na ( 6.5 50 )\nb ( 7 51 )\n)\nLINKS (\nL ( a b ) 5 0 0 0 ( 40 1 )\n)";
        NetworkTables tables = read(new SndlibFormat(), text);
        assertThat(rows(tables.links())).containsExactly("6 {from=a, to=b, id=L, capacity=5}");
        assertThat(tables.nodes().orElseThrow().headings()).contains("longitude");
        assertThat(read(new SndlibFormat(), text.replace("6.5", "6"))
                        .nodes()
                        .orElseThrow()
                        .headings())
                .contains("x");
    }

    @Test
    void yedGroupsAreFramesAndMissingArrowheadsGetANote() {
        NetworkTables gml = read(new GmlFormat(), """
                Creator "yFiles" graph [ directed 1 node [ id 0 label "K&ouml;ln" ] node [ id 1 isGroup 1 ]
                edge [ source 0 target 0 graphics [ fill "#000000" ] ] ]
                """);
        assertThat(rows(gml.nodes().orElseThrow())).containsExactly("1 {id=0, label=Köln}");
        NetworkTables graphMl = read(new GraphMlFormat(), """
                <graphml><graph edgedefault="directed"><edge source="a" target="b">
                <data key="g"><Line><Arrows source="none" target="none"/></Line></data></edge></graph></graphml>
                """);
        assertThat(List.of(gml, graphMl))
                .allSatisfy(tables -> assertThat(tables.notes().get(0)).contains("directed: false"));
    }

    @Test
    void limitsAreRefusedByName() {
        StringBuilder many = new StringBuilder("{");
        for (int node = 0; node < 4000; node++) {
            many.append(node).append(' ');
        }
        assertThatThrownBy(() -> read(new DotFormat(), "graph {" + many + "} -- " + many + "}}"))
                .hasMessageContaining("10 million");
        assertThatThrownBy(() -> read(new DimacsFormat(), "p max 2000000000 0")).hasMessageContaining("10 million");
        assertThatThrownBy(() -> read(new DotFormat(), "graph " + "{".repeat(9999)))
                .hasMessageContaining("100 deep");
        assertThatThrownBy(() -> read(new NodeLinkFormat(), "{\"a\":" + "[".repeat(9999)))
                .hasMessageContaining("100 deep");
        for (NetworkFormat format : List.of(new CsvFormat(), new EdgeListFormat())) {
            assertThatThrownBy(() -> read(format, "from,to\n" + "a".repeat(1_000_001)))
                    .hasMessageStartingWith("file:2: this line is longer");
        }
    }

    private static List<String> links(NetworkFormat format, String text) {
        return rows(read(format, text).links());
    }
}
