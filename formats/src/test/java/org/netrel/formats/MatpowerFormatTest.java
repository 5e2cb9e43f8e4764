package org.netrel.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.netrel.api.InputException;
import org.netrel.api.NetworkTables;
import org.netrel.api.Source;
import org.netrel.api.Table;
import org.netrel.formats.power.MatpowerFormat;

class MatpowerFormatTest {
    private static final String CASE = """
            function mpc = small
            mpc.version = '2'; % it's [ a comment
            mpc.bus = [
              1 3 0;  2 1 10.5
              3, 1, -2;
              4 4 7;
            ];
            mpc.gen = [
              1 0 0 0 0 1 100 1 0.1;
              1 0 0 0 0 1 100 1 0.7;
              2 0 0 0 0 1 100 0 50;
            ];
            mpc.branch = [
              1 2 0 1/3 0 25 0 0 0 0 1;
            %{
              1 3 0 0 0 25 0 0 0 0 1;
            %}
              2.0 3 0 0 0 ... the rating follows
                0 0 0 0 0 1;
              1 3 0 0 0 25 0 0 0 0 0;
              3 4 0 0 0 25 0 0 0 0 1;
            ];
            mpc.bus_name = {'St John''s ] 50%'; 'b'};
            """;

    @Test
    void onlyWhatIsInServiceIsRead() {
        NetworkTables tables = read(CASE);
        assertThat(new MatpowerFormat().recognises(source(CASE))).isTrue();
        assertThat(tables.directed()).isFalse();
        assertThat(rows(tables.links())).containsExactly("14: 1 2 25", "19: 2 3 unlimited");
        assertThat(rows(tables.nodes().orElseThrow())).containsExactly("4: 1 0.8 0", "4: 2 0 10.5", "5: 3 2 0");
        assertThat(tables.notes())
                .containsExactly(
                        "1 isolated bus (type 4) was left out",
                        "2 branches out of service were left out",
                        "1 generator out of service was left out");
    }

    @Test
    void versionOneHasNoStructure() {
        assertThat(rows(read(CASE.replace("mpc.", "")).links()))
                .isEqualTo(rows(read(CASE).links()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mpc.branch(:, [BR_R BR_X]) = 0;        | true  | true  | changes nothing
            mpc.bus(:, [PD, QD]) = 0;              | true  | false | loads or generators
            mpc.branch(2, RATE_A) = 9;             | false | false | the ratings
            mpc.branch(2, BR_STATUS) = 0;          | false | false | anything
            mpc.bus(:, 3) = 0;                     | false | false | anything
            mpc.branch(:, BR_R) = [];              | false | false | anything
            mpc.gen = [];                          | false | false | anything
            if x, return; end; mpc.gen = [];       | false | false | anything
            if (x) y(1) = 2, end                   | false | false | anything
            mpc.('bus')(1, 3) = 0;                 | false | false | anything
            disp(evalc('mpc.gen = []'));           | false | false | anything
            clear mpc                              | false | false | anything
            x = 1; mpc = scale_load(2, mpc);       | false | false | anything
            """)
    void whatAStatementCouldChangeIsNotRead(String statement, boolean ratings, boolean loads, String words) {
        NetworkTables tables = read(CASE + statement);
        assertThat(tables.links().headings().contains("capacity")).isEqualTo(ratings);
        assertThat(tables.nodes().orElseThrow().headings().contains("demand")).isEqualTo(loads);
        assertThat(tables.notes()).last().asString().contains("not run", "line 24", words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            3 4 0 0 0 25 | 3 5 0 0 0 25  | 21 | no bus 5
            3 4 0 0 0 25 | 3 4 0 0 25    | 21 | has 10 columns
            1/3 0 25     | 1 / 25        | 14 | an expression
            4 4 7        | 3 4 7         | 6  | also on line 5
            10.5         | 21/2          | 4  | not a number
            10.5         | 1e999999999   | 4  | too many digits
            mpc.branch   | mpc.lines     | 1  | no matrix mpc.branch
            'b'}         | 'b'           | 23 | never closed
            """)
    void aFaultHasItsLine(String good, String bad, int line, String words) {
        assertThatThrownBy(() -> read(CASE.replace(good, bad)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("case.m:" + line + ": ")
                .hasMessageContaining(words);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "return;",
                "return\nmpc.gen = [];\nmpc.dcline = [1 2];",
                "disp('done'); fprintf('%d\\n', size(mpc.bus, 1));",
                "mpc.gencost(:, 5) = 0; mpc.bus_name{2} = 'c';",
                "x = 1; clear x; format long; end"
            })
    void aHarmlessStatementChangesNothing(String statement) {
        NetworkTables plain = read(CASE);
        NetworkTables tables = read("clear all; clc; " + CASE + statement);
        assertThat(rows(tables.links())).isEqualTo(rows(plain.links()));
        assertThat(rows(tables.nodes().orElseThrow()))
                .isEqualTo(rows(plain.nodes().orElseThrow()));
        assertThat(tables.notes()).isEqualTo(plain.notes());
    }

    @ParameterizedTest
    @CsvSource({"0 -30, 1", "0 -Inf, 1", "0 -0.0, 0", "0 0, 0", "5 -30, 0"})
    void aDispatchableLoadGetsANote(String limits, int notes) {
        NetworkTables tables =
                read(CASE.replaceFirst("(?s)mpc.gen = .*?]", "mpc.gen = [2 0 0 0 0 1 100 1 " + limits + "]"));
        assertThat(tables.notes())
                .filteredOn(note -> note.contains("dispatchable"))
                .hasSize(notes);
        assertThat(tables.nodes().orElseThrow().cell(1, 2)).isEqualTo("10.5");
    }

    @Test
    void aDamagedCaseIsReadOrRefusedAtALine() {
        Random random = new Random(1);
        String alphabet = "[](){}'\";,.%\n -e1=";
        for (int trial = 0; trial < 3000; trial++) {
            StringBuilder text = new StringBuilder(CASE);
            text.setCharAt(random.nextInt(text.length()), alphabet.charAt(random.nextInt(alphabet.length())));
            text.setLength(trial % 3 == 0 ? random.nextInt(text.length()) : text.length());
            try {
                assertThat(read(text.toString()).links().headings()).startsWith("from", "to");
            } catch (InputException e) {
                assertThat(e).hasMessageMatching("(?s)case\\.m:[1-9]\\d*: .*");
            }
        }
    }

    private static NetworkTables read(String text) {
        return new MatpowerFormat().read(source(text));
    }

    private static Source source(String text) {
        return Source.of("case.m", text.getBytes(UTF_8), Set.of());
    }

    private static List<String> rows(Table table) {
        return IntStream.range(0, table.rowCount())
                .mapToObj(row -> IntStream.range(0, table.headings().size())
                        .mapToObj(column -> table.cell(row, column))
                        .collect(Collectors.joining(" ", table.line(row) + ": ", "")))
                .toList();
    }
}
