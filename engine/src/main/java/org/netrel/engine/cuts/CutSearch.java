package org.netrel.engine.cuts;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.netrel.model.NetworkProblem;
import org.netrel.model.WorkingGraph;
import org.netrel.model.cut.MinCut;
import org.netrel.model.state.Levels;
import org.netrel.model.state.NetworkState;

/**
 * Lists minimal cuts, likeliest first, by the partition of Lawler (1972): once a set of failures has been dealt with, each
 * of its children rules out one more of its members. On plain connectivity every step is a most probable cut. With
 * capacities or shocks, each step drops one more component that the present flow needs.
 */
public final class CutSearch {
    private static final int WANTED = 20;
    private static final int MOST_SINGLE_POINTS = 20_000;
    private static final double WORK = 3e7;

    private final NetworkProblem problem;
    private final boolean isPlainConnectivity;
    private final BiFunction<Integer, Integer, Optional<BigDecimal>> capacity;
    private final Levels levels;
    private final NetworkState state;
    private final int[] components;
    private final Map<Map<Integer, Integer>, Double> found = new LinkedHashMap<>();
    private final PriorityQueue<Branch> open =
            new PriorityQueue<>(Comparator.comparingDouble(branch -> -branch.logProbability));
    private double stepsLeft;
    private int wanted;
    private boolean complete = true;

    /**
     * The failures of a chain of branches, and the levels below which its other components may not fall.
     *
     * @param members pairs of component and level, shared among siblings
     * @param index which of those pairs is this branch's own
     * @param cut on plain connectivity, the members of this branch's most probable cut
     */
    private record Branch(
            @Nullable Branch parent, List<Integer> members, int index, double logProbability, List<Integer> cut) {}

    /**
     * Prepares the search.
     *
     * @param isPlainConnectivity whether there are neither capacities nor shocks
     * @param capacity what a component can carry at a level, where that is worth saying
     */
    public CutSearch(
            NetworkProblem problem,
            boolean isPlainConnectivity,
            BiFunction<Integer, Integer, Optional<BigDecimal>> capacity) {
        this.isPlainConnectivity = isPlainConnectivity;
        this.capacity = capacity;
        this.problem = problem;
        levels = new Levels(problem);
        state = NetworkState.of(problem);
        components = levels.uncertain();
        stepsLeft = Math.max(100, Math.min(100_000, WORK / problem.componentCount()));
    }

    public List<Cut> likeliest() {
        return likeliest(WANTED);
    }

    /** About so many cuts, and the single points of failure. */
    public List<Cut> likeliest(int count) {
        wanted = count;
        if (!state.fails()) {
            if (isPlainConnectivity) {
                byMinimumCuts();
            } else {
                byDrops();
            }
            singlePoints();
        }
        return found.entrySet().stream()
                .map(entry -> new Cut(
                        entry.getKey().entrySet().stream()
                                .map(drop -> drop(drop.getKey(), drop.getValue()))
                                .toList(),
                        entry.getValue()))
                .sorted(Comparator.comparingDouble(Cut::probability).reversed())
                .toList();
    }

    public boolean isComplete() {
        return complete;
    }

    private boolean goesOn() {
        complete &= open.isEmpty() || found.size() >= wanted || stepsLeft > 0;
        return !open.isEmpty() && found.size() < wanted && stepsLeft-- > 0;
    }

    private void singlePoints() {
        state.fails();
        int[] needed = Arrays.stream(components)
                .filter(at -> state.neededLevel(at) > levels.lowest(at))
                .toArray();
        long tried = (long) Math.max(100, 10 * WORK / problem.componentCount());
        for (int at = 0; at < needed.length; at++) {
            if (at > tried || found.size() > MOST_SINGLE_POINTS) {
                complete = false;
                return;
            }
            for (int level = levels.lowest(needed[at]); level < levels.highest(needed[at]); level++) {
                keepIfMinimal(Map.of(needed[at], level));
            }
        }
    }

    private void byMinimumCuts() {
        WorkingGraph graph = new WorkingGraph(problem);
        MinCut minCut = new MinCut(graph);
        int[] buffer = new int[graph.componentCount()];
        offerCut(null, List.of(), 0, 0, graph, minCut, buffer);
        while (goesOn()) {
            Branch branch = open.remove();
            Map<Integer, Integer> cut = new TreeMap<>();
            graph.rollBack(0);
            double logDown = 0;
            for (Branch at = branch; at.parent != null; at = at.parent) {
                for (int member : at.members.subList(0, at.index)) {
                    cut.put(member, 0);
                    logDown += Math.log(problem.failure(member));
                    fix(graph, member, 1);
                }
                fix(graph, at.members.get(at.index), 0);
            }
            branch.cut.forEach(member -> cut.put(member, 0));
            keepIfMinimal(cut);
            for (int index = 0; index < branch.cut.size(); index++, stepsLeft--) {
                int member = branch.cut.get(index);
                minCut.logProbability();
                int mark = graph.mark();
                fix(graph, member, 0);
                offerCut(branch, branch.cut, index, logDown, graph, minCut, buffer);
                graph.rollBack(mark);
                fix(graph, member, 1);
                logDown += Math.log(problem.failure(member));
            }
        }
    }

    private void offerCut(
            @Nullable Branch parent,
            List<Integer> members,
            int index,
            double logDown,
            WorkingGraph graph,
            MinCut minCut,
            int[] buffer) {
        if (!graph.isConnected()) {
            List<Integer> cut =
                    Arrays.stream(buffer, 0, minCut.components(buffer)).boxed().toList();
            open.add(new Branch(parent, members, index, logDown + minCut.logProbability(), cut));
        }
    }

    private static void fix(WorkingGraph graph, int component, double failure) {
        if (graph.isUncertain(component)) {
            graph.setFailure(component, failure);
        }
    }

    private void byDrops() {
        open.add(new Branch(null, List.of(), 0, 0, List.of()));
        while (goesOn()) {
            Branch branch = open.remove();
            Map<Integer, Integer> drops = new TreeMap<>();
            Map<Integer, Integer> floors = new HashMap<>();
            for (Branch at = branch; at.parent != null; at = at.parent) {
                drops.merge(at.members.get(2 * at.index), at.members.get(2 * at.index + 1) - 1, Math::min);
                for (int earlier = 0; earlier < at.index; earlier++) {
                    floors.merge(at.members.get(2 * earlier), at.members.get(2 * earlier + 1), Math::max);
                }
            }
            drops.replaceAll(this::possibleLevel);
            drops.forEach(state::setLevel);
            boolean fails = state.fails();
            List<Integer> members = new ArrayList<>();
            for (int at = 0; !fails && at < components.length; at++) {
                int component = components[at];
                int needed = state.neededLevel(component);
                if (needed > floors.getOrDefault(component, levels.lowest(component))) {
                    double rarer = levels.logAtMost(component, needed - 1)
                            - levels.logAtMost(component, state.level(component));
                    open.add(new Branch(branch, members, members.size() / 2, branch.logProbability + rarer, List.of()));
                    members.addAll(List.of(component, needed));
                }
            }
            drops.keySet().forEach(component -> state.setLevel(component, levels.highest(component)));
            if (fails) {
                keepIfMinimal(drops);
            }
        }
    }

    /** Keeps a set of drops if it fails the network, and would not with any of them a level higher. */
    private void keepIfMinimal(Map<Integer, Integer> given) {
        Map<Integer, Integer> drops = new TreeMap<>(given);
        drops.replaceAll(this::possibleLevel);
        drops.forEach(state::setLevel);
        boolean minimal = state.fails();
        double probability = 1;
        for (Map.Entry<Integer, Integer> drop : drops.entrySet()) {
            int higher = drop.getValue() + 1;
            while (problem.probability(drop.getKey(), higher) == 0) {
                higher++;
            }
            state.setLevel(drop.getKey(), higher);
            minimal = minimal && !state.fails();
            state.setLevel(drop.getKey(), drop.getValue());
            probability *= levels.atMost(drop.getKey(), drop.getValue());
        }
        drops.keySet().forEach(component -> state.setLevel(component, levels.highest(component)));
        if (minimal) {
            found.put(drops, probability);
        }
    }

    private int possibleLevel(int component, int most) {
        int level = most;
        while (problem.probability(component, level) == 0) {
            level--;
        }
        return level;
    }

    private Cut.Drop drop(int component, int level) {
        return new Cut.Drop(
                Component.of(problem, component),
                level,
                capacity.apply(component, level).orElse(null));
    }
}
