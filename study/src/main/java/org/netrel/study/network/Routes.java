package org.netrel.study.network;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.netrel.api.Table;

/**
 * Where links run on a map.
 *
 * @param crs the name of the coordinate system; empty for degrees, and if it is not known
 * @param paths by link, its positions as {@code x y x y}
 */
public record Routes(String crs, Map<Integer, String> paths) {
    /** Of a network that comes from no map. */
    public static final Routes NONE = new Routes("", Map.of());

    /** A link's positions, in the order x, y, x, y; none if it has no route. */
    public double[] of(int link) {
        return Stream.of(paths.getOrDefault(link, "").split(" ", -1))
                .filter(number -> !number.isEmpty())
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    static Routes of(NetworkInput input, Links links) {
        List<Optional<Table>> tables = input.routes();
        StackedRows rows = input.links();
        Map<Integer, String> paths = new HashMap<>();
        for (int link = 0; link < links.count() && tables.stream().anyMatch(Optional::isPresent); link++) {
            int row = links.row(link);
            int part = rows.partNumber(row);
            if (part < tables.size()
                    && tables.get(part)
                            .filter(table -> table.rowCount() > rows.within(row))
                            .isPresent()) {
                paths.put(link, tables.get(part).get().cell(rows.within(row), 0));
            }
        }
        return new Routes(
                tables.stream()
                        .flatMap(Optional::stream)
                        .filter(table -> table.rowCount() > 0)
                        .map(table -> table.cell(0, 1))
                        .findFirst()
                        .orElse(""),
                paths);
    }
}
