package org.netrel.report.data;

import java.util.List;
import org.netrel.engine.improve.Score;
import org.netrel.tasks.improve.Improvement;

/** The frontier of an improvement, or its ranking of single links, one plan to a row. */
public final class PlansCsv {
    private PlansCsv() {}

    /** The table, with its header. */
    public static String of(Improvement found) {
        StringBuilder csv = new StringBuilder(Csv.row(List.of(
                "cost",
                "failure_probability",
                "measure",
                "value",
                "standard_error",
                "exact",
                "unreliable",
                "options")));
        for (Improvement.Step step : found.ranking().isEmpty() ? found.frontier() : found.ranking()) {
            Score score = step.score();
            csv.append(Csv.row(List.of(
                    step.cost().toPlainString(),
                    score.failureProbability(),
                    found.choices().measure(),
                    score.value(),
                    score.error(),
                    score.isExact(),
                    score.isFlagged(),
                    String.join("; ", step.names()))));
        }
        return csv.toString();
    }
}
