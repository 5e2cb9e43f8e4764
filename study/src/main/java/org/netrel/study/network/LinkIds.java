package org.netrel.study.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netrel.documents.tree.Spelling;
import org.netrel.documents.tree.Value;
import org.netrel.model.Network;

/**
 * The links' ids. Rows are named as if all were in service, so an id means one row whichever others are left out. The
 * twins of a row {@code L1} are {@code L1#1}, {@code L1#2} and so on, and {@code L1} stands for them all.
 */
final class LinkIds {
    private static final int EXAMPLES = 5;

    private final Links links;
    private final LinkRows listing;
    private final StackedRows rows;
    private final Nodes nodes;

    /** The tables whose ids repeat, so that their links go by their ends. */
    private final BitSet repeating = new BitSet();

    private final boolean areRows;

    /** These two are only worked out once an id is asked for: a million names cost more than the network does. */
    private final Map<String, List<Integer>> byId = new LinkedHashMap<>();

    private final List<String> ids = new ArrayList<>();

    LinkIds(Links links, Nodes nodes, List<String> notes) {
        this.links = links;
        this.nodes = nodes;
        listing = links.listing();
        rows = listing.rows();
        if (rows.has("id")) {
            findRepeats(notes);
        }
        areRows =
                listing.listed().count() == links.count() && links.firstTwins().count() == links.count();
    }

    /** Whether a row's table has ids that repeat. */
    boolean repeatAt(int row) {
        return repeating.get(rows.partNumber(row));
    }

    /** A link's id, or null where the network's own way of naming it after its ends gives the same. */
    @Nullable
    String forNetwork(int link) {
        return areRows ? given(links.row(link)) : of(link);
    }

    /** The id that stands for a link and its twins. */
    String ofRow(int link) {
        String id = of(link);
        boolean hasTwins = link + 1 < links.count() && links.row(link + 1) == links.row(link);
        return hasTwins ? id.substring(0, id.lastIndexOf('#')) : id;
    }

    private String of(int link) {
        nameAll();
        return ids.get(link);
    }

    /** The links that an id stands for: none if its row is left out. */
    List<Integer> find(Value value) {
        nameAll();
        String id = value.text("links");
        List<Integer> found = byId.get(id);
        if (found == null) {
            String examples = byId.keySet().stream().limit(EXAMPLES).collect(Collectors.joining(", "));
            throw value.place()
                    .fault("there is no link '" + id + "'; "
                            + Optional.of(id.replaceFirst("^(.+?)--(.+)$", "$2--$1"))
                                    .filter(byId::containsKey)
                                    .map(reversed -> "did you mean '" + reversed + "'?")
                                    .or(() -> Spelling.suggest(id, byId.keySet()))
                                    .orElse("give an id, such as " + examples));
        }
        return found;
    }

    private @Nullable String given(int row) {
        String id = repeatAt(row) ? "" : rows.get(row, "id");
        return id.isEmpty() ? null : id;
    }

    private void nameAll() {
        if (!byId.isEmpty()) {
            return;
        }
        Network.Builder builder = Network.builder();
        IntStream.range(0, nodes.count()).forEach(node -> builder.addNode(nodes.name(node), 0));
        int[] listed = listing.listed().toArray();
        Arrays.stream(listed).forEach(row -> builder.addLink(given(row), listing.from(row), listing.to(row), false, 0));
        Network layout = builder.build();
        IntStream.range(0, listed.length).forEach(at -> byId.put(layout.linkId(at), List.of()));
        for (int at = 0; at < listed.length; at++) {
            int first = ids.size();
            int end = first;
            while (end < links.count() && links.row(end) == listed[at]) {
                end++;
            }
            name(layout.linkId(at), IntStream.range(first, end).boxed().toList());
        }
    }

    private void name(String id, List<Integer> twins) {
        if (!twins.isEmpty()) {
            byId.put(id, twins);
        }
        int number = 0;
        for (int link : twins) {
            String own = id;
            while (twins.size() > 1 && byId.putIfAbsent(own, List.of(link)) != null) {
                own = id + "#" + ++number;
            }
            ids.add(own);
        }
    }

    /**
     * Finds the tables whose ids are not all new. An id may repeat between different pairs of nodes, as some tools number
     * edges within each pair. The same id twice on one pair is an error.
     */
    private void findRepeats(List<String> notes) {
        NameIndex seen = new NameIndex();
        int[] lastRow = new int[links.count()];

        for (int row : links.firstTwins().map(links::row).toArray()) {
            String id = rows.get(row, "id");
            if (id.isEmpty()) {
                continue;
            }
            int known = seen.count();
            int number = seen.add(id);
            int twin = number < known ? lastRow[number] : -1;
            lastRow[number] = row;
            if (twin >= 0 && rows.part(row).isAdded() && !repeatAt(twin)) {
                throw rows.place(row)
                        .fault("the link '" + id + "' is also at " + rows.place(twin)
                                + "; give an added link an id of its own");
            }
            if (twin >= 0
                    && rows.partNumber(twin) == rows.partNumber(row)
                    && listing.from(twin) == listing.from(row)
                    && listing.to(twin) == listing.to(row)) {
                throw rows.place(row)
                        .fault("the link '" + id + "' is also at " + rows.place(twin) + "; "
                                + SharedEquipment.ONE_ROW_EACH
                                + "; only links that fail independently of each other get ids of their own");
            }
            if (twin >= 0 && !repeatAt(row) && !rows.part(row).isAdded()) {
                notes.add((rows.partNumber(row) > 0 ? "a further table's " : "")
                        + "links are named after their ends, because ids repeat ('" + id + "' at " + rows.place(row)
                        + ")");
                repeating.set(rows.partNumber(row));
            }
        }
    }
}
