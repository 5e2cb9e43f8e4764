package org.netrel.launcher.run;

import java.util.List;
import java.util.Optional;
import org.netrel.api.Context;
import org.netrel.api.Estimator;
import org.netrel.api.Feature;
import org.netrel.api.GraphReduction;
import org.netrel.api.InputException;
import org.netrel.api.Plan;
import org.netrel.api.Plugin;
import org.netrel.api.Reducer;
import org.netrel.api.Selection;
import org.netrel.model.FlowProblem;
import org.netrel.model.NetworkProblem;
import org.netrel.model.NetworkState;
import org.netrel.model.Problem;
import org.netrel.model.WorkingGraph;

/** Turns a problem into a plan: hears the objections, settles what needs no method, reduces, and asks the estimator. */
final class Planner {
    private Planner() {}

    static Plan plan(Problem problem, Estimator estimator, Context context) {
        hearObjections(problem, estimator, context);
        if (!(problem instanceof NetworkProblem network)) {
            return estimator.prepare(problem, context);
        }
        WorkingGraph graph = new WorkingGraph(network);
        Optional<String> doom = Doom.of(network);
        doom.ifPresent(context::note);
        boolean wantsCurve = problem instanceof FlowProblem flow && flow.curve().length > 0;
        if (doom.isPresent() && !wantsCurve) {
            return Plan.exact(1);
        }
        if (!wantsCurve && cannotFail(network)) {
            context.note("the network holds even if everything that can fail does");
            return Plan.exact(0);
        }
        boolean reduces = !context.option(Estimator.REDUCTIONS).isEmpty();
        if (reduces) {
            new Reducer(graph, context).reduceAll();
        }
        if (graph.isConnected()) {
            return Plan.exact(graph.offset());
        }
        return reduces
                ? estimator.prepare(graph.remainder(), context).rescaled(graph.offset(), graph.scale())
                : estimator.prepare(problem, context);
    }

    private static boolean cannotFail(NetworkProblem problem) {
        NetworkState state = NetworkState.of(problem);
        state.setLowest();
        return !state.fails();
    }

    private static void hearObjections(Problem problem, Estimator estimator, Context context) {
        Optional<String> objection = Feature.objection(estimator, problem);
        if (objection.isPresent()) {
            List<String> able = context.installed().stream()
                    .filter(plugin -> plugin instanceof Estimator other
                            && Feature.objection(other, problem).isEmpty())
                    .map(Plugin::name)
                    .sorted()
                    .toList();
            throw new InputException(estimator.name() + " cannot run this study: " + objection.get()
                    + (able.isEmpty() ? "; no installed estimator can" : "; these can: " + String.join(", ", able)));
        }
        for (Selection<GraphReduction> reduction : context.option(Estimator.REDUCTIONS)) {
            objection = reduction.plugin().objection(problem);
            if (objection.isPresent()) {
                throw new InputException("the reduction " + reduction.plugin().name() + " is not sound here: "
                        + objection.get() + "; take it out of 'reductions'");
            }
        }
    }
}
