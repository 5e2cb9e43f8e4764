package org.netrel.launcher;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.netrel.engine.run.Requirement;
import org.netrel.report.html.ImprovementReport;
import org.netrel.report.tables.ImprovementTable;
import org.netrel.tasks.improve.Improvement;

/**
 * What {@link Netrel#improve} found. Immutable.
 *
 * @since 0.2
 */
public final class BestPlan {
    private final Improvement found;
    private final Saving saving;

    BestPlan(Improvement found, Saving saving) {
        this.found = found;
        this.saving = saving;
    }

    /** The names of the options to take. */
    public List<String> options() {
        return found.best().names();
    }

    /** What they cost together. */
    public BigDecimal cost() {
        return found.best().cost();
    }

    /** The answer for the study as it stands. */
    public Result before() {
        return new Result(found.before(), saving);
    }

    /** The answer with the plan, from a run that had no part in choosing it. With {@link Netrel#explain} it has the weak points. */
    public Result after() {
        return new Result(found.after(), saving);
    }

    /** Whether no better plan exists. */
    public boolean isProven() {
        return found.isProven();
    }

    /** Whether the target is {@code met}, {@code not-met} or {@code undecided}; empty if the study has none. */
    public Optional<String> verdict() {
        return found.verdict().map(Requirement.Verdict::word);
    }

    /** The best plan found at each cost, from the empty one up to this; or, for a study with no options, the best single links. */
    public List<Alternative> frontier() {
        return (found.ranking().isEmpty() ? found.frontier() : found.ranking())
                .stream().map(Alternative::new).toList();
    }

    /** Other plans that cannot be told from this one. */
    public List<Alternative> ties() {
        return found.ties().stream().map(Alternative::new).toList();
    }

    /** The doubts about the study and its options. */
    public List<String> doubts() {
        return found.doubts();
    }

    /** Writes the improved study, ready for {@link Netrel#study}. */
    public void writeStudy(Path file) {
        saving.write(file, new ImprovementTable(found)::study);
    }

    /** Writes what {@code netrel improve --output} does. */
    public void save(Path file) {
        saving.table(file, new ImprovementTable(found));
    }

    /** Writes what {@code netrel improve --report} does. */
    public void writeReport(Path file) {
        saving.report(file, origin -> ImprovementReport.of(found, origin));
    }

    /** What {@code netrel improve} prints. */
    @Override
    public String toString() {
        return new ImprovementTable(found).text();
    }

    /** Another plan. */
    public static final class Alternative {
        private final Improvement.Step step;

        private Alternative(Improvement.Step step) {
            this.step = step;
        }

        /** The names of its options. */
        public List<String> options() {
            return step.names();
        }

        /** What they cost together. */
        public BigDecimal cost() {
            return step.cost();
        }

        /** The measure that is minimised, which is the failure probability unless the study names another. */
        public double value() {
            return step.score().value();
        }

        @Override
        public String toString() {
            return options() + " for " + cost() + ": " + value();
        }
    }
}
