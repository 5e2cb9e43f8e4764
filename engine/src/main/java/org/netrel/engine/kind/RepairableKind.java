package org.netrel.engine.kind;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netrel.api.Measure;
import org.netrel.engine.cuts.Component;
import org.netrel.engine.interval.MeasureNames;
import org.netrel.model.Problem;
import org.netrel.model.RepairableProblem;
import org.netrel.model.TimeMeasures;

/** A repairable system, with its mean time to failure and the share of its failures that each type causes. */
record RepairableKind(RepairableProblem problem) implements ProblemKind {
    @Override
    public boolean isShareOfTime() {
        return false;
    }

    @Override
    public List<Measure> measures() {
        int first = problem.outputs().size();
        return Stream.of(
                        released(),
                        problem.measures().outages()
                                ? List.of(Measure.mean(
                                        MeasureNames.UNAVAILABILITY, "", first + TimeMeasures.UNAVAILABILITY))
                                : List.<Measure>of(),
                        MaintenanceKind.measures(problem.measures(), first, first + TimeMeasures.UNAVAILABILITY))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public boolean needsPreciseMeans() {
        return !problem.measures().equals(TimeMeasures.NONE);
    }

    /** The mean time is the mean length of a cycle over the chance that a cycle ends in failure. */
    private List<Measure> released() {
        return Stream.concat(
                        Stream.of(Measure.ratio(
                                MeasureNames.MEAN_TIME_TO_FAILURE, "hours", 0, Measure.FAILURE_PROBABILITY)),
                        components().stream()
                                .map(type -> Measure.ratio(
                                                MeasureNames.CRITICALITY,
                                                "",
                                                1 + type.number(),
                                                Measure.FAILURE_PROBABILITY)
                                        .of(type.kind(), type.id())))
                .toList();
    }

    @Override
    public int knownOutputs(List<String> outputs) {
        List<String> all = problem.outputs();
        if (Collections.indexOfSubList(outputs, all) == 0
                && Collections.indexOfSubList(outputs, TimeMeasures.OUTPUTS) == all.size()) {
            return all.size() + TimeMeasures.OUTPUTS.size();
        }
        return Collections.indexOfSubList(outputs, all) == 0 ? all.size() : outputs.indexOf(all.get(0)) == 0 ? 1 : 0;
    }

    @Override
    public Optional<Problem> forImportances(double failure) {
        return Optional.of(problem);
    }

    @Override
    public List<Component> components() {
        return IntStream.range(0, problem.types().size())
                .mapToObj(type ->
                        new Component(type, "type", problem.types().get(type).name(), null, null))
                .toList();
    }
}
