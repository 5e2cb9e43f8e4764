package org.netrel.study.network;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netrel.api.InputException;
import org.netrel.api.NetworkTables;
import org.netrel.api.Source;
import org.netrel.api.Table;
import org.netrel.documents.files.InputFile;
import org.netrel.documents.tree.Place;
import org.netrel.documents.tree.Value;
import org.netrel.study.network.TableLoader.Loaded;
import org.netrel.tables.columns.ColumnSettings;
import org.netrel.tables.columns.Doubts;
import org.netrel.tables.columns.Fields;
import org.netrel.tables.columns.Inferences;
import org.netrel.tables.columns.Reading;
import org.netrel.tables.columns.Rows;

/** A study's {@code network}, with its files and lists read into rows. */
public final class NetworkInput {
    private static final List<String> KEYS = List.of(
            "links",
            "nodes",
            "link_data",
            "added_links",
            "snap",
            "directed",
            "format",
            "columns",
            "reverse_links",
            "ignore",
            "leave_out",
            "units");

    private final Value.Fields section;
    private final ColumnSettings settings;
    private final Inferences inferences;
    private final boolean choosesDirection;
    private final Map<String, Object> resolved = new LinkedHashMap<>();
    private final Map<Path, InputFile> read = new LinkedHashMap<>();
    private final List<String> notes = new ArrayList<>();
    private final List<Supplier<Reading>> readings = new ArrayList<>();
    private final Doubts doubts;
    private final List<Runnable> doubtsOfLengths = new ArrayList<>();
    private final List<Runnable> doubtsOfDirection = new ArrayList<>();
    private final List<Runnable> doubtsOfFlow = new ArrayList<>();
    private final List<Loaded> linkFiles;
    private final TableLoader loader;
    private final Loaded ofLinks;
    private final Map<String, Object> furtherFiles = new HashMap<>();

    private final StackedRows links;
    private final List<Rows> declaredNodes = new ArrayList<>();
    private final @Nullable Rows nodeTable;
    private final @Nullable Rows shockTable;

    /**
     * Reads a path, a list of links or a map.
     *
     * @param shockFile the path of a table of shocks
     * @param isSpeltOut whether {@code directed} may be what an earlier release detected, and not the user's word
     */
    public NetworkInput(
            Value network, Optional<Value> shockFile, TableLoader loader, Inferences inferences, boolean isSpeltOut) {
        this.inferences = inferences;
        section = network instanceof Value.Fields
                ? network.fields("'network'", KEYS)
                : Value.Fields.empty(network.place()).with("links", network);
        settings = new ColumnSettings(section);
        doubts = new Doubts(settings::isIgnored);
        if (section.get("links").isEmpty()) {
            throw section.place().fault("'network' has no 'links'; give a file or a list of links");
        }
        this.loader = loader;
        List<Loaded> files = loadLinks();
        linkFiles = files;
        ofLinks = files.get(0);
        Optional<Boolean> stated = section.get("directed").map(value -> value.truth("directed"));
        boolean directed = stated.orElse(ofLinks.tables().directed());
        List<StackedRows.Part> parts = new ArrayList<>();
        for (Loaded file : files) {
            parts.add(new StackedRows.Part(
                    rows("links", file, file.tables().links(), Fields.LINK),
                    stated.orElse(file.tables().directed()),
                    file.tables().nodes().isPresent(),
                    false));
            file.tables().nodes().ifPresent(table -> declaredNodes.add(rows("nodes", file, table, Fields.NODE)));
        }
        section.get("added_links").ifPresent(added -> {
            resolved.put("added_links", added.plain());
            TableLoader.lists(added, "links", settings.renamed())
                    .forEach(list -> parts.add(new StackedRows.Part(
                            rows("added links", list, list.tables().links(), Fields.LINK), directed, false, true)));
        });
        links = new StackedRows(parts);
        if (section.get("link_data").isPresent()) {

            Loaded data = load(loader, section, "link_data", settings);
            links.join(rows("link data", data, data.tables().links(), Fields.LINK_DATA), doubts);
        }
        nodeTable = section.get("nodes")
                .map(nodes -> load(loader, section, "nodes", settings))
                .map(nodes -> rows(
                        "nodes",
                        nodes,
                        nodes.tables().nodes().orElse(nodes.tables().links()),
                        Fields.NODE))
                .orElse(null);
        shockTable = shockFile.map(file -> table("shocks", file, Fields.SHOCK)).orElse(null);

        choosesDirection = statesDirection()
                && !(isSpeltOut && directed == ofLinks.tables().directed());
        if (parts.stream().allMatch(part -> part.isDirected() == directed)) {
            resolved.put("directed", directed);
        }
        settings.check(Stream.concat(tables(), shockTable().stream()).toList());
        if (!settings.renamed().isEmpty() || section.get("columns").isPresent()) {
            resolved.put("columns", settings.renamed());
        }
        reverseLinks().ifPresent(choice -> resolved.put("reverse_links", choice));
        for (String key : List.of("ignore", "leave_out", "units", "snap")) {
            section.get(key).ifPresent(value -> resolved.put(key, value.plain()));
        }
    }

    /** The section with everything that was detected spelt out. A file is an {@link InputFile}. */
    public Map<String, Object> resolved() {
        return resolved;
    }

    /** The study's table of shocks, if it has one. */
    public Optional<Rows> shockTable() {
        return Optional.ofNullable(shockTable);
    }

    /** The {@link InputFile} of a further table, by its key. */
    public Optional<Object> fileOf(String key) {
        return Optional.ofNullable(furtherFiles.get(key));
    }

    /** The table of pairs at a path, or for {@code file} the demands that the network's own file lists. */
    public Rows pairTable(Value given) {
        List<String> fields = List.of("from", "to");
        if (!given.plain().equals("file")) {
            return table("pairs", given, fields);
        }
        Loaded file = fileWith("demands", given, "give the pairs as a list, or as a table with from and to");
        return rows("pairs", file, file.tables().table("demands").orElseThrow(), fields);
    }

    /** A table or a list of generators, or for {@code file} those of the network's own file, read by these settings. */
    public Rows generatorTable(Value given, ColumnSettings own) {
        boolean isOwn = given.plain().equals("file");
        Loaded loaded = isOwn
                ? fileWith("generators", given, "give them as flow: {generators: FILE}")
                : further("generators", given, own);
        Table table = isOwn
                ? loaded.tables().table("generators").orElseThrow()
                : loaded.tables().links();
        Rows rows = rows("generators", loaded, table, Fields.GENERATOR, own);
        own.check(List.of(rows));
        return rows;
    }

    /** The one file of links that has this further table. */
    private Loaded fileWith(String table, Value asked, String remedy) {
        List<Loaded> having = linkFiles.stream()
                .filter(file -> file.tables().table(table).isPresent())
                .toList();
        List<Loaded> filled = having.stream()
                .filter(file -> file.tables().table(table).orElseThrow().rowCount() > 0)
                .toList();
        if (having.isEmpty()) {
            throw asked.place().fault("the network's file lists no " + table + "; " + remedy);
        }
        if (filled.size() > 1) {
            throw asked.place()
                    .fault("several of the network's files list " + table + ", and only one's can be taken; " + remedy);
        }
        return (filled.isEmpty() ? having : filled).get(0);
    }

    /** The lists of generators that are added to those. */
    public List<Rows> addedGenerators(Value given, ColumnSettings own) {
        return TableLoader.lists(given, "generators", own.renamed()).stream()
                .map(list -> rows("added generators", list, list.tables().links(), Fields.GENERATOR, own))
                .toList();
    }

    /** A profile's table, and where it starts. */
    public Map.Entry<Table, Place> profileTable(Value given) {
        Loaded loaded = further("profile", new Value.Text(given.text("profile"), given.place()), settings);
        return Map.entry(loaded.tables().links(), loaded.origin());
    }

    private Loaded further(String key, Value given, ColumnSettings own) {
        Loaded loaded = load(loader, Value.Fields.empty(given.place()).with(key, given), key, own);
        furtherFiles.put(key, Objects.requireNonNull(resolved.remove(key)));
        return loaded;
    }

    private Rows table(String key, Value file, List<String> fields) {
        Loaded loaded = further(key, file, settings);
        return rows(key, loaded, loaded.tables().links(), fields);
    }

    /** The files that were read. */
    public List<InputFile> files() {
        return List.copyOf(read.values());
    }

    /** How each table has been read so far. */
    public List<Reading> readings() {
        return readings.stream().map(Supplier::get).toList();
    }

    /** Whether something was applied that release 0.1 passed over, so that it may have read another network. */
    public boolean differsFromFirstRelease() {
        return inferences.anyApplied() || !resolved.containsKey("directed");
    }

    /** Raises the formats' doubts that the study may have settled, or made idle. */
    void doubtFiles(boolean usesLengths) {
        if (usesLengths
                && !settings.units().containsKey("length")
                && !settings.renamed().containsKey("length")) {
            doubtsOfLengths.forEach(Runnable::run);
        }
        if (!doubtsOfDirection.isEmpty() && !statesDirection()) {
            doubtsOfDirection.forEach(Runnable::run);
            leaveDirectionToTheFile();
        }
    }

    /** The nodes that the network's own files list as {@code sources} or {@code served}, if they have such lists. */
    public List<Value> listedNodes(String table) {
        return linkFiles.stream()
                .flatMap(file -> file.tables().table(table).stream()
                        .flatMap(rows -> IntStream.range(0, rows.rowCount())
                                .<Value>mapToObj(row -> new Value.Text(
                                        rows.cell(row, 0),
                                        new Place(file.origin().origin(), rows.line(row))))))
                .toList();
    }

    /** For each file of links, its table of routes. */
    List<Optional<Table>> routes() {
        return linkFiles.stream().map(file -> file.tables().table("routes")).toList();
    }

    ColumnSettings settings() {
        return settings;
    }

    /** The doubts that have arisen so far. */
    public Doubts doubts() {
        return doubts;
    }

    List<String> notes() {
        return notes;
    }

    StackedRows links() {
        return links;
    }

    /** The nodes that the files of links declare. */
    List<Rows> declaredNodes() {
        return declaredNodes;
    }

    /** The nodes that the study adds. */
    Optional<Rows> nodeTable() {
        return Optional.ofNullable(nodeTable);
    }

    List<Rows> nodeTables() {
        return Stream.concat(declaredNodes().stream(), nodeTable().stream()).toList();
    }

    /** Raises the formats' doubts about capacities. */
    void doubtFlow() {
        doubtsOfFlow.forEach(Runnable::run);
    }

    /** The fault of a network that has no links. */
    InputException noLinks() {
        boolean hasNodes =
                ofLinks.tables().nodes().filter(table -> table.rowCount() > 0).isPresent();
        return links.origin()
                .fault(
                        hasNodes
                                ? "there are no links, only nodes; give this file under network: {nodes: FILE}, beside one of links"
                                : "there are no links; list some, under a header such as from,to in a table");
    }

    Stream<Rows> tables() {
        return Stream.concat(links.tables(), nodeTables().stream());
    }

    /** Whether the study has the key {@code directed}, which wins over a column that it does not name. */
    boolean statesDirection() {
        return section.get("directed").isPresent();
    }

    /** Whether that key is surely the user's own, so that no column of directions is in doubt. */
    boolean choosesDirection() {
        return choosesDirection;
    }

    /** Spelt out in the saved study, {@code directed} would overrule a column, or silence the doubt about it. */
    void leaveDirectionToTheFile() {
        if (!statesDirection()) {
            resolved.remove("directed");
        }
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

    private Rows rows(String kind, Loaded loaded, Table table, List<String> fields) {
        return rows(kind, loaded, table, fields, settings);
    }

    private Rows rows(String kind, Loaded loaded, Table table, List<String> fields, ColumnSettings own) {
        Rows rows = new Rows(loaded.origin(), table, loaded.source().map(Source::start), fields, own, inferences);
        readings.add(() -> rows.reading(kind, loaded.format(), loaded.source().flatMap(Reading::encodingOf)));
        return rows;
    }

    /** One file or list, or each of a list of files. */
    private List<Loaded> loadLinks() {
        if (!(section.get("links").orElseThrow() instanceof Value.Items list)
                || list.values().isEmpty()
                || !list.values().stream().allMatch(Value.Text.class::isInstance)) {
            Loaded loaded = load(loader, section, "links", settings);
            loaded.file().ifPresent(file -> resolved.put("format", file.format()));
            return List.of(loaded);
        }
        List<Loaded> files = new ArrayList<>();
        for (Value name : list.values()) {
            Loaded loaded = load(loader, section, "links", name, settings);
            if (files.stream().anyMatch(other -> other.file().equals(loaded.file()))) {
                throw name.place()
                        .fault("'" + name.plain()
                                + "' is listed twice, which would give each of its links a twin; list it once");
            }
            files.add(loaded);
        }
        resolved.put(
                "links",
                files.stream().flatMap(loaded -> loaded.file().stream()).toList());
        section.get("format").ifPresent(format -> resolved.put("format", format.plain()));
        return files;
    }

    private Loaded load(TableLoader loader, Value.Fields parent, String key, ColumnSettings own) {
        return load(loader, parent, key, parent.get(key).orElseThrow(), own);
    }

    private Loaded load(TableLoader loader, Value.Fields parent, String key, Value value, ColumnSettings own) {
        Loaded loaded = loader.load(parent, key, value, own.renamed());
        if (loaded.file().isEmpty()) {
            resolved.put(key, value.plain());
            return loaded;
        }
        InputFile input = loaded.file().get();
        String name = input.path().getFileName() + ": ";
        loaded.source()
                .flatMap(Source::assumedEncoding)
                .ifPresent(encoding -> notes.add(name + "it is not UTF-8, and was read as " + encoding));
        loaded.tables().notes().forEach(note -> notes.add(name + note));
        for (NetworkTables.Doubt doubt : loaded.tables().doubts()) {
            Runnable raise =
                    () -> doubts.add(doubt.name(), new Place(loaded.origin().origin(), doubt.line()), doubt::message);
            if (doubt.name().equals("length-unit")) {
                doubtsOfLengths.add(raise);
            } else if (doubt.name().equals("direction")) {
                doubtsOfDirection.add(raise);
            } else if (doubt.name().equals("three-windings")) {
                doubtsOfFlow.add(raise);
            } else {
                raise.run();
            }
        }
        read.putIfAbsent(input.path(), input);
        resolved.put(key, input);
        return loaded;
    }
}
