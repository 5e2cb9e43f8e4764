package org.netrel.reductions;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netrel.testkit.ReductionContract;

class ReductionsTest {

    private static ReductionContract of(Object... names) {
        return new ReductionContract() {
            @Override
            protected List<Object> reductions() {
                return List.of(names);
            }
        };
    }

    @ParameterizedTest
    @ValueSource(strings = {"series", "parallel", "irrelevant", "terminal", "series parallel irrelevant terminal"})
    void keepsTheContract(String names) {
        ReductionContract contract = of((Object[]) names.split(" ", -1));
        contract.keepsTheAnswer();
        contract.rollsBack();
    }
}
