package org.netrel.estimators.splitting.maintenance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.netrel.api.Context;
import org.netrel.api.Sampler;
import org.netrel.estimators.splitting.FailedStates;
import org.netrel.model.NetworkProblem;
import org.netrel.model.TimeMeasures;
import org.netrel.model.process.Simulation;
import org.netrel.model.state.NetworkState;
import org.netrel.model.structure.Adjacency;

/**
 * Chooses the cuts whose outages a sample follows. An outage belongs to one minimal cut. The likely ones may be listed; all
 * others are reached through the failed states of a static problem, so none is left out. Threads share it.
 */
final class CutChoice {
    /** Where the static problem fails more often, most of its states hold several cuts. */
    private static final double MOST_FAILURE = 0.05;

    private static final int CUTS_TO_LEARN_ON = 12;
    private static final int LIKELIEST = 100;
    private static final int ROUNDS = 8;
    private static final long STEPS_IN_A_ROUND = 30_000;

    private static final int MOST_LISTED = 20_000;
    private static final double SEARCH_NANOS = 1.5e9;
    private static final double MOST_STARS_BY_LINKS = 2e7;

    /** The list is complete enough when so many samples of splitting in a row have found at most one new cut. */
    private static final int BATCH = 400;

    final Workload workload;
    final NetworkProblem still;
    final FailedStates states;
    final List<CutGuide> listed;

    /** The cuts to which a state belongs before any other. */
    final List<int[]> likeliest;

    /** About what share of the answer the list lacks. */
    final double unlisted;

    private final Set<List<Integer>> known = new LinkedHashSet<>();
    private final double[] sums;

    CutChoice(Workload workload, boolean lists, Context context) {
        this.workload = workload;
        NetworkProblem tried = workload.still(1);
        List<int[]> seen = new ArrayList<>();
        Consumer<NetworkState> observer = state -> seen.add(downIn(workload, state::level));
        FailedStates found = new FailedStates(tried, observer, context);
        for (double factor = 0.25; found.roughFailure() > MOST_FAILURE; factor /= 4) {
            tried = workload.still(factor);
            found = new FailedStates(tried, observer, context);
        }
        still = tried;
        states = found;
        MinimalCuts cuts = new MinimalCuts(still, List.of());
        seen.forEach(down -> list(cuts.of(down, down.length)));
        unlisted = lists ? search(cuts, context) : 1;
        likeliest = likeliestKnown();
        learn(new MinimalCuts(still, likeliest), context);
        if (!lists) {
            known.clear();
        }
        Simulation idle = new Simulation(workload.problem);
        idle.startAged(context.random());
        ForcedFailure forced = new ForcedFailure(workload);
        listed = known.stream()
                .map(cut -> new CutGuide(
                        cut.stream().mapToInt(Integer::intValue).toArray(), workload, idle, forced, context.random()))
                .toList();
        // Long outages weigh on the share of the time, and frequent ones on the other measures.
        double allHours = listed.stream().mapToDouble(CutGuide::share).sum();
        double allOutages = listed.stream()
                .mapToDouble(guide -> guide.share() / guide.typicalHours)
                .sum();
        double forOutages = workload.problem.measures().equals(TimeMeasures.NONE) ? 0 : 1;
        sums = listed.stream()
                .mapToDouble(
                        guide -> guide.share() * (1 / allHours + forOutages / guide.typicalHours / allOutages) + 1e-9)
                .toArray();
        for (int at = 1; at < sums.length; at++) {
            sums[at] += sums[at - 1];
        }
    }

    /** The listed cut at this share of the chances. */
    int placeOf(double share) {
        return Workload.placeOf(sums, share);
    }

    double chance(int place) {
        return (sums[place] - (place == 0 ? 0 : sums[place - 1])) / sums[sums.length - 1];
    }

    boolean isListed(int[] cut) {
        return known.contains(Arrays.stream(cut).boxed().toList());
    }

    static int[] downIn(Workload workload, IntUnaryOperator levels) {
        return IntStream.range(0, workload.firstPart.length - 1)
                .filter(at -> workload.firstPart[at] < workload.firstPart[at + 1] && levels.applyAsInt(at) == 0)
                .toArray();
    }

    private List<int[]> likeliestKnown() {
        ToDoubleFunction<int[]> logChance = cut -> Arrays.stream(cut)
                .mapToDouble(component -> Math.log(still.failure(component)))
                .sum();
        return known.stream()
                .map(cut -> cut.stream().mapToInt(Integer::intValue).toArray())
                .sorted(Comparator.comparingDouble(logChance).reversed())
                .limit(LIKELIEST)
                .toList();
    }

    /** Corrects the guess on some of the likeliest cuts. */
    private void learn(MinimalCuts cuts, Context context) {
        Simulation simulation = new Simulation(workload.problem);
        Retrials retrials = new Retrials(simulation, workload, cuts, context);
        ForcedFailure forced = new ForcedFailure(workload);
        RandomGenerator random = context.random();
        for (int round = 0; round < ROUNDS && !likeliest.isEmpty(); round++) {
            simulation.startAged(random);
            List<CutGuide> guides = likeliest.stream()
                    .limit(CUTS_TO_LEARN_ON)
                    .map(cut -> new CutGuide(cut, workload, simulation, forced, random))
                    .toList();
            double[] shares = guides.stream().mapToDouble(CutGuide::share).toArray();
            Arrays.parallelPrefix(shares, Double::sum);
            long end = retrials.work + STEPS_IN_A_ROUND;
            retrials.learnUntil(end + STEPS_IN_A_ROUND);
            while (retrials.work < end) {
                retrials.hours = 0;
                retrials.outages = 0;
                if (Double.isFinite(workload.horizon)) {
                    simulation.startNew(random);
                }
                retrials.stretch(
                        guides.get(Workload.placeOf(shares, random.nextDouble())),
                        1,
                        Math.min(workload.horizon, workload.stretch()),
                        workload.horizon,
                        Double.isFinite(workload.horizon),
                        random);
            }
            workload.corrections.update();
        }
    }

    /** Lists the cuts round single nodes, and those that further splitting meets. Returns the share that was new at last. */
    private double search(MinimalCuts cuts, Context context) {
        Adjacency adjacency = new Adjacency(still.network());
        int nodes = still.network().nodeCount();
        for (int node = 0; node < nodes && (double) node * still.componentCount() < MOST_STARS_BY_LINKS; node++) {
            int[] star = IntStream.concat(
                            IntStream.of(still.network().linkCount() + node),
                            IntStream.range(adjacency.first(node), adjacency.first(node + 1))
                                    .map(place -> adjacency.arc(place) >> 1))
                    .distinct()
                    .filter(component -> still.failure(component) > 0)
                    .toArray();
            list(cuts.of(star, star.length));
        }
        int[] counts = new int[2];
        Sampler sampler = states.sampler(levels -> {
            int[] down = downIn(workload, levels);
            counts[0]++;
            counts[1] += list(cuts.of(down, down.length)) ? 1 : 0;
            return true;
        });
        int batch = (int) Math.max(20, Math.min(BATCH, SEARCH_NANOS / 4 / states.cost()));
        double spent = 0;
        do {
            Arrays.fill(counts, 0);
            for (int drawn = 0; drawn < batch; drawn++) {
                sampler.sample(context.random());
            }
            spent += batch * states.cost();
        } while (counts[1] > 1 && spent < SEARCH_NANOS);
        return (counts[1] + 0.5) / (counts[0] + 1);
    }

    /** Returns whether the cut is new. */
    private boolean list(int[] cut) {
        return cut.length > 0
                && !isListed(cut)
                && (known.size() >= MOST_LISTED
                        || known.add(Arrays.stream(cut).boxed().toList()));
    }
}
