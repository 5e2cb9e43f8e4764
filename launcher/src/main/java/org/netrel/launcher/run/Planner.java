package org.netrel.launcher.run;

import java.util.List;
import java.util.Optional;
import org.netrel.api.Context;
import org.netrel.api.Estimator;
import org.netrel.api.GraphReduction;
import org.netrel.api.InputException;
import org.netrel.api.Plan;
import org.netrel.api.Plugin;
import org.netrel.api.Reducer;
import org.netrel.api.Selection;
import org.netrel.model.NetworkProblem;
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
        Optional<String> doom = Doom.of(network, graph);
        if (doom.isPresent()) {
            context.note(doom.get());
            return Plan.exact(1);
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

    private static void hearObjections(Problem problem, Estimator estimator, Context context) {
        Optional<String> objection = estimator.objection(problem);
        if (objection.isPresent()) {
            List<String> able = context.installed().stream()
                    .filter(plugin -> plugin instanceof Estimator other
                            && other.objection(problem).isEmpty())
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
