package org.netrel.estimators.is.zvis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.netrel.api.Approximator;
import org.netrel.api.Candidacy;
import org.netrel.api.Context;
import org.netrel.api.Estimator;
import org.netrel.api.GraphReduction;
import org.netrel.api.InputException;
import org.netrel.api.Option;
import org.netrel.api.Plan;
import org.netrel.api.Selection;
import org.netrel.api.Walk;
import org.netrel.model.ConnectivityProblem;
import org.netrel.model.Network;
import org.netrel.model.NetworkProblem;
import org.netrel.model.Problem;
import org.netrel.model.WorkingGraph;
import org.netrel.model.cut.MinCut;

/**
 * Approximate zero-variance importance sampling (L'Ecuyer, Rubino, Saggadi and Tuffin, 2011), with failing nodes as in
 * Rai, Valenzuela, Tuffin, Rubino and Dersin (2016). A sample asks the approximator at most twice for each component.
 */
public final class Zvis implements Estimator {
    private static final Option<Selection<Approximator>> APPROXIMATOR =
            Option.plugin("approximator", "the guess that steers the sampling", Approximator.class, "mincut");

    private static final Option<Reduce> REDUCE = Option.choice("reduce", "when to apply the reductions", Reduce.ONCE);
    private static final Option<Ordering> ORDER =
            Option.choice("order", "the order in which components are drawn", Ordering.AUTO);

    /** Beyond this, the guesses that plain sampling skips save more than looking ahead gains. */
    private static final int MOST_LINKS_TO_LOOK_AHEAD = 800;

    /** What a pilot takes for each component and terminal, since each terminal has a flow to keep up. */
    private static final double PILOT_SECONDS = 2e-7;

    /** When the reductions are applied: Tuffin's survey compares the last two. */
    enum Reduce {
        /** Before sampling only. */
        ONCE,
        /** After each component is drawn. */
        POSTERIOR,
        /** To both outcomes, before the guesses are made. */
        LOOK_AHEAD
    }

    private enum Ordering {
        AUTO,
        INPUT
    }

    /** For the service loader. */
    public Zvis() {}

    @Override
    public String name() {
        return "zvis";
    }

    @Override
    public String description() {
        return "approximate zero-variance importance sampling, for networks whose components seldom fail";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(APPROXIMATOR, REDUCE, ORDER);
    }

    @Override
    public Optional<String> objection(Problem problem) {
        return problem.objectionUnless(ConnectivityProblem.class);
    }

    @Override
    public Plan prepare(Problem problem, Context context) {
        Reduce reduce = context.option(REDUCE);
        if (reduce != Reduce.ONCE && context.option(REDUCTIONS).isEmpty()) {
            throw new InputException("zvis cannot reduce at every step with no reductions; add, for example,"
                    + " 'reductions: [series, parallel]', or set 'reduce: once'");
        }
        WorkingGraph whole = new WorkingGraph((ConnectivityProblem) problem);
        NetworkProblem rest = whole.remainder();
        WorkingGraph graph = new WorkingGraph(rest);
        Approximator.Guide likeliestCut = followed -> new MinCut(followed)::logProbability;
        Order.Choice orders = context.option(ORDER) == Ordering.AUTO
                ? Order.auto(
                        graph,
                        reduce == Reduce.LOOK_AHEAD,
                        tried -> new ZvisWalk(
                                new WorkingGraph(rest), tried, Steering.NONE, likeliestCut, reduce, context))
                : Order.Choice.of(Order.input(graph));
        Approximator.Pilot walks =
                guide -> new ZvisWalk(new WorkingGraph(rest), orders.plain(), Steering.NONE, guide, reduce, context);
        Selection<Approximator> approximator = context.option(APPROXIMATOR);
        Approximator.Guide guide = approximator.plugin().prepare(walks, context.enter(approximator));
        // Reductions at every step factor cuts out, so that what is left can be safer than any floor.
        boolean corrects = context.option(ORDER) == Ordering.AUTO && reduce == Reduce.ONCE && guide.isOfRightOrder();
        Order order = corrects ? orders.corrected() : orders.plain();
        Steering steering = corrects ? new Steering(rest, graph, order) : Steering.NONE;
        // A decision may have to mend flows or paths across the network, and the more so the denser it is.
        double density = (double) graph.linkCount() / graph.nodeCount();
        Network network = rest.network();
        boolean nodesFail = IntStream.range(0, network.nodeCount()).anyMatch(node -> network.nodeFailure(node) > 0);
        double cost = (700 + 130 * density)
                * (reduce == Reduce.ONCE ? 1 : 3)
                * (network.hasOneWayLinks() ? 3 : 1)
                * (nodesFail ? 1 + density / 2 : 1);
        Plan plan = Plan.sampled(Walk.samplers(
                        () -> new ZvisWalk(new WorkingGraph(rest), order, steering, guide, reduce, context)))
                .rescaled(whole.offset(), whole.scale())
                .withCost(guide.isOfRightOrder() ? cost : 4 * cost);
        return guide.isOfRightOrder() ? plan.steered() : plan;
    }

    /** Prepares an approximator for another method of this module. What it learns, it learns on this method's walk. */
    public static Approximator.Guide guide(
            Selection<Approximator> approximator, ConnectivityProblem problem, Context context) {
        NetworkProblem rest = new WorkingGraph(problem).remainder();
        Order order = Order.input(new WorkingGraph(rest));
        return approximator
                .plugin()
                .prepare(
                        guide ->
                                new ZvisWalk(new WorkingGraph(rest), order, Steering.NONE, guide, Reduce.ONCE, context),
                        context.enter(approximator));
    }

    @Override
    public List<Candidacy> candidacies(Problem problem) {
        if (!(problem instanceof NetworkProblem network) || network.network().linkCount() <= MOST_LINKS_TO_LOOK_AHEAD) {
            return List.of(
                    new Candidacy(20, Map.of(REDUCE.name(), "look-ahead", REDUCTIONS.name(), GraphReduction.BUILT_IN)));
        }
        return Candidacy.costing(PILOT_SECONDS * network.terminals().length * network.componentCount(), 20, Map.of());
    }
}
