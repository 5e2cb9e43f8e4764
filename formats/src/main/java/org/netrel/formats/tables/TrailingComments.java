package org.netrel.formats.tables;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.netrel.api.NetworkTables.Doubt;
import org.netrel.api.Table;

/** Finds names that a comment has cut short: {@code a Pump # 1} and {@code b Pump # 2} end at one node, Pump. */
final class TrailingComments {
    private static final int MOST_KEPT = 100_000;
    private static final Pattern ONE_WORD = Pattern.compile("\\s#\\s++\\S++");
    private static final Pattern NUMBERED = Pattern.compile("\\s#\\s++(\\d++\\p{L}?|\\p{Lu})");

    private final Map<Integer, EdgeRow> byLine = new LinkedHashMap<>();

    void add(int line, EdgeRow row) {
        if (!row.comment().isEmpty()
                && row.cells().size() == 2
                && byLine.size() < MOST_KEPT
                && ONE_WORD.matcher(row.comment()).matches()) {
            byLine.put(line, row);
        }
    }

    Optional<Doubt> doubt(Table links) {
        if (byLine.isEmpty()) {
            return Optional.empty();
        }
        Set<String> uncut = new HashSet<>();
        for (int row = 0; row < links.rowCount(); row++) {
            uncut.add(links.cell(row, 0));
            if (!byLine.containsKey(links.line(row))) {
                uncut.add(links.cell(row, 1));
            }
        }
        Map<String, Set<String>> numbers = new HashMap<>();
        byLine.values().stream()
                .filter(row -> NUMBERED.matcher(row.comment()).matches())
                .forEach(row -> numbers.computeIfAbsent(row.cells().get(1), end -> new HashSet<>())
                        .add(row.comment()));
        // If a shortened name also occurs as a node where no comment can have cut it, the comments number the links and
        // are not part of the names.
        if (numbers.keySet().stream().anyMatch(uncut::contains)) {
            numbers.clear();
        }
        return byLine.entrySet().stream()
                .filter(entry -> uncut.contains(wholeName(entry.getValue()))
                        || numbers.getOrDefault(entry.getValue().cells().get(1), Set.of())
                                        .size()
                                > 1)
                .findFirst()
                .map(entry -> doubt(entry.getKey(), entry.getValue()));
    }

    private static Doubt doubt(int line, EdgeRow row) {
        EdgeRow meant = new EdgeRow(List.of(row.cells().get(0), wholeName(row)), "", row.dictionary());
        return new Doubt(
                "comments",
                line,
                "'" + wholeName(row) + "' was read as the node '" + row.cells().get(1)
                        + "' and a comment; if it is all one name, quote it, as in: " + meant.quoted());
    }

    private static String wholeName(EdgeRow row) {
        return row.cells().get(1) + row.comment();
    }
}
