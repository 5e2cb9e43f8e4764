package org.netrel.formats.power;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.netrel.api.InputException;
import org.netrel.api.NetworkTables;
import org.netrel.api.Source;
import org.netrel.formats.shared.AttributeTable;
import org.netrel.formats.shared.BoundedTable;
import org.netrel.formats.shared.Numbers;
import org.netrel.formats.shared.Remarks;

/** Collects a grid's buses, branches, loads and generators, with powers in MW, and makes the tables that every such model gives. */
final class PowerTables {
    final Remarks remarks = new Remarks();

    private final Source source;
    private final Map<String, Bus> buses = new LinkedHashMap<>();
    private final AttributeTable links;
    private final AttributeTable generators;
    private boolean hasPowers;

    private static final class Bus {
        private final int line;
        private final Map<String, String> data;
        private double supply;
        private double load;

        Bus(int line, Map<String, String> data) {
            this.line = line;
            this.data = data;
        }
    }

    /** Where a record is, for its errors and its row. */
    record At(Source file, int line) {
        InputException fault(String fault) {
            return new InputException(file.place(line), fault);
        }
    }

    PowerTables(Source source) {
        this.source = source;
        links = new AttributeTable(source, "from", "to", "id", "type");
        generators = new AttributeTable(source, "id", "node", "capacity");
    }

    void bus(At at, String id, boolean isInService, Map<String, String> data) {
        if (!isInService) {
            data.put("in_service", "false");
        }
        if (buses.size() == BoundedTable.MOST_ROWS) {
            throw BoundedTable.tooManyRows(at.file, at.line);
        }
        Bus twin = buses.put(id, new Bus(at.line, data));
        if (twin != null) {
            throw at.fault("the bus " + id + " is also on line " + twin.line + "; give each its own");
        }
    }

    /** A field of a bus, which must exist. */
    String ofBus(At at, String id, String field) {
        return bus(at, id).data.getOrDefault(field, "");
    }

    /** A branch between two buses. Unless it is a line, it has no length. */
    void branch(At at, List<String> ends, String id, String type, boolean isInService, Map<String, String> data) {
        ends.forEach(end -> bus(at, end));
        if (!isInService) {
            data.put("in_service", "false");
        }
        if (!type.equals("line")) {
            data.putIfAbsent("length", Remarks.NO_LENGTH);
        }
        links.add(at.line, data, ends.get(0), ends.get(1), id, type);
    }

    /** A transformer with three windings is one unit, with a link for each pair of them that is in service. */
    void threeWindings(
            At at, List<String> ends, String id, double[] ratings, IntPredicate isInService, Map<String, String> data) {
        for (int one = 0; one < 3; one++) {
            int other = (one + 1) % 3;
            Map<String, String> own = new LinkedHashMap<>(data);
            own.put("same_unit", id);
            own.put("capacity", Numbers.amount(Math.min(ratings[one], ratings[other])));
            branch(
                    at,
                    List.of(ends.get(one), ends.get(other)),
                    id + "/" + (one + 1),
                    "transformer",
                    isInService.test(one) && isInService.test(other),
                    own);
        }
        remarks.count("transformers with three windings, each of which is one unit with a link for each pair");
        if (IntStream.range(0, 3).allMatch(isInService)
                && Arrays.stream(ratings).anyMatch(Double::isFinite)) {
            remarks.doubt(
                    Remarks.WINDINGS,
                    at.line,
                    "each pair of windings of the transformer '" + id
                            + "' carries up to the lower of its two ratings, so a winding may carry up to twice its own; "
                            + "if that matters, lower the capacities of '" + id + "/1' to '" + id
                            + "/3' under network.link_data");
        }
    }

    /** A negative load supplies power. */
    void load(At at, String bus, double power) {
        bus(at, bus).load += power;
        hasPowers = true;
    }

    /** One of infinite capacity is a supply that cannot fail, and one of negative capacity a load. */
    void generator(At at, String id, String bus, double capacity, Map<String, String> data) {
        load(at, bus, Math.max(0, -capacity));
        bus(at, bus).supply += Math.max(0, capacity);
        if (Double.isFinite(capacity) && capacity >= 1e-6) {
            generators.add(at.line, data, id, bus, Numbers.amount(capacity));
        }
    }

    NetworkTables tables() {
        AttributeTable nodes =
                hasPowers ? new AttributeTable(source, "id", "supply", "demand") : new AttributeTable(source, "id");
        buses.forEach((id, bus) -> nodes.add(
                bus.line,
                bus.data,
                hasPowers
                        ? new String[] {
                            id,
                            Numbers.amount(bus.supply + Math.max(0, -bus.load)),
                            Numbers.amount(Math.max(0, bus.load))
                        }
                        : new String[] {id}));
        NetworkTables tables = remarks.on(nodes.build(), links.build(), false);
        return hasPowers ? tables.withTable("generators", generators.build()) : tables;
    }

    private Bus bus(At at, String id) {
        return Optional.ofNullable(buses.get(id))
                .orElseThrow(() -> at.fault("there is no bus '" + id + "'; correct it, or add the bus"));
    }
}
