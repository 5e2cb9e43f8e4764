package org.netrel.estimators.is.repairable;

import java.util.List;
import java.util.Map;
import org.netrel.api.Candidacy;
import org.netrel.model.Problem;
import org.netrel.model.RepairableProblem;

/**
 * Balanced failure biasing (Shahabuddin, 1994): all failures are equally likely, which bounds the relative error as they
 * become rare. A sample costs one cycle's steps.
 */
public final class Bfb extends FailureBiasing {

    /** For the service loader. */
    public Bfb() {}

    @Override
    public String name() {
        return "bfb";
    }

    @Override
    public String description() {
        return "balanced failure biasing, for repairable systems and maintained networks with little redundancy";
    }

    @Override
    double weight(Biasing.Move failure) {
        return 1;
    }

    /** It is slower than the methods that follow the likeliest paths, but does not miss what they miss. */
    @Override
    public List<Candidacy> candidacies(Problem problem) {
        return problem instanceof RepairableProblem ? List.of(new Candidacy(30, Map.of())) : List.of();
    }
}
