package org.netrel.launcher;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.netrel.report.html.CompareReport;
import org.netrel.report.html.Origin;
import org.netrel.report.html.SweepReport;
import org.netrel.report.tables.ComparisonTable;
import org.netrel.report.tables.SweepTable;
import org.netrel.report.tables.Tabular;
import org.netrel.tasks.analysis.Outcome;
import org.netrel.tasks.compare.Comparison;
import org.netrel.tasks.sweep.Sweep;

/**
 * The runs of a {@linkplain Netrel#compare comparison} or a {@linkplain Netrel#sweep sweep}. Immutable.
 *
 * @since 0.2
 */
public final class Runs {
    private final List<Run> runs;
    private final Tabular table;
    private final Function<Origin, String> report;
    private final Saving saving;

    private Runs(List<Run> runs, Tabular table, Function<Origin, String> report, Saving saving) {
        this.runs = runs;
        this.table = table;
        this.report = report;
        this.saving = saving;
    }

    static Runs of(Comparison comparison, Saving saving) {
        return new Runs(
                comparison.entries().stream()
                        .map(entry -> new Run(entry.name(), entry.outcome(), entry.mark(), saving))
                        .toList(),
                new ComparisonTable(comparison),
                origin -> CompareReport.of(comparison, origin),
                saving);
    }

    static Runs of(Sweep sweep, Saving saving) {
        return new Runs(
                sweep.points().stream()
                        .map(point -> new Run(point.value(), point.outcome(), point.error(), saving))
                        .toList(),
                new SweepTable(sweep),
                origin -> SweepReport.of(sweep, origin),
                saving);
    }

    /** A comparison's runs with the most efficient first, or a sweep's in the order given. */
    public List<Run> all() {
        return runs;
    }

    /** Writes JSON, or CSV if the name ends in {@code .csv}. */
    public void save(Path file) {
        saving.table(file, table);
    }

    /** Writes the report, as one file of HTML. */
    public void writeReport(Path file) {
        saving.report(file, report);
    }

    /** The table that the command line prints. */
    @Override
    public String toString() {
        return table.text();
    }

    /** One of the runs. */
    public static final class Run {
        private final String name;
        private final Optional<Result> result;
        private final Optional<String> fault;

        private Run(String name, Optional<Outcome> outcome, Optional<String> fault, Saving saving) {
            this.name = name;
            this.result = outcome.map(found -> new Result(found, saving));
            this.fault = fault;
        }

        /** Its estimator, or its value of the key. */
        public String name() {
            return name;
        }

        /**
         * What it found; empty if it could not be run. To save memory a sweep keeps only its first result's network. The
         * others have every number, and can be saved as JSON, but not as a report or a network; their text does not describe it.
         */
        public Optional<Result> result() {
            return result;
        }

        /** Why it has no estimate or, in a comparison, no rank. */
        public Optional<String> fault() {
            return fault;
        }

        @Override
        public String toString() {
            return name + ": "
                    + fault.orElseGet(
                            () -> Double.toString(result().orElseThrow().failureProbability()));
        }
    }
}
