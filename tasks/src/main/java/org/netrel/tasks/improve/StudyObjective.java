package org.netrel.tasks.improve;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.netrel.engine.improve.Objective;
import org.netrel.engine.improve.Options;
import org.netrel.engine.improve.Score;
import org.netrel.engine.run.Monitor;
import org.netrel.model.NetworkProblem;
import org.netrel.model.Problem;
import org.netrel.study.Change;
import org.netrel.study.Choices;
import org.netrel.study.Variants;

/** Any measure of any study, which is read again for each plan. */
final class StudyObjective implements Objective {
    /** The measures that cannot rise when a component gets better. Frequencies and lengths of outages can. */
    private static final Set<String> MONOTONE = Set.of(
            Choices.FAILURE_PROBABILITY,
            "peak_failure_probability",
            "saidi",
            "expected_shortfall",
            "loss_of_load_hours",
            "unserved_energy");

    private final Variants study;
    private final List<Change> changes;
    private final Options options;
    private final PlanRuns runs;
    private final BitSet harmless = new BitSet();
    private final int size;

    /** Reads each option alone, so that a fault in one is reported before the search. */
    StudyObjective(Variants study, Choices choices, Options options, PlanRuns runs, Monitor monitor) {
        this.study = study;
        changes = choices.options();
        this.options = options;
        this.runs = runs;
        Problem base = study.base().problem();
        size = Names.networkOf(base).map(Names::size).orElse(100);
        List<Boolean> helps = runs.inParallel(
                changes,
                change -> !monitor.isInterrupted()
                        && study.problem(List.of(change)) instanceof NetworkProblem after
                        && base instanceof NetworkProblem before
                        && MONOTONE.contains(choices.measure())
                        && Dominance.holds(change, before, after));
        boolean areLocal = changes.stream().allMatch(Change::isLocal);
        Map<Change.Target, BitSet> touching = new HashMap<>();
        IntStream.range(0, changes.size())
                .forEach(option -> changes.get(option)
                        .targets()
                        .forEach(target -> touching.computeIfAbsent(target, first -> new BitSet())
                                .set(option)));
        for (int option = 0; option < changes.size(); option++) {
            Change change = changes.get(option);
            // What an override does alone says nothing of what it does beside another of the same component.
            boolean isAlone = change.targets().stream()
                    .flatMapToInt(target -> touching.getOrDefault(target, new BitSet()).stream())
                    .mapToObj(changes::get)
                    .allMatch(other -> other.equals(change) || other.excludes(change));
            harmless.set(option, helps.get(option) && (change.onlyAdds() || (isAlone && areLocal)));
        }
    }

    @Override
    public BitSet options() {
        return options.all();
    }

    @Override
    public List<Score> score(List<BitSet> plans) {
        return runs.score("", plans, this::problem, size, true);
    }

    @Override
    public double floor(BitSet chosen, BitSet free) {
        BitSet all = Options.union(chosen, free);
        return free.stream().allMatch(harmless::get) && options.isPossible(all)
                ? runs.floor("floor " + all, () -> problem(all), size, true)
                : 0;
    }

    @Override
    public boolean neverHarms(int option) {
        return harmless.get(option);
    }

    private Problem problem(BitSet plan) {
        return study.problem(plan.stream().mapToObj(changes::get).toList());
    }
}
