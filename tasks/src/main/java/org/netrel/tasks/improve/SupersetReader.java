package org.netrel.tasks.improve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netrel.api.InputException;
import org.netrel.engine.improve.Options;
import org.netrel.engine.improve.Superset;
import org.netrel.model.NetworkProblem;
import org.netrel.model.SupplyProblem;
import org.netrel.study.Change;
import org.netrel.study.Variants;

/** Reads a study a few times over, to learn how each probability depends on the options. */
final class SupersetReader {
    private static final int MOST_FOR_A_COMPONENT = 8;

    private final Variants study;
    private final List<Change> changes;
    private final Options options;
    private final NetworkProblem whole;
    private final Map<Change.Target, Integer> numbers;
    private final Map<Change.Target, List<Integer>> touching = new LinkedHashMap<>();

    private SupersetReader(Variants study, List<Change> changes, Options options, NetworkProblem whole) {
        this.study = study;
        this.changes = changes;
        this.options = options;
        this.whole = whole;
        numbers = Names.of(whole);
        for (int option = 0; option < changes.size(); option++) {
            for (Change.Target target : changes.get(option).targets()) {
                touching.computeIfAbsent(target, first -> new ArrayList<>()).add(option);
            }
        }
    }

    /** The network of all plans, if they differ in nothing but probabilities. */
    static Optional<Superset> read(Variants study, List<Change> changes, Options options, PlanRuns runs) {
        if (!(study.base().problem() instanceof NetworkProblem base)
                || base instanceof SupplyProblem
                || !changes.stream().allMatch(Change::keepsStructure)) {
            return Optional.empty();
        }
        try {
            return study.problem(Change.everyLinkOf(changes)) instanceof NetworkProblem whole && isAlike(base, whole)
                    ? new SupersetReader(study, changes, options, whole).superset(base, runs)
                    : Optional.empty();
        } catch (InputException notTogether) {
            // Each option is then read alone, which finds the one at fault if there is one.
            return Optional.empty();
        }
    }

    private static boolean isAlike(NetworkProblem base, NetworkProblem other) {
        return base.getClass() == other.getClass()
                && base.terminals().length == other.terminals().length
                && !Names.hasHiddenTies(other);
    }

    private Optional<Superset> superset(NetworkProblem base, PlanRuns runs) {
        if (touching.values().stream().anyMatch(some -> some.size() > MOST_FOR_A_COMPONENT)) {
            return Optional.empty();
        }
        BitSet alone = new BitSet();
        IntStream.range(0, changes.size())
                .filter(option -> !changes.get(option).targets().isEmpty()
                        && changes.get(option).targets().stream().allMatch(target -> optionsOf(target).length == 1))
                .forEach(alone::set);
        Function<BitSet, BitSet> read = plan -> plan.intersects(alone) ? alone : plan;
        List<BitSet> plans = touching.keySet().stream()
                .flatMap(target -> subsets(optionsOf(target)).skip(1))
                .filter(options::isPossible)
                .map(read)
                .distinct()
                .toList();
        List<Optional<double[]>> found = runs.inParallel(
                plans,
                plan -> Optional.of(study.problem(
                                plan.stream().mapToObj(changes::get).toList()))
                        .map(NetworkProblem.class::cast)
                        .filter(problem -> isAlike(base, problem))
                        .map(this::failures));
        if (found.contains(Optional.<double[]>empty())) {
            return Optional.empty();
        }
        Map<BitSet, double[]> failures = new HashMap<>(Map.of(new BitSet(), failures(base)));
        IntStream.range(0, plans.size())
                .forEach(at -> failures.put(plans.get(at), found.get(at).orElseThrow()));
        Map<Integer, Superset.Dependence> dependences = new HashMap<>();
        numbers.forEach((name, component) -> {
            int[] own = optionsOf(
                    touching.containsKey(name) ? name : new Change.Target(name.kind(), Names.withoutTwin(name.id())));
            if (own.length > 0) {
                dependences.put(
                        component,
                        new Superset.Dependence(
                                own,
                                subsets(own)
                                        .mapToDouble(plan -> options.isPossible(plan)
                                                ? Objects.requireNonNull(failures.get(read.apply(plan)))[component]
                                                : Double.NaN)
                                        .toArray()));
            }
        });
        for (int option = 0; option < changes.size(); option++) {
            for (String id : changes.get(option).addedIds()) {
                Integer link = numbers.get(new Change.Target("link", id));
                if (link != null) {
                    dependences.put(
                            link, new Superset.Dependence(new int[] {option}, new double[] {1, whole.failure(link)}));
                }
            }
        }
        Superset superset = new Superset(whole, dependences);
        return dependences.keySet().stream().allMatch(component -> whole.levelCount(component) == 2)
                        && Arrays.equals(superset.problem(new BitSet()).failures(), failures(base))
                ? Optional.of(superset)
                : Optional.empty();
    }

    /** A plan's probabilities by the numbers of the whole, in which a link that it lacks is down. */
    private double[] failures(NetworkProblem problem) {
        double[] failures = whole.failures();
        Arrays.fill(failures, 0, whole.network().linkCount(), 1);
        Names.of(problem)
                .forEach((name, component) -> Optional.ofNullable(numbers.get(name))
                        .ifPresent(number -> failures[number] = problem.failure(component)));
        return failures;
    }

    private int[] optionsOf(Change.Target target) {
        return touching.getOrDefault(target, List.of()).stream()
                .mapToInt(option -> option)
                .toArray();
    }

    private static Stream<BitSet> subsets(int[] options) {
        return IntStream.range(0, 1 << options.length).mapToObj(subset -> {
            BitSet plan = new BitSet();
            IntStream.range(0, options.length)
                    .filter(at -> (subset >> at & 1) == 1)
                    .forEach(at -> plan.set(options[at]));
            return plan;
        });
    }
}
