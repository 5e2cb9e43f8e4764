package org.netrel.estimators.splitting.maintenance;

import java.util.List;
import java.util.Map;
import org.netrel.api.Candidacy;
import org.netrel.model.Problem;

/**
 * {@linkplain Retrials Splitting in time} on the distance to a cut (Villén-Altamirano, 1991), which each sample finds afresh by
 * generalized splitting. It needs no list, so it suits networks with very many cuts. A sample costs about two of {@code gs}.
 */
public final class Restart extends CutSplitting {
    /** For the service loader. */
    public Restart() {}

    @Override
    public String name() {
        return "restart";
    }

    @Override
    public String description() {
        return "splitting in time towards a cut that each sample finds afresh, for large maintained networks";
    }

    @Override
    public List<Candidacy> candidacies(Problem problem) {
        return List.of(new Candidacy(40, Map.of()));
    }

    @Override
    boolean lists() {
        return false;
    }
}
