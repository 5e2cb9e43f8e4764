package org.netrel.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.netrel.api.Estimator;
import org.netrel.api.Selection;
import org.netrel.launcher.run.Answer;
import org.netrel.launcher.run.Stop;
import org.netrel.launcher.study.Setting;
import org.netrel.launcher.study.StudyReader;
import org.netrel.model.ConnectivityProblem;
import org.netrel.testkit.KnownProblems;

/** Whole runs on large networks and on many networks. */
final class Scale {
    private static final int SLOWEST_SHOWN = 3;

    private Scale() {}

    static void growth(List<String> arguments) {
        double failure = arguments.isEmpty() ? 1e-3 : Double.parseDouble(arguments.get(0));
        Selection<Estimator> auto = Selection.of(Estimator.class, "auto", Cases.INSTALLED);
        Cases.run(KnownProblems.grid(20, 20, failure), auto, Stop.DEFAULT, 1, Cases.CORES);
        System.out.println("links\testimator\tseconds\tpeak heap, MB\testimate\tprecision");
        for (int side : new int[] {32, 100, 317}) {
            ConnectivityProblem grid = KnownProblems.grid(side, side, failure);
            List<MemoryPoolMXBean> pools = ManagementFactory.getMemoryPoolMXBeans().stream()
                    .filter(pool -> pool.getType() == MemoryType.HEAP)
                    .toList();
            pools.forEach(MemoryPoolMXBean::resetPeakUsage);
            Answer answer = Cases.run(grid, auto, Stop.DEFAULT, 1, Cases.CORES);
            System.out.printf(
                    Locale.ROOT,
                    "%d\t%s\t%.2f\t%d\t%.5g\t%.2g%n",
                    grid.network().linkCount(),
                    answer.estimator(),
                    answer.setupSeconds() + answer.samplingSeconds(),
                    pools.stream()
                                    .mapToLong(pool -> pool.getPeakUsage().getUsed())
                                    .sum()
                            >> 20,
                    answer.estimate().value(),
                    answer.estimate().precision());
        }
    }

    /** Solves each network twice, with links that fail at 1e-3, and times the second pass. */
    static void allTerminals(Path folder) throws IOException {
        List<Setting> settings = List.of(
                new Setting("terminals", "all", "terminals"),
                new Setting("defaults.links.failure", "1e-3", "failure"),
                new Setting("estimator", "exact", "estimator"));
        Map<Path, Double> seconds = new HashMap<>();
        for (int pass = 0; pass < 2; pass++) {
            try (Stream<Path> files = Files.list(folder)) {
                files.forEach(file -> {
                    Answer answer =
                            Cases.run(new StudyReader(Cases.INSTALLED).read(file, settings), Stop.DEFAULT, 1, 1);
                    seconds.put(file, answer.estimate().exact() ? answer.setupSeconds() : Double.POSITIVE_INFINITY);
                });
            }
        }
        System.out.println(seconds.size() + " networks; the slowest:");
        seconds.entrySet().stream()
                .sorted(Map.Entry.<Path, Double>comparingByValue().reversed())
                .limit(SLOWEST_SHOWN)
                .forEach(entry -> System.out.printf(
                        Locale.ROOT, "%s\t%.3f s%n", entry.getKey().getFileName(), entry.getValue()));
    }
}
