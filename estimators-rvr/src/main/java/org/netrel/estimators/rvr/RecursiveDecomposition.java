package org.netrel.estimators.rvr;

import java.util.Optional;
import org.netrel.api.Context;
import org.netrel.api.Estimator;
import org.netrel.api.Plan;
import org.netrel.model.ConnectivityProblem;
import org.netrel.model.NetworkProblem;
import org.netrel.model.Problem;
import org.netrel.model.WorkingGraph;

/** What the family shares: the problems that it takes, and a plan of {@link CutWalk}s. */
abstract class RecursiveDecomposition implements Estimator {

    @Override
    public final Optional<String> objection(Problem problem) {
        return problem.objectionUnless(ConnectivityProblem.class);
    }

    @Override
    public final Plan prepare(Problem problem, Context context) {
        WorkingGraph whole = new WorkingGraph((ConnectivityProblem) problem);
        return plan(whole.remainder(), context).rescaled(whole.offset(), whole.scale());
    }

    /** The plan for a problem whose terminals are perfect. */
    abstract Plan plan(NetworkProblem problem, Context context);
}
