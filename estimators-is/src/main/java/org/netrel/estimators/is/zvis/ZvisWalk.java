package org.netrel.estimators.is.zvis;

import org.netrel.api.Approximator;
import org.netrel.api.Context;
import org.netrel.api.Reducer;
import org.netrel.api.Walk;
import org.netrel.estimators.is.zvis.Zvis.Reduce;
import org.netrel.model.WorkingGraph;

/**
 * One sample of {@link Zvis}: Algorithm 2 of Rai et al. (2016). Failures that a reduction factors out are added to the
 * sample as they are, and only the rest is steered towards.
 */
final class ZvisWalk implements Walk {
    private final WorkingGraph graph;
    private final int[] order;
    private final Approximator.Approximation approximation;
    private final Reduce reduce;
    private final Reducer reducer;
    private final int start;
    private final double firstGuess;
    private final Outcome down = new Outcome();
    private final Outcome up = new Outcome();

    private int position;
    private int component;
    private double guess;
    private double likelihoodRatio;
    private double value;

    ZvisWalk(WorkingGraph graph, int[] order, Approximator.Guide guide, Reduce reduce, Context context) {
        this.graph = graph;
        this.order = order;
        this.reduce = reduce;
        approximation = guide.follow(graph);
        reducer = new Reducer(graph, context);
        start = graph.mark();
        firstGuess = approximation.checked(graph);
    }

    @Override
    public void restart() {
        graph.rollBack(start);
        position = 0;
        guess = firstGuess;
        likelihoodRatio = 1;
        value = 0;
    }

    @Override
    public boolean advance() {
        if (graph.isConnected()) {
            return false;
        }
        if ((guess == 0 && graph.isApart()) || !findComponent()) {
            value += likelihoodRatio;
            return false;
        }
        boolean unmoved = reduce != Reduce.LOOK_AHEAD && approximation.isUnmovedBy(component);
        double failure = graph.failure(component);
        foresee(down, 1, failure, unmoved);
        foresee(up, 0, 1 - failure, unmoved);
        double top = Math.max(down.guess, up.guess);
        double total = down.weigh(top) + up.weigh(top);
        down.chance /= total;
        up.chance /= total;
        return total > 0;
    }

    @Override
    public double chance(boolean isDown) {
        return (isDown ? down : up).chance;
    }

    @Override
    public void choose(boolean isDown) {
        Outcome outcome = isDown ? down : up;
        likelihoodRatio *= outcome.probability / outcome.chance;
        int mark = graph.mark();
        graph.setFailure(component, isDown ? 1 : 0);
        if (reduce != Reduce.ONCE) {
            reducer.reduceSince(mark);
            if (reduce == Reduce.POSTERIOR) {
                value += likelihoodRatio * graph.offset();
                likelihoodRatio *= graph.scale();
            }
            graph.clearOffset();
        }
        // Even where the guess is known, asking lets the approximation keep this step's work across the next
        // roll-backs.
        guess = approximation.checked(graph);
    }

    @Override
    public double value() {
        return value;
    }

    /** Goes round the order once more, since a reduction may have made an earlier link uncertain. */
    private boolean findComponent() {
        for (int tried = 0; tried < order.length; tried++) {
            component = order[position];
            position = position + 1 < order.length ? position + 1 : 0;
            if (graph.isUncertain(component)) {
                return true;
            }
        }
        return false;
    }

    private void foresee(Outcome outcome, double failure, double probability, boolean unmoved) {
        outcome.probability = probability;
        outcome.guess = guess;
        if (!unmoved) {
            int mark = graph.mark();
            graph.setFailure(component, failure);
            if (reduce == Reduce.LOOK_AHEAD) {
                reducer.reduceSince(mark);
                value += likelihoodRatio * probability * graph.offset();
                outcome.probability *= graph.scale();
            }
            outcome.guess = approximation.checked(graph);
            graph.rollBack(mark);
        }
    }

    /** What follows from one state of the component in hand. */
    private static final class Outcome {
        private double probability;
        private double guess;
        private double chance;

        double weigh(double topGuess) {
            boolean possible = guess > Double.NEGATIVE_INFINITY;
            chance = possible ? probability * (guess == topGuess ? 1 : Math.exp(guess - topGuess)) : 0;
            return chance;
        }
    }
}
