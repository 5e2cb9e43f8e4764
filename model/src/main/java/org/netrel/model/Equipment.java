package org.netrel.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What lies behind the probabilities of a problem's components: their modes of failure, tests and uncertain data. netrel
 * itself takes it into account, and hands estimators only plain problems. Immutable.
 *
 * <pre>{@code
 * FailureMode channel = FailureMode.repaired(5e-6, 8).testedEvery(8760, 8760);
 * NetworkProblem pair = Equipment.on(problem).link(0, channel).link(1, channel)
 *         .commonCause("batch", 0.02, List.of(0, 1), List.of()).build();
 * }</pre>
 *
 * @since 0.2
 */
public final class Equipment {
    static final Equipment NONE =
            new Equipment(Map.of(), Map.of(), Map.of(), new Asked(false, false, false, List.of()));

    private final Map<Integer, List<FailureMode>> modes;
    private final Map<Integer, Integer> twins;

    /** For each member of a unit, the component that stands for the unit. */
    private final Map<Integer, Integer> unitOf;

    private final Set<Integer> units;
    private final Asked asked;

    private record Asked(boolean uncertainty, boolean outages, boolean lifetime, List<Double> missionHours) {}

    private Equipment(
            Map<Integer, List<FailureMode>> modes,
            Map<Integer, Integer> twins,
            Map<Integer, Integer> unitOf,
            Asked asked) {
        this.modes = new TreeMap<>(modes);
        this.twins = Map.copyOf(twins);
        this.unitOf = Map.copyOf(unitOf);
        units = Set.copyOf(unitOf.values());
        this.asked = asked;
    }

    /** Starts to describe a problem's components. Those that it leaves out keep their probabilities. */
    public static Builder on(NetworkProblem problem) {
        if (!problem.equipment().modes.isEmpty()) {
            throw new IllegalArgumentException("the problem has its equipment already; describe all of it at once");
        }
        return new Builder(problem);
    }

    /** The components that are described, rising. */
    public int[] described() {
        return modes.keySet().stream().mapToInt(Integer::intValue).toArray();
    }

    /** A component's independent modes, of which any takes it down; none if it is not described. Each uncertain one has a family. */
    public List<FailureMode> modes(int component) {
        return modes.getOrDefault(component, List.of());
    }

    /** How many independent twins with those modes must all be down. */
    public int twins(int component) {
        return twins.getOrDefault(component, 1);
    }

    /** Whether this component, a shock, stands for {@linkplain Builder#sameUnit one piece of equipment}. */
    public boolean isUnit(int component) {
        return units.contains(component);
    }

    /** Whether this link or node is part of such a piece. */
    public boolean isInUnit(int component) {
        return unitOf.containsKey(component) && !isUnit(component);
    }

    /** See {@link Builder#uncertainty()}. */
    public boolean wantsUncertainty() {
        return asked.uncertainty;
    }

    /** See {@link Builder#outages()}. */
    public boolean wantsOutages() {
        return asked.outages;
    }

    /** See {@link Builder#lifetime()}. */
    public boolean wantsLifetime() {
        return asked.lifetime;
    }

    /** See {@link Builder#missionTimes}; rising. */
    public List<Double> missionTimes() {
        return asked.missionHours;
    }

    /** Refuses what only a problem with one question and fixed supplies can be asked. */
    void refuseLifetime() {
        if (asked.lifetime || !asked.missionHours.isEmpty()) {
            throw new IllegalArgumentException(
                    "'lifetime' and several mission times need 'terminals' or a plain 'flow'; give one 'mission_time', or sweep over it");
        }
    }

    Equipment withOutages() {
        return new Equipment(modes, twins, unitOf, new Asked(false, true, false, List.of()));
    }

    /** A component, and the units that it is part of. */
    int[] withItsUnits(int component, NetworkProblem problem) {
        int links = problem.network().linkCount();
        int firstShock = links + problem.network().nodeCount();
        IntStream own = !isInUnit(component)
                ? IntStream.empty()
                : units.stream()
                        .mapToInt(Integer::intValue)
                        .filter(unit -> component < links
                                ? problem.shocks()
                                        .get(unit - firstShock)
                                        .links()
                                        .contains(component)
                                : problem.shocks()
                                        .get(unit - firstShock)
                                        .nodes()
                                        .contains(component - links));
        return IntStream.concat(IntStream.of(component), own).toArray();
    }

    static String nameOf(NetworkProblem problem, List<Shock> shocks, int component) {
        int node = component - problem.network().linkCount();
        int shock = node - problem.network().nodeCount();
        return node < 0
                ? "link " + problem.network().linkId(component)
                : shock < 0
                        ? "node " + problem.network().nodeName(node)
                        : "shock " + shocks.get(shock).name();
    }

    /** How often an hour a component goes down in the long run, if its modes are {@linkplain FailureMode#repaired repaired} and untested. */
    public double frequency(int component) {
        double down =
                modes(component).stream().mapToDouble(FailureMode::failure).reduce(0, Probabilities::either);
        double rate = modes(component).stream()
                .filter(FailureMode::hasRate)
                .mapToDouble(FailureMode::amount)
                .sum();
        return twins(component) * Math.pow(down, twins(component) - 1) * (1 - down) * rate;
    }

    Equipment renumbered(IntUnaryOperator number) {
        Map<Integer, List<FailureMode>> otherModes = new HashMap<>();
        Map<Integer, Integer> otherTwins = new HashMap<>();
        Map<Integer, Integer> otherUnits = new HashMap<>();
        modes.forEach((component, given) -> otherModes.put(number.applyAsInt(component), given));
        twins.forEach((component, count) -> otherTwins.put(number.applyAsInt(component), count));
        unitOf.forEach((member, unit) -> otherUnits.put(number.applyAsInt(member), number.applyAsInt(unit)));
        return new Equipment(otherModes, otherTwins, otherUnits, asked);
    }

    /** Collects the data. Whatever does not fit together is an {@link IllegalArgumentException} that says why. */
    public static final class Builder {
        private static final double ROUNDING = 1e-12;

        private final NetworkProblem problem;
        private final int links;
        private final int firstShock;
        private final List<Shock> shocks;
        private final Map<Integer, List<FailureMode>> modes = new TreeMap<>();
        private final Map<Integer, Integer> twins = new HashMap<>();
        private final Map<Integer, Integer> unitOf = new HashMap<>();

        /** What common causes have taken of each component's rate or probability. */
        private final Map<Integer, Double> taken = new HashMap<>();

        private boolean wantsUncertainty;
        private boolean wantsOutages;
        private boolean wantsLifetime;
        private List<Double> missionHours = List.of();

        private Builder(NetworkProblem problem) {
            this.problem = problem;
            links = problem.network().linkCount();
            firstShock = links + problem.network().nodeCount();
            shocks = new ArrayList<>(problem.shocks());
        }

        /** A link's modes, in place of its probability. */
        public Builder link(int link, FailureMode... given) {
            return describe(Objects.checkIndex(link, links), given);
        }

        /** A node's modes, in place of its probability. */
        public Builder node(int node, FailureMode... given) {
            return describe(links + Objects.checkIndex(node, firstShock - links), given);
        }

        /** The same for a node that stands for so many independent twins, of which any one will do. */
        public Builder nodeTwins(int node, int count, FailureMode... given) {
            if (count < 1) {
                throw new IllegalArgumentException("a node cannot stand for " + count + " twins");
            }
            twins.put(links + node, count);
            return node(node, given);
        }

        /** The modes of one of the problem's shocks, by its place in the list. */
        public Builder shock(int shock, FailureMode... given) {
            return describe(
                    firstShock + Objects.checkIndex(shock, problem.shocks().size()), given);
        }

        /** These links and nodes are one piece of equipment with these modes. They fail by themselves only in modes that they are given too. */
        public Builder sameUnit(
                String name, List<Integer> memberLinks, List<Integer> memberNodes, FailureMode... given) {
            int unit = firstShock + shocks.size();
            for (int member : members(memberLinks, memberNodes)) {
                describe(member, modes.getOrDefault(member, List.of()).toArray(FailureMode[]::new));
                unitOf.putIfAbsent(member, unit);
            }
            // It is its own unit, so that it is known as one even if all its members are in earlier ones.
            unitOf.put(unit, unit);
            shocks.add(new Shock(name, 0, memberLinks, memberNodes));
            return describe(unit, given);
        }

        /**
         * Adds a shock by the beta-factor model, once its members are described. It takes this share of their smallest rate, or
         * probability, and each one's own falls by as much.
         */
        public Builder commonCause(String name, double beta, List<Integer> memberLinks, List<Integer> memberNodes) {
            Network.requireProbability(beta);
            List<Integer> owners = members(memberLinks, memberNodes).stream()
                    .map(member -> modesOf(member).isEmpty() ? unitOf.getOrDefault(member, member) : member)
                    .distinct()
                    .toList();
            List<FailureMode> all = owners.stream()
                    .flatMap(owner -> modesOf(owner).stream())
                    .filter(mode -> mode.amount() > 0)
                    .toList();
            if (all.stream().anyMatch(mode -> mode.shape() != 1)) {
                throw new IllegalArgumentException(
                        "some members of '" + name
                                + "' wear, so they have no one rate for 'beta' to be a share of; give the shock its own failure data");
            }
            if (all.stream().map(FailureMode::hasRate).distinct().count() > 1) {
                throw new IllegalArgumentException(
                        "some members of '" + name
                                + "' have rates and others probabilities, so 'beta' is no share of either; give them all the same kind of data");
            }
            if (all.stream().map(FailureMode::isOverMission).distinct().count() > 1) {
                throw new IllegalArgumentException("some members of '" + name
                        + "' are repaired and others are on a mission; give the shock its own failure data");
            }
            int least = owners.stream()
                    .min(Comparator.comparingDouble(this::amount))
                    .orElseThrow(() -> new IllegalArgumentException("the common cause '" + name + "' has no members"));
            if (amount(least) == 0) {
                throw new IllegalArgumentException(
                        "'beta' is a share of the smallest rate among the members of '" + name + "', but the "
                                + nameOf(least) + " never fails; give it failure data, or give the shock its own");
            }
            double common = beta * amount(least);
            for (int owner : owners) {
                if (taken.merge(owner, common, Double::sum) > amount(owner) * (1 + ROUNDING)) {
                    throw new IllegalArgumentException("with '" + name + "', the common causes of the " + nameOf(owner)
                            + " add up to more than all its failures; lower 'beta'");
                }
            }
            FailureMode likeliest = Collections.max(modesOf(least), Comparator.comparingDouble(FailureMode::amount));
            shocks.add(new Shock(name, 0, memberLinks, memberNodes));
            return describe(firstShock + shocks.size() - 1, likeliest.commonTo(all, common));
        }

        /** Asks for the mean and the percentiles of the answer over the uncertain data. */
        public Builder uncertainty() {
            wantsUncertainty = true;
            return this;
        }

        /** Asks how often the network fails, and for how long. All that can fail must be repaired, and not be tested. */
        public Builder outages() {
            wantsOutages = true;
            return this;
        }

        /** Asks for the mean time until the network fails, if nothing is repaired. All that can fail must be {@linkplain FailureMode#overMission on a mission}. */
        public Builder lifetime() {
            wantsLifetime = true;
            return this;
        }

        /** Asks also for the failure probability of missions of these lengths. */
        public Builder missionTimes(double... hours) {
            if (!Arrays.stream(hours).allMatch(time -> time > 0 && Double.isFinite(time))) {
                throw new IllegalArgumentException("a mission's time must be above 0");
            }
            missionHours = Arrays.stream(hours).sorted().distinct().boxed().toList();
            return this;
        }

        /** The problem, of the same class as before. Each probability is that of the stated data, and a mean over time. */
        public NetworkProblem build() {
            NetworkProblem whole = problem.withShocks(shocks);
            double[] failures = whole.failures();
            Map<Integer, List<FailureMode>> own = new TreeMap<>();
            Map<FailureMode, Double> known = new HashMap<>();
            modes.forEach((component, given) -> {
                double left =
                        taken.containsKey(component) ? Math.max(0, 1 - taken.get(component) / amount(component)) : 1;
                List<FailureMode> reduced = given.stream()
                        .map(mode -> mode.withAmount(left * mode.amount()))
                        .toList();
                double one = reduced.stream()
                        .mapToDouble(mode -> known.computeIfAbsent(mode, FailureMode::failure))
                        .reduce(0, Probabilities::either);
                own.put(component, reduced);
                failures[component] = Math.pow(one, twins.getOrDefault(component, 1));
            });
            NetworkProblem stated = whole.withFailures(failures);
            Equipment equipment = new Equipment(
                    own, twins, unitOf, new Asked(wantsUncertainty, wantsOutages, wantsLifetime, missionHours));
            if (wantsLifetime || !missionHours.isEmpty()) {
                checkMission(stated, own);
            }
            if (wantsOutages) {
                checkOutages(stated, own);
            }
            return stated.with(
                    stated.network(),
                    stated.shocks(),
                    new NetworkProblem.Extras(stated.extras().nudge(), equipment));
        }

        private void checkMission(NetworkProblem stated, Map<Integer, List<FailureMode>> own) {
            if (stated instanceof FlowProblem flow && flow.curve().length > 0) {
                throw new IllegalArgumentException(
                        "'lifetime' and several mission times cannot stand beside a curve; ask for them in separate studies");
            }
            for (int component = 0; component < stated.componentCount(); component++) {
                List<FailureMode> given = own.getOrDefault(component, List.of());
                boolean hasNoRate = given.isEmpty()
                        ? stated.givenProbability(component, stated.levelCount(component) - 1) < 1
                        : given.stream().anyMatch(mode -> mode.amount() > 0 && !mode.hasRate());
                if ((wantsLifetime && hasNoRate)
                        || given.stream()
                                .anyMatch(mode ->
                                        mode.repairHours() > 0 || !mode.tests().isEmpty())) {
                    throw new IllegalArgumentException(
                            "over a mission, 'lifetime' needs a rate or a Weibull law, and no repair, for all that can fail; give the "
                                    + nameOf(component) + " one");
                }
            }
        }

        private void checkOutages(NetworkProblem stated, Map<Integer, List<FailureMode>> own) {
            if (wantsUncertainty || (stated instanceof FlowProblem flow && flow.curve().length > 0)) {
                throw new IllegalArgumentException(
                        "'outages' cannot stand beside 'uncertainty' or a curve; ask for them in separate studies");
            }
            for (int component = 0; component < stated.componentCount(); component++) {
                boolean canFail = stated.givenProbability(component, stated.levelCount(component) - 1) < 1
                        || stated.givenProbability(component, 0) > 0;
                List<FailureMode> given = own.getOrDefault(component, List.of());
                if ((canFail && given.isEmpty()) || !given.stream().allMatch(FailureMode::hasFrequency)) {
                    throw new IllegalArgumentException(
                            "'outages' needs a rate and an 'mttr' above 0, and no tests, for all that can fail; give the "
                                    + nameOf(component) + " those");
                }
            }
        }

        private Builder describe(int component, FailureMode... given) {
            if (component < links && problem.levelCount(component) > 2) {
                throw new IllegalArgumentException("the " + nameOf(component)
                        + " has levels of capacity, and so is not just up or down; give it a single capacity");
            }
            if (taken.containsKey(component)) {
                throw new IllegalArgumentException("describe the " + nameOf(component) + " before its common causes");
            }
            modes.put(
                    component,
                    IntStream.range(0, given.length)
                            .mapToObj(at -> given[at].sigma() > 0
                                            && given[at].family().isEmpty()
                                    ? given[at].inFamily(nameOf(component)
                                            + (given.length == 1
                                                    ? ""
                                                    : ": " + (given[at].name().isEmpty() ? at + 1 : given[at].name())))
                                    : given[at])
                            .toList());
            return this;
        }

        private List<Integer> members(List<Integer> memberLinks, List<Integer> memberNodes) {
            return Stream.concat(
                            memberLinks.stream().map(link -> Objects.checkIndex(link, links)),
                            memberNodes.stream().map(node -> links + Objects.checkIndex(node, firstShock - links)))
                    .toList();
        }

        private List<FailureMode> modesOf(int component) {
            if (!modes.containsKey(component)) {
                describe(component, FailureMode.withProbability(problem.givenProbability(component, 0)));
            }
            return Objects.requireNonNull(modes.get(component));
        }

        private double amount(int component) {
            return modesOf(component).stream().mapToDouble(FailureMode::amount).sum();
        }

        private String nameOf(int component) {
            String name = Equipment.nameOf(problem, shocks, component);
            return unitOf.containsValue(component) ? name.replaceFirst("shock", "unit") : name;
        }
    }
}
