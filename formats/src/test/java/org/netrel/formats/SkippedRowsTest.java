package org.netrel.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.netrel.formats.FormatsTest.read;
import static org.netrel.formats.FormatsTest.rows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.netrel.api.NetworkFormat;
import org.netrel.api.NetworkTables;
import org.netrel.api.NetworkTables.Doubt;
import org.netrel.formats.tables.CsvFormat;
import org.netrel.formats.tables.EdgeListFormat;

class SkippedRowsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            'a #1'        | '#1 b'              | 2 {from=#1, to=b}
            'a b'         | '#1 b'              | 2 {from=#1, to=b}
            'a %x 0.1'    | '%x c 0.2'          | 2 {from=%x, to=c, column 3=0.2}
            'a //x'       | '//x\tNew York'     | 2 {from=//x, to=New York}
            '1,2'         | '#3,2'              | 2 {from=#3, to=2}
            'a "# 1"'     | '# 1\tb'            | 2 {from=# 1, to=b}
            'a #1 {}'     | '#1 b {"p": 1}'     | 2 {from=#1, to=b, p=1}
            'a "Pump # 1"' | 'a Pump # 1'       | 2 {from=a, to=Pump # 1}
            """)
    void aLinkLostToACommentIsDoubtedAndTheEditRestoresIt(String kept, String lost, String link) {
        assertRestored(new EdgeListFormat(), kept, lost, link);
    }

    @Test
    void aTableDoubtsACommentThatStartsWithANode() {
        assertRestored(new CsvFormat(), "from;to;p\na;# 1;0,1", "# 1;b;0,2", "3 {from=# 1, to=b, p=0,2}");
    }

    @Test
    void namesThatACommentMakesOneAreDoubted() {
        assertThat(read(new EdgeListFormat(), "a b\na Pump # 1\nb Pump # 2").doubts())
                .extracting(Doubt::name, Doubt::line)
                .containsExactly(tuple("comments", 2));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# a b\na b",
                "#from to\na b",
                "#links of a\na b",
                "#my network\na b",
                "% 2 1 1\n1 2 7",
                "#### b\n####\na b",
                "// a b\na b",
                "a b # 1\nb c # 2\na c # 3",
                "a b # old\nc b # new"
            })
    void aPlainCommentIsNoDoubt(String text) {
        assertThat(read(new EdgeListFormat(), text).doubts()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "from,to\na,b\n# a,b",
                "# a,b\nfrom,to\na,b",
                "Links,2026\nfrom,to\na,b",
                "Site,a\nfrom,to,p\na,b,1"
            })
    void aTablesTitleOrCommentIsNoDoubt(String text) {
        assertThat(read(new CsvFormat(), text).doubts()).isEmpty();
    }

    @Test
    void aHeaderSortedInAmongItsRowsIsDoubted() {
        assertThat(read(new CsvFormat(), "1,a,x\n2,b,x\nid,from,to\n3,x,y").doubts())
                .singleElement()
                .satisfies(doubt -> {
                    assertThat(doubt.name()).isEqualTo("titles");
                    assertThat(doubt.message()).startsWith("'1,a,x', the first of 2");
                });
    }

    private static void assertRestored(NetworkFormat format, String kept, String lost, String link) {
        List<Doubt> doubts = read(format, kept + "\n" + lost).doubts();
        assertThat(doubts).extracting(Doubt::name).containsExactly("comments");
        String message = doubts.get(0).message();
        assertThat(lost).contains(message.substring(1, message.indexOf("' was")));

        NetworkTables edited = read(format, kept + "\n" + message.replaceFirst(".*as in: ", ""));
        assertThat(rows(edited.links())).last().isEqualTo(link);
        assertThat(edited.doubts()).isEmpty();
    }
}
