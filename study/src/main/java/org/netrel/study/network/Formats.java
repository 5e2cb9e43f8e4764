package org.netrel.study.network;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.netrel.api.InputException;
import org.netrel.api.NetworkFormat;
import org.netrel.api.Plugin;
import org.netrel.api.Source;
import org.netrel.documents.tree.Value;

/** Chooses among the installed formats: by content first, since files are often misnamed. */
public final class Formats {
    private static final Map<String, String> SIGNATURES = Map.of(
            "pk\u0003\u0004", "a zip archive, or a document other than an xlsx workbook",
            "\u00d0\u00cf\u0011", "an old or password-protected Office file (save it as plain xlsx)",
            "\u001f\u008b", "a gzip archive",
            "%%matrixmarket", "a Matrix Market matrix",
            "\u0089png", "a PNG image",
            "%pdf", "a PDF document",
            "version https://git-lfs", "a Git LFS pointer, not the file itself");

    private static final Map<String, String> XML_ROOTS = Map.of(
            "svg", "an SVG picture (from draw.io, save it as a .drawio file)",
            "workbook", "an Excel 2003 XML workbook (save it as xlsx)");

    /** The formats of release 0.1. Some take whatever has the shape of a table, so a later format that knows a file comes first. */
    private static final Set<String> FIRST_RELEASE = Set.of(
            "csv",
            "tsv",
            "xlsx",
            "edgelist",
            "graphml",
            "gml",
            "json",
            "dot",
            "dimacs",
            "sndlib",
            "sndlib-xml",
            "matpower");

    private static final String BUILT_IN = "org.netrel.formats.";

    private final List<NetworkFormat> formats;

    /** The formats among these plugins. */
    public Formats(List<Plugin> installed) {
        formats = installed.stream()
                .filter(NetworkFormat.class::isInstance)
                .map(NetworkFormat.class::cast)
                .toList();
    }

    /** Whether some format knows the file by its content. */
    public boolean recognise(Source source) {
        return formats.stream().anyMatch(format -> format.recognises(source));
    }

    NetworkFormat named(Value value) {
        String name = value.text("format");
        return formats.stream()
                .filter(format -> format.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() ->
                        value.place().fault("there is no format '" + name + "'; choose one of " + names(formats)));
    }

    NetworkFormat choose(Source source) {
        List<NetworkFormat> byContent = byContent(source);
        if (byContent.size() == 1) {
            return byContent.get(0);
        }
        Optional<String> other = byContent.isEmpty() ? otherKind(source) : Optional.empty();
        if (other.isPresent()) {
            throw new InputException(
                    source.place(1),
                    "this is " + other.get() + "; give a network in one of the formats " + names(formats));
        }

        List<NetworkFormat> candidates = byContent.isEmpty() ? formats : byContent;
        List<NetworkFormat> byName =
                candidates.stream().filter(format -> isNamedFor(format, source)).toList();
        if (byName.size() > 1 && byName.stream().anyMatch(format -> !isLater(format))) {
            byName = byName.stream().filter(format -> !isLater(format)).toList();
        }
        if (byName.size() != 1) {
            throw new InputException(
                    source.place(1),
                    "the format of this file is not clear; if it is one of " + names(candidates)
                            + ", say which in the study: network: {links: FILE, format: NAME}. An adjacency list cannot be read; rewrite it with one link on each line");
        }
        return byName.get(0);
    }

    /** A user's plugin keeps the files that it read before netrel had a format for them. */
    private List<NetworkFormat> byContent(Source source) {
        List<NetworkFormat> all =
                formats.stream().filter(format -> format.recognises(source)).toList();
        List<NetworkFormat> earlier =
                all.stream().filter(format -> !isLater(format)).toList();
        boolean isUsers = earlier.isEmpty()
                ? formats.stream()
                        .filter(format -> !isLater(format) && isNamedFor(format, source))
                        .map(Formats::isBuiltIn)
                        .toList()
                        .equals(List.of(false))
                : !earlier.stream().allMatch(Formats::isBuiltIn);
        return isUsers || earlier.size() == all.size()
                ? earlier
                : all.stream().filter(Formats::isLater).toList();
    }

    private static boolean isBuiltIn(NetworkFormat format) {
        return format.getClass().getName().startsWith(BUILT_IN);
    }

    private static boolean isLater(NetworkFormat format) {
        return isBuiltIn(format) && !FIRST_RELEASE.contains(format.name());
    }

    private static boolean isNamedFor(NetworkFormat format, Source source) {
        return format.extensions().stream()
                .anyMatch(extension -> source.name().toLowerCase(Locale.ROOT).endsWith("." + extension));
    }

    private static Optional<String> otherKind(Source source) {
        ByteBuffer bytes = source.bytes();
        String magic = StandardCharsets.ISO_8859_1
                .decode(bytes.limit(Math.min(bytes.limit(), 32)))
                .toString();
        String start = source.start().strip().toLowerCase(Locale.ROOT);
        if (start.startsWith("<") && (start.contains("<!doctype html") || start.contains("<html"))) {
            return Optional.of("a web page (HTML), perhaps saved in place of the file that it shows");
        }
        if (start.startsWith("<")) {
            Optional<String> xml = XML_ROOTS.entrySet().stream()
                    .filter(root -> start.contains("<" + root.getKey()))
                    .map(Map.Entry::getValue)
                    .sorted()
                    .findFirst();
            if (xml.isPresent()) {
                return xml;
            }
        }
        return SIGNATURES.entrySet().stream()
                .filter(signature -> magic.regionMatches(
                        true, 0, signature.getKey(), 0, signature.getKey().length()))
                .map(Map.Entry::getValue)
                .findFirst()
                .or(() -> start.isEmpty() ? Optional.of("an empty file") : Optional.empty())
                .or(() -> start.indexOf(0) >= 0 ? Optional.of("a binary file") : Optional.empty());
    }

    private static String names(List<NetworkFormat> formats) {
        return formats.stream().map(Plugin::name).sorted().collect(Collectors.joining(", "));
    }
}
