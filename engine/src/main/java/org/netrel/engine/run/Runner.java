package org.netrel.engine.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.Stream;
import org.netrel.api.Estimator;
import org.netrel.api.InputException;
import org.netrel.api.Measure;
import org.netrel.api.Plan;
import org.netrel.api.Selection;
import org.netrel.engine.auto.Auto;
import org.netrel.engine.equipment.EquipmentStudy;
import org.netrel.engine.equipment.FurtherMeasures;
import org.netrel.engine.equipment.Gathered;
import org.netrel.engine.equipment.Waiting;
import org.netrel.engine.interval.Assurance;
import org.netrel.engine.interval.Combination;
import org.netrel.engine.interval.ConfidenceIntervals;
import org.netrel.engine.interval.Estimate;
import org.netrel.engine.interval.Evidence;
import org.netrel.engine.interval.Interval;
import org.netrel.engine.interval.MeasureEstimate;
import org.netrel.engine.interval.MeasureIntervals;
import org.netrel.engine.interval.Series;
import org.netrel.engine.interval.Warning;
import org.netrel.engine.kind.ProblemKind;
import org.netrel.engine.plan.Goal;
import org.netrel.engine.plan.PluginFailure;
import org.netrel.engine.run.Answer.StoppedBy;
import org.netrel.engine.run.ProgressStore.SameProblem;
import org.netrel.engine.tally.Summary;
import org.netrel.model.MaintenanceProblem;

/** Runs a job: plan, blocks of samples, answer. */
public final class Runner {

    private final Job job;
    private final ProblemKind kind;
    private final ProgressStore store;
    private final Monitor monitor;
    private final Deadline deadline;
    private final RunContext context;
    private final List<Warning> measureWarnings = new ArrayList<>();
    private final Optional<EquipmentStudy> equipment;
    private Optional<Plan> given = Optional.empty();
    private String name;
    private String signature = "";
    private List<Measure> measures = List.of();
    private List<Series> series = List.of();
    private double setupSeconds;
    private Optional<Requirement> requirement = Optional.empty();
    private Optional<RuntimeException> fault = Optional.empty();

    private Runner(Job job, Monitor monitor, ProgressStore store) {
        this.store = store;
        this.job = job;
        this.monitor = monitor;
        kind = ProblemKind.of(job.problem());
        deadline = new Deadline(job.stop(), monitor);
        context = RunContext.of(job, deadline);
        name = job.estimator().plugin().name();
        equipment = EquipmentStudy.of(job.problem(), job.estimator(), context);
    }

    /**
     * Runs a job to its stop. The digits do not depend on the number of threads.
     *
     * @throws org.netrel.api.InputException if a plugin objects to the problem or to its options
     * @throws PluginFailure if a plugin throws or breaks its contract
     */
    public static Answer run(Job job, int threads, Monitor monitor) {
        return run(job, SamplingBackend.ofThreads(threads), monitor, ProgressStore.NONE)
                .orThrow();
    }

    /**
     * The same on any backend, from where the store's earlier run left off. Neither changes a digit. A fault that comes
     * after the first samples is not thrown, but is part of the answer.
     */
    public static Answer run(Job job, SamplingBackend backend, Monitor monitor, ProgressStore store) {
        Runner runner = new Runner(job, monitor, store);
        return runner.equipment
                .<FurtherMeasures>map(study -> study)
                .or(() -> job.problem() instanceof MaintenanceProblem maintained
                        ? Optional.of(new Waiting(maintained))
                        : Optional.empty())
                .filter(FurtherMeasures::hasMeasures)
                .map(study -> runner.runWithMeasures(study, backend))
                .orElseGet(() -> runner.run(backend));
    }

    /** What can be proven of a job at little cost: by the first method that {@code auto} would try, and by bounds. */
    public static Answer prove(Job job, Monitor monitor) {
        Selection<Estimator> first = Auto.candidatesFor(
                        job.estimator(), job.problem(), RunContext.of(job, new Deadline(job.stop(), monitor)))
                .get(0);
        Stop brief =
                new Stop(OptionalDouble.empty(), OptionalLong.of(1), job.stop().time());
        return run(new Job(job.problem(), first, job.installed(), brief, job.confidence(), job.seed()), 1, monitor);
    }

    /** Runs a job without its further measures, perhaps by a plan that is made already. */
    static Answer runAlone(Job job, Optional<Plan> plan, int threads, Monitor monitor) {
        Runner runner = new Runner(job, monitor, ProgressStore.NONE);
        runner.given = plan;
        return runner.run(SamplingBackend.ofThreads(threads)).orThrow();
    }

    private Answer runWithMeasures(FurtherMeasures study, SamplingBackend backend) {
        deadline.allow(study.firstShare());
        Answer answer = run(backend);
        Gathered found = study.nothing();
        List<Warning> warnings = new ArrayList<>();
        if (!Double.isNaN(answer.estimate().value()) && answer.fault().isEmpty()) {
            deadline.allow(1);
            try {
                found = PluginFailure.naming(
                        name,
                        () -> study.measures(
                                new FurtherRuns(
                                        study.areByAuto() ? job.byAuto(job.problem()) : job,
                                        deadline,
                                        monitor,
                                        backend.localThreads()),
                                answer.estimate()));
            } catch (PluginFailure | InputException e) {
                warnings.add(new Warning("no-measure", "the further measures could not be found: " + e.getMessage()));
            }
        }
        warnings.addAll(found.warnings(job.stop().precision()));
        return answer.with(found, warnings, List.copyOf(context.notes()));
    }

    private Answer run(SamplingBackend backend) {
        Optional<Progress> earlier = store.earlier().filter(progress -> progress.blocks() > 0);
        if (earlier.isPresent() && store.isOfSameProblem() == SameProblem.NO) {
            return misread(earlier.get());
        }
        if (earlier.isPresent() && !earlier.get().hasKnownSummary()) {
            return soFar(earlier.get(), StoppedBy.LIMIT, notContinued("a release of netrel that sampled differently"));
        }
        boolean mayRestOnBounds = job.estimator().plugin() instanceof Auto
                && earlier.isEmpty()
                && job.allowed().isEmpty()
                && kind.measures().isEmpty();
        double enough = mayRestOnBounds ? job.stop().precision().orElse(0) : 0;
        Plan plan = given.orElseGet(() -> SetUp.plan(job, equipment, context, enough));
        setupSeconds = deadline.elapsed();
        if (plan.exactValue().isEmpty()
                && Combination.of(plan).isEmpty()
                && Goal.meets(enough, plan.lowerBound(), plan.upperBound())) {
            return byBounds(Interval.boundsOf(plan));
        }
        name = plan.maker().orElse(name);
        measures = PluginFailure.naming(name, () -> kind.measuresOf(plan));
        if (Combination.of(plan).filter(all -> !all.needsSamples()).isPresent()) {
            return combinedWithoutSamples(plan);
        }
        StoppedBy cutShort = deadline.reached();
        if (cutShort != null && plan.samplers().isPresent()) {
            return earlier.map(progress -> soFar(progress, cutShort, List.of()))
                    .orElseGet(() -> conclude(
                            plan,
                            new Summary(plan.outputs().size()),
                            List.of(),
                            new Supervisor.Ending(cutShort, setupSeconds, Optional.empty(), Optional.empty())));
        }
        BlockSampler sampler = new BlockSampler(plan, name, measures, Blocks.of(job), context);
        if (!store.equals(ProgressStore.NONE)) {
            signature = sampler.signature();
        }
        return earlier.flatMap(progress -> ifItCannotGoOn(progress, plan))
                .orElseGet(() ->
                        plan.samplers().isPresent() ? sample(plan, sampler, backend, earlier) : withoutSamples(plan));
    }

    private Optional<Answer> ifItCannotGoOn(Progress earlier, Plan plan) {
        boolean isOfOtherProblem = store.isOfSameProblem() == SameProblem.IF_THE_BOUNDS_AGREE
                && !earlier.findings().bounds().isNear(Interval.boundsOf(plan));
        if (!isOfOtherProblem && earlier.signature().equals(signature)) {
            return Optional.empty();
        }
        StoppedBy cutShort = deadline.reached();
        if (cutShort != null) {
            return Optional.of(soFar(earlier, cutShort, List.of()));
        }
        return Optional.of(
                isOfOtherProblem
                        ? misread(earlier)
                        : soFar(
                                earlier,
                                StoppedBy.LIMIT,
                                notContinued(
                                        earlier.sampling() == Progress.SAMPLING
                                                ? "plugins that sampled differently"
                                                : "a release of netrel that sampled differently")));
    }

    private static List<Warning> notContinued(String maker) {
        return List.of(new Warning(
                "checkpoint-not-continued",
                "the checkpoint comes from " + maker
                        + ", so this is its answer so far; to sample more, start afresh with another file"));
    }

    private Answer misread(Progress earlier) {
        Findings then = earlier.findings();
        Estimate flagged = then.estimate()
                .warned(
                        List.of(
                                new Warning(
                                        Warning.UNRELIABLE,
                                        "the checkpoint's samples may be of another network than the files now give; start afresh with another file")));
        Findings unproven =
                new Findings(flagged, Interval.ANY, Assurance.UNCONFIRMED, then.measures(), then.convergence());
        return soFar(
                new Progress(
                        earlier.sampling(), "", earlier.blocks(), "", earlier.seconds(), earlier.estimator(), unproven),
                StoppedBy.LIMIT,
                notContinued("a release that read the files differently"));
    }

    private Answer soFar(Progress earlier, StoppedBy reason, List<Warning> more) {
        name = earlier.estimator();
        // They describe a plan that the samples did not come from.
        context.notes().clear();
        context.learnt().clear();
        return answer(earlier.findings().warned(more), reason, setupSeconds + earlier.seconds());
    }

    private Answer sample(Plan plan, BlockSampler sampler, SamplingBackend backend, Optional<Progress> earlier) {
        ConfidenceIntervals intervals = new ConfidenceIntervals(plan, job.confidence());
        StoppingRule rule = new StoppingRule(job, plan, intervals);
        BlockMerger merger =
                new BlockMerger(Blocks.of(job), new Summary(plan.outputs().size()), rule);
        earlier.ifPresent(progress -> resume(merger, progress));
        Function<List<Estimate>, Findings> findings =
                points -> merger.read(summary -> findings(plan, summary, intervals.estimate(summary), points));
        Supervisor.Ending ending = new Supervisor(job.stop(), deadline, monitor, merger, intervals)
                .run(backend, sampler, now -> {
                    if (!store.equals(ProgressStore.NONE)) {
                        BlockMerger.Mark mark = merger.mark();
                        keep(mark, findings.apply(mark.convergence()), Math.max(setupSeconds, now));
                    }
                });
        return conclude(plan, merger.read(total -> total), rule.convergence(), ending);
    }

    private Answer conclude(Plan plan, Summary drawn, List<Estimate> convergence, Supervisor.Ending ending) {
        fault = ending.fault();
        boolean isCutShort = ending.reason() == StoppedBy.TIME || ending.reason() == StoppedBy.INTERRUPT;
        Optional<Evidence> evidence = Evidence.of(plan)
                .filter(unused -> isCutShort && ending.trouble().isEmpty());
        Summary summary = evidence.flatMap(Evidence::pilot)
                .filter(pilot -> pilot.count() > drawn.count())
                .orElse(drawn);
        ConfidenceIntervals intervals = new ConfidenceIntervals(plan, job.confidence());
        Estimate estimate = summary.count() == 0
                        && evidence.filter(found -> found.guess() > 0).isPresent()
                ? intervals.guess()
                : intervals.estimate(summary);
        if (!summary.equals(drawn)) {
            context.note("the run was cut short, so the estimate is that of the pilot");
        }
        Findings found = findings(plan, summary, estimate, summary.equals(drawn) ? convergence : List.of());
        if (Combination.of(plan).isPresent()) {
            measureWarnings.addAll(Combination.of(plan).get().warnings(summary, job.confidence()));
        } else if (summary.count() > 0) {
            measureWarnings.addAll(
                    new MeasureIntervals(plan, measures, summary, found.estimate(), job.confidence()).warnings());
        }
        if (Combination.of(plan).isEmpty()) {
            noteIfMoved(found.estimate(), intervals.raw(summary));
        }
        List<Warning> warnings = new ArrayList<>(lackOfTime(ending, found.estimate()));
        if (fault.filter(PluginFailure.class::isInstance).isPresent()) {
            warnings.add(
                    new Warning(
                            Warning.UNRELIABLE,
                            "the estimator failed on some sample, so the samples before it may not be typical; try another estimator"));
        } else {
            requirement = new StoppingRule(job, plan, intervals).verdict(summary);
        }
        fault.ifPresent(cause ->
                warnings.add(new Warning("run-failed", "this is the answer so far, since " + cause.getMessage())));
        return answer(found.warned(warnings), ending.reason(), ending.seconds());
    }

    private void resume(BlockMerger merger, Progress earlier) {
        merger.resume(earlier);
        deadline.carry(earlier.seconds());
        long samples = merger.read(Summary::count);
        context.note(String.format(Locale.ROOT, "the first %,d samples come from the checkpoint", samples));
        StoppedBy spent = deadline.reached();
        if (spent != null) {
            merger.stop(spent);
        }
    }

    private void noteIfMoved(Estimate estimate, double raw) {
        if (estimate.sawNoFailure() && raw != estimate.value()) {
            context.note("no sample failed, so the estimate was raised to the lower of the proven bounds");
        } else if (estimate.samples() > 0 && raw != estimate.value()) {
            context.note(String.format(
                    Locale.ROOT,
                    "the samples' mean, %.6g, lies outside the proven bounds, and was moved to the nearer one",
                    raw));
        }
    }

    private List<Warning> lackOfTime(Supervisor.Ending ending, Estimate estimate) {
        if (ending.reason() != StoppedBy.TIME) {
            return List.of();
        }
        if (Double.isNaN(estimate.value())) {
            return List.of(new Warning(
                    "no-estimate",
                    ending.trouble().orElse("time ran out before the first sample; allow more with --time")));
        }
        return job.stop().precision().isEmpty() || job.allowed().isPresent()
                ? List.of()
                : List.of(new Warning(
                        "precision-not-reached",
                        "time ran out before the precision was reached; "
                                + ending.trouble().orElse("allow more with --time, or try another estimator")));
    }

    private Answer byBounds(Interval bounds) {
        double half = (bounds.upper() - bounds.lower()) / 2;
        Estimate middle = new Estimate(bounds.lower() + half, half, bounds, false, 0, Double.NaN, List.of());
        Findings found = new Findings(middle, bounds, Assurance.BOUNDED, List.of(), List.of());
        keep(new BlockMerger.Mark(0, "", List.of()), found, setupSeconds);
        return answer(found, StoppedBy.PRECISION, setupSeconds);
    }

    private Answer combinedWithoutSamples(Plan plan) {
        Summary none = new Summary(0);
        Combination all = Combination.of(plan).orElseThrow();
        Estimate estimate = all.estimate(none, job.confidence());
        Findings found = findings(plan, none, estimate, List.of());
        measureWarnings.addAll(all.warnings(none, job.confidence()));
        keep(new BlockMerger.Mark(0, "", List.of()), found, setupSeconds);
        return answer(
                found,
                estimate.exact() ? StoppedBy.EXACT : Objects.requireNonNullElse(deadline.reached(), StoppedBy.LIMIT),
                setupSeconds);
    }

    private Answer withoutSamples(Plan plan) {
        Findings found;
        StoppedBy reason = StoppedBy.LIMIT;
        Summary none = new Summary(plan.outputs().size());
        double value = plan.exactValue().orElse(Double.NaN);
        if (plan.shortfall().isPresent()) {
            reason = Objects.requireNonNullElse(deadline.reached(), reason);
            List<Warning> why =
                    List.of(new Warning("no-estimate", plan.shortfall().get()));
            found = findings(
                    plan, none, new Estimate(value, value, Interval.boundsOf(plan), false, 0, value, why), List.of());
        } else if (value < ConfidenceIntervals.SMALLEST && !plan.equals(Planner.NEVER_FAILS) && !kind.cannotFail()) {
            Interval tiny = new Interval(0, ConfidenceIntervals.SMALLEST);
            found = findings(
                    plan,
                    none,
                    new Estimate(value, Double.NaN, tiny, false, 0, Double.NaN, List.of(ConfidenceIntervals.UNDERFLOW)),
                    List.of());
        } else {
            reason = StoppedBy.EXACT;
            found = findings(
                    plan, none, new Estimate(value, 0, new Interval(value, value), true, 0, 0, List.of()), List.of());
            if (found.measures().isEmpty()
                    && kind.measures().stream().anyMatch(measure -> measure.kind() == Measure.Kind.PROBABILITY)) {
                measureWarnings.add(new Warning(
                        "no-curve", name + " gave an exact answer without the curve; try another estimator"));
            }
        }
        keep(new BlockMerger.Mark(0, "", List.of()), found, setupSeconds);
        return answer(found, reason, setupSeconds);
    }

    private Findings findings(Plan plan, Summary summary, Estimate estimate, List<Estimate> convergence) {
        Combination all = Combination.of(plan).orElse(null);
        if (all != null) {
            return new Findings(
                    estimate,
                    estimate.exact() ? estimate.interval() : Interval.boundsOf(plan),
                    new Judge(job, plan).assurance(estimate),
                    all.measures(summary, job.confidence()),
                    convergence);
        }
        boolean isExact = plan.exactValue().isPresent();
        MeasureIntervals intervals = new MeasureIntervals(plan, measures, summary, estimate, job.confidence());
        List<MeasureEstimate> found = new ArrayList<>();
        if (isExact || summary.count() > 0) {
            measures.forEach(measure -> found.add(intervals.estimate(measure)));
            found.addAll(kind.derived(estimate, found));
            series = kind.knownOutputs(plan.outputs()) == 0 ? List.of() : kind.series(intervals::mean, isExact);
        }
        return new Findings(
                estimate,
                isExact ? estimate.interval() : Interval.boundsOf(plan),
                new Judge(job, plan).assurance(estimate),
                List.copyOf(found),
                convergence);
    }

    private void keep(BlockMerger.Mark mark, Findings findings, double now) {
        store.keep(new Progress(
                Progress.SAMPLING, signature, mark.blocks(), mark.summary(), now - setupSeconds, name, findings));
    }

    /** A measure of the whole system that the problem asks for is always listed, if only as unknown. */
    private Answer answer(Findings found, StoppedBy reason, double end) {
        List<MeasureEstimate> all = Stream.concat(
                        kind.measures().stream()
                                .filter(asked -> asked.subject().isEmpty()
                                        && found.measures().stream().noneMatch(given -> given.isOfSystem(asked.name())))
                                .map(MeasureEstimate::unknown),
                        found.measures().stream())
                .toList();
        Assurance assurance = found.estimate().isFlagged() ? Assurance.UNCONFIRMED : found.assurance();
        return new Answer(
                new Findings(
                        Judge.flagged(job, found.estimate(), assurance),
                        found.bounds(),
                        assurance,
                        all,
                        found.convergence()),
                List.copyOf(measureWarnings),
                job.confidence(),
                reason,
                name,
                setupSeconds,
                end - setupSeconds,
                requirement.or(() -> job.allowed().stream()
                        .mapToObj(allowed -> Requirement.byBounds(allowed, found.bounds()))
                        .findAny()),
                new LinkedHashMap<>(context.learnt()),
                List.copyOf(context.notes()),
                List.copyOf(context.entered()),
                fault,
                series);
    }
}
