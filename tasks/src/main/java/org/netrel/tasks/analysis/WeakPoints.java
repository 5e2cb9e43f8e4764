package org.netrel.tasks.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.netrel.api.InputException;
import org.netrel.engine.explain.Explainer;
import org.netrel.engine.explain.Explanation;
import org.netrel.engine.interval.Warning;
import org.netrel.engine.run.Answer;
import org.netrel.engine.run.Monitor;
import org.netrel.model.Problem;

/** Adds the explanation to an outcome. */
public final class WeakPoints {
    private WeakPoints() {}

    /** Refuses, before any time is spent on it, a problem that cannot be explained. */
    public static void check(Problem problem, String place) {
        if (!Explainer.canExplain(problem)) {
            throw new InputException(place, "only networks and repairable systems can be explained; leave this out");
        }
    }

    /** Whether a problem can be explained. */
    public static boolean canBeFound(Problem problem) {
        return Explainer.canExplain(problem);
    }

    /** The outcome with its weak points, or with a note if the user has stopped the run. */
    public static Outcome addTo(Outcome outcome, int threads, Monitor monitor) {
        long started = System.nanoTime();
        Optional<Explanation> explanation = monitor.isInterrupted()
                ? Optional.empty()
                : Optional.of(Explainer.explain(outcome.job(), outcome.answer(), threads, monitor));
        List<String> notes = explanation
                .map(Explanation::notes)
                .orElse(List.of("the run was interrupted before the search for weak points"));
        return with(outcome, explanation, notes, (System.nanoTime() - started) / 1e9);
    }

    /** The outcome with a warning that the search for its weak points failed. */
    public static Outcome failed(Outcome outcome, Throwable fault) {
        String why = fault instanceof OutOfMemoryError ? "out of memory" : String.valueOf(fault.getMessage());
        Answer answer =
                outcome.answer().warned(new Warning("explain-failed", "the weak points could not be found: " + why));
        return new Outcome(
                outcome.job(),
                answer,
                outcome.seconds(),
                outcome.notes(),
                outcome.doubts(),
                outcome.sources(),
                Optional.empty(),
                outcome.sites());
    }

    private static Outcome with(
            Outcome outcome, Optional<Explanation> explanation, List<String> notes, double seconds) {
        return new Outcome(
                outcome.job(),
                outcome.answer(),
                outcome.seconds() + seconds,
                Stream.concat(outcome.notes().stream(), notes.stream()).toList(),
                outcome.doubts(),
                outcome.sources(),
                explanation,
                outcome.sites());
    }
}
