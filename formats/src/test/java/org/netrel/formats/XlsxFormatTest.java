package org.netrel.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.netrel.formats.FormatsTest.rows;
import static org.netrel.formats.FormatsTest.source;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.netrel.api.Source;

class XlsxFormatTest {
    private static final String HEADER = "<row r='3'><c r='B3' t='s'><v>0</v></c><c t='s'><v>1</v></c>"
            + "<c t='inlineStr'><is><t>x</t></is></c></row>";
    private static final String NODES = "<row><c t='str'><v>id</v></c></row><row><c><v>1</v></c></row>";

    @Test
    void cellsMeanWhatTheSheetShows() throws IOException {
        Source source = source(workbook(NODES, "<row><c t='str'><v>Title</v></c></row>" + HEADER + """
                <row r='5'><c r='B5' t='s'><v>2</v></c><c><v>2.0</v></c><c><v>0.99990000000000001</v></c></row>
                <row r='6'><c r='B6'><v>1</v></c><c r='D6' s='1'><v>0.16666666666666666</v></c></row>
                <row r='7'><c r='B7' t='b'><v>1</v></c><c t='e'><f>1/0</f><v>#DIV/0!</v></c></row>
                """));
        assertThat(rows(new XlsxFormat().read(source).links()))
                .containsExactly(
                        "5 {From=New York, To=2, x=0.9999}", "6 {From=1, x=4h}", "7 {From=true, To=#DIV/0!, x=4h}");
        assertThat(new XlsxFormat().recognises(source)).isTrue();
        assertThat(source.assumedEncoding()).isEmpty();
    }

    @Test
    void theStudyPicksTheSheetAndATieIsRefused() throws IOException {
        Source nodes = Source.of("file", workbook(HEADER, NODES), Set.of("id"));
        assertThat(rows(new XlsxFormat().read(nodes).links())).containsExactly("2 {id=1}");
        Source tie = source(workbook(HEADER, HEADER));
        assertThatThrownBy(() -> new XlsxFormat().read(tie)).hasMessageContaining("[One, Two]");
    }

    @Test
    void aFormulaThatWasNeverCalculatedIsNotZero() throws IOException {
        Source source = source(workbook("", HEADER + "<row><c r='D4'><f>1/10</f><v>0</v></c></row>"));
        assertThatThrownBy(() -> new XlsxFormat().read(source)).hasMessageStartingWith("file:4: the formula");
    }

    @Test
    void aVastPartIsRefusedBeforeItIsUnpacked() throws IOException {
        byte[] bytes = workbook("", HEADER);
        int name = new String(bytes, ISO_8859_1).lastIndexOf("xl/b.xml");
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(name - 22, 1 << 30);
        assertThatThrownBy(() -> new XlsxFormat().read(source(bytes))).hasMessageContaining("512 MB");
    }

    private static byte[] workbook(String first, String second) throws IOException {
        String sheet = "<worksheet><sheetData>%s</sheetData><mergeCell ref='D6:D7'/></worksheet>";
        Map<String, String> parts = Map.of(
                "workbook.xml",
                "<workbook><sheet name='One' id='a'/><sheet name='Two' id='b'/><calcPr fullCalcOnLoad='1'/></workbook>",
                "_rels/workbook.xml.rels",
                """
                <all><R Id='a' Type='/worksheet' Target='a.xml'/><R Id='b' Type='/worksheet' Target='/xl/b.xml'/>
                <R Type='/sharedStrings' Target='strings.xml'/><R Type='/styles' Target='styles.xml'/></all>
                """,
                "strings.xml",
                """
                <sst><si><t>From</t></si><si><t>To</t></si>
                <si><r><t>New </t></r><r><t>York</t></r><rPh><t>nyu</t></rPh></si></sst>
                """,
                "styles.xml",
                """
                <styleSheet><numFmts><numFmt numFmtId='164' formatCode='0.0 "days";[Red]0'/></numFmts>
                <cellXfs><xf numFmtId='164'/><xf numFmtId='20'/></cellXfs></styleSheet>
                """,
                "a.xml",
                sheet.replace("%s", first),
                "b.xml",
                sheet.replace("%s", second));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry("xl/" + part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
