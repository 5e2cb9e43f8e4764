package org.netrel.model;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netrel.model.internal.Gamma;

/**
 * One way in which a component fails, as a data sheet gives it. Times are in hours. Immutable.
 *
 * <pre>{@code
 * FailureMode.repaired(5e-6, 8).testedEvery(8760, 8760).withCoverage(0.9).uncertain(3, "radios")
 * }</pre>
 *
 * @since 0.2
 */
public final class FailureMode {
    /** An error factor is the 95th percentile over the median. */
    private static final double NORMAL_95 = 1.645;

    private final String name;
    private final Law law;
    private final List<Test> tests;
    private final double coverage;
    private final double errorFactor;
    private final String family;

    /** A series of tests: at {@code first}, and then after every {@code interval}. */
    public record Test(double interval, double first) {
        /** Checks the times. */
        public Test {
            require(interval > 0 && Double.isFinite(interval), "a test interval must be above 0");
            require(first >= 0 && Double.isFinite(first), "a first test cannot come before 0");
        }

        /** The time since the last of these tests, in the long run. */
        public double since(double hours) {
            double since = (hours - first) % interval;
            return since < 0 ? since + interval : since;
        }
    }

    private enum Kind {
        STATED,
        REPAIRED,
        MISSION
    }

    /** A probability, or a rate with the time of a repair or of the mission. With wear, the rate is 1 over the mean life. */
    private record Law(Kind kind, double amount, double hours, double shape, double age) {}

    private FailureMode(String name, Law law, List<Test> tests, double coverage, double errorFactor, String family) {
        this.name = name;
        this.law = law;
        this.tests = tests;
        this.coverage = coverage;
        this.errorFactor = errorFactor;
        this.family = family;
    }

    private static FailureMode of(Kind kind, double amount, double hours) {
        require(
                amount >= 0 && hours >= 0 && Double.isFinite(amount + hours),
                "a rate or a time must be finite and not negative");
        return new FailureMode("", new Law(kind, amount, hours, 1, 0), List.of(), 0, 1, "");
    }

    /** It is down with this probability. */
    public static FailureMode withProbability(double failure) {
        return of(Kind.STATED, Network.requireProbability(failure), 0);
    }

    /** It fails at this rate, and once that is noticed is repaired in an exponential time of this mean, which may be 0. */
    public static FailureMode repaired(double perHour, double repairHours) {
        return of(Kind.REPAIRED, perHour, repairHours);
    }

    /** It fails at this rate, and is not repaired during the mission. */
    public static FailureMode overMission(double perHour, double missionHours) {
        return of(Kind.MISSION, perHour, missionHours);
    }

    /** The same under a name, by which results tell a component's modes apart. */
    public FailureMode named(String other) {
        return new FailureMode(other, law, tests, coverage, errorFactor, family);
    }

    /** Its failures stay hidden until a test. A second call adds another series of tests. It must be {@link #repaired}. */
    public FailureMode testedEvery(double intervalHours, double firstHours) {
        require(law.kind == Kind.REPAIRED, "tests need a rate of failure, and no mission");
        List<Test> all = Stream.concat(tests.stream(), Stream.of(new Test(intervalHours, firstHours)))
                .distinct()
                .toList();
        return new FailureMode(name, law, all, coverage, errorFactor, family);
    }

    /** Its life follows a Weibull law of this shape, whose mean is 1 over its rate, and it has already survived to this age. */
    public FailureMode withWear(double shape, double ageHours) {
        require(hasRate(), "wear needs a rate of failure");
        require(shape >= 0.1 && shape <= 100, "a Weibull shape must be from 0.1 to 100");
        require(ageHours >= 0 && Double.isFinite(ageHours), "an age must be finite and not negative");
        return new FailureMode(
                name,
                new Law(law.kind, law.amount, law.hours, shape, shape == 1 ? 0 : ageHours),
                tests,
                coverage,
                errorFactor,
                family);
    }

    /** The mean of a Weibull law. */
    public static double meanLife(double shape, double scaleHours) {
        return shape == 1 ? scaleHours : scaleHours * Gamma.of(1 + 1 / shape);
    }

    /** If it is tested, this share of its failures is noticed at once. */
    public FailureMode withCoverage(double share) {
        return new FailureMode(name, law, tests, Network.requireProbability(share), errorFactor, family);
    }

    /**
     * Its true rate or probability is lognormal, with the stated one as its mean.
     *
     * @param factor the 95th percentile over the median
     * @param sharedBy the family that shares one draw; empty for a draw of its own
     */
    public FailureMode uncertain(double factor, String sharedBy) {
        require(factor >= 1 && Double.isFinite(factor), "an error factor cannot be below 1");
        return new FailureMode(name, law, tests, coverage, factor, sharedBy);
    }

    /** Empty if it has none. */
    public String name() {
        return name;
    }

    /** None if its failures are noticed at once. */
    public List<Test> tests() {
        return law.amount > 0 && coverage < 1 ? tests : List.of();
    }

    /** 1 over its mean life in hours; 0 if it has only a probability. */
    public double rate() {
        return hasRate() ? law.amount : 0;
    }

    /** The shape of its Weibull law; 1 if it does not wear. */
    public double shape() {
        return law.shape;
    }

    /** The scale of that law. */
    public double scale() {
        return 1 / (rate() * meanLife(law.shape, 1));
    }

    /** The hours that it has survived at the start. */
    public double age() {
        return law.age;
    }

    /** If it is tested, the share of its failures that is noticed at once. */
    public double coverage() {
        return coverage;
    }

    /** Its cumulative hazard over so many hours from its age: −ln of the chance that it lasts them. */
    public double hazardWithin(double hours) {
        if (law.shape == 1 || hours == 0) {
            return rate() * hours;
        }
        // The difference of two powers would lose a short mission's digits.
        return Math.pow((law.age + hours) / scale(), law.shape)
                * (law.age == 0 ? 1 : -Math.expm1(-law.shape * Math.log1p(hours / law.age)));
    }

    /** Whether it can be followed through time: it never fails, or it has a rate, and a repair that takes time or tests. */
    public boolean isMaintainable() {
        return law.amount == 0 || repairHours() > 0 || !tests().isEmpty();
    }

    /** The mean time of a repair; 0 if there is none. */
    public double repairHours() {
        return law.kind == Kind.REPAIRED ? law.hours : 0;
    }

    /** Whether it goes down at a steady frequency: it never fails, or its failures are noticed at once and take time to repair. */
    public boolean hasFrequency() {
        return law.amount == 0 || (repairHours() > 0 && tests().isEmpty());
    }

    /** The standard deviation of the logarithm of its true rate or probability; 0 if that is certain. */
    public double sigma() {
        return law.amount > 0 ? Math.log(errorFactor) / NORMAL_95 : 0;
    }

    /** See {@link #uncertain}. */
    public String family() {
        return family;
    }

    /** The probability that it is down, with the stated data. If it is tested, that is its mean over time. */
    public double failure() {
        return tests().isEmpty() ? failure(0, 1) : hidden(1).mean(tests);
    }

    /** The most that it is ever down, which is just before a test. With several series of tests this is an upper bound. */
    public double peakFailure() {
        return tests().stream()
                .mapToDouble(test -> hidden(1).beforeTest(test.interval()))
                .min()
                .orElseGet(this::failure);
    }

    /** The probability that it is down at a time in the long run, if its true rate or probability is so many times the stated one. */
    public double failure(double hours, double factor) {
        double amount = law.amount * factor;
        return switch (law.kind) {
            case STATED -> Math.min(1, amount);
            case MISSION ->
                -Math.expm1(
                        law.shape == 1
                                ? -amount * law.hours
                                : -withAmount(amount).hazardWithin(law.hours));
            case REPAIRED ->
                tests().isEmpty() || amount == 0
                        ? amount * law.hours / (1 + amount * law.hours)
                        : hidden(factor).at(hours, tests);
        };
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FailureMode mode && fields().equals(mode.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    private List<Object> fields() {
        return List.of(name, law, tests, coverage, errorFactor, family);
    }

    private HiddenFailures hidden(double factor) {
        return new HiddenFailures(law.amount * factor, coverage, law.hours);
    }

    boolean hasRate() {
        return law.kind != Kind.STATED;
    }

    /** Whether it is not repaired, so that its probability is that of failing during a mission. */
    public boolean isOverMission() {
        return law.kind == Kind.MISSION;
    }

    /** Its rate, or else its probability. */
    double amount() {
        return law.amount;
    }

    FailureMode withAmount(double amount) {
        return new FailureMode(
                name, new Law(law.kind, amount, law.hours, law.shape, law.age), tests, coverage, errorFactor, family);
    }

    FailureMode inFamily(String other) {
        return uncertain(errorFactor, other);
    }

    /** The cause common to these modes: as uncertain as this one, with their longest repair, their lowest coverage and all their tests. */
    FailureMode commonTo(List<FailureMode> modes, double amount) {
        List<FailureMode> tested =
                modes.stream().filter(mode -> !mode.tests().isEmpty()).toList();
        return new FailureMode(
                "",
                new Law(
                        law.kind,
                        amount,
                        modes.stream().mapToDouble(mode -> mode.law.hours).max().orElseThrow(),
                        1,
                        0),
                modes.stream().flatMap(mode -> mode.tests.stream()).distinct().toList(),
                tested.stream().mapToDouble(mode -> mode.coverage).min().orElse(1),
                errorFactor,
                family);
    }

    private static void require(boolean condition, String rule) {
        if (!condition) {
            throw new IllegalArgumentException(rule);
        }
    }
}
