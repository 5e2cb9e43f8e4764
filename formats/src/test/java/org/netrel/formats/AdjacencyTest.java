package org.netrel.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.netrel.formats.FormatsTest.read;

import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.netrel.api.NetworkFormat;
import org.netrel.api.Source;
import org.netrel.formats.tables.CsvFormat;
import org.netrel.formats.tables.EdgeListFormat;

class AdjacencyTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 2 3/2 1 4/3 1 4/4 2 3       | list
            1,2,3/2,1,4/3,1,4/4,2,3       | list
            1 2 3/4 2 3                   | list
            1 2 3/2 4 0/3 4 0/4 5 1       | list
            0 1 1/1 0 1/1 1 0             | matrix
            1,1,0/0,1,1/1,0,1             | matrix
            0 0.1 0/0 0 0.2/0.3 0 0       | matrix
            a 0 1 0/b 1 0 1/c 0 1 0       | matrix
            9 1 2 3/1 0 5 0/2 0 0 4/3 1 0 0 | matrix
            """)
    void anEdgeListOfThatShapeIsDoubtedUnlessTheStudyNamesAColumn(String lines, String kind) {
        String text = lines.replace('/', '\n');
        assertThat(read(new EdgeListFormat(), text).doubts()).singleElement().satisfies(doubt -> {
            assertThat(doubt.name()).isEqualTo("adjacency");
            assertThat(doubt.message()).contains("adjacency " + kind);
        });
        Source named = Source.of("file", text.getBytes(UTF_8), Set.of("from", "to", "column 3"));
        assertThat(new EdgeListFormat().read(named).doubts()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"1 2 1\n2 3 1\n3 4 1", "1 2 5\n2 3 4\n1 3 2", "a b 1\nb c 2", "from to w\n1 2 3\n2 3 1\n3 1 2"})
    void aWeightedListIsNoDoubt(String text) {
        assertThat(read(new EdgeListFormat(), text).doubts()).isEmpty();
    }

    /** A tree has one row for each node, as an adjacency list has, so it is the likeliest to be taken for one. */
    @ParameterizedTest
    @CsvSource({"0, 30", "3, 2"})
    void smallWholeWeightsAreSeldomDoubted(int linksBeyondTree, int mostInThousand) {
        Random random = new Random(1);
        int doubted = 0;
        for (int trial = 0; trial < 1000; trial++) {
            int nodes = 5 + random.nextInt(30);
            StringBuilder text = new StringBuilder();
            for (int link = 2; link <= nodes + linksBeyondTree; link++) {
                int from = link <= nodes ? link : 2 + random.nextInt(nodes - 1);
                text.append(from + " " + (1 + random.nextInt(from - 1)) + " " + (1 + random.nextInt(5)) + "\n");
            }
            doubted += read(new EdgeListFormat(), text.toString()).doubts().size();
        }
        assertThat(doubted).isLessThanOrEqualTo(mostInThousand);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 2 3\n2 4\n3 4",
                "1,2,3\n2,4\n3,4",
                "a\tb\tc\nb\td\nc\td",
                "a: b, c\nb: d\nc: d",
                "a,b,c\nb,a,c\nc,a,b",
                ",a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0",
                "node;a;b\na;0;1\nb;1;0",
                "a b c\na 0 1 0\nb 1 0 1\nc 0 1 0"
            })
    void aRefusalSaysWhatTheFileMayBe(String text) {
        for (NetworkFormat format : List.of(new EdgeListFormat(), new CsvFormat())) {
            assertThatThrownBy(() -> read(format, text)).hasMessageContaining("adjacency", "on each line");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"src,dst,note\na,b\nb,c,x", "a,b,0.1\nb,c,0.2\nc,d,0.1"})
    void aTableWithOtherHeadingsIsLeftToTheStudy(String text) {
        assertThat(read(new CsvFormat(), text).links().rowCount()).isEqualTo(2);
    }
}
