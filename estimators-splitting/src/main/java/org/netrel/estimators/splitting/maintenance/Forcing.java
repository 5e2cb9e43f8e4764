package org.netrel.estimators.splitting.maintenance;

import java.util.List;
import java.util.Map;
import org.netrel.api.Candidacy;
import org.netrel.model.Problem;

/**
 * Lists a maintained network's likely cuts, and {@linkplain Retrials forces} their failures into the repairs that are under way
 * (after Nicola, Shahabuddin, Heidelberger and Glynn, 1993). A sample costs some hundred events, however rare the outages.
 */
public final class Forcing extends CutSplitting {
    /** For the service loader. */
    public Forcing() {}

    @Override
    public String name() {
        return "forcing";
    }

    @Override
    public String description() {
        return "forces the failures of listed cuts into repairs under way, for maintained networks with any laws";
    }

    @Override
    public List<Candidacy> candidacies(Problem problem) {
        return List.of(new Candidacy(14, Map.of()));
    }

    @Override
    boolean lists() {
        return true;
    }
}
