package org.netrel.formats.power;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.netrel.api.InputException;
import org.netrel.api.NetworkTables;
import org.netrel.api.Source;
import org.netrel.formats.shared.CsvRecords;
import org.netrel.formats.shared.Numbers;

/** Turns a PyPSA network into tables, by the component attributes of PyPSA 1.1. A column that is missing has its default. */
final class PypsaReader {
    /** Electrical and economic data, and the columns that are read here. The rest go to the study. */
    private final Predicate<String> isOwn = Element.headings(
            "name|bus\\d*|type|[xyrgb]|length|active|v_nom|unit|control|generator|sub_network|model|sign|weight|wkt_\\w+|geometry"
                    + "|[sp]_(?:nom|max|min|set)\\w*|q_set|[xrgb]_pu\\w*|v_(?:ang|mag)\\w*|tap_\\w+|phase_shift|efficiency\\d*|\\w+_cost\\w*|build_year|lifetime|terrain_factor"
                    + "|committable|(?:min_)?(?:up|down)_time\\w*|ramp_\\w+|e_sum_\\w+|[rxc]_(?:ohm|nf)km|i_th_max_a|length_m");

    private final Source folder;
    private final PowerTables grid;
    private final Set<String> ids = new HashSet<>();
    private final List<Element> loads = new ArrayList<>();

    /** The loads in the snapshot where they are highest; no cells if they do not vary. */
    private Element peak;

    PypsaReader(Source folder) {
        this.folder = folder;
        grid = new PowerTables(folder);
        peak = new Element(new PowerTables.At(folder, 1), "", Map.of());
    }

    NetworkTables read() {
        buses();
        findPeak();
        Element lineShares = atPeak("lines-s_max_pu");
        each("lines", line -> passive(line, "line", lineShares));
        Map<String, String> ratings = new HashMap<>();
        each("transformer_types", type -> ratings.put(type.id(), type.text("s_nom")));
        Element transformerShares = atPeak("transformers-s_max_pu");
        each("transformers", transformer -> passive(rated(transformer, ratings), "transformer", transformerShares));
        Map<String, Double> least = new HashMap<>();
        each(
                "links-p_min_pu",
                snapshot -> snapshot.cells()
                        .keySet()
                        .forEach(link -> least.merge(link, snapshot.finite(link, 0), Math::min)));
        Element most = atPeak("links-p_max_pu");
        each(
                "links",
                link -> link(
                        link,
                        least.getOrDefault(link.id(), link.finite("p_min_pu", 0)),
                        most.finite(link.id(), link.finite("p_max_pu", 1))));
        each(
                "processes",
                process -> grid.remarks.doubt(
                        "processes",
                        process.at().line(),
                        "the process '" + process.id()
                                + "' of processes.csv was left out; if it carries power between buses, add it under network.added_links"));
        Set<String> periods = new HashSet<>();
        each("investment_periods", period -> {
            if (periods.add(period.id()) && periods.size() > 1) {
                grid.remarks.doubt(
                        "times",
                        period.at().line(),
                        "investment_periods.csv has several periods, and what is built in any of them was read as there at once; give active False to what the period of the study lacks");
            }
        });
        List.of("storage_units", "stores")
                .forEach(table ->
                        each(table, unit -> grid.remarks.count("storage units and stores that were left out")));
        powers();
        return grid.tables();
    }

    private void buses() {
        List<Element> network = new ArrayList<>();
        each("network", network::add);
        boolean areDegrees = network.stream().allMatch(row -> row.finite("srid", 4326) == 4326);
        Set<String> carriers = new TreeSet<>();
        each("buses", bus -> {
            Map<String, String> data = bus.others(isOwn);
            data.put("voltage", bus.text("v_nom"));
            double x = bus.finite("x", 0);
            double y = bus.finite("y", 0);
            // 0, 0 is the default, and no place.
            if (x != 0 || y != 0) {
                boolean isOnEarth = areDegrees && Math.abs(x) <= 180 && Math.abs(y) <= 90;
                data.put(isOnEarth ? "longitude" : "x", Double.toString(x));
                data.put(isOnEarth ? "latitude" : "y", Double.toString(y));
            }
            if (!bus.text("carrier").matches("(?i)|AC|DC|electricity|low voltage")
                    && carriers.add(bus.text("carrier"))) {
                grid.remarks.doubt(
                        "carriers",
                        bus.at().line(),
                        "the bus '" + bus.id() + "' of buses.csv carries '" + bus.text("carrier")
                                + "', and was read like any other, with no losses; to study the grid alone, set network: {links: FOLDER, leave_out: {carrier: [NAME]}}");
            }
            grid.bus(bus.at(), bus.id(), true, data);
        });
    }

    /** A transformer's type sets its rating, with which the names of the standard types start. */
    private static Element rated(Element transformer, Map<String, String> ratings) {
        String type = transformer.text("type");
        Map<String, String> cells = new LinkedHashMap<>(transformer.cells());
        if (ratings.containsKey(type) || type.matches("[\\d.]++ MVA .*")) {
            cells.put("s_nom", ratings.getOrDefault(type, type.replaceFirst(" .*", "")));
        }
        return new Element(transformer.at(), transformer.id(), cells);
    }

    private void passive(Element branch, String type, Element shares) {
        Map<String, String> data = data(branch, "s_nom", shares.finite(branch.id(), branch.finite("s_max_pu", 1)));
        if (branch.finite("num_parallel", 1) == 0) {
            grid.remarks.doubt(
                    "unbuilt",
                    branch.at().line(),
                    "the " + type + " '" + branch.id()
                            + "' has num_parallel 0, but was read as built; if it is not, give it active False");
        }
        add(branch, List.of(branch.text("bus0"), branch.text("bus1")), type, data);
    }

    private void link(Element link, double least, double most) {
        boolean isTwoWay = least < 0 && most > 0;
        Map<String, String> data = data(link, "p_nom", isTwoWay ? Math.min(most, -least) : Math.max(most, -least));
        data.put("directed", isTwoWay ? "" : "true");
        if (isTwoWay && most != -least) {
            grid.remarks.count("links that carry more one way than the other, and were given the lower limit");
        }
        if (link.has("bus2")) {
            grid.remarks.doubt(
                    "further-buses",
                    link.at().line(),
                    "the link '" + link.id() + "' of links.csv also has bus2 '" + link.text("bus2")
                            + "', which was not joined; if it should be, add a link of its own");
        }
        boolean leadsBack = least < 0 && most <= 0;
        add(
                link,
                List.of(link.text(leadsBack ? "bus1" : "bus0"), link.text(leadsBack ? "bus0" : "bus1")),
                "link",
                data);
    }

    private Map<String, String> data(Element branch, String nominal, double share) {
        Map<String, String> data = branch.others(isOwn);
        data.put("std_type", branch.text("type"));
        data.put("voltage", grid.ofBus(branch.at(), branch.text("bus0"), "voltage"));
        if (branch.finite("length", 0) > 0) {
            data.put("length", branch.text("length") + " km");
        }
        if (branch.cells().containsKey(nominal) || branch.cells().containsKey(nominal + "_opt")) {
            data.put("capacity", Numbers.amount(share <= 0 ? 0 : nominal(branch, nominal) * share));
        }
        if (branch.truth(nominal + "_extendable", false)
                && branch.truth("active", true)
                && nominal(branch, nominal) == 0) {
            grid.remarks.doubt(
                    "unbuilt",
                    branch.at().line(),
                    "'" + branch.id()
                            + "' may be extended and has no capacity yet, but was read as built; if it is only a candidate, give it active False");
        }
        return data;
    }

    /** Lines, transformers and links have names of their own, which may be the same. */
    private void add(Element branch, List<String> ends, String type, Map<String, String> data) {
        grid.branch(
                branch.at(),
                ends,
                ids.add(branch.id()) || type.equals("line") ? branch.id() : type + "-" + branch.id(),
                type,
                branch.truth("active", true),
                data);
    }

    /** What an optimisation has built, where the file has that. */
    private double nominal(Element part, String field) {
        if (part.truth(field + "_extendable", false) && part.has(field + "_opt")) {
            grid.remarks.note("what may be extended has its optimised capacity");
            return Math.max(0, part.number(field + "_opt", 0));
        }
        return Math.max(0, part.number(field, 0));
    }

    private void findPeak() {
        each("loads", load -> {
            if (load.truth("active", true)) {
                loads.add(load);
            }
        });

        double[] most = {Double.NEGATIVE_INFINITY};
        each("loads-p_set", snapshot -> {
            double total = loads.stream()
                    .mapToDouble(load -> snapshot.finite(load.id(), 0))
                    .sum();
            peak = total > most[0] ? snapshot : peak;
            most[0] = Math.max(most[0], total);
        });
        if (!peak.cells().isEmpty()) {
            grid.remarks.note("what varies is as in the snapshot '" + peak.id() + "', which has the highest load");
        }
    }

    /** A series' row for the snapshot of the highest load, or else its first. */
    private Element atPeak(String series) {
        Element[] found = {new Element(peak.at(), "", Map.of())};
        each(
                series,
                snapshot -> found[0] =
                        snapshot.id().equals(peak.id()) || found[0].cells().isEmpty() ? snapshot : found[0]);
        if (peak.cells().isEmpty() && !found[0].cells().isEmpty()) {
            grid.remarks.note("what varies is as in the snapshot '" + found[0].id() + "', the first");
        }
        return found[0];
    }

    private void powers() {
        loads.forEach(load -> grid.load(
                load.at(),
                load.text("bus"),
                -Math.signum(load.finite("sign", -1)) * peak.finite(load.id(), load.finite("p_set", 0))));
        Element available = atPeak("generators-p_max_pu");
        each("generators", unit -> {
            double share = available.finite(unit.id(), unit.finite("p_max_pu", 1));
            if (unit.text("carrier").matches("(?i)load|load.?shedding")
                    || unit.id().matches("(?i).*load.?shedding.*")) {
                grid.remarks.count("generators that stand for shed load, and were left out");
            } else if (unit.truth("active", true) && unit.finite("sign", 1) > 0 && share > 0) {
                grid.generator(
                        unit.at(),
                        unit.id(),
                        unit.text("bus"),
                        nominal(unit, "p_nom") * share * unit.finite("sign", 1),
                        unit.others(isOwn));
            }
        });
    }

    /** The first column is the index, whatever its heading. */
    private void each(String table, Consumer<Element> action) {
        folder.member(table + ".csv").ifPresent(file -> {
            CsvRecords records = new CsvRecords(file, file.text(), ',');
            List<String> headings = records.next() ? List.copyOf(records.cells()) : List.of();
            if (headings.size() == 1 && headings.get(0).matches(".*[;\t].*")) {
                throw new InputException(
                        file.place(1), "the cells are not separated by commas; export the network from PyPSA again");
            }
            while (records.next()) {
                PowerTables.At at = new PowerTables.At(file, records.line());
                if (records.cells().size() > headings.size()) {
                    throw at.fault("this row has more cells than the header; quote any cell with a comma in it");
                }
                Map<String, String> cells = new LinkedHashMap<>();
                for (int column = 1; column < headings.size(); column++) {
                    cells.put(
                            headings.get(column),
                            column < records.cells().size() ? records.cells().get(column) : "");
                }
                action.accept(new Element(at, records.cells().get(0), cells));
            }
        });
    }
}
