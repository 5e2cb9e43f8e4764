package org.netrel.model;

import java.util.List;
import java.util.stream.Stream;

/**
 * A system of several types of component that fail and are repaired after exponential times. Its failure probability is
 * the chance that, once a component has failed, the system goes down before all are up again.
 *
 * <p>A plan for it may give the {@linkplain #outputs() outputs} from which the mean time to failure and its causes follow.
 *
 * @since 0.1
 */
public final class RepairableProblem implements Problem {
    /** Each rule doubles the ways in which a failure of its type can turn out. */
    public static final int MOST_RULES_PER_TYPE = 10;

    private final List<Type> types;
    private final List<Propagation> propagation;
    private final int crews;
    private final TimeMeasures measures;

    /**
     * Components that are alike. Rates are per component and hour.
     *
     * @param needed the system is down when fewer are up
     */
    public record Type(String name, int count, int needed, double failureRate, double repairRate) {

        /** Checks the counts and rates. */
        public Type {
            require(
                    count >= 1 && needed >= 0 && needed <= count,
                    name + " needs a count of 1 or more, and 'needed' from 0 to that");
            require(failureRate >= 0 && Double.isFinite(failureRate), name + " needs a failure rate of 0 or more");
            require(repairRate > 0 && Double.isFinite(repairRate), name + " needs a repair rate above 0");
        }
    }

    /**
     * When a component of one type fails, a working one of another goes down with it, with this probability. That failure
     * spreads no further.
     *
     * @param from an index into the types
     * @param to an index into the types
     */
    public record Propagation(int from, int to, double probability) {

        /** Checks the probability. */
        public Propagation {
            Network.requireProbability(probability);
        }
    }

    private RepairableProblem(List<Type> types, List<Propagation> propagation, int crews, TimeMeasures measures) {
        this.measures = measures;
        this.types = List.copyOf(types);
        this.propagation = List.copyOf(propagation);
        this.crews = crews;
        require(crews >= 1, "there must be at least one crew");
        boolean canFail = types.stream().anyMatch(type -> type.needed > 0 && type.failureRate > 0);
        for (Propagation rule : propagation) {
            Type from = types.get(rule.from);
            canFail |= from.failureRate > 0 && rule.probability > 0 && types.get(rule.to).needed > 0;
            require(
                    propagation.stream()
                                    .filter(other -> other.from == rule.from)
                                    .count()
                            <= MOST_RULES_PER_TYPE,
                    "more than " + MOST_RULES_PER_TYPE + " propagation rules start at " + from.name
                            + "; leave out the least likely");
        }
        require(canFail, "the system cannot fail; some type that is needed must have a failure rate above 0");
    }

    /** A system whose repairs all run side by side. */
    public static RepairableProblem of(List<Type> types, List<Propagation> propagation) {
        return new RepairableProblem(types, propagation, Integer.MAX_VALUE, TimeMeasures.NONE);
    }

    /** The same system with so many crews, which the failed components share equally. */
    public RepairableProblem withCrews(int number) {
        return new RepairableProblem(types, propagation, number, measures);
    }

    /**
     * The same system, asking for these. A plan gives their outputs after the {@link #outputs()}; its lifetime is always given.
     *
     * @since 0.2
     */
    public RepairableProblem withMeasures(TimeMeasures others) {
        return new RepairableProblem(
                types, propagation, crews, new TimeMeasures(others.outages(), false, others.horizon()));
    }

    /**
     * See {@link #withMeasures}.
     *
     * @since 0.2
     */
    public TimeMeasures measures() {
        return measures;
    }

    /** The types of component. */
    public List<Type> types() {
        return types;
    }

    /** The rules by which failures spread. */
    public List<Propagation> propagation() {
        return propagation;
    }

    /** The number of crews; the largest int if there is no limit. */
    public int crews() {
        return crews;
    }

    /**
     * The names of a plan's further outputs. The first is the hours from all being up until they are again or the system
     * is down. Then comes, for each type, the probability of going down for want of it; types that fall short at once
     * share it equally.
     */
    public List<String> outputs() {
        return Stream.concat(Stream.of("cycle"), types.stream().map(type -> "down " + type.name))
                .toList();
    }

    @Override
    public String kind() {
        return "a repairable system";
    }

    private static void require(boolean condition, String fault) {
        if (!condition) {
            throw new IllegalArgumentException(fault);
        }
    }
}
