package org.netrel.formats.power;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.netrel.api.NetworkTables;
import org.netrel.api.Table;
import org.netrel.formats.power.MatpowerScript.Effect;

/**
 * Turns a case's matrices into tables, by the columns of the MATPOWER User's Manual, appendix B. A value that a
 * statement could change gets no column, so that no study can use it.
 */
final class MatpowerReader {
    private static final int BUS_I = 1;
    private static final int BUS_TYPE = 2;
    private static final int PD = 3;
    private static final int GEN_BUS = 1;
    private static final int GEN_STATUS = 8;
    private static final int PMAX = 9;
    private static final int PMIN = 10;
    private static final int F_BUS = 1;
    private static final int T_BUS = 2;
    private static final int RATE_A = 6;
    private static final int BR_STATUS = 11;
    private static final BigDecimal ISOLATED = BigDecimal.valueOf(4);
    private static final String UNLIMITED = "unlimited";

    private final MatpowerScript script;
    private final Map<String, MatlabRow> buses = new LinkedHashMap<>();
    private final Set<String> isolated = new HashSet<>();
    private final Map<String, BigDecimal> generation = new HashMap<>();
    private final Map<String, BigDecimal> drawn = new HashMap<>();
    private final Set<String> unlimited = new HashSet<>();
    private final List<String> notes = new ArrayList<>();
    private final Table.Builder generators = Table.builder();

    MatpowerReader(MatpowerScript script) {
        this.script = script;
    }

    NetworkTables read() {
        for (MatlabRow row : script.rows("bus", PD)) {
            String id = id(row, BUS_I);
            MatlabRow twin = buses.put(id, row);
            if (twin != null) {
                throw row.fault("the bus " + id + " is also on line " + twin.line() + "; give each its own number");
            }
            if (row.number(BUS_TYPE, "BUS_TYPE").compareTo(ISOLATED) == 0) {
                isolated.add(id);
            }
        }
        leftOut(isolated.size(), "isolated bus (type 4) was", "isolated buses (type 4) were");
        Table links = branches();
        boolean hasPowers = script.has("gen") && script.effect().compareTo(Effect.POWERS) < 0;
        if (hasPowers) {
            addUpGenerators();
        }
        if (script.has("dcline")) {
            leftOut(script.rows("dcline", T_BUS).size(), "DC line was", "DC lines were");
        }
        noteStatements();
        NetworkTables tables = NetworkTables.of(nodes(hasPowers), links, false, notes);
        return hasPowers ? tables.withTable("generators", generators.build()) : tables;
    }

    private Table branches() {
        Table.Builder table = Table.builder();
        int from = table.addColumn("from");
        int to = table.addColumn("to");
        int capacity = script.effect().compareTo(Effect.RATINGS) < 0 ? table.addColumn("capacity") : -1;
        int out = 0;
        for (MatlabRow row : script.rows("branch", BR_STATUS)) {
            String start = bus(row, F_BUS);
            String end = bus(row, T_BUS);
            if (row.number(BR_STATUS, "BR_STATUS").signum() <= 0
                    || isolated.contains(start)
                    || isolated.contains(end)) {
                out++;
                continue;
            }
            table.addRow(row.line());
            table.set(from, start);
            table.set(to, end);
            if (capacity >= 0) {
                boolean free =
                        isInfinite(row, RATE_A) || row.number(RATE_A, "RATE_A").signum() == 0;
                table.set(capacity, free ? UNLIMITED : row.text(RATE_A));
            }
        }
        leftOut(out, "branch out of service was", "branches out of service were");
        return table.build();
    }

    private void addUpGenerators() {
        int out = 0;
        int dispatchable = 0;
        List.of("id", "node", "capacity").forEach(generators::addColumn);
        int number = 0;
        for (MatlabRow row : script.rows("gen", PMAX)) {
            number++;
            String bus = bus(row, GEN_BUS);
            if (row.number(GEN_STATUS, "GEN_STATUS").signum() <= 0 || isolated.contains(bus)) {
                out++;
            } else if (isInfinite(row, PMAX)) {
                unlimited.add(bus);
            } else {
                BigDecimal most = row.number(PMAX, "PMAX");
                // What one generator draws is kept apart from what another gives, since that one may fail.
                (most.signum() < 0 ? drawn : generation).merge(bus, most.abs(), BigDecimal::add);
                dispatchable += isDispatchableLoad(row) ? 1 : 0;
                if (most.signum() > 0) {
                    generators.addRow(row.line());
                    generators.set(0, "gen-" + number);
                    generators.set(1, bus);
                    generators.set(2, most.toPlainString());
                }
            }
        }
        leftOut(out, "generator out of service was", "generators out of service were");
        if (dispatchable > 0) {
            notes.add("dispatchable loads (generators with PMIN < 0 and PMAX = 0), whose demand is not counted: "
                    + dispatchable + "; if one must be served, add its demand to the PD of its bus");
        }
    }

    /** The test of MATPOWER's isload. PMIN is not otherwise used, so it may be missing or an expression. */
    private static boolean isDispatchableLoad(MatlabRow generator) {
        return generator.number(PMAX, "PMAX").signum() == 0
                && generator.width() >= PMIN
                && generator.text(PMIN).matches("-(?![0.]++(?:[eE].*)?$).*");
    }

    private Table nodes(boolean hasPowers) {
        Table.Builder table = Table.builder();
        int id = table.addColumn("id");
        int supply = hasPowers ? table.addColumn("supply") : -1;
        int demand = hasPowers ? table.addColumn("demand") : -1;
        buses.forEach((bus, row) -> {
            if (isolated.contains(bus)) {
                return;
            }
            table.addRow(row.line());
            table.set(id, bus);
            if (hasPowers) {
                // A negative load supplies power, and generators whose PMAX is negative must draw it.
                BigDecimal load = row.number(PD, "PD");
                BigDecimal most = generation.getOrDefault(bus, BigDecimal.ZERO);
                table.set(supply, unlimited.contains(bus) ? UNLIMITED : positiveParts(most, load.negate()));
                table.set(demand, positiveParts(load, drawn.getOrDefault(bus, BigDecimal.ZERO)));
            }
        });
        return table.build();
    }

    private void noteStatements() {
        String consequence = switch (script.effect()) {
            case NONE -> "";
            case UNUSED_COLUMNS -> "changes nothing that is used here";
            case POWERS -> "could change the loads or generators, so those were not read";
            case RATINGS -> "could change the ratings, so ratings, loads and generators were not read";
            case ANYTHING ->
                "could change anything, even which branches are in service; ratings, loads and generators"
                        + " were not read";
        };
        if (!consequence.isEmpty()) {
            notes.add("statements beside the matrices were not run; the one on line " + script.lineOfEffect() + " "
                    + consequence);
        }
    }

    private String bus(MatlabRow row, int column) {
        String id = id(row, column);
        if (!buses.containsKey(id)) {
            throw row.fault("there is no bus " + id + "; correct the number, or add it to mpc.bus");
        }
        return id;
    }

    private void leftOut(int count, String one, String many) {
        if (count > 0) {
            notes.add(count + " " + (count == 1 ? one : many) + " left out");
        }
    }

    private static String id(MatlabRow row, int column) {
        return row.number(column, "the bus number").stripTrailingZeros().toPlainString();
    }

    private static boolean isInfinite(MatlabRow row, int column) {
        return row.text(column).equalsIgnoreCase("inf");
    }

    private static String positiveParts(BigDecimal one, BigDecimal other) {
        return one.max(BigDecimal.ZERO).add(other.max(BigDecimal.ZERO)).toPlainString();
    }
}
