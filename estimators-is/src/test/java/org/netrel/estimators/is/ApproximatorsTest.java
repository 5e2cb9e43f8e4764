package org.netrel.estimators.is;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netrel.model.Problem;
import org.netrel.testkit.ApproximatorContract;
import org.netrel.testkit.KnownProblems;
import org.netrel.testkit.Trial;

class ApproximatorsTest {

    @Nested
    class Cut extends ApproximatorContract {
        @Override
        protected Object specification() {
            return "mincut";
        }
    }

    @Nested
    class LikelyPath extends ApproximatorContract {
        @Override
        protected Object specification() {
            return "minpath";
        }
    }

    @Nested
    class Mix extends ApproximatorContract {
        @Override
        protected Object specification() {
            return Map.of("name", "mix", "alpha", "0.9");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"heuristic", "robbins-monro"})
    void aLearntMixBeatsBothExtremesWhereNeitherFits(String alpha) {
        Problem problem = KnownProblems.grid(3, 8, 0.15);
        Trial learnt = trial(Map.of("name", "mix", "alpha", alpha), problem);
        assertThat(learnt.learnt().get("alpha")).isStrictlyBetween(0.0, 1.0);
        assertThat(learnt.run(20_000, 1).standardDeviation())
                .isLessThan(trial("mincut", problem).run(20_000, 1).standardDeviation())
                .isLessThan(trial("minpath", problem).run(20_000, 1).standardDeviation());
    }

    private static Trial trial(Object approximator, Problem problem) {
        return Trial.of(Trial.select(Map.of("name", "zvis", "approximator", approximator)), problem, 1);
    }
}
