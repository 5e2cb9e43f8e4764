package org.netrel.launcher.run;

import java.util.List;
import org.netrel.api.Estimator;
import org.netrel.api.Plugin;
import org.netrel.api.Selection;
import org.netrel.model.Problem;

/** Everything that fixes a run's digits. */
public record Job(
        Problem problem,
        Selection<Estimator> estimator,
        List<Plugin> installed,
        Stop stop,
        double confidence,
        long seed) {}
