package org.netrel.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.netrel.formats.FormatsTest.rows;
import static org.netrel.formats.FormatsTest.source;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netrel.api.NetworkTables.Doubt;
import org.netrel.api.Source;
import org.netrel.api.Table;
import org.netrel.formats.tables.XlsxFormat;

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
    void aFormulaThatWasNeverCalculatedIsRefusedOnlyWhereItIsUsed() throws IOException {
        String rows = HEADER + "<row><c r='D4'><f>1/10</f><v>0</v></c></row>";
        assertThat(rows(new XlsxFormat().read(source(workbook("", rows))).links()))
                .containsExactly("4 {x=(a formula that was never calculated)}");
        Source used = Source.of("file", workbook("", rows), Set.of("from", "to", "x"));
        assertThatThrownBy(() -> new XlsxFormat().read(used)).hasMessageStartingWith("file:4: the formula under 'x'");
        Source label = source(workbook("", rows.replace("<t>x</t>", "<t>Label</t>")));
        assertThatThrownBy(() -> new XlsxFormat().read(label)).hasMessageContaining("under 'Label'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 "min"                          | 30    | min
            0\\ \\m\\i\\n                    | 30    | min
            0.0 km                           | 30    | km
            0 days                           | 30    | days
            General" h"                      | 30    | h
            '#,##0 "h"'                      | 8760  | h
            0.00E+00" /yr"                   | 0.002 | /yr
            0 "per 100 km"                   | 3     | per 100 km
            '# ?/4 "h"'                      | 1.25  | h
            "MTTR: "0" (hrs.)"               | 4     | hrs
            "km "0.0                         | 4     | km
            0 "a;b"                          | 4     | a;b
            0.0"%"                           | 99.9  | %
            0.0\\%                           | 99.9  | %
            0.0%                             | 0.999 | fraction
            0.0%" per year"                  | 0.02  | per year
            0 "h"_);[Red]\\(0 "d"\\);"-";@   | 4     | h
            0 "h"_);[Red]\\(0 "d"\\);"-";@   | -4    | d
            0 "h"_);[Red]\\(0 "d"\\);"-";@   | 0     | h
            [>=1000]0.0,"km";0"m"            | 1500  | 0.001 km
            [>=1000]0.0,"km";0"m"            | 500   | m
            [<1]h:mm;0.0 "days"              | 2     | days
            0.0,,"Mh"                        | 2000  | 0.000001 Mh
            0.0,,"M h"                       | 2000  | h
            0,"k"                            | 2000  |
            '#,##0,'                         | 2000  | shown divided by 1000
            0"h"00                           | 130   | shown as 0"h"00
            '"$"#,##0.00_);\\("$"#,##0.00\\)' | 5    |
            '#,##0\\ [$€-407]'               | 5     |
            000\\-000                        | 5     |
            "yes";"yes";"no"                 | 1     |
            @                                | 1     |
            """)
    void aShownUnitIsKeptBesideTheStoredNumber(String code, String stored, @Nullable String unit) throws IOException {
        Table table = formatted(code, "<c r='D6' s='0'><v>" + stored + "</v></c>");
        for (int mergedRow = 0; mergedRow < 2; mergedRow++) {
            assertThat(table.cell(mergedRow, 3)).isEqualTo(stored);
            assertThat(table.unit(mergedRow, 3)).isEqualTo(unit == null ? "" : unit);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [h]:mm "h"           | 12h
            mm:ss.00             | 12h
            [$-409]h:mm AM/PM;@  | 12h
            [<1]h:mm;0.0 "days"  | 12h
            d/m/yyyy;@           | a date (day 0.5)
            """)
    void timesAndDatesHaveNoFurtherUnit(String code, String text) throws IOException {
        Table table = formatted(code, "<c r='D6'><v>0.5</v></c>");
        assertThat(table.cell(0, 3)).isEqualTo(text);
        assertThat(table.unit(0, 3)).isEmpty();
    }

    @Test
    void aBuiltInPercentageIsAFraction() throws IOException {
        assertThat(formatted("0", "<c r='D6' s='2'><v>0.5</v></c>").unit(0, 3)).isEqualTo("fraction");
    }

    @Test
    void aNumberTypedAsTextTakesAUnitButNoScale() throws IOException {
        String number = "<c r='D6' t='inlineStr'><is><t>30</t></is></c>";
        assertThat(formatted("0 \"min\"", number).unit(0, 3)).isEqualTo("min");
        assertThat(formatted("0%", number).unit(0, 3)).isEmpty();
        assertThat(formatted("0 \"min\"", number.replace("30", "2 h")).unit(0, 3))
                .isEmpty();
    }

    @Test
    void aLinkAboveTheHeaderIsDoubted() throws IOException {
        String link = "<row><c/><c><v>1</v></c><c><v>2</v></c></row>";
        assertThat(new XlsxFormat()
                        .read(source(workbook("", link + HEADER + link)))
                        .doubts())
                .extracting(Doubt::name, Doubt::line)
                .containsExactly(tuple("titles", 1));
    }

    @Test
    void aMatrixIsRefusedAsOne() throws IOException {
        String matrix = Stream.of("011", "101", "110")
                .map(row -> "<row>" + row.replaceAll("[01]", "<c><v>$0</v></c>") + "</row>")
                .collect(Collectors.joining());
        Source source = source(workbook("", matrix));
        assertThatThrownBy(() -> new XlsxFormat().read(source)).hasMessageContaining("adjacency");
    }

    @Test
    void aVastPartIsRefusedBeforeItIsUnpacked() throws IOException {
        byte[] bytes = workbook("", HEADER);
        int name = new String(bytes, ISO_8859_1).lastIndexOf("xl/b.xml");
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(name - 22, 1 << 30);
        assertThatThrownBy(() -> new XlsxFormat().read(source(bytes))).hasMessageContaining("512 MB");
    }

    /** Two rows, over which the cell is merged. The code is that of the first style. */
    private static Table formatted(String code, String cell) throws IOException {
        String rows = HEADER + "<row r='6'>" + cell + "</row><row><c r='B7'><v>1</v></c></row>";
        return new XlsxFormat().read(source(workbook("", rows, code))).links();
    }

    private static byte[] workbook(String first, String second) throws IOException {
        return workbook(first, second, "0.0 \"days\";[Red]0");
    }

    private static byte[] workbook(String first, String second, String code) throws IOException {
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
                <styleSheet><numFmts><numFmt numFmtId='164' formatCode='CODE'/></numFmts>
                <cellXfs><xf numFmtId='164'/><xf numFmtId='20'/><xf numFmtId='10'/></cellXfs></styleSheet>
                """.replace("CODE", code.replace("<", "&lt;")),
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
