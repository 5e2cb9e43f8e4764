package org.netrel.engine.many;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.netrel.engine.interval.Estimate;
import org.netrel.engine.interval.Interval;
import org.netrel.engine.interval.Quantiles;
import org.netrel.engine.interval.Warning;

/** Estimates that are made of others. Each allows for any dependence between them that they can have. */
final class Derived {
    private Derived() {}

    /** The largest. Its lower limit allows for the luck of being the highest of several that are about as large. */
    static Estimate worst(List<Estimate> all, long samples, double confidence) {
        Estimate top = all.stream()
                .filter(one -> !Double.isNaN(one.value()))
                .max(Comparator.comparingDouble(Estimate::value))
                .orElse(all.get(0));
        double upper =
                all.stream().mapToDouble(one -> one.interval().upper()).max().orElseThrow();
        List<Estimate> rivals = all.stream()
                .filter(one -> one.interval().upper() >= top.interval().lower())
                .toList();
        double tail = (1 - confidence) / 2;
        double widening = Quantiles.normal(tail
                        / Math.max(
                                1, rivals.stream().filter(one -> !one.exact()).count()))
                / Quantiles.normal(tail);
        double lower = rivals.stream()
                .mapToDouble(one -> Double.isNaN(one.value())
                        ? one.interval().lower()
                        : one.value() - widening * (one.value() - one.interval().lower()))
                .reduce(0, Math::max);
        List<Warning> warnings = gravestWarning(rivals);
        if (warnings.isEmpty() && rivals.stream().anyMatch(one -> Double.isNaN(one.value()))) {
            warnings = List.of(new Warning(
                    Warning.UNRELIABLE,
                    "some nodes or pairs have no estimate, and may be worse; allow more with --time"));
        }
        return new Estimate(
                top.value(),
                top.standardError(),
                new Interval(Math.min(lower, upper), upper),
                all.stream().allMatch(Estimate::exact),
                samples,
                top.relativeErrorPerSample(),
                top.sawNoFailure(),
                warnings);
    }

    /** The sum with these weights. Errors add up, as they would if all moved together. */
    static Estimate sum(List<Estimate> all, IntToDoubleFunction weight) {
        ToDoubleFunction<ToDoubleFunction<Estimate>> sum = part -> IntStream.range(0, all.size())
                .filter(at -> weight.applyAsDouble(at) > 0)
                .mapToDouble(at -> weight.applyAsDouble(at) * part.applyAsDouble(all.get(at)))
                .sum();
        return new Estimate(
                sum.applyAsDouble(Estimate::value),
                sum.applyAsDouble(Estimate::standardError),
                new Interval(
                        sum.applyAsDouble(one -> one.interval().lower()),
                        sum.applyAsDouble(one -> one.interval().upper())),
                all.stream().allMatch(Estimate::exact),
                0,
                Double.NaN,
                gravestWarning(all));
    }

    static Estimate times(Estimate one, double factor) {
        return sum(List.of(one), at -> factor);
    }

    /** The ratio of two whose errors are independent, or move together. NaN if there is nothing to divide by. */
    static Estimate ratio(Estimate top, Estimate bottom) {
        double value = bottom.value() > 0 ? top.value() / bottom.value() : Double.NaN;
        boolean isExact = top.exact() && bottom.exact();
        if (!(value > 0)) {
            return new Estimate(
                    value,
                    isExact ? 0 : Double.NaN,
                    new Interval(0, isExact && value == 0 ? 0 : Double.POSITIVE_INFINITY),
                    isExact,
                    0,
                    Double.NaN,
                    List.of());
        }
        double below = Math.hypot(
                Math.log(top.value() / top.interval().lower()),
                Math.log(bottom.interval().upper() / bottom.value()));
        double above = Math.hypot(
                Math.log(top.interval().upper() / top.value()),
                Math.log(bottom.value() / bottom.interval().lower()));
        return new Estimate(
                value,
                value * Math.hypot(top.standardError() / top.value(), bottom.standardError() / bottom.value()),
                new Interval(value * Math.exp(-below), value * Math.exp(above)),
                isExact,
                0,
                Double.NaN,
                gravestWarning(List.of(top, bottom)));
    }

    /** At most one, and a flag if any of them has one. */
    private static List<Warning> gravestWarning(List<Estimate> all) {
        return all.stream()
                .flatMap(one -> one.warnings().stream())
                .sorted(Comparator.comparing(warning -> !warning.code().equals(Warning.UNRELIABLE)))
                .limit(1)
                .toList();
    }
}
