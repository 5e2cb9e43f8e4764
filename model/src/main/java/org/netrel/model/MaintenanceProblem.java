package org.netrel.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/**
 * A network followed through time, whose repairs may wait for a spare and then for a crew. Its failure probability is the
 * long-run share of the time that it is down. A repair leaves a part as new, and parts go on failing while the network is down.
 *
 * <pre>{@code
 * NetworkProblem equipped = Equipment.on(problem).link(0, FailureMode.repaired(1e-5, 8)).link(1, ...).build();
 * Problem maintained = MaintenanceProblem.of(equipped).withCrews(2).withRepair(TimeLaw.lognormal(0.8));
 * }</pre>
 *
 * @since 0.2
 */
public final class MaintenanceProblem implements Problem {
    private static final int MOST_STOCK = 10_000;

    private final NetworkProblem network;
    private final int crews;
    private final TimeLaw repair;
    private final List<Pool> pools;
    private final TimeMeasures measures;
    private final List<Part> parts;

    /**
     * Spares for some components. A failure takes one and orders another at once; with none in stock it waits for the next delivery.
     *
     * @param components by their {@linkplain NetworkProblem numbers}
     */
    public record Pool(String name, List<Integer> components, int stock, double leadHours, TimeLaw law) {
        /** Checks the numbers. */
        public Pool {
            components = List.copyOf(components);
            require(stock >= 0 && stock <= MOST_STOCK, "the stock of '" + name + "' must be from 0 to 10,000");
            require(leadHours > 0 && Double.isFinite(leadHours), "the lead time of '" + name + "' must be above 0");
        }
    }

    /**
     * What fails and is repaired by itself: one mode of a component, or of one of its twins.
     *
     * @param pool an index into the pools; −1 if it needs no spare
     */
    public record Part(int component, int twin, FailureMode mode, int pool) {}

    private MaintenanceProblem(
            NetworkProblem network, int crews, TimeLaw repair, List<Pool> pools, TimeMeasures measures) {
        this.network = network;
        this.crews = crews;
        this.repair = repair;
        this.pools = List.copyOf(pools);
        this.measures = measures;
        parts = listParts();
        require(crews >= 1, "there must be at least one crew");
        double busy = parts.stream()
                .mapToDouble(part -> part.mode.rate() * part.mode.repairHours())
                .map(load -> load / (1 + load))
                .sum();
        require(
                busy < crews,
                String.format(
                        Locale.ROOT,
                        "%d %s cannot keep up, since on average %.3g repairs would be under way if none waited; give at least %d, or check the units of the rates and of 'mttr'",
                        crews,
                        crews == 1 ? "crew" : "crews",
                        busy,
                        (long) busy + 1));
    }

    /**
     * A connectivity, voting or flow problem with exponential repairs that never wait.
     *
     * @param network one whose {@link Equipment} gives all that can fail {@linkplain FailureMode#repaired a rate and a repair}
     */
    public static MaintenanceProblem of(NetworkProblem network) {
        require(
                network instanceof ConnectivityProblem
                        || network instanceof VotingProblem
                        || (network instanceof FlowProblem flow && flow.curve().length == 0),
                "'maintenance' needs 'terminals', or a 'flow' with no generators, profile or curve; ask about those in a study of their own");
        require(
                !network.equipment().wantsUncertainty()
                        && !network.equipment().wantsOutages()
                        && !network.wantsImportance(),
                "'maintenance' cannot stand beside 'uncertainty'; sweep over the rates instead");
        for (int component = 0; component < network.componentCount(); component++) {
            List<FailureMode> modes = network.equipment().modes(component);
            int top = network.levelCount(component) - 1;
            boolean isSteady = modes.isEmpty()
                    ? network.probability(component, top) == 1
                    : modes.stream().allMatch(FailureMode::isMaintainable);
            require(
                    isSteady,
                    "'maintenance' needs a rate, and an 'mttr' above 0 or tests, for all that can fail; give those to the "
                            + Equipment.nameOf(network, network.shocks(), component));
        }
        return new MaintenanceProblem(network, Integer.MAX_VALUE, TimeLaw.EXPONENTIAL, List.of(), TimeMeasures.NONE);
    }

    /** The same with so many crews, one to a repair, first come, first served. */
    public MaintenanceProblem withCrews(int number) {
        return new MaintenanceProblem(network, number, repair, pools, measures);
    }

    /** The same with this law for every repair, whose mean stays its mode's. */
    public MaintenanceProblem withRepair(TimeLaw law) {
        return new MaintenanceProblem(network, crews, law, pools, measures);
    }

    /** The same with these pools in place of its own. */
    public MaintenanceProblem withPools(List<Pool> others) {
        return new MaintenanceProblem(network, crews, repair, others, measures);
    }

    /** The same, asking for these. */
    public MaintenanceProblem withMeasures(TimeMeasures others) {
        return new MaintenanceProblem(network, crews, repair, pools, others);
    }

    /** Its structure and equipment, with the probabilities that hold if nothing waits. */
    public NetworkProblem network() {
        return network;
    }

    /** The number of crews; the largest int if there is no limit. */
    public int crews() {
        return crews;
    }

    /** Whether there are fewer crews than parts. */
    public boolean waitsForCrews() {
        return crews < parts.size();
    }

    /** The law of the repairs. */
    public TimeLaw repair() {
        return repair;
    }

    /** The pools of spares. */
    public List<Pool> pools() {
        return pools;
    }

    /** What is asked beside the share of the time. */
    public TimeMeasures measures() {
        return measures;
    }

    /** All that can fail, by rising component and twin. */
    public List<Part> parts() {
        return parts;
    }

    /** Whether all times are exponential and no failure is hidden, so that it is a Markov chain. */
    public boolean isMarkovian() {
        return repair.stages() == 1
                && pools.stream().allMatch(pool -> pool.law.stages() == 1)
                && parts.stream()
                        .allMatch(part ->
                                part.mode.shape() == 1 && part.mode.tests().isEmpty());
    }

    /** The static problem that answers all that is asked, if there is one. Its parts are independent, so only their means count. */
    public Optional<NetworkProblem> asStatic() {
        List<Part> tested =
                parts.stream().filter(part -> !part.mode.tests().isEmpty()).toList();
        boolean hasFormula = tested.isEmpty()
                || (!measures.outages()
                        && tested.stream()
                                .allMatch(part -> part.mode.shape() == 1
                                        && (repair.stages() == 1 || part.mode.repairHours() == 0)));
        if (waitsForCrews() || !pools.isEmpty() || measures.lifetime() || measures.horizon() > 0 || !hasFormula) {
            return Optional.empty();
        }
        return Optional.of(
                measures.outages()
                        ? network.with(
                                network.network(),
                                network.shocks(),
                                new NetworkProblem.Extras(0, network.equipment().withOutages()))
                        : network);
    }

    @Override
    public String kind() {
        return "a network with maintenance";
    }

    private List<Part> listParts() {
        int[] poolOf = new int[network.componentCount()];
        Arrays.fill(poolOf, -1);
        for (int pool = 0; pool < pools.size(); pool++) {
            boolean serves = false;
            for (int named : pools.get(pool).components) {
                for (int component :
                        network.equipment().withItsUnits(Objects.checkIndex(named, poolOf.length), network)) {
                    require(
                            poolOf[component] < 0 || poolOf[component] == pool,
                            "the " + Equipment.nameOf(network, network.shocks(), named) + " is in the pools '"
                                    + pools.get(Math.max(0, poolOf[component])).name + "' and '" + pools.get(pool).name
                                    + "'; leave it in one");
                    poolOf[component] = pool;
                    serves |= network.failure(component) > 0;
                }
            }
            require(
                    serves,
                    "the pool '" + pools.get(pool).name
                            + "' names nothing that can fail; list its 'links' or 'nodes', or remove it");
        }
        List<Part> all = new ArrayList<>();
        for (int component : network.equipment().described()) {
            for (int twin = 0; twin < network.equipment().twins(component); twin++) {
                for (FailureMode mode : network.equipment().modes(component)) {
                    if (mode.rate() > 0) {
                        all.add(new Part(component, twin, mode, poolOf[component]));
                    }
                }
            }
        }
        return List.copyOf(all);
    }

    private static void require(boolean condition, String fault) {
        if (!condition) {
            throw new IllegalArgumentException(fault);
        }
    }
}
