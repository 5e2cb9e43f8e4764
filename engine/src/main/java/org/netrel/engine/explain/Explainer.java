package org.netrel.engine.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.netrel.api.Estimator;
import org.netrel.api.Feature;
import org.netrel.api.Plugin;
import org.netrel.api.Selection;
import org.netrel.engine.auto.Auto;
import org.netrel.engine.cuts.Component;
import org.netrel.engine.cuts.Cut;
import org.netrel.engine.interval.Estimate;
import org.netrel.engine.interval.Interval;
import org.netrel.engine.interval.MeasureEstimate;
import org.netrel.engine.interval.MeasureNames;
import org.netrel.engine.kind.ProblemKind;
import org.netrel.engine.run.Answer;
import org.netrel.engine.run.Job;
import org.netrel.engine.run.Monitor;
import org.netrel.engine.run.Runner;
import org.netrel.engine.run.Stop;
import org.netrel.model.MaintenanceProblem;
import org.netrel.model.NetworkProblem;
import org.netrel.model.Problem;
import org.netrel.model.ServiceProblem;
import org.netrel.model.SupplyProblem;

/** Finds every part's importance, in one more run if the answer does not have them, and lists the likeliest cuts. */
public final class Explainer {
    private static final double PRECISION = 0.02;

    private Explainer() {}

    /** Whether a problem has parts whose importance can be found. */
    public static boolean canExplain(Problem problem) {
        return ProblemKind.of(problem).forImportances(1).isPresent();
    }

    /** Explains a job's answer. Each further run has the job's time limit to itself. */
    public static Explanation explain(Job job, Answer answer, int threads, Monitor monitor) {
        if (job.problem() instanceof ServiceProblem service) {
            return WorstServed.explain(service, job, answer, threads, monitor);
        }
        if (job.problem() instanceof MaintenanceProblem maintained) {
            Job still = job.byAuto(maintained.network());
            Explanation found = explain(still, Runner.run(still, threads, monitor), threads, monitor);
            List<String> notes = Stream.concat(
                            Stream.of(
                                    "the weak points are those of the network in which nothing waits for a crew or a spare"),
                            found.notes().stream())
                    .toList();
            return new Explanation(found.importance(), found.cuts(), notes, found.exact(), found.afterTerminals());
        }
        ProblemKind kind = ProblemKind.of(job.problem());
        double failure = answer.estimate().value() > 0
                ? answer.estimate().value()
                : answer.bounds().lower();
        Problem asking = kind.forImportances(failure).orElseThrow();
        boolean isSameProblem = asking.equals(job.problem());
        Answer weighed = isSameProblem && answer.measures().stream().anyMatch(MeasureEstimate::isImportance)
                ? answer
                : runAgain(job, asking, answer, threads, monitor);
        List<String> notes = new ArrayList<>();
        List<Importance> importance = List.of();
        if (isSameProblem
                && !(weighed.estimate().value() > 0
                        && weighed.measures().stream().anyMatch(MeasureEstimate::isImportance))) {
            notes.add("no failure was seen, so there is none to explain");
        } else if (Double.isNaN(weighed.estimate().value())) {
            notes.add("there are no importances: their run was stopped before it had an estimate");
        } else {
            notes.addAll(isSameProblem ? List.of() : reservations(weighed, answer, kind));
            boolean neverFails = answer.estimate().exact() && failure == 0;
            importance = importances(
                    ProblemKind.of(asking).components(), weighed, part -> neverFails || kind.isPerfect(part));
        }
        if (job.problem() instanceof SupplyProblem supply) {
            importance = AlikeGenerators.pooled(importance, supply);
        }
        List<Cut> cuts = kind.cuts(notes::add);
        Optional<AfterTerminals> after = Optional.empty();
        if (job.problem() instanceof NetworkProblem network && kind.isExplainedByItsOwnAnswer()) {
            // Under tests a cut's members are not down independently, which both of these assume.
            Estimate sharper = sharper(answer.estimate(), weighed.estimate());
            if (!hasTests(network) && sharper.value() > 0) {
                importance = weighed.estimate().exact()
                        ? importance
                        : SinglePoints.workedOut(importance, cuts, network, sharper);
                after = AfterTerminals.of(network, cuts, job, sharper, threads, monitor);
                notes.addAll(after.stream()
                        .flatMap(found -> found.explanation().notes().stream())
                        .filter(note -> !notes.contains(note))
                        .map(note -> "after the terminals, " + note)
                        .toList());
            }
            if (network.equipment().described().length > 0) {
                importance = EquipmentParts.withModes(network, importance);
                cuts = EquipmentParts.overTime(network, cuts);
            }
        }
        return new Explanation(
                importance, cuts, List.copyOf(notes), weighed.estimate().exact(), after);
    }

    /** The importances' run estimates the failure probability too, and does so better than an answer from few samples. */
    private static Estimate sharper(Estimate answer, Estimate weighed) {
        if (answer.exact() || !(weighed.value() > 0)) {
            return answer;
        }
        if (answer.isFlagged() && !weighed.isFlagged()) {
            return weighed;
        }
        boolean isCredible = !weighed.isFlagged() || answer.interval().clamp(weighed.value()) == weighed.value();
        return isCredible && weighed.precision() < answer.precision() ? weighed : answer;
    }

    private static boolean hasTests(NetworkProblem problem) {
        return Arrays.stream(problem.equipment().described())
                .anyMatch(part -> problem.equipment().modes(part).stream()
                        .anyMatch(mode -> !mode.tests().isEmpty()));
    }

    private static List<String> reservations(Answer weighed, Answer answer, ProblemKind kind) {
        Estimate estimate = weighed.estimate();
        List<String> notes = new ArrayList<>();
        if (!estimate.exact()) {
            notes.add("the importances were sampled by " + weighed.estimator()
                    + (kind.isExplainedByItsOwnAnswer()
                            ? "; the Birnbaum importance of a component that all but never fails may be far too low"
                            : ""));
            // Only one method may give the shares of a shortfall, but the answer's second opinion has vouched for it.
            boolean isVouchedFor = !kind.isExplainedByItsOwnAnswer()
                    && weighed.stoppedBy() == Answer.StoppedBy.PRECISION
                    && !answer.estimate().isFlagged()
                    && weighed.estimator().equals(answer.estimator());
            if ((estimate.isFlagged() && !isVouchedFor)
                    || (kind.isExplainedByItsOwnAnswer()
                            && estimate.interval().upper()
                                    < answer.estimate().interval().lower() * 0.95)) {
                notes.add("the importances are unreliable: their samples may have missed some ways of failing");
            }
        }
        return notes;
    }

    /** The stop of each further run. */
    static Stop stop(Job job) {
        return new Stop(
                OptionalDouble.of(PRECISION),
                OptionalLong.empty(),
                job.stop().time().or(Stop.DEFAULT::time));
    }

    private static Answer runAgain(Job job, Problem problem, Answer answer, int threads, Monitor monitor) {
        return Runner.run(
                new Job(
                        problem,
                        estimator(job, problem, answer),
                        job.installed(),
                        stop(job),
                        job.confidence(),
                        job.seed()),
                threads,
                monitor);
    }

    /** The one that the answer's estimator recommends, if that answer is sound and it can take the problem. */
    private static Selection<Estimator> estimator(Job job, Problem problem, Answer answer) {
        Function<String, Optional<Estimator>> find = name -> job.installed().stream()
                .filter(plugin -> plugin instanceof Estimator && plugin.name().equals(name))
                .map(Estimator.class::cast)
                .findFirst();
        String name = find.apply(answer.estimator())
                .filter(used -> !answer.estimate().isFlagged())
                .flatMap(Estimator::importanceEstimator)
                .flatMap(find)
                .filter(recommended -> Feature.objection(recommended, problem).isEmpty())
                .map(Plugin::name)
                .orElse(Auto.NAME);
        return Selection.of(Estimator.class, name, job.installed());
    }

    /** The measures of each name come in the order of the parts. There are none if no one part changes the outcome. */
    private static List<Importance> importances(List<Component> parts, Answer weighed, Predicate<Component> isPerfect) {
        Iterator<MeasureEstimate> criticalities = named(MeasureNames.CRITICALITY, weighed);
        Iterator<MeasureEstimate> birnbaums = named(MeasureNames.BIRNBAUM, weighed);
        List<Importance> importances = new ArrayList<>();
        for (Component part : parts) {
            if (!criticalities.hasNext()) {
                importances.add(new Importance(part, 0, 0, 0, 0));
                continue;
            }
            MeasureEstimate criticality = criticalities.next();
            Optional<MeasureEstimate> birnbaum = birnbaums.hasNext() ? Optional.of(birnbaums.next()) : Optional.empty();
            boolean isIdle = isPerfect.test(part);
            importances.add(new Importance(
                    part,
                    birnbaum.map(found -> Interval.ANY.clamp(found.value())).orElse(Double.NaN),
                    birnbaum.map(MeasureEstimate::standardError).orElse(Double.NaN),
                    isIdle || weighed.estimate().value() == 0 ? 0 : Interval.ANY.clamp(criticality.value()),
                    isIdle ? 0 : criticality.standardError()));
        }
        importances.sort(Importance.FALLING);
        return List.copyOf(importances);
    }

    private static Iterator<MeasureEstimate> named(String name, Answer answer) {
        return answer.measures().stream()
                .filter(measure -> measure.isImportance() && measure.name().equals(name))
                .iterator();
    }
}
