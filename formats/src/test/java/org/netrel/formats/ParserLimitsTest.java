package org.netrel.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.netrel.api.Source;
import org.netrel.api.Table;
import org.netrel.formats.graphs.GraphMlFormat;
import org.netrel.formats.graphs.NodeLinkFormat;
import org.netrel.formats.shared.Xml;

/** The limits of the XML and JSON parsers are ours, whichever JDK runs them, and are told in our words. */
class ParserLimitsTest {
    private static final int MANY = 150_000;

    @Test
    void xmlMayHaveAnyNumberOfEscapes() {
        Table links = graphMl("<edge source='a&amp;b' target='&lt;c&#62;'/>".repeat(MANY));
        assertThat(links.rowCount()).isEqualTo(MANY);
        assertThat(links.cell(MANY - 1, 0)).isEqualTo("a&b");
    }

    @Test
    void soMayAPartOfAWorkbook() {
        Xml part = Xml.part(source(""), ("<t>" + "&amp;".repeat(MANY) + "</t>").getBytes(UTF_8));
        assertThat(part.nextChild()).isTrue();
        assertThat(part.text()).hasSize(MANY);
    }

    @Test
    void anElementMayHaveTenThousandAttributes() {
        assertThat(graphMl(edgeWith(9_998)).rowCount()).isOne();
        assertThatThrownBy(() -> graphMl(edgeWith(9_999)))
                .hasMessage("file:2: an element has more than 10,000 attributes; export fewer");
    }

    @Test
    void aLongNameOrDeepNestingIsNotCalledMalformed() {
        assertThatThrownBy(() -> graphMl("<" + "n".repeat(1001) + "/>"))
                .hasMessageStartingWith("file:2: the name of an element, attribute or namespace is longer than 1,000");
        assertThatThrownBy(() -> graphMl("<a>".repeat(200) + "</a>".repeat(200)))
                .hasMessageStartingWith("file:2: elements are nested more than 100 deep");
    }

    @Test
    void jsonPastALimitIsRefusedAtItsLine() {
        assertThatThrownBy(() -> link("\"x\": " + "1".repeat(1001)))
                .hasMessage("file:2: a number has more than 1,000 digits; round it, or quote it if it is a name");
        assertThatThrownBy(() -> link("\"" + "k".repeat(60_000) + "\": 1"))
                .hasMessage("file:2: a key or a text is too long to read; shorten it, or check the quotes");
        assertThatThrownBy(() -> link("\"x\": " + "[".repeat(200)))
                .hasMessage("file:2: lists and objects are nested more than 100 deep; flatten them");
    }

    private static String edgeWith(int attributes) {
        return IntStream.range(0, attributes)
                .mapToObj(n -> " x" + n + "='1'")
                .collect(Collectors.joining("", "<edge source='a' target='b'", "/>"));
    }

    private static Table graphMl(String content) {
        return new GraphMlFormat()
                .read(source("<graphml><graph>\n" + content + "</graph></graphml>"))
                .links();
    }

    private static void link(String entry) {
        new NodeLinkFormat().read(source("{\"links\": [\n{\"source\": 1, \"target\": 2, " + entry + "}]}"));
    }

    private static Source source(String text) {
        return Source.of("file", text.getBytes(UTF_8), Set.of());
    }
}
