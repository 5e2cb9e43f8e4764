package org.netrel.formats.shared;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.netrel.api.NetworkTables;
import org.netrel.api.Source;
import org.netrel.api.Table;
import org.netrel.formats.graphs.DotFormat;
import org.netrel.formats.graphs.NodeLinkFormat;
import org.netrel.formats.tables.CsvFormat;

class TableBudgetTest {
    @Test
    void tablesThatWereCountedFirstAreTheSame() {
        assertSame(new CsvFormat(), 2, "from,to\na,b\nb,c\n");
        assertSame(new DotFormat(), 4, "strict graph { a -- b; b -- a [x=1]; b -- c }");
        assertSame(
                new NodeLinkFormat(),
                3,
                "{\"nodes\": [{\"id\": 1}, {\"id\": 2}], \"links\": [{\"source\": 1, \"target\": 2, \"x\": 3}]}");
    }

    private static void assertSame(Format format, int passesIfCounted, String text) {
        Function<Source, NetworkTables> reader = format::tables;
        Source source = Source.of("file", text.getBytes(UTF_8), Set.of("from", "to"));
        AtomicInteger passes = new AtomicInteger();
        Function<Source, NetworkTables> counting = reader.compose(same -> {
            passes.incrementAndGet();
            return same;
        });

        NetworkTables direct = TableBudget.read(source, () -> counting.apply(source));
        assertThat(passes.getAndSet(0)).isOne();
        NetworkTables counted = TableBudget.read(1, () -> counting.apply(source));

        assertThat(passes).hasValue(passesIfCounted);
        assertThat(rows(counted.links())).isNotEmpty().isEqualTo(rows(direct.links()));
        assertThat(counted.nodes().map(TableBudgetTest::rows))
                .isEqualTo(direct.nodes().map(TableBudgetTest::rows));
        assertThat(counted.notes()).isEqualTo(direct.notes());
    }

    private static List<List<String>> rows(Table table) {
        return IntStream.range(0, table.rowCount())
                .mapToObj(row -> IntStream.range(0, table.headings().size())
                        .mapToObj(column -> table.cell(row, column))
                        .toList())
                .toList();
    }
}
