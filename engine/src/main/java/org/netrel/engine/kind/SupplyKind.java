package org.netrel.engine.kind;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netrel.api.Measure;
import org.netrel.engine.cuts.Component;
import org.netrel.engine.interval.Estimate;
import org.netrel.engine.interval.Interval;
import org.netrel.engine.interval.MeasureEstimate;
import org.netrel.engine.interval.MeasureNames;
import org.netrel.engine.interval.Series;
import org.netrel.model.Problem;
import org.netrel.model.SupplyProblem;
import org.netrel.model.state.SupplyState;

/** Demands that generators must meet through the hours of a profile. Its parts are explained by their shares of the shortfall. */
record SupplyKind(SupplyProblem problem) implements ProblemKind {
    @Override
    public int size() {
        return problem.parts();
    }

    @Override
    public boolean cannotFail() {
        SupplyState worst = new SupplyState(problem);
        RandomGenerator unused = new SplittableRandom(0);
        for (int part = 0; part < problem.parts(); part++) {
            if (part < problem.network().linkCount() && problem.law(part).isPresent()) {
                worst.setCapacity(part, 0);
            } else {
                double[] chances = problem.probabilities(part);
                int lowest = IntStream.range(0, chances.length)
                        .filter(level -> chances[level] > 0)
                        .findFirst()
                        .orElseThrow();
                worst.setLevel(part, lowest, unused);
            }
        }
        return IntStream.range(0, problem.hours()).allMatch(hour -> worst.shortfall(hour, 1) == 0);
    }

    @Override
    public List<Measure> measures() {
        if (problem.wantsImportance()) {
            return parts().mapToObj(
                            part -> Measure.ratio(MeasureNames.CRITICALITY, "", part, Measure.FAILURE_PROBABILITY)
                                    .of(component(part).kind(), component(part).id()))
                    .toList();
        }
        return problem.wantsShortfall() ? List.of(Measure.mean(MeasureNames.EXPECTED_SHORTFALL, "", 0)) : List.of();
    }

    @Override
    public boolean needsPreciseMeans() {
        return !problem.wantsImportance();
    }

    @Override
    public List<MeasureEstimate> derived(Estimate failure, List<MeasureEstimate> measures) {
        if (!problem.hasProfile() || problem.wantsImportance()) {
            return List.of();
        }
        return measures.stream()
                .filter(measure -> measure.isOfSystem(MeasureNames.EXPECTED_SHORTFALL))
                .flatMap(mean -> Stream.of(
                        overHours(
                                "loss_of_load_hours",
                                "hours",
                                failure.value(),
                                failure.standardError(),
                                failure.interval(),
                                failure.exact()),
                        overHours(
                                "unserved_energy",
                                "",
                                mean.value(),
                                mean.standardError(),
                                mean.interval(),
                                mean.exact())))
                .toList();
    }

    @Override
    public List<Series> series(IntToDoubleFunction output, boolean isExact) {
        List<Series.Point> points = IntStream.range(0, problem.wantsImportance() ? 0 : problem.periods())
                .mapToObj(period ->
                        new Series.Point((period + 0.5) * problem.periodHours(), output.applyAsDouble(1 + period)))
                .toList();
        return points.isEmpty() ? List.of() : List.of(new Series(Series.Kind.OVER_PROFILE, points, !isExact));
    }

    @Override
    public int knownOutputs(List<String> outputs) {
        return outputs.size() >= problem.outputs().size() ? problem.outputs().size() : 0;
    }

    @Override
    public Optional<Problem> forImportances(double failure) {
        return problem.isContinuous() ? Optional.empty() : Optional.of(problem.withImportance(1e-300));
    }

    @Override
    public boolean isExplainedByItsOwnAnswer() {
        return false;
    }

    @Override
    public List<Component> components() {
        return parts().mapToObj(this::component).toList();
    }

    private IntStream parts() {
        return IntStream.range(0, problem.parts())
                .filter(part -> problem.probabilities(part)[problem.levelCount(part) - 1] < 1);
    }

    /** A generator has the number of its node, where a drawing marks it. */
    private Component component(int part) {
        if (part < problem.componentCount()) {
            return Component.of(problem, part);
        }
        SupplyProblem.Generator generator = problem.generators().get(part - problem.componentCount());
        return new Component(problem.network().linkCount() + generator.node(), "generator", generator.id(), null, null);
    }

    private MeasureEstimate overHours(
            String name, String unit, double value, double error, Interval interval, boolean isExact) {
        int hours = problem.hours();
        return new MeasureEstimate(
                name,
                Map.of(),
                unit,
                hours * value,
                hours * error,
                new Interval(hours * interval.lower(), hours * interval.upper()),
                isExact);
    }
}
