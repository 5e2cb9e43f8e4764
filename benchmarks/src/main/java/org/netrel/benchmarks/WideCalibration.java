package org.netrel.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.netrel.api.Estimator;
import org.netrel.api.Selection;
import org.netrel.benchmarks.time.TimeProblem;
import org.netrel.benchmarks.wide.StudyWriter;
import org.netrel.benchmarks.wide.Truth;
import org.netrel.benchmarks.wide.WideProblem;
import org.netrel.engine.interval.Estimate;
import org.netrel.engine.run.Answer;
import org.netrel.engine.run.Stop;
import org.netrel.model.Problem;

/** How often {@code auto} is right, and how often precise, on generated problems that {@code exact} cannot finish, static or maintained. */
final class WideCalibration {
    private static final int PROBLEMS = 300;
    private static final int PROBLEMS_THROUGH_TIME = 100;
    private static final Stop STOP =
            new Stop(OptionalDouble.of(0.01), OptionalLong.empty(), Optional.of(Duration.ofSeconds(10)));
    private static final double EXACT_SECONDS = 3;

    private WideCalibration() {}

    private record Run(String family, Truth truth, Estimate estimate) {
        /** A run with no estimate has only its bounds, which always hold and would flatter the coverage. */
        boolean isFlagged() {
            return estimate.isFlagged() || Double.isNaN(estimate.value());
        }

        boolean holds() {
            return truth.meets(estimate.interval().lower(), estimate.interval().upper());
        }

        boolean claims(double precision) {
            return !isFlagged() && estimate.precision() <= precision;
        }

        boolean isFarOff() {
            return truth.isMissedBy(estimate.value(), 0.05);
        }
    }

    /** The arguments are the number of problems, the first one's number and the step; a step of 6 keeps to one family. */
    static void table(List<String> arguments) {
        print(runAll(arguments, "auto", STOP));
    }

    /** The same for maintained networks. */
    static void throughTime(List<String> arguments) {
        List<Run> runs = new ArrayList<>();
        for (int index = 0; index < argument(arguments, 0, PROBLEMS_THROUGH_TIME); index++) {
            int number = argument(arguments, 1, 0) + index * argument(arguments, 2, 1);
            TimeProblem timed = TimeProblem.of(number);
            double truth = Double.isNaN(timed.truth())
                    ? Cases.run(timed.problem().network(), Cases.estimator("exact"), STOP, 1, 1)
                            .estimate()
                            .value()
                    : timed.truth();
            runs.add(run(
                    new Known(
                            number,
                            timed.family(),
                            timed.description(),
                            timed.problem(),
                            timed.problem().parts().size(),
                            new Truth(truth * (1 - 1e-6), truth * (1 + 1e-6))),
                    Cases.estimator("auto"),
                    STOP));
        }
        print(runs);
    }

    private record Known(int number, String family, String description, Problem problem, int links, Truth truth) {
        Known(WideProblem wide) {
            this(
                    wide.number(),
                    wide.family().word(),
                    wide.description(),
                    wide.problem(),
                    wide.problem().network().linkCount(),
                    wide.truth());
        }
    }

    private static void print(List<Run> runs) {
        System.out.println();
        System.out.println(
                "| Family | Runs | Flagged | Held, of those not flagged | Claimed ±1% | Of those, 5% off | Reached ±2%, not flagged |");
        System.out.println("|---|---|---|---|---|---|---|");
        for (String family : runs.stream().map(Run::family).distinct().toList()) {
            printRow(family, those(runs, run -> run.family.equals(family)));
        }
        printRow("All", runs);
    }

    /** Checks that the problems are still out of the reach of {@code exact}. The arguments are those of the table. */
    static void exact(List<String> arguments) {
        List<Run> runs = runAll(arguments, "exact", Cases.seconds(EXACT_SECONDS));
        System.out.println(
                "exact finished " + those(runs, run -> run.estimate.exact()).size() + " of " + runs.size()
                        + ", and contradicted the truth of "
                        + those(runs, run -> !run.holds()).size());
    }

    static void study(int number, Path folder) throws IOException {
        System.out.println(StudyWriter.write(WideProblem.of(number), folder));
    }

    private static List<Run> runAll(List<String> arguments, String estimator, Stop stop) {
        int first = argument(arguments, 1, 0);
        int step = argument(arguments, 2, 1);
        Selection<Estimator> selection = Cases.estimator(estimator);
        System.out.println(
                "index\tfamily\tdescription\tlinks\ttruth\testimate\tinterval\tflagged\testimator\tseconds\tverdict");
        List<Run> runs = new ArrayList<>();
        IntStream.range(0, argument(arguments, 0, PROBLEMS))
                .forEach(index -> runs.add(run(new Known(WideProblem.of(first + index * step)), selection, stop)));
        return runs;
    }

    private static int argument(List<String> arguments, int place, int otherwise) {
        return place < arguments.size() ? Integer.parseInt(arguments.get(place)) : otherwise;
    }

    private static Run run(Known wide, Selection<Estimator> estimator, Stop stop) {
        long start = System.nanoTime();
        Answer answer = Cases.run(wide.problem(), estimator, stop, wide.number(), Cases.CORES);
        Run run = new Run(wide.family(), wide.truth(), answer.estimate());
        System.out.printf(
                Locale.ROOT,
                "%d\t%s\t%s\t%d\t%.4e..%.4e\t%.4e\t%.4e..%.4e\t%s\t%s\t%.1f\t%s%n",
                wide.number(),
                wide.family(),
                wide.description(),
                wide.links(),
                run.truth.lower(),
                run.truth.upper(),
                run.estimate.value(),
                run.estimate.interval().lower(),
                run.estimate.interval().upper(),
                run.isFlagged() ? "flagged" : "-",
                answer.estimator(),
                (System.nanoTime() - start) / 1e9,
                !run.holds() ? "missed" : run.claims(0.02) ? "held" : "rough");
        return run;
    }

    private static void printRow(String name, List<Run> runs) {
        List<Run> sound = those(runs, run -> !run.isFlagged());
        List<Run> precise = those(runs, run -> run.claims(0.01));
        if (!runs.isEmpty()) {
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %d | %s | %s | %d | %d | %s |%n",
                    name,
                    runs.size(),
                    share(runs, Run::isFlagged),
                    share(sound, Run::holds),
                    precise.size(),
                    those(precise, Run::isFarOff).size(),
                    share(runs, run -> run.claims(0.02)));
        }
    }

    private static List<Run> those(List<Run> runs, Predicate<Run> kept) {
        return runs.stream().filter(kept).toList();
    }

    private static String share(List<Run> runs, Predicate<Run> counted) {
        return runs.isEmpty()
                ? "-"
                : String.format(
                        Locale.ROOT, "%.1f%%", 100.0 * those(runs, counted).size() / runs.size());
    }
}
