package org.netrel.tasks.improve;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.netrel.engine.improve.CutBound;
import org.netrel.engine.improve.Effort;
import org.netrel.engine.improve.Objective;
import org.netrel.engine.improve.Options;
import org.netrel.engine.improve.Score;
import org.netrel.engine.improve.Superset;

/** The failure probability of a network in which a plan only sets probabilities. */
record SupersetObjective(String label, Superset network, Options choices, PlanRuns runs, Effort effort, int size)
        implements Objective {
    @Override
    public BitSet options() {
        return network.options();
    }

    @Override
    public List<Score> score(List<BitSet> plans) {
        return runs.score(label, plans, network::problem, size, false);
    }

    @Override
    public double floor(BitSet chosen, BitSet free) {
        return runs.floor(label + chosen + free, () -> network.problem(chosen, free), size, false);
    }

    @Override
    public boolean neverHarms(int option) {
        return network.neverHarms(option);
    }

    @Override
    public Optional<CutBound> cuts() {
        return network.cuts(choices, effort);
    }
}
