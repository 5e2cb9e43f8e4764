package org.netrel.report.description;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netrel.engine.interval.Estimate;
import org.netrel.engine.interval.MeasureEstimate;
import org.netrel.engine.interval.MeasureNames;
import org.netrel.engine.run.Answer;
import org.netrel.model.Equipment;
import org.netrel.model.FailureMode;
import org.netrel.model.NetworkProblem;

/** What is said of a problem's units, modes, tests and uncertain data. */
final class EquipmentWords {
    /** Sampling is moot once its interval is this share of the data's, on a logarithmic scale. */
    private static final double MOOT = 0.1;

    private final NetworkProblem problem;
    private final Equipment equipment;

    EquipmentWords(NetworkProblem problem) {
        this.problem = problem;
        equipment = problem.equipment();
    }

    /** The names of the units, or of the shocks that are none. */
    List<String> shocks(boolean areUnits) {
        int first = problem.componentCount() - problem.shocks().size();
        return IntStream.range(0, problem.shocks().size())
                .filter(shock -> equipment.isUnit(first + shock) == areUnits)
                .mapToObj(shock -> problem.shocks().get(shock).name())
                .toList();
    }

    List<Fact> facts() {
        List<Fact> facts = new ArrayList<>();
        if (!shocks(true).isEmpty()) {
            facts.add(new Fact("Units", Words.list(shocks(true))));
        }
        long several = Arrays.stream(equipment.described())
                .filter(component -> equipment.modes(component).size() > 1)
                .count();
        if (several > 0) {
            facts.add(new Fact("Failure modes", Words.count(several, "component") + " with several"));
        }
        if (count(EquipmentWords::isTested) > 0) {
            List<String> intervals = modes().flatMap(mode -> mode.tests().stream())
                    .map(FailureMode.Test::interval)
                    .distinct()
                    .sorted()
                    .map(hours -> Words.amount(BigDecimal.valueOf(hours).round(MathContext.DECIMAL32)))
                    .toList();
            facts.add(new Fact(
                    "Tested",
                    Words.count(count(EquipmentWords::isTested), "component") + ", every " + Words.list(intervals)
                            + " hours"));
        }
        if (count(EquipmentWords::isUncertain) > 0) {
            long draws = modes().filter(EquipmentWords::isUncertain)
                    .map(FailureMode::family)
                    .distinct()
                    .count();
            facts.add(new Fact(
                    "Uncertain",
                    Words.count(count(EquipmentWords::isUncertain), "component") + ", with "
                            + Words.count(draws, "independent draw")));
        }
        return facts;
    }

    List<String> assumptions() {
        List<String> items = new ArrayList<>();
        if (!shocks(true).isEmpty()) {
            items.add("The links and nodes of a unit are up or down together, and count as one.");
        }
        if (count(EquipmentWords::isTested) > 0) {
            items.add(
                    "The failure probability is the system's mean over time. A test finds every hidden failure, and takes no time.");
        }
        if (equipment.wantsUncertainty()) {
            items.add(
                    "Each uncertain rate or probability is lognormal, with the stated value as its mean. The failure probability is that of the stated values.");
        }
        return items;
    }

    /** The spread that the data leave, and how that of the sampling compares with it. */
    static List<Fact> uncertainty(Answer answer) {
        List<MeasureEstimate> percentiles = answer.measures().stream()
                .filter(measure -> measure.subject().containsKey(MeasureNames.PERCENTILE) && measure.value() > 0)
                .toList();
        if (percentiles.size() < 2) {
            return List.of();
        }
        MeasureEstimate low = percentiles.get(0);
        MeasureEstimate high = percentiles.get(percentiles.size() - 1);
        List<Fact> facts = new ArrayList<>();
        facts.add(new Fact(
                "From uncertain data",
                "the true value is likely to lie from " + MeasureWords.brief(low) + " to " + MeasureWords.brief(high)
                        + " (percentiles " + low.subject().get(MeasureNames.PERCENTILE) + " to "
                        + high.subject().get(MeasureNames.PERCENTILE) + ")"));
        Estimate estimate = answer.estimate();
        boolean isMoot = !estimate.isFlagged()
                && Math.log(estimate.interval().upper() / estimate.interval().lower())
                        <= MOOT * Math.log(high.value() / low.value());
        facts.add(new Fact(
                "From sampling",
                estimate.exact()
                        ? "none"
                        : "+/- " + Words.percent(estimate.precision())
                                + (isMoot
                                        ? ", which the data make moot: better data would help, and more samples would not"
                                        : "")));
        answer.measures().stream()
                .filter(measure -> measure.subject().containsKey(MeasureNames.FAMILY))
                .findFirst()
                .ifPresent(first -> facts.add(new Fact(
                        "Matters most", "the data of " + first.subject().get(MeasureNames.FAMILY))));
        return facts;
    }

    boolean isOverMission() {
        return modes().anyMatch(FailureMode::isOverMission);
    }

    private Stream<FailureMode> modes() {
        return Arrays.stream(equipment.described()).mapToObj(equipment::modes).flatMap(List::stream);
    }

    private long count(Predicate<FailureMode> test) {
        return Arrays.stream(equipment.described())
                .filter(component -> equipment.modes(component).stream().anyMatch(test))
                .count();
    }

    private static boolean isTested(FailureMode mode) {
        return !mode.tests().isEmpty();
    }

    private static boolean isUncertain(FailureMode mode) {
        return mode.sigma() > 0;
    }
}
