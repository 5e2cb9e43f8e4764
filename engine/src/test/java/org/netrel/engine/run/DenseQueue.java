package org.netrel.engine.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netrel.model.MaintenanceProblem;
import org.netrel.model.NetworkProblem;
import org.netrel.testkit.BruteForce;

/** A small maintained network as a dense chain, written from the manual alone. Erlang repairs are expanded into their stages. */
final class DenseQueue {
    private final MaintenanceProblem problem;
    private final List<State> states = new ArrayList<>();
    private final double[][] rates;
    private final boolean[] isDown;

    /** The parts that have their spares, in turn, with the stage of each; those that wait for one; and each pool's open orders. */
    private record State(List<List<Integer>> queue, List<Integer> waiting, List<Integer> orders) {}

    DenseQueue(MaintenanceProblem problem) {
        this.problem = problem;
        states.add(new State(
                List.of(), List.of(), Collections.nCopies(problem.pools().size(), 0)));
        List<Map<State, Double>> moves = new ArrayList<>();
        for (int at = 0; at < states.size(); at++) {
            moves.add(moves(states.get(at)));
            moves.get(at).keySet().stream()
                    .filter(next -> !states.contains(next))
                    .forEach(states::add);
        }
        rates = moves.stream()
                .map(some -> states.stream()
                        .mapToDouble(next -> some.getOrDefault(next, 0.0))
                        .toArray())
                .toArray(double[][]::new);
        isDown = new boolean[states.size()];
        IntStream.range(0, isDown.length).forEach(at -> isDown[at] = fails(states.get(at)));
    }

    double unavailability() {
        double[] shares = steady(rates);
        return IntStream.range(0, shares.length)
                .filter(at -> isDown[at])
                .mapToDouble(at -> shares[at])
                .sum();
    }

    double outagesAnHour() {
        return outages(steady(rates));
    }

    /** If each outage is followed by a fresh start, they come at 1 over this. */
    double meanTimeToFailure() {
        double[][] renewed = Arrays.stream(rates).map(double[]::clone).toArray(double[][]::new);
        for (double[] row : renewed) {
            for (int to = 0; to < row.length; to++) {
                row[0] += isDown[to] ? row[to] : 0;
                row[to] = isDown[to] ? 0 : row[to];
            }
        }
        return 1 / outages(steady(renewed));
    }

    /** By uniformization, in slices that are short enough for its first term not to underflow. */
    double outageWithin(double hours) {
        double fastest = Arrays.stream(rates)
                .mapToDouble(row -> Arrays.stream(row).sum())
                .max()
                .orElseThrow();
        int slices = 1 + (int) (fastest * hours / 20);
        double mean = fastest * hours / slices;
        double[] mass = new double[rates.length];
        mass[0] = 1;
        for (int slice = 0; slice < slices; slice++) {
            double[] sum = new double[mass.length];
            double weight = Math.exp(-mean);
            for (int step = 1; step < 90; weight *= mean / step++) {
                double[] next = new double[mass.length];
                for (int from = 0; from < mass.length; from++) {
                    sum[from] += weight * mass[from];
                    next[from] += mass[from];
                    for (int to = 0; to < mass.length && !isDown[from]; to++) {
                        next[to] += mass[from] * rates[from][to] / fastest;
                        next[from] -= mass[from] * rates[from][to] / fastest;
                    }
                }
                mass = next;
            }
            mass = sum;
        }
        double[] last = mass;
        return IntStream.range(0, last.length)
                .filter(at -> isDown[at])
                .mapToDouble(at -> last[at])
                .sum();
    }

    private double outages(double[] shares) {
        double sum = 0;
        for (int from = 0; from < shares.length; from++) {
            for (int to = 0; to < shares.length; to++) {
                sum += !isDown[from] && isDown[to] ? shares[from] * rates[from][to] : 0;
            }
        }
        return sum;
    }

    /** The elimination of Grassmann, Taksar and Heyman. */
    private static double[] steady(double[][] given) {
        double[][] left = Arrays.stream(given).map(double[]::clone).toArray(double[][]::new);
        for (int last = left.length - 1; last > 0; last--) {
            double leaving = Arrays.stream(left[last], 0, last).sum();
            for (int from = 0; from < last; from++) {
                left[from][last] /= leaving;
                for (int to = 0; to < last && left[from][last] > 0; to++) {
                    left[from][to] += left[from][last] * left[last][to];
                }
            }
        }
        double[] shares = new double[left.length];
        Arrays.setAll(
                shares,
                to -> to == 0
                        ? 1
                        : IntStream.range(0, to)
                                .mapToDouble(from -> shares[from] * left[from][to])
                                .sum());
        double total = Arrays.stream(shares).sum();
        return Arrays.stream(shares).map(share -> share / total).toArray();
    }

    private Map<State, Double> moves(State state) {
        Map<State, Double> moves = new LinkedHashMap<>();
        for (int part = 0; part < problem.parts().size(); part++) {
            int pool = problem.parts().get(part).pool();
            if (!down(state).contains(part)) {
                boolean waits = pool >= 0
                        && state.orders.get(pool) >= problem.pools().get(pool).stock();
                moves.merge(
                        state(
                                waits ? state.queue : plus(state.queue, List.of(part, 0)),
                                waits ? plus(state.waiting, part) : state.waiting,
                                pool < 0 ? state.orders : changed(state.orders, pool, state.orders.get(pool) + 1)),
                        problem.parts().get(part).mode().rate(),
                        Double::sum);
            }
        }
        int stages = problem.repair().stages();
        for (int at = 0; at < Math.min(problem.crews(), state.queue.size()); at++) {
            List<Integer> job = state.queue.get(at);
            List<List<Integer>> queue = job.get(1) + 1 == stages
                    ? minus(state.queue, job)
                    : changed(state.queue, at, List.of(job.get(0), job.get(1) + 1));
            moves.merge(
                    state(queue, state.waiting, state.orders),
                    stages / problem.parts().get(job.get(0)).mode().repairHours(),
                    Double::sum);
        }
        for (int at = 0; at < state.orders.size(); at++) {
            int pool = at;
            Integer first = state.waiting.stream()
                    .filter(part -> problem.parts().get(part).pool() == pool)
                    .findFirst()
                    .orElse(null);
            if (state.orders.get(pool) > 0) {
                moves.merge(
                        state(
                                first == null ? state.queue : plus(state.queue, List.of(first, 0)),
                                minus(state.waiting, first),
                                changed(state.orders, pool, state.orders.get(pool) - 1)),
                        state.orders.get(pool) / problem.pools().get(pool).leadHours(),
                        Double::sum);
            }
        }
        return moves;
    }

    private State state(List<List<Integer>> queue, List<Integer> waiting, List<Integer> orders) {
        List<List<Integer>> sorted = new ArrayList<>(queue);
        sorted.subList(0, Math.min(problem.crews(), queue.size())).sort(Comparator.comparing(job -> job.get(0)));
        return new State(sorted, waiting, orders);
    }

    private static List<Integer> down(State state) {
        return Stream.concat(state.queue.stream().map(job -> job.get(0)), state.waiting.stream())
                .toList();
    }

    private boolean fails(State state) {
        NetworkProblem network = problem.network();
        int[] levels = IntStream.range(0, network.componentCount())
                .map(component -> down(state).stream()
                                        .map(problem.parts()::get)
                                        .filter(part -> part.component() == component)
                                        .map(MaintenanceProblem.Part::twin)
                                        .distinct()
                                        .count()
                                == network.equipment().twins(component)
                        ? 0
                        : network.levelCount(component) - 1)
                .toArray();
        return BruteForce.fails(network, levels);
    }

    private static <T> List<T> plus(List<T> list, T item) {
        return Stream.concat(list.stream(), Stream.of(item)).toList();
    }

    private static <T> List<T> minus(List<T> list, T item) {
        return list.stream().filter(other -> !other.equals(item)).toList();
    }

    private static <T> List<T> changed(List<T> list, int at, T item) {
        List<T> copy = new ArrayList<>(list);
        copy.set(at, item);
        return copy;
    }
}
