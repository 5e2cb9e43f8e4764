package org.netrel.study.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.netrel.api.InputException;

/** Finds the rows of links that have one {@code id} and different values of {@code failure_mode}, and so are one link. */
final class ModeRows {
    private final LinkRows listing;
    private final StackedRows rows;
    private final boolean usesCapacities;
    private final Map<Integer, List<Integer>> byFirst = new HashMap<>();

    /** Takes all but the first of each link's rows off the listing. */
    ModeRows(LinkRows listing, IntPredicate isInService, boolean usesCapacities) {
        this.usesCapacities = usesCapacities;
        this.listing = listing;
        rows = listing.rows();
        if (!rows.has("failure_mode") || !rows.has("id")) {
            return;
        }
        Map<String, List<Integer>> byId = new HashMap<>();
        int[] named = listing.listed()
                .filter(isInService)
                .filter(row -> !rows.get(row, "id").isEmpty() && !mode(row).isEmpty())
                .toArray();
        Faults.each(named.length, at -> {
            int row = named[at];
            List<Integer> same =
                    byId.computeIfAbsent(rows.partNumber(row) + " " + rows.get(row, "id"), id -> new ArrayList<>(2));
            if (same.stream().noneMatch(other -> mode(other).equals(mode(row)))) {
                if (!same.isEmpty()) {
                    check(same, row);
                    listing.unlist(row);
                    byFirst.put(same.get(0), same);
                }
                same.add(row);
            }
        });
    }

    boolean isEmpty() {
        return byFirst.isEmpty();
    }

    /** The rows of the link that this row is the first of. */
    List<Integer> of(int first) {
        return byFirst.getOrDefault(first, List.of(first));
    }

    /** A field that belongs to the link and not to a mode, from whichever of its rows has it. */
    int rowWith(int first, String field) {
        if (byFirst.isEmpty()) {
            return first;
        }
        return of(first).stream()
                .filter(row -> !rows.peek(row, field).isEmpty())
                .findFirst()
                .orElse(first);
    }

    private String mode(int row) {
        return rows.get(row, "failure_mode");
    }

    private void check(List<Integer> earlier, int row) {
        int first = earlier.get(0);
        boolean isSameWay = listing.isOneWay(row) == listing.isOneWay(first)
                && (!listing.isOneWay(row) || listing.from(row) == listing.from(first));
        if (listing.pair(row) != listing.pair(first) || !isSameWay) {
            throw differs(row, first, "ends or direction");
        }
        if (rows.twins(row) != rows.twins(first)) {
            throw differs(row, first, "'parallel'");
        }
        String capacity = rows.peek(row, "capacity");
        for (int other : capacity.isEmpty() || !usesCapacities ? List.<Integer>of() : earlier) {
            if (!rows.peek(other, "capacity").isEmpty()
                    && !rows.peek(other, "capacity").equals(capacity)) {
                throw differs(row, other, "capacity");
            }
        }
    }

    private InputException differs(int row, int other, String what) {
        return rows.place(row)
                .fault("this is another mode of the link '" + rows.get(row, "id") + "' at " + rows.place(other)
                        + ", but differs from it in its " + what
                        + "; make them agree, or give a different link its own id");
    }
}
