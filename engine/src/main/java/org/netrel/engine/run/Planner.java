package org.netrel.engine.run;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.netrel.api.BoundingMethod;
import org.netrel.api.Context;
import org.netrel.api.Estimator;
import org.netrel.api.Feature;
import org.netrel.api.Plan;
import org.netrel.api.Selection;
import org.netrel.engine.auto.Auto;
import org.netrel.engine.auto.Choice;
import org.netrel.engine.equipment.EquipmentStudy;
import org.netrel.engine.kind.ProblemKind;
import org.netrel.engine.many.ManyQuestions;
import org.netrel.engine.plan.ContextLoader;
import org.netrel.engine.plan.Goal;
import org.netrel.engine.plan.PluginFailure;
import org.netrel.engine.plan.Preparation;
import org.netrel.engine.plan.ProvenBounds;
import org.netrel.model.MaintenanceProblem;
import org.netrel.model.NetworkProblem;
import org.netrel.model.Problem;

/** Turns a problem into the plan of a run: it settles what needs no method, asks the estimator, and adds proven bounds. */
final class Planner {
    /** The plan whose 0 is known to be a true 0, and not a number too small for a double. */
    static final Plan NEVER_FAILS = Plan.exact(0);

    private Planner() {}

    /** The plan; if the run is cancelled meanwhile, the best so far, which may be unfinished. */
    static Plan plan(Job job, Context context, Goal goal) {
        return plan(job, EquipmentStudy.of(job.problem(), job.estimator(), context), context, goal);
    }

    /** The same with the job's equipment, which keeps its method for the measures that follow. */
    static Plan plan(Job job, Optional<EquipmentStudy> equipment, Context context, Goal goal) {
        Optional<NetworkProblem> still =
                job.problem() instanceof MaintenanceProblem maintained ? maintained.asStatic() : Optional.empty();
        if (still.filter(network ->
                        Feature.objection(job.estimator().plugin(), network).isEmpty())
                .isPresent()) {
            context.note("nothing waits for a crew or a spare, so the static answer is the true one");
            return plan(
                    new Job(still.get(), job.estimator(), job.installed(), job.stop(), job.confidence(), job.seed()),
                    context,
                    goal);
        }
        if (ManyQuestions.areIn(job.problem())) {
            return ManyQuestions.plan(
                    (NetworkProblem) job.problem(),
                    job.estimator(),
                    context,
                    (part, estimator, own) -> plan(
                            new Job(part, estimator, job.installed(), job.stop(), job.confidence(), job.seed()),
                            own,
                            Goal.NONE));
        }
        ProblemKind kind =
                ProblemKind.of(equipment.<Problem>map(EquipmentStudy::plain).orElse(job.problem()));
        Selection<Estimator> selection = job.estimator();
        return PluginFailure.naming(
                selection.plugin().name(),
                context,
                () -> ContextLoader.of(selection, context.installed())
                        .call(() -> plan(kind, equipment.filter(EquipmentStudy::hasTests), selection, context, goal)));
    }

    static Plan stopped(Estimator estimator) {
        return Plan.unfinished(estimator.name() + " was stopped during its set-up; allow more with --time");
    }

    private static Plan plan(
            ProblemKind kind,
            Optional<EquipmentStudy> tested,
            Selection<Estimator> selection,
            Context context,
            Goal goal) {
        Preparation.hearObjections(kind, selection.plugin(), context);
        return kind.certainOutcome(context)
                .map(fails -> fails ? Plan.exact(1) : NEVER_FAILS)
                .or(() -> tested.map(equipment -> unlessStopped(equipment::plan, selection, context)))
                .orElseGet(() -> kind.reduced(
                        context,
                        reduced -> bounded(
                                reduced.rest(), selection, context, goal.after(reduced.offset(), reduced.scale()))));
    }

    private static Plan bounded(Problem problem, Selection<Estimator> selection, Context context, Goal goal) {
        if (selection.plugin() instanceof Auto auto) {
            return auto.prepare(problem, context, goal);
        }
        Plan plan = prepare(problem, selection, context);
        if (plan.exactValue().isPresent()) {
            return plan;
        }
        goal.soFar().accept(plan);
        BoundingMethod.Bounds bounds = ProvenBounds.of(problem, context);
        return plan.withBounds(bounds.lower(), bounds.upper());
    }

    private static Plan prepare(Problem problem, Selection<Estimator> selection, Context context) {
        return unlessStopped(
                () -> (selection.decomposes() ? Choice.byPieces(selection, problem, context) : Optional.<Plan>empty())
                        .orElseGet(() -> selection.plugin().prepare(problem, context)),
                selection,
                context);
    }

    private static Plan unlessStopped(Supplier<Plan> plan, Selection<Estimator> selection, Context context) {
        try {
            return plan.get();
        } catch (CancellationException e) {
            if (!context.isCancelled()) {
                throw e;
            }
            return stopped(selection.plugin());
        }
    }
}
