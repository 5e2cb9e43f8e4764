package org.netrel.engine.explain;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.netrel.engine.cuts.Component;
import org.netrel.engine.cuts.Cut;
import org.netrel.engine.interval.Interval;
import org.netrel.engine.interval.MeasureEstimate;
import org.netrel.engine.interval.MeasureNames;
import org.netrel.engine.interval.Quantiles;

/**
 * Why a system fails.
 *
 * @param importance by falling criticality
 * @param cuts the most probable minimal cuts and the single points of failure, by falling probability
 * @param exact whether the importances were computed
 * @param afterTerminals present if the terminals' own failures are most of the risk
 */
public record Explanation(
        List<Importance> importance,
        List<Cut> cuts,
        List<String> notes,
        boolean exact,
        Optional<AfterTerminals> afterTerminals) {
    /** The importances as measures, with intervals at this confidence. */
    public Stream<MeasureEstimate> measures(double confidence) {
        double z = Quantiles.normal((1 - confidence) / 2);
        return importance.stream()
                .flatMap(part -> Stream.of(
                        measure(MeasureNames.CRITICALITY, part, part.criticality(), part.standardError(), z),
                        measure(MeasureNames.BIRNBAUM, part, part.birnbaum(), part.birnbaumError(), z)))
                .filter(measure -> !Double.isNaN(measure.value()));
    }

    /** The same for the parts that are kept, each under another name or number. */
    Explanation inTermsOf(Predicate<Component> isKept, UnaryOperator<Component> renamed) {
        return new Explanation(
                importance.stream()
                        .filter(one -> isKept.test(one.component()))
                        .map(one -> new Importance(
                                renamed.apply(one.component()),
                                one.birnbaum(),
                                one.birnbaumError(),
                                one.criticality(),
                                one.standardError()))
                        .toList(),
                cuts.stream()
                        .map(cut -> new Cut(
                                cut.drops().stream()
                                        .map(drop -> new Cut.Drop(
                                                renamed.apply(drop.component()), drop.level(), drop.capacity()))
                                        .toList(),
                                cut.probability()))
                        .toList(),
                notes,
                exact,
                afterTerminals.map(after -> new AfterTerminals(
                        after.share(), after.estimate(), after.explanation().inTermsOf(isKept, renamed))));
    }

    private MeasureEstimate measure(String name, Importance part, double value, double error, double z) {
        Interval interval = Double.isNaN(error)
                ? Interval.ANY
                : new Interval(Interval.ANY.clamp(value - z * error), Interval.ANY.clamp(value + z * error));
        return new MeasureEstimate(
                name, Map.of(part.component().kind(), part.component().id()), "", value, error, interval, exact);
    }
}
