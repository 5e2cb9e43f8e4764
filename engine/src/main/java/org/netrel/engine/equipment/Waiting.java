package org.netrel.engine.equipment;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.netrel.engine.interval.Estimate;
import org.netrel.engine.interval.Interval;
import org.netrel.engine.interval.MeasureEstimate;
import org.netrel.engine.interval.MeasureNames;
import org.netrel.model.MaintenanceProblem;
import org.netrel.model.TimeMeasures;

/** What waiting for crews, and then for spares too, adds to a maintained network's share of the time down. */
public record Waiting(MaintenanceProblem problem) implements FurtherMeasures {
    @Override
    public boolean hasMeasures() {
        return problem.waitsForCrews() || !problem.pools().isEmpty();
    }

    @Override
    public double firstShare() {
        return 0.85;
    }

    @Override
    public boolean areByAuto() {
        return true;
    }

    @Override
    public Gathered nothing() {
        return new Gathered(List.of());
    }

    @Override
    public Gathered measures(Runs runs, Estimate failure) {
        Gathered found = nothing();
        MaintenanceProblem crewsOnly = problem.withMeasures(TimeMeasures.NONE).withPools(List.of());
        try {
            Estimate plain = runs.of(crewsOnly.withCrews(Integer.MAX_VALUE), 0.5);
            if (Double.isNaN(plain.value()) || plain.isFlagged()) {
                return found;
            }
            found.unasked.add(new MeasureEstimate(
                    MeasureNames.WITHOUT_WAITING,
                    Map.of(),
                    "",
                    plain.value(),
                    plain.standardError(),
                    plain.interval(),
                    plain.exact()));
            Estimate withCrews =
                    problem.pools().isEmpty() ? failure : problem.waitsForCrews() ? runs.of(crewsOnly, 0.9) : plain;
            if (!Double.isNaN(withCrews.value()) && !withCrews.isFlagged()) {
                if (problem.waitsForCrews()) {
                    found.unasked.add(added(MeasureNames.ADDED_BY_CREWS, plain, withCrews));
                }
                if (!problem.pools().isEmpty()) {
                    found.unasked.add(added(MeasureNames.ADDED_BY_SPARES, withCrews, failure));
                }
            }
        } catch (CancellationException timeIsUp) {
            return found;
        }
        return found;
    }

    /** The difference of two independent estimates. */
    private static MeasureEstimate added(String name, Estimate before, Estimate after) {
        double value = after.value() - before.value();
        double below = Math.hypot(
                after.value() - after.interval().lower(), before.interval().upper() - before.value());
        double above = Math.hypot(
                after.interval().upper() - after.value(),
                before.value() - before.interval().lower());
        return new MeasureEstimate(
                name,
                Map.of(),
                "",
                value,
                Math.hypot(before.standardError(), after.standardError()),
                new Interval(value - below, value + above),
                before.exact() && after.exact());
    }
}
