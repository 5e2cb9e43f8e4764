package org.netrel.study.network;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netrel.tables.columns.Rows;

/**
 * A table's rows as the components that they became, for the checks that treat links and nodes alike.
 *
 * @param kind {@code links} or {@code nodes}, as a study spells it
 * @param numbers by row, the component's number in the network, or the first twin's; -1 if the row is no part of it
 * @param id a component's id, by its number
 * @param ownFailure by number, its probability if its row gives that and no override replaces it; else 0
 * @param unit by number, its {@code same_unit}
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Components(
        String kind,
        Rows rows,
        int[] numbers,
        int[] listed,
        IntFunction<String> id,
        IntToDoubleFunction ownFailure,
        IntFunction<String> unit) {
    boolean has(int row) {
        return numbers[row] >= 0;
    }

    /** A row of links among those of all the tables. */
    int listed(int row) {
        return listed[row];
    }

    boolean areLinks() {
        return kind.equals("links");
    }

    IntStream allRows() {
        return IntStream.range(0, numbers.length).filter(this::has);
    }

    List<String> ids(List<Integer> rows) {
        return rows.stream().map(row -> id.apply(numbers[row])).toList();
    }

    /** The sets of two rows or more that share a key, in the order of their first rows. Empty text is no key. Rows that are known to be one piece of equipment are no set. */
    Map<String, List<Integer>> sharing(IntFunction<Stream<String>> keys) {
        NameIndex seen = new NameIndex();
        List<Integer> firstRows = new ArrayList<>();
        Map<Integer, List<Integer>> groups = new TreeMap<>();
        allRows()
                .forEach(row -> keys.apply(row).filter(key -> !key.isEmpty()).forEach(key -> {
                    int number = seen.add(key);
                    if (number == firstRows.size()) {
                        firstRows.add(row);
                    } else if (firstRows.get(number) != row) {
                        groups.computeIfAbsent(number, first -> new ArrayList<>(List.of(firstRows.get(number))))
                                .add(row);
                    }
                }));
        Map<String, List<Integer>> byKey = new LinkedHashMap<>();
        groups.forEach((number, group) -> byKey.put(seen.get(number), group));
        byKey.values().removeIf(this::areOne);
        return byKey;
    }

    private boolean areOne(List<Integer> some) {
        int first = numbers[some.get(0)];
        String name = unit.apply(first);
        return some.stream()
                .allMatch(row -> numbers[row] == first || (!name.isEmpty() && name.equals(unit.apply(numbers[row]))));
    }
}
