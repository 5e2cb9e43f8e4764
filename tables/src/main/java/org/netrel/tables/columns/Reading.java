package org.netrel.tables.columns;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.netrel.api.Source;

/**
 * How one table was read.
 *
 * @param kind what its rows are, such as {@code links}, {@code nodes} or {@code generators}
 * @param encoding empty for a list in the study, and for a file that is not text
 * @param used the heading of each field that was found
 * @param ignored the other headings
 */
public record Reading(
        String kind,
        String file,
        String format,
        Optional<String> encoding,
        int rows,
        Map<String, String> used,
        List<String> ignored) {

    /** The encoding of a file of text. */
    public static Optional<String> encodingOf(Source source) {
        ByteBuffer bytes = source.bytes();
        int start = bytes.limit() < 4 ? -1 : bytes.getInt(0);
        if (start == 0x504B0304) {
            return Optional.empty();
        }
        if (start == 0xFFFE0000 || start == 0xFEFF) {
            return Optional.of("UTF-32");
        }
        boolean marked = start >>> 16 == 0xFFFE || start >>> 16 == 0xFEFF;
        if (marked || (start & 0xFF00FF00) == 0 || (start & 0x00FF00FF) == 0) {
            return Optional.of("UTF-16");
        }
        try {
            StandardCharsets.UTF_8.newDecoder().decode(bytes);
            return Optional.of("UTF-8");
        } catch (CharacterCodingException notUtf8) {
            return source.assumedEncoding().or(() -> Optional.of("as declared in the file"));
        }
    }
}
