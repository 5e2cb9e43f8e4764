package org.netrel.estimators.is.zvis;

import org.netrel.api.Approximator;
import org.netrel.api.Approximator.Approximation;
import org.netrel.api.Walk;
import org.netrel.model.WorkingGraph;

/** One sample of {@link Zvis}: Algorithm 2 of Rai et al. (2016). */
final class ZvisWalk implements Walk {
    private final WorkingGraph graph;
    private final int[] order;
    private final Approximation approximation;
    private final int start;
    private final double firstGuess;

    private int position;
    private double likelihoodRatio;
    private double guess;
    private boolean failed;

    private int component;
    private double failure;
    private double guessIfDown;
    private double guessIfUp;
    private double chanceDown;
    private double chanceUp;

    ZvisWalk(WorkingGraph graph, int[] order, Approximator.Guide guide) {
        this.graph = graph;
        this.order = order;
        approximation = guide.follow(graph);
        start = graph.mark();
        firstGuess = guess();
    }

    @Override
    public void restart() {
        graph.rollBack(start);
        position = 0;
        likelihoodRatio = 1;
        guess = firstGuess;
    }

    @Override
    public boolean advance() {
        failed = !graph.isConnected();
        if (!failed || (guess == 0 && graph.isApart()) || !findComponent()) {
            return false;
        }
        failure = graph.failure(component);
        boolean unmoved = approximation.isUnmovedBy(component);
        guessIfDown = unmoved ? guess : guessIf(1);
        guessIfUp = unmoved ? guess : guessIf(0);
        double down = guessIfDown < guessIfUp ? failure * Math.exp(guessIfDown - guessIfUp) : failure;
        double up = guessIfUp < guessIfDown ? (1 - failure) * Math.exp(guessIfUp - guessIfDown) : 1 - failure;
        chanceDown = down / (down + up);
        chanceUp = up / (down + up);
        return true;
    }

    @Override
    public double chance(boolean down) {
        return down ? chanceDown : chanceUp;
    }

    @Override
    public void choose(boolean down) {
        likelihoodRatio *= down ? failure / chanceDown : (1 - failure) / chanceUp;
        guess = down ? guessIfDown : guessIfUp;
        graph.setFailure(component, down ? 1 : 0);
    }

    @Override
    public double value() {
        return failed ? likelihoodRatio : 0;
    }

    private boolean findComponent() {
        while (position < order.length) {
            component = order[position++];
            if (graph.isUncertain(component)) {
                return true;
            }
        }
        return false;
    }

    private double guessIf(double probability) {
        int mark = graph.mark();
        graph.setFailure(component, probability);
        double logarithm = guess();
        graph.rollBack(mark);
        return logarithm;
    }

    private double guess() {
        if (graph.isConnected()) {
            return Double.NEGATIVE_INFINITY;
        }
        double logarithm = approximation.logUnreliability();
        if (!Double.isFinite(logarithm)) {
            throw new IllegalStateException("its approximator guessed " + logarithm + " for a network that can fail");
        }
        return Math.min(0, logarithm);
    }
}
