package org.netrel.engine.explain;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.netrel.engine.cuts.Cut;
import org.netrel.engine.interval.Estimate;
import org.netrel.model.NetworkProblem;
import org.netrel.model.Probabilities;

/**
 * Works out the importance of each single point of failure from the answer u alone. With it down the network fails, so
 * u = q + (1 − q) u(up), and its Birnbaum importance is (1 − u) / (1 − q). Sampled one by one, those of equal q would differ by noise.
 */
final class SinglePoints {
    private SinglePoints() {}

    /** The numbers of the components that fail the network alone, as soon as they are down. */
    static Set<Integer> in(List<Cut> cuts) {
        return cuts.stream()
                .filter(cut -> cut.drops().size() == 1 && cut.drops().get(0).capacity() == null)
                .map(cut -> cut.drops().get(0).component().number())
                .collect(Collectors.toSet());
    }

    static List<Importance> workedOut(
            List<Importance> sampled, List<Cut> cuts, NetworkProblem problem, Estimate answer) {
        Set<Integer> singles = in(cuts);
        double any = singles.stream().mapToDouble(problem::failure).sorted().reduce(0, Probabilities::either);
        // An estimate that is low by chance would give them more than the whole risk.
        double failure = Math.max(any, answer.value());
        return sampled.stream()
                .map(one -> {
                    double own = problem.failure(one.component().number());
                    return !singles.contains(one.component().number()) || own == 1
                            ? one
                            : new Importance(
                                    one.component(),
                                    (1 - failure) / (1 - own),
                                    answer.standardError() / (1 - own),
                                    own * (1 - failure) / (1 - own) / failure,
                                    own / (1 - own) * (answer.standardError() / failure) / failure);
                })
                .sorted(Importance.FALLING)
                .toList();
    }
}
