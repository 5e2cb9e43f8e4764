package org.netrel.formats.water;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.netrel.api.NetworkTables;
import org.netrel.api.Source;
import org.netrel.formats.shared.AttributeTable;
import org.netrel.formats.shared.Numbers;
import org.netrel.formats.shared.Remarks;

/** Turns an EPANET model into tables, as EPANET 2.3's own reader takes it. */
final class EpanetReader {
    private static final Set<String> US_UNITS = Set.of("CFS", "GPM", "MGD", "IMGD", "AFD");
    private static final Set<String> SI_UNITS = Set.of("LPS", "LPM", "MLD", "CMH", "CMD", "CMS", "SI");

    private static final Map<String, Integer> FEWEST_WORDS = Map.of("PIPE", 4, "PUMP", 3, "VALV", 5);

    private final Source source;
    private final EpanetSections sections;
    private final Remarks remarks = new Remarks();

    /** The rows that name a link or a node, by section and id. */
    private final Map<String, Map<String, EpanetSections.Row>> about = new HashMap<>();

    private final Map<String, Double> demands = new HashMap<>();
    private final Map<String, EpanetSections.Row> opened = new LinkedHashMap<>();
    private final List<EpanetSections.Row> actions = new ArrayList<>();
    /** Whether each pattern is 0 at all times. */
    private final Map<String, Boolean> idlePatterns = new HashMap<>();

    private final Set<String> linkIds = new HashSet<>();
    private String lengthUnit = "ft";
    private double multiplier = 1;
    private boolean isInActions;

    EpanetReader(Source source) {
        this.source = source;
        sections = new EpanetSections(source);
    }

    NetworkTables read() {
        sections.each(
                Set.of("OPTI", "STAT", "COOR", "TAGS", "DEMA", "CONT", "RULE", "PATT", "COND", EpanetSections.UNKNOWN),
                this::gather);
        endRule();
        AttributeTable nodes = new AttributeTable(source, "id", "type", "supply", "demand", "x", "y");
        AttributeTable sources = new AttributeTable(source, "id");
        AttributeTable served = new AttributeTable(source, "id");
        AttributeTable links = new AttributeTable(source, "from", "to", "id", "type", "directed", "length");
        sections.each(Set.of("JUNC", "RESE", "TANK", "PIPE", "PUMP", "VALV"), (section, row) -> {
            if (section.matches("PIPE|PUMP|VALV")) {
                link(section, row, links);
            } else {
                node(section, row, nodes);
                (section.equals("JUNC") ? served : sources).add(row.line(), Map.of(), row.word(0));
            }
        });
        for (Map<String, EpanetSections.Row> named : List.of(rows("STAT"), opened)) {
            named.forEach((id, row) -> {
                if (!linkIds.contains(id)) {
                    throw row.fault("there is no link '" + id + "'; correct the id, or remove the line");
                }
            });
        }
        remarks.note(
                "an EPANET model gives no capacities, and pressures play no part here; a tank counts as a source that never runs dry");
        return remarks.on(nodes.build(), links.build(), false)
                .withTable("sources", sources.build())
                .withTable("served", served.build());
    }

    private void gather(String section, EpanetSections.Row row) {
        switch (section) {
            case "COND" ->
                throw row.fault(
                        "this is a SWMM model of drains, not one of EPANET; export its conduits as a table with from and to");
            case EpanetSections.UNKNOWN ->
                remarks.doubt(
                        "sections",
                        row.line(),
                        "this line is in a section that EPANET does not have, and was left out; if it is part of the network, correct the section's name");
            case "PATT" ->
                idlePatterns.merge(
                        row.word(0),
                        row.words().stream().skip(1).allMatch(factor -> factor.matches("[0.]++")),
                        Boolean::logicalAnd);
            case "OPTI" -> option(row);
            case "DEMA" -> {
                if (row.is(0, "MULT") && row.words().size() == 2 && !Numbers.isNumber(row.word(0))) {
                    multiplier = row.number(1, "the multiplier");
                } else {
                    demands.merge(row.word(0), row.number(1, "the demand"), Double::sum);
                }
            }
            case "CONT" -> {
                if (!row.is(row.words().size() - 1, "DISABLED") && !row.is(2, "CLOSED")) {
                    open(row, 2);
                }
            }
            case "RULE" -> rule(row);
            case "TAGS" -> rows(row.is(0, "LINK") ? "link tags" : "node tags").put(row.word(1), row);
            default -> {
                if (section.equals("STAT") && row.words().size() > 2) {
                    throw row.fault("a status for a range of links cannot be read; give each link a line of its own");
                }
                rows(section).put(row.word(0), row);
            }
        }
    }

    private void option(EpanetSections.Row row) {
        if (row.is(0, "UNIT")) {
            String unit = row.word(1).toUpperCase(Locale.ROOT);
            if (!US_UNITS.contains(unit) && !SI_UNITS.contains(unit)) {
                throw row.fault(
                        "'" + row.word(1) + "' is not one of EPANET's units of flow; give one such as GPM or LPS");
            }
            lengthUnit = US_UNITS.contains(unit) ? "ft" : "m";
        } else if (row.is(0, "DEMAND") && row.is(1, "MULT")) {
            multiplier = row.number(2, "the multiplier");
        }
    }

    /** A clause after THEN or ELSE is an action, such as {@code AND PUMP 9 STATUS IS OPEN}; one before is a condition. */
    private void rule(EpanetSections.Row row) {
        if (row.is(0, "RULE")) {
            endRule();
        } else if (row.is(0, "DISABLED")) {
            actions.clear();
        }
        isInActions |= row.is(0, "THEN");
        if (isInActions && (row.is(0, "THEN") || row.is(0, "ELSE") || row.is(0, "AND")) && !row.is(5, "CLOSED")) {
            actions.add(row);
        }
    }

    private void endRule() {
        actions.forEach(action -> open(action, 5));
        actions.clear();
        isInActions = false;
    }

    /** A setting of 0 stops a pump, but makes a valve active. */
    private void open(EpanetSections.Row row, int setting) {
        String id = row.word(setting == 2 ? 1 : 2);
        if (row.is(setting, "OPEN") || row.is(setting, "ACTIVE") || row.number(setting, "the status or setting") > 0) {
            opened.put(id, row);
        } else {
            rows("zero settings").put(id, row);
        }
    }

    private void node(String section, EpanetSections.Row row, AttributeTable nodes) {
        String id = row.word(0);
        boolean isJunction = section.equals("JUNC");
        double demand = !isJunction
                ? 0
                : multiplier
                        * (demands.containsKey(id)
                                ? demands.get(id)
                                : row.word(2).isEmpty() ? 0 : row.number(2, "the demand"));
        EpanetSections.Row place = rows("COOR").get(id);
        nodes.add(
                row.line(),
                tag("node tags", id),
                id,
                isJunction ? "junction" : section.equals("TANK") ? "tank" : "reservoir",
                Numbers.amount(isJunction ? Math.max(0, -demand) : Double.POSITIVE_INFINITY),
                Numbers.amount(Math.max(0, demand)),
                place == null ? "" : place.word(1),
                place == null ? "" : place.word(2));
    }

    private void link(String section, EpanetSections.Row row, AttributeTable links) {
        String id = row.word(0);
        if (row.words().size() < FEWEST_WORDS.getOrDefault(section, 0)) {
            throw row.fault(
                    "this line is too short; give an id, two nodes, and a pipe's length or a valve's diameter and type");
        }
        if (!linkIds.add(id)) {
            throw row.fault("two links have the id '" + id + "'; give each its own");
        }
        Map<String, String> data = tag("link tags", id);
        boolean isOneWay = true;
        boolean isClosed = false;
        boolean isIdle = false;
        boolean mayOpen = opened.containsKey(id);
        if (section.equals("PIPE")) {
            int status = statusOfPipe(row);
            isOneWay = row.is(status, "CV");
            isClosed = row.is(status, "CLOSED");
            row.number(3, "the length");
            data.put("diameter", row.word(4));
        } else if (section.equals("PUMP")) {
            for (int at = 3; at + 1 < row.words().size(); at += 2) {
                isClosed |= row.is(at, "SPEED") && row.number(at + 1, "the speed") == 0;
                if (row.is(at, "PATT")) {
                    isIdle = idlePatterns.getOrDefault(row.word(at + 1), false);
                    mayOpen |= !isIdle;
                }
            }
        } else {
            if (!row.word(4).matches("(?i)PRV|PSV|PBV|FCV|TCV|GPV|PCV")) {
                throw row.fault("a valve's type cannot be '" + row.word(4) + "'; give one such as PRV or TCV");
            }
            isOneWay = row.is(4, "PRV") || row.is(4, "PSV");
            mayOpen |= rows("zero settings").containsKey(id);
            data.put("diameter", row.word(3));
            data.put("valve", row.word(4).toUpperCase(Locale.ROOT));
        }
        if (isIdle || isClosed(section, id, isClosed)) {
            remarks.count(
                    mayOpen
                            ? "closed links that a control, a rule or a pattern opens, and that count as open"
                            : "closed links that nothing opens");
            data.put("in_service", mayOpen ? "" : "false");
        }
        links.add(
                row.line(),
                data,
                row.word(1),
                row.word(2),
                id,
                section.equals("VALV") ? "valve" : section.toLowerCase(Locale.ROOT),
                isOneWay ? "true" : "",
                section.equals("PIPE") ? row.word(3) + " " + lengthUnit : Remarks.NO_LENGTH);
    }

    /** The place of a pipe's status, which may stand where its minor loss would. */
    private static int statusOfPipe(EpanetSections.Row row) {
        int status = row.words().size() == 7 && !Numbers.isNumber(row.word(6)) ? 6 : 7;
        if (!row.word(status).matches("(?i)|(?:CV|CLOSED|OPEN).*")) {
            throw row.fault("a pipe's status cannot be '" + row.word(status) + "'; give OPEN, CLOSED or CV");
        }
        return status;
    }

    private boolean isClosed(String section, String id, boolean byItsOwnLine) {
        EpanetSections.Row status = rows("STAT").get(id);
        if (status == null || status.is(1, "CLOSED") || status.is(1, "OPEN") || status.is(1, "ACTIVE")) {
            return status == null ? byItsOwnLine : status.is(1, "CLOSED");
        }
        double setting = status.number(1, "the status or setting");
        return section.equals("PIPE") ? byItsOwnLine : section.equals("PUMP") && setting == 0;
    }

    private Map<String, String> tag(String kind, String id) {
        Map<String, String> data = new LinkedHashMap<>();
        Optional.ofNullable(rows(kind).get(id)).ifPresent(row -> data.put("category", row.word(2)));
        return data;
    }

    private Map<String, EpanetSections.Row> rows(String section) {
        return about.computeIfAbsent(section, first -> new LinkedHashMap<>());
    }
}
