package org.example;

import java.util.List;
import java.util.Map;
import org.netrel.testkit.EstimatorContract;

/** A built-in estimator stays unbiased with this plugin's approximator and reduction. */
class ComposedTest extends EstimatorContract {
    @Override
    protected List<Object> specifications() {
        return List.of(Map.of("name", "zvis", "approximator", "isolation", "reductions", List.of("dead-end")));
    }
}
