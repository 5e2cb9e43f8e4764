package org.netrel.engine.equipment;

import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.netrel.api.Plan;
import org.netrel.engine.interval.Estimate;
import org.netrel.model.NetworkProblem;
import org.netrel.model.Problem;

/** The further runs that measures need, once the failure probability has had its own. */
public interface Runs {
    /** Runs a plain problem by the study's estimator, in this share of the time that is left. */
    Estimate of(Problem problem, double share);

    /** The same for a plan of such a problem. */
    Estimate of(NetworkProblem problem, Plan plan, double share);

    /** Draws numbered batches on all threads, each from its own stream. They come back in order. */
    <T> List<T> batches(int first, int count, Function<RandomGenerator, T> batch);

    /** Whether sampling that has come so far may end. */
    boolean isEnough(double precision, long samples);

    /** That of every interval. */
    double confidence();
}
