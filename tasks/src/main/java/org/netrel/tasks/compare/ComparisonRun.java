package org.netrel.tasks.compare;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.netrel.api.Estimator;
import org.netrel.api.Feature;
import org.netrel.api.InputException;
import org.netrel.api.Plugin;
import org.netrel.api.Selection;
import org.netrel.documents.tree.YamlReader;
import org.netrel.engine.plan.PluginFailure;
import org.netrel.engine.run.Job;
import org.netrel.engine.run.Monitor;
import org.netrel.engine.run.Stop;
import org.netrel.tasks.analysis.Analysis;
import org.netrel.tasks.analysis.Outcome;
import org.netrel.tasks.compare.Comparison.Entry;

/** Runs estimators one after another, each to the study's stop and on one thread, which is how WNRV is defined. */
public final class ComparisonRun {
    /** What each estimator gets unless a time or a number of samples is given. */
    public static final Duration USUAL_TIME = Duration.ofSeconds(2);

    private static final String BASELINE = "crude";
    private static final Duration WARM_UP = Duration.ofMillis(200);

    private final Analysis analysis;
    private final Map<String, Selection<Estimator>> estimators;

    private ComparisonRun(Analysis analysis, Map<String, Selection<Estimator>> estimators) {
        this.analysis = analysis;
        this.estimators = estimators;
    }

    /** Every estimator that applies, with its defaults, and the study's own if it has other options. */
    public static ComparisonRun ofAll(Analysis analysis) {
        Job job = analysis.job();
        Map<String, Selection<Estimator>> estimators = applicable(job);
        Selection<Estimator> own = job.estimator();
        Selection<Estimator> plain = estimators.get(own.plugin().name());
        if (plain != null && !plain.specification().equals(own.specification())) {
            estimators.put(own.plugin().name() + " as in the study", own);
        }
        if (estimators.isEmpty()) {
            throw new InputException("no installed estimator can run this study; add one with --plugins");
        }
        return new ComparisonRun(analysis, estimators);
    }

    /** The estimators that a flag lists, each a name or inline YAML. */
    public static ComparisonRun of(Analysis analysis, List<String> listed, String flag) {
        Map<String, Selection<Estimator>> estimators = new LinkedHashMap<>();
        for (String text : listed) {
            Object specification = YamlReader.inline(flag, text).plain();
            try {
                estimators.put(
                        text,
                        Selection.of(
                                Estimator.class, specification, analysis.job().installed()));
            } catch (InputException e) {
                throw new InputException(flag, e.fault());
            }
        }
        return new ComparisonRun(analysis, estimators);
    }

    private static Map<String, Selection<Estimator>> applicable(Job job) {
        Map<String, Selection<Estimator>> found = new LinkedHashMap<>();
        for (Plugin plugin : job.installed()) {
            if (plugin instanceof Estimator estimator
                    && Feature.objection(estimator, job.problem()).isEmpty()) {
                found.put(plugin.name(), Selection.of(Estimator.class, plugin.name(), job.installed()));
            }
        }
        return found;
    }

    /** Runs them all. One that objects or throws is marked, and the rest go on. */
    public Comparison run(Monitor monitor) {
        List<Entry> entries = new ArrayList<>();
        estimators.forEach((name, estimator) -> entries.add(run(name, estimator, monitor)));
        Optional<Outcome> crude = entries.stream()
                .filter(entry -> entry.name().equals(BASELINE))
                .findAny()
                .or(() -> Optional.ofNullable(applicable(analysis.job()).get(BASELINE))
                        .map(estimator -> run(BASELINE, estimator, monitor)))
                .flatMap(Entry::outcome);
        return Ranking.of(entries, crude);
    }

    private Entry run(String name, Selection<Estimator> estimator, Monitor monitor) {
        if (monitor.isInterrupted()) {
            return absent(name, "the comparison was interrupted before its turn");
        }
        Stop budget = analysis.job().stop();
        try {
            // Otherwise the first to run would pay for loading and compiling the code that all of them share.
            Duration brief =
                    budget.time().filter(time -> time.compareTo(WARM_UP) < 0).orElse(WARM_UP);
            analysis.by(estimator, new Stop(OptionalDouble.empty(), budget.samples(), Optional.of(brief)))
                    .run(1, monitor);
            Outcome outcome = analysis.by(estimator, budget).run(1, monitor);
            return new Entry(name, Optional.of(outcome), Double.NaN, Double.NaN, Optional.empty());
        } catch (InputException e) {
            return absent(name, e.fault());
        } catch (PluginFailure e) {
            return absent(name, String.valueOf(e.getMessage()));
        } catch (OutOfMemoryError e) {
            return absent(name, "it ran out of memory");
        }
    }

    private static Entry absent(String name, String why) {
        return new Entry(name, Optional.empty(), Double.NaN, Double.NaN, Optional.of(why));
    }
}
