package org.netrel.estimators.pmc;

import java.util.random.RandomGenerator;
import org.netrel.api.Sampler;
import org.netrel.model.Network;
import org.netrel.model.VotingProblem;
import org.netrel.model.state.NetworkState;

/**
 * One permutation (Elperin, Gertsbakh and Lomonosov, 1991) on a problem with voting nodes. With a filter, the repair of a
 * link to a node that is reached is cancelled, which takes O(m) time after each repair.
 */
final class VotingPermutation implements Sampler {
    private final Network network;
    private final NetworkState state;
    private final Jumps jumps;
    private final ExponentialSum times;
    private final boolean filters;

    VotingPermutation(VotingProblem problem, boolean filters) {
        this.filters = filters;
        network = problem.network();
        state = NetworkState.of(problem);
        jumps = new Jumps(problem);
        times = new ExponentialSum(jumps.count());
    }

    @Override
    public double sample(RandomGenerator random) {

        state.setLowest();
        jumps.reset();
        if (!state.fails()) {
            return 0;
        }
        double removed = 0;
        for (int count = 1; ; count++) {
            int jump = jumps.draw(random);
            if (jump == Jumps.NONE) {
                return times.tail(count, 0);
            }
            state.setLevel(jumps.component(jump), 1);
            if (!state.fails()) {
                return times.tail(count, jumps.pendingRate(removed));
            }
            double step = jumps.removeUpTo(jump) + cancelUseless();
            times.setStep(count - 1, step, 0);
            removed += step;
        }
    }

    private double cancelUseless() {
        double cancelled = 0;
        for (int link = 0; filters && link < network.linkCount(); link++) {
            if (jumps.hasPending(link)
                    && state.isBeforeCut(network.to(link))
                    && (network.isOneWay(link) || state.isBeforeCut(network.from(link)))) {
                cancelled += jumps.cancel(link);
            }
        }
        return cancelled;
    }
}
