package org.netrel.estimators.splitting.maintenance;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.netrel.api.Context;
import org.netrel.api.Sampler;
import org.netrel.model.process.Simulation;

/** One thread's draws of a cut that is not listed, with a weight whose mean over all draws is 1 for each such cut. */
final class UnlistedCuts {
    /** The weight of the last draw. */
    double weight;

    private final CutChoice choice;
    private final MinimalCuts cuts;
    private final Context context;
    private final Sampler states;
    private final List<int[]> found = new ArrayList<>();
    private final Simulation idle;
    private final ForcedFailure forced;
    private final int[] down;

    UnlistedCuts(CutChoice choice, MinimalCuts cuts, Context context) {
        this.choice = choice;
        this.cuts = cuts;
        this.context = context;
        states = choice.states.sampler(levels -> {
            int[] all = CutChoice.downIn(choice.workload, levels);
            int[] cut = cuts.of(all, all.length);
            return !choice.isListed(cut) && found.add(cut);
        });
        idle = new Simulation(choice.workload.problem);
        forced = new ForcedFailure(choice.workload);
        down = new int[choice.still.componentCount()];
    }

    /** Null if splitting meets none this time. */
    @Nullable
    CutGuide draw(RandomGenerator random) {
        found.clear();
        weight = states.sample(random);
        if (found.isEmpty()) {
            return null;
        }
        int[] cut = found.get((int) (random.nextDouble() * found.size()));
        // Splitting meets it as often as it is down and is the state's own cut. The tries until that happens give 1
        // over the second.
        int tries = 1;
        while (!cuts.is(cut, down, drawAround(cut, random))) {
            context.checkCancelled();
            tries++;
        }
        weight *= tries;
        for (int component : cut) {
            weight /= choice.still.failure(component);
        }
        idle.startAged(random);
        return new CutGuide(cut, choice.workload, idle, forced, random);
    }

    private int drawAround(int[] cut, RandomGenerator random) {
        int count = 0;
        for (int component = 0, next = 0; component < down.length; component++) {
            boolean isMember = next < cut.length && cut[next] == component;
            next += isMember ? 1 : 0;
            if (isMember || random.nextDouble() < choice.still.failure(component)) {
                down[count++] = component;
            }
        }
        return count;
    }
}
