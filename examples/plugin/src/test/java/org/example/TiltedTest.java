package org.example;

import java.util.List;
import java.util.Map;
import org.netrel.testkit.EstimatorContract;

class TiltedTest extends EstimatorContract {
    @Override
    protected List<Object> specifications() {
        return List.of("tilted", Map.of("name", "tilted", "failures", 5));
    }
}
