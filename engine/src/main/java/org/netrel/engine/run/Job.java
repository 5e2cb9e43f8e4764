package org.netrel.engine.run;

import java.util.List;
import java.util.OptionalDouble;
import org.netrel.api.Estimator;
import org.netrel.api.Plugin;
import org.netrel.api.Selection;
import org.netrel.engine.auto.Auto;
import org.netrel.model.Problem;

/**
 * Everything that fixes a run's digits.
 *
 * @param allowed the largest failure probability that a requirement allows, if there is one
 */
public record Job(
        Problem problem,
        Selection<Estimator> estimator,
        List<Plugin> installed,
        Stop stop,
        double confidence,
        long seed,
        OptionalDouble allowed) {

    /** A job with no requirement. */
    public Job(
            Problem problem,
            Selection<Estimator> estimator,
            List<Plugin> installed,
            Stop stop,
            double confidence,
            long seed) {
        this(problem, estimator, installed, stop, confidence, seed, OptionalDouble.empty());
    }

    /** The job for another problem, with the estimator left to {@code auto} and no requirement. */
    public Job byAuto(Problem other) {
        return new Job(other, Selection.of(Estimator.class, Auto.NAME, installed), installed, stop, confidence, seed);
    }
}
