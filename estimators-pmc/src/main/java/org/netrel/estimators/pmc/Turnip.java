package org.netrel.estimators.pmc;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.netrel.api.Sampler;
import org.netrel.model.ConnectivityProblem;
import org.netrel.model.Network;
import org.netrel.model.internal.structure.Adjacency;

/**
 * One permutation on a connectivity problem with two-way links. A link works once it, its ends and its shocks are
 * repaired. With the filter, a link whose ends are already joined is never repaired: that is the turnip.
 */
final class Turnip implements Sampler {
    private final Jumps jumps;
    private final ExponentialSum times;
    private final Adjacency adjacency;
    private final int links;
    private final int[] ends;
    private final int[][] linksUnder;
    private final int terminalCount;
    private final int every;

    // For each node its part's label and the next node round that part; for each label the part's size and terminals;
    // for each link the repairs that it still waits for.
    private final int[] cells;
    private final int[] initialCells;
    private final int nextBase;
    private final int sizeBase;
    private final int terminalsBase;
    private final int waitingBase;
    private final int[] useless;
    private final int[] uselessAtStart;
    private final boolean worksAtStart;
    private int uselessCount;
    private boolean works;

    /** Filters after every so many jumps, or never if that is 0. */
    Turnip(ConnectivityProblem problem, int every) {
        Network network = problem.network();
        int nodes = network.nodeCount();
        this.every = every;
        jumps = new Jumps(problem);
        times = new ExponentialSum(jumps.count());
        adjacency = new Adjacency(network);
        links = network.linkCount();
        ends = IntStream.range(0, 2 * links)
                .map(arc -> arc % 2 == 0 ? network.from(arc / 2) : network.to(arc / 2))
                .toArray();
        linksUnder = adjacency.linksUnder(problem);
        terminalCount = problem.terminals().length;
        nextBase = nodes;
        sizeBase = 2 * nodes;
        terminalsBase = 3 * nodes;
        waitingBase = 4 * nodes;
        cells = new int[waitingBase + links];
        useless = new int[links + 1];
        Arrays.setAll(cells, at -> at < sizeBase ? at % nodes : at < terminalsBase ? 1 : 0);
        Arrays.stream(problem.terminals()).forEach(terminal -> cells[terminalsBase + terminal] = 1);
        for (int component = 0; component < linksUnder.length; component++) {
            for (int link : linksUnder[component]) {
                cells[waitingBase + link] += problem.failure(component) > 0 ? 1 : 0;
            }
        }
        for (int link = 0; link < links; link++) {
            if (every > 0 && ends[2 * link] == ends[2 * link + 1]) {
                useless[uselessCount++] = link;
            } else if (cells[waitingBase + link] == 0) {
                join(link);
            }
        }
        initialCells = cells.clone();
        uselessAtStart = Arrays.copyOf(useless, uselessCount);
        worksAtStart = works;
    }

    @Override
    public double sample(RandomGenerator random) {
        if (worksAtStart) {
            return 0;
        }
        System.arraycopy(initialCells, 0, cells, 0, cells.length);
        jumps.reset();
        works = false;
        uselessCount = 0;
        double removed = 0;
        for (int link : uselessAtStart) {
            removed += jumps.cancel(link);
        }
        int untilFilter = every;
        for (int count = 1; ; count++) {
            int jump = jumps.draw(random);
            if (jump == Jumps.NONE) {
                return 1;
            }
            repair(jumps.component(jump));
            if (works) {
                return times.tail(count, jumps.pendingRate(removed));
            }
            double step = jumps.removeUpTo(jump);
            if (--untilFilter == 0) {
                untilFilter = every;
                while (uselessCount > 0) {
                    step += jumps.cancel(useless[--uselessCount]);
                }
            }
            times.setStep(count - 1, step);
            removed += step;
        }
    }

    private void repair(int component) {
        if (component < links) {
            if (--cells[waitingBase + component] == 0) {
                join(component);
            }
            return;
        }
        for (int link : linksUnder[component]) {
            if (--cells[waitingBase + link] == 0) {
                join(link);
            }
        }
    }

    /** Relabels the smaller part, noting on the way its links into the larger. */
    private void join(int link) {
        int a = cells[ends[2 * link]];
        int b = cells[ends[2 * link + 1]];
        if (a == b) {
            return;
        }
        int large = cells[sizeBase + a] >= cells[sizeBase + b] ? a : b;
        int small = a + b - large;
        int node = small;
        if (every > 0) {
            do {
                for (int place = adjacency.first(node); place < adjacency.first(node + 1); place++) {
                    // No branch here: it would be mispredicted half of the time.
                    useless[uselessCount] = adjacency.arc(place) >> 1;
                    uselessCount += ((cells[adjacency.head(place)] ^ large) - 1) >>> 31;
                }
                node = cells[nextBase + node];
            } while (node != small);
        }
        do {
            cells[node] = large;
            node = cells[nextBase + node];
        } while (node != small);
        int afterSmall = cells[nextBase + small];
        cells[nextBase + small] = cells[nextBase + large];
        cells[nextBase + large] = afterSmall;
        cells[sizeBase + large] += cells[sizeBase + small];
        cells[terminalsBase + large] += cells[terminalsBase + small];
        works |= cells[terminalsBase + large] == terminalCount;
    }
}
