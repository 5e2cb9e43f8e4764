package org.netrel.engine.kind;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.netrel.api.Context;
import org.netrel.api.Measure;
import org.netrel.engine.interval.MeasureNames;
import org.netrel.model.MaintenanceProblem;
import org.netrel.model.Problem;
import org.netrel.model.TimeMeasures;

/** A network through time. Its weak points are those of the static problem. */
record MaintenanceKind(MaintenanceProblem problem) implements ProblemKind {
    /** The measures that are asked, made of outputs that start at this number. The share of the time is one of those, or the answer. */
    static List<Measure> measures(TimeMeasures asked, int first, int unavailability) {
        List<Measure> measures = new ArrayList<>();
        if (asked.outages()) {
            measures.add(Measure.mean(MeasureNames.OUTAGES_PER_YEAR, "1/year", first + TimeMeasures.OUTAGES_A_YEAR));
            measures.add(Measure.ratio(
                    MeasureNames.MEAN_OUTAGE_HOURS, "hours", unavailability, first + TimeMeasures.OUTAGES_AN_HOUR));
        }
        if (asked.lifetime()) {
            measures.add(Measure.ratio(
                    MeasureNames.MEAN_TIME_TO_FAILURE,
                    "hours",
                    first + TimeMeasures.HOURS_LIVED,
                    first + TimeMeasures.FIRST_OUTAGES));
        }
        if (asked.horizon() > 0) {
            measures.add(Measure.probability(MeasureNames.OUTAGE_WITHIN, first + TimeMeasures.WITHIN)
                    .of(MeasureNames.HOURS, BigDecimal.valueOf(asked.horizon())));
        }
        return measures;
    }

    @Override
    public int size() {
        return problem.network().componentCount();
    }

    @Override
    public Optional<Boolean> certainOutcome(Context context) {
        return ProblemKind.of(problem.network()).certainOutcome(context);
    }

    @Override
    public List<Measure> measures() {
        return measures(problem.measures(), 0, Measure.FAILURE_PROBABILITY);
    }

    @Override
    public boolean needsPreciseMeans() {
        return true;
    }

    @Override
    public int knownOutputs(List<String> outputs) {
        return Collections.indexOfSubList(outputs, TimeMeasures.OUTPUTS) == 0 ? TimeMeasures.OUTPUTS.size() : 0;
    }

    @Override
    public Optional<Problem> forImportances(double failure) {
        return ProblemKind.of(problem.network()).forImportances(failure);
    }
}
