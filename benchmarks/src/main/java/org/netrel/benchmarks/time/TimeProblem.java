package org.netrel.benchmarks.time;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.netrel.model.ConnectivityProblem;
import org.netrel.model.Equipment;
import org.netrel.model.FailureMode;
import org.netrel.model.FlowProblem;
import org.netrel.model.MaintenanceProblem;
import org.netrel.model.Network;
import org.netrel.model.NetworkProblem;
import org.netrel.model.TimeLaw;
import org.netrel.model.state.NetworkState;

/** A generated problem that is too large for {@code exact}, with its answer. The mean repair is an hour. */
public record TimeProblem(String family, String description, MaintenanceProblem problem, double truth) {
    private static final int FAMILIES = 5;

    /** The problem of this number. */
    public static TimeProblem of(int number) {
        RandomGenerator random = new SplittableRandom(number);
        return switch (number % FAMILIES) {
            case 0 -> crews(random);
            case 1 -> laws(random);
            case 2 -> spares(random);
            case 3 -> large(random.nextInt(200, 1000), random.nextInt(2, 5), random.nextDouble(0.1, 0.6), random);
            default -> hidden(random);
        };
    }

    /** Bundles of parallel links in series, which keep the crews busy for this share of the time. */
    public static TimeProblem large(int least, int crews, double busy, RandomGenerator random) {
        Network.Builder builder = Network.builder();
        List<Integer> widths = new ArrayList<>();
        int narrowest = random.nextInt(3, 6);
        builder.addNode("n0", 0);
        for (int links = 0; links < least; links += widths.get(widths.size() - 1)) {
            int end = builder.addNode("n" + (widths.size() + 1), 0);
            widths.add(narrowest + random.nextInt(3));
            IntStream.range(0, widths.get(end - 1)).forEach(link -> builder.addLink(end - 1, end, 0.5));
        }
        Network network = builder.build();
        double load = busy * crews / network.linkCount();
        // The coefficients of the sets that work and of those that fail, by size. None of more than this matters.
        int most = Math.min(150, network.linkCount());
        double[] working = new double[most + 1];
        double[] failing = new double[most + 1];
        working[0] = 1;
        for (int width : widths) {
            for (int size = most; size > 0; size--) {
                for (int some = 1; some <= Math.min(width, size); some++) {
                    double ways = CombinatoricsUtils.binomialCoefficientDouble(width, some) * Math.pow(load, some);
                    failing[size] += ways * (failing[size - some] + (some == width ? working[size - some] : 0));
                    working[size] += some == width ? 0 : ways * working[size - some];
                }
            }
        }
        MaintenanceProblem problem = maintained(
                        ConnectivityProblem.of(network, 0, widths.size()), link -> FailureMode.repaired(load, 1))
                .withCrews(crews);
        return new TimeProblem(
                "large",
                network.linkCount() + " links, " + crews + " crews",
                problem,
                share(failing, working, DownCounts.queueing(most, crews)));
    }

    private static TimeProblem crews(RandomGenerator random) {
        NetworkProblem plain = small(random);
        double rarity = Math.pow(10, -random.nextDouble(1.8, 5));
        double[] loads = random.doubles(plain.network().linkCount(), -1, 1)
                .map(power -> rarity * Math.pow(3, power))
                .toArray();
        int crews = random.nextInt(1, 4);
        double shape = List.of(1.0, 0.8, 2.0, 3.5).get(random.nextInt(4));
        double[][] sums = bySize(plain, loads);
        MaintenanceProblem problem = maintained(
                        plain, link -> FailureMode.repaired(loads[link], 1).withWear(shape, 0))
                .withCrews(crews);
        return new TimeProblem(
                "crews and wear",
                crews + " crews, shape " + shape,
                problem,
                share(sums[0], sums[1], DownCounts.queueing(loads.length, crews)));
    }

    private static TimeProblem laws(RandomGenerator random) {
        NetworkProblem plain = small(random);
        double rate = Math.pow(10, -random.nextDouble(2, 6));
        int stages = random.nextInt(4) == 0 ? random.nextInt(2, 6) : 0;
        double sigma = stages > 0 ? 0 : Math.max(0, random.nextDouble(-0.4, 1.8));
        TimeLaw law = stages > 0 ? TimeLaw.erlang(stages) : TimeLaw.lognormal(sigma);
        MaintenanceProblem problem = maintained(plain, link -> FailureMode.repaired(rate, 1))
                .withCrews(1)
                .withRepair(law);
        return new TimeProblem(
                "laws of repair",
                law.toString(),
                problem,
                alike(plain, DownCounts.oneCrew(plain.network().linkCount(), rate, sigma, stages)));
    }

    private static TimeProblem spares(RandomGenerator random) {
        NetworkProblem plain = small(random);
        int links = plain.network().linkCount();
        double lead = Math.pow(10, random.nextDouble(1, 3));
        double rate = Math.pow(10, -random.nextDouble(-0.3, 2.5)) / lead / links;
        int crews = random.nextBoolean() ? links : random.nextInt(1, 3);
        int stock = random.nextInt(6);
        MaintenanceProblem problem = maintained(plain, link -> FailureMode.repaired(rate, 1))
                .withCrews(crews)
                .withPools(List.of(new MaintenanceProblem.Pool(
                        "spares", IntStream.range(0, links).boxed().toList(), stock, lead, TimeLaw.EXPONENTIAL)));
        return new TimeProblem(
                "spares",
                String.format(
                        Locale.ROOT,
                        "stock %d, lead %.0f, %.3f on order, %d crews",
                        stock,
                        lead,
                        rate * lead * links,
                        crews),
                problem,
                alike(plain, DownCounts.pooled(links, rate, crews, stock, lead)));
    }

    /** With one crew fewer than parts nothing waits to speak of, so the answer is the static one, which is NaN here. */
    private static TimeProblem hidden(RandomGenerator random) {
        NetworkProblem plain = small(random);
        double rarity = Math.pow(10, -random.nextDouble(4, 6.5));
        int batches = random.nextInt(1, 5);
        MaintenanceProblem problem = maintained(plain, link -> {
                    FailureMode mode =
                            FailureMode.repaired(rarity * random.nextDouble(0.3, 3), random.nextDouble(0.3, 3));
                    return random.nextInt(3) == 0
                            ? mode
                            : mode.testedEvery(120, 120.0 * random.nextInt(batches) / batches)
                                    .withCoverage(random.nextBoolean() ? 0 : 0.9);
                })
                .withCrews(plain.network().linkCount() - 1);
        return new TimeProblem("hidden failures", batches + " batches", problem, Double.NaN);
    }

    /** A ring with chords, and two terminals, all, or a flow of two. */
    private static NetworkProblem small(RandomGenerator random) {
        int nodes = random.nextInt(5, 10);
        Network.Builder builder = Network.builder();
        IntStream.range(0, nodes).forEach(node -> builder.addNode("n" + node, 0));
        for (int link = 0, links = random.nextInt(14, 19); link < links; link++) {
            builder.addLink(link % nodes, (link + (link < nodes ? 1 : random.nextInt(2, nodes - 1))) % nodes, 0.5);
        }
        Network network = builder.build();
        int kind = random.nextInt(3);
        if (kind < 2) {
            return ConnectivityProblem.of(
                    network,
                    kind == 0
                            ? new int[] {0, nodes / 2}
                            : IntStream.range(0, nodes).toArray());
        }
        FlowProblem.Builder flow =
                FlowProblem.builder(network).supply(0, null).demand(nodes / 2, BigDecimal.valueOf(2));
        IntStream.range(0, network.linkCount())
                .forEach(link -> flow.capacity(link, BigDecimal.valueOf(random.nextInt(1, 3))));
        return flow.build();
    }

    private static MaintenanceProblem maintained(NetworkProblem plain, IntFunction<FailureMode> modes) {
        Equipment.Builder builder = Equipment.on(plain);
        IntStream.range(0, plain.network().linkCount()).forEach(link -> builder.link(link, modes.apply(link)));
        return MaintenanceProblem.of(builder.build());
    }

    /** The sums, by size, of the products of the loads over the sets of links that fail the network, and over the others. */
    private static double[][] bySize(NetworkProblem problem, double[] loads) {
        NetworkState state = NetworkState.of(problem);
        double[][] sums = new double[2][loads.length + 1];
        for (int set = 0; set < 1 << loads.length; set++) {
            double product = 1;
            for (int link = 0; link < loads.length; link++) {
                state.setLevel(link, 1 - (set >> link & 1));
                product *= (set >> link & 1) == 1 ? loads[link] : 1;
            }
            sums[state.fails() ? 0 : 1][Integer.bitCount(set)] += product;
        }
        return sums;
    }

    private static double share(double[] failing, double[] working, double[] weights) {
        double down = IntStream.range(0, weights.length)
                .mapToDouble(size -> weights[size] * failing[size])
                .sum();
        return down
                / (down
                        + IntStream.range(0, weights.length)
                                .mapToDouble(size -> weights[size] * working[size])
                                .sum());
    }

    /** Where the links are alike, each set of one size is as likely as any other. */
    private static double alike(NetworkProblem problem, double[] shares) {
        double[] ones = new double[shares.length - 1];
        Arrays.fill(ones, 1);
        double[][] counts = bySize(problem, ones);
        return IntStream.range(0, shares.length)
                .mapToDouble(size -> shares[size] * counts[0][size] / (counts[0][size] + counts[1][size]))
                .sum();
    }
}
