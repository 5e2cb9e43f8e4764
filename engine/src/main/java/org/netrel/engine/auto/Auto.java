package org.netrel.engine.auto;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.netrel.api.Context;
import org.netrel.api.Estimator;
import org.netrel.api.Feature;
import org.netrel.api.Option;
import org.netrel.api.Plan;
import org.netrel.api.Selection;
import org.netrel.engine.plan.Goal;
import org.netrel.model.MaintenanceProblem;
import org.netrel.model.Problem;
import org.netrel.model.SupplyProblem;
import org.netrel.model.VotingProblem;

/** Chooses a method for each piece of a problem, and has another confirm it. {@link Choice} does the work. */
public final class Auto implements Estimator {
    /** Its name in studies. */
    public static final String NAME = "auto";

    static final Option<List<Selection<Estimator>>> CANDIDATES = Option.plugins(
            "candidates", "the estimators to choose from, in place of those that offer themselves", Estimator.class);

    /** For the service loader. */
    public Auto() {}

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String description() {
        return "decomposes, solves exactly where that is cheap, and otherwise picks a sampler and has another confirm it";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(CANDIDATES);
    }

    @Override
    public Optional<String> objection(Problem problem) {
        return Optional.empty();
    }

    @Override
    public Set<Feature> features() {
        return Set.of(Feature.values());
    }

    @Override
    public List<String> defaultReductions(List<String> offered) {
        return offered;
    }

    @Override
    public Plan prepare(Problem problem, Context context) {
        return prepare(problem, context, Goal.NONE);
    }

    /** The same, for a run that says what it is after. */
    public Plan prepare(Problem problem, Context context, Goal goal) {
        return Choice.among(context.option(CANDIDATES), problem, context, goal);
    }

    @Override
    public Set<Class<? extends Problem>> furtherProblems() {
        return Set.of(VotingProblem.class, SupplyProblem.class, MaintenanceProblem.class);
    }

    /** The estimators that a study's choice comes to for a problem, in order: those of {@code auto}, or the one that it names. */
    public static List<Selection<Estimator>> candidatesFor(
            Selection<Estimator> chosen, Problem problem, Context context) {
        return chosen.plugin() instanceof Auto
                ? new Candidates(problem, context)
                        .among(context.option(CANDIDATES)).stream()
                                .map(Candidates.Offer::selection)
                                .toList()
                : List.of(chosen);
    }
}
