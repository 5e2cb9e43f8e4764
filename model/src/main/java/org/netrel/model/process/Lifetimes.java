package org.netrel.model.process;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.netrel.model.FailureMode;
import org.netrel.model.internal.Gamma;

/** When the parts of a {@link Simulation} fail. Those without wear share one Poisson stream; the others each have a time. */
final class Lifetimes {
    /** The sum of the rates of the parts without wear. */
    final double steadyRate;

    final int[] wearing;

    private final FailureMode[] modes;
    private final double[] scales;
    private final double[] sums;

    Lifetimes(FailureMode[] modes) {
        this.modes = modes;
        scales = Arrays.stream(modes).mapToDouble(FailureMode::scale).toArray();
        sums = Arrays.stream(modes)
                .mapToDouble(mode -> mode.shape() == 1 ? mode.rate() : 0)
                .toArray();
        for (int part = 1; part < sums.length; part++) {
            sums[part] += sums[part - 1];
        }
        steadyRate = sums.length == 0 ? 0 : sums[sums.length - 1];
        wearing = IntStream.range(0, modes.length).filter(this::wears).toArray();
    }

    boolean wears(int part) {
        return modes[part].shape() != 1;
    }

    /** The part that an event of the stream strikes. */
    int struck(RandomGenerator random) {
        double point = random.nextDouble() * steadyRate;
        int low = 0;
        for (int high = sums.length - 1; low < high; ) {
            int middle = (low + high) >>> 1;
            if (sums[middle] > point) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    double hazard(int part, double age) {
        double shape = modes[part].shape();
        return shape == 1
                ? modes[part].rate()
                : shape / scales[part] * Math.pow(Math.max(age, Double.MIN_NORMAL) / scales[part], shape - 1);
    }

    /** The same for a life that was under way so many hours ago, at a moment in the long run. It is the chance of outliving those hours, over that chance's integral from there on. */
    double hazardOfAnyAge(int part, double hours) {
        double shape = modes[part].shape();
        double spent = Math.pow(hours / scales[part], shape);
        double sum = 0;
        for (double term = 1, count = 1; term > 1e-16 * sum && count < 200; term *= spent / (1 / shape + count++)) {
            sum += term;
        }
        double surviving = Math.exp(-spent);
        return surviving * modes[part].rate() / Math.max(1e-12, 1 - hours * surviving * sum * modes[part].rate());
    }

    /** The whole life of a part that has survived to this age. */
    double life(int part, double age, RandomGenerator random) {
        double shape = modes[part].shape();
        double spent = age == 0 ? 0 : Math.pow(age / scales[part], shape);
        return Math.max(age, scales[part] * Math.pow(spent - Math.log(1 - random.nextDouble()), 1 / shape));
    }

    /** The whole of the life that is under way at a moment in the long run, which is the likelier the longer it is. */
    double lifeUnderWay(int part, RandomGenerator random) {
        double shape = modes[part].shape();
        return scales[part] * Math.pow(Gamma.draw(1 + 1 / shape, random), 1 / shape);
    }

    /** The hours from a time until the next test of a part, which is counted from the start. */
    double untilTest(int part, double hours) {
        double least = Double.POSITIVE_INFINITY;
        List<FailureMode.Test> tests = modes[part].tests();
        for (int at = 0; at < tests.size(); at++) {
            FailureMode.Test test = tests.get(at);
            least = Math.min(least, hours < test.first() ? test.first() - hours : test.interval() - test.since(hours));
        }
        return least;
    }
}
