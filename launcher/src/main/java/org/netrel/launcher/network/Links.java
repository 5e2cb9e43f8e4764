package org.netrel.launcher.network;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netrel.launcher.document.Place;
import org.netrel.launcher.document.Value;
import org.netrel.model.Network;

/** The rows of links, less those that are loops or the second listing of another. */
final class Links {
    private final Rows rows;
    private final int[] from;
    private final int[] to;
    private final double[] failure;
    private final BitSet oneWay = new BitSet();
    private final BitSet kept = new BitSet();
    private final long nodeCount;

    /** Each row's own capacity; empty unless the study uses capacities. */
    private final List<Optional<Capacity>> capacity = new ArrayList<>();

    /** Reads the rows, where {@code node} numbers the end that a row names. */
    Links(Rows rows, boolean directed, ToIntBiFunction<String, Integer> node) {
        this.rows = rows;
        from = new int[rows.count()];
        to = new int[rows.count()];
        failure = new double[rows.count()];
        int highest = 0;
        for (int row = 0; row < rows.count(); row++) {
            from[row] = node.applyAsInt(rows.required(row, "from"), row);
            to[row] = node.applyAsInt(rows.required(row, "to"), row);
            highest = Math.max(highest, Math.max(from[row], to[row]));
            failure[row] = rows.failure(row);
            oneWay.set(row, isOneWay(row, directed));
            kept.set(row, from[row] != to[row]);
        }
        nodeCount = highest + 1L;
    }

    /** Reads the rows' capacities. Until then they are neither applied nor checked. */
    void readCapacities() {
        rows.refuseRepeated("capacity");
        Map<String, Optional<Capacity>> known = new HashMap<>(Map.of("", Optional.empty()));
        for (int row = 0; row < rows.count(); row++) {
            Place place = rows.place(row);
            capacity.add(
                    known.computeIfAbsent(rows.get(row, "capacity"), cell -> Optional.of(Capacity.of(cell, place))));
        }
    }

    /** The capacity of each link that is kept. */
    List<Capacity> capacities(Optional<Capacity> fallback) {
        return kept.stream().mapToObj(row -> capacity(row, fallback)).toList();
    }

    int count() {
        return kept.cardinality();
    }

    long oneWayCount() {
        return kept.stream().filter(oneWay::get).count();
    }

    boolean hasFailureData() {
        return kept.stream().anyMatch(row -> !Double.isNaN(failure[row]));
    }

    /** The nodes at which some row ends. */
    BitSet ends() {
        BitSet ends = new BitSet();
        Arrays.stream(from).forEach(ends::set);
        Arrays.stream(to).forEach(ends::set);
        return ends;
    }

    /** Whether there are two-way links, and as many from a to b as from b to a throughout. */
    boolean areListedBothWays() {
        if (twoWay().mapToLong(row -> from[row] - to[row]).sum() != 0) {
            return false;
        }
        long[] forward =
                twoWay().mapToLong(row -> arc(from[row], to[row])).sorted().toArray();
        long[] backward =
                twoWay().mapToLong(row -> arc(to[row], from[row])).sorted().toArray();
        return forward.length > 0 && Arrays.equals(forward, backward);
    }

    /** Drops each two-way link that mirrors an earlier one with the same data, and returns their number. */
    int mergeReverses() {
        int before = count();
        Map<Listing, Deque<Integer>> unpaired = new HashMap<>();
        for (int row : twoWay().toArray()) {
            Deque<Integer> mirrors = unpaired.get(listing(row, arc(to[row], from[row])));
            if (mirrors != null && mirrors.poll() != null) {
                kept.clear(row);
            } else {
                unpaired.computeIfAbsent(listing(row, arc(from[row], to[row])), key -> new ArrayDeque<>(1))
                        .add(row);
            }
        }
        Map<Long, Integer> single = new HashMap<>();
        unpaired.values().stream().flatMap(Deque::stream).sorted().forEach(row -> {
            Integer mirror = single.get(arc(to[row], from[row]));
            if (mirror != null) {
                throw rows.place(row)
                        .fault("this link cannot be merged with its reverse at " + rows.place(mirror)
                                + ", whose data differs; make them agree, or set reverse_links: separate");
            }
            single.put(arc(from[row], to[row]), row);
        });
        return before - count();
    }

    /**
     * Adds the links.
     *
     * @param fallback the default failure probability, or NaN
     * @param capacities those of {@link #capacities}; empty unless the study uses them
     */
    void addTo(Network.Builder network, double fallback, List<Capacity> capacities, List<String> notes) {
        boolean needsData = hasFailureData() || capacities.stream().anyMatch(Capacity::hasLevels);
        boolean named = rows.has("id") && hasDistinctIds(notes);
        int[] links = kept.stream().toArray();
        for (int link = 0; link < links.length; link++) {
            int row = links[link];
            double probability = Double.isNaN(failure[row]) ? fallback : failure[row];
            if (!capacities.isEmpty() && capacities.get(link).hasLevels()) {
                probability = capacities.get(link).failure();
            }
            if (needsData && Double.isNaN(probability)) {
                throw rows.place(row)
                        .fault("this link has no failure data, though others have; give it some (0 if it never fails),"
                                + " or set defaults.links or --link-failure");
            }
            String id = named ? rows.get(row, "id") : "";
            network.addLink(
                    id.isEmpty() ? null : id,
                    from[row],
                    to[row],
                    oneWay.get(row),
                    Double.isNaN(probability) ? 0 : probability);
        }
    }

    private Capacity capacity(int row, Optional<Capacity> fallback) {
        Capacity found = capacity.get(row)
                .or(() -> fallback)
                .orElseThrow(() -> rows.place(row)
                        .fault("this link has no capacity; give it a 'capacity' (a number or unlimited), or set "
                                + "defaults: {links: {capacity: 10}}"));
        if (found.hasLevels() && !Double.isNaN(failure[row])) {
            throw rows.place(row)
                    .fault("this link has both failure data and capacity levels"
                            + (capacity.get(row).isEmpty() ? " (from 'defaults')" : "")
                            + "; keep the levels alone (a failure is the level 0), or give it a single capacity");
        }
        return found;
    }

    private Listing listing(int row, long arc) {
        return new Listing(
                arc, failure[row], capacity.isEmpty() ? null : capacity.get(row).orElse(null));
    }

    /** Some tools number edges within each pair of nodes. But one id twice on one pair is a row pasted twice. */
    private boolean hasDistinctIds(List<String> notes) {
        Map<String, Integer> first = new HashMap<>();
        boolean distinct = true;
        for (int row : kept.stream().toArray()) {
            String id = rows.get(row, "id");
            Integer twin = id.isEmpty() ? null : first.put(id, row);
            if (twin != null && from[twin] == from[row] && to[twin] == to[row]) {
                throw rows.place(row)
                        .fault("the link '" + id + "' is also at " + rows.place(twin)
                                + "; remove one, or give parallel links ids of their own");
            }
            if (twin != null && distinct) {
                notes.add("links are named after their ends, because ids repeat ('" + id + "' at " + rows.place(row)
                        + ")");
                distinct = false;
            }
        }
        return distinct;
    }

    private boolean isOneWay(int row, boolean directed) {
        String own = rows.get(row, "directed");
        return own.isEmpty()
                ? directed
                : Value.truthOf(own)
                        .orElseThrow(
                                () -> rows.place(row).fault("'directed' cannot be " + own + "; give true or false"));
    }

    private IntStream twoWay() {
        return kept.stream().filter(row -> !oneWay.get(row));
    }

    private long arc(int tail, int head) {
        return tail * nodeCount + head;
    }

    private record Listing(
            long arc, double failure, @Nullable Capacity capacity) {}
}
