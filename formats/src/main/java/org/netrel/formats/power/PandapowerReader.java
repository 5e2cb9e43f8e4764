package org.netrel.formats.power;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.netrel.api.InputException;
import org.netrel.api.NetworkTables;
import org.netrel.api.Source;
import org.netrel.formats.shared.Numbers;

/** Turns a pandapower network into tables, with the switches and branches of pandapower 3's own graph, except its DC lines. */
final class PandapowerReader {
    private static final Pattern POINT = Pattern.compile("coordinates\\W{1,8}?([-\\d.eE+]++),\\s*+([-\\d.eE+]++)");

    /** Electrical data, and the columns that are read here. The rest go to the study. */
    private final Predicate<String> isOwn = Element.headings(
            "(?!.*(?:fail|fault|avail|outage|repair))(?:name|type|in_service|geo|parallel|df|closed|et|element|(?:\\w+_)?bus|length_km|scaling|slack\\w*|controllable|current_source|k|rx"
                    + "|tap2?_\\w+|shift_\\w+|oltc|alpha|vector_group|\\w+_(?:kv|mva|mw|mvar|kw|kvar|kva|pu|ka|ohm|percent|degree|celsius|per_km|partial|rx|table|style)|id_\\w+)");

    private final Source source;
    private final DataFrames frames;
    private final PowerTables grid;

    /** The elements that an open switch takes out, by kind and index, and for three windings also by bus. */
    private final Set<String> switchedOut = new HashSet<>();

    PandapowerReader(Source source, DataFrames frames) {
        this.source = source;
        this.frames = frames;
        grid = new PowerTables(source);
    }

    NetworkTables read() {
        if (!frames.has("bus")) {
            throw new InputException(
                    source.place(1), "this is no pandapower network, as it has no table 'bus'; save one with to_json");
        }
        buses();
        frames.each("switch", this::readSwitch);
        frames.each("line", this::line);
        frames.each("trafo", trafo -> {
            Map<String, String> data =
                    data(trafo, trafo.number("sn_mva", Double.NaN) * trafo.finite("df", 1), "hv_bus");
            grid.branch(
                    trafo.at(),
                    ends(trafo, "hv_bus", "lv_bus"),
                    "trafo-" + trafo.id(),
                    "transformer",
                    isIn(trafo, "t"),
                    data);
        });
        frames.each("trafo3w", trafo -> {
            List<String> ends = ends(trafo, "hv_bus", "mv_bus", "lv_bus");
            grid.threeWindings(
                    trafo.at(),
                    ends,
                    "trafo3w-" + trafo.id(),
                    Stream.of("hv", "mv", "lv")
                            .mapToDouble(side -> trafo.number("sn_" + side + "_mva", Double.POSITIVE_INFINITY))
                            .toArray(),
                    side -> trafo.truth("in_service", true)
                            && !switchedOut.contains("t3 " + trafo.id() + " " + ends.get(side)),
                    data(trafo, Double.NaN, "hv_bus"));
        });
        for (String table : List.of("impedance", "tcsc")) {
            frames.each(
                    table,
                    part -> grid.branch(
                            part.at(),
                            ends(part, "from_bus", "to_bus"),
                            table + "-" + part.id(),
                            table,
                            part.truth("in_service", true),
                            data(part, Double.POSITIVE_INFINITY, "from_bus")));
        }
        Map.of("dcline", "DC lines", "line_dc", "DC lines", "storage", "storage units").entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .forEach(table -> inService(
                        table.getKey(), part -> grid.remarks.count(table.getValue() + " that were left out")));
        powers();
        return grid.tables();
    }

    private void buses() {
        Map<String, Element> places = new HashMap<>();
        frames.each("bus_geodata", place -> places.put(place.id(), place));
        frames.each("bus", bus -> {
            Map<String, String> data = bus.others(isOwn);
            // As a label it would stand for the bus in results, and names that are numbers would be taken for indices.
            data.put("bus_name", bus.text("name"));
            data.put("voltage", bus.text("vn_kv"));
            Matcher point = POINT.matcher(bus.text("geo"));
            if (point.find()) {
                data.put("x", point.group(1));
                data.put("y", point.group(2));
            } else if (places.containsKey(bus.id())) {
                List.of("x", "y")
                        .forEach(axis -> data.put(axis, places.get(bus.id()).text(axis)));
            }
            grid.bus(bus.at(), index(bus.id()), bus.truth("in_service", true), data);
        });
    }

    private void readSwitch(Element part) {
        boolean isClosed = part.truth("closed", true);
        String kind = part.text("et");
        if (kind.equals("b")) {
            grid.branch(
                    part.at(),
                    ends(part, "bus", "element"),
                    "switch-" + part.id(),
                    "switch",
                    isClosed,
                    data(part, rating(part, "bus", "in_ka"), "bus"));
        } else if (!kind.matches("l|t|t3")) {
            throw part.at()
                    .fault("the switch " + part.id() + " is at an element of the kind '" + kind
                            + "'; give b, l, t or t3");
        } else if (!isClosed) {
            switchedOut.add(kind + " " + index(part.text("element"))
                    + (kind.equals("t3") ? " " + index(part.text("bus")) : ""));
            grid.remarks.count("open switches, whose lines and transformers were left out");
        }
    }

    private void line(Element line) {
        Map<String, String> data = data(line, rating(line, "from_bus", "max_i_ka") * line.finite("df", 1), "from_bus");
        data.put("length", line.has("length_km") ? line.text("length_km") + " km" : "");
        data.put(
                "line_type",
                Map.of("ol", "overhead", "cs", "cable").getOrDefault(line.text("type"), line.text("type")));
        grid.branch(line.at(), ends(line, "from_bus", "to_bus"), "line-" + line.id(), "line", isIn(line, "l"), data);
    }

    /** The apparent power of three phases at a current and the bus's nominal voltage. */
    private double rating(Element part, String bus, String current) {
        double amperes = part.number(current, Double.POSITIVE_INFINITY);
        return Double.isInfinite(amperes)
                ? amperes
                : Math.sqrt(3)
                        * amperes
                        * Numbers.of(
                                grid.ofBus(part.at(), index(part.text(bus)), "voltage"),
                                "'vn_kv' of the bus " + part.text(bus),
                                part.at()::fault);
    }

    private Map<String, String> data(Element part, double capacity, String bus) {
        Map<String, String> data = part.others(isOwn);
        data.put("element_name", part.text("name"));
        data.put("voltage", grid.ofBus(part.at(), index(part.text(bus)), "voltage"));
        if (capacity >= 0) {
            data.put("capacity", Numbers.amount(capacity));
        }
        if (part.finite("parallel", 1) != 1) {
            data.put("parallel", index(part.text("parallel")));
        }
        return data;
    }

    private void powers() {
        inService("load", load -> {
            if (load.has("p_kw")) {
                throw load.at()
                        .fault(
                                "this network has its powers in kW, as before pandapower 2; load it there, and save it with to_json");
            }
            load(load, load.finite("p_mw", 0));
        });
        inService(
                "motor",
                motor -> load(
                        motor,
                        motor.finite("pn_mech_mw", 0)
                                * motor.finite("loading_percent", 100)
                                / Math.max(1, motor.finite("efficiency_percent", 100))));
        List.of("ward", "xward")
                .forEach(table ->
                        inService(table, ward -> load(ward, ward.finite("ps_mw", 0) + ward.finite("pz_mw", 0))));
        inService("asymmetric_load", load -> load(load, phases(load)));
        inService(
                "asymmetric_sgen",
                unit -> generator("asymmetric_sgen", unit, phases(unit) * unit.finite("scaling", 1)));
        inService("ext_grid", unit -> generator("ext_grid", unit, unit.number("max_p_mw", Double.POSITIVE_INFINITY)));
        for (String table : List.of("gen", "sgen")) {
            inService(
                    table,
                    unit -> generator(
                            table,
                            unit,
                            unit.number(
                                    "max_p_mw",
                                    unit.truth("slack", false)
                                            ? Double.POSITIVE_INFINITY
                                            : unit.finite("p_mw", 0) * unit.finite("scaling", 1))));
        }
    }

    private void load(Element load, double power) {
        grid.load(load.at(), index(load.text("bus")), power * load.finite("scaling", 1));
    }

    private void generator(String table, Element unit, double capacity) {
        grid.generator(unit.at(), table + "-" + unit.id(), index(unit.text("bus")), capacity, unit.others(isOwn));
    }

    private void inService(String table, Consumer<Element> action) {
        frames.each(table, part -> {
            if (part.truth("in_service", true)) {
                action.accept(part);
            }
        });
    }

    private boolean isIn(Element part, String kind) {
        return part.truth("in_service", true) && !switchedOut.contains(kind + " " + index(part.id()));
    }

    private static double phases(Element part) {
        return Stream.of("a", "b", "c")
                .mapToDouble(phase -> part.finite("p_" + phase + "_mw", 0))
                .sum();
    }

    private static List<String> ends(Element part, String... headings) {
        return Stream.of(headings).map(heading -> index(part.text(heading))).toList();
    }

    /** pandas writes a column of whole numbers as 7.0 once it has held a missing value. */
    private static String index(String number) {
        return number.endsWith(".0") ? number.substring(0, number.length() - 2) : number;
    }
}
