package org.netrel.estimators.splitting;

import org.netrel.api.Context;
import org.netrel.api.Plan;
import org.netrel.model.NetworkProblem;
import org.netrel.model.Problem;

/**
 * Splitting on the creation process (Murray, Cancela and Rubino, 2013). A trajectory that is still failed at a threshold
 * on time is split, and its pending repair times are drawn afresh. A sample takes about 2 log₂(1 / u) passes over the
 * components.
 */
public final class CreationSplitting extends Splitting {

    /** For the service loader. */
    public CreationSplitting() {}

    @Override
    public String name() {
        return "creation-splitting";
    }

    @Override
    public String description() {
        return "splits trajectories of repairs that are still failed at thresholds on time";
    }

    @Override
    public Plan prepare(Problem problem, Context context) {
        return onTime((NetworkProblem) problem, false, context);
    }
}
