package org.netrel.formats.power;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.netrel.api.NetworkTables;
import org.netrel.api.Source;
import org.netrel.formats.shared.Numbers;
import org.netrel.formats.shared.Remarks;

/** Turns a RAW file into tables. The fields' places are those of PowSyBl's reader of the versions 32, 33 and 35, and of the headings that PSS/E 34 and 35 write. */
final class PsseReader {
    private final PsseRecords records;
    private final PowerTables grid;
    private final Set<String> ids = new HashSet<>();
    private int version;

    PsseReader(Source source) {
        records = new PsseRecords(source);
        grid = new PowerTables(source);
    }

    NetworkTables read() {
        header();
        records.section(() -> {
            Map<String, String> data = new LinkedHashMap<>();
            data.put("bus_name", records.text(1));
            data.put("voltage", Numbers.amount(records.number(2, "BASKV", 0)));
            data.put("area", records.text(4));
            data.put("zone", records.text(5));
            grid.bus(records.at(), records.bus(0), records.number(3, "IDE", 1) != 4, data);
        });
        records.section(this::load);
        records.section(() -> {});
        records.section(this::generator);
        records.section(this::branch);
        if (version >= 34 && !records.announced().contains("TRANSFORMER")) {
            records.section(() -> add("switch", records.number(16, "STAT", 1) != 0, 2, rating(4)));
        }
        records.section(this::transformer);
        for (int section = 0; records.hasMore() && !records.announced().contains("SUBSTATION"); section++) {
            laterSection(section);
        }
        return grid.tables();
    }

    private void header() {
        records.next();
        if (records.number(0, "IC", 0) != 0) {
            throw records.at().fault("this file only adds to another case (IC is 1); save the whole case as RAW");
        }
        version = (int) records.number(2, "REV", 0);
        if (version < 32 || version > 35) {
            throw records.at()
                    .fault((version == 0 ? "this file does not give its version" : "this is version " + version)
                            + ", and only 32 to 35 are read; save it as one of those");
        }
        records.skipLine();
        records.skipLine();
        if (version >= 34 && records.isAtSettings()) {
            records.section(() -> {});
        }
    }

    /** From version 34 a load may have generation of its own behind it. */
    private void load() {
        if (records.number(2, "STATUS", 1) != 0) {
            double own = version >= 34 && records.number(16, "DGENF", 0) != 0 ? records.number(14, "DGENP", 0) : 0;
            grid.load(
                    records.at(),
                    records.bus(0),
                    records.number(5, "PL", 0) + records.number(7, "IP", 0) + records.number(9, "YP", 0) - own);
        }
    }

    private void generator() {
        int shift = version == 35 ? 1 : 0;
        if (records.number(14 + shift, "STAT", 1) != 0) {
            grid.generator(
                    records.at(),
                    unique("gen-" + records.bus(0) + "-" + circuit(1)),
                    records.bus(0),
                    records.number(16 + shift, "PT", 9999),
                    Map.of());
        }
    }

    private void branch() {
        int status = version >= 34 ? 23 : 13;
        Map<String, String> data = rating(version >= 34 ? 7 : 6);
        if (records.number(status + 2, "LEN", 0) > 0) {
            data.put("length", records.text(status + 2));
            grid.remarks.doubt(
                    Remarks.LENGTH_UNIT,
                    records.at().line(),
                    "a RAW file does not say the unit of LEN, which was read as km; name it, as in network: {links: FILE, units: {length: mi}}");
        }
        add(circuit(2).matches("[@*].*") ? "switch" : "line", records.number(status, "ST", 1) != 0, 2, data);
    }

    private void add(String type, boolean isInService, int circuit, Map<String, String> data) {
        data.put("voltage", grid.ofBus(records.at(), records.bus(0), "voltage"));
        grid.branch(
                records.at(),
                List.of(records.bus(0), records.bus(1)),
                unique(records.bus(0) + "-" + records.bus(1) + "-" + circuit(circuit)),
                type,
                isInService,
                data);
    }

    private void transformer() {
        PowerTables.At at = records.at();
        boolean hasThree = records.number(2, "K", 0) != 0;
        List<String> ends =
                IntStream.range(0, hasThree ? 3 : 2).mapToObj(records::bus).toList();
        String id = unique(String.join("-", ends) + "-" + circuit(3));
        int status = (int) records.number(11, "STAT", 1);
        records.next();
        double[] ratings = new double[ends.size()];
        for (int winding = 0; winding < ends.size(); winding++) {
            records.next();
            ratings[winding] = limit(3);
        }
        Map<String, String> data = new LinkedHashMap<>(Map.of("voltage", grid.ofBus(at, ends.get(0), "voltage")));
        if (hasThree) {
            // 2, 3 and 4 say that only the second, the third or the first winding is out.
            grid.threeWindings(
                    at, ends, id, ratings, winding -> status != 0 && status != (winding == 0 ? 4 : winding + 1), data);
        } else {
            data.put("capacity", Numbers.amount(ratings[0]));
            grid.branch(at, ends, id, "transformer", status != 0, data);
        }
    }

    /** After the areas come two kinds of DC line, with three lines to a record. Further sections are known only by their comments. */
    private void laterSection(int section) {
        String announced = records.announced();
        records.section(() -> {
            if (section == 1 || section == 2) {
                grid.remarks.count("DC lines that were left out");
                records.next();
                records.next();
            } else if (announced.contains("MULTI-TERMINAL")) {
                grid.remarks.note("multi-terminal DC lines were left out");
            } else if (announced.contains("INDUCTION") && records.number(2, "ST", 1) != 0) {
                grid.load(records.at(), records.bus(0), records.number(13, "PSET", 0));
            } else if (announced.contains("FACTS")
                    && records.text(2).matches("[1-9]\\d*")
                    && !records.text(3).equals("0")) {
                grid.remarks.doubt(
                        "facts",
                        records.at().line(),
                        "the FACTS device '" + records.text(0) + "' joins the buses " + records.text(1) + " and "
                                + records.text(2)
                                + ", but was left out; if it carries power, add it under network.added_links");
            }
        });
    }

    private Map<String, String> rating(int field) {
        return new LinkedHashMap<>(Map.of("capacity", Numbers.amount(limit(field))));
    }

    /** A rating of 0 means that none is checked. */
    private double limit(int field) {
        double rating = records.number(field, "the first rating", 0);
        return rating > 0 ? rating : Double.POSITIVE_INFINITY;
    }

    private String circuit(int field) {
        return records.text(field).isEmpty() ? "1" : records.text(field);
    }

    /** Files that were converted from other formats give parallel circuits one name. */
    private String unique(String id) {
        String own = id;
        for (int twin = 2; !ids.add(own); twin = ids.size()) {
            own = id + "/" + twin;
        }
        return own;
    }
}
