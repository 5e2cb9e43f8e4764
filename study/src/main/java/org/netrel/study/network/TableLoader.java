package org.netrel.study.network;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.netrel.api.NetworkFormat;
import org.netrel.api.NetworkTables;
import org.netrel.api.Source;
import org.netrel.api.Table;
import org.netrel.documents.files.InputFile;
import org.netrel.documents.files.Sha256;
import org.netrel.documents.tree.Place;
import org.netrel.documents.tree.Value;
import org.netrel.tables.columns.Cells;
import org.netrel.tables.columns.Fields;
import org.netrel.tables.units.Numeral;
import org.netrel.tables.units.Quantity;

/** Turns a study's {@code links} or {@code nodes}, a file or a list, into tables of text. Each is parsed once. */
public final class TableLoader {
    private static final Source.Joins NO_JOINS = new Source.Joins(Double.NaN, List.of(), List.of());

    private final InputFiles files;
    private final Formats formats;
    private final Map<List<Object>, Loaded> loaded = new HashMap<>();

    /**
     * What a file or a list holds.
     *
     * @param source empty for a list, as is {@code file}
     */
    record Loaded(Place origin, NetworkTables tables, Optional<Source> source, Optional<InputFile> file) {
        String format() {
            return file.map(InputFile::format).orElse("list");
        }
    }

    /** A loader for one study. */
    public TableLoader(InputFiles files, Formats formats) {
        this.files = files;
        this.formats = formats;
    }

    /** Loads the value, or one of the values, of {@code key} in the study's {@code network}. */
    synchronized Loaded load(Value.Fields network, String key, Value value, Map<String, String> renamed) {
        boolean isLinks = key.equals("links");
        return loaded.computeIfAbsent(
                List.of(key, value instanceof Value.Text ? value.plain() : value.place()),
                first -> value instanceof Value.Text
                        ? file(
                                value,
                                key,
                                network.get("format").filter(name -> isLinks),
                                renamed,
                                joins(network, value, renamed))
                        : list(value, key, renamed));
    }

    /** The table in a file that is not about the network, and where it starts. */
    public synchronized Map.Entry<Table, Place> table(Value path, String key) {
        Loaded table = file(path, key, Optional.empty(), Map.of(), NO_JOINS);
        return Map.entry(table.tables().links(), table.origin());
    }

    /** The file that a value names. */
    public Path locate(Value path, String key) {
        return files.locate(path, key);
    }

    /** The items of a list as a table for each file that they were written in. */
    static List<Loaded> lists(Value value, String key, Map<String, String> renamed) {
        Map<String, List<Value>> byOrigin = new LinkedHashMap<>();
        value.items("added_" + key)
                .forEach(item -> byOrigin.computeIfAbsent(item.place().origin(), first -> new ArrayList<>())
                        .add(item));
        return byOrigin.values().stream()
                .map(items -> list(new Value.Items(items, items.get(0).place()), key, renamed))
                .toList();
    }

    private Loaded file(
            Value value, String key, Optional<Value> named, Map<String, String> renamed, Source.Joins joins) {
        Path file = files.locate(value, key);
        if (key.equals("links") && Files.isDirectory(file)) {
            return folder(file, value.place(), named);
        }
        Set<String> headings = new HashSet<>(
                key.matches("links|pairs") ? List.of("from", "to", "source", "target") : List.of("id", "name"));
        headings.addAll(Fields.FAILURE);
        headings.addAll(
                key.equals("generators")
                        ? List.of("node", "capacity")
                        : key.equals("profile")
                                ? List.of("load")
                                : key.equals("options") ? List.of("cost") : List.of());
        renamed.values().forEach(heading -> headings.add(heading.toLowerCase(Locale.ROOT)));
        Source source = Source.of(file.toString(), files.bytes(file, value.place()), headings)
                .with(joins);
        NetworkFormat format = named.map(formats::named).orElseGet(() -> formats.choose(source));
        NetworkTables tables = format.read(source);
        InputFile input = new InputFile(file, files.sha256(file, value.place()), format.name());
        return new Loaded(new Place(source.name(), 1), tables, Optional.of(source), Optional.of(input));
    }

    /** Only the members that a format asks for are opened. */
    private Loaded folder(Path folder, Place place, Optional<Value> named) {
        Map<Path, String> read = new TreeMap<>();
        Source source = Source.ofFolder(
                folder.toString(),
                name -> files.member(folder, name, place).map(file -> {
                    read.put(file, files.sha256(file, place));
                    return Source.of(file.toString(), files.bytes(file, place), Set.of());
                }));
        if (named.isEmpty() && !formats.recognise(source)) {
            throw place.fault(
                    "'" + folder + "' is a folder, and not one of PyPSA, which has a buses.csv; name a file in it");
        }
        NetworkFormat format = named.map(formats::named).orElseGet(() -> formats.choose(source));
        NetworkTables tables = format.read(source);
        InputFile input = new InputFile(
                folder,
                Sha256.of(String.join("", read.values()).getBytes(StandardCharsets.UTF_8)),
                format.name(),
                read.entrySet().stream()
                        .map(file -> new InputFile(file.getKey(), file.getValue(), format.name()))
                        .toList());
        return new Loaded(new Place(source.name(), 1), tables, Optional.of(source), Optional.of(input));
    }

    private Source.Joins joins(Value.Fields network, Value own, Map<String, String> renamed) {
        List<Source> others = Stream.of("links", "nodes")
                .flatMap(key -> network.get(key).stream())
                .flatMap(value -> value instanceof Value.Items list ? list.values().stream() : Stream.of(value))
                .filter(value -> value instanceof Value.Text
                        && !value.plain().equals(own.plain())
                        && Files.isRegularFile(files.locate(value, "links")))
                .map(value -> Source.of(
                        files.locate(value, "links").toString(),
                        files.bytes(files.locate(value, "links"), value.place()),
                        Set.of()))
                .toList();
        return new Source.Joins(
                network.get("snap").map(TableLoader::metres).orElse(Double.NaN),
                Stream.of("from", "to")
                        .filter(renamed::containsKey)
                        .map(renamed::get)
                        .toList(),
                others);
    }

    private static double metres(Value snap) {
        String text = snap.text("snap");
        if (Numeral.isBare(text) && Cells.number(text) != 0) {
            throw snap.place().fault("'snap' needs its unit; write snap: " + text + " m");
        }
        return 1000 * Quantity.KILOMETRES.read("snap", text, snap.place());
    }

    private static Loaded list(Value value, String key, Map<String, String> renamed) {
        List<String> known = new ArrayList<>(
                key.equals("links")
                        ? Fields.LINK
                        : key.equals("generators")
                                ? Fields.GENERATOR
                                : key.equals("link_data") ? Fields.LINK_DATA : Fields.NODE);
        known.addAll(key.equals("links") ? List.of("source", "target") : List.of());
        known.addAll(renamed.values());
        Table.Builder table = Table.builder();
        Map<String, Integer> columns = new LinkedHashMap<>();
        for (Value item : value.items(key)) {
            table.addRow(item.place().line());
            item.fields("an item of '" + key + "'", withSpellings(known, item))
                    .entries()
                    .forEach((field, entry) -> {
                        String text = cell(field, entry.value(), renamed);
                        table.set(columns.computeIfAbsent(field, table::addColumn), text);
                    });
        }
        return new Loaded(
                value.place(), NetworkTables.of(table.build(), false, List.of()), Optional.empty(), Optional.empty());
    }

    /** Adds the item's {@code oneway} and {@code FIELD_unit}, which would only clutter a message's list of keys. */
    private static List<String> withSpellings(List<String> known, Value item) {
        if (!(item instanceof Value.Fields fields)) {
            return known;
        }
        Stream<String> spellings = fields.entries().keySet().stream()
                .filter(key -> key.endsWith("_unit")
                        ? Quantity.of(key.replace("_unit", "")).isPresent()
                                && fields.get(key.replace("_unit", "")).isPresent()
                        : key.equals("oneway") && known.contains("one_way"));
        return Stream.concat(known.stream(), spellings).toList();
    }

    private static String cell(String key, Value value, Map<String, String> renamed) {
        if (value instanceof Value.Items groups && key.equals(renamed.getOrDefault("risk_groups", "risk_groups"))) {
            return groups.values().stream().map(group -> group.text(key)).collect(Collectors.joining(";"));
        }
        boolean free = value instanceof Value.Text || key.equals(renamed.getOrDefault("capacity", "capacity"));
        return free ? Capacity.asCell(value) : value.text(key);
    }
}
