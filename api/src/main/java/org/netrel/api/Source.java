package org.netrel.api;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The content of an input file. It belongs to one thread.
 *
 * @since 0.1
 */
public final class Source {
    private static final int START = 1 << 16;
    private static final char REPLACEMENT = 0xFFFD;

    private final String name;
    private final byte[] bytes;
    private final Set<String> headings;
    private final Function<String, Optional<Source>> members;
    private final Joins joins;
    private @Nullable String text;
    private @Nullable String assumedEncoding;

    /**
     * What the study says of how the lines of a map are joined.
     *
     * @param snap the metres within which ends are one node; NaN if it does not say
     * @param ends the headings that it names for {@code from} and {@code to}, if it names both
     * @param others the network's other files
     * @since 0.2
     */
    public record Joins(double snap, List<String> ends, List<Source> others) {}

    private Source(
            String name, byte[] bytes, Set<String> headings, Function<String, Optional<Source>> members, Joins joins) {
        this.members = members;
        this.joins = joins;
        this.name = name;
        this.bytes = bytes;
        this.headings = Set.copyOf(headings);
    }

    /**
     * Wraps a file's bytes, without copying them.
     *
     * @param name what messages call the file
     * @param headings see {@link #headings()}
     */
    public static Source of(String name, byte[] bytes, Set<String> headings) {
        return new Source(
                name, bytes, headings, member -> Optional.empty(), new Joins(Double.NaN, List.of(), List.of()));
    }

    /**
     * A folder, which has no content of its own.
     *
     * @param members gives the file of a name in it
     * @since 0.2
     */
    public static Source ofFolder(String name, Function<String, Optional<Source>> members) {
        return new Source(name, new byte[0], Set.of(), members, new Joins(Double.NaN, List.of(), List.of()));
    }

    /**
     * The same content with these {@link #joins()}.
     *
     * @since 0.2
     */
    public Source with(Joins others) {
        return new Source(name, bytes, headings, members, others);
    }

    /**
     * If this is a folder, the file of this name in it.
     *
     * @since 0.2
     */
    public Optional<Source> member(String fileName) {
        return members.apply(fileName);
    }

    /**
     * How the study joins the lines of a map.
     *
     * @since 0.2
     */
    public Joins joins() {
        return joins;
    }

    /** What messages call the file. */
    public String name() {
        return name;
    }

    /** {@code file:line}, for an {@link InputException}. Lines count from 1. */
    public String place(int line) {
        return name + ":" + line;
    }

    /** Headings that the study looks for, in lower case, by which to tell a table's header from a title above it. */
    public Set<String> headings() {
        return headings;
    }

    /** The bytes, read-only. */
    public ByteBuffer bytes() {
        return ByteBuffer.wrap(bytes).asReadOnlyBuffer();
    }

    /**
     * The text, without a byte-order mark and with every line ending in {@code \n}. The encoding is UTF-16 or UTF-32
     * where the first bytes show it, else UTF-8 if that fits, else what an XML declaration says, else Windows-1252.
     *
     * @throws InputException if the file mixes UTF-8 with another encoding
     */
    public String text() {
        if (text == null) {
            String decoded = decode();
            decoded = decoded.startsWith("\uFEFF") ? decoded.substring(1) : decoded;
            // DOS tools end a text file with Ctrl-Z.
            decoded = decoded.endsWith("\032") ? decoded.substring(0, decoded.length() - 1) : decoded;
            text = decoded.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
        }
        return text;
    }

    /** The first 65,536 characters of the text: enough to recognise a format by. */
    public String start() {
        return text().substring(0, Math.min(START, text().length()));
    }

    /** The encoding, if {@link #text()} has had to assume one that the file does not show. */
    public Optional<String> assumedEncoding() {
        return Optional.ofNullable(assumedEncoding);
    }

    private String decode() {
        Charset wide = wideEncoding();
        if (wide != null) {
            return new String(bytes, wide);
        }
        String plain = new String(bytes, StandardCharsets.UTF_8);
        if (plain.indexOf(REPLACEMENT) < 0) {
            return plain;
        }
        if (plain.indexOf(0) >= 0) {
            // A binary file, such as a workbook, has no encoding to assume.
            return new String(bytes, StandardCharsets.ISO_8859_1);
        }
        try {
            return StandardCharsets.UTF_8.newDecoder().decode(bytes()).toString();
        } catch (CharacterCodingException notUtf8) {
            Charset legacy = legacyEncoding();
            if (assumedEncoding != null) {
                refuseMixedEncodings(plain);
            }
            return new String(bytes, legacy);
        }
    }

    /** In a file that is partly UTF-8, one name could be read as two. */
    private void refuseMixedEncodings(String partial) {
        if (partial.chars().anyMatch(c -> c > 0x7F && c != REPLACEMENT)) {
            long line = partial.substring(0, partial.indexOf(REPLACEMENT) + 1)
                    .lines()
                    .count();
            throw new InputException(
                    place((int) line), "this line is not UTF-8, though other text seems to be; save it all as UTF-8");
        }
    }

    private @Nullable Charset wideEncoding() {
        if (at(0) == 0xFF && at(1) == 0xFE) {
            return at(2) == 0 && at(3) == 0 ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
        }
        if (at(0) == 0 && at(1) == 0 && at(2) == 0xFE) {
            return Charset.forName("UTF-32BE");
        }
        if ((at(0) == 0xFE && at(1) == 0xFF) || (at(0) == 0 && at(1) > 0 && at(2) == 0)) {
            return StandardCharsets.UTF_16BE;
        }
        return at(0) > 0 && at(1) == 0 && at(3) == 0 ? StandardCharsets.UTF_16LE : null;
    }

    private Charset legacyEncoding() {
        String start = new String(bytes, 0, Math.min(bytes.length, 200), StandardCharsets.ISO_8859_1);
        Matcher declared = Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"'](?!(?i)utf)([A-Za-z][\\w.-]*)")
                .matcher(start);
        if (declared.lookingAt() && Charset.isSupported(declared.group(1))) {
            return Charset.forName(declared.group(1));
        }
        assumedEncoding = "Windows-1252";
        return Charset.forName(assumedEncoding);
    }

    private int at(int index) {
        return index < bytes.length ? bytes[index] & 0xFF : -1;
    }
}
