package org.netrel.estimators.is;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.netrel.testkit.EstimatorContract;
import org.netrel.testkit.KnownProblems;
import org.netrel.testkit.Trial;

class CrudeTest extends EstimatorContract {
    @Override
    protected List<Object> specifications() {
        return List.of("crude");
    }

    @Test
    void findsTheDodecahedronsValue() {
        Trial.of(Trial.select("crude"), KnownProblems.dodecahedron(0.1, 0), 1)
                .run(4_000_001, 1)
                .assertAgreesWith(2.879601253393e-3, "q = 0.1");
    }

    @Test
    void drawsProbabilitiesWhoseFirstDigitsAreZero() {
        Trial.of(Trial.select("crude"), KnownProblems.grid(1, 11, 1e-4), 1)
                .run(4_000_000, 1)
                .assertAgreesWith(-Math.expm1(10 * Math.log1p(-1e-4)), "ten links in series");
    }
}
