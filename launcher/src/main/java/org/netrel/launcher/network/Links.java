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
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netrel.api.InputException;
import org.netrel.launcher.document.Place;
import org.netrel.launcher.document.Value;
import org.netrel.model.Network;

/** The rows of links, less those that are loops or the second listing of another. */
final class Links {
    private final Rows rows;
    private final int[] from;
    private final int[] to;
    private final Nodes nodes;
    private final FailureData data;
    private final Layer fallback;
    private final BitSet oneWay = new BitSet();
    private final BitSet kept = new BitSet();
    private final long nodeCount;

    /** Each row's own capacity; empty unless the study uses capacities. */
    private final List<Optional<Capacity>> capacity = new ArrayList<>();

    /** Reads the rows, where {@code node} numbers the end that a row names. */
    Links(NetworkInput input, Nodes nodes, ToIntBiFunction<String, Integer> node, FailureData data, Layer fallback) {
        rows = input.links();
        rows.checkEnds();
        this.nodes = nodes;
        this.data = data;
        this.fallback = fallback;
        from = new int[rows.count()];
        to = new int[rows.count()];
        IntConsumer read = row -> {
            from[row] = node.applyAsInt(rows.required(row, "from"), row);
            to[row] = node.applyAsInt(rows.required(row, "to"), row);
            oneWay.set(row, isOneWay(row, input.isDirected()));
            kept.set(row, from[row] != to[row]);
        };
        IntConsumer check = row -> data.check(rows.layer(row));
        Faults faults = new Faults();
        for (int row = 0; row < rows.count() && !faults.any(); row++) {
            faults.attempt(row, read);
        }
        if (faults.any()) {
            // Failure data is read later; but the user should hear of its faults now too, in the order of the rows.
            Faults.each(rows.count(), read.andThen(check));
            faults.report();
        }
        nodeCount = nodes.count();
    }

    /** Reads the rows' capacities. Until then they are neither applied nor checked. */
    void readCapacities() {
        Map<String, Optional<Capacity>> known = new HashMap<>(Map.of("", Optional.empty()));
        Faults.each(rows.count(), row -> {
            Place place = rows.place(row);
            capacity.add(
                    known.computeIfAbsent(rows.get(row, "capacity"), cell -> Optional.of(Capacity.of(cell, place))));
        });
    }

    /** The capacity of each link that is kept. */
    List<Capacity> capacities(Overrides overrides, Optional<Capacity> byDefault) {
        int[] links = kept.stream().toArray();
        List<Capacity> found = new ArrayList<>();
        Faults.each(
                links.length,
                link -> found.add(capacity(links[link], overrides.capacity(link), overrides.of(link), byDefault)));
        return found;
    }

    int count() {
        return kept.cardinality();
    }

    long oneWayCount() {
        return kept.stream().filter(oneWay::get).count();
    }

    /** Hands over each filled {@code risk_groups} cell, with its link's number. */
    void riskGroups(ObjIntConsumer<Value> action) {
        int[] links = rows.has("risk_groups") ? kept.stream().toArray() : new int[0];
        Faults.each(links.length, link -> {
            String cell = rows.get(links[link], "risk_groups");
            if (!cell.isEmpty()) {
                action.accept(new Value.Text(cell, rows.place(links[link])), link);
            }
        });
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
     * Each link's failure probability, or NaN where it has no data.
     *
     * @param capacities those of {@link #capacities}; empty unless the study uses them
     * @param objection takes the fault of a link that lacks data which others have
     */
    double[] failures(Overrides overrides, List<Capacity> capacities, Consumer<InputException> objection) {
        int[] links = kept.stream().toArray();
        boolean needsData = capacities.stream().anyMatch(Capacity::hasLevels)
                || IntStream.range(0, links.length)
                        .anyMatch(link -> rows.layer(links[link]).hasData()
                                || overrides.of(link).hasData());
        double[] failures = new double[links.length];
        Faults.each(links.length, link -> {
            boolean hasLevels = !capacities.isEmpty() && capacities.get(link).hasLevels();
            failures[link] = hasLevels ? capacities.get(link).failure() : failure(links[link], overrides.of(link));
            if (needsData && Double.isNaN(failures[link])) {
                objection.accept(rows.place(links[link])
                        .fault("this link has no failure data, though others have; give it some (0 if it never fails),"
                                + " or set defaults.links or --link-failure"));
            }
        });
        return failures;
    }

    /** Whether the links can go by the ids in their table. */
    boolean areNamed(List<String> notes) {
        return rows.has("id") && hasDistinctIds(notes);
    }

    /** Adds the links, with a probability for each number. */
    void addTo(Network.Builder network, boolean named, IntToDoubleFunction failure) {
        int link = 0;
        for (int row = kept.nextSetBit(0); row >= 0; row = kept.nextSetBit(row + 1)) {
            String id = named ? rows.get(row, "id") : "";
            network.addLink(
                    id.isEmpty() ? null : id, from[row], to[row], oneWay.get(row), failure.applyAsDouble(link++));
        }
    }

    private double failure(int row, Layer override) {
        return data.probability(
                List.of(override, rows.layer(row), fallback),
                () -> nodes.distance(from[row], to[row], rows.place(row)));
    }

    private Capacity capacity(int row, Optional<Capacity> overridden, Layer override, Optional<Capacity> byDefault) {
        Capacity found = overridden
                .or(() -> capacity.get(row))
                .or(() -> byDefault)
                .orElseThrow(() -> rows.place(row)
                        .fault("this link has no capacity; give it a 'capacity' (a number or unlimited), or set "
                                + "defaults: {links: {capacity: 10}}"));
        Layer own = override.hasData() ? override : rows.layer(row);
        if (found.hasLevels() && overridden.isEmpty() && own.hasData()) {
            throw own.place("failure")
                    .fault("this link has both failure data and capacity levels"
                            + (capacity.get(row).isEmpty() ? " (from 'defaults')" : "")
                            + "; keep the levels alone (a failure is the level 0), or give it a single capacity");
        }
        return found;
    }

    private Listing listing(int row, long arc) {
        return new Listing(
                arc,
                failure(row, Layer.NONE),
                rows.get(row, "risk_groups"),
                capacity.isEmpty() ? null : capacity.get(row).orElse(null));
    }

    /** Some tools number edges within each pair of nodes. But one id twice on one pair is a row pasted twice. */
    private boolean hasDistinctIds(List<String> notes) {
        NameIndex ids = new NameIndex();
        int[] lastRow = new int[count()];
        boolean distinct = true;
        for (int row : kept.stream().toArray()) {
            String id = rows.get(row, "id");
            if (id.isEmpty()) {
                continue;
            }
            int known = ids.count();
            int number = ids.add(id);
            int twin = number < known ? lastRow[number] : -1;
            lastRow[number] = row;
            if (twin >= 0 && from[twin] == from[row] && to[twin] == to[row]) {
                throw rows.place(row)
                        .fault("the link '" + id + "' is also at " + rows.place(twin)
                                + "; remove one, or give parallel links ids of their own");
            }
            if (twin >= 0 && distinct) {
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
            long arc,
            double failure,
            String riskGroups,
            @Nullable Capacity capacity) {}
}
