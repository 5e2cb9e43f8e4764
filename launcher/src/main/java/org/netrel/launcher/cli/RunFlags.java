package org.netrel.launcher.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.netrel.api.InputException;
import org.netrel.launcher.document.Decimals;
import org.netrel.launcher.study.Setting;
import org.netrel.model.Problem;
import org.netrel.model.RepairableProblem;
import picocli.CommandLine.Option;

/** The flags of the commands that want the answer from one estimator, as opposed to a measure of several. */
final class RunFlags {
    private static final int MOST_THREADS = 4096;
    private static final BigDecimal HALF = new BigDecimal("0.5");

    @Option(
            names = "--estimator",
            paramLabel = "NAME",
            description = "A name from 'netrel plugins', or a map with options: '{name: zvis, approximator: mincut}'.")
    private @Nullable String estimator;

    @Option(
            names = "--precision",
            paramLabel = "R",
            description = "Stop when the interval's half-width is this share of the estimate, such as 0.01. Alone, it"
                    + " gives up after 10 minutes.")
    private @Nullable String precision;

    @Option(
            names = "--require",
            paramLabel = "P",
            description = "The largest failure probability allowed (1e-5), or the least availability (99.999%%)."
                    + " Samples until it can tell, whatever the precision.")
    private @Nullable String require;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "All cores by default. The same seed and samples give the same digits on any number.")
    private int threads = Runtime.getRuntime().availableProcessors();

    /** The study's overrides, with those that these flags make. */
    List<Setting> settings(StudyFlags study) {
        List<Setting> settings = new ArrayList<>(study.settings());
        StudyFlags.add(settings, "estimator", estimator, "--estimator");
        StudyFlags.add(settings, "stop.precision", precision, "--precision");
        return settings;
    }

    int threads() {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new InputException("--threads", "it cannot be " + threads + "; give 1 to " + MOST_THREADS);
        }
        return threads;
    }

    /** Refuses an availability as the requirement of a problem whose probability is no share of time. */
    void checkRequirement(Problem problem) {
        if (require != null && require.strip().endsWith("%") && problem instanceof RepairableProblem) {
            throw new InputException(
                    "--require",
                    "a repairable system's failure probability is per cycle, so it gives no availability; give the largest probability allowed, as in 1e-5");
        }
    }

    /** The largest failure probability that the requirement allows, if there is one. */
    OptionalDouble allowed() {
        if (require == null) {
            return OptionalDouble.empty();
        }
        String text = require.strip();
        String advice = "; give the largest failure probability, as in 1e-5, or the least availability, as in 99.999%";
        BigDecimal given = Decimals.fraction(text)
                .orElseThrow(() -> new InputException("--require", "it cannot be '" + text + "'" + advice));
        // In doubles, 1 - 0.99999 is not 1e-5.
        BigDecimal allowed = text.endsWith("%") ? BigDecimal.ONE.subtract(given) : given;
        if (allowed.compareTo(HALF) > 0) {
            throw new InputException(
                    "--require", text + " would allow failure most of the time, which looks like a mix-up" + advice);
        }
        return OptionalDouble.of(allowed.doubleValue());
    }
}
