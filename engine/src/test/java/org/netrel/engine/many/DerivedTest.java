package org.netrel.engine.many;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.netrel.engine.interval.ConfidenceIntervals;
import org.netrel.engine.interval.Estimate;
import org.netrel.engine.interval.Interval;
import org.netrel.engine.interval.Warning;

class DerivedTest {
    @Test
    void anotherWarningDoesNotHideAFlag() {
        Estimate tiny = sampled(1e-306, ConfidenceIntervals.UNDERFLOW);
        Estimate flagged = sampled(0.1, new Warning(Warning.UNRELIABLE, "too little was seen"));
        assertThat(List.of(
                        Derived.worst(List.of(tiny, flagged), 10, 0.95),
                        Derived.sum(List.of(tiny, flagged), at -> 1),
                        Derived.ratio(tiny, flagged)))
                .allMatch(Estimate::isFlagged);
    }

    private static Estimate sampled(double value, Warning warning) {
        return new Estimate(value, value, new Interval(0, 2 * value), false, 10, 1, List.of(warning));
    }
}
