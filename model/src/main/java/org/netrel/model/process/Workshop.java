package org.netrel.model.process;

import java.util.Arrays;
import org.netrel.model.MaintenanceProblem;

/**
 * The crews and the spares of a {@link Simulation}. A repair's length is known when it joins the queue, so its end is fixed
 * then (Kiefer and Wolfowitz, 1955), and no queue for crews need be kept.
 */
final class Workshop {
    private final Cells cells;
    private final int crews;
    private final Deadlines busy;
    private final int[] stocks;
    private final Deadlines[] orders;

    /** For each pool, how many parts have joined its queue and how many have left it, and the ring that holds them. */
    private final int joined;

    private final int left;
    private final int[] rings;
    private final int[] sizes;

    /** Each waiting part's number in its queue. */
    private final int tickets;

    Workshop(MaintenanceProblem problem, Cells cells) {
        this.cells = cells;
        crews = problem.waitsForCrews() ? problem.crews() : 0;
        busy = new Deadlines(cells, crews);
        stocks = problem.pools().stream()
                .mapToInt(MaintenanceProblem.Pool::stock)
                .toArray();
        sizes = new int[stocks.length];
        problem.parts().stream().filter(part -> part.pool() >= 0).forEach(part -> sizes[part.pool()]++);
        orders = new Deadlines[stocks.length];
        Arrays.setAll(orders, pool -> new Deadlines(cells, stocks[pool] + sizes[pool]));
        joined = cells.reserve(stocks.length);
        left = cells.reserve(stocks.length);
        rings = Arrays.stream(sizes).map(cells::reserve).toArray();
        tickets = cells.reserve(stocks.length == 0 ? 0 : problem.parts().size());
    }

    void clear() {
        busy.clear();
        for (int pool = 0; pool < stocks.length; pool++) {
            orders[pool].clear();
            cells.set(joined + pool, 0);
            cells.set(left + pool, 0);
        }
    }

    /** When a repair that is ready at this time could start. */
    double start(double ready) {
        return crews > 0 && busy.size() == crews ? Math.max(ready, busy.earliest()) : ready;
    }

    /** Books a crew, and returns when the repair ends. */
    double book(double now, double hours) {
        if (hours == 0 || crews == 0) {
            return now + hours;
        }
        double end = start(now) + hours;
        if (busy.size() == crews) {
            busy.removeEarliest();
        }
        busy.add(end);
        return end;
    }

    /** The times of the crews, for −1, or of a pool's orders. */
    Deadlines deadlines(int pool) {
        return pool < 0 ? busy : orders[pool];
    }

    /** Orders a spare, and returns whether the part got one from stock; if not, it joins the queue. */
    boolean order(int pool, int part, double due) {
        orders[pool].add(due);
        if (orders[pool].size() <= stocks[pool]) {
            return true;
        }
        int ticket = cells.add(joined + pool, 1) - 1;
        cells.set(tickets + part, ticket);
        cells.set(rings[pool] + ticket % sizes[pool], part);
        return false;
    }

    /** Takes in the earliest order, and returns the part that waited for it, or −1. */
    int deliver(int pool) {
        orders[pool].removeEarliest();
        return orders[pool].size() < stocks[pool]
                ? -1
                : cells.whole(rings[pool] + (cells.add(left + pool, 1) - 1) % sizes[pool]);
    }

    /** When a waiting part gets its spare, unless a later order overtakes. */
    double delivery(int pool, int part) {
        return orders[pool].latest(orders[pool].size() - 1 - (cells.whole(tickets + part) - cells.whole(left + pool)));
    }

    /** The same for a part that would order now, and whose own order would come at this time. */
    double nextDelivery(int pool, double now, double own) {
        int stock = stocks[pool];
        if (orders[pool].size() < stock) {
            return now;
        }
        return stock == 0 ? own : Math.min(own, orders[pool].latest(stock - 1));
    }
}
