package org.netrel.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Runs the benchmark that the first argument names. */
public final class Main {
    private Main() {}

    /** The benchmark's name, then its own arguments. */
    public static void main(String[] arguments) throws Exception {
        List<String> rest = Arrays.stream(arguments).skip(1).toList();
        switch (arguments.length == 0 ? "" : arguments[0]) {
            case "speed" -> Speed.table(rest);
            case "row" -> Speed.row(rest.get(0), rest.get(1));
            case "targets" -> Targets.table(rest);
            case "published" -> Variances.published(rest);
            case "alpha" -> Variances.alpha();
            case "orders" -> Variances.orders(rest);
            case "calibration" -> Calibration.table(rest);
            case "wide-calibration" -> WideCalibration.table(rest);
            case "wide-exact" -> WideCalibration.exact(rest);
            case "wide-study" -> WideCalibration.study(Integer.parseInt(rest.get(0)), Path.of(rest.get(1)));
            case "growth" -> Growth.table(rest);
            case "all-terminals" -> AllTerminals.slowest(Path.of(rest.get(0)));
            case "equipment" -> EquipmentCost.table(Path.of(rest.get(0)));
            case "questions" -> QuestionsCost.row(rest.get(0), Path.of(rest.get(1)));
            case "measure-calibration" ->
                MeasureCalibration.table(rest.isEmpty() ? 200 : Integer.parseInt(rest.get(0)));
            case "time-calibration" -> WideCalibration.throughTime(rest);
            case "time-gain" -> TimeGain.table();
            case "improve" -> ImprovementGain.table(Path.of(rest.get(0)));
            case "threads" -> Threads.table();
            case "checkpoint" -> Checkpoints.overhead(rest);
            case "loading" -> Loading.table(rest);
            case "kernels" ->
                org.openjdk.jmh.Main.main(
                        Stream.concat(Stream.of("-prof", "gc"), rest.stream()).toArray(String[]::new));
            default -> System.out.print("""
                    benchmarks/run speed [TEXT]        WNRV of the rows of speed.tsv that contain TEXT
                    benchmarks/run row CASE ESTIMATOR  WNRV of one estimator on a case or a study file
                    benchmarks/run targets [TEXT]      what failing nodes and a larger size cost, as ratios
                    benchmarks/run published [TEXT]    our relative errors beside the published ones
                    benchmarks/run alpha               the learnt mix against a grid of weights
                    benchmarks/run orders [CASE...]    what order: auto gains on shuffled rows
                    benchmarks/run calibration [COUNT [TEXT]]  coverage and flags on generated problems
                    benchmarks/run wide-calibration [COUNT [FIRST [STEP]]]  auto on problems that exact cannot finish
                    benchmarks/run wide-exact [COUNT [FIRST [STEP]]]  that exact does not finish them in 3 s
                    benchmarks/run wide-study N DIR    writes one of them as a study
                    benchmarks/run growth [FAILURE [ESTIMATOR [all]]]  time and memory on grids of 2,000 to 200,000 links
                    benchmarks/run all-terminals DIR   the slowest exact solutions among a folder's networks
                    benchmarks/run equipment FILE      what tests, uncertain data and risk groups cost on a network
                    benchmarks/run questions WHAT FILE the cost of nodes, pairs, explain or shortfall over one answer
                    benchmarks/run measure-calibration [N] coverage of the sampled measures
                    benchmarks/run time-calibration [COUNT [FIRST [STEP]]]  auto on maintained networks
                    benchmarks/run time-gain           each method for those over the plain simulation
                    benchmarks/run improve FILE        the time of improve on a network, and its gain over greedy choice
                    benchmarks/run threads             two threads over one
                    benchmarks/run checkpoint [TIME]   the share of a core that saving checkpoints takes
                    benchmarks/run loading [FORMAT...]  seconds to load 100,000 and 1,000,000 links
                    benchmarks/run kernels [REGEX]     time and allocation of one sample, by JMH
                    """);
        }
    }
}
