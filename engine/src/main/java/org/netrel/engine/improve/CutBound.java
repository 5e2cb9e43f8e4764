package org.netrel.engine.improve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netrel.engine.cuts.Cut;
import org.netrel.engine.cuts.CutSearch;
import org.netrel.model.ConnectivityProblem;
import org.netrel.model.NetworkProblem;
import org.netrel.model.state.NetworkState;

/**
 * A lower bound on the failure probability of every plan, from a list of cuts that grows as plans are scored (cut generation,
 * as in Benders, 1962). The events "this cut is down and no earlier one is" are disjoint, and by Harris's inequality (1960) each
 * is at least as likely as the cut times the chances that the earlier cuts' other members are not all down. An option scales the
 * cuts that it touches, so its gain only shrinks as others are added, and a knapsack of gains bounds a whole branch.
 * Each bound costs O(pairs of option and cut).
 */
public final class CutBound {
    private static final int FIRST_WANTED = 40;
    private static final int MOST_WANTED = 320;
    private static final int MOST_CUTS = 4000;

    /** The share of a plan's failure probability that the list may miss before more cuts are sought. */
    private static final double MISSED = 1e-3;

    /** Cuts are also counted at no more than these multiples of the room that is left, since one option's gain otherwise hides the rest. */
    private static final double[] CAPS = {1.01, 4, Double.POSITIVE_INFINITY};

    private static final double PAIR_NANOS = 4;
    private static final double SEARCH_NANOS = 100;

    private final Superset network;
    private final Options options;
    private final Effort effort;
    private final Set<BitSet> known = new HashSet<>();
    private final List<Term> terms = new ArrayList<>();
    private final Map<Integer, List<Integer>> termsOf = new HashMap<>();
    private @Nullable NetworkState state;
    private int pairs;
    private int wanted = FIRST_WANTED;

    /**
     * A cut.
     *
     * @param probability in the empty plan
     * @param apart the least chance that no earlier cut is down when this one is
     * @param options those that touch it, by falling effect for their cost
     * @param factors the least by which each multiplies its probability
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Term(
            BitSet members, double probability, double apart, int[] options, double[] factors, double[] logs) {}

    /** A bound on a branch, and the option on which to split it; -1 if no free option touches a cut. */
    record Branch(double floor, int option) {}

    CutBound(Superset network, Options options, Effort effort) {
        this.network = network;
        this.options = options;
        this.effort = effort;
    }

    /** The sum of the listed cuts' probabilities under a plan, which is near its failure probability where failures are rare. */
    public double guess(BitSet plan) {
        effort.spend(PAIR_NANOS * (terms.size() + 50));
        double sum = 0;
        for (double probability : probabilities(plan)) {
            sum += probability;
        }
        return sum;
    }

    /** A proven lower bound on one plan. */
    public double floor(BitSet plan) {
        return branch(plan, new BitSet(), 0, Double.POSITIVE_INFINITY).floor;
    }

    boolean explains(BitSet plan, Score score) {
        return !Double.isFinite(score.value()) || guess(plan) >= score.value() * (1 - MISSED) - 2 * score.error();
    }

    /** Lists a plan's likeliest cuts if those so far do not explain its score. Returns whether any is new. */
    public boolean learn(BitSet plan, Score score) {
        if (terms.size() >= MOST_CUTS || explains(plan, score)) {
            return false;
        }
        int before = terms.size();
        NetworkProblem problem = network.problem(plan);
        while (true) {
            effort.spend(SEARCH_NANOS * wanted * problem.componentCount());
            CutSearch search = new CutSearch(
                    problem,
                    problem instanceof ConnectivityProblem && problem.shocks().isEmpty(),
                    (component, level) -> Optional.empty());
            List<Cut> cuts =
                    NetworkState.of(problem).fails() ? List.of(new Cut(List.of(), 1)) : search.likeliest(wanted);
            cuts.stream()
                    .filter(cut -> cut.drops().stream().allMatch(drop -> drop.level() == 0))
                    .forEach(cut -> add(completed(cut, problem)));
            if (cuts.size() < wanted || wanted >= MOST_WANTED || explains(plan, score)) {
                return terms.size() > before;
            }
            wanted *= 2;
        }
    }

    /**
     * Bounds the plans made of the chosen options and free ones for at most so much more.
     *
     * @param enough the bound at which the branch is given up
     */
    Branch branch(BitSet chosen, BitSet free, long money, double enough) {
        effort.spend(PAIR_NANOS * ((CAPS.length + 1) * (pairs + 4.0 * options.count()) + terms.size()));
        double[] values = probabilities(chosen);
        double fixed = 0;
        double eachAlone = 0;
        for (int at = 0; at < values.length; at++) {
            Term term = terms.get(at);
            values[at] *= term.apart;
            if (openOptions(term, free) == 0) {
                fixed += values[at];
                values[at] = 0;
            } else if (values[at] > MISSED * enough) {
                eachAlone += values[at] * leastFactor(term, free, money);
            }
        }
        double floor = fixed + eachAlone;
        int option = -1;
        for (int at = 0; at < CAPS.length && floor < enough && !free.isEmpty(); at++) {
            double[] gains = new double[options.count()];
            double sum = gains(values, CAPS[at] * (enough - fixed), free, gains);
            option = at == 0 ? splitOn(values, enough - fixed, free, gains) : option;
            floor = Math.max(floor, fixed + sum * (1 - Score.ROUNDING) - knapsack(gains, money));
        }
        return new Branch(floor, option);
    }

    private double gains(double[] values, double cap, BitSet free, double[] gains) {
        double sum = 0;
        for (int at = 0; at < values.length; at++) {
            double value = Math.min(cap, values[at]);
            if (value > 0) {
                Term term = terms.get(at);
                sum += value;
                for (int entry = 0; entry < term.options.length; entry++) {
                    gains[term.options[entry]] += free.get(term.options[entry]) ? value * (1 - term.factors[entry]) : 0;
                }
            }
        }
        return sum;
    }

    /** The most that the gains can add up to, if parts of options could be bought. */
    private double knapsack(double[] gains, long money) {
        double total = 0;
        for (double left = (double) money; ; ) {
            int best = -1;
            for (int option = 0; option < gains.length; option++) {
                best = gains[option] > 0 && (best < 0 || isBetter(option, best, gains)) ? option : best;
            }
            if (best < 0 || options.cost(best) > left) {
                return best < 0 ? total : total + gains[best] * left / (double) options.cost(best);
            }
            total += gains[best];
            left -= (double) options.cost(best);
            gains[best] = 0;
        }
    }

    private boolean isBetter(int option, int other, double[] gains) {
        return gains[option] * (double) options.cost(other) > gains[other] * (double) options.cost(option);
    }

    /** A cut that is too likely by itself must be touched, so the one with the fewest options gives the fewest branches. */
    private int splitOn(double[] values, double room, BitSet free, double[] gains) {
        Term narrowest = null;
        for (int at = 0; at < values.length; at++) {
            if (values[at] >= room
                    && (narrowest == null || openOptions(terms.get(at), free) < openOptions(narrowest, free))) {
                narrowest = terms.get(at);
            }
        }
        int best = -1;
        for (int at = 0; at < (narrowest == null ? gains.length : narrowest.options.length); at++) {
            int option = narrowest == null ? at : narrowest.options[at];
            best = gains[option] > 0 && (best < 0 || isBetter(option, best, gains)) ? option : best;
        }
        return best;
    }

    private static int openOptions(Term term, BitSet free) {
        int open = 0;
        for (int option : term.options) {
            open += free.get(option) ? 1 : 0;
        }
        return open;
    }

    /** The least factor of one cut if all the money went to it. */
    private double leastFactor(Term term, BitSet free, long money) {
        double log = 0;
        long left = money;
        for (int at = 0; at < term.options.length; at++) {
            long cost = options.cost(term.options[at]);
            if (free.get(term.options[at])) {
                if (cost > left) {
                    return Math.exp(left == 0 ? log : log + term.logs[at] * (double) left / (double) cost);
                }
                log += term.logs[at];
                left -= cost;
            }
        }
        return Math.exp(log);
    }

    private double[] probabilities(BitSet plan) {
        double[] values = new double[terms.size()];
        Arrays.setAll(values, at -> terms.get(at).probability);
        BitSet done = new BitSet();
        for (int option = plan.nextSetBit(0); option >= 0; option = plan.nextSetBit(option + 1)) {
            for (int component : network.componentsOf(option)) {
                if (!done.get(component) && network.base(component) > 0) {
                    done.set(component);
                    Superset.Dependence dependence = network.dependence(component);
                    double factor = dependence.failures()[dependence.subset(plan)] / network.base(component);
                    for (int term : termsOf.getOrDefault(component, List.of())) {
                        values[term] *= factor;
                    }
                }
            }
        }
        return values;
    }

    /** A plan's cut as one of the whole network: with the unbuilt links that would cross it. */
    private BitSet completed(Cut cut, NetworkProblem problem) {
        if (state == null) {
            state = NetworkState.of(network.open());
        }
        NetworkState all = state;
        BitSet members = new BitSet();
        cut.drops().forEach(drop -> members.set(drop.component().number()));
        int[] unbuilt = IntStream.range(0, problem.componentCount())
                .filter(component -> problem.failure(component) == 1 && network.depends(component))
                .toArray();
        Arrays.stream(unbuilt).forEach(members::set);
        Map<Integer, Integer> levels = new HashMap<>();
        members.stream().forEach(component -> {
            levels.put(component, all.level(component));
            all.setLevel(component, 0);
        });
        for (int component : unbuilt) {
            all.setLevel(component, 1);
            members.set(component, !all.fails());
            all.setLevel(component, members.get(component) ? 0 : 1);
        }
        levels.forEach(all::setLevel);
        return members;
    }

    private void add(BitSet members) {
        if (terms.size() == MOST_CUTS || !known.add(members)) {
            return;
        }
        double apart = 1;
        for (Term earlier : terms) {
            double rest = 1;
            for (int member = earlier.members.nextSetBit(0);
                    member >= 0;
                    member = earlier.members.nextSetBit(member + 1)) {
                rest *= members.get(member) ? 1 : network.worst(member);
            }
            apart *= 1 - rest;
        }
        Map<Integer, Double> factors = new TreeMap<>();
        members.stream().filter(network::depends).forEach(member -> {
            termsOf.computeIfAbsent(member, first -> new ArrayList<>()).add(terms.size());
            for (int option : network.dependence(member).options()) {
                factors.merge(
                        option,
                        Math.min(
                                1,
                                network.dependence(member).factors(option).min().orElse(1)),
                        (one, other) -> one * other);
            }
        });
        factors.values().removeIf(factor -> factor == 1);
        ToDoubleFunction<Integer> factor = option -> factors.getOrDefault(option, 1.0);
        int[] touching = factors.keySet().stream()
                .sorted(Comparator.comparingDouble(
                        option -> Math.log(factor.applyAsDouble(option)) / (double) options.cost(option)))
                .mapToInt(option -> option)
                .toArray();
        double[] own =
                Arrays.stream(touching).mapToDouble(factor::applyAsDouble).toArray();
        terms.add(new Term(
                members,
                members.stream().mapToDouble(network::base).reduce(1, (one, other) -> one * other),
                apart,
                touching,
                own,
                Arrays.stream(own).map(Math::log).toArray()));
        pairs += touching.length;
        effort.spend(PAIR_NANOS * pairs);
    }
}
