package org.example;

import java.util.List;
import org.netrel.testkit.ReductionContract;

class DeadEndTest extends ReductionContract {
    @Override
    protected List<Object> reductions() {
        return List.of("dead-end");
    }
}
