package org.netrel.formats.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.netrel.api.InputException;
import org.netrel.api.NetworkTables;
import org.netrel.api.Source;
import org.netrel.formats.shared.Xml;

/** Finds a workbook's parts, and the one sheet that has the table the study looks for. */
final class Workbook {
    private static final String MAIN = "xl/workbook.xml";

    private final Source source;
    private final Zip zip;
    private final Map<String, String> partsById = new HashMap<>();
    private final Map<String, String> visibleSheets = new LinkedHashMap<>();
    private final CellValues values = new CellValues();

    Workbook(Source source) {
        this.source = source;
        zip = new Zip(source);
    }

    /** A damaged archive counts if it seems to have been a workbook, so that it is refused as one. */
    static boolean fits(Source source) {
        try {
            return new Zip(source).has(MAIN);
        } catch (InputException damaged) {
            return source.start().contains("xl/");
        }
    }

    NetworkTables read() {
        visit("xl/_rels/workbook.xml.rels", this::readRelationship);
        List<String> hidden = new ArrayList<>();
        visit(MAIN, xml -> {
            String part = partsById.get(xml.attribute("id"));
            if (xml.name().equals("calcPr") && xml.isSet("fullCalcOnLoad")) {
                values.doubtFormulas();
            } else if (xml.name().equals("sheet") && xml.attribute("state").matches("(?i).*hidden")) {
                hidden.add(xml.attribute("name"));
            } else if (xml.name().equals("sheet") && part != null) {
                visibleSheets.put(xml.attribute("name"), part);
            }
        });
        zip.checkRoomFor(visibleSheets.values());
        List<Sheet> sheets = new ArrayList<>();
        visibleSheets.forEach((name, part) -> sheets.add(new Sheet(source, name, zip.unpack(part), values)));
        sheets.removeIf(Sheet::isEmpty);
        Sheet chosen = choose(sheets);
        List<String> notes = new ArrayList<>();
        sheets.stream().filter(sheet -> !sheet.equals(chosen)).map(Sheet::name).forEach(hidden::add);
        if (!hidden.isEmpty()) {
            notes.add((wantsLinks() ? "links" : "nodes") + " were read from the sheet '" + chosen.name()
                    + "', not from " + hidden
                    + (wantsLinks() ? "; a sheet of nodes is read only if 'nodes' names the workbook too" : ""));
        }
        return chosen.read(notes);
    }

    private Sheet choose(List<Sheet> sheets) {
        if (sheets.isEmpty()) {
            throw new InputException(source.place(1), "no sheet has anything on it; add a table with a header");
        }
        String usualName = wantsLinks() ? "links|edges" : "nodes";
        // If two sheets both hold links, the one with more matching columns is not preferred.
        Comparator<Sheet> byMatch = Comparator.<Sheet, Boolean>comparing(sheet -> sheet.hasLinks() == wantsLinks())
                .thenComparing(
                        sheet -> sheet.name().strip().toLowerCase(Locale.ROOT).matches(usualName))
                .thenComparingInt(sheet -> Math.min(2, sheet.knownHeadings()));
        Sheet best = sheets.stream().max(byMatch).orElseThrow();
        List<String> tied = sheets.stream()
                .filter(sheet -> byMatch.compare(sheet, best) == 0)
                .map(Sheet::name)
                .toList();
        if (tied.size() > 1) {
            throw new InputException(
                    source.place(1),
                    "the table could be on any of the sheets " + tied + "; name the right one '"
                            + (wantsLinks() ? "links" : "nodes") + "'");
        }
        return best;
    }

    private boolean wantsLinks() {
        return new Headings(source).wantLinks();
    }

    private void readRelationship(Xml xml) {
        String target = xml.attribute("Target");
        String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
        String type = xml.attribute("Type");
        switch (type.substring(type.lastIndexOf('/') + 1)) {
            case "worksheet" -> partsById.put(xml.attribute("Id"), part);
            case "sharedStrings" -> values.readStrings(Xml.part(source, zip.unpack(part)));
            case "styles" -> values.readStyles(Xml.part(source, zip.unpack(part)));
            default -> {}
        }
    }

    private void visit(String part, Consumer<Xml> element) {
        Xml xml = Xml.part(source, zip.unpack(part));
        if (xml.nextChild()) {
            xml.text(() -> element.accept(xml), (name, text) -> {});
        }
    }
}
