package org.netrel.launcher.network;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netrel.api.NetworkFormat;
import org.netrel.api.NetworkTables;
import org.netrel.api.Source;
import org.netrel.api.Table;
import org.netrel.launcher.document.Place;
import org.netrel.launcher.document.Value;
import org.netrel.launcher.files.InputFile;

/** A study's {@code network}, with its files and lists read into rows. */
public final class NetworkInput {
    private static final List<String> KEYS =
            List.of("links", "nodes", "directed", "format", "columns", "reverse_links");
    private static final List<String> INLINE_LINK_KEYS = Stream.concat(
                    Rows.LINK_FIELDS.stream(), Stream.of("source", "target"))
            .toList();

    private final Value.Fields section;
    private final InputFiles files;
    private final Formats formats;
    private final Map<String, String> renamed = new LinkedHashMap<>();
    private final Map<String, Object> resolved = new LinkedHashMap<>();
    private final Map<Path, InputFile> read = new LinkedHashMap<>();
    private final List<String> notes = new ArrayList<>();
    private final List<Supplier<Reading>> readings = new ArrayList<>();
    private final Rows links;
    private final @Nullable Rows declaredNodes;
    private final @Nullable Rows nodeTable;
    private final boolean directed;

    /** Reads a path, a list of links or a map. */
    public NetworkInput(Value network, InputFiles files, Formats formats) {
        this.files = files;
        this.formats = formats;
        section = network instanceof Value.Fields
                ? network.fields("'network'", KEYS)
                : Value.Fields.empty(network.place()).with("links", network);
        section.get("columns").ifPresent(this::readColumns);
        Value given = section.get("links")
                .orElseThrow(() -> section.place().fault("'network' has no 'links'; give a file or a list of links"));
        Loaded loaded = load("links", given, INLINE_LINK_KEYS);
        links = rows("links", loaded, loaded.tables.links(), Rows.LINK_FIELDS);
        declaredNodes =
                loaded.tables.nodes().map(table -> nodeRows(loaded, table)).orElse(null);
        nodeTable = section.get("nodes")
                .map(nodes -> load("nodes", nodes, Rows.NODE_FIELDS))
                .map(nodes -> nodeRows(nodes, nodes.tables.nodes().orElse(nodes.tables.links())))
                .orElse(null);
        directed = section.get("directed").map(value -> value.truth("directed")).orElse(loaded.tables.directed());
        resolved.put("directed", directed);
        section.get("columns").ifPresent(this::checkColumns);
        reverseLinks().ifPresent(choice -> resolved.put("reverse_links", choice));
    }

    /** The section with everything that was detected spelt out. A file is an {@link InputFile}. */
    public Map<String, Object> resolved() {
        return resolved;
    }

    /** The files that were read. */
    public List<InputFile> files() {
        return List.copyOf(read.values());
    }

    /** How each table has been read so far. */
    public List<Reading> readings() {
        return readings.stream().map(Supplier::get).toList();
    }

    List<String> notes() {
        return notes;
    }

    Rows links() {
        return links;
    }

    /** The nodes that the file of links declares. */
    Optional<Rows> declaredNodes() {
        return Optional.ofNullable(declaredNodes);
    }

    /** The nodes that the study adds. */
    Optional<Rows> nodeTable() {
        return Optional.ofNullable(nodeTable);
    }

    Stream<Rows> tables() {
        return Stream.of(Optional.of(links), declaredNodes(), nodeTable()).flatMap(Optional::stream);
    }

    boolean isDirected() {
        return directed;
    }

    Optional<String> reverseLinks() {
        return section.get("reverse_links").map(value -> {
            String choice = value.text("reverse_links");
            if (!choice.equals("merge") && !choice.equals("separate")) {
                throw value.place().fault("'reverse_links' cannot be " + choice + "; give merge or separate");
            }
            return choice;
        });
    }

    private Rows nodeRows(Loaded loaded, Table table) {
        return rows("nodes", loaded, table, Rows.NODE_FIELDS);
    }

    private Rows rows(String kind, Loaded loaded, Table table, List<String> fields) {
        Rows rows = new Rows(loaded.origin, table, fields, renamed);
        readings.add(() -> rows.reading(kind, loaded.format, loaded.source.flatMap(Reading::encodingOf)));
        return rows;
    }

    private void readColumns(Value columns) {
        List<String> fields = Stream.concat(Rows.LINK_FIELDS.stream(), Rows.NODE_FIELDS.stream())
                .distinct()
                .toList();
        columns.fields("'columns'", fields)
                .entries()
                .forEach((field, entry) -> renamed.put(field, entry.value().text(field)));
    }

    private void checkColumns(Value columns) {
        renamed.forEach((field, heading) -> {
            if (tables().noneMatch(rows -> rows.has(field) && rows.hasHeading(heading))) {
                throw columns.place()
                        .fault("there is no column '" + heading + "' to read '" + field + "' from; choose among "
                                + tables().flatMap(rows -> rows.headings().stream())
                                        .distinct()
                                        .toList());
            }
        });
        resolved.put("columns", renamed);
    }

    private Loaded load(String key, Value value, List<String> inlineKeys) {
        if (!(value instanceof Value.Text)) {
            resolved.put(key, value.plain());
            Table table = tabulate(value.items(key), "an item of '" + key + "'", inlineKeys);
            return new Loaded(value.place(), NetworkTables.of(table, false, List.of()), "list", Optional.empty());
        }
        Path file = files.locate(value, key);
        boolean isLinks = key.equals("links");
        Set<String> headings =
                new HashSet<>(isLinks ? List.of("from", "to", "source", "target") : List.of("id", "name"));
        headings.addAll(FailureData.FIELDS);
        renamed.values().forEach(heading -> headings.add(heading.toLowerCase(Locale.ROOT)));
        Source source = Source.of(file.toString(), files.bytes(file, value.place()), headings);
        NetworkFormat format = section.get("format")
                .filter(name -> isLinks)
                .map(formats::named)
                .orElseGet(() -> formats.choose(source));
        NetworkTables tables = format.read(source);
        String name = file.getFileName() + ": ";
        source.assumedEncoding()
                .ifPresent(encoding -> notes.add(name + "it is not UTF-8, and was read as " + encoding));
        tables.notes().forEach(note -> notes.add(name + note));
        InputFile input = new InputFile(file, files.sha256(file, value.place()), format.name());
        read.putIfAbsent(file, input);
        resolved.put(key, input);
        if (isLinks) {
            resolved.put("format", format.name());
        }
        return new Loaded(new Place(source.name(), 1), tables, format.name(), Optional.of(source));
    }

    private Table tabulate(List<Value> items, String what, List<String> fields) {
        List<String> known =
                Stream.concat(fields.stream(), renamed.values().stream()).toList();
        Table.Builder table = Table.builder();
        Map<String, Integer> columns = new LinkedHashMap<>();
        for (Value item : items) {
            table.addRow(item.place().line());
            item.fields(what, known).entries().forEach((key, entry) -> {
                String text = cell(key, entry.value());
                table.set(columns.computeIfAbsent(key, table::addColumn), text);
            });
        }
        return table.build();
    }

    private String cell(String key, Value value) {
        if (value instanceof Value.Items groups && key.equals(renamed.getOrDefault("risk_groups", "risk_groups"))) {
            return groups.values().stream().map(group -> group.text(key)).collect(Collectors.joining(";"));
        }
        boolean free = value instanceof Value.Text || key.equals(renamed.getOrDefault("capacity", "capacity"));
        return free ? Capacity.asCell(value) : value.text(key);
    }

    private record Loaded(Place origin, NetworkTables tables, String format, Optional<Source> source) {}
}
