package org.netrel.study.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netrel.api.InputException;
import org.netrel.documents.tree.Place;
import org.netrel.documents.tree.Value;
import org.netrel.model.Probabilities;
import org.netrel.tables.columns.Fields;
import org.netrel.tables.columns.Layer;

/** The links of the network: one for each row that is in service, or as many as its {@code parallel} says. */
final class Links {
    private static final int MOST = 10_000_000;

    private final LinkRows listing;
    private final StackedRows rows;
    private final Nodes nodes;
    private final FailureData data;
    private final KindDefaults defaults;
    private final ModeRows modeRows;
    private int[] rowOf = new int[0];
    private Map<Integer, Integer> overriddenTwins = Map.of();

    /** Each row's own capacity; empty unless the study uses capacities. */
    private final List<Optional<Capacity>> capacity = new ArrayList<>();

    Links(LinkRows listing, Nodes nodes, FailureData data, KindDefaults defaults, boolean usesCapacities) {
        this.listing = listing;
        rows = listing.rows();
        this.nodes = nodes;
        this.data = data;
        this.defaults = defaults;
        modeRows = new ModeRows(listing, this::isInService, usesCapacities);
    }

    /** Whether a row is part of the network: it is not left out, and nor is either end. */
    boolean isInService(int row) {
        return !rows.isLeftOut(row) && !nodes.isLeftOut(listing.from(row)) && !nodes.isLeftOut(listing.to(row));
    }

    /** Reads the rows' capacities. Until then they are neither applied nor checked. */
    void readCapacities() {
        Map<String, Optional<Capacity>> known = new HashMap<>(Map.of("", Optional.empty()));
        Faults.each(rows.count(), row -> {
            Place place = rows.place(row);
            String cell = isInService(row) ? rows.get(modeRows.rowWith(row, "capacity"), "capacity") : "";
            capacity.add(known.computeIfAbsent(cell, text -> Optional.of(Capacity.of(text, place))));
        });
    }

    /** Drops each two-way row that mirrors an earlier one with the same data, and returns their number. */
    int mergeReverses() {
        listing.mergeReverses(row -> !isInService(row), row -> "");
        return listing.mergeReverses(
                this::isInService,
                row -> List.of(
                        failure(row, Layer.NONE),
                        rows.get(row, "risk_groups"),
                        Stream.concat(Fields.EQUIPMENT.stream(), Stream.of("same_unit"))
                                .map(field -> rows.peek(row, field))
                                .toList(),
                        rows.twins(row),
                        capacity.isEmpty() ? Optional.empty() : capacity.get(row)));
    }

    /** Numbers the links, once the rows are settled. */
    void number(Map<Integer, Integer> twinsByRow) {
        overriddenTwins = twinsByRow;
        int[] kept = listing.listed().filter(this::isInService).toArray();
        int[] twins = new int[kept.length];
        Faults.each(kept.length, at -> twins[at] = twins(kept[at]));
        if (Arrays.stream(twins).asLongStream().sum() > MOST) {
            throw rows.origin()
                    .fault("with their twins there are more than 10 million links; study a part of the network");
        }
        rowOf = rows.has("parallel") || !twinsByRow.isEmpty()
                ? IntStream.range(0, kept.length)
                        .flatMap(at -> IntStream.range(0, twins[at]).map(twin -> kept[at]))
                        .toArray()
                : kept;
    }

    int count() {
        return rowOf.length;
    }

    int twins(int row) {
        Integer overridden = overriddenTwins.isEmpty() ? null : overriddenTwins.get(row);
        return overridden == null ? rows.twins(row) : overridden;
    }

    Layer fallback(int row) {
        return defaults.of(heading -> rows.under(row, heading));
    }

    LinkRows listing() {
        return listing;
    }

    ModeRows modeRows() {
        return modeRows;
    }

    /** For each mode of a row's link, what is said of it, highest first. An override's failure data replace all the modes. */
    List<List<Layer>> layers(int first, Layer override) {
        return modeRows.of(first).stream()
                .limit(override.hasData() ? 1 : Long.MAX_VALUE)
                .map(row -> List.of(override, rows.layer(row), fallback(row)))
                .toList();
    }

    int row(int link) {
        return rowOf[link];
    }

    /** The first link of each row that has any. */
    IntStream firstTwins() {
        return IntStream.range(0, rowOf.length).filter(link -> link == 0 || rowOf[link - 1] != rowOf[link]);
    }

    long oneWayCount() {
        return Arrays.stream(rowOf).filter(listing::isOneWay).count();
    }

    /** The capacity of each link. */
    List<Capacity> capacities(Overrides overrides) {
        List<Capacity> found = new ArrayList<>();
        Faults.each(count(), link -> found.add(capacity(rowOf[link], overrides.capacity(link), overrides.of(link))));
        return found;
    }

    /** Hands over each filled {@code risk_groups} cell, with its link's number. */
    void riskGroups(Overrides overrides, ObjIntConsumer<Value> action) {
        overrides.riskGroups(action);
        Faults.each(rows.has("risk_groups") ? count() : 0, link -> {
            for (int row : overrides.regroups(link) ? List.<Integer>of() : modeRows.of(rowOf[link])) {
                String cell = rows.get(row, "risk_groups");
                if (!cell.isEmpty()) {
                    action.accept(new Value.Text(cell, rows.place(row)), link);
                }
            }
        });
    }

    /**
     * Each link's failure probability, or NaN where it has no data.
     *
     * @param capacities those of {@link #capacities}; empty unless the study uses them
     * @param objection takes the fault of a link that lacks data which others have
     */
    double[] failures(Overrides overrides, List<Capacity> capacities, Consumer<InputException> objection) {
        boolean needsData = capacities.stream().anyMatch(Capacity::hasLevels)
                || IntStream.range(0, count())
                        .anyMatch(link -> rows.layer(rowOf[link]).hasData()
                                || overrides.of(link).hasData());
        double[] failures = new double[count()];
        Faults.each(count(), link -> {
            boolean hasLevels = !capacities.isEmpty() && capacities.get(link).hasLevels();
            failures[link] = hasLevels ? capacities.get(link).failure() : failure(rowOf[link], overrides.of(link));
            // A unit needs its data in one row only.
            IntPredicate lacksData = row -> !rows.layer(row).hasData()
                    && rows.get(row, "same_unit").isEmpty()
                    && overrides.of(link).text("same_unit").isEmpty();
            OptionalInt lacking = needsData && Double.isNaN(failures[link])
                    ? modeRows.of(rowOf[link]).stream()
                            .mapToInt(row -> row)
                            .filter(lacksData)
                            .findFirst()
                    : OptionalInt.empty();
            if (lacking.isPresent()) {
                objection.accept(rows.place(lacking.getAsInt())
                        .fault("this link has no failure data, though others have; give it some (0 if it never fails),"
                                + " or set defaults.links or --link-failure"));
            }
        });
        return failures;
    }

    /** The probability that a row would have with this in place of its own data. */
    double failureWith(int row, Layer own) {
        return data.probability(List.of(Layer.NONE, own, fallback(row)), span(row));
    }

    private double failure(int row, Layer override) {
        if (modeRows.isEmpty()) {
            return data.probability(List.of(override, rows.layer(row), fallback(row)), span(row));
        }
        return layers(row, override).stream()
                .mapToDouble(layers -> data.probability(layers, span(row)))
                .reduce(0, Probabilities::either);
    }

    FailureData.Span span(int row) {
        return isNeeded -> isNeeded
                ? nodes.distance(listing.from(row), listing.to(row), rows.place(row))
                : nodes.knownDistance(listing.from(row), listing.to(row));
    }

    private Capacity capacity(int row, Optional<Capacity> overridden, Layer override) {
        Capacity found = overridden
                .or(() -> capacity.get(row))
                .or(() -> defaults.capacity(heading -> rows.under(row, heading)))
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
}
