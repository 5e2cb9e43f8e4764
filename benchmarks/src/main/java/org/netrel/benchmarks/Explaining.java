package org.netrel.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.netrel.launcher.Netrel;

/** What --explain costs: the median time of a run with it over that of a plain run, reading included, in one JVM. */
final class Explaining {
    private static final int ROUNDS = 5;

    private Explaining() {}

    static void table(List<String> studies) {
        System.out.println("study\tplain seconds\texplained seconds\tratio");
        for (String study : studies) {
            Path file = Path.of(study);
            seconds(Netrel.study(file).seed(0).explain());
            double[] plain = new double[ROUNDS];
            double[] explained = new double[ROUNDS];
            for (int round = 0; round < ROUNDS; round++) {
                plain[round] = seconds(Netrel.study(file).seed(round + 1));
                explained[round] = seconds(Netrel.study(file).seed(round + 1).explain());
            }
            System.out.printf(
                    Locale.ROOT,
                    "%s\t%.3f\t%.3f\t%.1f%n",
                    file.getFileName(),
                    median(plain),
                    median(explained),
                    median(explained) / median(plain));
        }
    }

    private static double seconds(Netrel run) {
        long started = System.nanoTime();
        run.run();
        return (System.nanoTime() - started) / 1e9;
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
