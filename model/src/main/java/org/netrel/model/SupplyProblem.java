package org.netrel.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A flow with generators that fail, a profile of hours or continuous capacities. It fails when some demand goes unserved, and its
 * failure probability is the mean over the hours. Quantities are whole numbers of a {@linkplain #unit() unit}.
 *
 * <p>Its <em>parts</em> are the network's components, and then the generators. A continuous capacity has levels too, each the
 * lower end of a narrow range. A plan's first output is the expected shortfall, in the user's terms, and the next are the
 * failure probabilities within each of {@link #periods()} stretches of the hours. If importances are wanted, the answer is
 * instead the expected shortfall over the {@link #peakDemand()}, and output {@code p} is how much of it part {@code p} would remove if it were perfect.
 *
 * @since 0.2
 */
public final class SupplyProblem extends NetworkProblem {
    /** The most hours that a profile may have. */
    public static final int MOST_HOURS = 200_000;

    private static final int MOST_PERIODS = 104;

    private final FlowProblem grid;
    private final SupplyTables tables;
    private final boolean wantsShortfall;

    /** The law of a continuous capacity, in the user's terms. */
    public interface Law {
        /** The probability of this much or less. */
        double atMost(double capacity);

        /** The inverse of that. */
        double quantile(double probability);
    }

    /**
     * A supply that fails on its own.
     *
     * @param levels the capacities that it may have, whose probabilities sum to 1
     */
    public record Generator(String id, int node, List<FlowProblem.Builder.Level> levels) {
        /** Checks and sorts the levels. */
        public Generator {
            levels = levels.stream()
                    .sorted(Comparator.comparing(
                            FlowProblem.Builder.Level::capacity, Comparator.nullsLast(Comparator.naturalOrder())))
                    .toList();
            if (Math.abs(levels.stream()
                                    .mapToDouble(level -> Network.requireProbability(level.probability()))
                                    .sum()
                            - 1)
                    > 1e-9) {
                throw new IllegalArgumentException("the probabilities of the generator '" + id + "' do not sum to 1");
            }
        }
    }

    private SupplyProblem(FlowProblem grid, SupplyTables tables, boolean wantsShortfall, Extras extras) {
        super(grid.network(), grid.shocks(), extras);
        this.grid = grid;
        this.tables = tables;
        this.wantsShortfall = wantsShortfall;
    }

    /** Starts from a flow, whose supplies never fail and whose demands hold in every hour. */
    public static Builder on(FlowProblem grid) {
        Equipment equipment = grid.equipment();
        equipment.refuseLifetime();
        boolean hasTests = Arrays.stream(equipment.described())
                .mapToObj(equipment::modes)
                .flatMap(List::stream)
                .anyMatch(mode -> !mode.tests().isEmpty());
        if (grid.curve().length > 0 || hasTests || equipment.wantsOutages() || equipment.wantsUncertainty()) {
            throw new IllegalArgumentException(
                    "generators, a profile, continuous capacities and 'shortfall' cannot stand beside a curve, tests, 'outages' or 'uncertainty'; ask for them in separate studies");
        }
        return new Builder(grid);
    }

    /** The flow that it started from. */
    public FlowProblem grid() {
        return grid;
    }

    /** The generators. */
    public List<Generator> generators() {
        return tables.generators;
    }

    /** Whether the expected shortfall is asked for. */
    public boolean wantsShortfall() {
        return wantsShortfall;
    }

    /** Whether it has a profile; without one there is a single hour. */
    public boolean hasProfile() {
        return tables.hasProfile;
    }

    /** The number of hours. */
    public int hours() {
        return tables.load.length;
    }

    /** The number of stretches of the hours that have an output. */
    public int periods() {
        return hasProfile() ? (hours() + periodHours() - 1) / periodHours() : 0;
    }

    /** The hours in each of them, but perhaps the last: one, or whole days, or whole weeks. */
    public int periodHours() {
        int step = hours() <= 2 * MOST_PERIODS ? 1 : hours() <= 24 * MOST_PERIODS ? 24 : 168;
        return step * Math.max(1, (hours() + step * 2 * MOST_PERIODS - 1) / (step * 2 * MOST_PERIODS));
    }

    /** The names of a plan's outputs. */
    public List<String> outputs() {
        return IntStream.range(0, wantsImportance() ? parts() : 1 + periods())
                .mapToObj(
                        output -> wantsImportance() ? "gain " + output : output == 0 ? "shortfall" : "period " + output)
                .toList();
    }

    /** The amount, in the user's terms, that 1 stands for. */
    public double unit() {
        return tables.unit;
    }

    /** The largest total demand of any hour, in units. No capacity counts for more. */
    public long peakDemand() {
        return tables.peak;
    }

    /** What a node must receive in an hour, in units. */
    public long demand(int node, int hour) {
        return tables.demand(node, hour);
    }

    /** What a node can supply without any generator, in units. */
    public long supply(int node) {
        return tables.supply[node];
    }

    /** The number of parts. */
    public int parts() {
        return tables.probabilities.length;
    }

    /** The probabilities of a part's levels, the worst first. */
    public double[] probabilities(int part) {
        return tables.probabilities[part].clone();
    }

    /** A link's or a generator's capacity at a level, in units. With a profile of its own it is the most in any hour. */
    public long capacity(int part, int level) {
        return tables.capacities[part][level];
    }

    /** The same in one hour. */
    public long capacity(int part, int level, int hour) {
        long[] profile = tables.profiles[part];
        return profile == null ? capacity(part, level) : Math.min(capacity(part, level), profile[hour]);
    }

    /** Whether a part's capacity changes with the hour. */
    public boolean hasProfile(int part) {
        return tables.profiles[part] != null;
    }

    /** A link's law, if its capacity is continuous. */
    public Optional<Law> law(int part) {
        return Optional.ofNullable(tables.laws.get(part));
    }

    /** Whether any capacity is. */
    public boolean isContinuous() {
        return !tables.laws.isEmpty();
    }

    @Override
    public int levelCount(int component) {
        return tables.probabilities[component].length;
    }

    @Override
    double givenProbability(int component, int level) {
        return tables.probabilities[component][level];
    }

    /** The nodes with a supply, a generator or a demand. */
    @Override
    public int[] terminals() {
        return IntStream.concat(
                        Arrays.stream(grid.terminals()), generators().stream().mapToInt(Generator::node))
                .distinct()
                .sorted()
                .toArray();
    }

    @Override
    public NetworkProblem withShocks(List<Shock> others) {
        throw new IllegalArgumentException("give the flow its shocks before its generators and profile");
    }

    @Override
    SupplyProblem with(Network other, List<Shock> shocks, Extras extras) {
        if (!other.equals(network())) {
            throw new IllegalArgumentException("give the flow its probabilities before its generators and profile");
        }
        return new SupplyProblem(grid, tables, wantsShortfall, extras);
    }

    @Override
    NetworkProblem on(Network reduced, int[] nodeNumbers, int[] linkNumbers) {
        throw new UnsupportedOperationException("a supply problem cannot be reduced");
    }

    @Override
    public String kind() {
        return "generators, a profile, continuous capacities or the shortfall";
    }

    /** Collects generators, laws and the columns of a profile, which must all be equally long. */
    public static final class Builder {
        final FlowProblem grid;
        final List<Generator> generators = new ArrayList<>();
        final Map<Integer, Law> laws = new HashMap<>();
        final Map<Integer, List<BigDecimal>> demands = new HashMap<>();
        final Map<Integer, List<BigDecimal>> outputs = new HashMap<>();
        List<BigDecimal> load = List.of();
        int hours;
        private boolean wantsShortfall;

        private Builder(FlowProblem grid) {
            this.grid = grid;
        }

        /** Adds a generator. They are numbered from 0. */
        public Builder generator(Generator generator) {
            Objects.checkIndex(generator.node(), grid.network().nodeCount());
            generators.add(generator);
            return this;
        }

        /** While the link is up, its capacity has this law. */
        public Builder continuous(int link, Law law) {
            laws.put(Objects.checkIndex(link, grid.network().linkCount()), law);
            return this;
        }

        /** In each hour every demand is scaled by this. */
        public Builder load(List<BigDecimal> byHour) {
            load = column(byHour);
            return this;
        }

        /** A node's demand in each hour, in place of its own. */
        public Builder demand(int node, List<BigDecimal> byHour) {
            demands.put(Objects.checkIndex(node, grid.network().nodeCount()), column(byHour));
            return this;
        }

        /** A generator's capacity in each hour when it is fully up. Its derated levels give no more than that. */
        public Builder capacity(int generator, List<BigDecimal> byHour) {
            outputs.put(Objects.checkIndex(generator, generators.size()), column(byHour));
            return this;
        }

        /** Asks for the expected shortfall. */
        public Builder shortfall() {
            wantsShortfall = true;
            return this;
        }

        /** The problem. Quantities keep as many digits as can be added up exactly, which is at least 15 of the largest. */
        public SupplyProblem build() {
            return new SupplyProblem(grid, new SupplyTables(this), wantsShortfall, grid.extras());
        }

        private List<BigDecimal> column(List<BigDecimal> values) {
            if (values.isEmpty()
                    || values.size() > MOST_HOURS
                    || (hours > 0 && values.size() != hours)
                    || values.stream().anyMatch(value -> value.signum() < 0)) {
                throw new IllegalArgumentException("a profile's columns need the same number of hours, from 1 to "
                        + MOST_HOURS + ", and no negative value");
            }
            hours = values.size();
            return List.copyOf(values);
        }
    }
}
