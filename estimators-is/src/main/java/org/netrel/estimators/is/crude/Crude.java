package org.netrel.estimators.is.crude;

import java.util.Optional;
import org.netrel.api.Context;
import org.netrel.api.Estimator;
import org.netrel.api.Plan;
import org.netrel.model.ConnectivityProblem;
import org.netrel.model.Problem;

/** Plain Monte Carlo: draws every component, and counts the failures. It needs about 400 / u samples for ±10%. */
public final class Crude implements Estimator {

    /** For the service loader. */
    public Crude() {}

    @Override
    public String name() {
        return "crude";
    }

    @Override
    public String description() {
        return "plain Monte Carlo with exact binomial limits, for failures that are not rare";
    }

    @Override
    public Optional<String> objection(Problem problem) {
        return problem.objectionUnless(ConnectivityProblem.class);
    }

    @Override
    public Plan prepare(Problem problem, Context context) {
        ConnectivityProblem connectivity = (ConnectivityProblem) problem;
        int[] order = StateWords.linksFromSource(connectivity);
        return Plan.hitOrMiss(() -> counter(new StateWords(connectivity, order)));
    }

    private static HitCounter counter(StateWords states) {
        return (count, random) -> {
            int hits = 0;
            for (int wanted = count; wanted > 0; wanted -= Long.SIZE) {
                states.draw(random);
                hits += Long.bitCount(states.failed() & (wanted >= Long.SIZE ? -1 : (1L << wanted) - 1));
            }
            return hits;
        };
    }
}
