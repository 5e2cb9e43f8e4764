package org.netrel.estimators.is.approximators;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.netrel.api.Approximator;
import org.netrel.api.Context;
import org.netrel.api.Option;

/** Mixes the lower bound of {@code mincut} with the upper bound of {@code minpath} (Tuffin's survey, 2016). */
public final class MixApproximator implements Approximator {
    private static final String HEURISTIC = "heuristic";
    private static final String ROBBINS_MONRO = "robbins-monro";
    private static final Option<Object> ALPHA = Option.of(
            "alpha",
            "the weight of mincut, or how to learn it",
            "a number from 0 to 1, heuristic or robbins-monro",
            ROBBINS_MONRO,
            text -> text.equals(HEURISTIC) || text.equals(ROBBINS_MONRO) ? text : given(new BigDecimal(text)));

    /** For the service loader. */
    public MixApproximator() {}

    @Override
    public String name() {
        return "mix";
    }

    @Override
    public String description() {
        return "alpha × mincut + (1 − alpha) × minpath, where alpha may be learnt";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(ALPHA);
    }

    @Override
    public Guide prepare(Pilot pilot, Context context) {
        Object alpha = context.option(ALPHA);
        if (alpha instanceof Mixture given) {
            return given;
        }
        MixLearner learner = new MixLearner(pilot, context);
        Mixture mixture = alpha.equals(HEURISTIC) ? learner.heuristic() : learner.robbinsMonro();
        context.learnt("alpha", mixture.alpha());
        context.learnt("one_minus_alpha", mixture.complement());
        return mixture;
    }

    private static Mixture given(BigDecimal alpha) {
        if (alpha.signum() < 0 || alpha.compareTo(BigDecimal.ONE) > 0) {
            throw new IllegalArgumentException();
        }
        // In decimal, so that 0.99999999999999999999 keeps its distance from 1.
        double complement =
                BigDecimal.ONE.subtract(alpha, MathContext.DECIMAL128).doubleValue();
        return new Mixture(Math.log(alpha.doubleValue()) - Math.log(complement));
    }
}
